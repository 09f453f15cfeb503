import Uncross.Reading.Tokens
import Uncross.Search.Ear
import Uncross.Search.OrderLiteral
import Uncross.Search.Row
import Uncross.Uncovered

/-! Reads variables, and the equations `ear`, `cycles` and `walk`. -/

namespace Uncross
variable {G : Graph}

/-- Literals of which an even number are true in every model. -/
abbrev Equation (G : Graph) := {terms : List Nat // ∀ M : Model G, M.count terms % 2 = 0}

/-- The darts by which three edges leave their common vertex, if they have one. -/
def Graph.turn (G : Graph) (e f g : Nat) : Turn :=
  let u := G.tail (2 * e)
  let v := if G.tail (2 * f) == u || G.tail (2 * f + 1) == u then u else G.tail (2 * e + 1)
  Turn.map ⟨e, f, g⟩ fun e => if G.tail (2 * e) == v then 2 * e else 2 * e + 1

def readTriple (G : Graph) : Reader Turn := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let g ← readIndex G.m
  require (e < f && f < g) "a triple is not in increasing order"
  return G.turn e f g

/-- The literal that says that the variable is 1. -/
def readVariable (G : Graph) (version : Nat) : Reader Nat := do
  match ← readWord with
  | "s" => return (← passed (differ G (← readTriple G) (← readTriple G))).val.val
  | "x" =>
    let e ← readIndex G.m
    let f ← readIndex G.m
    require (G.Crossable e f) "these two edges cannot cross"
    return crossing G.m e f
  | "y" =>
    let e ← readIndex G.m
    let f ← readIndex G.m
    let g ← readIndex G.m
    require (f < g) "an order variable must name the lower edge first"
    return earlier G.m e f g
  | "t" =>
    require (2 ≤ version) "expected a variable"
    return (← checkInTurn G (← readIndex G.m) (← readIndex G.m) (← readIndex G.m)).val
  | word => throw (unknown word "expected a variable")

/-- Adds the literals of `X(A, B)` to `terms`. -/
private def addCrossings (m : Nat) (A B terms : List Nat) : List Nat :=
  A.foldl (fun terms a => B.foldl (fun terms b => crossing m (a / 2) (b / 2) :: terms) terms) terms

private theorem count_addCrossings (M : Model G) {A B : List Nat} (hA : ∀ d ∈ A, d < 2 * G.m) (hB : ∀ d ∈ B, d < 2 * G.m)
    (terms : List Nat) : M.count (addCrossings G.m A B terms) = M.crossings A B + M.count terms := by
  induction A generalizing terms with
  | nil => simp [addCrossings, Model.crossings]
  | cons a A ih =>
    refine (ih (by grind) _).trans ?_
    have : M.count (B.map fun b => crossing G.m (a / 2) (b / 2)) = sumOver B fun b => (M.cross (a / 2) (b / 2)).toNat := by
      rw [Model.count, countP_eq_sumOver, sumOver_map]
      exact sumOver_congr fun b hb => by rw [M.holds_crossing (Nat.div_lt_of_lt_mul (hA a (by simp))) (Nat.div_lt_of_lt_mul (hB b hb))]
    simp only [List.foldl_flip_cons_eq_append, M.count_append, M.count_perm (List.reverse_perm _), this, Model.crossings, sumOver_cons]
    omega

private def isAbsent (a : Nat) : List Nat → Bool
  | [] => true
  | b :: rest => a != b && isAbsent a rest

/-- Whether the numbers are all different. It suits short lists. -/
private def allDiffer : List Nat → Bool
  | [] => true
  | a :: rest => isAbsent a rest && allDiffer rest

private theorem nodup_of_allDiffer {l : List Nat} (h : allDiffer l) : l.Nodup := by
  have absent (a : Nat) (l : List Nat) : isAbsent a l → a ∉ l := by induction l <;> grind [isAbsent]
  induction l <;> grind [allDiffer]

private def readPath (G : Graph) : Reader (List Nat) := do readIndices (← readNumber 1 G.m) (2 * G.m)

private def readCycle (G : Graph) : Reader {C : List Nat // G.isWalk (G.tail (C.headD 0)) C (G.tail (C.headD 0))} := do
  let C ← readPath G
  let ⟨walk⟩ ← ensure (G.isWalk (G.tail (C.headD 0)) C (G.tail (C.headD 0))) "a cycle is broken or does not close"
  require (3 ≤ C.length) "a cycle does not close"
  return ⟨C, walk⟩

def readEar (G : Graph) : Reader (Equation G) := do
  let ⟨C, walk⟩ ← readCycle G
  let first :: P ← readPath G | throw "a path is empty"
  let last := P.getLastD first
  let u := G.tail first
  let v := G.head last
  let ⟨path⟩ ← ensure (G.isWalk u (first :: P) v) "the darts of a path do not follow each other"
  let ⟨apart⟩ ← ensure (allDiffer ((P ++ C).map G.tail)) "a path or cycle touches itself or the first cycle"
  let ⟨edges⟩ ← ensure (allDiffer ((first :: P ++ C).map (· / 2))) "an ear uses an edge twice"
  let off := "an ear does not end on its cycle"
  let ⟨into, hi⟩ ← obtain (C.find? (G.head · == u)) off
  let ⟨out, ho⟩ ← obtain (C.find? (G.tail · == u)) off
  let ⟨into', hi'⟩ ← obtain (C.find? (G.head · == v)) off
  let ⟨out', ho'⟩ ← obtain (C.find? (G.tail · == v)) off
  let i := C.findIdx (· == out)
  let j := C.findIdx (· == out')
  let later := C.drop (min i j)
  let arc := later.take (max i j - min i j)
  let rest := C.take (min i j) ++ later.drop (max i j - min i j)
  let ⟨joins⟩ ← ensure (G.isWalk u arc v ∨ G.isWalk v arc u) off
  let ⟨⟨link, near, far, sides⟩, _⟩ ← passed (differ G ⟨twin into, out, first⟩ ⟨twin into', out', twin last⟩)
  return ⟨addCrossings G.m (first :: P) C (addCrossings G.m arc rest [link]), fun M => by
    have cut : C.Perm (arc ++ rest) := by
      refine .trans ?_ (List.perm_append_comm_assoc ..)
      simp only [arc, later, List.take_append_drop, List.Perm.refl]
    have even := M.ear_even walk path rfl (nodup_of_allDiffer apart) (nodup_of_allDiffer edges) cut joins
      ⟨List.mem_of_find?_eq_some hi, List.mem_of_find?_eq_some ho, List.mem_of_find?_eq_some hi', List.mem_of_find?_eq_some ho'⟩ near far
    have lt := Graph.isWalk_lt walk
    have parts := List.forall_mem_append.1 fun d h => lt d (cut.symm.subset h)
    rwa [count_addCrossings M (Graph.isWalk_lt path) lt, count_addCrossings M parts.1 parts.2, M.count_cons, sides, ← Nat.add_assoc]⟩

def readCycles (G : Graph) : Reader (Equation G) := do
  let ⟨C, first⟩ ← readCycle G
  let ⟨D, second⟩ ← readCycle G
  let ⟨h⟩ ← ensure (allDiffer ((C ++ D).map G.tail) ∧ allDiffer ((C ++ D).map (· / 2))) "a path or cycle touches itself or the first cycle"
  return ⟨addCrossings G.m C D [], fun M => by
    rw [count_addCrossings M (Graph.isWalk_lt first) (Graph.isWalk_lt second)]
    exact M.cycles_even second first (nodup_of_allDiffer h.1) (nodup_of_allDiffer h.2)⟩

/-- Links that lead from the triple `first` to the triple `last`. -/
private structure Links (G : Graph) (first : Turn) where
  last : Turn
  terms : List Nat
  parity : ∀ M : Model G, M.count terms % 2 = (first.clockwise M.pos != last.clockwise M.pos).toNat

private def Links.extend {first : Turn} (links : Links G first) (next : Turn) : Reader {longer : Links G first // longer.last = next} := do
  let ⟨⟨link, _, _, h⟩, _⟩ ← passed (differ G links.last next)
  return ⟨⟨next, link :: links.terms, fun M => by
    rw [M.count_cons, Nat.add_mod, links.parity, h]
    cases first.clockwise M.pos <;> cases links.last.clockwise M.pos <;> cases next.clockwise M.pos <;> rfl⟩, rfl⟩

def readWalk (G : Graph) : Reader (Equation G) := do
  let count ← readNumber 2 100000
  let first ← readTriple G
  let links : Links G first ← iterate (fun links => return (← links.extend (← readTriple G)).val) (count - 1) ⟨first, [], by simp⟩
  let ⟨closed, h⟩ ← links.extend first
  return ⟨closed.terms, fun M => by simp [closed.parity, h]⟩

end Uncross
