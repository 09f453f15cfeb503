import Lean

/-! Fails unless every declaration of the checker rests on Lean's three axioms alone, and runs as it is defined.
`scripts/formal` puts an import of each module before this file. -/

open Lean in
run_cmd do
  let environment ← getEnv
  for module in environment.header.moduleNames, data in environment.header.moduleData do
    unless module.getRoot == `Uncross || module == `Main do continue
    for name in data.constNames do
      if isExtern environment name || (Compiler.getImplementedBy? environment name).isSome then
        throwError "{name} runs other code than its definition"
      for used in ← collectAxioms name do
        unless [``propext, ``Classical.choice, ``Quot.sound].contains used do throwError "{name} rests on the axiom {used}"

#print axioms Uncross.check_sound
#print axioms Uncross.k5_drawing
#print axioms Uncross.k33_drawing
