import Std.Data.HashMap
import Uncross.Model
import Uncross.Reading.Tokens

/-! Reads a copy of one graph in another, and compares their costs. -/

namespace Uncross
variable {H G : Graph}

/-- The cost of the crossings among the edges of `S`. -/
def Model.costAmong (M : Model G) (S : Nat → Bool) : Nat :=
  sum G.m fun f => sum f fun e => if S e && S f && M.cross e f then G.price e f else 0

theorem Model.costAmong_le (M : Model G) (S : Nat → Bool) : M.costAmong S ≤ M.cost :=
  sum_le_sum fun _ _ => sum_le_sum fun _ _ => by grind

/-- No edge is heavier than its image. -/
def Embedding.Light (φ : Embedding H G) : Prop :=
  ∀ e < H.m, (G.weight (φ.edge e)).isSome → (H.weight e).getD 0 ≤ (G.weight (φ.edge e)).getD 0

instance (φ : Embedding H G) : Decidable φ.Light := by unfold Embedding.Light; infer_instance

private theorem sum_pairs (n : Nat) (g : Nat → Nat → Nat) (symm : ∀ e f, g e f = g f e) (diagonal : ∀ e, g e e = 0) :
    2 * (sum n fun f => sum f fun e => g e f) = sum n fun f => sum n fun e => g e f := by
  induction n with
  | zero => rfl
  | succ n ih => simp only [sum_succ, sum_add, symm n, diagonal]; omega

theorem Model.cost_pull (M : Model G) {φ : Embedding H G} (light : φ.Light) {S : Nat → Bool} (inside : ∀ e < H.m, S (φ.edge e)) :
    (M.pull φ).cost ≤ M.costAmong S := by
  have loop {G : Graph} (M : Model G) (e : Nat) : M.cross e e = false := by have := M.crossable e e; grind [Graph.Crossable]
  refine Nat.le_of_mul_le_mul_left ?_ Nat.two_pos
  rw [cost, costAmong, sum_pairs _ _ (fun e f => by rw [cross_symm, Graph.price, Nat.mul_comm]; rfl) (fun e => by rw [loop]; rfl),
    sum_pairs _ _ (fun e f => by rw [cross_symm, Graph.price, Nat.mul_comm, Bool.and_comm (S e)]; rfl) (by simp [loop])]
  refine Nat.le_trans (sum_le_sum fun f hf => ?_) (sum_inj_le φ.edge φ.edge_lt φ.edge_inj _)
  refine Nat.le_trans (sum_le_sum fun e he => ?_) (sum_inj_le φ.edge φ.edge_lt φ.edge_inj _)
  simp only [pull_cross, he, hf, inside, decide_true, Bool.true_and]
  split
  · obtain ⟨-, -, we, wf, -⟩ := M.crossable _ _ ‹_›
    exact Nat.mul_le_mul (light e he we) (light f hf wf)
  · exact Nat.le_refl _

/-- The darts of a graph by their tails and heads. -/
abbrev DartTable := Std.HashMap (Nat × Nat) Nat

def Graph.dartTable (G : Graph) : DartTable := (2 * G.m).fold (fun d _ table => table.insert (G.tail d, G.head d) d) {}

private def places (images : Array Nat) : Std.HashMap Nat Nat := images.size.fold (fun i _ map => map.insert images[i] i) {}

/-- Reads a different vertex of `G` for each vertex of `H`. -/
def readImages (H G : Graph) : Reader (Array Nat) := do
  let vertices := (← readIndices H.n G.n).toArray
  require ((places vertices).size == H.n) "two vertices have one image"
  return vertices

/-- The copy with these images of the vertices of `H`, which must map its edges to different edges that are at least as heavy. -/
def copyAt (H G : Graph) (table : DartTable) (vertices : Array Nat) : Reader {φ : Embedding H G // φ.Light} := do
  let darts := Array.ofFn (n := 2 * H.m) fun d => table.getD (vertices[H.tail d]!, vertices[H.head d]!) (2 * G.m)
  let vertexAt := places vertices
  let dartAt := places darts
  let ⟨h⟩ ← ensure (∀ d < 2 * H.m, darts[d]! < 2 * G.m ∧ dartAt[darts[d]!]! = d ∧ darts[twin d]! = twin darts[d]! ∧
    G.tail darts[d]! = vertices[H.tail d]! ∧ vertexAt[G.tail darts[d]!]! = H.tail d) "the image of an edge is not an edge of its own"
  let ⟨finite⟩ ← ensure (∀ e < H.m, (G.weight (darts[2 * e]! / 2)).isSome → (H.weight e).isSome) "an edge is heavier than its image"
  let φ : Embedding H G := {
    dart := (darts[·]!), finite
    dart_lt := fun d hd => (h d hd).1
    dart_twin := fun d hd => (h d hd).2.2.1
    dart_inj := fun a ha b hb same => by rw [← (h a ha).2.1, same, (h b hb).2.1]
    same_tail := fun a ha b hb => ⟨fun same => by rw [← (h a ha).2.2.2.2, same, (h b hb).2.2.2.2],
      fun same => by rw [(h a ha).2.2.2.1, same, (h b hb).2.2.2.1]⟩ }
  return ⟨φ, (← ensure φ.Light "an edge is heavier than its image").down⟩

def readCopy (H G : Graph) (table : DartTable) : Reader {φ : Embedding H G // φ.Light} := do copyAt H G table (← readImages H G)

end Uncross
