import Uncross.Search.Symmetry

/-!
# Symmetric mixtures

The models that cost no more than a given one fall into finitely many classes, and each automorphism permutes those.
So among one model of each class, a literal holds as often as its image.
-/
namespace Uncross
variable {G : Graph}

/-- Finitely many tests cut a set into finitely many classes. -/
private theorem exists_representatives {α ι : Type} (test : α → ι → Bool) (tests : List ι) (Q : α → Prop) :
    ∃ L : List α, (∀ a ∈ L, Q a) ∧ L.Pairwise (fun a b => tests.map (test a) ≠ tests.map (test b)) ∧
      ∀ a, Q a → ∃ b ∈ L, tests.map (test a) = tests.map (test b) := by
  induction tests generalizing Q with
  | nil =>
    by_cases h : ∃ a, Q a
    · obtain ⟨a, h⟩ := h; exact ⟨[a], by simpa using h⟩
    · exact ⟨[], by simpa using h⟩
  | cons i tests ih =>
    obtain ⟨A, inA, apartA, allA⟩ := ih fun a => Q a ∧ test a i = true
    obtain ⟨B, inB, apartB, allB⟩ := ih fun a => Q a ∧ test a i = false
    refine ⟨A ++ B, by grind, List.pairwise_append.2 ⟨apartA.imp (by grind), apartB.imp (by grind), by grind⟩, fun a h => ?_⟩
    cases value : test a i
    · obtain ⟨b, mem, same⟩ := allB a ⟨h, value⟩; exact ⟨b, by grind⟩
    · obtain ⟨b, mem, same⟩ := allA a ⟨h, value⟩; exact ⟨b, by grind⟩

/-- The two models have the same crossings, and put the darts in the same order. -/
private def Alike (M N : Model G) : Prop :=
  ∀ a < 2 * G.m, ∀ b < 2 * G.m, M.cross (a / 2) (b / 2) = N.cross (a / 2) (b / 2) ∧ decide (M.pos a < M.pos b) = decide (N.pos a < N.pos b)

private def tests (G : Graph) : List (Nat × Nat × Bool) :=
  (List.range (2 * G.m)).flatMap fun a => (List.range (2 * G.m)).flatMap fun b => [(a, b, true), (a, b, false)]

private def test (M : Model G) : Nat × Nat × Bool → Bool
  | (a, b, true) => M.cross (a / 2) (b / 2)
  | (a, b, false) => M.pos a < M.pos b

private theorem alike_iff {M N : Model G} : (tests G).map (test M) = (tests G).map (test N) ↔ Alike M N := by
  rw [List.map_inj_left]
  simp only [tests, List.forall_mem_flatMap, List.mem_range, List.forall_mem_cons, test, Alike, List.not_mem_nil, false_imp_iff,
    implies_true, and_true]

private theorem Alike.holds {M N : Model G} (h : Alike M N) (edge : 0 < G.m) {l : Nat} (plain : ¬G.IsOrder (l / 2)) : M.holds l = N.holds l := by
  have order (a b : Nat) := (h _ (Nat.mod_lt a (by omega)) _ (Nat.mod_lt b (by omega))).2
  unfold Model.holds Model.value
  split
  · have := Nat.mod_lt (l / 2) edge
    have : l / 2 / G.m < G.m := Nat.div_lt_of_lt_mul ‹_›
    have := (h (2 * (l / 2 % G.m)) (by omega) (2 * (l / 2 / G.m)) (by omega)).1
    simp only [Nat.mul_div_cancel_left _ Nat.two_pos] at this
    rw [this]
  · have link : ¬l / 2 < G.firstLink := by omega
    simp only [if_neg link, Turn.clockwise, Graph.triples, Turn.ofCode]
    congr 3 <;> first | exact order .. | congr 1 <;> exact order ..

private theorem Alike.of_pull {M N : Model G} {φ : Embedding G G} (h : Alike (M.pull φ) (N.pull φ)) : Alike M N := fun c hc d hd => by
  obtain ⟨a, ha, rfl⟩ := onto_of_inj φ.dart φ.dart_lt φ.dart_inj c hc
  obtain ⟨b, hb, rfl⟩ := onto_of_inj φ.dart φ.dart_lt φ.dart_inj d hd
  refine ⟨?_, (h a ha b hb).2⟩
  simpa [φ.dart_div, ha, hb, show a / 2 < G.m by omega, show b / 2 < G.m by omega] using (h a ha b hb).1

/-- Each literal of an `x` or an `s` holds in as many of the models as each of its images. -/
def Balanced (models : List (Model G)) : Prop :=
  ∀ (σ : Symmetry G) (l : Nat), ¬G.IsOrder (l / 2) → models.countP (fun M => (M.pull σ.val).holds l) = models.countP (·.holds l)

theorem countP_negate (models : List (Model G)) (f : Model G → Model G) (l : Nat) :
    models.countP (fun M => (f M).holds (negate l)) + models.countP (fun M => (f M).holds l) = models.length := by
  simp only [Model.holds_negate]; induction models <;> grind

/-- For each model there is a balanced list of models that cost no more. -/
theorem exists_balanced (edge : 0 < G.m) (M : Model G) : ∃ models : List (Model G), models ≠ [] ∧ Balanced models ∧
    ∀ N ∈ models, N.cost ≤ M.cost := by
  obtain ⟨L, cheap, apart, all⟩ := exists_representatives test (tests G) fun N : Model G => N.cost ≤ M.cost
  refine ⟨L, by obtain ⟨_, mem, -⟩ := all M (Nat.le_refl _); exact List.ne_nil_of_mem mem, fun σ l plain => ?_, cheap⟩
  have le (l : Nat) (plain : ¬G.IsOrder (l / 2)) : L.countP (fun N => (N.pull σ.val).holds l) ≤ L.countP (·.holds l) := by
    have := List.Nodup.length_le_of_subset
      (l₁ := (L.filter fun N => (N.pull σ.val).holds l).map fun N => (tests G).map (test (N.pull σ.val)))
      (l₂ := (L.filter (·.holds l)).map fun N => (tests G).map (test N))
      (List.pairwise_map.2 ((apart.filter _).imp fun differ same => differ (alike_iff.2 (alike_iff.1 same).of_pull))) fun key listed => by
        obtain ⟨N, mem, rfl⟩ := List.mem_map.1 listed
        rw [List.mem_filter] at mem
        obtain ⟨K, found, same⟩ := all _ (Nat.le_trans (σ.cost_le N) (cheap N mem.1))
        exact List.mem_map.2 ⟨K, List.mem_filter.2 ⟨found, (alike_iff.1 same).holds edge plain ▸ mem.2⟩, same.symm⟩
    simpa only [List.length_map, List.countP_eq_length_filter] using this
  have := le l plain; have := le (negate l) (by rwa [show negate l / 2 = l / 2 by simp only [negate, negateIf, if_true]; omega])
  have := countP_negate L (·.pull σ.val) l; have := countP_negate L (fun N => N) l
  omega

end Uncross
