import Uncross.Redrawing.Piece
import Uncross.Steps.State

/-! The steps `piece` and `sum`, and the adding up of pieces at the claim. -/

namespace Uncross.State
variable {input : Graph}

/-- The deepest nesting of pieces, and of included proofs. -/
def deepest : Nat := 16

/-- Reads the images of the vertices of `H` and the bundles of its edges. -/
private def readBundles (H G : Graph) : Reader (Inside H G) := do
  let images ← readImages H G
  let bundles ← readList H.m <| readCounted 1 largestGraph (return ((← readIndex (2 * G.m)).val, ← readNumber 1 largestTotalWeight))
  let ⟨(), h⟩ ← passed (checkPiece G H images bundles.toArray)
  return ⟨bundles.flatMap (·.map (·.1 / 2)), fun S all => checkPiece_sound h S fun bundle listed _ mem =>
    all _ (List.mem_flatMap.2 ⟨bundle, List.mem_toArray.1 listed, List.mem_map_of_mem mem⟩)⟩

/-- The step `piece`. That it shares no edge with the other pieces is checked when they are added up. -/
def addPiece (state : State input) : Reader (State input) := do
  let number ← readNumber
  let parent ← state.part number
  require (parent.depth < deepest) "pieces are nested too deeply"
  let graph ← readSimpleGraph
  let inside ← readBundles graph parent.graph
  let state := state.setPart number { parent with pieces := ⟨state.parts.size, graph, inside⟩ :: parent.pieces }
  return state.addPart { graph, isPieceOrLemma := true, depth := parent.depth + 1 }

/-- Reads the terms of a `sum` step on `G`. -/
def readSum (state : State input) (G : Graph) : Reader (Proved G) := do
  let table := G.dartTable
  let addTerm (packing : Packing G) := do
    let term ← state.context.readKnown
    let ⟨φ, light⟩ ← readCopy term.graph G table
    packing.add (.ofCopy φ light) term.bound
  return (← iterate addTerm (← readNumber 1 largestGraph) (.empty G)).result

/-- The bound of a graph of the proof, as one of `G`. -/
def boundOf (state : State input) (number : Nat) (G : Graph) : Reader (Proved G) := do
  let part ← state.part number
  let ⟨same⟩ ← ensure (part.graph = G) "a graph has changed"
  return ⟨part.bound.val, same ▸ part.bound.property⟩

/-- Ends all searches, and raises each graph to the sum of its pieces. Those come after it, so the last graph is first. -/
def addUp (state : State input) : Reader (State input) :=
  (List.range state.parts.size).reverse.foldlM (init := state) fun state number => do
    let part := (← state.part number).endSearch
    let packing ← part.pieces.foldlM (fun packing piece => do packing.add piece.inside (← state.boundOf piece.number piece.graph))
      (Packing.empty part.graph)
    return state.setPart number (part.raise packing.result)

end Uncross.State
