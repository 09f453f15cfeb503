import Uncross.Algebra.Coset
import Uncross.Algebra.Parity
import Uncross.Extend.Check
import Uncross.Search.Average
import Uncross.Search.BoundStep
import Uncross.Search.Sorting
import Uncross.Search.Splits
import Uncross.Steps.Pieces
import Uncross.Steps.Searches
import Uncross.Topology.DrawingStep
import Uncross.Topology.EulerStep

/-! Checks one step, by its keyword. -/

namespace Uncross.State
variable {input : Graph}

/-- Reads `PIECE`, and raises its bound to the one that `step` proves. -/
private def raiseBy (state : State input) (step : (G : Graph) → Reader (Proved G)) : Reader (State input) := do
  let (number, part) ← state.readPiece
  let bound ← step part.graph
  require (bound.val.all (· ≤ largestNumber)) "the bound is too large"
  return state.setPart number (part.raise bound)

private def readDrawing (G : Graph) : Reader {cost : Nat // UpperBound G cost} := do
  let most := 100000000
  let crossings := (← readCounted 0 most (return ((← readIndex G.m).val, (← readIndex G.m).val))).toArray
  let routes ← readList G.m (do readIndices (← readNumber 0 most) crossings.size)
  let next ← readIndices (2 * G.m) (2 * G.m)
  let ⟨cost, h⟩ ← passed (checkDrawing G crossings routes.toArray next.toArray)
  return ⟨cost, checkDrawing_sound h⟩

private def countEdges (G : Graph) : Reader (Proved G) := do
  let ⟨bound, h⟩ ← passed (eulerBound G)
  return ⟨bound, eulerBound_sound h⟩

private def readCoset (G : Graph) : Reader (Proved G) := do
  let bound ← readNumber
  let ⟨(), h⟩ ← passed (checkCoset G bound)
  return ⟨some bound, fun M => atMost_some.2 (checkCoset_sound h M)⟩

private def readExtend (G : Graph) : Reader (Proved G) := do
  let ⟨bound, h⟩ ← passed (checkExtend G (← readNumber))
  return ⟨bound, checkExtend_sound h⟩

private def fixParity (state : State input) : Reader (State input) := do
  let (number, part) ← state.readPiece
  let ⟨p, h⟩ ← passed (checkParity part.graph)
  return state.setPart number { part with parity := some ⟨p, fun _ => checkParity_round h⟩ }

/-- Checks the step whose keyword has been read. `readIncluded` checks a whole proof inside this one. -/
def step (state : State input) (readIncluded : Reader Known) (keyword : String) : Reader (State input) :=
  let since (version : Nat) (check : Reader (State input)) := inStep keyword do
    require (version ≤ state.version) "unknown step"
    check
  match keyword with
  | "bound" => since 1 <| state.onCase (readBound state.context)
  | "split" => since 1 <| state.onCase fun _ _ => readSplit state.version
  | "orbit" => since 1 <| state.onCase fun _ _ => readOrbit state.version
  | "odd" => since 2 <| state.onCase fun _ _ => readOdd
  | "cap" => since 3 <| state.onCase fun _ _ => readCap
  | "sort" => since 2 <| state.onCase fun _ => readSort
  | "search" => since 1 state.startSearch
  | "conclude" => since 1 state.conclude
  | "average" => since 3 <| state.raiseBy (readAverage · state.context)
  | "drawing" => since 1 do
    require state.drawing.isNone "there are two drawings"
    return { state with drawing := some (← readDrawing input) }
  | "euler" => since 1 <| state.raiseBy countEdges
  | "coset" => since 3 <| state.raiseBy readCoset
  | "extend" => since 3 <| state.raiseBy readExtend
  | "parity" => since 1 state.fixParity
  | "piece" => since 1 state.addPiece
  | "sum" => since 3 <| state.raiseBy state.readSum
  | "lemma" => since 1 do return state.addPart { graph := ← readSimpleGraph, isPieceOrLemma := true }
  | "include" => since 1 do
    let known ← readIncluded
    return state.addPart { graph := known.graph, isPieceOrLemma := false, proved := known.bound }
  | _ => throw (unknown keyword "unknown step")

end Uncross.State
