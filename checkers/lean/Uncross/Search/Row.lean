import Std.Data.HashSet
import Uncross.Search.Literal

/-! Rows, and sets of fixed literals. -/

namespace Uncross
variable {G : Graph}

/-- At least `least` of the literals are true. -/
structure Row where
  literals : Array Nat
  least : Nat
  deriving DecidableEq

noncomputable def Model.count (M : Model G) (literals : List Nat) : Nat := literals.countP M.holds

def Model.Obeys (M : Model G) (row : Row) : Prop := row.least ≤ M.count row.literals.toList

namespace Model
variable (M : Model G) {a b : List Nat}

@[simp] theorem count_nil : M.count [] = 0 := rfl

@[simp] theorem count_cons (l : Nat) : M.count (l :: a) = (M.holds l).toNat + M.count a := by grind [count]

@[simp] theorem count_append : M.count (a ++ b) = M.count a + M.count b := List.countP_append

theorem count_perm (h : a.Perm b) : M.count a = M.count b := h.countP_eq _

theorem count_negate (a : List Nat) : M.count (a.map negate) + M.count a = a.length := by
  induction a with
  | nil => rfl
  | cons l a ih => simp only [List.map_cons, count_cons, holds_negate, List.length_cons]; cases M.holds l <;> simp <;> omega

end Model

/-- A row that holds in all models with a property. -/
abbrev RowFor (covers : Model G → Prop) := {row : Row // ∀ M, covers M → M.Obeys row}

/-- A row that holds in every model. -/
abbrev ValidRow (G : Graph) := {row : Row // ∀ M : Model G, M.Obeys row}

/-- Adds the literals to `kept`, but none twice in a row. -/
private def dropRepeats : (kept literals : List Nat) → List Nat
  | kept, [] => kept
  | kept, l :: literals => dropRepeats (if kept.head? = some l then kept else l :: kept) literals

private theorem mem_dropRepeats {l : Nat} (kept literals : List Nat) (h : l ∈ kept ∨ l ∈ literals) : l ∈ dropRepeats kept literals := by
  induction literals generalizing kept with
  | nil => simpa [dropRepeats] using h
  | cons k literals ih => exact ih _ (by have := @List.mem_of_head? _ kept k; grind)

/-- The row that the literals, each taken once, sum to at least 1. -/
def clause (literals : List Nat) (h : ∀ M : Model G, ¬∀ l ∈ literals, M.holds l = false) : ValidRow G :=
  ⟨⟨(dropRepeats [] literals.mergeSort).toArray, 1⟩, fun M => Nat.pos_of_ne_zero fun zero => h M fun l mem => by
    simpa using List.countP_eq_zero.1 zero l (mem_dropRepeats _ _ (.inr (List.mem_mergeSort.2 mem)))⟩

/-- A set of literals: a table for the low ones, and a hash set for the rest. -/
structure Fixings where
  low : ByteArray
  high : Std.HashSet Nat

namespace Fixings

@[inline] def has (fixed : Fixings) (l : Nat) : Bool := if h : l < fixed.low.size then fixed.low[l] != 0 else fixed.high.contains l

@[inline] def isFree (fixed : Fixings) (l : Nat) : Bool := !fixed.has l && !fixed.has (negate l)

def insert (fixed : Fixings) (l : Nat) : Fixings :=
  if h : l < fixed.low.size then { fixed with low := fixed.low.set l 1 } else { fixed with high := fixed.high.insert l }

def insertAll (fixed : Fixings) (literals : List Nat) : Fixings := literals.foldl insert fixed

/-- All the literals are true in the model. -/
def Hold (fixed : Fixings) (M : Model G) : Prop := ∀ l, fixed.has l → M.holds l

variable {fixed : Fixings} {M : Model G}

theorem Hold.insert (h : fixed.Hold M) {l : Nat} (hl : M.holds l) : (fixed.insert l).Hold M := fun k => by
  have := h k
  obtain ⟨⟨low⟩, high⟩ := fixed
  unfold Fixings.insert
  split <;> simp only [has, ByteArray.getElem_eq_getElem_data, ByteArray.set, ByteArray.size] at * <;> grind

theorem Hold.insertAll (h : fixed.Hold M) {literals : List Nat} (all : ∀ l ∈ literals, M.holds l) : (fixed.insertAll literals).Hold M := by
  induction literals generalizing fixed with
  | nil => exact h
  | cons l literals ih => exact ih (h.insert (all l (by simp))) (by grind)

/-- Fixes to 0 the pairs of edges that cannot cross, which is how the rules treat them. -/
def initial (G : Graph) : Fixings :=
  let m := G.m
  ⟨⟨Array.ofFn (n := 2 * (m * m)) fun l => if l.val % 2 = 1 ∧ ¬G.Crossable (l.val / 2 % m) (l.val / 2 / m) then 1 else 0⟩, {}⟩

theorem initial_hold (M : Model G) : (initial G).Hold M := fun l => by
  have := M.crossable (l / 2 % G.m) (l / 2 / G.m)
  simp only [has, initial, ByteArray.getElem_eq_getElem_data, ByteArray.size, Array.size_ofFn, Array.getElem_ofFn, Model.holds, Model.value]
  grind

end Fixings

end Uncross
