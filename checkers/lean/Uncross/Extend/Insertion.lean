import Uncross.Extend.Table

/-!
Adds vertex `i` to a table of `i` vertices in every cheap way.

A gap at an old vertex is named after the vertex that the new edge follows there. The gaps decide the rotation at the new vertex. If two new
edges start on different sides of a triangle, one of them crosses it, so the crossings are bounded by a cost for each pair of gaps.
-/

namespace Uncross.Extend

/-- Whether the edge in gap `w` at `v` leaves clockwise between those to `b` and to `c`. -/
@[inline] def between (table : Grid) (v w b c : Nat) : Bool := b == w || c != w && turnsOf table v b w c

/-- The order at the new vertex. -/
def turnsAtNew (table : Grid) (gaps : Array Nat) (a b c : Nat) : Bool :=
  between table a (gaps.getD a 0) b c ^^ between table b (gaps.getD b 0) c a ^^ between table c (gaps.getD c 0) a b

/-- The rotations with the new vertex `i`. -/
def extended (i : Nat) (table : Grid) (gaps : Array Nat) (v a b c : Nat) : Bool :=
  if v = i then turnsAtNew table gaps a b c
  else if a = i then between table v (gaps.getD v 0) c b
  else if b = i then between table v (gaps.getD v 0) a c
  else if c = i then between table v (gaps.getD v 0) b a
  else turnsOf table v a b c

/-- Whether the order at the new vertex has no cycle through `k` and two later vertices, as seen from the last. -/
def acyclic (i : Nat) (table : Grid) (k : Nat) (gaps : Array Nat) : Bool :=
  let before := turnsAtNew table gaps (i - 1)
  (i - 1).all fun b _ => b.all fun a _ => a ≤ k || before k a != before a b || before a b != before b k

/-- The number of triangles on `v` and `u` of which gap `w` at `v` and gap `x` at `u` lie on different sides. -/
def conflicts (i : Nat) (table : Grid) (v w u x : Nat) : Nat :=
  sum i fun c => (c != u && c != v && between table v w u c != between table u x c v).toNat

/-- The choices of gaps with at most `budget` conflicts, each with their number. -/
def insertions (i : Nat) (table : Grid) (budget : Nat) : List (Array Nat × Nat) :=
  let costs := grid i i fun v w => Thunk.mk fun _ => grid v i (conflicts i table v w)
  completions i budget (fun v w => (cell costs v w).get) (acyclic i table) i (Array.replicate i 0) 0 #[]

variable {n i : Nat} {S : System n} {table : Grid}

/-- Of the old vertices, some `w` comes last before the new one around `v`. -/
theorem exists_predecessor (S : System n) (hi : i < n) (three : 3 ≤ i) {v : Nat} (hv : v < i) :
    ∃ w < i, w ≠ v ∧ ∀ b < i, b ≠ v → b ≠ w → S.turns v b w i := by
  let shifted (u : Nat) := shift (S.pos v i) (sum i (S.pos v)) (S.pos v u)
  have highest (k : Nat) : ∃ w < k + 2, w ≠ v ∧ ∀ b < k + 2, b ≠ v → shifted b ≤ shifted w := by
    clear_value shifted
    induction k with
    | zero =>
      by_cases v = 0 ∨ v ≠ 1 ∧ shifted 0 ≤ shifted 1
      · exact ⟨1, by lia, by lia, fun b _ _ => by rcases (by lia : b = 0 ∨ b = 1) with rfl | rfl <;> lia⟩
      · exact ⟨0, by lia, by lia, fun b _ _ => by rcases (by lia : b = 0 ∨ b = 1) with rfl | rfl <;> lia⟩
    | succ k ih =>
      obtain ⟨w, _, _, high⟩ := ih
      by_cases k + 2 ≠ v ∧ shifted w ≤ shifted (k + 2)
      · exact ⟨k + 2, by lia, by lia, by grind⟩
      · exact ⟨w, by lia, by lia, by grind⟩
  obtain ⟨w, hw, other, high⟩ := highest (i - 2)
  refine ⟨w, by lia, other, fun b hb _ _ => ?_⟩
  have order := high b (by lia) ‹_›
  have := S.pos_ne (v := v) (a := b) (b := w) (c := i) (by lia)
  have := le_sum (S.pos v) (show w < i by lia)
  clear high highest
  simp only [shifted, shift, System.turns, cyclic_iff] at order ⊢
  split at order <;> split at order <;> lia

/-- Gap `w` at `v` is that of the system's vertex `i`. -/
def System.IsGap (S : System n) (i : Nat) (table : Grid) (v w : Nat) : Prop :=
  ∀ b c, Four (i + 1) v b i c → between table v w b c = S.turns v b i c

theorem exists_gap (has : S.Has i (turnsOf table)) (hi : i < n) (three : 3 ≤ i) {v : Nat} (hv : v < i) :
    ∃ w < i, w ≠ v ∧ S.IsGap i table v w := by
  obtain ⟨w, hw, other, last⟩ := exists_predecessor S hi three hv
  refine ⟨w, hw, other, fun b c four => ?_⟩
  have beforeB := last b (by lia) (by lia)
  have beforeC := last c (by lia) (by lia)
  have different := S.pos_ne (v := v) (a := b) (b := i) (c := c) (by lia)
  have same (hb : b ≠ w) (hc : c ≠ w) := has v b w c (by lia)
  have : b ≠ c := by lia
  clear four
  rw [between, Bool.eq_iff_iff]
  by_cases hb : b = w <;> by_cases hc : c = w <;>
    simp [hb, hc, same, System.turns, cyclic_iff] at beforeB beforeC different ⊢ <;> lia

theorem turnsAtNew_eq {gaps : Array Nat} {a b c : Nat} (hi : i < n) (four : Four (i + 1) a b c i)
    (right : ∀ v, v = a ∨ v = b ∨ v = c → S.IsGap i table v (gaps.getD v 0)) : turnsAtNew table gaps a b c = S.turns i a b c := by
  rw [S.consistent (by lia), turnsAtNew, right a (by lia) _ _ (by lia), right b (by lia) _ _ (by lia),
    right c (by lia) _ _ (by lia)]

theorem has_extended {gaps : Array Nat} (has : S.Has i (turnsOf table)) (hi : i < n)
    (right : ∀ v < i, S.IsGap i table v (gaps.getD v 0)) : S.Has (i + 1) (extended i table gaps) := by
  intro v a b c four
  unfold extended
  repeat' split
  · subst v; exact turnsAtNew_eq hi (by lia) fun u _ => right u (by lia)
  · subst a; exact (right v (by lia) c b (by lia)).trans (cyclic_rotate ..).symm
  · subst b; exact right v (by lia) a c (by lia)
  · subst c; exact (right v (by lia) b a (by lia)).trans (cyclic_rotate ..)
  · exact has v a b c (by lia)

theorem no_cycle {o p q r : Nat} (h : p ≠ q ∧ p ≠ r ∧ q ≠ r ∧ o ≠ p ∧ o ≠ q ∧ o ≠ r) :
    (cyclic o p q != cyclic o q r || cyclic o q r != cyclic o r p) = true := by
  grind (splits := 30) [cyclic_iff]

theorem acyclic_of_gaps {gaps : Array Nat} {k : Nat} (hi : i < n) (right : ∀ v < i, k ≤ v → S.IsGap i table v (gaps.getD v 0)) :
    acyclic i table k gaps := by
  simp only [acyclic, Nat.all_eq_finRange_all, List.all_eq_true]
  intro ⟨b, hb⟩ _ ⟨a, ha⟩ _
  dsimp only at ha ⊢
  by_cases early : a ≤ k
  · simp [early]
  have turn (x y : Nat) (h : k ≤ x ∧ k ≤ y ∧ x < i - 1 ∧ y < i - 1 ∧ x ≠ y) :
      turnsAtNew table gaps (i - 1) x y = S.turns i (i - 1) x y := turnsAtNew_eq hi (by lia) fun v _ => right v (by lia) (by lia)
  rw [turn k a (by lia), turn a b (by lia), turn b k (by lia)]
  have := S.pos_ne (v := i) (a := k) (b := a) (c := b) (by lia)
  have := S.pos_ne (v := i) (a := i - 1) (b := a) (c := b) (by lia)
  have := S.pos_ne (v := i) (a := i - 1) (b := k) (c := b) (by lia)
  clear turn right
  exact Bool.or_assoc .. ▸ Bool.or_eq_true_iff.2 (.inr (no_cycle (by lia)))

theorem conflicts_le {gap : Nat → Nat} (hi : i < n) (right : ∀ v < i, S.IsGap i table v (gap v)) :
    sumPairs i (fun u v => conflicts i table v (gap v) u (gap u)) ≤ S.degree i i := by
  rw [System.degree, sum_square]
  refine Nat.le_add_right_of_le (sum_le_sum fun v hv => sum_le_sum fun u hu => ?_)
  dsimp only
  rw [← sum_add]
  refine sum_le_sum fun c hc => ?_
  by_cases corner : c = u ∨ c = v
  · rcases corner with rfl | rfl <;> simp
  have law := S.law (a := v) (b := u) (c := c) (z := i) (by lia)
  rw [right v hv u c (by lia), right u (by lia) c v (by lia)]
  have differ : ∀ x p q : Bool, (x && p != q).toNat ≤ (p.toNat + q.toNat) % 2 := by decide
  exact Nat.le_trans (differ ..) (by unfold System.turns; lia)

/-- The system's vertex `i` is among the insertions, if its edges have few crossings. -/
theorem exists_insertion {budget : Nat} (has : S.Has i (turnsOf table))
    (hi : i < n) (three : 3 ≤ i) (few : S.degree i i ≤ budget) :
    ∃ found ∈ insertions i table budget, found.2 ≤ S.degree i i ∧ S.Has (i + 1) (extended i table found.1) := by
  obtain ⟨gap, right⟩ := Classical.skolem (p := fun v w => v < i → w < i ∧ w ≠ v ∧ S.IsGap i table v w) |>.1 fun v =>
    if hv : v < i then (exists_gap has hi three hv).imp fun _ h _ => h else ⟨0, fun h => absurd h hv⟩
  suffices ∃ found ∈ insertions i table budget, found.2 ≤ S.degree i i ∧ ∀ v < i, found.1.getD v 0 = gap v from
    this.imp fun found ⟨listed, cheap, same⟩ => ⟨listed, cheap, has_extended has hi fun v hv => same v hv ▸ (right v hv).2.2⟩
  refine mem_completions (fun v hv => ⟨(right v hv).1, (right v hv).2.1⟩) few
    (fun k gaps same => acyclic_of_gaps hi fun v hv hk => same v hv hk ▸ (right v hv).2.2) (Nat.le_refl i) (by simp) (by lia) ?_
  rw [sum_eq_zero (f := fun u => cell (#[] : Grid) u (gap u)) (by simp [cell])]
  simp only [Nat.zero_add]
  refine Nat.le_trans (sum_le_sum fun v hv => sum_le_sum fun u hu => ?_) (conflicts_le hi fun v hv => (right v hv).2.2)
  rw [cell_grid hv (right v hv).1]
  exact Nat.le_of_eq (cell_grid hu (right u (by lia)).1)

end Uncross.Extend
