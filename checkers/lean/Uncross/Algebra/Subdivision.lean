import Uncross.Algebra.Invariant
import Uncross.Reading.Tokens
import Uncross.Search.Row

/-!
The sum of the step `odd`: in a subdivision of K5 or K3,3, the paths without a common end cross an odd number of times.

The paths that share no end with a given one form a cycle, so that number has the parity that it has on the circle.
-/

namespace Uncross.Subdivision

/-- The pairs `e < f < n` of a relation, in increasing order. Only edges `f` that are `used` are tried. -/
def pairsOf (used : Nat → Bool) (T : Nat → Nat → Bool) (n : Nat) : List (Nat × Nat) :=
  (List.range n).flatMap fun f => if used f then ((List.range f).filter (T · f)).map (·, f) else []

theorem countP_pairsOf {used : Nat → Bool} {T : Nat → Nat → Bool} (unused : ∀ e f, T e f → used f) (p : Nat × Nat → Bool) (n : Nat) :
    (pairsOf used T n).countP p = sumPairs n fun e f => (T e f && p (e, f)).toNat := by
  have row (f k : Nat) : (((List.range k).filter (T · f)).map (·, f)).countP p = sum k fun e => (T e f && p (e, f)).toNat := by
    induction k with
    | zero => simp
    | succ k ih => rw [sum_succ, ← ih]; cases h : T k f <;> cases q : p (k, f) <;> simp [List.range_succ, h, q]
  unfold sumPairs pairsOf
  induction n with
  | zero => simp
  | succ n ih =>
    rw [sum_succ, ← ih, ← row, List.range_succ]
    cases h : used n
    · simp [h, show ∀ e, T e n = false from fun e => by simpa [h] using unused e n]
    · simp [h]

theorem mem_pairsOf {used : Nat → Bool} {T : Nat → Nat → Bool} {n e f : Nat} :
    (e, f) ∈ pairsOf used T n ↔ e < f ∧ f < n ∧ used f ∧ T e f := by
  simp only [pairsOf, List.mem_flatMap, List.mem_range, List.mem_ite_nil_right, List.mem_map, List.mem_filter]
  exact ⟨by rintro ⟨_, _, _, _, ⟨_, _⟩, ⟨⟩⟩; simp [*], fun h => ⟨f, h.2.1, h.2.2.1, e, ⟨h.1, h.2.2.2⟩, rfl⟩⟩

/-- The two ends of a path. -/
abbrev Ends := Nat × Nat

/-- Two paths without a common end. `none` stands for no path. -/
def independent : Option Ends → Option Ends → Bool
  | some (a, b), some (c, d) => a != c && a != d && b != c && b != d
  | _, _ => false

theorem independent_symm (p q : Option Ends) : independent p q = independent q p := by
  rcases p with _ | ⟨a, b⟩ <;> rcases q with _ | ⟨c, d⟩ <;> simp only [independent]
  grind

theorem independent_self (p : Option Ends) : independent p p = false := by rcases p with _ | ⟨a, b⟩ <;> simp [independent]

theorem isSome_of_independent {p q : Option Ends} (h : independent p q) : q.isSome := by cases q <;> simp_all [independent]

/-- The crossings between independent paths, if their number is odd. `path e` has the ends of the path that holds `e`. -/
def oddSum (G : Graph) (path : Nat → Option Ends) : Option (List Nat) :=
  let pairs := pairsOf (path · |>.isSome) (fun e f => independent (path e) (path f)) G.m
  if (∀ p ∈ ((List.range G.m).map path).eraseDups, G.isEven fun f => independent p (path f)) ∧ (∀ p ∈ pairs, G.apart p.1 p.2) ∧
      pairs.countP (fun p => G.onCircle p.1 p.2 % 2 == 1) % 2 = 1 then
    some ((pairs.filter fun p => G.Crossable p.1 p.2).map fun p => crossing G.m p.1 p.2)
  else none

/-- An odd number of the literals is true in every model. -/
theorem oddSum_sound {G : Graph} {path : Nat → Option Ends} {S : List Nat} (h : oddSum G path = some S) (M : Model G) :
    M.count S % 2 = 1 := by
  simp only [oddSum, Option.ite_none_right_eq_some, Option.some.injEq] at h
  obtain ⟨⟨even, apart, odd⟩, rfl⟩ := h
  have ordered {e f : Nat} (he : e < f) (hf : f < G.m) (h : independent (path e) (path f)) : G.apart e f :=
    apart (e, f) (mem_pairsOf.2 ⟨he, hf, isSome_of_independent h, h⟩)
  have same := M.invariant (fun e f => decide (e < G.m) && decide (f < G.m) && independent (path e) (path f))
    (fun e f => by rw [independent_symm, Bool.and_comm (decide (e < G.m))])
    (fun e f h => by
      simp only [Bool.and_eq_true, decide_eq_true_eq] at h
      rcases Nat.lt_trichotomy e f with lt | rfl | lt
      · exact ordered lt h.1.2 h.2
      · simp [independent_self] at h
      · exact G.apart_symm f e ▸ ordered lt h.1.1 (independent_symm .. ▸ h.2))
    fun e he v => by
      refine Eq.trans (sum_mod_two fun d hd => ?_) (Graph.even_of_isEven (even (path e) (by simpa using ⟨e, he, rfl⟩)) v)
      simp [he, show d / 2 < G.m by omega]
  have counted := countP_pairsOf fun e f => @isSome_of_independent (path e) (path f)
  rw [counted] at odd
  rw [Model.count, List.countP_map, List.countP_filter, counted]
  refine (sumPairs_mod_two fun f hf e he => ?_).trans (same.trans ((sumPairs_mod_two fun f hf e he => ?_).trans odd))
  all_goals have he : e < G.m := by omega
  · cases cross : M.cross e f <;> simp [M.holds_crossing he hf, he, hf, cross, M.crossable e f]
  · cases independent (path e) (path f) <;> simp [he, hf]
    rcases Nat.mod_two_eq_zero_or_one (G.onCircle e f) with h | h <;> simp [h]

/-- Reads a path that passes no assumed crossing, and returns its ends and its darts. -/
private def readPath (G : Graph) : Reader (Ends × List Nat) := do
  let darts ← readCounted 1 G.m do
    let dart ← readIndex (2 * G.m)
    discard (readIndex 1)
    return dart.val
  require ((darts.zip darts.tail).all fun (a, b) => G.head a == G.tail b) "the darts of a path do not follow each other"
  return ((G.tail darts.head!, G.head darts.getLast!), darts)

/-- Whether the pairs are the edges of K5 or of K3,3. -/
private def isKuratowski (edges : List Ends) : Bool :=
  let neighbours (v : Nat) := edges.filterMap fun (a, b) => if a == v then some b else if b == v then some a else none
  let nodes := (edges.flatMap fun (a, b) => [a, b]).eraseDups
  let side := neighbours nodes.head!
  edges.all (fun (a, b) => a != b) && nodes.all (neighbours · |>.Nodup) &&
    (edges.length == 10 && nodes.length == 5 ||
      edges.length == 9 && nodes.length == 6 && side.length == 3 && edges.all fun (a, b) => side.contains a != side.contains b)

end Subdivision

open Subdivision in
/-- Reads the arguments of a `kuratowski` row that assumes no crossing, and returns its literals in increasing order. -/
def readOddSum (G : Graph) : Reader {S : List Nat // ∀ M : Model G, M.count S % 2 = 1} := do
  require ((← readNumber) == 0) "a subdivision with an odd sum assumes a crossing"
  let paths ← readCounted 9 10 (readPath G)
  let inner := paths.flatMap (·.2.tail.map G.tail)
  require (inner.Nodup && paths.all fun ((a, b), _) => !inner.contains a && !inner.contains b)
    "the paths of a subdivision are not disjoint"
  require (isKuratowski (paths.map (·.1))) "the paths form neither K5 nor K3,3"
  let path := paths.foldl (fun path (ends, darts) => darts.foldl (fun path d => path.setIfInBounds (d / 2) (some ends)) path)
    (Array.replicate G.m none)
  let ⟨S, h⟩ ← obtain (oddSum G (path.getD · none)) "the crossings of the paths are not odd"
  return ⟨S, oddSum_sound h⟩

end Uncross
