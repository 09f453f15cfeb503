import Uncross.Redrawing.Choice
import Uncross.Redrawing.Lanes
import Uncross.Redrawing.Sketch
import Uncross.Redrawing.Untangle

/-! Making a sketch good at no higher cost.

An edge of weight `w` is drawn as `w` curves side by side. These all weigh the same, so they can be untangled by exchanges.
Then each edge keeps one of its curves. -/

namespace Uncross.Redrawing

/-- The two edges have a common vertex. -/
def Adjacent (G : Graph) (e f : Nat) : Prop :=
  G.tail (2 * e) = G.tail (2 * f) ∨ G.tail (2 * e) = G.tail (2 * f + 1) ∨
    G.tail (2 * e + 1) = G.tail (2 * f) ∨ G.tail (2 * e + 1) = G.tail (2 * f + 1)

instance (G : Graph) (e f : Nat) : Decidable (Adjacent G e f) := by unfold Adjacent; infer_instance

namespace Sketch
variable {G : Graph} (S : Sketch G)

/-- The cost under the weights `w`. An edge crosses itself for free. -/
def cost (w : Nat → Nat) : Nat := pairs G.m fun e f => w e * w f * S.count e f

/-- The two edges cross at most once, and not at all if they are adjacent. -/
def GoodAt (e f : Nat) : Prop := S.count e f ≤ if Adjacent G e f then 0 else 1

theorem adjacent_iff {e f : Nat} (he : e < G.m) (hf : f < G.m) :
    (S.home (2 * e) = S.home (2 * f) ∨ S.home (2 * e) = S.home (2 * f + 1) ∨
      S.home (2 * e + 1) = S.home (2 * f) ∨ S.home (2 * e + 1) = S.home (2 * f + 1)) ↔ Adjacent G e f := by
  simp (disch := omega) only [S.same_home, Adjacent]

theorem cut_loops : ∃ T : Sketch G, ∀ e < G.m, T.count e e = 0 ∧ ∀ f < G.m, T.count e f ≤ S.count e f := by
  have each e : ∃ b, e < G.m → _ := if he : e < G.m then (S.runs e he).cut_loops.imp fun _ h _ => h else ⟨S.curve e, (absurd · he)⟩
  obtain ⟨curve, h⟩ := Classical.axiomOfChoice each
  exact ⟨⟨S.plane, S.home, curve, S.same_home, fun e he => (h e he).1,
    S.apart.comp id (fun _ => id) (fun _ _ _ _ => id) fun e he => (h e he).2.2.2⟩,
    fun e he => ⟨(h e he).2.1, fun f hf => crossings_le (h e he).2.2.1 (h f hf).2.2.1⟩⟩

theorem mend_simple (simple : ∀ e < G.m, S.count e e = 0) (w : Nat → Nat) (positive : ∀ e < G.m, 0 < w e) :
    ∃ T : Sketch G, (∀ e < G.m, ∀ f < G.m, e ≠ f → T.GoodAt e f) ∧ T.cost w ≤ S.cost w := by
  let K := sum G.m w
  let copies e := (List.range (w e)).map fun i => (e, i)
  let I := (List.range G.m).flatMap copies
  have mem {x} : x ∈ I ↔ x.1 < G.m ∧ x.2 < w x.1 := by cases x; simp [I, copies]
  have fits {x} (h : x ∈ I) : x.1 < G.m ∧ x.2 < K := ⟨(mem.1 h).1, Nat.lt_of_lt_of_le (mem.1 h).2 (le_sum w (mem.1 h).1)⟩
  have nodup : I.Nodup := List.pairwise_flatMap.2
    ⟨fun e _ => List.pairwise_map.2 (List.nodup_range.imp (by simp)), List.nodup_range.imp (by simp [copies]; grind)⟩
  have family : Family (S.plane.widen K) _ I (fun x => S.home (2 * x.1)) (fun x => S.home (2 * x.1 + 1)) fun x => (S.curve x.1).lane K x.2 :=
    ⟨fun x hx => (S.runs _ (fits hx).1).lane (fits hx).2,
      (S.apart.lanes K).comp id (fun _ => fits) (fun _ _ _ _ => id) fun _ _ _ => Nat.le_refl _⟩
  obtain ⟨new, family, fewer, good⟩ := family.untangle nodup
  obtain ⟨pick, picked, cheap⟩ := exists_choice copies (fun x y => crossings (new x).turns (new y).turns) G.m
    fun e he => by have := positive e he; simp [copies]; omega
  have own e (he : e < G.m) : pick e ∈ I ∧ (pick e).1 = e := by have := picked e he; simp [copies] at this; grind
  refine ⟨⟨S.plane.widen K, S.home, fun e => new (pick e), S.same_home, fun e he => ?_,
    family.apart.comp pick (fun e he => (own e he).1) (by grind) fun _ _ _ => Nat.le_refl _⟩, fun e he f hf ne => ?_, ?_⟩
  · simpa only [(own e he).2] using family.runs _ (own e he).1
  · simpa only [GoodAt, count, (own e he).2, (own f hf).2, S.adjacent_iff he hf] using good _ (own e he).1 _ (own f hf).1 (by grind)
  have square (a : Nat × Nat → Curve) : tangle I (fun _ => 0) (fun _ _ => 1) a a =
      sum G.m fun f => sum G.m fun e => total (copies f) fun y => total (copies e) fun x => crossings (a x).turns (a y).turns := by
    simp only [tangle, I, total_flatMap, Nat.one_mul, total_swap (copies _) (List.range _)]
    simp only [total_range]
  rw [square, square, sum_square _ fun e f => by rw [total_swap]; simp only [crossings_comm]] at fewer
  have before : sum G.m (fun f => sum G.m fun e => total (copies f) fun y => total (copies e) fun x =>
      crossings ((S.curve x.1).lane K x.2).turns ((S.curve y.1).lane K y.2).turns) = 2 * S.cost w := by
    rw [sum_congr (g := fun f => sum G.m fun e => w e * w f * S.count e f), sum_square _ (by grind [count_comm]),
      sum_eq_zero (by grind), cost, Nat.add_zero]
    refine fun f hf => sum_congr fun e he => ?_
    have := le_sum w he; have := le_sum w hf
    simp only [copies, total_map, total_range]
    rw [sum_congr fun j _ => sum_congr fun i _ => S.apart.crossings_lanes he hf (by omega) (by omega)]
    simp only [sum_const, count]; grind
  simp only [show ∀ e, (copies e).length = w e by simp [copies]] at cheap
  exact Nat.le_trans cheap (by omega)

/-- Each sketch can be made good at no higher cost. -/
theorem mend (w : Nat → Nat) (positive : ∀ e < G.m, 0 < w e) :
    ∃ T : Sketch G, (∀ e < G.m, ∀ f < G.m, e ≠ f → T.GoodAt e f) ∧ T.cost w ≤ S.cost w := by
  obtain ⟨R, h⟩ := S.cut_loops
  obtain ⟨T, good, cheap⟩ := R.mend_simple (fun e he => (h e he).1) w positive
  exact ⟨T, good, Nat.le_trans cheap (pairs_le fun f hf e he => Nat.mul_le_mul_left _ ((h e (by omega)).2 f hf))⟩

end Sketch

end Uncross.Redrawing
