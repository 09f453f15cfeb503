import Uncross.Redrawing.Curve

/-! Removing crossings from one or two curves, by joining the ends of two crossing turns in another way. -/

namespace Uncross.Redrawing
open Plane

variable {P : Plane} {free : Nat → Prop} {a b : Curve} {s t s' t' : Nat} {c d : Chord}

/-- Follows one curve up to a crossing, and the other from there. -/
theorem Plane.Runs.splice {p q p' q' : Nat} {A A' B B' : List Chord} (ha : P.Runs free ⟨p, A ++ c :: A', q⟩ s t)
    (hb : P.Runs free ⟨p', B ++ d :: B', q'⟩ s' t') (h : alternate c d ≠ 0) : P.Runs free ⟨p, A ++ (c.1, d.2) :: B', q'⟩ s t' := by
  obtain ⟨before, hc, -⟩ := leads_append.1 ha.leads
  obtain ⟨-, hd, after⟩ := leads_append.1 hb.leads
  exact ⟨leads_append.2 ⟨before, ⟨(same_site hc.1 hd.1 h).trans hd.1, hc.2⟩, after⟩, ha.first, hb.last⟩

theorem split_at_loop {C : List Chord} (h : crossings C C ≠ 0) : ∃ A c M d Z, C = A ++ c :: (M ++ d :: Z) ∧ alternate c d ≠ 0 := by
  obtain ⟨c, hc, d, hd, cross⟩ := exists_alternate h
  obtain ⟨A, Z, rfl⟩ := List.append_of_mem hc
  rcases List.mem_append.1 hd with hd | hd
  · obtain ⟨A, M, rfl⟩ := List.append_of_mem hd
    exact ⟨A, d, M, c, Z, by simp, alternate_comm c d ▸ cross⟩
  · obtain ⟨M, Z, rfl⟩ := List.append_of_mem (show d ∈ Z by grind [alternate_self])
    exact ⟨A, c, M, d, Z, rfl, cross⟩

/-- Cutting out its loops leaves a curve that does not cross itself, and crosses nothing more often. -/
theorem Plane.Runs.cut_loops (h : P.Runs free a s t) : ∃ b, P.Runs free b s t ∧ crossings b.turns b.turns = 0 ∧
    (∀ x, hits b.turns x ≤ hits a.turns x) ∧ ∀ p, b.passes p ≤ a.passes p := by
  induction n : a.turns.length using Nat.strongRecOn generalizing a with | _ _ ih
  by_cases simple : crossings a.turns a.turns = 0
  · exact ⟨a, h, simple, by simp, by simp⟩
  obtain ⟨p, C, q⟩ := a
  obtain ⟨A, c, M, d, Z, rfl, cross⟩ := split_at_loop (C := C) simple
  have shorter := h.splice (B := A ++ c :: M) (B' := Z) (by simpa using h) cross
  obtain ⟨b, runs, simple, fewer, less⟩ := ih _ (by simp [← n]; omega) shorter rfl
  refine ⟨b, runs, simple, fun x => Nat.le_trans (fewer x) ?_, fun p => Nat.le_trans (less p) ?_⟩
  · have := alternate_rejoin cross x
    simp; omega
  · simp [Curve.passes]; omega

/-- Together `a'` and `b'` pass no port and cross no chord more often than `a` and `b`, and they cross `c` less often. -/
structure Eases (a' b' a b : Curve) (c : Chord) : Prop where
  passes : ∀ p, a'.passes p + b'.passes p ≤ a.passes p + b.passes p
  le : ∀ x, hits a'.turns x + hits b'.turns x ≤ hits a.turns x + hits b.turns x
  lt : hits a'.turns c + hits b'.turns c < hits a.turns c + hits b.turns c

theorem Eases.trans {a' b' a'' b'' : Curve} (h : Eases a' b' a b c) (h' : Eases a'' b'' a' b' d) : Eases a'' b'' a b c :=
  ⟨fun p => Nat.le_trans (h'.passes p) (h.passes p), fun x => Nat.le_trans (h'.le x) (h.le x), Nat.lt_of_le_of_lt (h'.le c) h.lt⟩

theorem eases_splice {p q p' q' : Nat} {A A' B B' : List Chord} (h : alternate c d ≠ 0) :
    Eases ⟨p, A ++ (c.1, d.2) :: B', q'⟩ ⟨p', B ++ (d.1, c.2) :: A', q⟩ ⟨p, A ++ c :: A', q⟩ ⟨p', B ++ d :: B', q'⟩ c where
  passes p := by simp [Curve.passes]; omega
  le x := by have := alternate_rejoin h x; simp; omega
  lt := by
    have : alternate (c.1, d.2) c = 0 ∧ alternate (d.1, c.2) c = 0 := by grind [alternate]
    have := alternate_comm c d
    simp; omega

/-- Two curves that cross can exchange their last parts. -/
theorem exchange (ha : P.Runs free a s t) (hb : P.Runs free b s' t') (hc : c ∈ a.turns) (hd : d ∈ b.turns) (h : alternate c d ≠ 0) :
    ∃ a' b', P.Runs free a' s t' ∧ P.Runs free b' s' t ∧ Eases a' b' a b c := by
  obtain ⟨p, A, q⟩ := a
  obtain ⟨p', B, q'⟩ := b
  obtain ⟨A, A', rfl⟩ := List.append_of_mem (l := A) hc
  obtain ⟨B, B', rfl⟩ := List.append_of_mem (l := B) hd
  exact ⟨_, _, ha.splice hb h, hb.splice ha (alternate_comm c d ▸ h), eases_splice h⟩

theorem hits_flip (C : List Chord) (p q : Nat) : hits C (p, q) = hits C (q, p) :=
  total_congr fun c _ => by rw [alternate_comm, alternate_flip, alternate_comm]

theorem Eases.unreverse {a' b' : Curve} (h : Eases a' b' a b.reverse c) : Eases a' b' a b c :=
  ⟨by simpa using h.passes, by simpa [Curve.reverse] using h.le, by simpa [Curve.reverse] using h.lt⟩

theorem Eases.reverse {a' b' : Curve} (h : Eases a' b' a b c) : Eases a' b'.reverse a b c :=
  ⟨by simpa using h.passes, by simpa [Curve.reverse] using h.le, by simpa [Curve.reverse] using h.lt⟩

theorem Eases.swap {a' b' : Curve} (h : Eases a' b' a b c) : Eases b' a' a b c :=
  ⟨fun p => by have := h.passes p; omega, fun x => by have := h.le x; omega, by have := h.lt; omega⟩

/-- The two curves can be redrawn between their own ends, with fewer crossings. -/
def Reducible (P : Plane) (free : Nat → Prop) (a b : Curve) (s t s' t' : Nat) : Prop :=
  ∃ a' b', ∃ c ∈ a.turns, P.Runs free a' s t ∧ P.Runs free b' s' t' ∧ Eases a' b' a b c

theorem Reducible.unreverse (h : Reducible P free a b.reverse s t t' s') : Reducible P free a b s t s' t' :=
  let ⟨a', b', c, hc, ha, hb, eases⟩ := h
  ⟨a', b'.reverse, c, hc, ha, hb.reverse, eases.unreverse.reverse⟩

/-- Curves with a common end need not cross. -/
theorem reducible_of_common_end (ha : P.Runs free a s t) (hb : P.Runs free b s' t') (h : crossings a.turns b.turns ≠ 0)
    (common : s = s' ∨ s = t' ∨ t = s' ∨ t = t') : Reducible P free a b s t s' t' := by
  have main {b s' t'} (hb : P.Runs free b s' t') (h : crossings a.turns b.turns ≠ 0) (common : s = s' ∨ t = t') :
      Reducible P free a b s t s' t' := by
    obtain ⟨c, hc, d, hd, cross⟩ := exists_alternate h
    obtain ⟨a', b', ha', hb', eases⟩ := exchange ha hb hc hd cross
    rcases common with rfl | rfl
    · exact ⟨b', a', c, hc, hb', ha', eases.swap⟩
    · exact ⟨a', b', c, hc, ha', hb', eases⟩
  by_cases same : s = s' ∨ t = t'
  · exact main hb h same
  · exact (main hb.reverse (by simpa [Curve.reverse] using h) (by omega)).unreverse

theorem hits_triangle {C : List Chord} (c : Chord) {r : Nat} (h : uses C r = 0) : hits C c ≤ hits C (c.1, r) + hits C (r, c.2) := by
  unfold hits
  rw [← total_add]
  refine total_le fun x hx => ?_
  have := uses_pos hx
  simp only [alternate_comm x]
  exact alternate_triangle c.1 c.2 r (by grind) (by grind)

/-- Curves need not cross twice. Of the two ways to remove one crossing, one leaves curves that still cross, and so can exchange again. -/
theorem reducible_of_twice (ha : P.Runs free a s t) (hb : P.Runs free b s' t') (h : 2 ≤ crossings a.turns b.turns)
    (once : ∀ p, a.passes p ≤ 1) (once' : ∀ p, b.passes p ≤ 1) : Reducible P free a b s t s' t' := by
  have main {p q p' q' s' t' A A' B B' c d} (ha : P.Runs free ⟨p, A ++ c :: A', q⟩ s t) (hb : P.Runs free ⟨p', B ++ d :: B', q'⟩ s' t')
      (cross : alternate c d ≠ 0) (again : crossings (A ++ (c.1, d.2) :: B') (B ++ (d.1, c.2) :: A') ≠ 0) :
      Reducible P free ⟨p, A ++ c :: A', q⟩ ⟨p', B ++ d :: B', q'⟩ s t s' t' := by
    obtain ⟨x, hx, y, hy, again⟩ := exists_alternate again
    obtain ⟨a', b', ha', hb', eases⟩ := exchange (ha.splice hb cross) (hb.splice ha (alternate_comm c d ▸ cross)) hx hy again
    exact ⟨a', b', c, by simp, ha', hb', (eases_splice cross).trans eases⟩
  obtain ⟨c, hc, d, hd, cross⟩ := exists_alternate (C := a.turns) (D := b.turns) (by omega)
  obtain ⟨p, A, q⟩ := a
  obtain ⟨p', B, q'⟩ := b
  obtain ⟨A, A', rfl⟩ := List.append_of_mem (l := A) hc
  obtain ⟨B, B', rfl⟩ := List.append_of_mem (l := B) hd
  by_cases again : crossings (A ++ (c.1, d.2) :: B') (B ++ (d.1, c.2) :: A') = 0
  case neg => exact main ha hb cross again
  have back : Curve.reverse ⟨p', B ++ d :: B', q'⟩ = ⟨q', backwards B' ++ d.swap :: backwards B, p'⟩ := by simp [Curve.reverse, backwards]
  refine Reducible.unreverse (back ▸ main ha (back ▸ hb.reverse) (by rwa [alternate_comm, alternate_swap, alternate_comm]) ?_)
  have := hits_triangle (C := A) d (r := c.2) (by have := once c.2; simp [Curve.passes] at this; omega)
  have := hits_triangle (C := A') d (r := c.1) (by have := once c.1; simp [Curve.passes] at this; omega)
  have := hits_triangle (C := B) c (r := d.2) (by have := once' d.2; simp [Curve.passes] at this; omega)
  have := hits_triangle (C := B') c (r := d.1) (by have := once' d.1; simp [Curve.passes] at this; omega)
  have := alternate_le_one c d
  have := hits_flip A c.2 d.2; have := hits_flip A' c.1 d.1
  have := crossings_comm A' B; have := crossings_comm A' B'
  simp at h again ⊢
  omega

end Uncross.Redrawing
