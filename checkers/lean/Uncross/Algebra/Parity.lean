import Uncross.Algebra.Invariant

/-! The step `parity`: Kleitman's theorem that all good drawings of some graphs have the same number of crossings modulo 2. -/

namespace Uncross

/-- The parity of the number of crossings, if all weights are 1 and the edges apart from each edge form an even set. -/
def checkParity (G : Graph) : Except String Nat :=
  if ¬ ∀ e < G.m, G.weight e = some 1 then .error "the parity rule needs an unweighted graph"
  else if ¬ ∀ e < G.m, G.isEven (G.apart e) then .error "the parity of this graph's drawings is not fixed"
  else .ok (sumPairs G.m (fun e f => (G.apart e f).toNat * G.onCircle e f) % 2)

/-- Every model's cost has the parity that the step gives. -/
theorem checkParity_sound {G : Graph} {p : Nat} (h : checkParity G = .ok p) (M : Model G) : M.cost % 2 = p := by
  obtain ⟨unit, even, rfl⟩ : (∀ e < G.m, G.weight e = some 1) ∧ (∀ e < G.m, G.isEven (G.apart e)) ∧
      sumPairs G.m (fun e f => (G.apart e f).toNat * G.onCircle e f) % 2 = p := by
    unfold checkParity at h; grind
  rw [← M.invariant G.apart G.apart_symm (fun _ _ h => h) fun e he => Graph.even_of_isEven (even e he)]
  refine sumPairs_mod_two fun f hf e he => ?_
  cases h : M.cross e f
  · simp
  · simp [M.apart_of_cross h, Graph.price, unit e (by omega), unit f hf]

/-- A bound of the other parity may be raised by one. -/
theorem checkParity_round {G : Graph} {p k : Nat} (h : checkParity G = .ok p) (bound : Bounded G k) (other : k % 2 ≠ p) :
    Bounded G (k + 1) := fun M => by
  have := checkParity_sound h M; have := bound M; omega

end Uncross
