import Uncross.Search.Case
import Uncross.Search.Symmetry

/-! Checks that an automorphism maps the models of a case to models of that case. -/

namespace Uncross
variable {G : Graph}

/-- An automorphism that keeps a case. -/
abbrev Keeping (c : Case G) := {σ : Symmetry G // ∀ M : Model G, c.Has M → c.Has (M.pull σ.val)}

def Case.keptBy (c : Case G) (σ : Symmetry G) : Reader (Keeping c) := do
  let decided := Std.HashSet.ofList c.decisions
  let ⟨decisions⟩ ← ensure (∀ l ∈ c.decisions, l < 2 * (G.m * G.m) ∧ (σ.image l).toOption.any (decided.contains ·.val))
    "a permutation does not keep the decisions of the case"
  let ⟨rows⟩ ← ensure (∀ row ∈ c.assumed, (σ.imageOfSum row.literals.toList).toOption.any (⟨·.val.toArray, row.least⟩ ∈ c.assumed))
    "a permutation does not keep the assumed rows of the case"
  return ⟨σ, fun M h => {
    cheap := Nat.lt_of_le_of_lt (Model.level_mono (σ.cost_le M)) h.cheap
    decided := fun l mem => by
      obtain ⟨k, -, found⟩ := (Option.any_eq_true _ _).1 (decisions l mem).2
      exact k.property M ▸ h.decided k (by simpa [decided] using found)
    obeys := fun row mem => by
      obtain ⟨ks, -, found⟩ := (Option.any_eq_true _ _).1 (rows row mem)
      exact Nat.le_trans (h.obeys ⟨ks.val.toArray, row.least⟩ (of_decide_eq_true found)) (Nat.le_of_eq (ks.property M)) }⟩

end Uncross
