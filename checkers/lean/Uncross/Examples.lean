import Uncross.Topology.Bridge
import Uncross.Topology.DrawingStep
import Uncross.Topology.Sparse

/-! The definitions are neither empty nor too wide: K5 and K3,3 have good drawings with one crossing, and none with fewer.
The kernel checks the drawings. -/

namespace Uncross
open Topology

def complete (n : Nat) : Graph := ⟨n, ((List.range n).flatMap fun v => (List.range v).map fun u => ⟨u, v, some 1⟩).toArray⟩

def completeBipartite (a b : Nat) : Graph :=
  ⟨a + b, ((List.range b).flatMap fun v => (List.range a).map fun u => ⟨u, a + v, some 1⟩).toArray⟩

private theorem good_of_built {G : Graph} {k : Nat} (built : Except String (Drawing G))
    (h : built.toOption.any fun D => decide ((∀ c < D.crossings, G.Crossable (D.edge (2 * c)) (D.edge (2 * c + 1))) ∧ D.cost = k) &&
      allBelow (2 * D.crossings) fun p =>
        ∀ q < 2 * D.crossings, D.edge p = D.edge q → D.edge (twin p) = D.edge (twin q) → p = q) :
    ∃ D : GoodDrawing G, D.cost = k := by
  obtain ⟨D, -, h⟩ := (Option.any_eq_true ..).1 h
  rw [Bool.and_eq_true, decide_eq_true_eq, allBelow_iff] at h
  exact ⟨⟨D, h.1.1, h.2⟩, h.1.2⟩

theorem k5_drawing : ∃ D : GoodDrawing (complete 5), D.cost = 1 :=
  good_of_built (buildDrawing _ #[(2, 3)] #[[], [], [0], [0], [], [], [], [], [], []]
    #[12, 4, 6, 16, 8, 3, 0, 11, 14, 7, 5, 18, 2, 15, 1, 19, 10, 13, 9, 17]) (by decide +kernel)

theorem k33_drawing : ∃ D : GoodDrawing (completeBipartite 3 3), D.cost = 1 :=
  good_of_built (buildDrawing _ #[(7, 5)] #[[], [], [], [], [], [0], [], [0], []]
    #[6, 5, 14, 1, 16, 3, 12, 9, 2, 11, 4, 7, 0, 15, 8, 17, 10, 13]) (by decide +kernel)

/-- A drawing with a loop, two parallel edges, a second component and an isolated vertex. -/
theorem multigraph_drawing : ∃ D : GoodDrawing ⟨5, #[⟨0, 0, some 1⟩, ⟨0, 1, none⟩, ⟨1, 0, some 2⟩, ⟨2, 3, some 3⟩]⟩, D.cost = 6 :=
  good_of_built (buildDrawing _ #[(2, 3)] #[[], [], [0], [0]] #[1, 2, 5, 4, 3, 0, 6, 7]) (by decide +kernel)

private theorem one_le {G : Graph} (simple : Simple G) (price : ∀ e < G.m, ∀ f < G.m, 1 ≤ G.price e f)
    (dense : 3 * G.n - 6 < G.m ∨ Bipartite G ∧ 2 * G.n - 4 < G.m) : LowerBound G 1 := Bounded.lowerBound fun M => by
  obtain ⟨f, hf, e, he, cross⟩ : ∃ f < G.m, ∃ e < f, M.cross e f = true := Classical.byContradiction fun h => by
    have few := few_kept simple M
    rw [count_all (by simpa [Kept] using h)] at few
    grind
  refine Nat.le_trans (Nat.le_trans ?_ (le_sum _ he)) (le_sum (fun f => sum f fun e => if M.cross e f then G.price e f else 0) hf)
  simpa [cross] using price e (by omega) f hf

theorem k5_bound : LowerBound (complete 5) 1 :=
  one_le ⟨by decide, by decide +kernel, by decide +kernel⟩ (by decide +kernel) (.inl (by decide))

theorem k33_bound : LowerBound (completeBipartite 3 3) 1 :=
  one_le ⟨by decide, by decide +kernel, by decide +kernel⟩ (by decide +kernel) (.inr ⟨⟨(· < 3), by decide +kernel⟩, by decide⟩)

end Uncross
