import Uncross.Redrawing.Law
import Uncross.Topology.Places

/-! A rotation system that obeys Euler's formula gives a `Plane`. -/

namespace Uncross.Redrawing

variable {n : Nat} (P : Map n) {a b : Nat}

/-- More than the darts of any node. -/
noncomputable def span : Nat := sum n P.place + 1

/-- The darts in the order of their nodes, and clockwise within each. -/
noncomputable def portOf (d : Nat) : Nat := span P * P.node d + P.place d

theorem portOf_div (h : a < n) : portOf P a / span P = P.node a := by
  rw [portOf, span, Nat.mul_add_div (by omega), Nat.div_eq_of_lt (Nat.lt_succ_of_le (le_sum P.place h))]; rfl

theorem portOf_lt (ha : a < n) (hb : b < n) : portOf P a < portOf P b ↔ P.node a < P.node b ∨ P.node a = P.node b ∧ P.place a < P.place b := by
  by_cases same : P.node a = P.node b
  · simp [portOf, same]
  have := @Nat.div_le_div_right (portOf P a) (portOf P b) (span P); have := @Nat.div_le_div_right (portOf P b) (portOf P a) (span P)
  rw [portOf_div P ha, portOf_div P hb] at *
  omega

theorem portOf_inj (ha : a < n) (hb : b < n) : portOf P a = portOf P b ↔ a = b := by
  refine ⟨fun h => ?_, congrArg _⟩
  have := portOf_lt P ha hb; have := portOf_lt P hb ha
  exact P.place_inj (by omega) (by omega)

/-- The ports are the two ends of a segment. -/
def Joins (p q : Nat) : Prop := ∃ d < n, p = portOf P d ∧ q = portOf P (P.opposite d)

theorem Joins.symm {P : Map n} {p q : Nat} : Joins P p q → Joins P q p := fun ⟨d, lt, hp, hq⟩ =>
  ⟨P.opposite d, (P.opposite_pairs d lt).1, hq, by rw [(P.opposite_pairs d lt).2.2, hp]⟩

theorem Joins.unique {P : Map n} {p q r : Nat} : Joins P p q → Joins P p r → q = r := fun ⟨a, ha, hp, hq⟩ ⟨b, hb, hp', hr⟩ => by
  rw [hq, hr, (portOf_inj P ha hb).1 (hp ▸ hp')]

theorem Joins.same_or_separate {P : Map n} {c x : Chord} (hc : Joins P c.1 c.2) (hx : Joins P x.1 x.2) :
    x.1 ≠ x.2 ∧ (c.1 = x.1 ∧ c.2 = x.2 ∨ c.1 = x.2 ∧ c.2 = x.1 ∨ Separate c x) := by
  refine ⟨?_, by have := hc.symm; have := hx.symm; have := @Joins.unique n P; unfold Separate; grind⟩
  obtain ⟨d, lt, one, two⟩ := hx
  rw [one, two, Ne, portOf_inj P lt (P.opposite_pairs d lt).1]
  exact (P.opposite_pairs d lt).2.1.symm

theorem ends_eq_sum {A : List Chord} (joins : ∀ c ∈ A, Joins P c.1 c.2) (g : Nat → Nat) :
    ends A g = sum n fun d => uses A (portOf P d) * g (portOf P d) := by
  have single {p q} (h : Joins P p q) : sum n (fun d => (if p = portOf P d then 1 else 0) * g (portOf P d)) = g p := by
    obtain ⟨a, ha, rfl, -⟩ := h
    rw [sum_single a ha fun d hd ne => by simp [portOf_inj P ha hd, ne.symm]]; simp
  induction A with
  | nil => simp [ends]
  | cons c A ih =>
    simp only [uses_cons, Nat.add_mul, sum_add]
    rw [← ih (by grind), single (joins c (by simp)), single (joins c (by simp)).symm]
    exact total_cons

/-- The sites can be coloured so that a segment crosses a closed curve an odd number of times just if its ends differ in colour. -/
theorem exists_colours (plane : P.Plane) {A : List Chord} (joins : ∀ c ∈ A, Joins P c.1 c.2) (closed : Closed (· / span P) A) :
    ∃ h : Nat → Nat, ∀ x : Chord, Joins P x.1 x.2 → hits A x % 2 = (h (x.1 / span P) + h (x.2 / span P)) % 2 := by
  have even : P.Even fun d => uses A (portOf P d) := fun k => by
    refine Eq.trans ?_ (closed.ends_even k)
    rw [ends_eq_sum P joins]
    exact sum_mod_two fun d lt => by rw [portOf_div P lt]
  obtain ⟨h, colours⟩ := P.two_colouring plane _ (fun d lt => total_congr fun c hc => by
    have := (joins c hc).same_or_separate (x := (portOf P d, portOf P (P.opposite d))) ⟨d, lt, rfl, rfl⟩
    simp only [Separate] at this
    (repeat' split) <;> omega) even
  have below b (hb : b < n) : ends A (fun p => (p < portOf P b : Bool).toNat) % 2 = (h b + h (P.node b)) % 2 := by
    have far := even fun s => if s < P.node b then 1 else 0
    rw [← P.sum_before (fun d lt => (colours d lt).2) hb, ends_eq_sum P joins,
      sum_congr (g := fun a => uses A (portOf P a) * (if P.node a < P.node b then 1 else 0) +
        if P.node a = P.node b ∧ P.place a < P.place b then uses A (portOf P a) else 0)
        fun a ha => ?_, sum_add, Nat.add_mod, far, Nat.zero_add, Nat.mod_mod]
    simp only [portOf_lt P ha hb]
    by_cases same : P.node a = P.node b
    · by_cases less : P.place a < P.place b <;> simp [same, less]
    · by_cases less : P.node a < P.node b <;> simp [same, less]
  refine ⟨h, fun x hx => ?_⟩
  have parity : hits A x % 2 = (ends A (fun p => (p < x.1 : Bool).toNat) + ends A (fun p => (p < x.2 : Bool).toNat) + uses A x.1) % 2 := by
    simp only [ends, uses, ← total_add]
    refine total_mod fun c hc => ?_
    obtain ⟨ne, same | same | separate⟩ := (joins c hc).same_or_separate hx
    case inr.inr => rw [alternate_mod_two separate, if_neg separate.1, if_neg separate.2.2.1]; rfl
    all_goals
      rw [show alternate c x = 0 by simp [alternate, same]]
      rcases Nat.lt_or_gt_of_ne ne with less | less <;> simp [same, less, Nat.lt_asymm less, ne.symm]
  obtain ⟨d, lt, one, two⟩ := hx
  have back := (P.opposite_pairs d lt).1
  have := below d lt; have := below _ back; have := colours d lt
  rw [parity, one, two, portOf_div P lt, portOf_div P back]
  omega

noncomputable def planeOf (plane : P.Plane) : Plane where
  link := Joins P
  site p := p / span P
  link_symm := Joins.symm
  link_unique := Joins.unique
  site_mono := Nat.div_le_div_right
  law _ _ hA hB closedA closedB :=
    (exists_colours P plane hA closedA).elim fun h colours => (total_mod fun x hx => colours x (hB x hx)).trans (closedB.ends_even h)

end Uncross.Redrawing
