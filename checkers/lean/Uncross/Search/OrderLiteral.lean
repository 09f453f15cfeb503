import Uncross.Reading.Tokens
import Uncross.Search.Literal

/-! The literals of the variables `y` and `t`, which are about the order of the crossings along an edge. -/

namespace Uncross
variable {G : Graph}

@[inline] private def orderVariable (m : Nat) (isT : Bool) (t : Turn) : Nat := m * m + (2 * t.code m + isT.toNat)

private theorem value_orderVariable (M : Model G) (isT : Bool) {e f g : Nat} (he : e < G.m) (hf : f < G.m) (hg : g < G.m) :
    M.value (orderVariable G.m isT ⟨e, f, g⟩) = M.order isT ⟨e, f, g⟩ := by
  have digit {a b k : Nat} (ha : a < G.m) (hb : b < k) : a + G.m * b < G.m * k := by
    have := Nat.mul_le_mul_left G.m hb; rw [Nat.mul_succ] at this; omega
  have lt : Turn.code G.m ⟨e, f, g⟩ < _ := digit he (digit hf hg)
  have := isT.toNat_le
  rw [Model.value, orderVariable, if_neg (by omega), if_pos (by unfold Graph.firstLink; omega), Nat.add_sub_cancel_left,
    show (2 * Turn.code G.m ⟨e, f, g⟩ + isT.toNat) / 2 = Turn.code G.m ⟨e, f, g⟩ by omega]
  congr 1
  · cases isT <;> simp
  · simp [Turn.ofCode, Turn.code, Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt he), Nat.div_eq_of_lt, Nat.mod_eq_of_lt, he, hf, hg]

/-- The literal that says that `f` comes before `g` along `e`, in a graph with `m` edges. -/
def earlier (m e f g : Nat) : Nat := if f ≤ g then 2 * orderVariable m false ⟨e, f, g⟩ else 2 * orderVariable m false ⟨e, g, f⟩ + 1

theorem Model.holds_earlier (M : Model G) {e f g : Nat} (he : e < G.m) (hf : f < G.m) (hg : g < G.m) :
    M.holds (earlier G.m e f g) = M.precedes e f g := by
  unfold earlier
  split <;> simp only [holds_even, holds_odd, value_orderVariable, he, hf, hg, order, precedes] <;> grind

/-- The literal that says that `f` and `g` both cross `e`, and `f` comes first. -/
def inTurn (m e f g : Nat) : Nat := 2 * orderVariable m true ⟨e, f, g⟩

theorem Model.holds_inTurn (M : Model G) {e f g : Nat} (he : e < G.m) (hf : f < G.m) (hg : g < G.m) :
    M.holds (inTurn G.m e f g) = (M.cross e f && M.cross e g && M.precedes e f g) := by
  rw [inTurn, holds_even, value_orderVariable M _ he hf hg]; rfl

/-- The literal `t e f g`, if there is such a variable. -/
def checkInTurn (G : Graph) (e f g : Fin G.m) :
    Reader {l : Nat // f.val ≠ g ∧ ∀ M : Model G, M.holds l = (M.cross e f && M.cross e g && M.precedes e f g)} := do
  let ⟨ne⟩ ← ensure (f.val ≠ g) "an order compares an edge with itself"
  require (G.Crossable e f ∧ G.Crossable e g) "these two edges cannot cross"
  return ⟨inTurn G.m e f g, ne, fun M => M.holds_inTurn e.2 f.2 g.2⟩

end Uncross
