import Uncross.Model

/-! Lower bounds that may be infinite, written `none`. -/

namespace Uncross

/-- The bound is finite, and at most `k`. -/
def AtMost (bound : Option Nat) (k : Nat) : Prop := ∃ j, bound = some j ∧ j ≤ k

/-- Every model costs at least the bound. -/
def Proves (G : Graph) (bound : Option Nat) : Prop := ∀ M : Model G, AtMost bound M.cost

instance (bound : Option Nat) (k : Nat) : Decidable (AtMost bound k) :=
  decidable_of_iff (bound.any (· ≤ k)) (by cases bound <;> simp [AtMost])

def maxBound (a b : Option Nat) : Option Nat := do return max (← a) (← b)

def addBound (a b : Option Nat) : Option Nat := do return (← a) + (← b)

variable {G : Graph} {a b : Option Nat} {j k : Nat}

@[simp] theorem atMost_some : AtMost (some j) k ↔ j ≤ k := by simp [AtMost]

@[simp] theorem atMost_none : ¬AtMost none k := by simp [AtMost]

theorem AtMost.mono (h : AtMost a j) (le : j ≤ k) : AtMost a k := by
  cases a <;> simp_all; omega

theorem AtMost.add (ha : AtMost a j) (hb : AtMost b k) : AtMost (addBound a b) (j + k) := by
  cases a <;> cases b <;> simp_all [addBound]; omega

theorem Proves.max (ha : Proves G a) (hb : Proves G b) : Proves G (maxBound a b) := fun M => by
  have := ha M; have := hb M
  cases a <;> cases b <;> simp_all [maxBound]; omega

/-- A finite bound that is not above a proved one. -/
theorem Proves.bounded (h : Proves G a) (le : a.all (k ≤ ·)) : Bounded G k := fun M => by
  obtain ⟨j, rfl, _⟩ := h M
  simp at le; omega

abbrev Proved (G : Graph) := {bound : Option Nat // Proves G bound}

/-- A graph with a proved bound. -/
structure Known where
  graph : Graph
  bound : Proved graph

end Uncross
