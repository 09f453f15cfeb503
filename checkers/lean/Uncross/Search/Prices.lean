import Uncross.Search.Form

/-! The costs of the variables, in the unit of a graph. -/

namespace Uncross
variable {G : Graph}

/-- The square of the greatest common divisor of the finite weights. -/
def Graph.unit (G : Graph) : Nat :=
  let divisor := G.edges.foldl (fun divisor edge => divisor.gcd (edge.weight.getD 0)) 0
  max (divisor * divisor) 1

theorem Graph.unit_pos (G : Graph) : 0 < G.unit := by simp only [unit]; omega

/-- The cost in units. -/
def Model.level (M : Model G) : Nat := M.cost / G.unit

theorem Model.level_mono {M N : Model G} (h : N.cost ≤ M.cost) : N.level ≤ M.level := Nat.div_le_div_right h

theorem Model.le_level (M : Model G) {k : Nat} : k ≤ M.level ↔ k * G.unit ≤ M.cost := Nat.le_div_iff_mul_le G.unit_pos

private def Graph.pairPrice (G : Graph) (z : Nat) : Nat :=
  if z % G.m < z / G.m ∧ G.Crossable (z % G.m) (z / G.m) then G.price (z % G.m) (z / G.m) else 0

private theorem cost_eq (M : Model G) : M.cost = sum (G.m * G.m) fun z => G.pairPrice z * (M.value z).toNat := by
  have grid (k : Nat) (g : Nat → Nat) : sum (G.m * k) g = sum k fun f => sum G.m fun e => g (e + G.m * f) := by
    induction k with
    | zero => simp
    | succ k ih => rw [Nat.mul_succ, sum_append, sum_succ, ih]; simp only [Nat.add_comm]
  rw [grid]
  refine sum_congr fun f hf => ?_
  rw [sum_image (n := G.m) (k := f) id (by grind) (by simp)]
  · refine sum_congr fun e he => ?_
    have lt : e < G.m := by omega
    have := M.crossable e f
    simp only [id, M.value_pair lt hf, Graph.pairPrice, Nat.add_mul_div_left _ _ (by omega : 0 < G.m), Nat.add_mul_mod_self_left,
      Nat.mod_eq_of_lt lt, Nat.div_eq_of_lt lt]
    grind
  · intro e lt out
    have : ¬e < f := fun h => out e h rfl
    simp [Graph.pairPrice, Nat.add_mul_div_left _ _ (by omega : 0 < G.m), Nat.mod_eq_of_lt lt, Nat.div_eq_of_lt lt, this]

/-- What each pair of edges costs, and a level that no model reaches. -/
structure Prices (G : Graph) where
  costs : Array Nat
  top : Nat
  highest : Nat
  costs_le : ∀ M : Model G, sum costs.size (fun z => costs[z]! * (M.value z).toNat) ≤ M.level
  lt_top : ∀ M : Model G, M.level < top

def Graph.prices (G : Graph) : Prices G :=
  let unit := G.unit
  let costs := Array.ofFn (n := G.m * G.m) fun z => G.pairPrice z / unit
  { costs, top := sum (G.m * G.m) G.pairPrice / unit + 1, highest := costs.foldl max 1
    costs_le := fun M => by
      rw [M.le_level, cost_eq, ← sum_mul_right, Array.size_ofFn]
      refine sum_le_sum fun z hz => ?_
      have := Nat.div_mul_le_self (G.pairPrice z) G.unit
      cases M.value z <;> simp [costs, unit, hz, this]
    lt_top := fun M => Nat.lt_succ_of_le <| Nat.div_le_div_right <| cost_eq M ▸ sum_le_sum fun z _ => by cases M.value z <;> simp }

/-- A form that is at most `scale` times the level, in all models with a property. -/
abbrev Minorant (covers : Model G → Prop) (scale : Nat) := {form : Form // ∀ M, covers M → form.valueIn M ≤ (scale * M.level : Nat)}

def Prices.minorant (prices : Prices G) (covers : Model G → Prop) (scale : Nat) : Minorant covers scale :=
  ⟨⟨0, prices.costs.map fun cost => (scale * cost : Nat), {}⟩, fun M _ => by
    refine Int.le_trans (Int.le_of_eq ?_) (Int.ofNat_le.2 (Nat.mul_le_mul_left scale (prices.costs_le M)))
    rw [Form.valueIn, Form.eval_eq, ← sum_mul_left, sum_cast]
    simp only [Std.HashMap.toList_empty, sumOver_nil, Array.size_map, Int.zero_mul, Int.zero_add, Int.add_zero]
    exact sum_congr fun z hz => by simp [hz, Int.mul_assoc]⟩

@[inline] def Minorant.addRow {covers : Model G → Prop} {scale : Nat} (form : Minorant covers scale) (y : Nat) (row : RowFor covers) :
    Minorant covers scale :=
  ⟨form.val.addRow y row.val, fun M h => Int.le_trans (form.val.valueIn_addRow y (row.property M h)) (form.property M h)⟩

/-- The quotient rounded up, or 0 if that is more. -/
def roundUp (value : Int) (scale : Nat) : Nat := (value.toNat + scale - 1) / scale

theorem roundUp_le {value : Int} {scale k : Nat} (h : value ≤ (scale * k : Nat)) : roundUp value scale ≤ k := by
  cases scale with
  | zero => simp [roundUp]
  | succ s => exact Nat.le_of_lt_succ (Nat.div_lt_of_lt_mul (by rw [Nat.mul_succ]; omega))

end Uncross
