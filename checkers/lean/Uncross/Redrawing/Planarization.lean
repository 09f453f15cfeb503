import Uncross.Redrawing.Ports
import Uncross.Topology.Law

/-! A good drawing is a sketch in its own planarization. -/

namespace Uncross.Redrawing

section
variable {G : Graph} (D : Drawing G) {e p q : Nat}

/-- The turn that goes straight through a passage. -/
noncomputable def turnAt (p : Nat) : Chord := (portOf D.map (G.back p), portOf D.map (G.onward p))

noncomputable def curveOf (e : Nat) : Curve := ⟨portOf D.map (2 * e), (D.route e).map (turnAt D), portOf D.map (2 * e + 1)⟩

theorem node_onward (lt : p < 2 * D.crossings) : D.map.node (G.back p) = D.map.node (G.onward p) := by
  have ⟨h1, h2, h3, _⟩ := D.around_crossing (p / 2) (by omega)
  have n1 := h1 ▸ D.map.node_clockwise (D.onward_lt (p := 2 * (p / 2)) (by omega))
  have n2 := h2 ▸ D.map.node_clockwise (D.onward_lt (p := 2 * (p / 2) + 1) (by omega))
  have n3 := h3 ▸ D.map.node_clockwise (D.back_lt (p := 2 * (p / 2)) (by omega))
  rcases (by omega : 2 * (p / 2) = p ∨ 2 * (p / 2) + 1 = p) with h | h <;> rw [← h] <;> omega

theorem same_crossing (same : D.map.node (G.back p) = D.map.node (G.back q)) : p / 2 = q / 2 := by
  have := (Topology.least_eq_iff.1 same).invariant (fun d => (d - 2 * G.m) / 4) <| by
    simp only [List.mem_singleton, forall_eq]
    intro d lt
    by_cases own : d < 2 * G.m
    · have := ((D.around_vertex d own _).1 (.step List.mem_cons_self lt)).1; omega
    have around := D.around_crossing ((d - 2 * G.m) / 4) (by omega)
    generalize hc : (d - 2 * G.m) / 4 = c at around
    unfold Graph.onward Graph.back at around
    rcases (by omega : 2 * (G.m + 2 * c) = d ∨ 2 * (G.m + 2 * c) + 1 = d ∨ 2 * (G.m + (2 * c + 1)) = d ∨ 2 * (G.m + (2 * c + 1)) + 1 = d)
      with h | h | h | h <;> rw [h] at around <;> omega
  simp only [Graph.back] at this; omega

theorem turnAt_site (lt : p < 2 * D.crossings) :
    (planeOf D.map D.plane).site (turnAt D p).1 = D.map.node (G.back p) ∧ (planeOf D.map D.plane).site (turnAt D p).2 = D.map.node (G.back p) :=
  ⟨portOf_div _ (D.back_lt lt), (portOf_div _ (D.onward_lt lt)).trans (node_onward D lt).symm⟩

theorem curveOf_runs (he : e < G.m) :
    (planeOf D.map D.plane).Runs (fun s => ∀ d < 2 * G.m, s ≠ D.map.node d) (curveOf D e) (D.map.node (2 * e)) (D.map.node (2 * e + 1)) := by
  refine ⟨?_, portOf_div _ (by omega), portOf_div _ (by omega)⟩
  have leads := D.route_leads e he
  have mem p (h : p ∈ D.route e) := ((D.mem_route e he p).1 h).1
  have lt : 2 * e < 2 * G.m + 4 * D.crossings := by omega
  simp only [curveOf]
  generalize 2 * e + 1 = last, D.route e = route at leads mem
  generalize 2 * e = first at leads lt
  induction route generalizing first with
  | nil => exact ⟨first, lt, rfl, congrArg _ leads.symm⟩
  | cons p route ih =>
    have hp := mem p (by simp)
    have site := turnAt_site D hp
    refine ⟨⟨first, lt, rfl, congrArg (portOf D.map) leads.1.symm⟩, ⟨site.1.trans site.2.symm, fun d hd same => ?_⟩,
      ih (fun q h => mem q (by simp [h])) _ leads.2 (D.onward_lt hp)⟩
    have := ((D.same_node hd).1 (same.symm.trans site.1)).1
    unfold Graph.back at this; omega

theorem curveOf_passes (he : e < G.m) (x : Nat) :
    (curveOf D e).passes x = 0 ∨ (curveOf D e).passes x = 1 ∧ ∃ d < 2 * G.m + 4 * D.crossings, portOf D.map d = x ∧ D.carrier d = e := by
  rw [Curve.passes, curveOf, uses_cons, uses, total_map, total, D.sum_route he]
  simp only [turnAt]
  by_cases port : ∃ d < 2 * G.m + 4 * D.crossings, portOf D.map d = x
  case neg =>
    have none d (lt : d < 2 * G.m + 4 * D.crossings) : ¬portOf D.map d = x := fun h => port ⟨d, lt, h⟩
    rw [sum_eq_zero fun p lt => by simp [none _ (D.back_lt lt), none _ (D.onward_lt lt)], if_neg (none _ (by omega)), if_neg (none _ (by omega))]
    exact .inl rfl
  obtain ⟨d, lt, rfl⟩ := port
  rw [sum_congr (g := fun p => if p = d / 2 - G.m then if 2 * G.m ≤ d ∧ D.edge p = e then 1 else 0 else 0) fun p hp => by
    simp only [portOf_inj _ (D.back_lt hp) lt, portOf_inj _ (D.onward_lt hp) lt]; grind [Graph.back, Graph.onward]]
  simp (disch := omega) only [portOf_inj]
  refine Or.imp_right (fun h : _ ∧ D.carrier d = e => ⟨h.1, d, lt, rfl, h.2⟩) ?_
  by_cases own : d < 2 * G.m
  · rw [sum_eq_zero (by grind), D.carrier_dart own]; grind
  · rw [sum_ite_eq _ (by omega)]; grind [Drawing.carrier]

noncomputable def sketchOf : Sketch G where
  plane := planeOf D.map D.plane
  home := D.map.node
  curve := curveOf D
  same_home _ ha _ hb := (D.same_node ha).trans (and_iff_right hb)
  runs _ := curveOf_runs D
  apart.self e he x := by have := curveOf_passes D he x; omega
  apart.other e f he hf ne x := by
    rcases curveOf_passes D he x with _ | ⟨_, a, ha, rfl, _⟩ <;> rcases curveOf_passes D hf _ with h | ⟨h, b, hb, same, _⟩ <;> try (rw [h]; omega)
    exact absurd ((portOf_inj _ hb ha).1 same) (by grind)

end

theorem sketchOf_within {G : Graph} (D : GoodDrawing G) : (sketchOf D.toDrawing).Within D.cross := by
  intro e he f hf ne
  have meet p (hp : p < 2 * D.crossings) q (hq : q < 2 * D.crossings) (other : p ≠ twin q) (ne : p ≠ q) :
      alternate (turnAt D.toDrawing p) (turnAt D.toDrawing q) = 0 := Classical.byContradiction fun cross => by
    have one := turnAt_site D.toDrawing hp; have two := turnAt_site D.toDrawing hq
    have := same_crossing D.toDrawing (one.1 ▸ two.1 ▸ Plane.same_site (one.1.trans one.2.symm) (two.1.trans two.2.symm) cross)
    unfold twin at other; omega
  simp only [Sketch.count, sketchOf, curveOf, crossings, hits, total_map]
  simp only [total, D.sum_route he, D.sum_route hf]
  refine Nat.le_trans (sum_le_sum (g := fun q => if D.edge (twin q) = e ∧ D.edge q = f then 1 else 0) fun q hq => ?_) ?_
  · split
    · rw [sum_single (twin q) (by unfold twin; omega) fun p hp other => by have := meet p hp q hq other; grind]
      grind [alternate_le_one]
    · omega
  by_cases cross : ∃ p < 2 * D.crossings, D.edge (twin p) = e ∧ D.edge p = f
  · rw [GoodDrawing.cross, decide_eq_true cross]
    obtain ⟨p, hp, rfl, rfl⟩ := cross
    rw [sum_single p hp fun q hq _ => by have := D.once p hp q hq; grind]; simp
  · rw [sum_eq_zero (by grind)]; omega

end Uncross.Redrawing
