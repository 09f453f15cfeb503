import Uncross.Orders.Tracing

/-!
# Variables and literals

A variable is a number. Those below `m * m` stand for pairs of edges, the next for orders along an edge,
and the rest for links of two triples of darts. The literal `2z` says that variable `z` is 1, and `2z + 1` that it is 0.
-/
namespace Uncross
variable {G : Graph}

/-- Three darts, in this order. -/
structure Turn where
  a : Nat
  b : Nat
  c : Nat
  deriving DecidableEq

namespace Turn

/-- Three different darts with one tail. -/
def Valid (G : Graph) (t : Turn) : Prop :=
  t.a < 2 * G.m ∧ t.b < 2 * G.m ∧ t.c < 2 * G.m ∧ t.a ≠ t.b ∧ t.a ≠ t.c ∧ t.b ≠ t.c ∧ G.tail t.a = G.tail t.b ∧ G.tail t.a = G.tail t.c

instance (t : Turn) : Decidable (t.Valid G) := by unfold Valid; infer_instance

/-- Whether the places of the three darts rise cyclically. -/
@[inline] def clockwise (t : Turn) (pos : Nat → Nat) : Bool :=
  decide (pos t.a < pos t.b) ^^ decide (pos t.b < pos t.c) ^^ decide (pos t.a < pos t.c)

def sorted (t : Turn) : Turn :=
  if t.a < t.b then if t.b < t.c then t else if t.a < t.c then ⟨t.a, t.c, t.b⟩ else ⟨t.c, t.a, t.b⟩
  else if t.a < t.c then ⟨t.b, t.a, t.c⟩ else if t.b < t.c then ⟨t.b, t.c, t.a⟩ else ⟨t.c, t.b, t.a⟩

@[inline] def map (t : Turn) (dart : Nat → Nat) : Turn := ⟨dart t.a, dart t.b, dart t.c⟩

def code (base : Nat) (t : Turn) : Nat := t.a + base * (t.b + base * t.c)

def ofCode (base code : Nat) : Turn := ⟨code % base, code / base % base, code / base / base % base⟩

variable {t : Turn}

theorem Valid.sorted (h : t.Valid G) : t.sorted.Valid G := by
  unfold Turn.sorted; repeat' split
  all_goals simp only [Valid] at *; omega

theorem Valid.places (h : t.Valid G) (M : Model G) : M.pos t.a ≠ M.pos t.b ∧ M.pos t.a ≠ M.pos t.c ∧ M.pos t.b ≠ M.pos t.c := by
  obtain ⟨a, b, c, h⟩ := h
  have := M.pos_inj _ a _ b; have := M.pos_inj _ a _ c; have := M.pos_inj _ b _ c
  omega

/-- Turns a comparison of different numbers round. -/
theorem decide_lt_swap {a b : Nat} (h : a ≠ b) : decide (b < a) = !decide (a < b) := by grind

theorem Valid.clockwise_sorted (h : t.Valid G) (M : Model G) : t.sorted.clockwise M.pos = (t.clockwise M.pos == t.clockwise id) := by
  obtain ⟨ab, ac, bc⟩ := h.places M
  unfold Turn.sorted; repeat' split
  all_goals simp only [clockwise, id, decide_lt_swap ab, decide_lt_swap ac, decide_lt_swap bc]; grind

theorem Valid.ofCode_code (h : t.Valid G) (rest : Nat) :
    ofCode (2 * G.m) (t.code (2 * G.m) + 2 * G.m * (2 * G.m * (2 * G.m * rest))) = t ∧
      (t.code (2 * G.m) + 2 * G.m * (2 * G.m * (2 * G.m * rest))) / (2 * G.m) / (2 * G.m) / (2 * G.m) = rest := by
  obtain ⟨a, b, c, -⟩ := h
  generalize 2 * G.m = n at *
  have pos : 0 < n := by omega
  rw [show t.code n + n * (n * (n * rest)) = t.a + n * (t.b + n * (t.c + n * rest)) by unfold code; grind]
  simp [ofCode, Nat.add_mul_div_left _ _ pos, Nat.div_eq_of_lt, Nat.mod_eq_of_lt, a, b, c]

end Turn

/-- The first variable that is a link. -/
@[inline] def Graph.firstLink (G : Graph) : Nat := G.m * G.m + 2 * (G.m * (G.m * G.m))

/-- The variable is a `y` or a `t`. -/
abbrev Graph.IsOrder (G : Graph) (z : Nat) : Prop := G.m * G.m ≤ z ∧ z < G.firstLink

/-- The value of the variable `t` of three edges, or else of their `y`. -/
noncomputable def Model.order (M : Model G) (isT : Bool) (t : Turn) : Bool :=
  (!isT || M.cross t.a t.b && M.cross t.a t.c) && M.precedes t.a t.b t.c

/-- The two triples of a variable that is a link. -/
def Graph.triples (G : Graph) (z : Nat) : Turn × Turn :=
  let base := 2 * G.m
  (.ofCode base (z - G.firstLink), .ofCode base ((z - G.firstLink) / base / base / base))

/-- The value that a model gives to a variable. -/
noncomputable def Model.value (M : Model G) (z : Nat) : Bool :=
  if z < G.m * G.m then M.cross (z % G.m) (z / G.m)
  else if z < G.firstLink then M.order ((z - G.m * G.m) % 2 == 1) (.ofCode G.m ((z - G.m * G.m) / 2))
  else (G.triples z).1.clockwise M.pos != (G.triples z).2.clockwise M.pos

/-- Whether a literal is true in a model. -/
noncomputable def Model.holds (M : Model G) (literal : Nat) : Bool := M.value (literal / 2) != (literal % 2 == 1)

/-- The complement of a literal if `flip` is set, and else the literal. -/
@[inline] def negateIf (flip : Bool) (literal : Nat) : Nat := if flip then literal + 1 - 2 * (literal % 2) else literal

@[inline] def negate (literal : Nat) : Nat := negateIf true literal

@[simp] theorem Model.holds_negateIf (M : Model G) (flip : Bool) (l : Nat) : M.holds (negateIf flip l) = (M.holds l != flip) := by
  have : negateIf flip l / 2 = l / 2 := by unfold negateIf; split <;> omega
  simp only [holds, this]; unfold negateIf; grind

@[simp] theorem Model.holds_negate (M : Model G) (l : Nat) : M.holds (negate l) = !M.holds l := by simp [negate]

@[simp] theorem Model.holds_even (M : Model G) (z : Nat) : M.holds (2 * z) = M.value z := by simp [holds]

@[simp] theorem Model.holds_odd (M : Model G) (z : Nat) : M.holds (2 * z + 1) = !M.value z := by
  simp [holds, show (2 * z + 1) / 2 = z by omega]

/-- The literal that says that `e` and `f` cross, in a graph with `m` edges. -/
@[inline] def crossing (m e f : Nat) : Nat := 2 * if e ≤ f then e + m * f else f + m * e

theorem Model.value_pair (M : Model G) {e f : Nat} (he : e < G.m) (hf : f < G.m) : M.value (e + G.m * f) = M.cross e f := by
  have : G.m * (f + 1) ≤ G.m * G.m := Nat.mul_le_mul_left _ hf
  rw [value, if_pos (by grind), Nat.add_mul_div_left _ _ (by omega)]
  simp [Nat.mod_eq_of_lt he, Nat.div_eq_of_lt he]

theorem Model.holds_crossing (M : Model G) {e f : Nat} (he : e < G.m) (hf : f < G.m) : M.holds (crossing G.m e f) = M.cross e f := by
  rw [crossing, holds_even]; split <;> simp [value_pair, he, hf, M.cross_symm e f]

/-- A variable that says that two triples differ, once each is sorted. -/
private def linkVariable (G : Graph) (s t : Turn) : Nat :=
  let base := 2 * G.m
  let (i, j) := (s.sorted.code base, t.sorted.code base)
  G.firstLink + if i ≤ j then i + base * (base * (base * j)) else j + base * (base * (base * i))

private theorem value_linkVariable (M : Model G) {s t : Turn} (hs : s.Valid G) (ht : t.Valid G) :
    M.value (linkVariable G s t) = (s.sorted.clockwise M.pos != t.sorted.clockwise M.pos) := by
  have s0 := (hs.sorted.ofCode_code 0).1
  have t0 := (ht.sorted.ofCode_code 0).1
  simp only [Nat.mul_zero, Nat.add_zero] at s0 t0
  simp only [linkVariable]
  rw [Model.value, if_neg (by unfold Graph.firstLink; omega), if_neg (by omega)]
  split <;> simp only [Graph.triples, Nat.add_sub_cancel_left, hs.sorted.ofCode_code, ht.sorted.ofCode_code, s0, t0]
  exact bne_comm

/-- The four sorted triples of four darts have an even number that are clockwise. -/
private theorem four_triples (M : Model G) {a b c d : Nat} (abc : Turn.Valid G ⟨a, b, c⟩) (abd : Turn.Valid G ⟨a, b, d⟩)
    (cda : Turn.Valid G ⟨c, d, a⟩) (cdb : Turn.Valid G ⟨c, d, b⟩) :
    M.value (linkVariable G ⟨c, d, a⟩ ⟨c, d, b⟩) = M.value (linkVariable G ⟨a, b, c⟩ ⟨a, b, d⟩) := by
  have even (pos : Nat → Nat) (ac : pos a ≠ pos c) (bc : pos b ≠ pos c) (ad : pos a ≠ pos d) (bd : pos b ≠ pos d) :
      Turn.clockwise ⟨c, d, a⟩ pos = (Turn.clockwise ⟨c, d, b⟩ pos ^^ Turn.clockwise ⟨a, b, c⟩ pos ^^ Turn.clockwise ⟨a, b, d⟩ pos) := by
    simp only [Turn.clockwise, Turn.decide_lt_swap ac, Turn.decide_lt_swap bc, Turn.decide_lt_swap ad, Turn.decide_lt_swap bd]
    generalize decide (pos a < pos c) = p, decide (pos b < pos c) = q, decide (pos a < pos d) = r, decide (pos b < pos d) = s,
      decide (pos a < pos b) = t, decide (pos c < pos d) = u
    decide +revert
  have p := abc.places M; have q := abd.places M
  simp only [value_linkVariable, Turn.Valid.clockwise_sorted (G := G), abc, abd, cda, cdb]
  rw [even M.pos p.2.1 p.2.2 q.2.1 q.2.2, even id abc.2.2.2.2.1 abc.2.2.2.2.2.1 abd.2.2.2.2.1 abd.2.2.2.2.2.1]
  generalize Turn.clockwise ⟨c, d, b⟩ M.pos = p, Turn.clockwise ⟨a, b, c⟩ M.pos = q, Turn.clockwise ⟨a, b, d⟩ M.pos = r,
    Turn.clockwise ⟨c, d, b⟩ id = s, Turn.clockwise ⟨a, b, c⟩ id = t, Turn.clockwise ⟨a, b, d⟩ id = u
  decide +revert

/-- The link of `{a, b, c}` and `{a, b, d}` is also that of `{c, d, a}` and `{c, d, b}`. This is the lesser of the two names. -/
private def leastName (G : Graph) (s t : Turn) : {z : Nat // ∀ M : Model G, M.value z = M.value (linkVariable G s t)} :=
  let z := linkVariable G s t
  let isShared (x : Nat) := x == t.a || x == t.b || x == t.c
  let ⟨a, b, c⟩ : Turn := if !isShared s.a then ⟨s.b, s.c, s.a⟩ else if !isShared s.b then ⟨s.c, s.a, s.b⟩ else s
  let d := t.a + t.b + t.c - a - b
  if h : isShared a ∧ isShared b ∧ linkVariable G ⟨a, b, c⟩ ⟨a, b, d⟩ = z ∧ linkVariable G ⟨c, d, a⟩ ⟨c, d, b⟩ < z ∧
      Turn.Valid G ⟨a, b, c⟩ ∧ Turn.Valid G ⟨a, b, d⟩ ∧ Turn.Valid G ⟨c, d, a⟩ ∧ Turn.Valid G ⟨c, d, b⟩ then
    ⟨linkVariable G ⟨c, d, a⟩ ⟨c, d, b⟩, fun M => by
      obtain ⟨-, -, same, -, abc, abd, cda, cdb⟩ := h
      rw [four_triples M abc abd cda cdb, same]⟩
  else ⟨z, fun _ => rfl⟩

/-- The literal that says that one of two triples is clockwise and the other is not. -/
def differ (G : Graph) (s t : Turn) :
    Except String {l : Nat // s.Valid G ∧ t.Valid G ∧ ∀ M : Model G, M.holds l = (s.clockwise M.pos != t.clockwise M.pos)} :=
  if h : s.Valid G ∧ t.Valid G then
    if s.sorted = t.sorted then throw "a link joins a triple to itself" else
    pure ⟨negateIf (s.clockwise id != t.clockwise id) (2 * (leastName G s t).val), h.1, h.2, fun M => by
      rw [M.holds_negateIf, M.holds_even, (leastName G s t).property, value_linkVariable M h.1 h.2, h.1.clockwise_sorted,
        h.2.clockwise_sorted]
      cases s.clockwise M.pos <;> cases t.clockwise M.pos <;> cases s.clockwise id <;> cases t.clockwise id <;> rfl⟩
  else throw "a triple is not three edges at one vertex"

end Uncross
