import Uncross.Orders.Stretches
import Uncross.Reading.Graph
import Uncross.Search.OrderLiteral
import Uncross.Search.Row

/-! The rows `kuratowski` and `shadow`: an assumption about crossings fails, or a subdivision of K5 or K3,3 has a further crossing. -/

namespace Uncross
open Orders
variable {G : Graph} {orders : Nat → List Nat}

/-- For each edge, those that are assumed to cross it. -/
private structure Assumption (G : Graph) where
  orders : Nat → List Nat
  valid : ∀ e, ∀ f ∈ orders e, G.Crossable e f ∧ e ∈ orders f

private def readAssumption (G : Graph) : Reader (Assumption G) := do
  let table : Array (List Nat) ← iterate (fun table => do
    let e ← readIndex G.m
    require table[e.val]!.isEmpty "an edge has two orders"
    let order ← readIndices (← readNumber 1 G.m) G.m
    require order.Nodup "an edge passes a crossing twice"
    return table.setIfInBounds e order) (← readNumber 0 G.m) (.replicate G.m [])
  let orders e := table.getD e []
  let ⟨can⟩ ← ensure (∀ e < table.size, ∀ f ∈ orders e, G.Crossable e f) "these two edges cannot cross"
  let ⟨both⟩ ← ensure (∀ e < table.size, ∀ f ∈ orders e, e ∈ orders f) "an edge misses one of its crossings"
  return ⟨orders, fun e f mem =>
    have lt : e < table.size := Decidable.byContradiction fun h => by simp [orders, h] at mem
    ⟨can e lt f mem, both e lt f mem⟩⟩

private structure Path (G : Graph) (orders : Nat → List Nat) where
  first : Node
  last : Node
  inner : List Node
  stretches : List (Stretch G orders)
  connects : Connects stretches first last

/-- Reads a path of one stretch. -/
private def readStretch (G : Graph) (orders : Nat → List Nat) : Reader {path : Path G orders // ∃ s, path.stretches = [s]} := do
  let dart ← readIndex (2 * G.m)
  let e := dart.val / 2
  let order := orders e
  let i ← readIndex (order.length + 1)
  let s : Stretch G orders := ⟨e, i, nodeAt G e order i, nodeAt G e order (i + 1), by omega, Nat.le_of_lt_succ i.2, rfl, rfl⟩
  return if dart.val % 2 = 0 then ⟨⟨s.first, s.last, [], [s], .single s⟩, s, rfl⟩
    else ⟨⟨s.last, s.first, [], [s], .symm (.single s)⟩, s, rfl⟩

private def readPath (G : Graph) (orders : Nat → List Nat) : Reader (Path G orders) := do
  let count ← readNumber 1 largestGraph
  iterate (fun path => do
    let ⟨next, one⟩ ← readStretch G orders
    let ⟨follows⟩ ← ensure (next.first = path.last) "the darts of a path do not follow each other"
    return ⟨path.first, next.last, path.last :: path.inner, next.stretches ++ path.stretches,
      one.elim fun _ eq => eq ▸ .cons (eq ▸ follows ▸ next.connects) path.connects⟩) (count - 1) (← readStretch G orders).val

/-- The stretches of a path between two nodes, in either direction. -/
private def between (paths : List (Path G orders)) (p q : Node) : Option {A : List (Stretch G orders) // Connects A p q} :=
  paths.findSome? fun path =>
    if h : path.first = p ∧ path.last = q then some ⟨path.stretches, h.1 ▸ h.2 ▸ path.connects⟩
    else if h : path.first = q ∧ path.last = p then some ⟨path.stretches, h.1 ▸ h.2 ▸ path.connects.symm⟩
    else none

/-- The ends of the paths, with the neighbours of one of them first. In K3,3 those are one side. -/
private def branches (paths : List (Path G orders)) : List Node :=
  let ends := paths.flatMap fun path => [path.first, path.last]
  let one := ends.head!
  (ends.filter (between paths one · |>.isSome) ++ ends).eraseDups

/-- Reads the paths, and returns the crossings that would remedy the subdivision. -/
private def readRemedies (G : Graph) (orders : Nat → List Nat) :
    Reader {ls : List Nat // ∀ M : Model G, Realizes M orders → ¬∀ l ∈ ls, M.holds l = false} := do
  let paths ← readCounted 9 10 (readPath G orders)
  let nodes := branches paths
  let all := nodes ++ paths.flatMap (·.inner)
  let touch := "the paths of a subdivision are not disjoint"
  require ((Std.HashSet.ofList all).size == all.length) touch
  let edges := if paths.length = 10 then k5 else k33
  let found (a : Nat × Nat) := between paths nodes[a.1]! nodes[a.2]!
  let ⟨complete⟩ ← ensure (∀ a ∈ edges, (found a).isSome) "the paths form neither K5 nor K3,3"
  require (nodes.length + paths.length == 15) "the paths form neither K5 nor K3,3"
  let path a := (found a).elim [] (·.val)
  let pairs := edges.flatMap fun a => (edges.filter fun b => a.1 < b.1 ∧ Independent a b).flatMap fun b =>
    let other := path b
    (path a).flatMap fun s => other.map (s, ·)
  let ⟨apart⟩ ← ensure (∀ p ∈ pairs, p.1.apart p.2) touch
  let possible := pairs.filter fun (s, t) => G.Crossable s.edge t.edge ∧ ¬(t.edge ∈ orders s.edge ∧ s.edge ∈ orders t.edge)
  return ⟨possible.map fun (s, t) => crossing G.m s.edge t.edge, fun M realizes none => by
    obtain ⟨a, ha, b, hb, lt, independent, s, hs, t, ht, h⟩ := realizes.exists_crossing (edges := edges) (node := (nodes[·]!)) (path := path)
      (by simp only [edges]; split <;> simp) fun a mem => by
        obtain ⟨A, eq⟩ := Option.isSome_iff_exists.1 (complete a mem)
        simpa only [path, eq, Option.elim_some] using A.property
    have mem : (s, t) ∈ pairs := List.mem_flatMap.2 ⟨a, ha, List.mem_flatMap.2
      ⟨b, List.mem_filter.2 ⟨hb, decide_eq_true ⟨lt, independent⟩⟩, List.mem_flatMap.2 ⟨s, hs, List.mem_map_of_mem ht⟩⟩⟩
    have ⟨cross, new⟩ := h (apart _ mem)
    have := none _ (List.mem_map_of_mem (List.mem_filter.2 ⟨mem, decide_eq_true ⟨M.crossable _ _ cross, new⟩⟩))
    simp [M.holds_crossing s.edge_lt t.edge_lt, cross] at this⟩

/-- Reads the arguments of a row. `doubts` gives literals for each edge, and the assumption holds unless one of them does. -/
private def readSubdivision (G : Graph) (doubts : (Nat → List Nat) → Nat → List Nat)
    (sound : ∀ (A : Assumption G) (M : Model G), (∀ e < G.m, ∀ l ∈ doubts A.orders e, M.holds l = false) → Realizes M A.orders) :
    Reader (ValidRow G) := do
  let A ← readAssumption G
  let ⟨remedies, needed⟩ ← readRemedies G A.orders
  return clause ((List.range G.m).flatMap (doubts A.orders) ++ remedies) fun M none => by
    simp only [List.forall_mem_append, List.forall_mem_flatMap, List.mem_range] at none
    exact needed M (sound A M none.1) none.2

private theorem Assumption.neighbours_lt (A : Assumption G) {e : Nat} {p : Nat × Nat} (mem : p ∈ (A.orders e).zip (A.orders e).tail) :
    e < G.m ∧ p.1 < G.m ∧ p.2 < G.m :=
  have ⟨one, two⟩ := List.of_mem_zip mem
  ⟨(A.valid e _ one).1.1, (A.valid e _ one).1.2.1, (A.valid e _ (List.mem_of_mem_tail two)).1.2.1⟩

def readKuratowski (G : Graph) : Reader (ValidRow G) :=
  readSubdivision G (fun orders e => let order := orders e
      order.map (fun f => negate (crossing G.m e f)) ++ (order.zip order.tail).map fun p => negate (earlier G.m e p.1 p.2))
    fun A M none => by
      simp only [List.forall_mem_append, List.forall_mem_map, M.holds_negate, Bool.not_eq_false'] at none
      refine ⟨fun e f mem => ?_, fun e p mem => ?_⟩
      · have ⟨⟨he, hf, _⟩, _⟩ := A.valid e f mem
        exact M.holds_crossing he hf ▸ (none e he).1 f mem
      · have ⟨he, hf, hg⟩ := A.neighbours_lt mem
        exact M.holds_earlier he hf hg ▸ (none e he).2 p mem

private theorem exists_neighbour {l : List Nat} {a : Nat} (mem : a ∈ l) (long : l.length ≠ 1) : ∃ p ∈ l.zip l.tail, p.1 = a ∨ p.2 = a := by
  obtain ⟨i, lt, rfl⟩ := List.getElem_of_mem mem
  exact ⟨(l.zip l.tail)[i - 1]'(by simp; omega), List.getElem_mem _, by cases i <;> simp⟩

def readShadow (G : Graph) : Reader (ValidRow G) :=
  readSubdivision G (fun orders e => let order := orders e
      (order.filter fun f => order.length = 1 ∧ (orders f).length = 1).map (fun f => negate (crossing G.m e f)) ++
        (order.zip order.tail).map fun p => negate (inTurn G.m e p.1 p.2))
    fun A M none => by
      simp only [List.forall_mem_append, List.forall_mem_map, M.holds_negate, Bool.not_eq_false'] at none
      have turns e p (mem : p ∈ (A.orders e).zip (A.orders e).tail) : (M.cross e p.1 && M.cross e p.2 && M.precedes e p.1 p.2) = true :=
        have ⟨he, hf, hg⟩ := A.neighbours_lt mem
        M.holds_inTurn he hf hg ▸ (none e he).2 p mem
      simp only [Bool.and_eq_true] at turns
      have several {e f} (mem : f ∈ A.orders e) (long : (A.orders e).length ≠ 1) : M.cross e f := by
        obtain ⟨p, listed, rfl | rfl⟩ := exists_neighbour mem long
        · exact (turns e p listed).1.1
        · exact (turns e p listed).1.2
      refine ⟨fun e f mem => ?_, fun e p mem => (turns e p mem).2⟩
      have ⟨⟨he, hf, _⟩, back⟩ := A.valid e f mem
      by_cases one : (A.orders e).length = 1
      · by_cases two : (A.orders f).length = 1
        · exact M.holds_crossing he hf ▸ (none e he).1 f (List.mem_filter.2 ⟨mem, decide_eq_true ⟨one, two⟩⟩)
        · exact M.cross_symm f e ▸ several back two
      · exact several mem one

end Uncross
