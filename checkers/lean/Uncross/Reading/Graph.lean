import Std.Data.HashSet
import Uncross.Reading.Tokens
import Uncross.Statement

/-! Reads graphs. -/

namespace Uncross

/-- The most vertices, and the most edges, of a graph. -/
def largestGraph : Nat := 20000000

def largestTotalWeight : Nat := 2000000000

/-- Reads `n m (u v WEIGHT)*`. -/
def readGraph : Reader Graph := do
  let n ← readNumber 0 largestGraph
  let edges ← readCounted 0 largestGraph do
    let u ← readIndex n
    let v ← readIndex n
    let weight ← readNumberOrInf 1 largestTotalWeight
    return { u, v, weight : Edge }
  require (edges.foldl (· + ·.weight.getD 0) 0 ≤ largestTotalWeight) "the weights are too large"
  return { n, edges := edges.toArray }

/-- Reads the graph of a piece or lemma. -/
def readSimpleGraph : Reader Graph := do
  let G ← readGraph
  require (3 ≤ G.n && G.n ≤ 2 * G.m + 1) "a piece or lemma needs three vertices, and has at most two for each edge and one more"
  require (G.edges.all fun edge => edge.u != edge.v) "a piece or lemma has a loop"
  require ((Std.HashSet.ofArray (G.edges.map fun edge => (min edge.u edge.v, max edge.u edge.v))).size == G.m)
    "a piece or lemma has parallel edges"
  return G

end Uncross
