import Uncross.Redrawing.Along.Sprout
import Uncross.Redrawing.Lanes

/-! Pulling a crossing out of its site. Two turns cross that have the neighbouring ports `p < r`.
Both make a detour to a new site between those ports, and cross there instead.

Port `q` becomes `shift p q`. The detours take four lanes from the ports `30p + 25 + i` to the ports `15p + 14 - i`. -/

namespace Uncross.Redrawing.Pull

variable (p r : Nat)

def plane (P : Plane) : Plane := (P.sprout (3 * p + 3)).widen 5

def shift (q : Nat) : Nat := 15 * p + 15 * q + 22

/-- The turns of the detour from port `q`. -/
def detour (q : Nat) : List Chord :=
  if q = p then [(shift p p, 30 * p + 25), (15 * p + 14, 15 * p + 12)]
  else if q = r then [(shift p r, 30 * p + 28), (15 * p + 11, 15 * p + 13)] else []

/-- Where the detour from port `q` comes back. -/
def move (q : Nat) : Nat := if q = p then 30 * p + 27 else if q = r then 30 * p + 26 else shift p q

/-- The turns that stand for turn `c`. -/
def expand (c : Chord) : List Chord := detour p r c.1 ++ (move p r c.1, move p r c.2) :: backwards (detour p r c.2)

/-- The old port that a new one serves. -/
def source (z : Nat) : Nat :=
  if z = 30 * p + 26 ∨ z = 30 * p + 28 ∨ z = 15 * p + 11 ∨ z = 15 * p + 13 then r
  else if z = 15 * p + 12 ∨ z = 15 * p + 14 then p else (z - 15 * p - 15) / 15

variable {p r} {P : Plane} {free : Nat → Prop}

theorem source_shift (q : Nat) : source p r (shift p q) = q := by unfold source shift; (repeat' split) <;> omega

theorem uses_expand (c : Chord) (z : Nat) : uses (expand p r c) z ≤ uses [c] (source p r z) := by
  have port q : uses (detour p r q) z + (if move p r q = z then 1 else 0) ≤ if q = source p r z then 1 else 0 := by
    unfold detour move
    (repeat' split) <;> simp only [uses_cons, uses_nil, shift, source] at * <;> grind (splits := 30)
  have := port c.1; have := port c.2
  simp only [expand, uses_append, uses_cons, uses_backwards, uses_nil]; omega

theorem site_near {q z : Nat} (low : 15 * p + 15 * q + 15 ≤ z) (high : z < 15 * p + 15 * q + 30) :
    (plane p P).site z = 3 * p + 3 + P.site q := by
  show P.sproutSite _ _ = _
  rw [Plane.sproutSite, if_neg (by omega), show (z / 5 - (3 * p + 3)) / 3 = q by omega]

theorem site_shift (q : Nat) : (plane p P).site (shift p q) = 3 * p + 3 + P.site q := site_near (by unfold shift; omega) (by unfold shift; omega)

theorem link_shift {a b : Nat} (h : P.link a b) : (plane p P).link (shift p a) (shift p b) :=
  ⟨.inl ⟨a, b, h, by unfold shift; omega⟩, by unfold shift; omega⟩

theorem leads_expand (near : P.site p = P.site r) {a b : Nat} {C : List Chord} (h : P.Leads free a C b) :
    (plane p P).Leads (fun s => ∀ old, s = 3 * p + 3 + old → free old) (shift p a) (C.flatMap (expand p r)) (shift p b) := by
  have leaf z (low : 15 * p + 10 ≤ z) (high : z < 15 * p + 15) : (plane p P).site z = 3 * p + 2 := (if_pos (by omega)).trans (by omega)
  have gap z (low : 30 * p + 25 ≤ z) (high : z < 30 * p + 30) : (plane p P).site z = 3 * p + 3 + P.site p := site_near (by omega) (by omega)
  have out x y (low : 30 * p + 25 ≤ x) (high : x < 30 * p + 30) (sum : x + y = 45 * p + 39) : (plane p P).link x y :=
    ⟨.inr (.inr (by omega)), by omega⟩
  have enter {a q} (link : (plane p P).link a (shift p q)) (ok : free (P.site q)) :
      (plane p P).Leads (fun s => ∀ old, s = 3 * p + 3 + old → free old) a (detour p r q) (move p r q) := by
    unfold detour move
    (repeat' split) <;> try exact link
    all_goals
      refine ⟨by grind, ?_, out _ _ (by omega) (by omega) (by omega), ?_, (plane p P).link_symm (out _ _ (by omega) (by omega) (by omega))⟩
      · simp (disch := omega) only [site_shift, gap]; grind
      · simp (disch := omega) only [leaf]; exact ⟨trivial, by omega⟩
  have moved q : (plane p P).site (move p r q) = 3 * p + 3 + P.site q := by
    unfold move
    (repeat' split) <;> simp (disch := omega) only [site_shift, *]
  induction C generalizing a with
  | nil => exact link_shift h
  | cons c C ih =>
    obtain ⟨link, ⟨same, ok⟩, rest⟩ := h
    rw [List.flatMap_cons, expand, List.append_assoc, List.cons_append, Plane.leads_append]
    obtain ⟨y, next⟩ := (ih rest).first_link
    exact ⟨enter (link_shift link) ok, by simp only [moved]; grind,
      (enter ((plane p P).link_symm next) (same ▸ ok)).backwards.join (ih rest) ((plane p P).link_symm next)⟩

/-- The turn has exactly none or both of its ports between `p` and `r`. -/
def Clear (p r : Nat) (c : Chord) : Prop := p < c.1 ∧ c.1 < r ↔ p < c.2 ∧ c.2 < r

theorem detour_move (less : p < r) {c : Chord} (clear : Clear p r c) (q : Nat) : hits (detour p r q) (move p r c.1, move p r c.2) = 0 := by
  have range q : move p r q ≥ 15 * p + 15 ∧ ¬(shift p p ≤ move p r q ∧ move p r q ≤ 30 * p + 25) ∧ move p r q ≠ 30 * p + 28 ∧
      move p r q ≠ shift p r ∧ (30 * p + 28 < move p r q ∧ move p r q < shift p r ↔ p < q ∧ q < r) := by
    unfold move shift; (repeat' split) <;> omega
  have one := range c.1; have two := range c.2
  generalize move p r c.1 = x, move p r c.2 = y at one two
  unfold Clear shift at *
  unfold detour shift
  (repeat' split) <;> simp only [hits_cons, hits_nil, alternate] <;> rw [if_neg (by omega), if_neg (by omega)]

theorem detour_detour (less : p < r) (a b : Nat) :
    crossings (detour p r a) (detour p r b) = if a = p ∧ b = r ∨ a = r ∧ b = p then 1 else 0 := by
  unfold detour shift
  (repeat' split) <;> first | omega | simp (disch := omega) [alternate, if_neg]

theorem move_order (less : p < r) {a b : Nat} (ne : a ≠ b) : move p r a ≠ move p r b ∧
    ((move p r a < move p r b : Bool).toNat + (a < b : Bool).toNat) % 2 = if a = r ∧ p ≤ b ∧ b < r ∨ b = r ∧ p ≤ a ∧ a < r then 1 else 0 := by
  simp only [move, shift, Bool.toNat, cond_eq_ite, decide_eq_true_eq]
  grind (splits := 40)

/-- Port `q` is an end of the turn. -/
def Has (c : Chord) (q : Nat) : Prop := c.1 = q ∨ c.2 = q

theorem crossings_expand (less : p < r) {c d : Chord} (hc : Clear p r c) (hd : Clear p r d) (nec : c.1 ≠ c.2) (ned : d.1 ≠ d.2)
    (apart : c = d ∨ Separate c d) (cross : Has c p ∧ Has d r ∨ Has c r ∧ Has d p → alternate c d ≠ 0) :
    crossings (expand p r c) (expand p r d) ≤ alternate c d := by
  simp only [expand, crossings_append_left, crossings_append_right, crossings_cons_left, crossings_cons_right, crossings_backwards_left,
    crossings_backwards_right, hits_append, hits_cons, hits_backwards, detour_move less hc, detour_move less hd, detour_detour less]
  unfold Has Clear at *
  rcases apart with rfl | apart
  · simp only [alternate_self] at *
    simp (disch := omega) only [if_neg]; omega
  have ⟨n1, o1⟩ := move_order less apart.1; have ⟨n2, o2⟩ := move_order less apart.2.1
  have ⟨n3, o3⟩ := move_order less apart.2.2.1; have ⟨n4, o4⟩ := move_order less apart.2.2.2
  have old := alternate_mod_two apart
  have new := alternate_mod_two (c := (move p r c.1, move p r c.2)) (d := (move p r d.1, move p r d.2)) ⟨n1, n2, n3, n4⟩
  have flips : (alternate (move p r c.1, move p r c.2) (move p r d.1, move p r d.2) + alternate c d) % 2 =
      (((move p r c.1 < move p r d.1 : Bool).toNat + (c.1 < d.1 : Bool).toNat) % 2 +
        ((move p r c.1 < move p r d.2 : Bool).toNat + (c.1 < d.2 : Bool).toNat) % 2 +
        ((move p r c.2 < move p r d.1 : Bool).toNat + (c.2 < d.1 : Bool).toNat) % 2 +
        ((move p r c.2 < move p r d.2 : Bool).toNat + (c.2 < d.2 : Bool).toNat) % 2) % 2 := by simp only at new; omega
  rw [o1, o2, o3, o4] at flips
  have := alternate_le_one c d; have := alternate_le_one (move p r c.1, move p r c.2) (move p r d.1, move p r d.2)
  clear o1 o2 o3 o4 n1 n2 n3 n4 old new
  unfold Separate at apart
  grind (splits := 60)

/-- The turn of each detour in the new site crosses only that of the other. -/
theorem leaf_of_detour (less : p < r) {q q' : Nat} (h : q = p ∧ q' = r ∨ q = r ∧ q' = p) :
    ∃ z ∈ detour p r q, ∀ d, hits (expand p r d) z = uses [d] q' := by
  have high a : 15 * p + 15 ≤ move p r a := by unfold move shift; (repeat' split) <;> omega
  refine ⟨if q = p then (15 * p + 14, 15 * p + 12) else (15 * p + 11, 15 * p + 13), by grind [detour], fun d => ?_⟩
  generalize hz : (if q = p then (15 * p + 14, 15 * p + 12) else (15 * p + 11, 15 * p + 13)) = z
  replace hz : z.1 = 15 * p + 14 ∧ z.2 = 15 * p + 12 ∧ q' = r ∨ z.1 = 15 * p + 11 ∧ z.2 = 15 * p + 13 ∧ q' = p := by grind
  have port a : hits (detour p r a) z = if a = q' then 1 else 0 := by
    unfold detour shift
    (repeat' split) <;> first | omega | simp (disch := omega) only [hits_cons, hits_nil, alternate, if_neg, if_pos]
  have := high d.1; have := high d.2
  simp only [expand, hits_append, hits_cons, hits_backwards, port, uses_cons, uses_nil]
  rw [alternate, if_neg (c := _ ∨ _) (by simp only; omega)]; omega

end Uncross.Redrawing.Pull
