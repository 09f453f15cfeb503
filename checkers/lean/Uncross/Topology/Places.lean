import Uncross.Topology.Colouring

/-! The place of a dart in the clockwise order at its node. -/

namespace Uncross.Map
open Topology

variable {n : Nat} (P : Map n)

private theorem turns_lt {d : Nat} (lt : d < n) (k : Nat) : k.repeat P.clockwise d < n ∧ P.node (k.repeat P.clockwise d) = P.node d := by
  induction k with
  | zero => exact ⟨lt, rfl⟩
  | succ k ih => exact ⟨P.clockwise_lt _ ih.1, (P.node_clockwise ih.1).trans ih.2⟩

private theorem reached (d : Nat) : ∃ k : Nat, k.repeat P.clockwise (P.node d) = d := by
  classical
  let R a := ∃ k : Nat, k.repeat P.clockwise (P.node d) = a
  have onward a : R a → R (P.clockwise a) := fun ⟨k, h⟩ => ⟨k + 1, congrArg _ h⟩
  have inj := P.clockwise_inj; have maps := P.clockwise_lt
  have back : ∀ a < n, R (P.clockwise a) → R a := by
    intro a lt r
    clear_value R
    obtain ⟨b, _, _⟩ := onto_of_inj (n := n) (fun a => if R a then P.clockwise a else a) (by grind) (by grind) _ (maps a lt)
    grind
  have same : R d = R (P.node d) := (linked_least n [P.clockwise] d).invariant R <|
    List.forall_mem_singleton.2 fun a lt => propext ⟨back a lt, onward a⟩
  exact same.mpr ⟨0, rfl⟩

/-- The number of turns from the least dart of its node. -/
noncomputable def place (d : Nat) : Nat :=
  (exists_least (P := fun k => k.repeat P.clockwise (P.node d) = d) (P.reached d).choose_spec).choose

private theorem place_spec (d : Nat) :
    (P.place d).repeat P.clockwise (P.node d) = d ∧ ∀ j : Nat, j.repeat P.clockwise (P.node d) = d → P.place d ≤ j :=
  (exists_least (P := fun k => k.repeat P.clockwise (P.node d) = d) (P.reached d).choose_spec).choose_spec

attribute [irreducible] place

theorem place_inj {a b : Nat} (node : P.node a = P.node b) (place : P.place a = P.place b) : a = b := by
  rw [← (P.place_spec a).1, node, place, (P.place_spec b).1]

theorem place_clockwise {d : Nat} (lt : d < n) : P.place (P.clockwise d) ≤ P.place d + 1 :=
  (P.place_spec _).2 _ (P.node_clockwise lt ▸ congrArg P.clockwise (P.place_spec d).1)

private theorem predecessor {b k : Nat} (lt : b < n) (h : P.place b = k + 1) :
    ∃ a < n, P.clockwise a = b ∧ P.node a = P.node b ∧ P.place a = k := by
  have ⟨reach, first⟩ := P.place_spec b
  rw [h] at reach first
  have ⟨ha, node⟩ := P.turns_lt (d := P.node b) (least_lt lt) k
  rw [show P.node (P.node b) = P.node b from least_least] at node
  have ⟨reach', first'⟩ := P.place_spec (k.repeat P.clockwise (P.node b))
  rw [node] at reach' first'
  have := first (P.place (k.repeat P.clockwise (P.node b)) + 1) ((congrArg P.clockwise reach').trans reach)
  have := first' k rfl
  exact ⟨_, ha, reach, node, by omega⟩

/-- A colour that changes at the darts in `A` tells how many of them come before a dart. -/
theorem sum_before {A h : Nat → Nat} (changes : ∀ d < n, (h d + h (P.clockwise d)) % 2 = A d % 2) {b : Nat} (lt : b < n) :
    sum n (fun a => if P.node a = P.node b ∧ P.place a < P.place b then A a else 0) % 2 = (h b + h (P.node b)) % 2 := by
  generalize hk : P.place b = k
  induction k generalizing b with
  | zero =>
    have : P.node b = b := by simpa [hk, Nat.repeat] using (P.place_spec b).1
    simp [this]; omega
  | succ k ih =>
    obtain ⟨c, hc, rfl, node, place⟩ := P.predecessor lt hk
    have last a (_ : a < n) : (if P.node a = P.node c ∧ P.place a < k + 1 then A a else 0) =
        (if P.node a = P.node c ∧ P.place a < k then A a else 0) + if a = c then A a else 0 := by
      by_cases same : a = c
      · simp [same, place]
      · have := mt (And.elim (P.place_inj (a := a) (b := c))) same
        simp only [same, if_false, Nat.add_zero]
        exact ite_congr (propext (by omega)) (fun _ => rfl) fun _ => rfl
    rw [← node, sum_congr last, sum_add, sum_ite_eq c hc]
    have := ih hc place; have := changes c hc
    omega

end Uncross.Map
