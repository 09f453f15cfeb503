import Uncross.Orders.Trail

/-! The steps and points of the edges of a sketch, and which points two edges share. -/

namespace Uncross.Redrawing.Sketch
open Orders

variable {G : Graph} (S : Sketch G) {e f h k : Nat} {x y : Point}

def grid : Grid := ⟨S.plane, fun s => ∀ d < 2 * G.m, s ≠ S.home d⟩

noncomputable def steps (e : Nat) : List Step := S.grid.steps (S.curve e).first (S.curve e).turns (S.curve e).last

/-- The points of an edge, without its ends. -/
def inner (e : Nat) : List Point := S.grid.inner (S.curve e).turns

/-- The point of a dart's tail. -/
def origin (d : Nat) : Point := ⟨S.home d, 0, 0⟩

/-- The point of an edge after `k` steps. -/
def point (e k : Nat) : Point := (S.origin (2 * e) :: S.inner e ++ [S.origin (2 * e + 1)])[k]!

theorem grid_port {d : Nat} (lt : d < 2 * G.m) : S.grid.port (S.port d) = S.origin d := by
  have site : S.grid.plane.site (S.port d) = S.home d := (S.dart_runs lt).first
  rw [Grid.port, site, if_neg fun free => free d lt rfl, origin]

theorem steps_ends (he : e < G.m) :
    (S.steps e).map (·.src) = S.origin (2 * e) :: S.inner e ∧ (S.steps e).map (·.dst) = S.inner e ++ [S.origin (2 * e + 1)] := by
  rw [← S.grid_port (by omega), ← S.grid_port (by omega), port_even, port_odd]
  exact Grid.steps_ends (g := S.grid) (S.runs e he).leads

theorem steps_length (he : e < G.m) : (S.steps e).length = (S.inner e).length + 1 := by
  simpa using congrArg List.length (S.steps_ends he).1

theorem steps_allowed (he : e < G.m) : ∀ s ∈ S.steps e, S.grid.Allows s := Grid.steps_allowed (g := S.grid) (S.runs e he).leads

theorem step_ends (he : e < G.m) (lt : k < (S.steps e).length) :
    (S.steps e)[k].src = S.point e k ∧ (S.steps e)[k].dst = S.point e (k + 1) := by
  constructor
  · rw [point, ← (S.steps_ends he).1]; grind
  · rw [point, List.cons_append, ← (S.steps_ends he).2]; grind

theorem point_last (e : Nat) : S.point e ((S.inner e).length + 1) = S.origin (2 * e + 1) := by simp [point]

theorem point_inner (lt : k < (S.inner e).length) : S.point e (k + 1) = (S.inner e)[k] := by unfold point; grind

theorem origin_not_inner {d : Nat} (he : e < G.m) (lt : d < 2 * G.m) : S.origin d ∉ S.inner e := fun mem =>
  have ⟨_, hc, on⟩ := Grid.onTurn_of_inner mem
  ((S.runs e he).leads.turn hc).2 d lt on.1.symm

theorem inner_nodup (he : e < G.m) (simple : S.count e e = 0) : (S.inner e).Nodup :=
  Grid.inner_nodup (fun p => by have := S.apart.self e he p; rw [Curve.passes, uses_cons] at this; omega) simple

private theorem eq_of_total_le {α : Type} {l : List α} {t : α → Nat} {a b : α} (le : total l t ≤ 1) (ha : a ∈ l) (hb : b ∈ l)
    (one : t a ≠ 0) (two : t b ≠ 0) : a = b := by
  obtain ⟨s, r, rfl⟩ := List.append_of_mem ha
  have := le_total (l := s) t (a := b); have := le_total (l := r) t (a := b)
  simp only [total_append, total_cons] at le
  grind

/-- Edges with a common inner point cross. If they cross once, it is the only one. -/
theorem inner_common (he : e < G.m) (hf : f < G.m) (ne : e ≠ f) (xe : x ∈ S.inner e) (xf : x ∈ S.inner f) :
    S.count e f ≠ 0 ∧ (S.count e f ≤ 1 → y ∈ S.inner e → y ∈ S.inner f → x = y) := by
  have separate {c d} (hc : c ∈ (S.curve e).turns) (hd : d ∈ (S.curve f).turns) : Separate c d :=
    separate_of_uses (S.apart.other e f he hf ne) (.tail _ hc) (.tail _ hd)
  have hit {c d} (hc : c ∈ (S.curve e).turns) (h : alternate c d ≠ 0) : hits (S.curve e).turns d ≠ 0 :=
    fun zero => h (total_eq_zero.1 zero c hc)
  obtain ⟨c, hc, onc⟩ := Grid.onTurn_of_inner xe
  obtain ⟨d, hd, ond⟩ := Grid.onTurn_of_inner xf
  have ⟨cross, place⟩ := onc.common ond (separate hc hd)
  refine ⟨fun zero => cross (crossings_eq_zero.1 zero c hc d hd), fun once ye yf => ?_⟩
  obtain ⟨c', hc', onc⟩ := Grid.onTurn_of_inner ye
  obtain ⟨d', hd', ond⟩ := Grid.onTurn_of_inner yf
  have ⟨cross', place'⟩ := onc.common ond (separate hc' hd')
  obtain rfl := eq_of_total_le once hd hd' (hit hc cross) (hit hc' cross')
  obtain rfl := eq_of_total_le (Nat.le_trans (le_total (hits (S.curve e).turns) hd) once) hc hc' cross cross'
  exact place.trans place'.symm

/-- No point lies on three edges, as each of them passes one of its two coordinates. -/
theorem inner_three (he : e < G.m) (hf : f < G.m) (hh : h < G.m) (xe : x ∈ S.inner e) (xf : x ∈ S.inner f) (xh : x ∈ S.inner h) :
    e = f ∨ e = h ∨ f = h := by
  have passes {e} (mem : x ∈ S.inner e) : 0 < (S.curve e).passes x.x + (S.curve e).passes x.y := by
    obtain ⟨c, hc, on⟩ := Grid.onTurn_of_inner mem
    have pos := uses_pos (List.mem_cons_of_mem ((S.curve e).first, (S.curve e).last) hc)
    rcases (by have := on.2.2.2.2; omega : c.1 = x.x ∨ c.2 = x.x ∨ c.1 = x.y ∨ c.2 = x.y) with h | h | h | h <;>
      rw [h] at pos <;> unfold Curve.passes <;> omega
  have two {e f} he hf (ne : e ≠ f) := And.intro (S.apart.other e f he hf ne x.x) (S.apart.other e f he hf ne x.y)
  have := passes xe; have := passes xf; have := passes xh
  have := two he hf; have := two he hh; have := two hf hh
  omega

theorem steps_chain (he : e < G.m) : S.grid.Chain (S.steps e) (S.origin (2 * e)) (S.origin (2 * e + 1)) := by
  refine ⟨S.steps_allowed he, fun k => ?_⟩
  have src := congrArg (total · k) (S.steps_ends he).1
  have dst := congrArg (total · k) (S.steps_ends he).2
  simp only [total_map, total_cons, total_append, total_nil, total_add] at src dst ⊢
  omega

/-- Edges without a common vertex meet as often as they cross. -/
theorem steps_meet (h : G.Crossable e f) : meet (S.steps e) (S.steps f) % 2 = S.count e f % 2 := by
  obtain ⟨he, hf, -, -, h1, h2, h3, h4⟩ := h
  have formula := (S.steps_chain he).meet_eq (S.steps_chain hf)
  have below := S.segments_cross he hf
  have clear A d : over A (S.origin d) = 0 := total_eq_zero.2 fun s _ => if_neg (by simp only [origin]; omega)
  have order {a b} (ha : a < 2 * G.m) (hb : b < 2 * G.m) (ne : G.tail a ≠ G.tail b) :
      (S.origin a).before (S.origin b) = (S.port a < S.port b : Bool).toNat := by
    rw [← S.grid_port ha, ← S.grid_port hb, Grid.port_before]
    rw [S.grid_port ha, S.grid_port hb]
    exact fun same => ne ((S.same_home a ha b hb).1 (congrArg Point.site same))
  have segments e : links (S.steps e) = (S.curve e).segments := Grid.links_steps
  rw [if_neg fun same : e = f => h1 (same ▸ rfl), ordered] at below
  simp (disch := first | assumption | omega) only [clear, order, segments] at formula
  omega

end Uncross.Redrawing.Sketch
