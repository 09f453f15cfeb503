import Uncross.Steps.Proof

/-! The checker, and the theorem that it is sound. -/

namespace Uncross

/-- Checks the text of a proof. It returns the graph and the claim that the text states, or the reason to reject it. -/
def check (text : ByteArray) : Except String Verdict := (readFile.runOn text).map (·.val)

/-- What the checker accepts is true of all models. -/
theorem check_sound {text : ByteArray} {verdict : Verdict} (accepted : check text = .ok verdict) : verdict.Sound := by
  unfold check at accepted
  cases h : readFile.runOn text <;> rw [h] at accepted <;> cases accepted
  exact Subtype.property _

end Uncross
