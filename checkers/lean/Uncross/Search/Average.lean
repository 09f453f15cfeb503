import Uncross.Search.Mixture
import Uncross.Search.Prices
import Uncross.Search.Rows

/-! The step `average`: a dual solution that needs to hold only in the mean over the automorphisms. -/

namespace Uncross
variable {G : Graph}

/-- In how many of the models a variable is 1. -/
private noncomputable def tally (models : List (Model G)) (z : Nat) : Int := models.countP (·.value z)

private theorem tally_literal (models : List (Model G)) (l : Nat) :
    (if l % 2 = 0 then tally models (l / 2) else models.length - tally models (l / 2)) = models.countP (·.holds l) := by
  unfold tally Model.holds
  induction models <;> grind

/-- The value of a form, summed over the models. -/
private noncomputable def Form.total (form : Form) (models : List (Model G)) : Int := form.eval models.length (tally models)

private theorem total_le {form : Form} {k : Int} {models : List (Model G)} (h : ∀ M ∈ models, form.valueIn M ≤ k) :
    form.total models ≤ k * models.length := by
  induction models with
  | nil => simp [Form.total, Form.eval, tally, sumOver_eq_zero]
  | cons M models ih =>
    have : form.total (M :: models) = form.valueIn M + form.total models := by
      simp only [Form.total, Form.valueIn, Form.eval]
      rw [sumOver_congr (g := fun term => term.2 * (M.value term.1).toNat + term.2 * tally models term.1), sumOver_add]
      · rw [List.length_cons, Int.natCast_succ, Int.mul_add]; omega
      · intro term _; unfold tally; rw [List.countP_cons]; cases M.value term.1 <;> simp [Int.mul_add, Int.add_comm]
    have := ih (by grind); have := h M (by simp)
    rw [List.length_cons, Int.natCast_succ, Int.mul_add]; omega

/-- What is known of the mean of variable `z`: it is that of the literal `leader`, or one half if there is none. -/
private structure Mean (G : Graph) where
  z : Nat
  leader : Option Nat
  sound : ∀ models : List (Model G), Balanced models →
    2 * tally models z = match leader with | some l => 2 * (models.countP (·.holds l) : Int) | none => models.length

/-- The means of the variables in the orbit of variable `z`. A `y` or a `t` is alone in its orbit. -/
private def meansOfOrbit (generators : List (Symmetry G)) (z : Nat) : Except String (Array (Mean G)) := do
  let members ← orbit
    (P := fun l => ∀ models : List (Model G), Balanced models → models.countP (·.holds l) = models.countP (·.holds (2 * z)))
    generators (fun σ l => do
      if plain : G.IsOrder (l.val / 2) then return l else
      let ⟨k, h⟩ ← σ.image l.val
      return ⟨k, fun models balanced => by simp only [h]; rw [balanced _ _ plain, l.property models balanced]⟩)
    ⟨2 * z, fun _ _ => rfl⟩ largestOrbit
  if isHalf : members.any (·.val == negate (2 * z)) then
    return members.map fun l => ⟨l.val / 2, none, fun models balanced => by
      obtain ⟨k, -, same⟩ := Array.any_eq_true'.1 isHalf
      have opposite := k.property models balanced
      rw [eq_of_beq same] at opposite
      have := l.property models balanced; have := tally_literal models l; have := countP_negate models (fun N => N) (2 * z)
      simp only; omega⟩
  else
    return members.map fun l => ⟨l.val / 2, some (if l.val % 2 = 0 then 2 * z else negate (2 * z)), fun models balanced => by
      have := l.property models balanced; have := tally_literal models l; have := countP_negate models (fun N => N) (2 * z)
      simp only; split <;> omega⟩

/-- Adds twice each term to `form`, with one variable for each orbit. -/
private def fold (generators : List (Symmetry G)) (goal : Form) (means : Std.HashMap Nat (Mean G)) (form : Form) :
    (terms : List (Nat × Int)) →
    (∀ models : List (Model G), Balanced models →
      form.total models + 2 * sumOver terms (fun term => term.2 * tally models term.1) = 2 * goal.total models) →
    Except String {result : Form // ∀ models : List (Model G), Balanced models → result.total models = 2 * goal.total models}
  | [], h => pure ⟨form, by simpa using h⟩
  | (z, c) :: terms, h => do
    let means ← if means.contains z then pure means else
      (Array.foldl (fun means mean => means.insert mean.z mean) means) <$> meansOfOrbit generators z
    let some ⟨z', leader, sound⟩ := means[z]? | throw "a variable is not in its orbit"
    if same : z' = z then
      fold generators goal means (match leader with | some l => form.addLiteral (2 * c) l | none => form.addConstant c) terms
        fun models balanced => by
          have := h models balanced; have sound := sound models balanced
          subst same
          cases leader <;> simp only [Form.total, Form.eval_addLiteral, Form.eval_addConstant, tally_literal, sumOver_cons] at * <;> grind
    else throw "a variable is not in its orbit"

private theorem least_le_total (form : Form) (models : List (Model G)) :
    (form.constant + sumOver form.terms fun term => min term.2 0) * models.length ≤ form.total models := by
  rw [Form.total, Form.eval, Int.add_mul]
  refine Int.add_le_add_left ?_ _
  induction form.terms with
  | nil => simp
  | cons term terms ih =>
    rw [sumOver_cons, sumOver_cons, Int.add_mul]
    refine Int.add_le_add ?_ ih
    rcases Int.le_total term.2 0 with sign | sign
    · rw [Int.min_eq_left sign]; exact Int.mul_le_mul_of_nonpos_left sign (Int.ofNat_le.2 List.countP_le_length)
    · rw [Int.min_eq_right sign, Int.zero_mul]; exact Int.mul_nonneg sign (Int.natCast_nonneg _)

/-- Reads an `average` step after the number of its graph. -/
def readAverage (G : Graph) (context : Context) : Reader (Proved G) := do
  requireSearchable G
  let ⟨edge⟩ ← ensure (0 < G.m) "the graph has no edge"
  let generators ← readSymmetries G 0
  let scale ← readNumber 1 (2 ^ 40)
  let fixed := Fixings.initial G
  let ⟨form, below⟩ ← iterate (fun form => return form.addRow (← readNumber 1) (← readRow G context fixed (← readWord)))
    (← readNumber 0 mostRows) (G.prices.minorant fixed.Hold scale)
  let ⟨⟨folded, twice⟩, _⟩ ← passed <| fold generators form {} ⟨2 * form.constant, #[], {}⟩ form.terms fun models _ => by
    rw [Form.total, Form.eval_eq, Form.total, Form.eval]; simp; grind
  let least := folded.constant + sumOver folded.terms fun term => min term.2 0
  return ⟨some (roundUp least (2 * scale) * G.unit), fun M => atMost_some.2 <| M.le_level.1 <| roundUp_le <| by
    obtain ⟨models, some, balanced, cheap⟩ := exists_balanced edge M
    have low : least * models.length ≤ _ := least_le_total folded models
    have high := total_le fun N mem => Int.le_trans (below N (Fixings.initial_hold N))
      (Int.ofNat_le.2 (Nat.mul_le_mul_left scale (Model.level_mono (cheap N mem))))
    rw [twice models balanced] at low
    refine Int.le_of_mul_le_mul_right (a := models.length) ?_ (Int.natCast_pos.2 (List.length_pos_iff.2 some))
    rw [Nat.mul_assoc, Int.natCast_mul 2, Int.mul_assoc]; omega⟩

end Uncross
