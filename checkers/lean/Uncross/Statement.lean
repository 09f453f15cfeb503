/-! What the checker's theorem is about: graphs, their drawings, and bounds on the crossing number. -/

namespace Uncross

/-- An edge from `u` to `v`. The weight `none` is infinite: such an edge may not be crossed. -/
structure Edge where
  u : Nat
  v : Nat
  weight : Option Nat
  deriving DecidableEq, Inhabited

/-- A graph on the vertices `0, ..., n - 1`. It may have loops, parallel edges and isolated vertices. -/
structure Graph where
  n : Nat
  edges : Array Edge
  deriving DecidableEq, Inhabited

/-- Edge `e` has the darts `2e`, from `u` to `v`, and `2e + 1`, back. Each is the twin of the other. -/
def twin (d : Nat) : Nat := d + 1 - 2 * (d % 2)

namespace Graph

def m (G : Graph) : Nat := G.edges.size
def tail (G : Graph) (d : Nat) : Nat := if d % 2 = 0 then G.edges[d / 2]!.u else G.edges[d / 2]!.v
def head (G : Graph) (d : Nat) : Nat := G.tail (twin d)
def weight (G : Graph) (e : Nat) : Option Nat := G.edges[e]!.weight

/-- What a crossing of two edges of finite weight costs. -/
def price (G : Graph) (e f : Nat) : Nat := (G.weight e).getD 0 * (G.weight f).getD 0

/-- Two edges of finite weight without a common vertex. -/
def Crossable (G : Graph) (e f : Nat) : Prop :=
  e < G.m ∧ f < G.m ∧ (G.weight e).isSome ∧ (G.weight f).isSome ∧
    G.tail (2 * e) ≠ G.tail (2 * f) ∧ G.tail (2 * e) ≠ G.tail (2 * f + 1) ∧
    G.tail (2 * e + 1) ≠ G.tail (2 * f) ∧ G.tail (2 * e + 1) ≠ G.tail (2 * f + 1)

instance (G : Graph) (e f : Nat) : Decidable (G.Crossable e f) := by unfold Crossable; infer_instance

end Graph

end Uncross
