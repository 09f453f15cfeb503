import Uncross.Reading.Graph
import Uncross.Search.Copy
import Uncross.Search.Row

/-! Automorphisms, the images of literals under them, and orbits. -/

namespace Uncross
variable {G : Graph}

/-- A copy of a graph in itself, with no edge heavier than its image. Since it permutes the edges, it keeps their weights. -/
abbrev Symmetry (G : Graph) := {φ : Embedding G G // φ.Light}

theorem Symmetry.cost_le (σ : Symmetry G) (M : Model G) : (M.pull σ.val).cost ≤ M.cost :=
  Nat.le_trans (M.cost_pull σ.property (S := fun _ => true) fun _ _ => rfl) (M.costAmong_le _)

/-- Reads `k (n times: vertex)*`. -/
def readSymmetries (G : Graph) (fewest : Nat) : Reader (List (Symmetry G)) :=
  let table := G.dartTable
  readCounted fewest largestGraph (readCopy G G table)

/-- The literal that says of the images what `l` says of its edges or darts. -/
def Symmetry.image (σ : Symmetry G) (l : Nat) : Except String {k : Nat // ∀ M : Model G, M.holds k = (M.pull σ.val).holds l} :=
  let z := l / 2
  if h : z < G.m * G.m then
    pure ⟨negateIf (l % 2 == 1) (crossing G.m (σ.val.edge (z % G.m)) (σ.val.edge (z / G.m))), fun M => by
      have he : z % G.m < G.m := Nat.mod_lt _ (Nat.pos_of_lt_mul_left h)
      have hf : z / G.m < G.m := Nat.div_lt_of_lt_mul h
      rw [M.holds_negateIf, M.holds_crossing (σ.val.edge_lt _ he) (σ.val.edge_lt _ hf), Model.holds, Model.value, if_pos h]
      simp only [z] at *; simp [he, hf]⟩
  else if link : z < G.firstLink then throw "an order along an edge has no image"
  else do
    let ⟨k, _, _, sound⟩ ← differ G ((G.triples z).1.map σ.val.dart) ((G.triples z).2.map σ.val.dart)
    return ⟨negateIf (l % 2 == 1) k, fun M => by rw [M.holds_negateIf, sound, Model.holds, Model.value, if_neg h, if_neg link]; rfl⟩

/-- The images of some literals, in increasing order. -/
def Symmetry.imageOfSum (σ : Symmetry G) (ls : List Nat) :
    Except String {ks : List Nat // ∀ M : Model G, M.count ks = (M.pull σ.val).count ls} := do
  let ⟨ks, h⟩ ← go ls []
  return ⟨ks.mergeSort, fun M => by rw [M.count_perm (List.mergeSort_perm ..), h]; rfl⟩
where
  go : (ls done : List Nat) → Except String {ks : List Nat // ∀ M : Model G, M.count ks = (M.pull σ.val).count ls + M.count done}
  | [], done => pure ⟨done, by simp⟩
  | l :: ls, done => do
    let ⟨k, hk⟩ ← σ.image l
    let ⟨ks, h⟩ ← go ls (k :: done)
    return ⟨ks, fun M => by simp only [h, Model.count_cons, hk]; omega⟩

/-- Lists `first` and, for each item in turn, its new images under each generator in turn. There may be at most `most` items. -/
@[specialize] def orbit {α γ : Type} [BEq α] [Hashable α] {P : α → Prop} (generators : List γ)
    (image : γ → Subtype P → Except String (Subtype P)) (first : Subtype P) (most : Nat) : Except String (Array (Subtype P)) := do
  let mut items := #[first]
  let mut seen : Std.HashSet α := {first.val}
  for i in [0:most + 1] do
    let some item := items[i]? | return items
    for generator in generators do
      let next ← image generator item
      unless seen.contains next.val do
        seen := seen.insert next.val
        items := items.push next
  throw "an orbit is too large"

/-- The most literals in an orbit, or in all the sums of one. -/
def largestOrbit : Nat := 20000000

end Uncross
