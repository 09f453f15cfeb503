import Uncross.Search.Case
import Uncross.Search.Rows

/-! The step `bound`: a dual solution closes a case, or raises its bound and fixes variables. -/

namespace Uncross
variable {G : Graph}

/-- The least that a term can be, given the fixed variables. -/
private def leastOf (fixed : Fixings) (term : Nat × Int) : Int :=
  if fixed.has (2 * term.1 + 1) then 0 else if fixed.has (2 * term.1) then term.2 else min term.2 0

/-- The literal that a free variable must obey if its term may exceed its least value by at most `slack`. -/
private def forced (fixed : Fixings) (slack : Int) (term : Nat × Int) : Option Nat :=
  if fixed.has (2 * term.1 + 1) || fixed.has (2 * term.1) then none
  else if slack < term.2 then some (2 * term.1 + 1) else if slack < -term.2 then some (2 * term.1) else none

private theorem terms_ge {fixed : Fixings} {M : Model G} (hold : fixed.Hold M) (slack : Int) (terms : List (Nat × Int)) :
    sumOver terms (leastOf fixed) ≤ sumOver terms (fun term => term.2 * (M.value term.1).toNat) ∧
      (sumOver terms (fun term => term.2 * (M.value term.1).toNat) ≤ sumOver terms (leastOf fixed) + slack →
        ∀ l ∈ terms.filterMap (forced fixed slack), M.holds l) := by
  induction terms with
  | nil => simp
  | cons term terms ih =>
    have one := hold (2 * term.1); have zero := hold (2 * term.1 + 1)
    have head : leastOf fixed term ≤ term.2 * (M.value term.1).toNat ∧ (term.2 * (M.value term.1).toNat ≤ leastOf fixed term + slack →
        ∀ l, forced fixed slack term = some l → M.holds l) := by
      have := M.holds_even term.1; have := M.holds_odd term.1
      unfold leastOf forced
      cases h : M.value term.1 <;> simp only [Bool.toNat_true, Bool.toNat_false] <;> grind
    simp only [sumOver_cons, List.mem_filterMap, List.mem_cons] at *
    refine ⟨by omega, fun le l ⟨t, mem, h⟩ =>
      mem.elim (fun same => head.2 (by omega) l (same ▸ h)) fun mem => ih.2 (by omega) l ⟨t, mem, h⟩⟩

/-- The rows with a positive multiplier so far, last first, and the form that they give. -/
private structure Dual (c : Case G) (scale : Nat) where
  rows : List (RowFor (c.Has (G := G)))
  form : Minorant (c.Has (G := G)) scale
  total : Nat

private def Dual.add {c : Case G} {scale : Nat} (dual : Dual c scale) (y : Nat) (row : RowFor (c.Has (G := G))) :
    Dual c scale :=
  if y = 0 then dual else ⟨row :: dual.rows, dual.form.addRow y row, dual.total + y⟩

private def readNewRow (context : Context) (c : Case G) : Reader (RowFor (c.Has (G := G))) := do
  let keyword ← readWord
  if keyword == "assumed" && 2 ≤ context.version then
    return ⟨c.assumed[← readIndex c.assumed.length], fun M h => h.obeys _ (List.getElem_mem _)⟩
  let ⟨row, obeys⟩ ← readRow G context c.fixed keyword
  return ⟨row, fun M h => obeys M (c.sound M h).1⟩

private def readDual (context : Context) (prices : Prices G) (c : Case G) (scale : Nat) : Reader (Dual c scale) := do
  let old := c.rows.attach.take (← readNumber 0 c.rows.length)
  let dual ← old.foldlM (fun dual ⟨row, mem⟩ => return dual.add (← readNumber) ⟨row, fun M h => (c.sound M h).2.1 row mem⟩)
    (⟨[], prices.minorant _ scale, 0⟩ : Dual c scale)
  let dual ← iterate (fun dual => return dual.add (← readNumber 1) (← readNewRow context c)) (← readNumber 0 mostRows) dual
  require (dual.total ≤ largestNumber) "the multipliers are too large"
  return dual

/-- Reads a `bound` step after the number of its case. -/
def readBound (context : Context) (prices : Prices G) (id : Nat) (c : Case G) : Reader (Outcome c) := do
  let cutoff ← readNumber 1 prices.top
  let scale ← readNumber 1 (largestNumber / 2 / prices.highest)
  let ⟨rows, ⟨form, below⟩, _⟩ ← readDual context prices c scale
  let terms := form.terms
  let least := form.constant + sumOver terms (leastOf c.fixed)
  let slack := (scale * (cutoff - 1) : Nat) - least
  have facts (M : Model G) (h : c.Has M) (cheap : M.level < cutoff) :
      least ≤ (scale * M.level : Nat) ∧ 0 ≤ slack ∧ ∀ l ∈ terms.filterMap (forced c.fixed slack), M.holds l := by
    have ⟨low, fixes⟩ := terms_ge (c.sound M h).1 slack terms
    have high : form.constant * 1 + sumOver terms (fun term => term.2 * (M.value term.1).toNat) ≤ _ := below M h
    have := Nat.mul_le_mul_left scale (Nat.le_sub_one_of_lt cheap)
    exact ⟨by omega, by omega, fixes (by omega)⟩
  if closed : slack < 0 then return ⟨cutoff, [], fun M h cheap => by have := facts M h cheap; omega⟩ else
  let next : Case G := { c with
    limit := min c.limit cutoff
    fixed := c.fixed.insertAll (terms.filterMap (forced c.fixed slack))
    rows := rows.reverse.map (·.val)
    bound := max c.bound (roundUp least scale)
    sound := fun M h => by
      have cheap := Nat.lt_min.1 h.cheap
      have inside : c.Has M := ⟨cheap.1, h.decided, h.obeys⟩
      have ⟨low, _, fixes⟩ := facts M inside cheap.2
      have old := c.sound M inside
      exact ⟨old.1.insertAll fixes, List.forall_mem_map.2 fun row _ => row.property M inside, Nat.max_le.2 ⟨old.2.2, roundUp_le low⟩⟩ }
  return ⟨cutoff, [(id, next)], fun M h cheap =>
    ⟨M, Nat.le_refl _, (id, next), by simp, Nat.lt_min.2 ⟨h.cheap, cheap⟩, h.decided, h.obeys⟩⟩

end Uncross
