import Uncross.Search.Keeping

/-!
# The step `sort`

Take a sum of crossings that is the higher the better the twins are sorted. Among the models of a case that cost no more than a
given one, some model has the highest sum, so no swap of twins raises it. The rows of the step say just that.
-/
namespace Uncross
variable {G : Graph}

/-- Removes neighbours that are complements of each other. -/
private def dropOpposites : (kept literals : List Nat) → List Nat
  | kept, [] => kept
  | [], l :: literals => dropOpposites [l] literals
  | k :: kept, l :: literals => if k = negate l then dropOpposites kept literals else dropOpposites (l :: k :: kept) literals

private theorem count_dropOpposites (M : Model G) (kept literals : List Nat) :
    2 * M.count (dropOpposites kept literals) + kept.length + literals.length =
      2 * (M.count kept + M.count literals) + (dropOpposites kept literals).length := by
  have one (l : Nat) : (M.holds (negate l)).toNat + (M.holds l).toNat = 1 := by rw [M.holds_negate]; cases M.holds l <;> rfl
  fun_induction dropOpposites kept literals <;> simp only [M.count_cons, M.count_nil, List.length_cons, List.length_nil] at * <;> grind

/-- The row that `σ` does not raise the sum of the literals `score`. -/
private def notRaised (score : List Nat) (σ : Symmetry G) :
    Reader (RowFor fun M : Model G => (M.pull σ.val).count score ≤ M.count score) := do
  let ⟨⟨image, counts⟩, _⟩ ← passed (σ.imageOfSum score)
  let ⟨length⟩ ← ensure (image.length = score.length) "a sum has lost a term"
  let both := (score ++ image.map negate).mergeSort
  let literals := (dropOpposites [] both).reverse
  return ⟨⟨literals.toArray, literals.length / 2⟩, fun M le => by
    have := count_dropOpposites M [] both; have := M.count_negate image; have := counts M
    simp only [Model.Obeys, literals, both, M.count_perm (List.reverse_perm _), M.count_perm (List.mergeSort_perm ..), M.count_append,
      M.count_nil, List.length_reverse, List.length_mergeSort, List.length_append, List.length_map, List.length_nil] at *
    omega⟩

private theorem exists_highest (c : Case G) (score : List Nat) (M : Model G) (h : c.Has M) :
    ∃ N : Model G, N.cost ≤ M.cost ∧ c.Has N ∧ ∀ σ : Keeping c, (N.pull σ.val.val).count score ≤ N.count score := by
  induction gap : score.length - M.count score using Nat.strongRecOn generalizing M with
  | _ _ ih =>
    by_cases raised : ∃ σ : Keeping c, M.count score < (M.pull σ.val.val).count score
    · obtain ⟨σ, lt⟩ := raised
      have : (M.pull σ.val.val).count score ≤ score.length := List.countP_le_length
      obtain ⟨N, le, rest⟩ := ih _ (by omega) _ (σ.property M h) rfl
      exact ⟨N, Nat.le_trans le (σ.val.cost_le M), rest⟩
    · exact ⟨M, Nat.le_refl _, h, fun σ => Nat.le_of_not_lt fun lt => raised ⟨σ, lt⟩⟩

/-- Assumes that no swap of a listed pair of vertices raises the sum of the crossings, each counted as often as `times` its two edges. -/
private def assumeHighest (c : Case G) (times : Edge → Nat) (swaps : List (Nat × Nat)) :
    Reader {next : Case G // ∀ M : Model G, c.Has M → ∃ N : Model G, N.cost ≤ M.cost ∧ next.Has N} := do
  require (G.m * sum G.m (times G.edges[·]!) ≤ largestOrbit) "the classes are too large"
  let edges := List.range G.m
  let score := edges.flatMap fun e =>
    (edges.filter (G.Crossable e ·)).flatMap fun f => List.replicate (times G.edges[e]!) (crossing G.m e f)
  let table := G.dartTable
  let rows : List (RowFor fun M : Model G => ∀ σ : Keeping c, (M.pull σ.val.val).count score ≤ M.count score) ←
    swaps.mapM fun (v, w) => do
      let σ ← c.keptBy (← copyAt G G table ((Array.range G.n).swapIfInBounds v w))
      let ⟨row, obeys⟩ ← notRaised score σ.val
      return ⟨row, fun M h => obeys M (h σ)⟩
  return ⟨c.narrow [] (rows.map (·.val)), fun M h =>
    have ⟨N, le, inside, highest⟩ := exists_highest c score M h
    ⟨N, le, c.has_narrow inside (by simp) (List.forall_mem_map.2 fun row _ => row.property N highest)⟩⟩

/-- Reads a `sort` step after the number of its case. -/
def readSort (id : Nat) (c : Case G) : Reader (Outcome c) := do
  require (c.decisions.isEmpty && c.assumed.isEmpty) "a case with decisions is sorted"
  let byEdges ← accept "edges"
  unless byEdges do require (← accept "vertices") "expected vertices or edges"
  let listed ← readCounted 1 G.n (do readIndices (← readNumber 1 G.n) G.n)
  require ((Std.HashSet.ofList listed.flatten).size == listed.flatten.length) "a vertex is in two classes, or twice in one"
  let (hub :: others) :: later := listed | throw "a class is empty"
  let classes := if byEdges then others :: later else listed
  let ranks := Std.HashMap.ofList (classes.flatMap (·.reverse.zipIdx))
  let atHub (edge : Edge) := edge.u == hub || edge.v == hub
  let ⟨first, toFirst⟩ ← assumeHighest c (atHub · |>.toNat) (if byEdges then others.map (hub, ·) else [])
  let ⟨next, toNext⟩ ← assumeHighest first (fun edge => if byEdges && !atHub edge then 0 else ranks.getD edge.u 0 + ranks.getD edge.v 0)
    (classes.flatMap fun members => members.zip members.tail)
  return ⟨c.limit, [(id, next)], fun M h _ =>
    have ⟨K, le, h⟩ := toFirst M h
    have ⟨N, cheaper, h⟩ := toNext K h
    ⟨N, Nat.le_trans cheaper le, (id, next), by simp, h⟩⟩

end Uncross
