import Uncross.Sum

/-! Sums over the members of a list. -/

namespace Uncross
variable {α β R : Type}

def sumOver [Add R] [OfNat R 0] (l : List α) (f : α → R) : R := l.foldr (f · + ·) 0

section
variable [Add R] [OfNat R 0] {l : List α} {f g : α → R}

@[simp, grind =] theorem sumOver_nil : sumOver [] f = 0 := rfl

@[simp, grind =] theorem sumOver_cons (a : α) : sumOver (a :: l) f = f a + sumOver l f := rfl

theorem sumOver_congr (h : ∀ a ∈ l, f a = g a) : sumOver l f = sumOver l g := by
  induction l <;> grind

theorem sumOver_map (l : List β) (p : β → α) : sumOver (l.map p) f = sumOver l fun b => f (p b) := by
  induction l <;> grind

end

section
open Lean.Grind Semiring
variable [CommSemiring R] {l k : List α} {f g : α → R}

theorem sumOver_append : sumOver (l ++ k) f = sumOver l f + sumOver k f := by
  induction l <;> simp [add_assoc, add_comm (0 : R), add_zero, *]

theorem sumOver_add : sumOver l (fun a => f a + g a) = sumOver l f + sumOver l g := by
  induction l <;> simp only [sumOver_nil, sumOver_cons, add_zero, add_assoc, AddCommMonoid.add_left_comm (g _), *]

theorem sumOver_eq_zero (h : ∀ a ∈ l, f a = 0) : sumOver l f = 0 := by
  induction l <;> simp_all [add_zero]

theorem sumOver_perm (h : l.Perm k) : sumOver l f = sumOver k f := by
  induction h with
  | swap => exact AddCommMonoid.add_left_comm ..
  | _ => simp only [sumOver_cons, *]

/-- A sum in which all terms vanish but those with the key of `a`, which no other member has. -/
theorem sumOver_single (key : α → β) (distinct : (l.map key).Nodup) {a : α} (mem : a ∈ l) (h : ∀ b ∈ l, key b ≠ key a → f b = 0) :
    sumOver l f = f a := by
  induction l with
  | nil => cases mem
  | cons b l ih =>
    rw [List.map_cons, List.nodup_cons] at distinct
    rcases List.mem_cons.1 mem with rfl | mem
    · rw [sumOver_cons, sumOver_eq_zero (by grind), add_zero]
    · rw [sumOver_cons, ih distinct.2 mem (by grind), h b (by simp) (by grind), add_comm, add_zero]

end

theorem sumOver_mod_two {l : List α} {f g : α → Nat} (h : ∀ a ∈ l, f a % 2 = g a % 2) : sumOver l f % 2 = sumOver l g % 2 := by
  induction l <;> grind

theorem countP_eq_sumOver (l : List α) (p : α → Bool) : l.countP p = sumOver l fun a => (p a).toNat := by
  induction l <;> grind

end Uncross
