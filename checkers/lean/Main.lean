import Uncross.Reading.File
import Uncross.Reading.Graph6
import Uncross.Theorem

/-! The program `uncross-verify-lean`: loads a proof, calls `Uncross.check`, and prints its verdict. -/

open Uncross

def usage : String := "Usage: uncross-verify-lean PROOF... [--graph FILE] [--json] [--no-theorems]

Checks a proof written by `uncross solve --no-theorems --proof`, with a checker whose soundness is a theorem in Lean.
PROOF may be - for standard input. Several get an answer each, in order, and the worst exit status.
A proof that uses a rule which is not verified is rejected, and the rule is named.
  --graph FILE   also check that the proof is about this graph (graph6, with the same vertex numbers)
  --json         print one JSON object
  --no-theorems  has no effect: a proof that rests on the Harary-Hill or the Zarankiewicz theorem is always rejected
Exit status: 0 accepted, 1 rejected, 2 bad input or usage.
"

def isWeighted (graph : Graph) : Bool := graph.edges.any (·.weight != some 1)

def asJson (verdict : Verdict) : String :=
  let number (bound : Option Nat) := (bound.map toString).getD "null"
  let weighted := if isWeighted verdict.graph then ", \"weighted\": true" else ""
  s!"\{\"valid\": true, \"vertices\": {verdict.graph.n}, \"edges\": {verdict.graph.m}, " ++
    s!"\"lower_bound\": {number verdict.lower}, \"upper_bound\": {number verdict.upper}{weighted}}"

def asText (verdict : Verdict) (place : String) : String :=
  let kind := if isWeighted verdict.graph then "weighted" else "unweighted"
  s!"accepted: for the {kind} graph in {place} ({verdict.graph.n} vertices, {verdict.graph.m} edges), " ++
    match verdict.lower, verdict.upper with
    | none, _ => "every drawing crosses an uncrossable edge"
    | some lower, none => s!"{lower} <= cr"
    | some lower, some upper => if lower == upper then s!"cr = {lower}" else s!"{lower} <= cr <= {upper}"

structure Arguments where
  proofs : Array String := #[]
  graph : Option String := none
  json : Bool := false
  help : Bool := false

def parse (arguments : Arguments) : List String → IO Arguments
  | [] => pure arguments
  | "--graph" :: path :: rest => parse { arguments with graph := path } rest
  | "--json" :: rest => parse { arguments with json := true } rest
  | "--no-theorems" :: rest => parse arguments rest
  | "--help" :: rest | "-h" :: rest => parse { arguments with help := true } rest
  | word :: rest =>
    if word.startsWith "--" then throw (.userError s!"unexpected or incomplete argument {word}; see --help")
    else parse { arguments with proofs := arguments.proofs.push word } rest

def loadGraph (path : String) : IO Graph := do
  let text ← try IO.FS.readFile path catch _ => throw (.userError s!"{path}: cannot read this file")
  let some graph := Graph.ofGraph6 text | throw (.userError s!"{path}: expected one graph in graph6")
  return graph

/-- Checks one proof, and returns the exit status. A rejection never quotes the proof, so it needs no escaping. -/
def checkFile (arguments : Arguments) (expected : Option Graph) (path : String) : IO UInt32 := do
  let isExpected (verdict : Verdict) := if expected.all verdict.graph.sameAs then .ok verdict else .error "the proof is about another graph"
  match ((← loadProof path).bind check).bind isExpected with
  | .ok verdict =>
    let place := arguments.graph.getD (if arguments.proofs.size > 1 then path else "the proof")
    IO.println (if arguments.json then asJson verdict else asText verdict place)
    return 0
  | .error message =>
    IO.println (if arguments.json then s!"\{\"valid\": false, \"error\": \"{message}\"}" else s!"rejected: {path}: {message}")
    return 1

def run (words : List String) : IO UInt32 := do
  let arguments ← parse {} words
  if arguments.help then
    IO.print usage
    return 0
  if arguments.proofs.isEmpty then throw (.userError "no proof is given; see --help")
  let expected ← arguments.graph.mapM loadGraph
  arguments.proofs.foldlM (fun status path => return max status (← checkFile arguments expected path)) 0

def main (arguments : List String) : IO UInt32 :=
  try run arguments catch error =>
    IO.eprintln s!"uncross-verify-lean: {error}"
    return 2
