import Uncross.Redrawing.Total

/-! Choosing one option from each of several lists, at no more than the cost that a random choice has on average. -/

namespace Uncross.Redrawing

variable {α : Type}

theorem exists_below_mean {l : List α} (h : l ≠ []) (f : α → Nat) : ∃ a ∈ l, l.length * f a ≤ total l f := by
  obtain ⟨a, ha⟩ := List.exists_mem_of_ne_nil l h
  induction n : f a using Nat.strongRecOn generalizing a with | _ _ ih
  by_cases less : ∃ b ∈ l, f b < f a
  · obtain ⟨b, hb, less⟩ := less
    exact ih _ (n ▸ less) b hb rfl
  · exact ⟨a, ha, total_const (l := l) ▸ total_le (by grind)⟩

/-- The options are fixed from the last to the first; `own` is what an option costs with those that are fixed. -/
theorem exists_choice_with [Inhabited α] (options : Nat → List α) (cost : α → α → Nat) (n : Nat) (some : ∀ e < n, options e ≠ [])
    (own : α → Nat) : ∃ pick : Nat → α, (∀ e < n, pick e ∈ options e) ∧
      sum n (fun e => (options e).length * own (pick e)) +
        pairs n (fun e f => (options e).length * (options f).length * cost (pick e) (pick f)) ≤
      sum n (fun e => total (options e) own) + pairs n fun e f => total (options f) fun b => total (options e) (cost · b) := by
  induction n generalizing own with
  | zero => exact ⟨default, by simp, by simp [pairs]⟩
  | succ n ih =>
    obtain ⟨b, hb, best⟩ := exists_below_mean (some n (by omega)) fun b => own b + sum n fun e => total (options e) (cost · b)
    obtain ⟨pick, mem, le⟩ := ih (fun e he => some e (by omega)) fun a => own a + (options n).length * cost a b
    refine ⟨fun e => if e = n then b else pick e, by grind, ?_⟩
    rw [total_add, ← total_congr (fun b _ => total_range n _), total_swap, total_range, Nat.mul_add] at best
    simp only [pairs, sum_succ, if_true, total_add, total_mul, Nat.mul_add, sum_add, sum_mul_left] at le ⊢
    rw [sum_congr (n := n) (f := fun e => (options e).length * own (if e = n then b else pick e))
        (g := fun e => (options e).length * own (pick e)) (by grind),
      sum_congr (n := n) (f := fun e => (options e).length * (options n).length * cost (if e = n then b else pick e) b)
        (g := fun e => (options e).length * ((options n).length * cost (pick e) b)) (by grind),
      sum_congr (n := n) (f := fun f => sum f fun e =>
          (options e).length * (options f).length * cost (if e = n then b else pick e) (if f = n then b else pick f))
        (g := fun f => sum f fun e => (options e).length * (options f).length * cost (pick e) (pick f))
        fun f hf => sum_congr (by grind)]
    omega

theorem exists_choice [Inhabited α] (options : Nat → List α) (cost : α → α → Nat) (n : Nat) (some : ∀ e < n, options e ≠ []) :
    ∃ pick : Nat → α, (∀ e < n, pick e ∈ options e) ∧
      pairs n (fun e f => (options e).length * (options f).length * cost (pick e) (pick f)) ≤
      pairs n fun e f => total (options f) fun b => total (options e) (cost · b) := by
  simpa using exists_choice_with options cost n some fun _ => 0

end Uncross.Redrawing
