import Uncross.Reading.File
import Uncross.Theorem

/-! The program `uncross-verify-lean`: loads a proof, calls `Uncross.check`, and prints its verdict. -/

open Uncross

def usage : String := "Usage: uncross-verify-lean PROOF... [--json] [--no-theorems]

Checks a proof written by `uncross solve --no-theorems --proof`, with a checker whose soundness is a theorem in Lean.
PROOF may be - for standard input. Several get an answer each, in order, and the worst exit status.
A proof that uses a rule which is not verified is rejected, and the rule is named.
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

/-- Checks one proof, and returns the exit status. A rejection never quotes the proof, so it needs no escaping. -/
def checkFile (path place : String) (json : Bool) : IO UInt32 := do
  match (← loadProof path).bind check with
  | .ok verdict =>
    IO.println (if json then asJson verdict else asText verdict place)
    return 0
  | .error message =>
    IO.println (if json then s!"\{\"valid\": false, \"error\": \"{message}\"}" else s!"rejected: {path}: {message}")
    return 1

def run (arguments : List String) : IO UInt32 := do
  let (options, paths) := arguments.partition fun word => word.startsWith "--" || word == "-h"
  if let some word := options.find? (!["--json", "--no-theorems", "--help", "-h"].contains ·) then
    throw (.userError s!"unexpected argument {word}; see --help")
  if options.contains "--help" || options.contains "-h" then
    IO.print usage
    return 0
  if paths.isEmpty then throw (.userError "no proof is given; see --help")
  paths.foldlM (init := 0) fun status path =>
    return max status (← checkFile path (if paths.length > 1 then path else "the proof") (options.contains "--json"))

def main (arguments : List String) : IO UInt32 :=
  try run arguments catch error =>
    IO.eprintln s!"uncross-verify-lean: {error}"
    return 2
