import Uncross.Orders.Tracing

/-! The portion of an edge between two of its points, and how often two portions meet. -/

namespace Uncross.Orders.Tracing
open Redrawing

variable {G : Graph} {cross : Nat → Nat → Bool} (T : Tracing G cross) {e f i j k l : Nat}

/-- The steps of `e` between its points `i` and `j`, of which either may be the first. -/
def portion (e i j : Nat) : List Step := ((List.range (T.length e)).filter fun x => ¬(x < i ↔ x < j)).map (T.step e)

/-- Point `k` of `e` is its end `v`. -/
def EndsAt (e k v : Nat) : Prop := k = 0 ∧ G.tail (2 * e) = v ∨ k = T.length e ∧ G.tail (2 * e + 1) = v

theorem EndsAt.point {T : Tracing G cross} {v : Nat} (h : T.EndsAt e k v) (he : e < G.m) : k ≤ T.length e ∧ T.point e k = T.vertex v := by
  have := T.ends e he
  grind [EndsAt]

private theorem total_portion (e i j : Nat) (h : Step → Nat) :
    total (T.portion e i j) h = sum (T.length e) fun x => if x < i ↔ x < j then 0 else h (T.step e x) := by
  rw [portion, total_map]
  induction T.length e with
  | zero => simp
  | succ n ih => rw [List.range_succ, List.filter_append, total_append, ih, sum_succ]; by_cases n < i ↔ n < j <;> simp [*]

private theorem mem_portion {s : Step} (mem : s ∈ T.portion e i j) : ∃ x < T.length e, ¬(x < i ↔ x < j) ∧ T.step e x = s := by
  simpa only [portion, List.mem_map, List.mem_filter, List.mem_range, decide_eq_true_eq, and_assoc] using mem

theorem portion_chain (he : e < G.m) (hi : i ≤ T.length e) (hj : j ≤ T.length e) :
    T.grid.Chain (T.portion e i j) (T.point e i) (T.point e j) := by
  refine ⟨fun s mem => (T.mem_portion mem).elim fun x h => h.2.2 ▸ (T.step_ends e he x h.1).1, fun c => ?_⟩
  have upTo n (le : n ≤ T.length e) : (sum n fun x => if x < i ↔ x < j then 0 else c (T.step e x).src + c (T.step e x).dst) % 2 =
      (c (T.point e (min i n)) + c (T.point e (min j n))) % 2 := by
    induction n with
    | zero => simp; omega
    | succ n ih =>
      have ⟨_, src, dst⟩ := T.step_ends e he n le
      have ih := ih (by omega)
      have step i : min i n = n ∧ min i (n + 1) = n + 1 ∧ n < i ∨ min i n = i ∧ min i (n + 1) = i ∧ ¬n < i := by omega
      rw [sum_succ, src, dst]
      rcases step i with one | one <;> rcases step j with two | two <;> simp [one, two] at ih ⊢ <;> omega
  rw [total_portion, upTo _ (Nat.le_refl _), Nat.min_eq_left hi, Nat.min_eq_left hj]

private theorem portions_add (e i j k : Nat) (h : Step → Nat) :
    (total (T.portion e k i) h + total (T.portion e k j) h) % 2 = total (T.portion e i j) h % 2 := by
  simp only [total_portion, ← sum_add]
  exact sum_mod_two (by grind)

/-- Two portions from one point make up that between their other ends. -/
theorem add_right (A : List Step) (e i j k : Nat) :
    (meet A (T.portion e k i) + meet A (T.portion e k j)) % 2 = meet A (T.portion e i j) % 2 := T.portions_add ..

theorem add_left (A : List Step) (e i j k : Nat) :
    (meet (T.portion e k i) A + meet (T.portion e k j) A) % 2 = meet (T.portion e i j) A % 2 := by
  simp only [meet, total_swap A]; exact T.portions_add ..

theorem portion_comm (e i j : Nat) : T.portion e i j = T.portion e j i := by simp only [portion, Iff.comm]

private theorem steps_even (he : e < G.m) (hf : f < G.m) (hk : k < T.length e) (hl : l < T.length f)
    (apart : ∀ x y, x = k ∨ x = k + 1 → y = l ∨ y = l + 1 → T.point e x ≠ T.point f y) : (T.step e k).meet (T.step f l) % 2 = 0 := by
  have one := T.step_ends e he k hk; have two := T.step_ends f hf l hl
  exact one.1.meet_even two.1 (by simp [one, two, apart])

/-- Portions do not meet unless they overlap, cross or have a common vertex. -/
theorem portions_even (he : e < G.m) (hf : f < G.m) (overlap : e = f → max i j < min k l ∨ max k l < min i j)
    (crossing : cross e f → T.time f e < min k l ∨ max k l < T.time f e)
    (vertex : ∀ v x y, min i j ≤ x → x ≤ max i j → min k l ≤ y → y ≤ max k l → T.EndsAt e x v → ¬T.EndsAt f y v) :
    meet (T.portion e i j) (T.portion f k l) % 2 = 0 := by
  refine meet_even fun s hs t ht => ?_
  obtain ⟨x, hx, one, rfl⟩ := T.mem_portion hs
  obtain ⟨y, hy, two, rfl⟩ := T.mem_portion ht
  refine T.steps_even he hf hx hy fun x' y' near near' same => ?_
  have ⟨a, b⟩ : min i j ≤ x' ∧ x' ≤ max i j := by clear overlap crossing two near'; omega
  have ⟨c, d⟩ : min k l ≤ y' ∧ y' ≤ max k l := by clear overlap crossing one near a b; omega
  rcases T.common he hf (by grind) (by grind) same with h | h | ⟨v, h⟩
  · grind
  · grind
  · exact vertex v x' y' a b c d h.1 h.2

/-- Portions of edges that cross, and do not end there, meet if both hold the crossing. -/
theorem portions_cross (h : cross e f) (can : G.Crossable e f) (hi : i ≠ T.time e f) (hj : j ≠ T.time e f)
    (inside : k < T.time f e ∧ T.time f e < l ∨ l < T.time f e ∧ T.time f e < k) :
    meet (T.portion e i j) (T.portion f k l) % 2 = if T.time e f < i ↔ T.time e f < j then 0 else 1 := by
  obtain ⟨he, hf, -, -, apart⟩ := can
  have far {x y} (hx : x < T.length e) (hy : y < T.length f) :
      (T.step e x).meet (T.step f y) % 2 = 0 ∨ (x = T.time e f ∨ x + 1 = T.time e f) ∧ (y = T.time f e ∨ y + 1 = T.time f e) := by
    refine Decidable.or_iff_not_imp_right.2 fun far => T.steps_even he hf hx hy fun x' y' near near' same => ?_
    have := T.common he hf (by grind) (by grind) same
    grind
  have odd := T.odd h
  simp only [meet, total_map, total_range] at odd
  simp only [meet, total_portion]
  split
  · refine sum_even fun y hy => ?_
    split
    · rfl
    · exact sum_even fun x hx => by have := far hx hy; grind
  · refine Eq.trans (sum_mod_two fun y hy => ?_) odd
    split
    · exact (sum_even fun x hx => by have := far hx hy; grind).symm
    · exact sum_mod_two fun x hx => by have := far hx hy; grind

end Uncross.Orders.Tracing
