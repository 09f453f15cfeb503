import Uncross.Redrawing.Planarization

/-! Every good drawing gives a model of the same cost. -/

namespace Uncross

noncomputable def GoodDrawing.model {G : Graph} (D : GoodDrawing G) : Model G where
  cross := D.cross
  pos := D.pos
  cross_symm := D.cross_symm
  crossable := D.crossable
  pos_inj := D.pos_inj
  law := D.law
  sketch := ⟨_, Redrawing.sketchOf_within D⟩

theorem GoodDrawing.model_cost {G : Graph} (D : GoodDrawing G) : D.model.cost = D.cost := D.cost_eq.symm

/-- A bound for all models holds for all good drawings. -/
theorem Bounded.lowerBound {G : Graph} {k : Nat} (h : Bounded G k) : LowerBound G k := fun D => D.model_cost ▸ h D.model

end Uncross
