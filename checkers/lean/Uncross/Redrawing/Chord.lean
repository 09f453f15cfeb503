import Uncross.Redrawing.Total

/-! Chords: arcs that join two points of a line on one side of it. Two chords cross when their ends alternate. -/

namespace Uncross.Redrawing

abbrev Chord := Nat × Nat

/-- 1 if the four ends are different and alternate, and otherwise 0. -/
def alternate (c d : Chord) : Nat :=
  if (c.1 < d.1 ∧ d.1 < c.2 ∨ c.2 < d.1 ∧ d.1 < c.1) ∧ (d.2 < c.1 ∧ d.2 < c.2 ∨ c.1 < d.2 ∧ c.2 < d.2) ∨
     (c.1 < d.2 ∧ d.2 < c.2 ∨ c.2 < d.2 ∧ d.2 < c.1) ∧ (d.1 < c.1 ∧ d.1 < c.2 ∨ c.1 < d.1 ∧ c.2 < d.1) then 1 else 0

theorem alternate_comm (c d : Chord) : alternate c d = alternate d c := by grind (splits := 40) [alternate]
theorem alternate_flip (p q : Nat) (d : Chord) : alternate (p, q) d = alternate (q, p) d := by grind [alternate]
@[simp] theorem alternate_swap (c d : Chord) : alternate c.swap d = alternate c d := alternate_flip ..
@[simp] theorem alternate_self (c : Chord) : alternate c c = 0 := by grind [alternate]
theorem alternate_le_one (c d : Chord) : alternate c d ≤ 1 := by unfold alternate; split <;> omega

/-- Joining the ends of two crossing chords in another way adds no crossing with a third. -/
theorem alternate_rejoin {c d : Chord} (h : alternate c d ≠ 0) (x : Chord) :
    alternate (c.1, d.2) x + alternate (d.1, c.2) x ≤ alternate c x + alternate d x := by
  grind (splits := 60) [alternate]

theorem alternate_triangle (p q r : Nat) {x : Chord} (h : r ≠ x.1) (h' : r ≠ x.2) :
    alternate (p, q) x ≤ alternate (p, r) x + alternate (r, q) x := by
  grind (splits := 60) [alternate]

/-- How many of a list of chords cross `x`. -/
def hits (C : List Chord) (x : Chord) : Nat := total C (alternate · x)

/-- The crossings between two lists of chords. -/
def crossings (C D : List Chord) : Nat := total D (hits C)

/-- How many ends of the chords lie at `p`. -/
def uses (C : List Chord) (p : Nat) : Nat := total C fun c => (if c.1 = p then 1 else 0) + if c.2 = p then 1 else 0

/-- The same chords, run through backwards. -/
def backwards (C : List Chord) : List Chord := (C.map Prod.swap).reverse

section
variable {C D E : List Chord} {c x : Chord} {p : Nat}

@[simp] theorem hits_nil : hits [] x = 0 := rfl
@[simp] theorem hits_cons : hits (c :: C) x = alternate c x + hits C x := total_cons
@[simp] theorem hits_append : hits (C ++ D) x = hits C x + hits D x := total_append
@[simp] theorem hits_backwards : hits (backwards C) x = hits C x := by simp [hits, backwards]
@[simp] theorem uses_nil : uses [] p = 0 := rfl
@[simp] theorem uses_cons : uses (c :: C) p = (if c.1 = p then 1 else 0) + (if c.2 = p then 1 else 0) + uses C p := total_cons
@[simp] theorem uses_append : uses (C ++ D) p = uses C p + uses D p := total_append
@[simp] theorem uses_backwards : uses (backwards C) p = uses C p := by simp [uses, backwards, Nat.add_comm]

theorem uses_pos (h : c ∈ C) : 0 < uses C c.1 ∧ 0 < uses C c.2 := by
  obtain ⟨s, t, rfl⟩ := List.append_of_mem h
  simp; omega

/-- The two chords have no end in common. -/
def Separate (c d : Chord) : Prop := c.1 ≠ d.1 ∧ c.1 ≠ d.2 ∧ c.2 ≠ d.1 ∧ c.2 ≠ d.2

theorem separate_of_uses (h : ∀ p, uses C p + uses D p ≤ 1) (hc : c ∈ C) (hx : x ∈ D) : Separate c x := by
  have := uses_pos hc; have := uses_pos hx; have := h c.1; have := h c.2
  grind [Separate]

theorem crossings_comm (C D : List Chord) : crossings C D = crossings D C := by
  unfold crossings hits
  rw [total_swap]
  exact total_congr fun c _ => total_congr fun d _ => alternate_comm ..

@[simp] theorem crossings_nil_right : crossings C [] = 0 := rfl
@[simp] theorem crossings_nil_left : crossings [] C = 0 := crossings_comm ..
@[simp] theorem crossings_append_right : crossings C (D ++ E) = crossings C D + crossings C E := total_append
@[simp] theorem crossings_append_left : crossings (C ++ D) E = crossings C E + crossings D E := by simp [crossings_comm _ E]
@[simp] theorem crossings_cons_right : crossings C (c :: D) = hits C c + crossings C D := total_cons
@[simp] theorem crossings_cons_left : crossings (c :: C) D = hits D c + crossings C D := by simp [crossings_comm _ D]
@[simp] theorem crossings_backwards_left : crossings (backwards C) D = crossings C D := total_congr fun _ _ => hits_backwards
@[simp] theorem crossings_backwards_right : crossings C (backwards D) = crossings C D := by simp [crossings_comm C]

theorem crossings_self_even (C : List Chord) : crossings C C % 2 = 0 := by induction C <;> simp; omega

theorem crossings_eq_zero : crossings C D = 0 ↔ ∀ c ∈ C, ∀ d ∈ D, alternate c d = 0 := by
  simp only [crossings, hits, total_eq_zero]; grind

theorem exists_alternate (h : crossings C D ≠ 0) : ∃ c ∈ C, ∃ d ∈ D, alternate c d ≠ 0 := by
  rw [Ne, crossings_eq_zero] at h; grind

theorem crossings_le {C' D' : List Chord} (hC : ∀ x, hits C' x ≤ hits C x) (hD : ∀ x, hits D' x ≤ hits D x) :
    crossings C' D' ≤ crossings C D := by
  refine Nat.le_trans (total_le fun x _ => hC x) ?_
  rw [← crossings, crossings_comm, crossings_comm C]
  exact total_le fun x _ => hD x

end

end Uncross.Redrawing
