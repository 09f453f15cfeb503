import Uncross.Steps.State

/-! Starts and ends searches, and hands each step on a case to the search that has it. -/

namespace Uncross.State
variable {input : Graph}

private def openCase (state : State input) (number id : Nat) : Reader (State input) := do
  require (!state.owners.contains id) "a case number is in use"
  return { state with owners := state.owners.insert id number }

/-- The step `search`. -/
def startSearch (state : State input) : Reader (State input) := do
  let (number, part) ← state.readPiece
  require part.search.isNone "the graph is being searched already"
  requireSearchable part.graph
  let id ← readNumber
  (state.setPart number { part with search := some (.start part.graph id) }).openCase number id

/-- The step `conclude`. -/
def conclude (state : State input) : Reader (State input) := do
  let (number, part) ← state.readPiece
  let dropped := (part.search.map (·.cases.keys)).getD []
  return { state.setPart number part.endSearch with owners := state.owners.eraseMany dropped }

/-- Reads the number of an open case, and replaces the case by what `step` makes of it. -/
def onCase (state : State input) (step : {G : Graph} → Prices G → (id : Nat) → (c : Case G) → Reader (Outcome c)) :
    Reader (State input) := do
  let id ← readNumber
  let missing := "no such case is open"
  let ⟨number, _⟩ ← obtain state.owners[id]? missing
  let part ← state.part number
  let ⟨search, _⟩ ← obtain part.search missing
  let ⟨c, found⟩ ← obtain search.cases[id]? missing
  let outcome ← step search.prices id c
  let ⟨search, _⟩ ← passed (search.replace found outcome)
  let part := { part with search := some search }
  let state := state.setPart number (if search.cases.isEmpty then part.endSearch else part)
  outcome.children.foldlM (·.openCase number ·.1) { state with owners := state.owners.erase id }

end Uncross.State
