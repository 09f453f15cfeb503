import Std.Data.HashSet
import Uncross.Extend.Insertion
import Uncross.Extend.Labelling

/-! The lists of the step `extend`. Each system with few crossings is in its list, up to a renumbering and a reflection. -/

namespace Uncross.Extend

/-- The rotations in the numbering `order`, or in the old one if that is no permutation. -/
def renumbered (i : Nat) (table : Grid) (order : Array Nat) (mirror : Bool) : Grid :=
  if ∀ a < i, order.getD a 0 < i ∧ ∀ b < a, order.getD b 0 ≠ order.getD a 0 then
    tabulate i fun v a b c => turnsOf table (order.getD v 0) (order.getD a 0) (order.getD b 0) (order.getD c 0) ^^ mirror
  else table

def normalForm (i : Nat) (table : Grid) : Grid :=
  let labelling := leastLabelling i table
  renumbered i table labelling.1 labelling.2

/-- The extensions of a table that has `count`, to those that have at most `most`. These are eight times numbers of crossings. -/
def extensions (i most : Nat) (table : Grid) (count : Nat) : List (Grid × Nat) :=
  (insertions i table ((most - count) / 4)).map fun found =>
    (normalForm (i + 1) (tabulate (i + 1) (extended i table found.1)), count + 4 * found.2)

/-- The tables on `i` vertices with at most `most` crossings, each with eight times a lower bound for those. -/
def systems : (i most : Nat) → List (Grid × Nat)
  | i + 4, most =>
    ((systems (i + 3) (most * i / (i + 4))).foldl (fun found old => found.insertMany (extensions (i + 3) (8 * most) old.1 old.2))
      (∅ : Std.HashSet (Grid × Nat))).toList
  | _, _ => [(#[#[0, 0, 1], #[0, 0, 1], #[0, 1, 0]], 0)]

variable {n i : Nat}

theorem exists_renumbered {S : System n} {table : Grid} (has : S.Has i (turnsOf table)) (hi : i ≤ n)
    (order : Array Nat) (mirror : Bool) :
    ∃ R : System n, (∀ j, i ≤ j → R.count j = S.count j) ∧ R.Has i (turnsOf (renumbered i table order mirror)) := by
  unfold renumbered
  split
  case isFalse => exact ⟨S, fun _ _ => rfl, has⟩
  rename_i valid
  have σ : Renumbering i fun v => if v < i then order.getD v 0 else v := by
    refine ⟨fun v hv => by rw [if_pos hv]; exact (valid v hv).1, fun v hv => if_neg (by omega), fun a b => ?_⟩
    have := fun h => (valid a h).1; have := fun h => (valid b h).1
    have := fun h => (valid a h).2 b; have := fun h => (valid b h).2 a
    split <;> split <;> omega
  obtain ⟨R, count, turns⟩ := (S.renumber σ hi).exists_mirror mirror
  refine ⟨R, fun j hj => count ▸ S.count_renumber σ hi hj, has_tabulate (fun v a b c four => ?_) hi⟩
  have same := has _ _ _ _ (σ.four (Nat.le_refl i) four)
  rw [turns v a b c (by omega)]
  refine congrArg (· ^^ mirror) (Eq.trans ?_ same)
  simp only [four, if_true]

theorem mem_foldl_insertMany {α β : Type} [BEq β] [Hashable β] [LawfulBEq β] (f : α → List β) {y : β} (l : List α)
    (set : Std.HashSet β) (h : y ∈ set ∨ ∃ x ∈ l, y ∈ f x) : y ∈ l.foldl (fun set x => set.insertMany (f x)) set := by
  induction l generalizing set with
  | nil => simpa using h
  | cons x l ih => exact ih _ (by simpa [Std.HashSet.mem_insertMany_list, or_assoc] using h)

/-- If the first vertices of a system have few crossings, they can be renumbered and mirrored to match a table of the list. -/
theorem exists_listed {most : Nat} (S : System n) (hi : i + 3 ≤ n) (few : S.count (i + 3) ≤ 8 * most) :
    ∃ R : System n, (∀ j, i + 3 ≤ j → R.count j = S.count j) ∧
      ∃ entry ∈ systems (i + 3) most, R.Has (i + 3) (turnsOf entry.1) ∧ entry.2 ≤ R.count (i + 3) := by
  induction i generalizing S most with
  | zero => exact ⟨S, fun _ _ => rfl, _, List.mem_singleton.2 rfl, fun _ _ _ _ _ => by omega, Nat.zero_le _⟩
  | succ i ih =>
    obtain ⟨P, sameP, sparse⟩ := S.exists_sparse (i := i + 3) hi few
    obtain ⟨Q, sameQ, old, listed, has, low⟩ := ih (most := most * i / (i + 4)) P (by omega) sparse
    have split := Q.count_succ (i + 3)
    have same (j : Nat) (hj : i + 3 + 1 ≤ j) := (sameQ j (by omega)).trans (sameP j hj)
    have total := same _ (Nat.le_refl _)
    rw [show i + 1 + 3 = i + 3 + 1 from rfl] at few ⊢
    obtain ⟨found, inserted, cheap, has⟩ := exists_insertion (budget := (8 * most - old.2) / 4) has hi (by omega) (by omega)
    have next : (normalForm (i + 3 + 1) (tabulate (i + 3 + 1) (extended (i + 3) old.1 found.1)), old.2 + 4 * found.2) ∈
        systems (i + 3 + 1) most := by
      rw [systems, Std.HashSet.mem_toList]
      exact mem_foldl_insertMany _ _ _ (.inr ⟨old, listed, List.mem_map.2 ⟨found, inserted, rfl⟩⟩)
    obtain ⟨R, sameR, has⟩ : ∃ R : System n, _ ∧ R.Has _ (turnsOf (normalForm _ _)) := exists_renumbered (has_tabulate has hi) hi _ _
    exact ⟨R, fun j hj => (sameR j hj).trans (same j hj), _, next, has, by rw [sameR _ (Nat.le_refl _)]; dsimp only; omega⟩

/-- If the last list is empty, every system has more crossings. -/
theorem System.count_gt {most : Nat} (S : System n) (three : 3 ≤ n) (empty : systems n most = []) : 8 * most < S.count n := by
  obtain ⟨i, rfl⟩ := Nat.exists_eq_add_of_le' three
  refine Nat.lt_of_not_le fun few => ?_
  simpa [empty] using exists_listed S (Nat.le_refl _) few

end Uncross.Extend
