import Uncross.Extend.System

/-! Each model of a complete graph gives a system. Its law is the model's on two triangles with a common edge. -/

namespace Uncross.Extend

/-- `dart a b` leads from `a` to `b`, for all different vertices. -/
def Joins (G : Graph) (dart : Nat → Nat → Nat) : Prop :=
  ∀ a < G.n, ∀ b < G.n, a ≠ b → dart a b < 2 * G.m ∧ G.tail (dart a b) = a ∧ dart b a = twin (dart a b)

instance (G : Graph) (dart : Nat → Nat → Nat) : Decidable (Joins G dart) := by unfold Joins; infer_instance

/-- The triangles `0 1 2` and `0 1 3`. -/
def diamond : Graph := ⟨4, #[⟨0, 1, some 1⟩, ⟨0, 2, some 1⟩, ⟨1, 2, some 1⟩, ⟨3, 0, some 1⟩, ⟨3, 1, some 1⟩]⟩

theorem diamond_law (M : Model diamond) :
    ((cyclic (M.pos 0) (M.pos 7) (M.pos 2)).toNat + (cyclic (M.pos 4) (M.pos 9) (M.pos 1)).toNat +
      (M.cross 3 2).toNat + (M.cross 4 1).toNat) % 2 = 0 := by
  have law := M.law (· < 3) (fun e => e == 0 || 3 ≤ e) (Graph.even_of_isEven (by decide)) (Graph.even_of_isEven (by decide))
  have tail : diamond.tail 0 = 0 ∧ diamond.tail 1 = 1 ∧ diamond.tail 2 = 0 ∧ diamond.tail 3 = 2 ∧ diamond.tail 4 = 1 ∧
    diamond.tail 5 = 2 ∧ diamond.tail 6 = 3 ∧ diamond.tail 7 = 0 ∧ diamond.tail 8 = 3 ∧ diamond.tail 9 = 1 := by decide
  have adjacent (e f : Nat) (h : ¬diamond.Crossable e f) : M.cross e f = false := Bool.eq_false_iff.2 (mt (M.crossable e f) h)
  have side (a b c : Nat) (h : a < 10 ∧ b < 10 ∧ c < 10 ∧ diamond.tail a = diamond.tail b ∧ diamond.tail a = diamond.tail c ∧
      a ≠ b ∧ a ≠ c ∧ b ≠ c) : ((decide (M.pos a < M.pos b)).toNat + (decide (M.pos c < M.pos a)).toNat +
        (decide (M.pos c < M.pos b)).toNat + (cyclic (M.pos a) (M.pos b) (M.pos c)).toNat) % 2 = 0 := by
    have := M.pos_inj a h.1 b h.2.1; have := M.pos_inj a h.1 c h.2.2.1; have := M.pos_inj b h.2.1 c h.2.2.1
    grind [cyclic, Bool.toNat]
  have atZero := side 0 7 2 (by decide)
  have atOne := side 1 9 4 (by decide)
  have reverse : (cyclic (M.pos 1) (M.pos 9) (M.pos 4)).toNat + (cyclic (M.pos 4) (M.pos 9) (M.pos 1)).toNat = 1 := by
    have := M.pos_inj 1 (by decide) 9 (by decide) (by decide); have := M.pos_inj 1 (by decide) 4 (by decide) (by decide)
    have := M.pos_inj 9 (by decide) 4 (by decide) (by decide)
    clear law side adjacent atZero atOne tail
    grind [cyclic_iff, Bool.toNat]
  simp only [Graph.meetings, show diamond.m = 5 from rfl, Nat.reduceMul, sum_succ, sum_zero, tail] at law
  simp (disch := decide) [adjacent, M.cross_symm 1 4, M.cross_symm 2 3] at law
  omega

variable {G : Graph} {dart : Nat → Nat → Nat}

theorem Joins.exists_diamond (joins : Joins G dart) {a b c z : Nat} (four : Four G.n a b c z) :
    ∃ φ : Embedding diamond G, ∀ d, φ.dart d = dart ([a, b, c, z].getD (diamond.tail d) 0) ([a, b, c, z].getD (diamond.head d) 0) := by
  let vertex (k : Nat) := [a, b, c, z].getD k 0
  have cases (k : Nat) (h : k < 4) : k = 0 ∨ k = 1 ∨ k = 2 ∨ k = 3 := by omega
  have below (k : Nat) (h : k < 4) : vertex k < G.n := by rcases cases k h with rfl | rfl | rfl | rfl <;> simp [vertex, four]
  have inj (k l : Nat) (hk : k < 4) (hl : l < 4) : vertex k = vertex l ↔ k = l := by
    rcases cases k hk with rfl | rfl | rfl | rfl <;> rcases cases l hl with rfl | rfl | rfl | rfl <;> simp [vertex] <;> omega
  have ends : ∀ d < 2 * diamond.m, diamond.tail d < 4 ∧ diamond.head d < 4 ∧ diamond.tail d ≠ diamond.head d ∧
    twin d < 2 * diamond.m ∧ diamond.head (twin d) = diamond.tail d := by decide
  have simple : ∀ d < 2 * diamond.m, ∀ e < 2 * diamond.m, diamond.tail d = diamond.tail e → diamond.head d = diamond.head e → d = e := by
    decide
  let image (d : Nat) := dart (vertex (diamond.tail d)) (vertex (diamond.head d))
  have joined (d : Nat) (h : d < 2 * diamond.m) :=
    joins _ (below _ (ends d h).1) _ (below _ (ends d h).2.1) (mt (inj _ _ (ends d h).1 (ends d h).2.1).1 (ends d h).2.2.1)
  have twins (d : Nat) (h : d < 2 * diamond.m) : image (twin d) = twin (image d) := by
    rw [← (joined d h).2.2, ← (ends d h).2.2.2.2]; rfl
  have tails (d : Nat) (hd : d < 2 * diamond.m) (e : Nat) (he : e < 2 * diamond.m) :
      G.tail (image d) = G.tail (image e) ↔ diamond.tail d = diamond.tail e := by
    rw [(joined d hd).2.1, (joined e he).2.1, inj _ _ (ends d hd).1 (ends e he).1]
  refine ⟨{ dart := image, dart_lt := fun d h => (joined d h).1, dart_twin := twins, same_tail := tails, dart_inj := ?_, finite := ?_ },
    fun _ => rfl⟩
  · refine fun d hd e he same => simple d hd e he ((tails d hd e he).1 (by rw [same])) ?_
    exact (tails _ (ends d hd).2.2.2.1 _ (ends e he).2.2.2.1).1 (by rw [twins d hd, twins e he, same])
  · exact fun e he _ => (by decide : ∀ e < diamond.m, (diamond.weight e).isSome) e he

/-- The edge between two vertices, or `G.m` if there is none. -/
def edgeOf (G : Graph) (dart : Nat → Nat → Nat) (a b : Nat) : Nat := if a < G.n ∧ b < G.n ∧ a ≠ b then dart a b / 2 else G.m

theorem Joins.edge_symm (joins : Joins G dart) (a b : Nat) : edgeOf G dart a b = edgeOf G dart b a := by
  unfold edgeOf
  by_cases h : a < G.n ∧ b < G.n ∧ a ≠ b
  · rw [if_pos h, if_pos (by omega), (joins a h.1 b h.2.1 h.2.2).2.2, twin]; omega
  · rw [if_neg h, if_neg (by omega)]

theorem Joins.has_end (joins : Joins G dart) {a b : Nat} (h : edgeOf G dart a b < G.m) :
    a ≠ b ∧ (G.tail (2 * edgeOf G dart a b) = a ∨ G.tail (2 * edgeOf G dart a b + 1) = a) := by
  unfold edgeOf at *
  split at h
  · rename_i valid
    have tail := (joins a valid.1 b valid.2.1 valid.2.2).2.1
    rw [if_pos valid]
    rcases (by omega : 2 * (dart a b / 2) = dart a b ∨ 2 * (dart a b / 2) + 1 = dart a b) with h | h <;> simp [h, tail, valid.2.2]
  · omega

/-- Each edge is between two ordered pairs of vertices at most. -/
theorem Joins.sum_edges_le (joins : Joins G dart) (g : Nat → Nat) (none : g G.m = 0) :
    sum G.n (fun a => sum G.n fun b => g (edgeOf G dart a b)) ≤ 2 * sum G.m g := by
  let term (a b d : Nat) := if G.tail d = a ∧ G.head d = b then g (d / 2) else 0
  have once (d : Nat) : sum G.n (fun a => sum G.n fun b => term a b d) ≤ g (d / 2) := by
    by_cases h : G.tail d < G.n ∧ G.head d < G.n
    · rw [sum_single _ h.1 fun _ _ _ => sum_eq_zero fun _ _ => if_neg (by omega), sum_single _ h.2 fun _ _ _ => if_neg (by omega)]
      simp
    · rw [sum_eq_zero fun _ _ => sum_eq_zero fun _ _ => if_neg (by omega)]; omega
  calc _ ≤ sum G.n fun a => sum G.n fun b => sum (2 * G.m) (term a b) := sum_le_sum fun a ha => sum_le_sum fun b hb => by
        unfold edgeOf
        split
        · obtain ⟨lt, tail, back⟩ := joins a ha b hb (by omega)
          exact Nat.le_trans (Nat.le_of_eq (if_pos ⟨tail, by rw [Graph.head, ← back, (joins b hb a ha (by omega)).2.1]⟩).symm)
            (le_sum (term a b) lt)
        · omega
    _ ≤ sum (2 * G.m) fun d => g (d / 2) := by
      rw [sum_congr fun a _ => sum_swap .., sum_swap]
      exact sum_le_sum fun d _ => once d
    _ = _ := by
      simp only [sum_darts, show ∀ e, 2 * e / 2 = e by omega, show ∀ e, (2 * e + 1) / 2 = e by omega, sum_add, Nat.two_mul (sum ..)]

def Joins.system (joins : Joins G dart) (M : Model G) : System G.n where
  pos v a := M.pos (dart v a)
  cross a b c d := (M.cross (edgeOf G dart a b) (edgeOf G dart c d)).toNat
  pos_ne {v a b c} four := by
    have differ (x y : Nat) (h : x < G.n ∧ y < G.n ∧ v ≠ x ∧ v ≠ y ∧ x ≠ y) : M.pos (dart v x) ≠ M.pos (dart v y) := fun same => by
      have hx := joins v four.1 x h.1 h.2.2.1
      have hy := joins v four.1 y h.2.1 h.2.2.2.1
      apply h.2.2.2.2
      rw [← (joins x h.1 v four.1 (by omega)).2.1, hx.2.2, M.pos_inj _ hx.1 _ hy.1 (hx.2.1.trans hy.2.1.symm) same, ← hy.2.2,
        (joins y h.2.1 v four.1 (by omega)).2.1]
    exact ⟨differ a b (by omega), differ a c (by omega), differ b c (by omega)⟩
  flip a b c d := by rw [joins.edge_symm a b]
  swap a b c d := by rw [M.cross_symm]
  loop a c d := Bool.toNat_eq_zero.2 <| Bool.eq_false_iff.2 fun h => (joins.has_end (M.crossable _ _ h).1).1 rfl
  adjacent a b d := Bool.toNat_eq_zero.2 <| Bool.eq_false_iff.2 fun h => by
    obtain ⟨he, hf, -, -, apart⟩ := M.crossable _ _ h
    have := joins.has_end he; have := joins.has_end hf
    omega
  law {a b c z} four := by
    obtain ⟨φ, image⟩ := joins.exists_diamond four
    have law := diamond_law (M.pull φ)
    simp only [Model.pull_pos, Model.pull_cross, Embedding.edge, image] at law
    simp (disch := omega) only [edgeOf, if_pos]
    exact law

theorem Joins.count_le (joins : Joins G dart) (M : Model G) :
    (joins.system M).count G.n ≤ 8 * sumPairs G.m fun e f => (M.cross e f).toNat := by
  have none (e f : Nat) (h : e = G.m ∨ f = G.m ∨ e = f) : (M.cross e f).toNat = 0 :=
    Bool.toNat_eq_zero.2 <| Bool.eq_false_iff.2 fun cross => by
      obtain ⟨_, _, -, -, apart, -⟩ := M.crossable e f cross
      exact apart (by rw [show e = f by omega])
  calc _ ≤ sum G.n fun a => sum G.n fun b => 2 * sum G.m fun f => (M.cross (edgeOf G dart a b) f).toNat :=
        sum_le_sum fun a _ => sum_le_sum fun b _ => joins.sum_edges_le (fun f => (M.cross _ f).toNat) (by simp [none])
    _ ≤ 2 * sum G.m fun e => 2 * sum G.m fun f => (M.cross e f).toNat :=
      joins.sum_edges_le (fun e => 2 * sum G.m fun f => (M.cross e f).toNat) (by simp [none])
    _ = _ := by
      rw [sum_mul_left, sum_square, sumPairs_add, sum_eq_zero fun e _ => none e e (by omega),
        show (fun e f => (M.cross f e).toNat) = fun e f => (M.cross e f).toNat by simp only [M.cross_symm]]
      omega

end Uncross.Extend
