import Uncross.Orders.Chain

/-! The steps and points of a curve. -/

namespace Uncross.Orders
open Redrawing

/-- The number of steps of a turn. -/
def width (c : Chord) : Nat := 2 * (c.2 - c.1 + (c.1 - c.2))

namespace Grid
variable (g : Grid)

/-- The point of a turn after `k` steps. -/
def bend (c : Chord) (k : Nat) : Point :=
  if c.1 ≤ c.2 then ⟨g.plane.site c.1, c.1 + (k - (c.2 - c.1)), min (c.1 + k) c.2⟩
  else ⟨g.plane.site c.1, max (c.1 - k) c.2, c.1 - (k - (c.1 - c.2))⟩

/-- The point lies on the turn. -/
def OnTurn (c : Chord) (p : Point) : Prop :=
  p.site = g.plane.site c.1 ∧ min c.1 c.2 ≤ p.x ∧ p.x ≤ p.y ∧ p.y ≤ max c.1 c.2 ∧ (p.x = min c.1 c.2 ∨ p.y = max c.1 c.2)

/-- The points of some turns, in order. -/
def inner (C : List Chord) : List Point := C.flatMap fun c => (List.range (width c + 1)).map (g.bend c)

/-- The steps from port `p` through the turns to port `q`. -/
noncomputable def steps (p : Nat) : List Chord → Nat → List Step
  | [], q => [g.follow (p, q)]
  | c :: C, q => g.follow (p, c.1) :: ((List.range (width c)).map fun k => ⟨g.bend c k, g.bend c (k + 1), []⟩) ++ steps c.2 C q

variable {g} {C : List Chord} {c d : Chord} {p q : Nat} {x y : Point}

theorem onTurn_bend {k : Nat} (h : k < width c + 1) : g.OnTurn c (g.bend c k) := by
  unfold width at h; unfold OnTurn bend; split <;> grind

theorem onTurn_of_inner (h : x ∈ g.inner C) : ∃ c ∈ C, g.OnTurn c x := by
  simp only [inner, List.mem_flatMap, List.mem_map, List.mem_range] at h
  obtain ⟨c, mem, k, lt, rfl⟩ := h
  exact ⟨c, mem, onTurn_bend lt⟩

/-- Separate turns have a common point only if they cross, and then just one. -/
theorem OnTurn.common (hc : g.OnTurn c x) (hd : g.OnTurn d x) (h : Separate c d) :
    alternate c d ≠ 0 ∧ x = ⟨g.plane.site c.1, max (min c.1 c.2) (min d.1 d.2), min (max c.1 c.2) (max d.1 d.2)⟩ := by
  unfold OnTurn Separate at *
  refine ⟨by rw [alternate, if_pos (by grind (splits := 40))]; decide, Point.ext hc.1 ?_ ?_⟩ <;> grind

theorem inner_nodup (once : ∀ p, uses C p ≤ 1) (simple : crossings C C = 0) : (g.inner C).Nodup := by
  induction C with
  | nil => exact .nil
  | cons c C ih =>
    have rest : ∀ p, uses [c] p + uses C p ≤ 1 := by simpa using once
    rw [crossings_eq_zero] at simple ih
    rw [inner, List.flatMap_cons]
    refine List.nodup_append.2 ⟨?_, ih (fun p => by have := rest p; omega) (by grind), ?_⟩
    · refine List.pairwise_map.2 (List.nodup_range.imp_of_mem fun hk hl ne => ?_)
      simp only [List.mem_range, width] at hk hl
      unfold bend; split <;> simp only [Ne, Point.mk.injEq] <;> omega
    · rintro x mem _ later rfl
      obtain ⟨k, lt, rfl⟩ := List.mem_map.1 mem
      obtain ⟨d, hd, on⟩ := onTurn_of_inner later
      exact ((onTurn_bend (List.mem_range.1 lt)).common on (separate_of_uses rest (by simp) hd)).1 (simple c (by simp) d (by simp [hd]))

theorem links_steps : links (g.steps p C q) = segments p C q := by
  induction C generalizing p with
  | nil => rfl
  | cons c C ih => rw [steps, links_append, ih]; simp [links, follow, segments, List.flatMap_map]

theorem steps_allowed (h : g.plane.Leads g.free p C q) : ∀ s ∈ g.steps p C q, g.Allows s := by
  induction C generalizing p with
  | nil => exact List.forall_mem_singleton.2 (.link h)
  | cons c C ih =>
    refine List.forall_mem_append.2 ⟨List.forall_mem_cons.2 ⟨.link h.1, List.forall_mem_map.2 fun k lt => .unit ?_⟩, ih h.2.2⟩
    rw [List.mem_range, width] at lt
    unfold bend Point.Next; split <;> simp only [true_and] <;> omega

/-- Each step starts where the last one ended. -/
theorem steps_ends (h : g.plane.Leads g.free p C q) :
    (g.steps p C q).map (·.src) = g.port p :: g.inner C ∧ (g.steps p C q).map (·.dst) = g.inner C ++ [g.port q] := by
  induction C generalizing p with
  | nil => exact ⟨rfl, rfl⟩
  | cons c C ih =>
    obtain ⟨-, ⟨site, free⟩, rest⟩ := h
    have first : g.port c.1 = g.bend c 0 := by rw [port, if_pos free, bend]; split <;> simp only [Point.mk.injEq, true_and] <;> omega
    have last : g.port c.2 = g.bend c (width c) := by
      rw [port, if_pos (site ▸ free), bend, width]; split <;> simp only [Point.mk.injEq] <;> omega
    simp only [steps, List.map_append, ih rest, inner, List.flatMap_cons, List.map_cons, follow, List.map_map, first, last]
    exact ⟨by simp [List.range_succ, Function.comp_def], by simp [List.range_succ_eq_map, Function.comp_def]⟩

end Grid

end Uncross.Orders
