import Uncross.Algebra.Signatures
import Uncross.Algebra.Subsets

/-!
The step `coset`. Each bit of the signatures is a relation whose crossings have a fixed parity. So the signatures of a model's crossings
have the same sum as those on the circle, and no cheap set of crossings may have that sum.
-/

namespace Uncross
namespace Coset
open Subsets

/-- Reads the table of signatures as a symmetric one that vanishes on edges with a common vertex. -/
def signature (G : Graph) (table : Array (Array Nat)) (e f : Nat) : Nat :=
  if G.apart e f then (table.getD (max e f) #[]).getD (min e f) 0 else 0

/-- The signature and the price of each pair `e < f < n` that `chosen` selects. -/
def crossings (G : Graph) (w : Nat → Nat → Nat) (chosen : Nat → Nat → Bool) (n : Nat) : List (Nat × Nat) :=
  (List.range n).flatMap fun f => ((List.range f).filter (chosen · f)).map fun e => (w e f, G.price e f)

theorem sum_crossings (G : Graph) (w : Nat → Nat → Nat) (chosen : Nat → Nat → Bool) (g : Nat × Nat → Nat) (n : Nat) :
    ((crossings G w chosen n).map g).sum = sumPairs n fun e f => if chosen e f then g (w e f, G.price e f) else 0 := by
  have row (f k : Nat) : ((((List.range k).filter (chosen · f)).map fun e => (w e f, G.price e f)).map g).sum =
      sum k fun e => if chosen e f then g (w e f, G.price e f) else 0 := by
    induction k with
    | zero => simp
    | succ k ih => rw [sum_succ, ← ih]; cases h : chosen k f <;> simp [List.range_succ, h]
  unfold sumPairs crossings
  induction n with
  | zero => simp
  | succ n ih => rw [sum_succ, ← ih, ← row]; simp [List.range_succ]

/-- Whether the vectors of the darts at each vertex sum to 0. -/
def balanced (G : Graph) (vector : Nat → Nat) : Bool :=
  let ends := (List.range (2 * G.m)).map fun d => (vector (d / 2), G.tail d)
  ends.all fun p => p.1 == 0 || total (ends.filter (·.2 == p.2)) == 0

theorem even_of_balanced {G : Graph} {vector : Nat → Nat} (h : balanced G vector) (k : Nat) : G.Even fun e => (vector e).testBit k := by
  intro v
  by_cases used : ∃ d < 2 * G.m, G.tail d = v ∧ vector (d / 2) ≠ 0
  · obtain ⟨d, hd, tail, nonzero⟩ := used
    have zero := List.all_eq_true.1 h _ (List.mem_map.2 ⟨d, List.mem_range.2 hd, rfl⟩)
    simp only [Bool.or_eq_true, beq_iff_eq, nonzero, false_or, tail] at zero
    refine Eq.trans ?_ (show (Nat.testBit 0 k).toNat = 0 by simp)
    conv => rhs; rw [← zero, testBit_total]
    congr 1
    generalize 2 * G.m = n
    induction n with
    | zero => simp
    | succ n ih => rw [sum_succ, ih]; cases h : G.tail n == v <;> simp [List.range_succ, h]
  · exact sum_even (by grind)

/-- The sum of the signatures on the circle. -/
def target (G : Graph) (w : Nat → Nat → Nat) : Nat := total (crossings G w (G.onCircle · · % 2 == 1) G.m)

/-- The crossings of every model have the same sum of signatures. -/
theorem total_crossings {G : Graph} (M : Model G) {table : Array (Array Nat)} (even : ∀ e < G.m, balanced G (signature G table e)) :
    total (crossings G (signature G table) M.cross G.m) = target G (signature G table) := by
  refine Nat.eq_of_testBit_eq fun k => (by decide : ∀ a b : Bool, a.toNat = b.toNat → a = b) _ _ ?_
  have same := M.invariant (fun e f => (signature G table e f).testBit k)
    (fun e f => by simp only [signature, G.apart_symm e f, Nat.max_comm e f, Nat.min_comm e f])
    (fun e f => by unfold signature; split <;> simp [*]) fun e he => even_of_balanced (even e he) k
  rw [target, testBit_total, testBit_total, sum_crossings, sum_crossings]
  refine (sumPairs_mod_two fun f _ e _ => ?_).trans (same.trans (sumPairs_mod_two fun f _ e _ => ?_))
  · cases M.cross e f <;> simp
  · dsimp only
    cases (signature G table e f).testBit k <;> simp <;> split <;> omega

/-- Checks a table of signatures with `bits` bits, and that each set of crossings with the right sum costs at least `bound`. -/
def checkTable (G : Graph) (table : Array (Array Nat)) (bits bound : Nat) : Bool :=
  let w := signature G table
  decide (∀ e < G.m, balanced G (w e)) && allCostMore (crossings G w (G.Crossable · ·) G.m) bits (target G w) (bound - 1)

theorem checkTable_sound {G : Graph} {table : Array (Array Nat)} {bits bound : Nat} (h : checkTable G table bits bound) :
    Bounded G bound := by
  intro M
  simp only [checkTable, Bool.and_eq_true, decide_eq_true_eq] at h
  have more := allCostMore_sound (total_crossings M h.1 ▸ h.2) fun p => by
    simp only [crossings, List.mem_flatMap, List.mem_map, List.mem_filter, decide_eq_true_eq]
    exact fun ⟨f, hf, e, ⟨he, cross⟩, same⟩ => ⟨f, hf, e, ⟨he, M.crossable e f cross⟩, same⟩
  rw [cost, sum_crossings] at more
  exact Nat.le_of_pred_lt more

end Coset

/-- The step `coset`, with the limits of the specification. -/
def checkCoset (G : Graph) (bound : Nat) : Except String Unit :=
  if bound < 1 ∨ 5 < bound then .error "the bound of a coset step must be from 1 to 5"
  else if 64 < G.m then .error "the graph has too many edges"
  else
    let cycles := Signatures.cyclesOnEdges G
    if 16 < cycles.2 then .error "the graph has too many cycles"
    else
      let table := Signatures.table G cycles.1 cycles.2
      if Coset.checkTable G table.1 table.2 bound then .ok () else .error "a cheaper set of crossings has the signature of a drawing"

/-- An accepted `coset` step is a lower bound. -/
theorem checkCoset_sound {G : Graph} {bound : Nat} (h : checkCoset G bound = .ok ()) : Bounded G bound := by
  simp only [checkCoset] at h
  repeat' split at h
  all_goals first | contradiction | exact Coset.checkTable_sound ‹_›

end Uncross
