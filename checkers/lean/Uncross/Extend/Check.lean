import Uncross.Extend.Complete
import Uncross.Extend.Lists

/-! The step `extend`: a bound for a small complete graph, from an empty list of systems with fewer crossings. -/

namespace Uncross
namespace Extend

/-- The first dart from `a` to `b`. -/
def dartBetween (G : Graph) (a b : Nat) : Nat := (List.range (2 * G.m)).findIdx fun d => G.tail d == a && G.head d == b

/-- The least finite weight, if there is one. -/
def leastWeight (G : Graph) : Option Nat := ((List.range G.m).filterMap G.weight).min?

theorem cost_ge {G : Graph} (M : Model G) {k : Nat} (positive : 0 < k) (many : k ≤ sumPairs G.m fun e f => (M.cross e f).toNat) :
    ∃ w, leastWeight G = some w ∧ w * w * k ≤ M.cost := by
  have heavy {e f : Nat} (h : M.cross e f) : ∃ w, leastWeight G = some w ∧ w ≤ (G.weight e).getD 0 := by
    obtain ⟨he, -, finite, -⟩ := M.crossable e f h
    obtain ⟨x, hx⟩ := Option.isSome_iff_exists.1 finite
    have listed : x ∈ (List.range G.m).filterMap G.weight := List.mem_filterMap.2 ⟨e, List.mem_range.2 he, hx⟩
    obtain ⟨w, hw⟩ := Option.isSome_iff_exists.1 (List.isSome_min?_of_mem listed)
    exact ⟨w, hw, by rw [hx]; exact (List.min?_eq_some_iff.1 hw).2 x listed⟩
  cases least : leastWeight G with
  | none =>
    rw [sumPairs, sum_eq_zero fun f _ => sum_eq_zero fun e _ => by simpa [least] using @heavy e f] at many
    omega
  | some w =>
    refine ⟨w, rfl, Nat.le_trans (Nat.mul_le_mul_left _ many) ?_⟩
    simp only [sumPairs, ← sum_mul_left]
    refine sum_le_sum fun f _ => sum_le_sum fun e _ => ?_
    cases h : M.cross e f
    · simp
    · simpa [Graph.price] using Nat.mul_le_mul (by simpa [least] using heavy h) (by simpa [least] using heavy (M.cross_symm e f ▸ h))

/-- The Harary-Hill number, which only limits the work here. -/
private def hillNumber (n : Nat) : Nat := n / 2 * ((n - 1) / 2) * ((n - 2) / 2 * ((n - 3) / 2)) / 4

end Extend

open Extend

/-- The step `extend`. It returns the graph's bound, with `none` for an infinite one. The limit on `bound` keeps the lists short. -/
def checkExtend (G : Graph) (bound : Nat) : Except String (Option Nat) :=
  if G.n < 5 ∨ 11 < G.n then .error "the graph has too few or too many vertices for this rule"
  else if bound < 1 ∨ hillNumber G.n + 1 < bound then .error "the bound of an extend step is out of range"
  else if ¬Joins G (dartBetween G) then .error "the graph is not complete"
  else if (systems G.n (bound - 1)).isEmpty then .ok ((leastWeight G).map fun w => w * w * bound)
  else .error "a rotation system has fewer crossings"

/-- What an accepted `extend` step returns is a lower bound. -/
theorem checkExtend_sound {G : Graph} {bound : Nat} {b : Option Nat} (h : checkExtend G bound = .ok b) (M : Model G) :
    ∃ k, b = some k ∧ k ≤ M.cost := by
  unfold checkExtend at h
  repeat' split at h
  any_goals contradiction
  rename_i size range joins empty
  have joins := Decidable.not_not.1 joins
  have many := (joins.system M).count_gt (by omega) (List.isEmpty_iff.1 empty)
  have counted := joins.count_le M
  obtain ⟨w, least, cost⟩ := cost_ge M (k := bound) (by omega) (by omega)
  exact ⟨_, by rw [← Except.ok.inj h, least]; rfl, cost⟩

end Uncross
