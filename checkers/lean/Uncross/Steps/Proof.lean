import Uncross.Steps.Dispatch

/-! Reads a whole proof. The graph and the claim of the verdict are those of the text. -/

namespace Uncross

/-- The graph that a proof states, and the bounds that it claims. `none` is the token `inf`. -/
structure Verdict where
  graph : Graph
  lower : Option Nat
  upper : Option Nat

def Verdict.Sound (verdict : Verdict) : Prop :=
  Proves verdict.graph verdict.lower ∧ ∀ k, verdict.upper = some k → UpperBound verdict.graph k

/-- Reads all that comes before the first step, and returns the version and the graph. -/
private def readHeader : Reader (Nat × Graph) := do
  let version ← inStep "uncross-proof" do
    require (← accept "uncross-proof") "this is not an uncross proof"
    let version ← readNumber
    require (1 ≤ version && version ≤ 3) "this version of the format is unknown; try a newer checker"
    return version
  let graph ← inStep "graph" do
    let word ← readWord
    require (word == "graph") (unknown word "expected the graph")
    readGraph
  inStep "names" do
    if ← accept "names" then iterate (fun _ => do require ((← readWord).startsWith "'") "expected a name") graph.n ()
  return (version, graph)

/-- Checks the steps, up to the word `claim`. -/
private def readSteps (version : Nat) (graph : Graph) (readIncluded : Reader Known) : Reader (State graph) :=
  inStep "next step" <| repeatUntil { version, parts := Std.TreeMap.empty.insert 0 { graph, isPieceOrLemma := false } } fun state => do
    if ← atEnd then throw "the proof ends without a claim"
    let keyword ← readWord
    if keyword == "claim" then return .inr state else return .inl (← State.step state readIncluded keyword)

private def checkClaim {graph : Graph} (state : State graph) (lower upper : Option Nat) :
    Reader (PLift (Verdict.Sound ⟨graph, lower, upper⟩)) := do
  let ⟨bound, proves⟩ ← (← state.addUp).boundOf 0 graph
  let hint := (state.owners.minKey?.map (s!"; case {·} is still open")).getD ""
  let ⟨enough⟩ ← ensure (bound.all (AtMost lower ·)) s!"the steps prove a lower bound of only {bound.getD 0}{hint}"
  let ⟨drawn⟩ ← ensure (upper = state.drawing.map (·.val)) "the upper bound is not the cost of the drawing"
  return ⟨fun M => by
    obtain ⟨k, rfl, le⟩ := proves M
    exact AtMost.mono (by simpa using enough) le, fun k same => by
    obtain ⟨cost, -, rfl⟩ := Option.map_eq_some_iff.1 (drawn ▸ same)
    exact cost.property⟩

/-- Reads a proof that may be `levels` deep in included proofs, itself counted. -/
def readProof : (levels : Nat) → Reader {verdict : Verdict // verdict.Sound}
  | 0 => throw "proofs are nested too deeply"
  | levels + 1 => do
    let (version, graph) ← readHeader
    let state ← readSteps version graph do
      let ⟨included, sound⟩ ← readProof levels
      return ⟨included.graph, included.lower, sound.1⟩
    inStep "claim" do
      let lower ← readNumberOrInf
      let upper ← readNumberOrInf
      let ⟨sound⟩ ← checkClaim state lower upper
      return ⟨{ graph, lower, upper }, sound⟩

/-- Reads a text that is one proof. -/
def readFile : Reader {verdict : Verdict // verdict.Sound} := inStep "claim" do
  let verdict ← readProof (State.deepest + 1)
  require (← atEnd) "text follows the claim"
  return verdict

end Uncross
