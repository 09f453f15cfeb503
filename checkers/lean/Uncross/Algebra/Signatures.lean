import Uncross.Algebra.Invariant

/-!
Computes the signatures of the step `coset`, reduced by those of edges with a common vertex. Nothing here is trusted: the step checks the
properties that it needs of the table.
-/

namespace Uncross.Signatures

/-- For each edge, the set of cycles through it: those that the edges outside a spanning forest close. Also their number. -/
def cyclesOnEdges (G : Graph) : Array Nat × Nat := Id.run do
  let mut component := Array.range G.n
  let mut fromRoot := Array.replicate G.n 0
  let mut cyclesOn := Array.replicate G.m 0
  let mut cycles := 0
  for e in [0:G.m] do
    let (u, v) := (G.tail (2 * e), G.tail (2 * e + 1))
    let closed := fromRoot.getD u 0 ^^^ fromRoot.getD v 0 ^^^ 1 <<< e
    let (kept, joined) := (component.getD u 0, component.getD v 0)
    if kept == joined then
      cyclesOn := cyclesOn.mapIdx fun f set => if closed.testBit f then set ||| 1 <<< cycles else set
      cycles := cycles + 1
    else
      fromRoot := fromRoot.mapIdx fun w path => if component[w]! == joined then path ^^^ closed else path
      component := component.map fun c => if c == joined then kept else c
  return (cyclesOn, cycles)

/-- The signature of two edges, from the cycles through them. It has a bit for each pair of the `count` cycles. -/
def ofCycles (count one other : Nat) : Nat :=
  count.fold (init := 0) fun j _ pairs =>
    let partners := (if other.testBit j then one else 0) ^^^ (if one.testBit j then other else 0)
    if partners == 0 then pairs else pairs ||| (partners % 2 ^ j) <<< (j * (j - 1) / 2)

/-- Gaussian elimination, by rows that lack the highest bits of those before them. -/
def reduce (rows : Array Nat) (signature : Nat) : Nat :=
  rows.foldl (fun signature row => if signature.testBit row.log2 then signature ^^^ row else signature) signature

/-- The numbers of the bits that are set. -/
def bitsOf (vector : Nat) : List Nat := go (vector.log2 + 1) vector where
  go : Nat → Nat → List Nat
    | 0, _ => []
    | fuel + 1, rest => if rest == 0 then [] else rest.log2 :: go fuel (rest ^^^ 1 <<< rest.log2)

/-- Drops the unused bits and puts the rarest highest, where the search branches. Also returns the number of bits left. -/
def sortBits (width : Nat) (table : Array (Array Nat)) : Array (Array Nat) × Nat := Id.run do
  let bits := table.map (·.map bitsOf)
  let mut uses := Array.replicate width 0
  for row in bits do
    for entry in row do
      for k in entry do uses := uses.modify k (· + 1)
  let order := ((List.range width).filter (uses[·]! > 0)).mergeSort (uses[·]! ≥ uses[·]!)
  let moved := (Array.range width).map (1 <<< order.idxOf ·)
  return (bits.map (·.map (·.foldl (· ||| moved[·]!) 0)), order.length)

/-- The signature of `e < f` in row `f` at place `e`, and the number of bits. -/
def table (G : Graph) (cyclesOn : Array Nat) (count : Nat) : Array (Array Nat) × Nat := Id.run do
  let signature (e f : Nat) := ofCycles count cyclesOn[e]! cyclesOn[f]!
  let mut adjacent := #[]
  for f in [0:G.m] do
    for e in [0:f] do
      let row := if G.apart e f then 0 else reduce adjacent (signature e f)
      if row != 0 then adjacent := adjacent.push row
  sortBits (count * (count - 1) / 2) <| (Array.range G.m).map fun f => (Array.range f).map fun e =>
    if G.apart e f then reduce adjacent (signature e f) else 0

end Uncross.Signatures
