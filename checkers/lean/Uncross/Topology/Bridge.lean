import Uncross.Redrawing.Planarization

/-! Every good drawing gives a model of the same cost. -/

namespace Uncross
open Redrawing

/-- The two turns at a crossing do cross. -/
private theorem turns_cross {G : Graph} (D : Drawing G) {c : Nat} (lt : c < D.crossings) :
    alternate (turnAt D (2 * c)) (turnAt D (2 * c + 1)) ≠ 0 := by
  have next {a b} (ha : a < 2 * G.m + 4 * D.crossings) (h : D.map.clockwise a = b) : portOf D.map b ≤ portOf D.map a + 1 := by
    have := D.map.place_clockwise ha
    rw [portOf, portOf, ← h, D.map.node_clockwise ha]; omega
  have ⟨h1, h2, h3, h4⟩ := D.around_crossing c lt
  have l1 := D.onward_lt (p := 2 * c) (by omega); have l2 := D.onward_lt (p := 2 * c + 1) (by omega)
  have l3 := D.back_lt (p := 2 * c) (by omega); have l4 := D.back_lt (p := 2 * c + 1) (by omega)
  have := next l1 h1; have := next l2 h2; have := next l3 h3; have := next l4 h4
  have apart {a b} ha hb (ne : a ≠ b) := mt (portOf_inj D.map ha hb).1 ne
  have := apart l1 l2 (by grind [Graph.onward]); have := apart l3 l4 (by grind [Graph.back])
  have ne p q : G.onward p ≠ G.back q := by grind [Graph.onward, Graph.back]
  have := apart l1 l3 (ne _ _); have := apart l1 l4 (ne _ _); have := apart l2 l3 (ne _ _); have := apart l2 l4 (ne _ _)
  rw [alternate, if_pos (by simp only [turnAt]; omega)]; omega

/-- The sketch of a good drawing has just its crossings. -/
private theorem sketchOf_count {G : Graph} (D : GoodDrawing G) (e : Nat) (he : e < G.m) (f : Nat) (hf : f < G.m) :
    (sketchOf D.toDrawing).count e f = (D.cross e f).toNat := by
  have none : (sketchOf D.toDrawing).count e f = 0 ↔
      ∀ p ∈ D.route e, ∀ q ∈ D.route f, alternate (turnAt D.toDrawing p) (turnAt D.toDrawing q) = 0 := by
    simp only [Sketch.count, sketchOf, curveOf, crossings_eq_zero, List.forall_mem_map]
  simp only [D.mem_route e he, D.mem_route f hf] at none
  cases cross : D.cross e f
  · refine none.2 fun p hp q hq => Classical.byContradiction fun h => of_decide_eq_false cross ⟨q, hq.1, ?_, hq.2⟩
    have one := turnAt_site D.toDrawing hp.1; have two := turnAt_site D.toDrawing hq.1
    have := same_crossing D.toDrawing (one.1 ▸ two.1 ▸ Plane.same_site (one.1.trans one.2.symm) (two.1.trans two.2.symm) h)
    have : p ≠ q := fun same => h (same ▸ alternate_self _)
    rw [← hp.2, show twin q = p by unfold twin; omega]
  · have most := cross ▸ sketchOf_within D e he f hf fun same => (D.crossable e f cross).2.2.2.2.1 (same ▸ rfl)
    refine Nat.le_antisymm most (Nat.pos_of_ne_zero fun zero => ?_)
    obtain ⟨q, lt, on⟩ := of_decide_eq_true cross
    have h := none.1 zero (twin q) ⟨by unfold twin; omega, on.1⟩ q ⟨lt, on.2⟩
    have := turns_cross D.toDrawing (c := q / 2) (by omega)
    rcases (by unfold twin; omega : 2 * (q / 2) + 1 = twin q ∧ 2 * (q / 2) = q ∨ 2 * (q / 2) + 1 = q ∧ 2 * (q / 2) = twin q)
      with ⟨x, y⟩ | ⟨x, y⟩ <;> rw [x, y] at this
    · exact this (alternate_comm .. ▸ h)
    · exact this h

noncomputable def GoodDrawing.model {G : Graph} (D : GoodDrawing G) : Model G where
  cross := D.cross
  pos := D.pos
  cross_symm := D.cross_symm
  crossable := D.crossable
  pos_inj := D.pos_inj
  law := D.law
  drawn := ⟨_, sketchOf_count D⟩

theorem GoodDrawing.model_cost {G : Graph} (D : GoodDrawing G) : D.model.cost = D.cost := D.cost_eq.symm

/-- A bound for all models holds for all good drawings. -/
theorem Bounded.lowerBound {G : Graph} {k : Nat} (h : Bounded G k) : LowerBound G k := fun D => D.model_cost ▸ h D.model

end Uncross
