/-! Finite sums over `0, ..., n - 1`, of natural numbers or integers. -/

namespace Uncross

/-- `f 0 + ... + f (n - 1)`. It runs as a loop. -/
@[specialize] def sum {α : Type} [Add α] [OfNat α 0] (n : Nat) (f : Nat → α) : α := n.fold (fun i _ s => s + f i) 0

section
variable {α : Type} [Add α] [OfNat α 0]

@[simp] theorem sum_zero (f : Nat → α) : sum 0 f = 0 := by simp [sum]

theorem sum_succ (n : Nat) (f : Nat → α) : sum (n + 1) f = sum n f + f n := by simp [sum]

theorem sum_congr {n : Nat} {f g : Nat → α} (h : ∀ i < n, f i = g i) : sum n f = sum n g := by
  induction n <;> grind [sum_succ, sum_zero]

end

section
set_option linter.unusedSectionVars false
variable {α : Type} [Lean.Grind.CommSemiring α] [Lean.Grind.AddRightCancel α] {n : Nat} {f : Nat → α}

theorem sum_eq_zero (h : ∀ i < n, f i = 0) : sum n f = 0 := by
  induction n <;> grind [sum_succ, sum_zero]

@[simp] theorem sum_const_zero (n : Nat) : sum n (fun _ => (0 : α)) = 0 := sum_eq_zero fun _ _ => rfl

theorem sum_add (n : Nat) (f g : Nat → α) : sum n (fun i => f i + g i) = sum n f + sum n g := by
  induction n <;> simp only [sum_succ, sum_zero] <;> grind

theorem sum_mul_left (n : Nat) (c : α) (f : Nat → α) : sum n (fun i => c * f i) = c * sum n f := by
  induction n <;> simp only [sum_succ, sum_zero] <;> grind

theorem sum_mul_right (n : Nat) (c : α) (f : Nat → α) : sum n (fun i => f i * c) = sum n f * c := by
  induction n <;> simp only [sum_succ, sum_zero] <;> grind

theorem sum_swap (n k : Nat) (f : Nat → Nat → α) : sum n (fun i => sum k (f i)) = sum k fun j => sum n (f · j) := by
  induction n <;> simp [sum_succ, sum_add, *]

theorem sum_single (k : Nat) (hk : k < n) (h : ∀ i < n, i ≠ k → f i = 0) : sum n f = f k := by
  induction n with
  | zero => omega
  | succ n ih =>
    rw [sum_succ]
    by_cases hn : k = n
    · rw [sum_eq_zero fun i hi => h i (by omega) (by omega)]; grind
    · rw [ih (by omega) fun i hi => h i (by omega), h n (by omega) (by omega)]; grind

theorem sum_ite_eq (k : Nat) (hk : k < n) (f : Nat → α) : sum n (fun i => if i = k then f i else 0) = f k := by
  rw [sum_single k hk] <;> grind

theorem sum_append (n k : Nat) (f : Nat → α) : sum (n + k) f = sum n f + sum k fun i => f (n + i) := by
  induction k <;> simp only [← Nat.add_assoc, sum_succ, sum_zero, Nat.add_zero] <;> grind

/-- A sum over darts, edge by edge. -/
theorem sum_darts (m : Nat) (f : Nat → α) : sum (2 * m) f = sum m fun e => f (2 * e) + f (2 * e + 1) := by
  induction m <;> simp only [Nat.mul_succ, Nat.mul_zero, sum_succ, sum_zero] <;> grind

/-- Collects the terms by their value under `p`. -/
theorem sum_fibres {k : Nat} (p : Nat → Nat) (hp : ∀ i < n, p i < k) (f : Nat → α) :
    sum k (fun j => sum n fun i => if p i = j then f i else 0) = sum n f := by
  rw [sum_swap]
  exact sum_congr fun i hi => by rw [sum_single (p i) (hp i hi)] <;> grind

/-- Changes the index along an injection, outside whose image all terms vanish. -/
theorem sum_image {k : Nat} (p : Nat → Nat) (hp : ∀ i < k, p i < n) (inj : ∀ i < k, ∀ j < k, p i = p j → i = j)
    (outside : ∀ j < n, (∀ i < k, p i ≠ j) → f j = 0) : sum n f = sum k fun i => f (p i) := by
  rw [← sum_fibres p hp]
  refine sum_congr fun j hj => ?_
  by_cases h : ∃ i < k, p i = j
  · obtain ⟨i, hi, rfl⟩ := h
    rw [sum_single i hi] <;> grind
  · rw [sum_eq_zero] <;> grind

end

section
variable {n : Nat} {f g : Nat → Nat}

@[simp] theorem sum_const (n c : Nat) : sum n (fun _ => c) = n * c := by
  induction n <;> simp [sum_succ, Nat.succ_mul, *]

theorem sum_le_sum (h : ∀ i < n, f i ≤ g i) : sum n f ≤ sum n g := by
  induction n <;> grind [sum_succ, sum_zero]

theorem le_sum (f : Nat → Nat) {k : Nat} (hk : k < n) : f k ≤ sum n f := by
  induction n <;> grind [sum_succ]

theorem sum_mod_two (h : ∀ i < n, f i % 2 = g i % 2) : sum n f % 2 = sum n g % 2 := by
  induction n <;> grind [sum_succ, sum_zero]

theorem sum_even (h : ∀ i < n, f i % 2 = 0) : sum n f % 2 = 0 := by
  simpa using sum_mod_two (g := fun _ => 0) h

theorem sum_inj_le {k : Nat} (p : Nat → Nat) (hp : ∀ i < k, p i < n) (inj : ∀ i < k, ∀ j < k, p i = p j → i = j) (f : Nat → Nat) :
    sum k (fun i => f (p i)) ≤ sum n f := by
  rw [← sum_fibres p hp]
  refine sum_le_sum fun j hj => ?_
  by_cases h : ∃ i < k, p i = j
  · obtain ⟨i, hi, rfl⟩ := h
    rw [sum_single i hi] <;> grind
  · rw [sum_eq_zero] <;> grind

/-- An injection of `0, ..., n - 1` into itself is onto. -/
theorem onto_of_inj (p : Nat → Nat) (hp : ∀ i < n, p i < n) (inj : ∀ i < n, ∀ j < n, p i = p j → i = j) :
    ∀ j < n, ∃ i < n, p i = j := by
  intro j hj
  refine Classical.byContradiction fun h => ?_
  have le := sum_inj_le p hp inj fun i => if i = j then 0 else 1
  have all := sum_add n (fun i => if i = j then 0 else 1) fun i => if i = j then 1 else 0
  rw [sum_congr (g := fun _ => 1) (by grind), sum_const] at le all
  rw [sum_ite_eq j hj] at all
  omega

end

theorem sum_perm {α : Type} [Lean.Grind.CommSemiring α] [Lean.Grind.AddRightCancel α] {n : Nat} (p : Nat → Nat)
    (hp : ∀ i < n, p i < n) (inj : ∀ i < n, ∀ j < n, p i = p j → i = j) (f : Nat → α) : sum n (fun i => f (p i)) = sum n f :=
  (sum_image p hp inj fun j hj h => by have := onto_of_inj p hp inj j hj; grind).symm

theorem sum_le_sum_int {n : Nat} {f g : Nat → Int} (h : ∀ i < n, f i ≤ g i) : sum n f ≤ sum n g := by
  induction n <;> grind [sum_succ, sum_zero]

theorem sum_cast (n : Nat) (f : Nat → Nat) : ((sum n f : Nat) : Int) = sum n fun i => (f i : Int) := by
  induction n <;> simp [sum_succ, *]

end Uncross
