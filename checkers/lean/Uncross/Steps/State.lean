import Uncross.Search.Case
import Uncross.Search.Rows
import Uncross.Steps.Packing

/-! What the checker knows between two steps. All of it carries its proof, so no step can record anything false. -/

namespace Uncross

/-- A piece of `G`, and the number that it has as a graph. -/
structure Piece (G : Graph) where
  number : Nat
  graph : Graph
  inside : Inside graph G

/-- The input graph, a piece, a lemma, or the graph of an included proof. -/
structure Part where
  graph : Graph
  isPieceOrLemma : Bool
  /-- How many pieces it is nested in, itself included. -/
  depth : Nat := 0
  proved : Proved graph := ⟨some 0, fun _ => by simp⟩
  parity : Option {p : Nat // ∀ k, Bounded graph k → k % 2 ≠ p → Bounded graph (k + 1)} := none
  search : Option (Search graph) := none
  pieces : List (Piece graph) := []

namespace Part

def raise (part : Part) (bound : Proved part.graph) : Part :=
  { part with proved := ⟨maxBound part.proved.val bound.val, part.proved.property.max bound.property⟩ }

/-- The best bound so far, rounded up to the parity. -/
def bound (part : Part) : Proved part.graph :=
  match part.proved, part.parity with
  | ⟨some k, proves⟩, some ⟨p, round⟩ =>
    if h : k % 2 ≠ p then ⟨some (k + 1), fun M => atMost_some.2 (round k (proves.bounded (by simp)) h M)⟩ else part.proved
  | _, _ => part.proved

def endSearch (part : Part) : Part :=
  match part.search with
  | some search => { part.raise search.result with search := none }
  | none => part

end Part

structure State (input : Graph) where
  version : Nat
  /-- The graphs, by their numbers. -/
  parts : Std.TreeMap Nat Part
  /-- For each open case, the number of the graph in whose search it is. -/
  owners : Std.TreeMap Nat Nat := {}
  drawing : Option {cost : Nat // UpperBound input cost} := none

namespace State
variable {input : Graph}

def part (state : State input) (number : Nat) : Reader Part := return (← obtain state.parts[number]? "a number is out of range").val

def setPart (state : State input) (number : Nat) (part : Part) : State input := { state with parts := state.parts.insert number part }

def addPart (state : State input) (part : Part) : State input := state.setPart state.parts.size part

/-- Reads `PIECE`. -/
def readPiece (state : State input) : Reader (Nat × Part) := do
  let number ← readNumber
  let part ← state.part number
  require part.isPieceOrLemma "this graph is neither a piece nor a lemma"
  return (number, part)

def context (state : State input) : Context where
  version := state.version
  readKnown := do
    let part ← state.part (← readNumber)
    return ⟨part.graph, part.bound⟩

end State

end Uncross
