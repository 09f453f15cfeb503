import Std.Data.HashMap
import Uncross.Search.ListSum
import Uncross.Search.Row

/-! Linear forms in the variables, with integer coefficients. -/

namespace Uncross
variable {G : Graph}

local instance : Lean.Grind.AddRightCancel Int := ⟨fun _ _ _ => by omega⟩

/-- A constant and a coefficient for each variable: in a table for the low ones, and in a hash map for the rest. -/
structure Form where
  constant : Int
  low : Array Int
  high : Std.HashMap Nat Int

namespace Form

/-- The variables with their coefficients, without most of those that are 0. -/
def terms (form : Form) : List (Nat × Int) :=
  form.low.size.fold (fun z _ terms => if form.low[z]! = 0 then terms else (z, form.low[z]!) :: terms) form.high.toList

/-- The value at a point whose coordinates `x` are in units of `1 / one`, times `one`. -/
def eval (form : Form) (one : Int) (x : Nat → Int) : Int := form.constant * one + sumOver form.terms fun term => term.2 * x term.1

theorem eval_eq (form : Form) (one : Int) (x : Nat → Int) : form.eval one x =
    form.constant * one + sum form.low.size (fun z => form.low[z]! * x z) + sumOver form.high.toList fun term => term.2 * x term.1 := by
  rw [eval, terms, Int.add_assoc]; congr 1
  generalize form.low.size = n
  induction n with
  | zero => simp
  | succ n ih => rw [Nat.fold_succ, sum_succ]; split <;> simp only [sumOver_cons, *] <;> omega

@[inline] def addConstant (form : Form) (c : Int) : Form := { form with constant := form.constant + c }

@[inline] def addVariable (form : Form) (c : Int) (z : Nat) : Form :=
  if h : z < form.low.size then { form with low := form.low.set z (form.low[z] + c) }
  else { form with high := form.high.insert z (form.high.getD z 0 + c) }

@[inline] def addLiteral (form : Form) (c : Int) (l : Nat) : Form :=
  if l % 2 = 0 then form.addVariable c (l / 2) else (form.addConstant c).addVariable (-c) (l / 2)

/-- Adds `y` times the amount by which the row fails. -/
def addRow (form : Form) (y : Nat) (row : Row) : Form :=
  let c := -(y : Int)
  row.literals.foldl (·.addLiteral c) (form.addConstant (y * row.least))

variable (form : Form) (one c : Int) (x : Nat → Int)

theorem eval_addConstant : (form.addConstant c).eval one x = form.eval one x + c * one := by
  simp only [eval_eq, addConstant]; grind

private theorem sumOver_without (map : Std.HashMap Nat Int) (z : Nat) : sumOver map.toList (fun term => term.2 * x term.1) =
    map.getD z 0 * x z + sumOver (map.toList.filter fun term => decide ¬(z == term.1)) fun term => term.2 * x term.1 := by
  have split (l : List (Nat × Int)) : sumOver l (fun term => term.2 * x term.1) =
      sumOver l (fun term => if term.1 = z then term.2 * x z else 0) +
        sumOver (l.filter fun term => decide ¬(z == term.1)) fun term => term.2 * x term.1 := by
    induction l <;> grind
  rw [split, Std.HashMap.getD_eq_getD_getElem?]; congr 1
  cases h : map[z]? with
  | none => rw [sumOver_eq_zero fun ⟨k, c⟩ mem => by grind]; simp
  | some c =>
    rw [sumOver_single Prod.fst (a := (z, c)) (by simpa using map.nodup_keys) (by simpa using h) (by grind)]; simp

theorem eval_addVariable (z : Nat) : (form.addVariable c z).eval one x = form.eval one x + c * x z := by
  unfold addVariable; split <;> simp only [eval_eq]
  · rw [Array.size_set, sum_congr (g := fun i => form.low[i]! * x i + if i = z then c * x i else 0) (by grind), sum_add,
      sum_ite_eq z ‹_›]
    omega
  · rw [sumOver_perm Std.HashMap.toList_insert_perm, sumOver_without x form.high z, sumOver_cons]; grind

theorem eval_addLiteral (l : Nat) :
    (form.addLiteral c l).eval one x = form.eval one x + c * if l % 2 = 0 then x (l / 2) else one - x (l / 2) := by
  unfold addLiteral; split <;> simp only [eval_addVariable, eval_addConstant]; grind

/-- The value in a model. -/
noncomputable def valueIn (M : Model G) : Int := form.eval 1 fun z => (M.value z).toNat

theorem valueIn_addRow {M : Model G} (y : Nat) {row : Row} (h : M.Obeys row) : (form.addRow y row).valueIn M ≤ form.valueIn M := by
  have fold (ls : List Nat) (c : Int) (form : Form) : (ls.foldl (·.addLiteral c) form).valueIn M = form.valueIn M + c * M.count ls := by
    induction ls generalizing form with
    | nil => simp
    | cons l ls ih =>
      rw [List.foldl_cons, ih, valueIn, valueIn, eval_addLiteral, M.count_cons, Model.holds]
      rcases Nat.mod_two_eq_zero_or_one l with h | h <;> cases M.value (l / 2) <;> simp [h, Int.mul_add, Int.add_assoc]
  have := Int.mul_le_mul_of_nonneg_left (Int.ofNat_le.2 h) (Int.natCast_nonneg y)
  simp only [addRow]; rw [← Array.foldl_toList, fold, valueIn, valueIn, eval_addConstant]; grind

end Form

end Uncross
