import Uncross.Reading.Graph
import Uncross.Redrawing.Along.Check
import Uncross.Search.Bounds
import Uncross.Search.Copy
import Uncross.Search.Kuratowski
import Uncross.Search.OrderRows
import Uncross.Search.ParityRow
import Uncross.Search.TriangleRow
import Uncross.Search.VertexRows

/-! Reads a row of any kind but `assumed`. The rows `copy` and `along`, which cite another graph, are here. -/

namespace Uncross
variable {G : Graph}

/-- What a row may use from outside its search. -/
structure Context where
  version : Nat
  /-- Reads the number of a graph. -/
  readKnown : Reader Known

/-- The row that at least `k` of the pairs of edges cross. -/
private def rowOfPairs (G : Graph) (pairs : List (Nat × Nat)) (k : Nat) :
    {row : Row // ∀ M : Model G, (k ≤ pairs.countP fun p => M.cross p.1 p.2) → M.Obeys row} :=
  ⟨⟨((pairs.filter fun p => G.Crossable p.1 p.2).map fun p => crossing G.m p.1 p.2).toArray, k⟩, fun M h => by
    rw [Model.Obeys, Model.count, List.countP_map, List.countP_filter]
    refine Nat.le_trans h (List.countP_mono_left fun p _ crosses => ?_)
    have can := M.crossable _ _ crosses
    simp [M.holds_crossing can.1 can.2.1, can, crosses]⟩

/-- Reads `H k`: a graph whose weights are 1, and a bound that is proved for it. -/
private def readLemma (context : Context) :
    Reader {p : Graph × Nat // (∀ e < p.1.m, p.1.weight e = some 1) ∧ Bounded p.1 p.2} := do
  let ⟨H, bound, proves⟩ ← context.readKnown
  let k ← readNumber 1 largestGraph
  let ⟨le⟩ ← ensure (bound.all (k ≤ ·)) "a copy claims more than is proven for its lemma"
  let ⟨unweighted⟩ ← ensure (∀ e < H.m, H.weight e = some 1) "a lemma has weights"
  return ⟨(H, k), unweighted, proves.bounded le⟩

private theorem countP_range (n : Nat) (p : Nat → Bool) : (List.range n).countP p = sum n fun i => (p i).toNat := by
  induction n with
  | zero => rfl
  | succ n ih => rw [List.range_succ, List.countP_append, ih, sum_succ, List.countP_singleton]; cases p n <;> rfl

private def readCopyRow (G : Graph) (context : Context) : Reader (ValidRow G) := do
  let ⟨(H, k), unweighted, bounded⟩ ← readLemma context
  let ⟨φ, _⟩ ← readCopy H G G.dartTable
  let ⟨row, obeys⟩ := rowOfPairs G ((List.range H.m).flatMap fun f => (List.range f).map fun e => (φ.edge e, φ.edge f)) k
  return ⟨row, fun M => obeys M <| Nat.le_trans (bounded (M.pull φ)) <| Nat.le_of_eq <| by
    have lists (n : Nat) (g : Nat → List (Nat × Nat)) (p : Nat × Nat → Bool) :
        ((List.range n).flatMap g).countP p = sum n fun f => (g f).countP p := by
      induction n <;> simp [List.range_succ, sum_succ, *]
    rw [lists]
    refine sum_congr fun f hf => ?_
    rw [List.countP_map, countP_range]
    refine sum_congr fun e lt => ?_
    have he : e < H.m := Nat.lt_trans lt hf
    have we : H.weight e = some 1 := unweighted e he
    have wf : H.weight f = some 1 := unweighted f hf
    have hf : f < H.m := hf
    cases crosses : M.cross (φ.edge e) (φ.edge f) <;> simp [Graph.price, we, wf, he, hf, crosses]⟩

private def readAlongRow (G : Graph) (context : Context) : Reader (ValidRow G) := do
  let mostDarts := 2048
  let ⟨(H, k), _, bounded⟩ ← readLemma context
  let images ← readImages H G
  let (paths, _) ← iterate (fun (paths, room) => do
    let ofStart ← readNumber 0 mostDarts
    let length ← readNumber 1 room
    return ((ofStart, ← readIndices length (2 * G.m)) :: paths, room - length)) H.m ([], mostDarts)
  let ⟨(pairs, toll), h⟩ ← passed (checkAlong G H images paths.reverse)
  let ⟨row, obeys⟩ := rowOfPairs G pairs (k - toll)
  return ⟨row, fun M => obeys M (Nat.sub_le_iff_le_add'.2 (checkAlong_sound h bounded M))⟩

@[inline] private def always {covers : Model G → Prop} (reader : Reader (ValidRow G)) : Reader (RowFor covers) := do
  let ⟨row, obeys⟩ ← reader
  return ⟨row, fun M _ => obeys M⟩

/-- Reads the row whose keyword has been read. -/
def readRow (G : Graph) (context : Context) (fixed : Fixings) (keyword : String) :
    Reader (RowFor (fixed.Hold (G := G))) := do
  let since (version : Nat) := require (version ≤ context.version) "expected a rule"
  match keyword with
  | "rotation" => always (readRotation G)
  | "clique" => since 2; always (readClique G)
  | "copy" => always (readCopyRow G context)
  | "along" => since 3; always (readAlongRow G context)
  | "order" => always (readOrder G)
  | "kuratowski" => always (readKuratowski G)
  | "shadow" => since 2; always (readShadow G)
  | "needs" => since 2; always (readNeeds G)
  | "either" => since 2; always (readEither G)
  | "cyclic" => since 2; always (readCyclic G)
  | "triangle" => since 2; always (readTriangle G)
  | _ => readParityRow G context.version fixed keyword

/-- The most new rows of one step. -/
def mostRows : Nat := 10000000

/-- Rejects a graph whose pairs of edges are too many to list. -/
def requireSearchable (G : Graph) : Reader Unit := require (G.m ≤ 1023) "the piece has too many edges for a search"

end Uncross
