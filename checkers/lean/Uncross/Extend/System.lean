import Uncross.Algebra.Invariant

/-! A model of a complete graph, told by vertices alone. Renumbering it, mirroring it, and the count over its vertex-deleted parts. -/

namespace Uncross.Extend

/-- Whether three places are in clockwise order. -/
@[inline] def cyclic (p q r : Nat) : Bool := if p < q then q < r || r < p else q < r && r < p

/-- Says for a vertex and three others whether their edges leave it in clockwise order. -/
abbrev Turns := Nat → Nat → Nat → Nat → Bool

/-- Four different vertices below `n`. -/
abbrev Four (n a b c d : Nat) : Prop := a < n ∧ b < n ∧ c < n ∧ d < n ∧ a ≠ b ∧ a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d ∧ c ≠ d

/-- `pos v a` is the place of the edge to `a` around `v`, and `cross a b c d` counts the crossings of `a b` with `c d`.
The law is that of the triangles `a b c` and `a b z`. -/
structure System (n : Nat) where
  pos : Nat → Nat → Nat
  cross : Nat → Nat → Nat → Nat → Nat
  pos_ne : ∀ {v a b c}, Four n v a b c → pos v a ≠ pos v b ∧ pos v a ≠ pos v c ∧ pos v b ≠ pos v c
  flip : ∀ a b c d, cross a b c d = cross b a c d
  swap : ∀ a b c d, cross a b c d = cross c d a b
  loop : ∀ a c d, cross a a c d = 0
  adjacent : ∀ a b d, cross a b a d = 0
  law : ∀ {a b c z}, Four n a b c z →
    ((cyclic (pos a b) (pos a z) (pos a c)).toNat + (cyclic (pos b c) (pos b z) (pos b a)).toNat +
      cross z a b c + cross z b a c) % 2 = 0

/-- A permutation that moves only vertices below `i`. -/
structure Renumbering (i : Nat) (σ : Nat → Nat) : Prop where
  below : ∀ v < i, σ v < i
  fixed : ∀ v, i ≤ v → σ v = v
  inj : ∀ a b, σ a = σ b → a = b

theorem Renumbering.lt {i j v : Nat} {σ : Nat → Nat} (h : Renumbering i σ) (hj : i ≤ j) (hv : v < j) : σ v < j := by
  have := h.below v; have := h.fixed v; omega

theorem Renumbering.four {i j a b c d : Nat} {σ : Nat → Nat} (h : Renumbering i σ) (hj : i ≤ j) (four : Four j a b c d) :
    Four j (σ a) (σ b) (σ c) (σ d) := by
  have same (a b : Nat) : σ a = σ b ↔ a = b := ⟨h.inj a b, congrArg σ⟩
  simp only [Four, ne_eq, same, h.lt hj, four, not_false_eq_true, and_self]

theorem Renumbering.sum_eq {i j : Nat} {σ : Nat → Nat} (h : Renumbering i σ) (hj : i ≤ j) {f g : Nat → Nat}
    (same : ∀ v, f v = g (σ v)) : sum j f = sum j g :=
  (sum_congr fun v _ => same v).trans (sum_perm σ (fun _ => h.lt hj) (fun a _ b _ => h.inj a b) g)

theorem cyclic_iff {p q r : Nat} : cyclic p q r ↔ p < q ∧ q < r ∨ q < r ∧ r < p ∨ r < p ∧ p < q := by unfold cyclic; grind

theorem cyclic_rotate (p q r : Nat) : cyclic q r p = cyclic p q r := by rw [Bool.eq_iff_iff, cyclic_iff, cyclic_iff]; omega

namespace System
variable {n : Nat} (S : System n)

def turns : Turns := fun v a b c => cyclic (S.pos v a) (S.pos v b) (S.pos v c)

theorem flip_right (a b c d : Nat) : S.cross a b c d = S.cross a b d c := by rw [S.swap, S.flip, S.swap]

/-- Any four vertices are consistent: the order at one follows from those at the others. -/
theorem consistent {a b c z : Nat} (h : Four n a b c z) :
    S.turns z a b c = (S.turns a b z c ^^ S.turns b c z a ^^ S.turns c a z b) := by
  have one := S.law h
  have other := S.law (a := c) (b := z) (c := a) (z := b) (by omega)
  rw [cyclic_rotate (S.pos c a), S.swap b c, S.flip b z, S.flip_right z b] at other
  have odd : ∀ p q r s : Bool, (p.toNat + q.toNat + r.toNat + s.toNat) % 2 = 0 → s = (p ^^ q ^^ r) := by decide
  exact odd _ _ _ _ (by unfold turns; omega)

/-- Twice the crossings on the edges from `z` to the first `j` vertices, with the edges among those. -/
def degree (j z : Nat) : Nat := sum j fun a => sum j fun c => sum j fun d => S.cross z a c d

/-- Eight times the crossings among the first `j` vertices. -/
def count (j : Nat) : Nat := sum j (S.degree j)

theorem cross_repeat (a b c : Nat) :
    S.cross a b c a = 0 ∧ S.cross b a a c = 0 ∧ S.cross b a c a = 0 ∧ S.cross b c a a = 0 :=
  ⟨by rw [flip_right, S.adjacent], by rw [S.flip, S.adjacent], by rw [S.flip, flip_right, S.adjacent], by rw [S.swap, S.loop]⟩

theorem degree_succ (j : Nat) : S.degree (j + 1) j = S.degree j j := by
  simp only [degree, sum_succ, S.loop, S.adjacent, S.cross_repeat, sum_const_zero, Nat.add_zero]

theorem count_succ (j : Nat) : S.count (j + 1) = S.count j + 4 * S.degree j j := by
  have third : sum j (fun a => sum j fun b => sum j fun c => S.cross a b j c) = S.degree j j := by
    rw [sum_congr fun a _ => sum_swap j j _, sum_swap]
    simp only [degree, S.swap _ _ j]
  have second : sum j (fun a => sum j fun c => sum j fun d => S.cross a j c d) = S.degree j j := by simp only [degree, S.flip _ j]
  rw [count, sum_succ, degree_succ, count]
  have parts (a : Nat) : S.degree (j + 1) a =
      S.degree j a + 2 * sum j (fun b => sum j fun c => S.cross a b j c) + sum j fun c => sum j fun d => S.cross a j c d := by
    simp only [degree, sum_succ, sum_add, S.cross_repeat, sum_const_zero, S.flip_right _ _ _ j]
    simp only [show ∀ a b c, sum j (S.cross a b c) = sum j fun d => S.cross a b c d from fun _ _ _ => rfl, S.cross_repeat, sum_const_zero]
    omega
  rw [sum_congr fun a _ => parts a, sum_add, sum_add, sum_mul_left, third, second]
  omega

theorem eight_dvd_count (j : Nat) : 8 ∣ S.count j := by
  induction j with
  | zero => simp [count]
  | succ j ih =>
    have : S.degree j j % 2 = 0 := sum_even fun a _ => by
      rw [sum_square]
      exact add_even (sum_even fun d _ => sum_even fun c _ => by simp only [S.flip_right j a c d]; omega) (by simp [S.cross_repeat])
    rw [count_succ]; omega

def renumber {i : Nat} {σ : Nat → Nat} (h : Renumbering i σ) (hi : i ≤ n) : System n where
  pos v a := S.pos (σ v) (σ a)
  cross a b c d := S.cross (σ a) (σ b) (σ c) (σ d)
  pos_ne four := S.pos_ne (h.four hi four)
  flip _ _ _ _ := S.flip ..
  swap _ _ _ _ := S.swap ..
  loop _ _ _ := S.loop ..
  adjacent _ _ _ := S.adjacent ..
  law four := S.law (h.four hi four)

theorem degree_renumber {i j : Nat} {σ : Nat → Nat} (h : Renumbering i σ) (hi : i ≤ n) (hj : i ≤ j) (z : Nat) :
    (S.renumber h hi).degree j z = S.degree j (σ z) :=
  h.sum_eq hj fun _ => h.sum_eq hj fun _ => h.sum_eq hj fun _ => rfl

theorem count_renumber {i j : Nat} {σ : Nat → Nat} (h : Renumbering i σ) (hi : i ≤ n) (hj : i ≤ j) :
    (S.renumber h hi).count j = S.count j :=
  h.sum_eq hj (S.degree_renumber h hi hj)

/-- The mirror image has the same crossings. -/
theorem exists_mirror (mirror : Bool) :
    ∃ R : System n, R.count = S.count ∧ ∀ v a b c, Four n v a b c → R.turns v a b c = (S.turns v a b c ^^ mirror) := by
  cases mirror
  · exact ⟨S, rfl, by simp⟩
  let pos (v a : Nat) := sum n (S.pos v) - S.pos v a
  have facts {v a b c : Nat} (h : Four n v a b c) : (pos v a ≠ pos v b ∧ pos v a ≠ pos v c ∧ pos v b ≠ pos v c) ∧
      cyclic (pos v a) (pos v b) (pos v c) = !S.turns v a b c := by
    have := le_sum (S.pos v) h.2.1; have := le_sum (S.pos v) h.2.2.1; have := le_sum (S.pos v) h.2.2.2.1; have := S.pos_ne h
    clear h
    rw [Bool.eq_iff_iff, Bool.not_eq_true', ← Bool.not_eq_true]
    simp only [pos, turns, cyclic_iff]
    omega
  refine ⟨{ S with pos, pos_ne := fun h => (facts h).1, law := fun {a b c z} h => ?_ }, rfl,
    fun _ _ _ _ h => (facts h).2.trans (Bool.xor_true _).symm⟩
  have not (x : Bool) : (!x).toNat + x.toNat = 1 := by cases x <;> rfl
  have := S.law h; have := not (S.turns a b z c); have := not (S.turns b c z a)
  rw [(facts (by omega)).2, (facts (by omega)).2]
  unfold turns at *
  omega

/-- Some vertex can be made the last, so that the others have at most their share of the crossings. -/
theorem exists_sparse {i most : Nat} (hi : i < n) (few : S.count (i + 1) ≤ 8 * most) :
    ∃ R : System n, (∀ j, i < j → R.count j = S.count j) ∧ R.count i ≤ 8 * (most * (i - 3) / (i + 1)) := by
  obtain ⟨z, hz, busy⟩ : ∃ z < i + 1, S.count (i + 1) ≤ (i + 1) * S.degree (i + 1) z := Classical.byContradiction fun none => by
    have := sum_le_sum (n := i + 1) (f := fun z => (i + 1) * S.degree (i + 1) z + 1) (g := fun _ => S.count (i + 1))
      fun z hz => Nat.lt_of_not_le fun h => none ⟨z, hz, h⟩
    rw [sum_add, sum_mul_left, sum_const, sum_const, ← count] at this
    omega
  have σ : Renumbering (i + 1) fun v => if v = i then z else if v = z then i else v := ⟨by grind, by grind, by grind⟩
  refine ⟨S.renumber σ hi, fun j hj => S.count_renumber σ hi hj, ?_⟩
  have split := (S.renumber σ hi).count_succ i
  rw [← degree_succ, S.count_renumber σ hi (Nat.le_refl _), S.degree_renumber σ hi (Nat.le_refl _), if_pos rfl] at split
  obtain ⟨rest, eight⟩ := (S.renumber σ hi).eight_dvd_count i
  rw [eight] at split ⊢
  refine Nat.mul_le_mul_left 8 ((Nat.le_div_iff_mul_le (by omega)).2 ?_)
  have scaled := congrArg ((i + 1) * ·) split
  have := Nat.mul_le_mul_right (i - 3) few
  have := Nat.mul_le_mul_left (S.count (i + 1)) (show i + 1 ≤ i - 3 + 4 by omega)
  generalize i - 3 = k at *
  grind

end System

end Uncross.Extend
