import Uncross.Redrawing.Subdivision
import Uncross.Redrawing.ToModel

/-! The argument for the step `piece`: each edge has as many paths as it weighs, and is drawn along one of them. -/

namespace Uncross.Redrawing

variable {G H : Graph}

theorem between_comm (M : Model G) (p q : List Nat) : between M.cross p q = between M.cross q p := by
  unfold between
  rw [total_swap]
  simp only [M.cross_symm]

/-- Darts that keep to the capacities cross each other at most as often as the capacities cost. -/
theorem between_self_le (M : Model G) {all : List Nat} (lt : ∀ d ∈ all, d < 2 * G.m) (capacity : Nat → Nat)
    (fits : ∀ g, (G.weight g).isSome → load all g ≤ capacity g) :
    between M.cross all all ≤ 2 * pairs G.m fun g h => capacity g * capacity h * (M.cross g h).toNat := by
  have square := sum_square G.m (g := fun g h => capacity g * capacity h * (M.cross g h).toNat) fun g h => by
    rw [M.cross_symm, Nat.mul_comm (capacity g)]
  have never g : M.cross g g = false := by have := M.crossable g g; grind [Graph.Crossable]
  simp only [never, Bool.toNat_false, Nat.mul_zero, sum_const_zero, Nat.add_zero] at square
  rw [← square, sum_swap, between, total_eq_load lt fun g => total all fun b => (M.cross g (b / 2)).toNat]
  refine sum_le_sum fun g _ => ?_
  rw [total_eq_load lt fun h => (M.cross g h).toNat, ← sum_mul_left]
  refine sum_le_sum fun h _ => ?_
  cases cross : M.cross g h
  · simp
  · have crossable := M.crossable g h cross
    simpa using Nat.mul_le_mul (fits g crossable.2.2.1) (fits h crossable.2.2.2.1)

/-- For each edge of `H`, one path in `G` per unit of its weight. They use only edges of `used`, and none more often than it weighs. -/
structure Flows (G H : Graph) (L : Layout) (paths : Nat → List (List Nat)) (used : Nat → Bool) : Prop where
  valid : L.Valid H
  fits : ∀ e < H.m, ∀ path ∈ paths e, L.Fits G H e path
  positive : ∀ e < H.m, H.weight e ≠ some 0
  length : ∀ e < H.m, (paths e).length = (H.weight e).getD 1
  infinite : ∀ e < H.m, H.weight e = none → ∀ path ∈ paths e, ∀ d ∈ path, G.weight (d / 2) = none
  capacity : ∀ g w, G.weight g = some w → sum H.m (fun e => total (paths e) (load · g)) ≤ if used g then w else 0

/-- A model of `G` gives one of `H` that costs no more than the crossings among the used edges. -/
theorem Flows.model {L : Layout} {paths : Nat → List (List Nat)} {used : Nat → Bool} (h : Flows G H L paths used) (M : Model G) :
    ∃ N : Model H, N.cost ≤ sum G.m fun f => sum f fun e => if used e && used f && M.cross e f then G.price e f else 0 := by
  obtain ⟨pick, picked, cheap⟩ := exists_choice paths (between M.cross) H.m fun e he => by
    have := h.length e he; have := h.positive e he
    cases weight : H.weight e <;> grind
  obtain ⟨S, within⟩ := M.sketch
  obtain ⟨T, -, few⟩ := S.subdivision within h.valid fun e he => h.fits e he _ (picked e he)
  obtain ⟨N, cost⟩ := T.exists_model h.positive fun e he f hf ne crosses => Option.isSome_iff_ne_none.2 fun infinite => by
    have : between M.cross (pick e) (pick f) = 0 := total_eq_zero.2 fun a ha => total_eq_zero.2 fun b _ => by
      have := h.infinite e he infinite _ (picked e he) a ha; have := M.crossable (a / 2) (b / 2)
      grind [Graph.Crossable]
    have := few e he f hf ne
    omega
  have weight e (he : e < H.m) : (H.weight e).getD 0 ≤ (paths e).length := by rw [h.length e he]; cases H.weight e <;> simp
  refine ⟨N, Nat.le_trans cost (Nat.le_trans (pairs_le fun f hf e he => ?_) (Nat.le_trans cheap ?_))⟩
  · exact Nat.mul_le_mul (Nat.mul_le_mul (weight e (by omega)) (weight f hf)) (few e (by omega) f hf (by omega))
  let all := (List.range H.m).flatMap fun e => (paths e).flatMap id
  have square := sum_square H.m (g := fun e f => total (paths f) fun q => total (paths e) (between M.cross · q)) fun e f => by
    rw [total_swap]; simp only [between_comm M]
  have whole : between M.cross all all = sum H.m fun f => sum H.m fun e => total (paths f) fun q => total (paths e) (between M.cross · q) := by
    have split p : between M.cross all p = total (List.range H.m) fun e => total (paths e) (between M.cross · p) := by
      simp only [between, all, total_flatMap, id]
    rw [split]
    simp only [between_comm M _ all, split, total_swap (paths _) (List.range _)]
    simp only [total_range]
  have bound := between_self_le M (all := all)
    (by simp only [all, List.mem_flatMap, List.mem_range]; exact fun d ⟨e, he, p, hp, hd⟩ => walks_lt (h.fits e he p hp).walks d hd)
    (fun g => if used g then (G.weight g).getD 0 else 0) fun g finite => by
      obtain ⟨w, hw⟩ := Option.isSome_iff_exists.1 finite
      simpa [load, all, hw, -List.flatMap_id] using h.capacity g w hw
  refine Nat.le_trans (Nat.le_of_mul_le_mul_left (Nat.le_trans (by omega) bound) (by omega)) (pairs_le fun f _ e _ => ?_)
  cases used e <;> cases used f <;> cases M.cross e f <;> simp [Graph.price]

end Uncross.Redrawing
