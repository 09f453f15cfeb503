import Std.Data.TreeMap
import Uncross.Search.Bounds
import Uncross.Search.Prices

/-! The open cases of a search, and the invariant that every step keeps. -/

namespace Uncross
variable {G : Graph}

/-- The models below a level that agree with some decisions and assumed rows. -/
structure Region where
  limit : Nat
  decisions : List Nat
  assumed : List Row

structure Region.Has (region : Region) (M : Model G) : Prop where
  cheap : M.level < region.limit
  decided : ∀ l ∈ region.decisions, M.holds l
  obeys : ∀ row ∈ region.assumed, M.Obeys row

/-- A region, and what is known of its models. -/
structure Case (G : Graph) extends Region where
  fixed : Fixings
  rows : List Row
  bound : Nat
  sound : ∀ M : Model G, toRegion.Has M → fixed.Hold M ∧ (∀ row ∈ rows, M.Obeys row) ∧ bound ≤ M.level

/-- A copy of a case with more decisions and assumed rows. -/
def Case.narrow (c : Case G) (decisions : List Nat) (assumed : List Row) : Case G :=
  { c with
    decisions := decisions ++ c.decisions, assumed := c.assumed ++ assumed, fixed := c.fixed.insertAll decisions
    sound := fun M h =>
      have old := c.sound M ⟨h.cheap, fun l hl => h.decided l (by simp [hl]), fun r hr => h.obeys r (by simp [hr])⟩
      ⟨old.1.insertAll fun l hl => h.decided l (by simp [hl]), old.2⟩ }

theorem Case.has_narrow {c : Case G} {M : Model G} (h : c.Has M) {decisions : List Nat} {assumed : List Row}
    (decided : ∀ l ∈ decisions, M.holds l) (obeys : ∀ row ∈ assumed, M.Obeys row) : (c.narrow decisions assumed).Has M :=
  ⟨h.cheap, List.forall_mem_append.2 ⟨decided, h.decided⟩, List.forall_mem_append.2 ⟨h.obeys, obeys⟩⟩

/-- What a step makes of a case: numbered cases that stand for all its models below `cutoff`. -/
structure Outcome (c : Case G) where
  cutoff : Nat
  children : List (Nat × Case G)
  covers : ∀ M : Model G, c.Has M → M.level < cutoff → ∃ N : Model G, N.cost ≤ M.cost ∧ ∃ child ∈ children, child.2.Has N

/-- Each model below the floor has one in an open case that costs no more. -/
structure Search (G : Graph) where
  prices : Prices G
  floor : Nat
  cases : Std.TreeMap Nat (Case G)
  covers : ∀ M : Model G, M.level < floor →
    ∃ N : Model G, N.cost ≤ M.cost ∧ ∃ (id : Nat) (c : Case G), cases[id]? = some c ∧ c.Has N

namespace Search

def start (G : Graph) (id : Nat) : Search G :=
  let prices := G.prices
  let root : Case G :=
    { limit := prices.top, decisions := [], assumed := [], fixed := .initial G, rows := [], bound := 0
      sound := fun M _ => ⟨Fixings.initial_hold M, by simp⟩ }
  { prices, floor := prices.top, cases := Std.TreeMap.empty.insert id root
    covers := fun M cheap => ⟨M, Nat.le_refl _, id, root, by simp, cheap, by simp [root], by simp [root]⟩ }

/-- Adds cases under numbers that are free. -/
private def addCases (cases : Std.TreeMap Nat (Case G)) : (children : List (Nat × Case G)) →
    Except String {all : Std.TreeMap Nat (Case G) // ∀ id c, cases[id]? = some c ∨ (id, c) ∈ children → all[id]? = some c}
  | [] => pure ⟨cases, by simp⟩
  | (id, c) :: children =>
    if h : cases[id]?.isSome then throw "a case number is in use" else do
    let ⟨all, has⟩ ← addCases (cases.insert id c) children
    return ⟨all, fun i d _ => has i d (by simp only [Std.TreeMap.getElem?_insert, Nat.compare_eq_eq]; grind)⟩

/-- Replaces a case by the outcome of a step. -/
def replace (search : Search G) {id : Nat} {c : Case G} (found : search.cases[id]? = some c) (outcome : Outcome c) :
    Except String (Search G) := do
  let ⟨cases, has⟩ ← addCases (search.cases.erase id) outcome.children
  return { search with
    floor := min search.floor outcome.cutoff, cases
    covers := fun M cheap => by
      obtain ⟨N, le, i, d, open_, inside⟩ := search.covers M (by omega)
      by_cases same : id = i
      · obtain rfl : c = d := by grind
        obtain ⟨K, cheaper, child, mem, inside⟩ := outcome.covers N inside (by have := Model.level_mono le; omega)
        exact ⟨K, by omega, child.1, child.2, has _ _ (.inr mem), inside⟩
      · exact ⟨N, le, i, d, has _ _ (.inl (by simpa [Std.TreeMap.getElem?_erase, same] using open_)), inside⟩ }

/-- The least of the floor and the bounds of the open cases. -/
def least (search : Search G) : Nat := search.cases.toList.foldr (fun entry => min entry.2.bound) search.floor

theorem least_le (search : Search G) (M : Model G) : search.least ≤ M.level := by
  have below (l : List (Nat × Case G)) : l.foldr (fun entry => min entry.2.bound) search.floor ≤ search.floor ∧
      ∀ entry ∈ l, l.foldr (fun entry => min entry.2.bound) search.floor ≤ entry.2.bound := by
    induction l <;> grind
  by_cases cheap : M.level < search.floor
  · obtain ⟨N, le, id, c, found, inside⟩ := search.covers M cheap
    exact Nat.le_trans ((below _).2 (id, c) (by simpa using found)) (Nat.le_trans (c.sound N inside).2.2 (Model.level_mono le))
  · exact Nat.le_trans (below _).1 (by omega)

/-- The bound that a search has shown so far. -/
def result (search : Search G) : Proved G :=
  ⟨if search.least = search.prices.top then none else some (search.least * G.unit), fun M => by
    have le := search.least_le M
    split
    · have := search.prices.lt_top M; omega
    · exact atMost_some.2 (M.le_level.1 le)⟩

end Search

end Uncross
