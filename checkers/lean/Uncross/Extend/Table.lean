import Uncross.Extend.Gaps
import Uncross.Extend.System

/-! Tables of rotations, and what it means that one describes the first vertices of a system. -/

namespace Uncross.Extend

/-- `turns` is right about the first `i` vertices. -/
def System.Has {n : Nat} (S : System n) (i : Nat) (turns : Turns) : Prop := ∀ v a b c, Four i v a b c → turns v a b c = S.turns v a b c

/-- Row `v` of a table has the places of the other vertices around `v`. -/
@[inline] def turnsOf (table : Grid) : Turns := fun v a b c => cyclic (cell table v a) (cell table v b) (cell table v c)

/-- The place of `u` around `v`, counted from `first`. -/
@[inline] def rank (i : Nat) (turns : Turns) (v first u : Nat) : Nat :=
  if u = first ∨ u = v then 0 else 1 + sum i fun b => (b != v && b != first && b != u && turns v first b u).toNat

/-- The table of `turns`, in which each rotation starts at the lowest vertex. -/
@[inline] def tabulate (i : Nat) (turns : Turns) : Grid := grid i i fun v u => rank i turns v (if v = 0 then 1 else 0) u

variable {n i : Nat} {S : System n} {turns : Turns}

theorem rank_lt (has : S.Has i turns) (hi : i ≤ n) {v first a b : Nat} (four : Four i v first a b) (before : S.turns v first a b) :
    rank i turns v first a < rank i turns v first b := by
  rw [rank, rank, if_neg (by lia), if_neg (by lia), Nat.add_lt_add_iff_left, Nat.lt_iff_add_one_le]
  conv => lhs; rhs; rw [← sum_ite_eq a four.2.2.1 fun _ => 1]
  rw [← sum_add]
  refine sum_le_sum fun c hc => ?_
  by_cases isA : c = a
  · have : a ≠ v ∧ a ≠ first ∧ a ≠ b := by lia
    simp [isA, has _ _ _ _ four, before, bne_iff_ne.2 this.1, bne_iff_ne.2 this.2.1, bne_iff_ne.2 this.2.2]
  by_cases counted : c ≠ v ∧ c ≠ first ∧ turns v first c a
  · have earlier := has v first c a (by lia) ▸ counted.2.2
    have := S.pos_ne (v := v) (a := first) (b := a) (c := b) (by lia)
    have := S.pos_ne (v := v) (a := first) (b := c) (c := a) (by lia)
    have later : c ≠ b ∧ S.turns v first c b := by
      clear four counted
      simp only [System.turns, cyclic_iff] at before earlier ⊢
      exact ⟨fun same => by rw [same] at earlier; lia, by lia⟩
    simp [isA, has v first c b (by lia), later.2, bne_iff_ne.2 later.1, bne_iff_ne.2 counted.1, bne_iff_ne.2 counted.2.1, Bool.toNat_le]
  · rw [show (c != v && c != first && c != a && turns v first c a) = false by grind]
    simp [isA]

/-- Moves the places below `origin` to the end of a rotation whose places are at most `top`. -/
def shift (origin top p : Nat) : Nat := if p < origin then p + top + 1 else p

theorem shift_lt {origin top p q : Nat} (hp : p ≤ top) (hq : q ≤ top) :
    shift origin top p < shift origin top q ↔ if (p < origin ↔ q < origin) then p < q else q < origin := by
  unfold shift; grind

theorem cyclic_shift {origin top p q r : Nat} (hp : p ≤ top) (hq : q ≤ top) (hr : r ≤ top) :
    cyclic p q r = cyclic (shift origin top p) (shift origin top q) (shift origin top r) := by
  rw [Bool.eq_iff_iff]
  simp only [cyclic_iff, shift_lt, hp, hq, hr]
  by_cases a : p < origin <;> by_cases b : q < origin <;> by_cases c : r < origin <;> simp [a, b, c] <;> lia

theorem has_tabulate (has : S.Has i turns) (hi : i ≤ n) : S.Has i (turnsOf (tabulate i turns)) := by
  intro v a b c four
  simp (disch := lia) only [turnsOf, tabulate, cell_grid]
  generalize hf : (if v = 0 then 1 else 0) = first
  have valid : first < i ∧ first ≠ v := by split at hf <;> lia
  have zero : rank i turns v first first = 0 := by simp [rank]
  have positive (u : Nat) (h : u ≠ first ∧ u ≠ v) : 0 < rank i turns v first u := by rw [rank, if_neg (by lia)]; lia
  -- The ranks are ordered like the places, shifted so that `first` has the least.
  let shifted (u : Nat) := shift (S.pos v first) (sum i (S.pos v)) (S.pos v u)
  have bounded (u : Nat) (hu : u < i) := le_sum (S.pos v) hu
  have ordered (x y : Nat) (h : x < i ∧ y < i ∧ x ≠ v ∧ y ≠ v) (lt : shifted x < shifted y) :
      rank i turns v first x < rank i turns v first y := by
    have := bounded x h.1; have := bounded y h.2.1; have := bounded first valid.1
    have : y ≠ first ∧ x ≠ y := by
      refine ⟨fun same => ?_, fun same => Nat.lt_irrefl _ (same ▸ lt)⟩
      simp only [same, shifted, shift, Nat.lt_irrefl, if_false] at lt
      split at lt <;> lia
    by_cases start : x = first
    · rw [start, zero]; exact positive y (by lia)
    have := S.pos_ne (v := v) (a := first) (b := x) (c := y) (by lia)
    exact rank_lt has hi (by lia) (cyclic_iff.2 (by
      clear four hf
      simp only [shifted, shift] at lt
      split at lt <;> split at lt <;> lia))
  have different := S.pos_ne (v := v) (a := a) (b := b) (c := c) (by lia)
  have less (x y : Nat) (h : x < i ∧ y < i ∧ x ≠ v ∧ y ≠ v) (ne : S.pos v x ≠ S.pos v y) :
      rank i turns v first x < rank i turns v first y ↔ shifted x < shifted y := by
    have : shifted x ≠ shifted y := by
      have := bounded x h.1; have := bounded y h.2.1
      clear four different
      simp only [shifted, shift]
      split <;> split <;> lia
    have := ordered x y h; have := ordered y x ⟨h.2.1, h.1, h.2.2.2, h.2.2.1⟩
    clear four different h ne
    lia
  rw [System.turns, cyclic_shift (origin := S.pos v first) (bounded a four.2.1) (bounded b four.2.2.1) (bounded c four.2.2.2.1)]
  simp only [cyclic, less a b (by lia) different.1, less b c (by lia) different.2.2, less c a (by lia) different.2.1.symm, shifted]

end Uncross.Extend
