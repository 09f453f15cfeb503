import Std.Data.TreeSet
import Uncross.Search.Bounds
import Uncross.Search.Copy

/-! Graphs that lie in different edges of a host are charged different crossings, so their bounds add up. -/

namespace Uncross
variable {H G : Graph}

/-- Edges of `G` whose crossings among each other cost at least as much as some model of `H`. -/
structure Inside (H G : Graph) where
  edges : List Nat
  sound : ∀ S : Nat → Bool, (∀ e ∈ edges, S e) → ∀ M : Model G, ∃ N : Model H, N.cost ≤ M.costAmong S

def Inside.ofCopy (φ : Embedding H G) (light : φ.Light) : Inside H G :=
  ⟨(List.range H.m).map φ.edge, fun _ all M => ⟨M.pull φ, M.cost_pull light (by simpa using all)⟩⟩

/-- A bound on the cost of the crossings among the used edges. -/
structure Packing (G : Graph) where
  used : Std.TreeSet Nat
  bound : Option Nat
  sound : ∀ M : Model G, AtMost bound (M.costAmong used.contains)

def Packing.empty (G : Graph) : Packing G := ⟨{}, some 0, by simp⟩

def Packing.add (packing : Packing G) (inside : Inside H G) (bound : Proved H) : Reader (Packing G) := do
  let ⟨apart⟩ ← ensure (inside.edges.all (!packing.used.contains ·)) "two pieces, or two terms of a sum, share an edge"
  require ((addBound packing.bound bound.val).all (· ≤ largestNumber)) "the bound is too large"
  return ⟨packing.used.insertMany inside.edges, addBound packing.bound bound.val, fun M => by
    obtain ⟨N, le⟩ := inside.sound inside.edges.contains (by simp) M
    refine ((packing.sound M).add ((bound.property N).mono le)).mono ?_
    simp only [Model.costAmong, ← sum_add]
    refine sum_le_sum fun f _ => sum_le_sum fun e _ => ?_
    have free : inside.edges.contains e → packing.used.contains e = false := fun h => by
      simpa using List.all_eq_true.1 apart e (by simpa using h)
    simp only [Std.TreeSet.contains_insertMany_list]
    grind⟩

def Packing.result (packing : Packing G) : Proved G := ⟨packing.bound, fun M => (packing.sound M).mono (M.costAmong_le _)⟩

end Uncross
