import Uncross.Redrawing.Along.Routes
import Uncross.Redrawing.Lanes

/-! Networks: the drawn edges that routes may use, and the lanes along them. -/

namespace Uncross.Redrawing

/-- As a sketch, but of the edges that obey `used`. A dart leaves the vertex `base` by the port `pos`. -/
structure Network (base : Nat → Nat) (used : Nat → Prop) (pos : Nat → Nat) where
  plane : Plane
  turns : Nat → List Chord
  same_site : ∀ a b, used (a / 2) → used (b / 2) → (plane.site (pos a) = plane.site (pos b) ↔ base a = base b)
  leads : ∀ g, used g → plane.Leads (fun s => ∀ d, used (d / 2) → s ≠ plane.site (pos d)) (pos (2 * g)) (turns g) (pos (2 * g + 1))
  apart : Apart used fun g => ⟨pos (2 * g), turns g, pos (2 * g + 1)⟩

/-- On each edge, the `n` routes have different ones of `n` lanes. -/
structure Seating (n : Nat) where
  lane : Nat → Nat → Nat
  lt : ∀ i < n, ∀ g, lane i g < n
  inj : ∀ i < n, ∀ j < n, ∀ g, lane i g = lane j g → i = j

/-- The port of route `i` at dart `d`. -/
def Seating.port {n : Nat} (L : Seating n) (pos : Nat → Nat) (i d : Nat) : Nat :=
  n * pos d + if d % 2 = 0 then L.lane i (d / 2) else n - 1 - L.lane i (d / 2)

theorem Seating.port_div {n i : Nat} (L : Seating n) (pos : Nat → Nat) (hi : i < n) (d : Nat) : L.port pos i d / n = pos d :=
  lane_div (by have := L.lt i hi (d / 2); split <;> omega) _

/-- Both darts leave one vertex. -/
structure Corner (base : Nat → Nat) (used : Nat → Prop) (c : Chord) : Prop where
  left : used (c.1 / 2)
  right : used (c.2 / 2)
  same : base c.1 = base c.2

namespace Network
variable {base pos : Nat → Nat} {used : Nat → Prop} (W : Network base used pos) {n i j a b : Nat} (L : Seating n)

theorem pos_inj (W : Network base used pos) (ha : used (a / 2)) (hb : used (b / 2)) (h : pos a = pos b) : a = b := by
  have self := W.apart.self _ ha (pos a)
  have other := (W.apart.other _ _ ha hb · (pos a))
  simp only [Curve.passes, uses_cons] at self other
  rcases (by omega : 2 * (a / 2) = a ∨ 2 * (a / 2) + 1 = a) with x | x <;>
    rcases (by omega : 2 * (b / 2) = b ∨ 2 * (b / 2) + 1 = b) with y | y <;> grind

theorem site_port (hi : i < n) (d : Nat) : (W.plane.widen n).site (L.port pos i d) = W.plane.site (pos d) :=
  congrArg W.plane.site (L.port_div pos hi d)

/-- The lane of route `i` on edge `g`. -/
def track (i g : Nat) : Curve := Curve.lane ⟨pos (2 * g), W.turns g, pos (2 * g + 1)⟩ n (L.lane i g)

/-- The turns of that lane, in the direction of a dart. -/
def course (i d : Nat) : List Chord := if d % 2 = 0 then (W.track L i (d / 2)).turns else backwards (W.track L i (d / 2)).turns

theorem course_eq (i d : Nat) : ⟨L.port pos i d, W.course L i d, L.port pos i (twin d)⟩ =
    if d % 2 = 0 then W.track L i (d / 2) else (W.track L i (d / 2)).reverse := by
  have half : twin d / 2 = d / 2 := by unfold twin; omega
  rcases (by unfold twin; omega : d % 2 = 0 ∧ twin d % 2 = 1 ∧ 2 * (d / 2) = d ∧ d + 1 = twin d ∨
    d % 2 = 1 ∧ twin d % 2 = 0 ∧ 2 * (d / 2) = twin d ∧ twin d + 1 = d) with h | h <;>
    simp [course, track, Curve.lane, Curve.reverse, Seating.port, half, h]

theorem course_leads (hi : i < n) (ha : used (a / 2)) : (W.plane.widen n).Leads (fun s => ∀ d, used (d / 2) → s ≠ W.plane.site (pos d))
    (L.port pos i a) (W.course L i a) (L.port pos i (twin a)) := by
  have runs : Plane.Runs _ _ (W.track L i (a / 2)) _ _ := Plane.Runs.lane (a := ⟨_, _, _⟩) ⟨W.leads _ ha, rfl, rfl⟩ (L.lt i hi (a / 2))
  have same := W.course_eq L i a
  split at same
  · exact (same ▸ runs : Plane.Runs _ _ ⟨_, _, _⟩ _ _).leads
  · exact (same ▸ runs.reverse : Plane.Runs _ _ ⟨_, _, _⟩ _ _).leads

theorem course_passes (i d p : Nat) :
    Curve.passes ⟨L.port pos i d, W.course L i d, L.port pos i (twin d)⟩ p = (W.track L i (d / 2)).passes p := by
  rw [course_eq]; split <;> simp

theorem course_crossings (hi : i < n) (hj : j < n) (ha : used (a / 2)) (hb : used (b / 2)) :
    crossings (W.course L i a) (W.course L j b) = crossings (W.turns (a / 2)) (W.turns (b / 2)) := by
  refine Eq.trans ?_ (W.apart.crossings_lanes ha hb (L.lt i hi (a / 2)) (L.lt j hj (b / 2)))
  unfold course; split <;> split <;> simp [track]

theorem corner_site {c : Chord} (hi : i < n) (h : Corner base used c) :
    (W.plane.widen n).site (L.port pos i c.1) = (W.plane.widen n).site (L.port pos i c.2) := by
  rw [W.site_port L hi, W.site_port L hi]; exact (W.same_site _ _ h.left h.right).2 h.same

/-- A turn at a vertex crosses no lane. -/
theorem hits_course {c : Chord} (hi : i < n) (hj : j < n) (ha : used (a / 2)) (h : Corner base used c) :
    hits (W.course L i a) (c.map (L.port pos j) (L.port pos j)) = 0 :=
  total_eq_zero.2 fun _ hx => Classical.byContradiction fun cross =>
    have turn := (W.course_leads L hi ha).turn hx
    turn.2 _ h.left ((Plane.same_site turn.1 (W.corner_site L hj h) cross).trans (W.site_port L hj _))

/-- Turns at different vertices do not cross. -/
theorem same_base (W : Network base used pos) {c d : Chord} (hi : i < n) (hj : j < n) (hc : Corner base used c) (hd : Corner base used d)
    (cross : alternate (c.map (L.port pos i) (L.port pos i)) (d.map (L.port pos j) (L.port pos j)) ≠ 0) : base d.2 = base c.2 := by
  have near := Plane.same_site (W.corner_site L hi hc) (W.corner_site L hj hd) cross
  simp only [Prod.map_fst, W.site_port L hi, W.site_port L hj, W.same_site _ _ hc.left hd.left] at near
  rw [← hc.same, ← hd.same, near]

end Network

/-- The routes keep to the used edges. -/
def Keep (used : Nat → Prop) (n : Nat) (R : Nat → Route) : Prop := ∀ i < n, ∀ k ≤ (R i).len, used ((R i).edge k)

theorem Routes.corner {base : Nat → Nat} {used : Nat → Prop} {n i k : Nat} {R : Nat → Route} (V : Routes base n R) (keep : Keep used n R)
    (hi : i < n) (hk : k < (R i).len) : Corner base used ((R i).bend k) :=
  ⟨((R i).bend_edges k).1 ▸ keep i hi k (by omega), keep i hi (k + 1) hk, V.joined i hi k hk⟩

end Uncross.Redrawing
