import Uncross.Redrawing.Along.Convoy
import Uncross.Redrawing.Along.Gaps
import Uncross.Redrawing.Along.Stretches

/-! A graph that is drawn along paths pays their toll, and the crossings of edges with different owners. -/

namespace Uncross.Redrawing

/-- The route is a path of `G` from `u` to `v`, between the stubs of those two. -/
structure Route.Joins (r : Route) (G : Graph) (u v : Nat) : Prop where
  ends : 0 < r.len ∧ r.dart 0 = 2 * (G.m + u) + 1 ∧ r.dart r.len = 2 * (G.m + v)
  joined : ∀ k < r.len, stubTail G (r.bend k).1 = stubTail G (r.bend k).2
  simple : ∀ k < r.len, ∀ l < k, stubTail G (r.dart (l + 1)) ≠ stubTail G (r.dart (k + 1))
  trail : ∀ k ≤ r.len, ∀ l < k, r.edge l ≠ r.edge k

instance (r : Route) (G : Graph) (u v : Nat) : Decidable (r.Joins G u v) :=
  decidable_of_iff (_ ∧ _ ∧ _ ∧ _) ⟨fun ⟨a, b, c, d⟩ => ⟨a, b, c, d⟩, fun h => ⟨h.ends, h.joined, h.simple, h.trail⟩⟩

theorem Route.Joins.leaves {r : Route} {G : Graph} {u v : Nat} (h : r.Joins G u v) :
    stubTail G (r.dart 0) = 2 * u + 1 ∧ stubTail G (twin (r.dart r.len)) = 2 * v + 1 := by
  rw [h.ends.2.1, h.ends.2.2, stubTail, stubTail, twin, if_neg (by omega), if_neg (by omega)]; omega

theorem routes_of_joins {G : Graph} {n : Nat} {R : Nat → Route} {u v : Nat → Nat} (h : ∀ i < n, (R i).Joins G (u i) (v i)) :
    Routes (stubTail G) n R where
  joined i hi := (h i hi).joined
  simple i hi k hk l hl same := by have := (h i hi).simple k hk l; have := (h i hi).simple l hl k; simp only [Route.bend] at same; omega
  trail i hi k hk l hl same := by have := (h i hi).trail k hk l; have := (h i hi).trail l hl k; omega
  outer i hi j hj k hk := by
    have even : stubTail G ((R i).bend k).2 % 2 = 0 := by
      have := (h i hi).joined k hk; have := (h i hi).trail (k + 1) hk k (by omega); have := (R i).bend_edges k
      unfold stubTail at *
      grind
    have := (h j hj).leaves; omega

/-- The sum of the tolls of all stretches, rounded down. -/
def toll (G : Graph) (n : Nat) (R : Nat → Route) : Nat :=
  pairs n (fun i j => (R i).runs (R j)) + loneToll G ((List.range n).flatMap fun i => (R i).bends) / 2

/-- A model of `G` holds one of each graph whose edges have paths in it. -/
theorem model_along {G H : Graph} (M : Model G) (light : ∀ e < H.m, H.weight e = some 1) {image : Nat → Nat} {R : Nat → Route}
    (inj : ∀ a < 2 * H.m, ∀ b < 2 * H.m, image (H.tail a) = image (H.tail b) → H.tail a = H.tail b)
    (joins : ∀ e < H.m, (R e).Joins G (image (H.tail (2 * e))) (image (H.tail (2 * e + 1)))) :
    ∃ N : Model H, N.cost ≤ toll G H.m R +
      pairs H.m (overDarts (foreignSum H R fun g h => if g < G.m then if h < G.m then (M.cross g h).toNat else 0 else 0)) := by
  obtain ⟨S, within⟩ := M.sketch.elim fun S within => S.without_loops within
  have V := routes_of_joins joins
  obtain ⟨gap, placed, cheap⟩ := S.exists_gaps ((List.range H.m).flatMap fun i => (R i).bends) (by
    simp only [List.forall_mem_flatMap, Route.bends, List.forall_mem_map, List.mem_range]
    exact fun i hi k hk => ⟨V.joined i hi k hk, V.bend_ne hi hk⟩)
  simp only [List.forall_mem_flatMap, Route.bends, List.forall_mem_map, List.mem_range, Route.bend_edges] at placed
  have keep : Keep (S.Placed gap) H.m R := fun i hi k hk => match k with
    | 0 => (placed i hi 0 (joins i hi).ends.1).1
    | k + 1 => (placed i hi k hk).2
  have tip d (hd : d < 2 * H.m) : stubTail G ((R (d / 2)).tip d) = 2 * image (H.tail d) + 1 := by
    have leaves := (joins (d / 2) (by omega)).leaves
    unfold Route.tip; split
    · rw [leaves.1, show 2 * (d / 2) = d by omega]
    · rw [leaves.2, show 2 * (d / 2) + 1 = d by omega]
  obtain ⟨L, seated⟩ := (S.stubs gap).exists_seating V keep
  obtain ⟨N, cost⟩ := (S.stubs gap).exists_model L V keep light (fun i hi => if_neg (by have := (joins i hi).ends; unfold Route.edge; omega))
    fun a ha b hb => by rw [tip a ha, tip b hb]; exact ⟨fun _ => inj a ha b hb (by omega), fun same => by rw [same]⟩
  refine ⟨N, Nat.le_trans cost (Nat.add_le_add ?_ (pairs_le fun f hf e he => overDarts_le hf he fun a _ b _ => ?_))⟩
  · refine Nat.le_trans (pairs_le fun j hj i hi => seated i (by omega) j hj (by omega)) ?_
    have square := sum_square H.m (g := fun i j => loneCrossings (stubTail G) (S.stubPort gap) (R i) (R j)) fun i j => by
      rw [loneCrossings, total_swap]; exact total_congr fun _ _ => total_congr fun _ _ => loneCrossing_comm ..
    have all : sum H.m (fun j => sum H.m fun i => loneCrossings (stubTail G) (S.stubPort gap) (R i) (R j)) ≤
        loneToll G ((List.range H.m).flatMap fun i => (R i).bends) := by
      refine Nat.le_trans (Nat.le_of_eq ?_) cheap
      rw [total_flatMap, total_range]
      refine sum_congr fun j _ => ?_
      rw [total_swap, total_flatMap, total_range]; rfl
    rw [pairs_add, toll]; omega
  · unfold foreignSum
    split
    · omega
    refine total_le fun k _ => total_le fun l _ => ?_
    simp only [Sketch.stubs, S.stubTurns_crossings]
    grind

end Uncross.Redrawing
