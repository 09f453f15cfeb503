import Uncross.Statement
import Uncross.Sum

/-! Counting numbers with a property, and counting orbits. -/

namespace Uncross.Topology

open Classical in
/-- How many of `0, ..., n - 1` have the property. -/
noncomputable def count (n : Nat) (P : Nat → Prop) : Nat := sum n fun i => if P i then 1 else 0

variable {n k : Nat} {P Q : Nat → Prop}

theorem count_succ [Decidable (P n)] : count (n + 1) P = count n P + if P n then 1 else 0 := by
  unfold count; rw [sum_succ]; congr

theorem count_congr (h : ∀ i < n, P i ↔ Q i) : count n P = count n Q := sum_congr (by grind)

theorem count_mono (h : ∀ i < n, P i → Q i) : count n P ≤ count n Q := sum_le_sum (by grind)

theorem count_all (h : ∀ i < n, P i) : count n P = n := by
  rw [count, sum_congr (g := fun _ => 1) (by grind)]; simp

theorem count_none (h : ∀ i < n, ¬P i) : count n P = 0 := sum_eq_zero (by grind)

theorem count_split (n : Nat) (P Q : Nat → Prop) : count n P = count n (fun i => P i ∧ Q i) + count n fun i => P i ∧ ¬Q i := by
  unfold count; rw [← sum_add]; exact sum_congr (by grind)

theorem count_remove (a : Nat) (ha : a < n) (h : P a) : count n P = count n (fun i => P i ∧ i ≠ a) + 1 := by
  rw [count_split n P (· ≠ a)]
  congr 1
  rw [count, sum_single a ha] <;> grind

theorem count_le_of_inj (f : Nat → Nat) (maps : ∀ i < n, P i → f i < k ∧ Q (f i))
    (inj : ∀ i < n, ∀ j < n, P i → P j → f i = f j → i = j) : count n P ≤ count k Q := by
  classical
  induction n generalizing Q with
  | zero => simp [count]
  | succ n ih =>
    rw [count_succ]
    split
    next h =>
      rw [count_remove (P := Q) (f n) (maps n (by omega) h).1 (maps n (by omega) h).2]
      exact Nat.succ_le_succ (ih (by grind) (by grind))
    next => exact ih (by grind) (by grind)

theorem countP_range (n : Nat) (p : Nat → Bool) : (List.range n).countP p = count n (p ·) := by
  induction n with
  | zero => simp [count]
  | succ n ih => simp [List.range_succ, count_succ, ih, List.countP_cons]

theorem exists_least (h : P n) : ∃ a, P a ∧ ∀ b, P b → a ≤ b := by
  induction n using Nat.strongRecOn with | _ n ih => grind

theorem sum_range (n : Nat) (f : Nat → Nat) : ((List.range n).map f).sum = sum n f := by
  induction n <;> simp [List.range_succ, sum_succ, *]

variable {steps : List (Nat → Nat)} {a b : Nat}

/-- What no step changes is constant on orbits. -/
theorem _root_.Uncross.Linked.invariant {α : Sort _} (f : Nat → α) (h : ∀ s ∈ steps, ∀ a < n, f (s a) = f a)
    (link : Linked n steps a b) : f a = f b := by
  induction link with
  | refl => rfl
  | step hs ha => exact (h _ hs _ ha).symm
  | symm _ ih => exact ih.symm
  | trans _ _ left right => exact left.trans right

/-- The least member of an orbit. -/
noncomputable def least (n : Nat) (steps : List (Nat → Nat)) (a : Nat) : Nat :=
  (exists_least (Linked.refl (n := n) (steps := steps) a)).choose

theorem linked_least (n : Nat) (steps : List (Nat → Nat)) (a : Nat) : Linked n steps a (least n steps a) :=
  (exists_least (Linked.refl a)).choose_spec.1

theorem least_le (h : Linked n steps a b) : least n steps a ≤ b := (exists_least (Linked.refl a)).choose_spec.2 b h

theorem least_lt (h : a < n) : least n steps a < n := Nat.lt_of_le_of_lt (least_le (.refl a)) h

theorem least_eq_iff : least n steps a = least n steps b ↔ Linked n steps a b :=
  ⟨fun h => (linked_least n steps a).trans (h ▸ (linked_least n steps b).symm),
   fun h => Nat.le_antisymm (least_le (h.trans (linked_least ..))) (least_le (h.symm.trans (linked_least ..)))⟩

@[simp] theorem least_least : least n steps (least n steps a) = least n steps a := least_eq_iff.2 (linked_least ..).symm

theorem least_step {s : Nat → Nat} (h : a < n) : least n [s] (s a) = least n [s] a := least_eq_iff.2 (.symm (.step (by simp) h))

theorem orbits_eq_count (n : Nat) (steps : List (Nat → Nat)) : orbits n steps = count n fun a => least n steps a = a := by
  rw [orbits, countP_range]
  refine count_congr fun a _ => ?_
  simp only [decide_eq_true_eq]
  exact ⟨fun h => Nat.le_antisymm (least_le (.refl a)) (h _ (linked_least ..)), fun h b link => h ▸ least_le link⟩

/-- There are no more fixed points of a labelling that is constant on orbits than there are orbits. -/
theorem count_le_orbits (label : Nat → Nat) (h : ∀ s ∈ steps, ∀ a < n, label (s a) = label a) (fixed : ∀ a < n, P a → label a = a) :
    count n P ≤ orbits n steps := by
  rw [orbits_eq_count]
  refine count_le_of_inj (least n steps) (fun a ha _ => ⟨least_lt ha, least_least⟩) fun a ha b hb pa pb same => ?_
  rw [← fixed a ha pa, ← fixed b hb pb]
  exact (least_eq_iff.1 same).invariant label h

end Uncross.Topology
