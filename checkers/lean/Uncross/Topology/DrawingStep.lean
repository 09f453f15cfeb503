import Uncross.Topology.Orbits

/-! The step `drawing`: builds a `Drawing` from the step's data, in linear time. -/

namespace Uncross
open Topology

private def require (b : Bool) (message : String) : Except String (PLift (b = true)) := if h : b then .ok ⟨h⟩ else .error message

private def findOrbits (n : Nat) (steps : List (Nat → Nat)) : Except String (Orbits n steps) :=
  (Orbits.find n steps).elim (.error "the darts of the drawing are not permuted") .ok

private def leads (G : Graph) (opposite : Nat → Nat) (first last : Nat) : List Nat → Bool
  | [] => opposite first == last
  | p :: rest => opposite first == G.back p && leads G opposite (G.onward p) last rest

private theorem leads_sound {G : Graph} {opposite : Nat → Nat} {first last : Nat} {l : List Nat}
    (h : leads G opposite first last l = true) : G.Leads opposite first last l := by
  induction l generalizing first <;> simp_all [leads, Graph.Leads]

/-- Pairs the darts at the two ends of each segment. -/
private def segments (G : Graph) (n : Nat) (routes : Array (Array Nat)) : Array Nat :=
  (List.range G.m).foldl (init := .replicate n n) fun opposite e =>
    let (opposite, last) := routes[e]!.foldl (init := (opposite, 2 * e)) fun (opposite, d) p =>
      ((opposite.set! d (G.back p)).set! (G.back p) d, G.onward p)
    (opposite.set! last (2 * e + 1)).set! (2 * e + 1) last

/-- A table of `size` entries that has `value i` at `key i`, for each `i < n` whose key no later one has. -/
private def table (size n : Nat) (key value : Nat → Nat) : Array Nat :=
  (List.range n).foldl (fun entries i => entries.set! (key i) (value i)) (.replicate size 0)

private def buildMap (n : Nat) (opposite clockwise : Nat → Nat) : Except String (Map n) := do
  let ⟨pairs⟩ ← require (allBelow n fun d => opposite d < n ∧ opposite d ≠ d ∧ opposite (opposite d) = d)
    "the segments do not pair the darts"
  let previous := table n n clockwise id
  let ⟨turns⟩ ← require (allBelow n fun d => clockwise d < n ∧ previous[clockwise d]! = d) "the rotations do not permute the darts"
  have turns := allBelow_iff.1 turns
  return ⟨opposite, clockwise, allBelow_iff.1 pairs, fun d lt => (turns d lt).1,
    fun a ha b hb same => by rw [← (turns a ha).2, same, (turns b hb).2]⟩

private def checkRoutes (G : Graph) (passages : Nat) (edge : Nat → Nat) (routes : Array (Array Nat)) :
    Except String (PLift (∀ e < G.m, routes[e]!.toList.Nodup ∧ ∀ p, p ∈ routes[e]!.toList ↔ p < passages ∧ edge p = e)) := do
  let index := routes.foldl (init := Array.replicate passages 0) fun index route =>
    (List.range route.size).foldl (fun index i => index.set! route[i]! i) index
  let ⟨own⟩ ← require (allBelow G.m fun e => allBelow routes[e]!.size fun i =>
    routes[e]![i]! < passages ∧ edge routes[e]![i]! = e ∧ index[routes[e]![i]!]! = i)
      "an edge passes a crossing of other edges, or one twice"
  let ⟨all⟩ ← require (allBelow passages fun p => routes[edge p]![index[p]!]? = some p) "an edge misses one of its crossings"
  return ⟨fun e lt => by
    have own i (h : i < routes[e]!.size) := getElem!_pos routes[e]! i h ▸ allBelow_iff.1 (allBelow_iff.1 own e lt) i h
    refine ⟨List.pairwise_iff_getElem.2 fun i j hi hj less same => ?_, fun p => ⟨fun mem => ?_, fun ⟨lt, on⟩ => ?_⟩⟩
    · rw [Array.getElem_toList, Array.getElem_toList] at same
      have := same ▸ (own i hi).2.2; have := (own j hj).2.2
      omega
    · obtain ⟨i, h, rfl⟩ := Array.getElem_of_mem (Array.mem_toList_iff.1 mem)
      exact ⟨(own i h).1, (own i h).2.1⟩
    · exact Array.mem_toList_iff.2 (Array.mem_of_getElem? (on ▸ allBelow_iff.1 all p lt))⟩

private def checkVertices (G : Graph) {n : Nat} (le : 2 * G.m ≤ n) {clockwise : Nat → Nat} (nodes : Orbits n [clockwise]) :
    Except String (PLift (∀ a < 2 * G.m, ∀ b, Linked n [clockwise] a b ↔ b < 2 * G.m ∧ G.tail a = G.tail b)) := do
  let vertex d := if d < 2 * G.m then some (G.tail d) else none
  let ⟨stays⟩ ← require (allBelow n fun d => vertex (clockwise d) = vertex d) "the rotations do not permute each vertex's darts"
  let node := table G.n (2 * G.m) G.tail (nodes.root[·]!)
  let ⟨single⟩ ← require (allBelow (2 * G.m) fun d => nodes.root[d]! = node[G.tail d]!) "the darts at a vertex form more than one cycle"
  return ⟨fun a ha b => ⟨fun link => by
    have := link.invariant vertex (List.forall_mem_singleton.2 (allBelow_iff.1 stays))
    simp only [vertex] at this; grind, fun ⟨hb, same⟩ => by
    rw [← least_eq_iff, ← nodes.root_eq a (by omega), ← nodes.root_eq b (by omega), allBelow_iff.1 single a ha, same,
      allBelow_iff.1 single b hb]⟩⟩

/-- `routes` lists the crossings of each edge, and `next` has the next dart clockwise for each dart of `G`. -/
def buildDrawing (G : Graph) (crossings : Array (Nat × Nat)) (routes : Array (List Nat)) (next : Array Nat) :
    Except String (Drawing G) := do
  let edge p := if p % 2 = 0 then crossings[p / 2]!.1 else crossings[p / 2]!.2
  let ⟨finite⟩ ← require (allBelow (2 * crossings.size) fun p => edge p < G.m ∧ (G.weight (edge p)).isSome) "an uncrossable edge is crossed"
  let routes := (List.range G.m).toArray.map fun e => (routes[e]!.map fun c => if edge (2 * c) = e then 2 * c else 2 * c + 1).toArray
  let ⟨listed⟩ ← checkRoutes G (2 * crossings.size) edge routes
  let opposite := segments G (2 * G.m + 4 * crossings.size) routes
  let clockwise d := if d < 2 * G.m then next[d]! else match (d - 2 * G.m) % 4 with | 0 | 1 => d + 2 | 2 => d - 1 | _ => d - 3
  let map ← buildMap (2 * G.m + 4 * crossings.size) (opposite[·]!) clockwise
  let ⟨led⟩ ← require (allBelow G.m fun e => leads G map.opposite (2 * e) (2 * e + 1) routes[e]!.toList)
    "the segments do not follow the edges"
  let ⟨alternate⟩ ← require (allBelow crossings.size fun c =>
    map.clockwise (G.onward (2 * c)) = G.onward (2 * c + 1) ∧ map.clockwise (G.onward (2 * c + 1)) = G.back (2 * c) ∧
    map.clockwise (G.back (2 * c)) = G.back (2 * c + 1) ∧ map.clockwise (G.back (2 * c + 1)) = G.onward (2 * c)) "two edges only touch"
  let nodes ← findOrbits (2 * G.m + 4 * crossings.size) [map.clockwise]
  let ⟨vertices⟩ ← checkVertices G (Nat.le_add_right ..) nodes
  let faces ← findOrbits (2 * G.m + 4 * crossings.size) [map.clockwise ∘ map.opposite]
  let parts ← findOrbits (2 * G.m + 4 * crossings.size) [map.clockwise, map.opposite]
  let ⟨euler⟩ ← require (nodes.number + faces.number == (2 * G.m + 4 * crossings.size) / 2 + 2 * parts.number)
    "the drawing is not in the plane: Euler's formula fails"
  return {
    crossings := crossings.size, edge, map
    route e := routes[e]!.toList
    edge_finite := allBelow_iff.1 finite
    route_nodup e lt := (listed e lt).1
    mem_route e lt := (listed e lt).2
    route_leads e lt := leads_sound (allBelow_iff.1 led e lt)
    around_vertex := vertices
    around_crossing := allBelow_iff.1 alternate
    plane := by simpa only [Orbits.number_eq, beq_iff_eq, Map.Plane] using euler }

/-- The cost of the step's drawing. -/
def checkDrawing (G : Graph) (crossings : Array (Nat × Nat)) (routes : Array (List Nat)) (next : Array Nat) : Except String Nat :=
  (buildDrawing G crossings routes next).map Drawing.cost

theorem checkDrawing_sound {G : Graph} {crossings : Array (Nat × Nat)} {routes : Array (List Nat)} {next : Array Nat} {c : Nat}
    (h : checkDrawing G crossings routes next = .ok c) : UpperBound G c := by
  unfold checkDrawing at h
  generalize buildDrawing G crossings routes next = built at h
  cases built <;> cases h
  exact ⟨_, rfl⟩

end Uncross
