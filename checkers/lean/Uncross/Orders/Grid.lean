import Uncross.Redrawing.Law

/-!
# The points of a plane graph

Each site is a square grid, with port `p` at the point `(p, p)`. A turn between the ports `a < b` runs up from `(a, a)` to `(a, b)`,
and across to `(b, b)`. So turns that cross have a common point. A site that is not free is a single point.

For two chains of steps, `meet` counts the common points modulo 2, by a formula in their ends and in the segments that they follow.
-/

namespace Uncross.Orders
open Redrawing

@[ext] structure Point where
  site : Nat
  x : Nat
  y : Nat
  deriving Inhabited

/-- 1 if `p` comes first in the lexicographic order. -/
def Point.before (p q : Point) : Nat := if p.site < q.site ∨ p.site = q.site ∧ (p.x < q.x ∨ p.x = q.x ∧ p.y < q.y) then 1 else 0

theorem Point.before_add {p q : Point} (h : p ≠ q) : p.before q + q.before p = 1 := by
  rw [Ne, Point.ext_iff] at h; unfold before; grind

/-- `q` is one unit above `p` or to its right, and neither is below the diagonal. -/
def Point.Next (p q : Point) : Prop :=
  p.site = q.site ∧ p.x ≤ p.y ∧ q.x ≤ q.y ∧ (q.x = p.x + 1 ∧ q.y = p.y ∨ q.x = p.x ∧ q.y = p.y + 1)

/-- A move from one point to another: by one unit, or along the one segment that it lists. -/
structure Step where
  src : Point
  dst : Point
  links : List Chord
  deriving Inhabited

/-- A plane graph, and the sites in which curves may turn. -/
structure Grid where
  plane : Plane
  free : Nat → Prop

open Classical in
noncomputable def Grid.port (g : Grid) (p : Nat) : Point :=
  if g.free (g.plane.site p) then ⟨g.plane.site p, p, p⟩ else ⟨g.plane.site p, 0, 0⟩

noncomputable def Grid.follow (g : Grid) (c : Chord) : Step := ⟨g.port c.1, g.port c.2, [c]⟩

inductive Grid.Allows (g : Grid) : Step → Prop
  | unit {p q : Point} : p.Next q ∨ q.Next p → g.Allows ⟨p, q, []⟩
  | link {c : Chord} : g.plane.link c.1 c.2 → g.Allows (g.follow c)

/-- 1 if the step is a unit that passes above `q`, just to its left. -/
def Step.over (s : Step) (q : Point) : Nat :=
  if s.links = [] ∧ s.src.site = q.site ∧ s.src.x ≠ s.dst.x ∧ q.x = max s.src.x s.dst.x ∧ q.y < s.src.y then 1 else 0

def Step.meet (s t : Step) : Nat :=
  crossings s.links t.links + (s.src.before t.src + s.dst.before t.src + (s.src.before t.dst + s.dst.before t.dst)) +
    (s.over t.src + s.over t.dst) + (t.over s.src + t.over s.dst)

variable {g : Grid}

@[simp] theorem Grid.port_site (p : Nat) : (g.port p).site = g.plane.site p := by unfold port; split <;> rfl

theorem Grid.port_before {p q : Nat} (h : g.port p ≠ g.port q) : (g.port p).before (g.port q) = (p < q : Bool).toNat := by
  have := @g.plane.site_mono p q; have := @g.plane.site_mono q p
  simp only [port, Point.before, Bool.toNat, cond_eq_ite, decide_eq_true_eq] at *
  grind

/-- A unit passes a point in the order if it passes over it, or under it. -/
private theorem unit_before {p q r : Point} (h : p.Next q ∨ q.Next p) (one : p ≠ r) (two : q ≠ r) :
    (p.before r + q.before r + Step.over ⟨p, q, []⟩ r) % 2 =
      if p.site = r.site ∧ p.x ≠ q.x ∧ r.x = min p.x q.x ∧ p.y < r.y then 1 else 0 := by
  obtain ⟨s, x, y⟩ := p; obtain ⟨s', x', y'⟩ := q; obtain ⟨t, i, j⟩ := r
  simp only [Ne, Point.mk.injEq, Point.Next, Point.before, Step.over, true_and] at *
  grind (splits := 60)

private theorem unit_port {p q : Point} (h : p.Next q ∨ q.Next p) {a : Nat} (one : p ≠ g.port a) (two : q ≠ g.port a) :
    (p.before (g.port a) + q.before (g.port a) + Step.over ⟨p, q, []⟩ (g.port a)) % 2 = 0 := by
  have : (g.port a).x = (g.port a).y := by unfold Grid.port; split <;> rfl
  rw [unit_before h one two, if_neg (by unfold Point.Next at h; omega)]

private theorem unit_unit {p q r s : Point} (h : p.Next q ∨ q.Next p) (k : r.Next s ∨ s.Next r)
    (apart : p ≠ r ∧ q ≠ r ∧ p ≠ s ∧ q ≠ s) : Step.meet ⟨p, q, []⟩ ⟨r, s, []⟩ % 2 = 0 := by
  have one := unit_before h apart.1 apart.2.1
  have two := unit_before h apart.2.2.1 apart.2.2.2
  suffices ((if p.site = r.site ∧ p.x ≠ q.x ∧ r.x = min p.x q.x ∧ p.y < r.y then 1 else 0) +
      (if p.site = s.site ∧ p.x ≠ q.x ∧ s.x = min p.x q.x ∧ p.y < s.y then 1 else 0) +
      Step.over ⟨r, s, []⟩ p + Step.over ⟨r, s, []⟩ q) % 2 = 0 by simp only [Step.meet, crossings_nil_left]; omega
  clear one two
  cases p; cases q; cases r; cases s
  simp only [Ne, Point.mk.injEq, Point.Next, Step.over, true_and] at *
  grind (splits := 80)

/-- Steps without a common point do not meet. -/
theorem Grid.Allows.meet_even {s t : Step} (hs : g.Allows s) (ht : g.Allows t)
    (apart : s.src ≠ t.src ∧ s.dst ≠ t.src ∧ s.src ≠ t.dst ∧ s.dst ≠ t.dst) : s.meet t % 2 = 0 := by
  have flat (p q r : Point) (c : Chord) : Step.over ⟨p, q, [c]⟩ r = 0 := by simp [Step.over]
  cases hs with
  | unit h =>
    cases ht with
    | unit k => exact unit_unit h k apart
    | link =>
      have := unit_port h apart.1 apart.2.1; have := unit_port h apart.2.2.1 apart.2.2.2
      simp only [Step.meet, follow, flat, crossings_nil_left]; omega
  | @link c =>
    obtain ⟨h1, h2, h3, h4⟩ := apart
    cases ht with
    | unit k =>
      have := unit_port k h1.symm h3.symm; have := unit_port k h2.symm h4.symm
      have := Point.before_add h1; have := Point.before_add h2; have := Point.before_add h3; have := Point.before_add h4
      simp only [Step.meet, follow, flat, crossings_nil_right] at *; omega
    | @link d =>
      have := alternate_mod_two (c := c) (d := d)
        ⟨mt (congrArg g.port) h1, mt (congrArg g.port) h3, mt (congrArg g.port) h2, mt (congrArg g.port) h4⟩
      simp only [Step.meet, follow, flat, port_before h1, port_before h2, port_before h3, port_before h4, crossings_cons_right,
        crossings_nil_right, hits_cons, hits_nil]
      omega

end Uncross.Orders
