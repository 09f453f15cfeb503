import Uncross.Model

/-!
The parities that all models of a graph share.

Take a symmetric relation between edges without a common vertex, in which the partners of each edge form an even set. Then the number of
related pairs that cross has the same parity in every model as with the vertices in order on a circle. For such a relation is a sum
of products of even sets, and the law holds for each of those.
-/

namespace Uncross

/-- The sum of `g e f` over all `e < f < n`. -/
@[inline] def sumPairs (n : Nat) (g : Nat → Nat → Nat) : Nat := sum n fun f => sum f fun e => g e f

theorem sum_square (n : Nat) (g : Nat → Nat → Nat) :
    sum n (fun e => sum n (g e)) = sumPairs n (fun e f => g e f + g f e) + sum n fun e => g e e := by
  unfold sumPairs
  induction n with
  | zero => simp
  | succ n ih => simp only [sum_succ, sum_add] at ih ⊢; omega

theorem sumPairs_add (n : Nat) (g h : Nat → Nat → Nat) : sumPairs n (fun e f => g e f + h e f) = sumPairs n g + sumPairs n h := by
  simp only [sumPairs, sum_add]

theorem sumPairs_mod_two {n : Nat} {g h : Nat → Nat → Nat} (same : ∀ f < n, ∀ e < f, g e f % 2 = h e f % 2) :
    sumPairs n g % 2 = sumPairs n h % 2 :=
  sum_mod_two fun f hf => sum_mod_two (same f hf)

theorem add_even {a b : Nat} (ha : a % 2 = 0) (hb : b % 2 = 0) : (a + b) % 2 = 0 := by omega

namespace Graph
variable {G : Graph}

/-- Two edges without a common vertex. -/
def apart (G : Graph) (e f : Nat) : Bool :=
  G.tail (2 * e) != G.tail (2 * f) && G.tail (2 * e) != G.tail (2 * f + 1) &&
    G.tail (2 * e + 1) != G.tail (2 * f) && G.tail (2 * e + 1) != G.tail (2 * f + 1)

theorem apart_symm (G : Graph) (e f : Nat) : G.apart e f = G.apart f e := by unfold apart; grind

/-- The sum of `g` over the darts of two edges. -/
@[inline] def overDarts (g : Nat → Nat → Nat) (e f : Nat) : Nat :=
  g (2 * e) (2 * f) + g (2 * e) (2 * f + 1) + (g (2 * e + 1) (2 * f) + g (2 * e + 1) (2 * f + 1))

/-- For edges without a common vertex, this is odd exactly if they cross with the vertices in order on a circle. -/
def onCircle (G : Graph) : Nat → Nat → Nat := overDarts fun a b => (decide (G.tail a < G.tail b)).toNat

/-- Tests that `A` is even. -/
def isEven (G : Graph) (A : Nat → Bool) : Bool :=
  let ends := (List.range (2 * G.m)).filterMap fun d => if A (d / 2) then some (G.tail d) else none
  ends.all fun v => ends.count v % 2 == 0

theorem even_of_isEven {A : Nat → Bool} (h : G.isEven A) : G.Even A := by
  intro v
  have count (n : Nat) : sum n (fun d => (A (d / 2) && G.tail d == v).toNat) =
      ((List.range n).filterMap fun d => if A (d / 2) then some (G.tail d) else none).count v := by
    induction n with
    | zero => simp
    | succ n ih => rw [sum_succ, ih, List.range_succ]; cases h : A (n / 2) <;> simp [h, List.count_singleton, Bool.toNat]
  rw [count]
  simp only [isEven, List.all_eq_true, beq_iff_eq] at h
  exact Classical.byCases (h v) fun absent => by rw [List.count_eq_zero_of_not_mem absent]

theorem Even.add {A B : Nat → Bool} (hA : G.Even A) (hB : G.Even B) (c : Bool) : G.Even fun e => A e ^^ (c && B e) := by
  intro v
  cases c
  · simpa using hA v
  · refine Eq.trans ?_ (add_even (hA v) (hB v))
    rw [← sum_add]
    refine sum_mod_two fun d _ => ?_
    dsimp only
    cases A (d / 2) <;> cases B (d / 2) <;> cases G.tail d == v <;> rfl

/-- An even set has an even number of darts at the vertices above `u`. -/
theorem Even.above {A : Nat → Bool} (h : G.Even A) (u : Nat) :
    sum (2 * G.m) (fun d => (A (d / 2) && u < G.tail d).toNat) % 2 = 0 := by
  rw [← sum_fibres G.tail fun d hd => Nat.lt_succ_of_le (le_sum G.tail hd)]
  refine sum_even fun v _ => ?_
  by_cases u < v
  · exact Eq.trans (sum_mod_two (by grind)) (h v)
  · exact sum_even (by grind)

theorem sum_overDarts (m : Nat) (A B : Nat → Bool) (g : Nat → Nat → Bool) :
    sum (2 * m) (fun a => sum (2 * m) fun b => (A (a / 2) && B (b / 2) && g a b).toNat) =
      sum m fun e => sum m fun f => (A e && B f).toNat * overDarts (fun a b => (g a b).toNat) e f := by
  simp only [sum_darts, ← sum_add, overDarts]
  refine sum_congr fun e _ => sum_congr fun f _ => ?_
  simp only [show ∀ e, 2 * e / 2 = e by omega, show ∀ e, (2 * e + 1) / 2 = e by omega]
  cases A e && B f <;> simp

/-- A form that vanishes on `A ∧ B` for all even sets vanishes on every alternating relation whose rows are even. -/
theorem alternating_even {g : Nat → Nat → Nat}
    (wedge : ∀ A B, G.Even A → G.Even B → sumPairs G.m (fun e f => ((A e && B f) ^^ (A f && B e)).toNat * g e f) % 2 = 0)
    (k : Nat) (T : Nat → Nat → Bool) (symm : ∀ e f, T e f = T f e) (diagonal : ∀ e, T e e = false) (even : ∀ e < G.m, G.Even (T e))
    (cleared : ∀ e < G.m, k ≤ e → ∀ f < G.m, T e f = false) : sumPairs G.m (fun e f => (T e f).toNat * g e f) % 2 = 0 := by
  induction k generalizing T with
  | zero => exact sum_even fun f hf => sum_even fun e he => by simp [cleared e (by omega) (by omega) f hf]
  | succ k ih =>
    by_cases pivot : k < G.m ∧ ∃ j < G.m, T k j
    · obtain ⟨hk, j, hj, pivot⟩ := pivot
      have rest := ih (fun e f => T e f ^^ (T k e && T j f) ^^ (T j e && T k f))
        (fun e f => by rw [symm f e]; cases T k e <;> cases T j f <;> cases T j e <;> cases T k f <;> simp)
        (fun e => by simp [diagonal, Bool.and_comm])
        (fun e he => ((even e he).add (even j hj) _).add (even k hk) _)
        (fun e he _ f hf => by
          by_cases h : e = k
          · simp [h, diagonal, symm j k, pivot]
          · simp [symm k e, symm j e, cleared e he (by omega), hf, hk, hj])
      have product := wedge _ _ (even k hk) (even j hj)
      refine Eq.trans ?_ (add_even rest product)
      rw [← sumPairs_add]
      refine sumPairs_mod_two fun f _ e _ => ?_
      rw [Bool.and_comm (T k f)]
      cases T e f <;> cases T k e && T j f <;> cases T j e && T k f <;> simp <;> omega
    · exact ih T symm diagonal even fun e he _ f hf => by by_cases e = k <;> grind

end Graph

namespace Model
variable {G : Graph} (M : Model G)

/-- Modulo 2, the meetings of two edges in the model and on the circle. -/
def difference (e f : Nat) : Nat :=
  (M.cross e f).toNat + Graph.overDarts (fun a b => (G.tail a == G.tail b && decide (M.pos a < M.pos b)).toNat) e f +
    (e == f).toNat + G.onCircle e f

theorem difference_even {A B : Nat → Bool} (hA : G.Even A) (hB : G.Even B) :
    sum G.m (fun e => sum G.m fun f => (A e && B f).toNat * M.difference e f) % 2 = 0 := by
  have law := M.law A B hA hB
  have circle : sum G.m (fun e => sum G.m fun f => (A e && B f).toNat * G.onCircle e f) % 2 = 0 := by
    rw [Graph.onCircle, ← Graph.sum_overDarts]
    exact sum_even fun a _ => by cases A (a / 2) <;> simp [hB.above]
  have common : sum G.m (fun e => sum G.m fun f => (A e && B f).toNat * (e == f).toNat) = sum G.m fun e => (A e && B e).toNat :=
    sum_congr fun e he => by rw [sum_single e he] <;> grind
  have product (a b : Bool) : a.toNat * b.toNat = (a && b).toNat := by cases a <;> simp
  simp only [difference, Nat.mul_add, sum_add, common, ← Graph.sum_overDarts]
  simp only [Graph.meetings, product, Bool.and_assoc] at law ⊢
  omega

theorem ordered {a b : Nat} (ha : a < 2 * G.m) (hb : b < 2 * G.m) (h : a ≠ b) :
    (G.tail a == G.tail b && decide (M.pos a < M.pos b)).toNat + (decide (G.tail a < G.tail b)).toNat +
      (G.tail b == G.tail a && decide (M.pos b < M.pos a)).toNat + (decide (G.tail b < G.tail a)).toNat = 1 := by
  have := M.pos_inj a ha b hb
  grind [Bool.toNat]

theorem difference_symm {e f : Nat} (hf : f < G.m) (he : e < f) : M.difference f e % 2 = M.difference e f % 2 := by
  have := M.ordered (a := 2 * e) (b := 2 * f) (by omega) (by omega) (by omega)
  have := M.ordered (a := 2 * e) (b := 2 * f + 1) (by omega) (by omega) (by omega)
  have := M.ordered (a := 2 * e + 1) (b := 2 * f) (by omega) (by omega) (by omega)
  have := M.ordered (a := 2 * e + 1) (b := 2 * f + 1) (by omega) (by omega) (by omega)
  simp only [difference, Graph.onCircle, Graph.overDarts, M.cross_symm f e, BEq.comm (a := f)]
  omega

theorem apart_of_cross {e f : Nat} (h : M.cross e f) : G.apart e f := by
  simp [Graph.apart, (M.crossable e f h).2.2.2.2]

theorem difference_self {e : Nat} (he : e < G.m) : M.difference e e % 2 = 0 := by
  have := M.ordered (a := 2 * e) (b := 2 * e + 1) (by omega) (by omega) (by omega)
  have cross : M.cross e e = false := by simpa [Graph.apart] using M.apart_of_cross (e := e) (f := e)
  simp only [difference, Graph.onCircle, Graph.overDarts, cross, Nat.lt_irrefl, decide_false, Bool.and_false, Bool.toNat_false,
    BEq.rfl, Bool.toNat_true]
  omega

theorem wedge_even (A B : Nat → Bool) (hA : G.Even A) (hB : G.Even B) :
    sumPairs G.m (fun e f => ((A e && B f) ^^ (A f && B e)).toNat * M.difference e f) % 2 = 0 := by
  have all := M.difference_even hA hB
  rw [sum_square, Nat.add_mod, sum_even fun e he => by simp [Nat.mul_mod, M.difference_self he], Nat.add_zero, Nat.mod_mod] at all
  refine Eq.trans (sumPairs_mod_two fun f hf e he => ?_) all
  have := M.difference_symm hf he
  cases A e && B f <;> cases A f && B e <;> simp <;> omega

/-- The pairs of the relation `T` cross as often as on the circle, modulo 2. -/
theorem invariant (T : Nat → Nat → Bool) (symm : ∀ e f, T e f = T f e) (apart : ∀ e f, T e f → G.apart e f)
    (even : ∀ e < G.m, G.Even (T e)) :
    sumPairs G.m (fun e f => (T e f && M.cross e f).toNat) % 2 = sumPairs G.m (fun e f => (T e f).toNat * G.onCircle e f) % 2 := by
  have all := Graph.alternating_even M.wedge_even G.m T symm (fun e => by simpa [Graph.apart] using apart e e) even (by omega)
  rw [sumPairs_mod_two (h := fun e f => (T e f && M.cross e f).toNat + (T e f).toNat * G.onCircle e f), sumPairs_add] at all
  · omega
  intro f _ e he
  cases h : T e f
  · simp
  · have := apart e f h
    simp only [Graph.apart, Bool.and_eq_true, bne_iff_ne, ne_eq, ← beq_eq_false_iff_ne] at this
    simp [difference, Graph.overDarts, this, beq_eq_false_iff_ne.2 (Nat.ne_of_lt he)]

end Model

end Uncross
