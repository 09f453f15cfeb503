import Uncross.Steps.Proof
import Uncross.Topology.Bridge

/-! The checker, and the theorem that it is sound. `Uncross/Statement.lean` defines the words about drawings. -/

namespace Uncross

/-- Checks the text of a proof. It returns the graph and the claim that the text states, or the reason to reject it. -/
def check (text : ByteArray) : Except String Verdict := (readFile.runOn text).map (·.val)

/-- If the checker accepts a proof, then

1. for a lower bound `k`, every good drawing of its graph costs at least `k`;
2. for the lower bound `inf`, its graph has no good drawing;
3. for an upper bound `k`, some drawing of its graph costs `k`. -/
theorem check_sound {text : ByteArray} {G : Graph} {lower upper : Option Nat} (accepted : check text = .ok ⟨G, lower, upper⟩) :
    (∀ k, lower = some k → ∀ D : GoodDrawing G, k ≤ D.cost) ∧
    (lower = none → ¬Nonempty (GoodDrawing G)) ∧
    (∀ k, upper = some k → ∃ D : Drawing G, D.cost = k) := by
  have ⟨proves, drawn⟩ : Verdict.Sound ⟨G, lower, upper⟩ := by
    unfold check at accepted
    cases h : readFile.runOn text <;> rw [h] at accepted
    · cases accepted
    · exact Except.ok.inj accepted ▸ Subtype.property _
  have below (k : Nat) (h : lower.all (k ≤ ·)) : LowerBound G k := (proves.bounded h).lowerBound
  refine ⟨fun k h => below k (by simp [h]), fun h ⟨D⟩ => ?_, drawn⟩
  exact Nat.not_succ_le_self _ (below (D.cost + 1) (by simp [h]) D)

end Uncross
