import Uncross.Extend.Gaps

/-! Chooses one numbering among those of a table of rotations and its mirror image. Nothing here is trusted: any numbering would do. -/

namespace Uncross.Extend

/-- Numbers `centre` first, and then the others in its rotation from place `start`, backwards if `mirror`. -/
structure Labelling where
  centre : Nat
  start : Nat
  mirror : Bool
  deriving Inhabited

/-- The vertex that gets the number `j`. Row `v` of `around` lists the `i - 1` other vertices in the rotation at `v`. -/
def Labelling.vertex (l : Labelling) (i : Nat) (around : Grid) (j : Nat) : Nat :=
  if j = 0 then l.centre else cell around l.centre ((if l.mirror then l.start + i - j else l.start + j - 1) % (i - 1))

/-- The rotation at the vertex with the number `row`, as one number. -/
def Labelling.key (l : Labelling) (i : Nat) (table around : Grid) (row : Nat) : Nat :=
  let v := l.vertex i around row
  let origin := cell table v l.centre
  i.fold (init := 0) fun j _ key =>
    let place := cell table v (l.vertex i around j)
    if j = row then key else key * i + (if l.mirror then origin + i - 1 - place else place + i - 1 - origin) % (i - 1)

/-- The numbering with the least rotations: the vertex for each number, and whether to mirror. -/
def leastLabelling (i : Nat) (table : Grid) : Array Nat × Bool := Id.run do
  let around := grid i (i - 1) fun v place => i.fold (fun u _ found => if u ≠ v ∧ cell table v u = place then u else found) 0
  let mut candidates : Array Labelling := #[]
  for centre in [0:i] do
    for start in [0:i - 1] do candidates := (candidates.push ⟨centre, start, false⟩).push ⟨centre, start, true⟩
  for row in [1:i] do
    let keys := candidates.map (·.key i table around row)
    let low := keys.foldl min keys[0]!
    candidates := (candidates.zip keys).filterMap fun (l, key) => if key = low then some l else none
  return ((Array.range i).map (candidates[0]!.vertex i around), candidates[0]!.mirror)

end Uncross.Extend
