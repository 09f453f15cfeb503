import Uncross.Statement

/-! Compares a graph with one in the format graph6, in which vertices are numbered and edges are not. -/

namespace Uncross

/-- The graph of one line of graph6. -/
def Graph.ofGraph6 (line : String) : Option Graph := do
  let bytes := (line.trimAscii.dropPrefix ">>graph6<<").toString.toUTF8
  guard (0 < bytes.size && bytes.data.all fun byte => 63 ≤ byte && byte ≤ 126)
  let digit (i : Nat) := bytes[i]!.toNat - 63
  let (first, start) := if digit 0 < 63 then (0, 1) else if 1 < bytes.size && digit 1 < 63 then (1, 4) else (2, 8)
  guard (start ≤ bytes.size)
  let n := (List.range' first (start - first)).foldl (64 * · + digit ·) 0
  guard (bytes.size == start + (n * (n - 1) / 2 + 5) / 6)
  let joined (u v : Nat) := let bit := v * (v - 1) / 2 + u; (digit (start + bit / 6)).testBit (5 - bit % 6)
  return ⟨n, ((List.range n).flatMap fun v => ((List.range v).filter (joined · v)).map (⟨·, v, some 1⟩)).toArray⟩

/-- Whether two graphs differ at most in the order and the directions of their edges. -/
def Graph.sameAs (G H : Graph) : Bool :=
  let sorted (G : Graph) :=
    (G.edges.toList.map fun edge => (min edge.u edge.v * G.n + max edge.u edge.v, edge.weight)).mergeSort (·.1 ≤ ·.1)
  G.n == H.n && sorted G == sorted H

end Uncross
