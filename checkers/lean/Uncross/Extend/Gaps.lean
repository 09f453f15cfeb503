import Uncross.Sum

/-!
Lists the cheap ways to choose a gap at each vertex, when each pair of choices has a cost.

The vertices choose from the last to the first. Each that has yet to choose will pay at least its cheapest gap's cost with those that have.
-/

namespace Uncross.Extend

abbrev Grid := Array (Array Nat)

@[inline] def grid {α : Type} (rows columns : Nat) (f : Nat → Nat → α) : Array (Array α) :=
  (Array.range rows).map fun a => (Array.range columns).map (f a)

@[inline] def cell {α : Type} [Inhabited α] (table : Array (Array α)) (a b : Nat) : α := (table.getD a #[]).getD b default

theorem cell_grid {α : Type} [Inhabited α] {rows columns a b : Nat} {f : Nat → Nat → α} (ha : a < rows) (hb : b < columns) :
    cell (grid rows columns f) a b = f a b := by
  simp [cell, grid, ha, hb]

/-- The least of the first `i` entries of a row. -/
def least (table : Grid) (u i : Nat) : Nat :=
  let row := table.getD u #[]
  i.fold (fun x _ low => min low (row.getD x 0)) (row.getD 0 0)

theorem least_le (table : Grid) (u : Nat) {i x : Nat} (h : x < i) : least table u i ≤ cell table u x := by
  simp only [least, cell, Nat.default_eq_zero]
  induction i with
  | zero => omega
  | succ i ih =>
    rw [Nat.fold_succ]
    by_cases last : x = i
    · exact last ▸ Nat.min_le_right ..
    · exact Nat.le_trans (Nat.min_le_left ..) (ih (by omega))

/-- The ways to complete `chosen` at the vertices below `k`, with their costs. `cell (costs v w) u x` is the cost of gap `w` at `v` with
gap `x` at `u`, and `owed` holds the sums of those over the choices made. `viable k` may reject the choices from `k` on. -/
@[specialize] def completions (i budget : Nat) (costs : Nat → Nat → Grid) (viable : Nat → Array Nat → Bool)
    (k : Nat) (chosen : Array Nat) (spent : Nat) (owed : Grid) : List (Array Nat × Nat) :=
  match k with
  | 0 => if spent ≤ budget && viable 0 chosen then [(chosen, spent)] else []
  | k + 1 =>
    let others := spent + sum k (least owed · i)
    if others + least owed k i ≤ budget && viable (k + 1) chosen then
      (List.range i).flatMap fun w =>
        if w ≠ k ∧ others + cell owed k w ≤ budget then
          let added := costs k w
          completions i budget costs viable k (chosen.setIfInBounds k w) (spent + cell owed k w)
            (grid k i fun u x => cell owed u x + cell added u x)
        else []
    else []

/-- A choice `gap` that is viable and within the budget is listed. -/
theorem mem_completions {i budget total : Nat} {costs : Nat → Nat → Grid} {viable : Nat → Array Nat → Bool} {gap : Nat → Nat}
    (range : ∀ v < i, gap v < i ∧ gap v ≠ v) (cheap : total ≤ budget)
    (passes : ∀ k chosen, (∀ v < i, k ≤ v → chosen.getD v 0 = gap v) → viable k chosen)
    {k spent : Nat} {chosen : Array Nat} {owed : Grid} (hk : k ≤ i) (size : chosen.size = i)
    (agrees : ∀ v < i, k ≤ v → chosen.getD v 0 = gap v)
    (paid : spent + sum k (fun u => cell owed u (gap u)) + sum k (fun v => sum v fun u => cell (costs v (gap v)) u (gap u)) ≤ total) :
    ∃ found ∈ completions i budget costs viable k chosen spent owed, found.2 ≤ total ∧ ∀ v < i, found.1.getD v 0 = gap v := by
  induction k generalizing chosen spent owed with
  | zero =>
    refine ⟨(chosen, spent), ?_, by omega, fun v hv => agrees v hv (by omega)⟩
    simp [completions, passes 0 chosen agrees]; omega
  | succ k ih =>
    have others := sum_le_sum (n := k) fun u hu => least_le owed u (range u (by omega)).1
    have own := least_le owed k (range k hk).1
    rw [sum_succ, sum_succ] at paid
    obtain ⟨found, listed, rest⟩ := ih (chosen := chosen.setIfInBounds k (gap k)) (spent := spent + cell owed k (gap k))
      (owed := grid k i fun u x => cell owed u x + cell (costs k (gap k)) u x) (by omega) (by simpa using size)
      (fun v hv _ => by
        by_cases h : k = v
        · simp [h, size, hv]
        · simpa [h] using agrees v hv (by omega))
      (by rw [sum_congr fun u hu => cell_grid hu (range u (by omega)).1, sum_add]; omega)
    refine ⟨found, ?_, rest⟩
    rw [completions, if_pos (by simp [passes _ chosen agrees]; omega)]
    exact List.mem_flatMap.2 ⟨gap k, List.mem_range.2 (range k hk).1, by rwa [if_pos ⟨(range k hk).2, by omega⟩]⟩

end Uncross.Extend
