import Std.Data.HashMap
import Uncross.Topology.Orbits
import Uncross.Topology.Sparse

/-! The step `euler`. -/

namespace Uncross
open Topology

private def isSimple (G : Graph) : Bool :=
  let dart : Std.HashMap (Nat × Nat) Nat := (2 * G.m).fold (fun d _ map => map.insert (G.tail d, G.head d) d) {}
  3 ≤ G.n && allBelow (2 * G.m) fun d => G.tail d < G.n ∧ dart[(G.tail d, G.head d)]? = some d

private theorem isSimple_sound {G : Graph} (h : isSimple G = true) : Simple G := by
  simp only [isSimple, Bool.and_eq_true, decide_eq_true_eq, allBelow_iff] at h
  refine ⟨h.1, fun d lt => (h.2 d lt).1, fun a ha b hb tail head => ?_⟩
  have := (h.2 a ha).2
  rw [tail, head, (h.2 b hb).2] at this
  exact (Option.some.inj this).symm

private def isBipartite (G : Graph) : Bool :=
  let neighbours := (2 * G.m).fold (fun d _ lists => lists.modify (G.tail d) (G.head d :: ·)) (Array.replicate G.n [])
  let depth := (Trees.find G.n (neighbours[·]!)).depth
  allBelow (2 * G.m) fun d => (depth[G.tail d]! % 2 == 0) ≠ (depth[G.head d]! % 2 == 0)

private theorem isBipartite_sound {G : Graph} (h : isBipartite G = true) : Bipartite G := by
  have found (depth : Array Nat) : (∀ d < 2 * G.m, (depth[G.tail d]! % 2 == 0) ≠ (depth[G.head d]! % 2 == 0)) → Bipartite G :=
    fun h => ⟨fun v => depth[v]! % 2 == 0, h⟩
  exact found _ (allBelow_iff.1 h)

/-- The bound from Euler's formula, or `none` if it is infinite. -/
def eulerBound (G : Graph) : Except String (Option Nat) :=
  if isSimple G then
    let excess := G.m - if isBipartite G then 2 * G.n - 4 else 3 * G.n - 6
    match ((List.range G.m).filterMap G.weight).min? with
    | some w => .ok (some (w * w * excess))
    | none => .ok (if excess = 0 then some 0 else none)
  else .error "the graph is not simple, or has fewer than three vertices"

/-- Each edge that crosses an earlier one pays for a crossing of its own. -/
private theorem cost_of_dropped {G : Graph} (M : Model G) {c : Nat} (cheapest : ∀ e f, G.Crossable e f → c ≤ G.price e f) :
    c * (G.m - count G.m (Kept M)) ≤ M.cost := by
  have all := count_split G.m (fun _ => True) (Kept M)
  rw [count_all (by simp), count_congr (Q := Kept M) (by simp)] at all
  rw [Nat.sub_eq_of_eq_add' all, count, ← sum_mul_left]
  refine sum_le_sum fun f _ => ?_
  split
  next h =>
    obtain ⟨e, lt, cross⟩ : ∃ e < f, M.cross e f = true := by simpa [Kept] using h
    exact Nat.le_trans (by simpa [cross] using cheapest e f (M.crossable e f cross)) (le_sum _ lt)
  next => simp

theorem eulerBound_sound {G : Graph} {b : Option Nat} (h : eulerBound G = .ok b) (M : Model G) : ∃ k, b = some k ∧ k ≤ M.cost := by
  unfold eulerBound at h
  by_cases simple : isSimple G = true <;> simp only [simple, if_true, reduceCtorEq, if_false] at h
  have few := few_kept (isSimple_sound simple) M
  have excess : (G.m - if isBipartite G then 2 * G.n - 4 else 3 * G.n - 6) ≤ G.m - count G.m (Kept M) := by
    have := @isBipartite_sound G; grind
  generalize (G.m - if isBipartite G then 2 * G.n - 4 else 3 * G.n - 6) = x at h excess
  have finite e f (h : G.Crossable e f) : ∃ v w, G.price e f = v * w ∧
      v ∈ (List.range G.m).filterMap G.weight ∧ w ∈ (List.range G.m).filterMap G.weight := by
    obtain ⟨v, hv⟩ := Option.isSome_iff_exists.1 h.2.2.1
    obtain ⟨w, hw⟩ := Option.isSome_iff_exists.1 h.2.2.2.1
    simp only [List.mem_filterMap, List.mem_range]
    exact ⟨v, w, by simp [Graph.price, hv, hw], ⟨e, h.1, hv⟩, f, h.2.1, hw⟩
  split at h <;> cases h
  next w least =>
    have le := (List.min?_eq_some_iff.1 least).2
    refine ⟨_, rfl, Nat.le_trans (Nat.mul_le_mul_left _ excess) (cost_of_dropped M fun e f h => ?_)⟩
    obtain ⟨_, _, price, a, b⟩ := finite e f h
    exact price ▸ Nat.mul_le_mul (le _ a) (le _ b)
  next empty =>
    rw [List.min?_eq_none_iff.1 empty] at finite
    have := count_all (n := G.m) (P := Kept M) fun f _ e _ => Bool.eq_false_iff.2 fun h => by simpa using finite e f (M.crossable e f h)
    exact ⟨0, if_pos (by omega), Nat.zero_le _⟩

end Uncross
