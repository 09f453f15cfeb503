import Uncross.Search.Equation

/-! The rows `rotation` and `clique`, which are about the orders at vertices alone. -/

namespace Uncross
variable {G : Graph}

private theorem one_opposite (pos : Nat → Nat) {a b c d : Nat} (bc : pos b ≠ pos c) (bd : pos b ≠ pos d) (cd : pos c ≠ pos d) :
    let apart (b c d : Nat) := (!(Turn.clockwise ⟨a, b, c⟩ pos != Turn.clockwise ⟨a, b, d⟩ pos)).toNat
    2 ≤ apart b c d + (apart c b d + (apart d b c + 0)) := by
  simp only [Turn.clockwise, Turn.decide_lt_swap bc, Turn.decide_lt_swap bd, Turn.decide_lt_swap cd]
  by_cases ab : pos a < pos b <;> by_cases ac : pos a < pos c <;> by_cases ad : pos a < pos d <;>
    by_cases bc : pos b < pos c <;> by_cases bd : pos b < pos d <;> by_cases cd : pos c < pos d <;>
    simp only [ab, ac, ad, bc, bd, cd] <;> first | decide | omega

def readRotation (G : Graph) : Reader (ValidRow G) := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let ⟨a, b, c⟩ := G.turn e f (← readIndex G.m)
  let d := (G.turn e f (← readIndex G.m)).c
  let ⟨⟨p, abc, abd, hp⟩, _⟩ ← passed (differ G ⟨a, b, c⟩ ⟨a, b, d⟩)
  let ⟨⟨q, _, acd, hq⟩, _⟩ ← passed (differ G ⟨a, c, b⟩ ⟨a, c, d⟩)
  let ⟨⟨r, _, _, hr⟩, _⟩ ← passed (differ G ⟨a, d, b⟩ ⟨a, d, c⟩)
  return ⟨⟨#[negate p, negate q, negate r], 2⟩, fun M => by
    simp only [Model.Obeys, M.count_cons, M.count_nil, M.holds_negate, hp, hq, hr]
    exact one_opposite M.pos (abc.places M).2.2 (abd.places M).2.2 (acd.places M).2.2⟩

/-- For each of the triples, the literal that says that it agrees with `s`. -/
private def agreements (G : Graph) (s : Turn) : (others : List Turn) →
    Except String {ls : List Nat // ∀ M : Model G, M.count ls = others.countP fun t => t.clockwise M.pos == s.clockwise M.pos}
  | [] => pure ⟨[], fun _ => rfl⟩
  | t :: others => do
    let ⟨l, _, _, h⟩ ← differ G t s
    let ⟨ls, count⟩ ← agreements G s others
    return ⟨negate l :: ls, fun M => by rw [M.count_cons, M.holds_negate, h, count]; grind⟩

/-- For each two of the triples, the literal that says that they agree. -/
private def pairsAgree (G : Graph) : (turns : List Turn) → Except String {ls : List Nat // ∀ M : Model G,
    ∃ i j, i = turns.countP (·.clockwise M.pos == true) ∧ j = turns.countP (·.clockwise M.pos == false) ∧
      i + j = turns.length ∧ 2 * M.count ls + i + j = i * i + j * j}
  | [] => pure ⟨[], fun _ => ⟨0, 0, rfl, rfl, rfl, rfl⟩⟩
  | s :: turns => do
    let ⟨new, count⟩ ← agreements G s turns
    let ⟨old, h⟩ ← pairsAgree G turns
    return ⟨new ++ old, fun M => by
      obtain ⟨i, j, hi, hj, length, h⟩ := h M
      simp only [M.count_append, count, List.countP_cons, List.length_cons]
      cases s.clockwise M.pos <;> rw [← hi, ← hj]
      · exact ⟨i, j + 1, by grind⟩
      · exact ⟨i + 1, j, by grind⟩⟩

private theorem even_split {i j pairs : Nat} (h : 2 * pairs + i + j = i * i + j * j) : (i + j - 1) * (i + j - 1) / 4 ≤ pairs := by
  have square : 2 * (i * j) ≤ i * i + j * j := by
    rcases Nat.le_total i j with le | le <;> obtain ⟨k, rfl⟩ := Nat.exists_eq_add_of_le le <;> grind
  cases total : i + j with
  | zero => simp
  | succ k =>
    have : k * k + 2 * k + 1 = i * i + j * j + 2 * (i * j) := by grind
    rw [Nat.add_sub_cancel]; omega

def readClique (G : Graph) : Reader (ValidRow G) := do
  let turns ← readCounted 3 100 do
    let t ← readTriple G
    return if (← readNumber 0 1) == 1 then ⟨t.b, t.a, t.c⟩ else t
  let ⟨⟨literals, h⟩, _⟩ ← passed (pairsAgree G turns)
  require ((Std.HashSet.ofList (literals.map (· / 2))).size == literals.length) "a clique has one link twice"
  return ⟨⟨literals.toArray, (turns.length - 1) * (turns.length - 1) / 4⟩, fun M => by
    obtain ⟨i, j, -, -, length, h⟩ := h M
    exact length ▸ even_split h⟩

end Uncross
