import Uncross.Statement
import Uncross.Redrawing.Curve

/-! Sketches: drawings that need not be good. Edges may cross themselves and their neighbours, and each other many times. -/

namespace Uncross.Redrawing

/-- A curve for each edge. `home` is the site of a dart's tail, and no curve turns in such a site. -/
structure Sketch (G : Graph) where
  plane : Plane
  home : Nat → Nat
  curve : Nat → Curve
  same_home : ∀ a < 2 * G.m, ∀ b < 2 * G.m, (home a = home b ↔ G.tail a = G.tail b)
  runs : ∀ e < G.m, plane.Runs (fun s => ∀ d < 2 * G.m, s ≠ home d) (curve e) (home (2 * e)) (home (2 * e + 1))
  apart : Apart (· < G.m) curve

namespace Sketch
variable {G : Graph} (S : Sketch G)

/-- How often two edges cross. -/
def count (e f : Nat) : Nat := crossings (S.curve e).turns (S.curve f).turns

theorem count_comm (e f : Nat) : S.count e f = S.count f e := crossings_comm ..

/-- Different edges cross at most once, and only where `cross` says so. -/
def Within (cross : Nat → Nat → Bool) : Prop := ∀ e < G.m, ∀ f < G.m, e ≠ f → S.count e f ≤ (cross e f).toNat

/-- The curve of an edge in the direction of a dart. -/
def dart (d : Nat) : Curve := if d % 2 = 0 then S.curve (d / 2) else (S.curve (d / 2)).reverse

theorem dart_runs {d : Nat} (h : d < 2 * G.m) :
    S.plane.Runs (fun s => ∀ d < 2 * G.m, s ≠ S.home d) (S.dart d) (S.home d) (S.home (twin d)) := by
  have runs := S.runs (d / 2) (by omega)
  unfold dart twin
  split
  · rwa [show 2 * (d / 2) + 1 = d + 1 - 2 * (d % 2) by omega, show 2 * (d / 2) = d by omega] at runs
  · rw [show 2 * (d / 2) + 1 = d by omega, show 2 * (d / 2) = d + 1 - 2 * (d % 2) by omega] at runs
    exact runs.reverse

@[simp] theorem dart_passes (d p : Nat) : (S.dart d).passes p = (S.curve (d / 2)).passes p := by unfold dart; split <;> simp

@[simp] theorem dart_crossings (a b : Nat) : crossings (S.dart a).turns (S.dart b).turns = S.count (a / 2) (b / 2) := by
  unfold dart count; split <;> split <;> simp [Curve.reverse]

end Sketch

end Uncross.Redrawing
