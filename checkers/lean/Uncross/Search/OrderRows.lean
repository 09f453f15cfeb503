import Uncross.Search.OrderLiteral
import Uncross.Search.Row

/-! The rows `order`, `needs`, `either` and `cyclic`, which say that the crossings along an edge are in a linear order. -/

namespace Uncross

def readOrder (G : Graph) : Reader (ValidRow G) := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let g ← readIndex G.m
  let h ← readIndex G.m
  let ⟨ne⟩ ← ensure (f.val ≠ g ∧ g.val ≠ h ∧ h.val ≠ f) "an order compares an edge with itself"
  return ⟨⟨#[earlier G.m e g f, earlier G.m e h g, earlier G.m e f h], 1⟩, fun M => by
    simp only [Model.Obeys, M.count_cons, M.count_nil, M.holds_earlier, Fin.is_lt, Model.precedes, Bool.toNat, cond_eq_ite]
    grind⟩

def readNeeds (G : Graph) : Reader (ValidRow G) := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let g ← readIndex G.m
  let ⟨p, _, hp⟩ ← checkInTurn G e f g
  let ⟨q, _, hq⟩ ← checkInTurn G e g f
  return ⟨⟨#[negate p, negate q, crossing G.m e f], 2⟩, fun M => by
    simp only [Model.Obeys, M.count_cons, M.count_nil, M.holds_negate, hp, hq, M.holds_crossing, Fin.is_lt, Model.precedes, Bool.toNat,
      cond_eq_ite]
    grind⟩

def readEither (G : Graph) : Reader (ValidRow G) := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let g ← readIndex G.m
  let ⟨p, ne, hp⟩ ← checkInTurn G e f g
  let ⟨q, _, hq⟩ ← checkInTurn G e g f
  return ⟨⟨#[p, q, negate (crossing G.m e f), negate (crossing G.m e g)], 1⟩, fun M => by
    simp only [Model.Obeys, M.count_cons, M.count_nil, M.holds_negate, hp, hq, M.holds_crossing, Fin.is_lt, Model.precedes, Bool.toNat,
      cond_eq_ite]
    grind⟩

def readCyclic (G : Graph) : Reader (ValidRow G) := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let g ← readIndex G.m
  let h ← readIndex G.m
  let ⟨p, _, hp⟩ ← checkInTurn G e f g
  let ⟨q, _, hq⟩ ← checkInTurn G e g h
  let ⟨r, _, hr⟩ ← checkInTurn G e h f
  return ⟨⟨#[negate p, negate q, negate r], 1⟩, fun M => by
    simp only [Model.Obeys, M.count_cons, M.count_nil, M.holds_negate, hp, hq, hr, Model.precedes, Bool.toNat, cond_eq_ite]
    grind⟩

end Uncross
