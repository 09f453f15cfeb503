import Uncross.Sum

/-! Sums over lists, and over pairs. -/

namespace Uncross.Redrawing

/-- The sum of `f` over a list. -/
def total {α : Type} (l : List α) (f : α → Nat) : Nat := (l.map f).sum

section
variable {α β : Type} {l : List α} {f g : α → Nat}

@[simp] theorem total_nil : total [] f = 0 := rfl
@[simp] theorem total_cons {a : α} : total (a :: l) f = f a + total l f := by simp [total]
@[simp] theorem total_append {k : List α} : total (l ++ k) f = total l f + total k f := by simp [total]
@[simp] theorem total_reverse : total l.reverse f = total l f := by simp [total]
@[simp] theorem total_map {k : List β} {p : β → α} : total (k.map p) f = total k fun b => f (p b) := by simp [total, Function.comp_def]
@[simp] theorem total_replicate {n : Nat} {a : α} : total (List.replicate n a) f = n * f a := by simp [total]
@[simp] theorem total_const {c : Nat} : total l (fun _ => c) = l.length * c := by induction l <;> grind [total_nil, total_cons]

@[simp] theorem total_flatMap {k : List β} {p : β → List α} : total (k.flatMap p) f = total k fun b => total (p b) f := by
  induction k <;> simp [*]

theorem total_congr (h : ∀ a ∈ l, f a = g a) : total l f = total l g := by induction l <;> grind [total_nil, total_cons]
theorem total_le (h : ∀ a ∈ l, f a ≤ g a) : total l f ≤ total l g := by induction l <;> grind [total_nil, total_cons]
theorem total_mod (h : ∀ a ∈ l, f a % 2 = g a % 2) : total l f % 2 = total l g % 2 := by induction l <;> grind [total_nil, total_cons]
theorem total_eq_zero : total l f = 0 ↔ ∀ a ∈ l, f a = 0 := by induction l <;> simp [*]
theorem le_total (f : α → Nat) {a : α} (h : a ∈ l) : f a ≤ total l f := by induction l <;> grind [total_cons]
theorem total_add : total l (fun a => f a + g a) = total l f + total l g := by induction l <;> grind [total_nil, total_cons]
theorem total_mul {c : Nat} : total l (fun a => c * f a) = c * total l f := by induction l <;> grind [total_nil, total_cons]

theorem total_lt (h : ∀ a ∈ l, f a ≤ g a) {a : α} (ha : a ∈ l) (less : f a < g a) : total l f < total l g := by
  obtain ⟨s, t, rfl⟩ := List.append_of_mem ha
  have := total_le (l := s) (f := f) (g := g) (by grind)
  have := total_le (l := t) (f := f) (g := g) (by grind)
  simp; omega

theorem total_swap (l : List α) (k : List β) (f : α → β → Nat) : total l (fun a => total k (f a)) = total k fun b => total l (f · b) := by
  induction l <;> simp [total_add, *]

end

@[simp] theorem total_range (n : Nat) (f : Nat → Nat) : total (List.range n) f = sum n f := by
  induction n <;> simp [List.range_succ, sum_succ, *]

/-- The sum over all `e < f < n`. -/
def pairs (n : Nat) (g : Nat → Nat → Nat) : Nat := sum n fun f => sum f fun e => g e f

theorem pairs_le {n : Nat} {g h : Nat → Nat → Nat} (le : ∀ f < n, ∀ e < f, g e f ≤ h e f) : pairs n g ≤ pairs n h :=
  sum_le_sum fun f hf => sum_le_sum (le f hf)

theorem le_pairs {n e f : Nat} (g : Nat → Nat → Nat) (hf : f < n) (he : e < f) : g e f ≤ pairs n g :=
  Nat.le_trans (le_sum (g · f) he) (le_sum (fun f => sum f (g · f)) hf)

theorem sum_square (n : Nat) {g : Nat → Nat → Nat} (symm : ∀ e f, g e f = g f e) :
    sum n (fun f => sum n fun e => g e f) = 2 * pairs n g + sum n fun e => g e e := by
  induction n with
  | zero => simp [pairs]
  | succ n ih => simp only [pairs, sum_succ, sum_add, symm n] at ih ⊢; omega

end Uncross.Redrawing
