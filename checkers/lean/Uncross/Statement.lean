/-! What the checker's theorem is about: graphs, their drawings, and bounds on the crossing number. -/

namespace Uncross

/-! ## Graphs -/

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

/-! ## Plane maps -/

/-- `a` and `b` are in one orbit of the group that some permutations of `0, ..., n - 1` generate. -/
inductive Linked (n : Nat) (steps : List (Nat → Nat)) : Nat → Nat → Prop
  | refl (a) : Linked n steps a a
  | step {s a} : s ∈ steps → a < n → Linked n steps a (s a)
  | symm {a b} : Linked n steps a b → Linked n steps b a
  | trans {a b c} : Linked n steps a b → Linked n steps b c → Linked n steps a c

open Classical in
/-- The number of orbits. Each is counted at its least member. -/
noncomputable def orbits (n : Nat) (steps : List (Nat → Nat)) : Nat :=
  (List.range n).countP fun a => ∀ b, Linked n steps a b → a ≤ b

/-- A rotation system on the darts `0, ..., n - 1`, two to a segment. Its nodes are the orbits of `clockwise`, so none is isolated. -/
structure Map (n : Nat) where
  /-- The same segment, from its other end. -/
  opposite : Nat → Nat
  /-- The next dart around the same node. -/
  clockwise : Nat → Nat
  opposite_pairs : ∀ d < n, opposite d < n ∧ opposite d ≠ d ∧ opposite (opposite d) = d
  clockwise_lt : ∀ d < n, clockwise d < n
  clockwise_inj : ∀ a < n, ∀ b < n, clockwise a = clockwise b → a = b

/-- Euler's formula: nodes + faces = segments + 2 * components. Each component has an outer face of its own. -/
def Map.Plane {n : Nat} (P : Map n) : Prop :=
  orbits n [P.clockwise] + orbits n [P.clockwise ∘ P.opposite] = n / 2 + 2 * orbits n [P.clockwise, P.opposite]

/-! ## Drawings

At crossing `c`, two **passages** of edges meet: `2c` and `2c + 1`. The planarization makes each crossing a node.
It has the darts of the graph, and two more for each passage. -/

/-- The dart that leaves passage `p` towards the `v` of its edge. -/
def Graph.onward (G : Graph) (p : Nat) : Nat := 2 * (G.m + p)

/-- The dart that leaves passage `p` towards the `u` of its edge. -/
def Graph.back (G : Graph) (p : Nat) : Nat := 2 * (G.m + p) + 1

/-- Segments lead from dart `first` through the listed passages to dart `last`. -/
def Graph.Leads (G : Graph) (opposite : Nat → Nat) (first last : Nat) : List Nat → Prop
  | [] => opposite first = last
  | p :: rest => opposite first = G.back p ∧ G.Leads opposite (G.onward p) last rest

/-- A drawing of `G` in the plane. Isolated vertices need no place in it. -/
structure Drawing (G : Graph) where
  crossings : Nat
  /-- The edge of each passage. -/
  edge : Nat → Nat
  /-- The passages of each edge, in order from `u` to `v`. -/
  route : Nat → List Nat
  /-- The planarization. -/
  map : Map (2 * G.m + 4 * crossings)
  edge_finite : ∀ p < 2 * crossings, edge p < G.m ∧ (G.weight (edge p)).isSome
  route_nodup : ∀ e < G.m, (route e).Nodup
  mem_route : ∀ e < G.m, ∀ p, p ∈ route e ↔ p < 2 * crossings ∧ edge p = e
  route_leads : ∀ e < G.m, G.Leads map.opposite (2 * e) (2 * e + 1) (route e)
  /-- The darts that leave a vertex form one node. -/
  around_vertex : ∀ a < 2 * G.m, ∀ b, Linked (2 * G.m + 4 * crossings) [map.clockwise] a b ↔ b < 2 * G.m ∧ G.tail a = G.tail b
  /-- At a crossing the two passages alternate. Which of them is `2c` says in which sense they cross. -/
  around_crossing : ∀ c < crossings,
    map.clockwise (G.onward (2 * c)) = G.onward (2 * c + 1) ∧ map.clockwise (G.onward (2 * c + 1)) = G.back (2 * c) ∧
    map.clockwise (G.back (2 * c)) = G.back (2 * c + 1) ∧ map.clockwise (G.back (2 * c + 1)) = G.onward (2 * c)
  plane : map.Plane

/-- With all weights 1, this is the number of crossings. -/
def Drawing.cost {G : Graph} (D : Drawing G) : Nat :=
  ((List.range D.crossings).map fun c => G.price (D.edge (2 * c)) (D.edge (2 * c + 1))).sum

/-- In a good drawing no edge crosses itself or an adjacent edge, and no two edges cross twice. -/
structure GoodDrawing (G : Graph) extends Drawing G where
  independent : ∀ c < crossings, G.Crossable (edge (2 * c)) (edge (2 * c + 1))
  once : ∀ p < 2 * crossings, ∀ q < 2 * crossings, edge p = edge q → edge (twin p) = edge (twin q) → p = q

/-! ## Bounds -/

/-- Every good drawing costs at least `k`. If that holds for all `k`, there is none. -/
def LowerBound (G : Graph) (k : Nat) : Prop := ∀ D : GoodDrawing G, k ≤ D.cost

/-- Some drawing costs `k`. -/
def UpperBound (G : Graph) (k : Nat) : Prop := ∃ D : Drawing G, D.cost = k

end Uncross
