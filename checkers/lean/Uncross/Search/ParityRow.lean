import Uncross.Search.Equation

/-! The row that a sum of equations gives, once the fixed variables are put in. -/

namespace Uncross
variable {G : Graph}

/-- Literals, and the parity of the number of those that are true. -/
private structure Parity where
  literals : List Nat
  odd : Bool

private noncomputable def Parity.defect (p : Parity) (M : Model G) : Nat := (M.count p.literals + p.odd.toNat) % 2

/-- Leaves only the free variables, none of them negated. -/
private def dropFixed (fixed : Fixings) (free : List Nat) (odd : Bool) : List Nat → Parity
  | [] => ⟨free, odd⟩
  | l :: terms =>
    if fixed.has (negate l) then dropFixed fixed free odd terms
    else if fixed.has l then dropFixed fixed free (!odd) terms
    else if l % 2 = 0 then dropFixed fixed (l :: free) odd terms
    else dropFixed fixed (negate l :: free) (!odd) terms

private theorem defect_dropFixed {fixed : Fixings} {M : Model G} (hold : fixed.Hold M) (free : List Nat) (odd : Bool) (terms : List Nat) :
    (dropFixed fixed free odd terms).defect M = (M.count free + odd.toNat + M.count terms) % 2 := by
  induction terms generalizing free odd with
  | nil => rfl
  | cons l terms ih =>
    have := hold l; have := hold (negate l)
    rw [dropFixed]; repeat' split
    all_goals simp only [ih, M.count_cons, M.holds_negate] at *; cases odd <;> cases value : M.holds l <;> simp_all <;> omega

/-- Removes pairs of equal neighbours. -/
private def cancel : (kept terms : List Nat) → List Nat
  | kept, [] => kept
  | [], l :: terms => cancel [l] terms
  | k :: kept, l :: terms => if k = l then cancel kept terms else cancel (l :: k :: kept) terms

private theorem count_cancel (M : Model G) (kept terms : List Nat) :
    M.count (cancel kept terms) % 2 = (M.count kept + M.count terms) % 2 := by
  fun_induction cancel kept terms <;> simp only [M.count_cons, M.count_nil] at * <;> omega

/-- Reads the equation whose keyword has been read. -/
private def readEquation (G : Graph) : String → Reader (Equation G)
  | "ear" => readEar G
  | "walk" => readWalk G
  | "cycles" => readCycles G
  | word => throw (unknown word "expected a rule")

private abbrev Sound (G : Graph) (fixed : Fixings) := {p : Parity // ∀ M : Model G, fixed.Hold M → p.defect M = 0}

/-- Reads equations up to the word `not`, and adds them up. -/
private def readSum (G : Graph) (fixed : Fixings) (keyword : String) : Reader (Sound G fixed) := do
  let ⟨terms, even⟩ ← readEquation G keyword
  let first : Sound G fixed := ⟨dropFixed fixed [] false terms, fun M hold => by simp [defect_dropFixed hold, even]⟩
  let word ← readWord
  -- Only a walk can repeat a variable by itself.
  if word == "not" && keyword != "walk" then return first
  repeatUntil (first, word, 0) fun (⟨p, sound⟩, word, size) => do
    if word == "not" then
      return .inr ⟨⟨cancel [] p.literals.mergeSort, p.odd⟩, fun M hold => by
        have := sound M hold; have := count_cancel M [] p.literals.mergeSort
        simp only [Parity.defect, M.count_perm (List.mergeSort_perm ..), M.count_nil] at *; omega⟩
    let ⟨terms, even⟩ ← readEquation G word
    let size := size + terms.length
    require (size ≤ 10000000) "a sum of equations is too long"
    return .inl (⟨dropFixed fixed p.literals p.odd terms, fun M hold => by
      have := sound M hold; have := even M
      rw [defect_dropFixed hold]; unfold Parity.defect at *; omega⟩, ← readWord, size)

/-- Reads a named variable, and negates its literal. -/
private def readNamed (version : Nat) {fixed : Fixings} (p : Sound G fixed) : Reader (Sound G fixed) := do
  let l ← readVariable G version
  if fixed.has l then return p
  let ⟨mem⟩ ← ensure (l ∈ p.val.literals) "a row names a variable twice, or one that is not in its equation"
  return ⟨⟨negate l :: p.val.literals.erase l, !p.val.odd⟩, fun M hold => by
    have := p.property M hold
    simp only [Parity.defect, M.count_perm (List.perm_cons_erase mem), M.count_cons, M.holds_negate] at *
    cases h : M.holds l <;> cases k : p.val.odd <;> simp [h, k] at this ⊢ <;> omega⟩

/-- Reads the row `EQUATION+ not k VARIABLE*`, whose first keyword has been read. -/
def readParityRow (G : Graph) (version : Nat) (fixed : Fixings) (keyword : String) : Reader (RowFor (fixed.Hold (G := G))) := do
  let sum ← readSum G fixed keyword
  let ⟨p, sound⟩ ← iterate (readNamed version) (← readNumber) sum
  let ⟨odd⟩ ← ensure p.odd "a row forbids an assignment of the right parity"
  return ⟨⟨p.literals.toArray, 1⟩, fun M hold => by
    have := sound M hold
    simp only [Parity.defect, odd, Bool.toNat_true, Model.Obeys] at *; omega⟩

end Uncross
