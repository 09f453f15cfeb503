import Uncross.Redrawing.Along.Toll
import Uncross.Redrawing.Layout

/-! The row `along`. -/

namespace Uncross.Redrawing

/-- For each edge of `H`, its path from `u` to `v`, between the stubs of those two. -/
def arrange (G H : Graph) (image : Array Nat) (paths : List (Nat × List Nat)) : Except String (Array Route) := do
  let mut left := paths
  let mut routes := #[]
  for edge in H.edges do
    let ends (x : Nat × List Nat) := (G.tail x.2.head!, G.head x.2.getLast!)
    let wanted := (image[edge.u]!, image[edge.v]!)
    let some x := left.find? fun x => x.2 != [] && (ends x == wanted || ends x == wanted.swap) | throw "an edge has no path of its own"
    left := left.erase x
    let (darts, cut) := if ends x == wanted then (x.2, x.1) else (x.2.reverse.map twin, x.2.length - x.1)
    routes := routes.push ⟨(#[2 * (G.m + wanted.1) + 1] ++ darts).push (2 * (G.m + wanted.2)), cut⟩
  require left.isEmpty "a path does not stand for an edge of its own"
  return routes

/-- The edges of `G` that belong to dart `d` of `H`. -/
def owned (G : Graph) (R : Nat → Route) (d : Nat) : List Nat := (((R (d / 2)).span d).map fun k => (R (d / 2)).edge (k + 1)).filter (· < G.m)

/-- All pairs of edges on different paths, in parts with different owners. -/
def foreignPairs (H : Graph) (part : Nat → List Nat) : List (Nat × Nat) :=
  let of (a b : Nat) : List (Nat × Nat) := if H.tail a = H.tail b then [] else (part a).flatMap fun x => (part b).map fun y => (x, y)
  (List.range H.m).flatMap fun f => (List.range f).flatMap fun e =>
    of (2 * e) (2 * f) ++ of (2 * e + 1) (2 * f) ++ (of (2 * e) (2 * f + 1) ++ of (2 * e + 1) (2 * f + 1))

theorem countP_eq_total {α : Type} (l : List α) (p : α → Bool) : l.countP p = total l fun a => (p a).toNat := by
  induction l with
  | nil => rfl
  | cons a l ih => cases h : p a <;> simp [h, ih, Nat.add_comm]

theorem countP_foreignPairs (H : Graph) (part : Nat → List Nat) (cross : Nat → Nat → Bool) :
    (foreignPairs H part).countP (fun p => cross p.1 p.2) =
      pairs H.m (overDarts fun a b => if H.tail a = H.tail b then 0 else total (part a) fun g => total (part b) fun h => (cross g h).toNat) := by
  have total_ite (c : Prop) [Decidable c] (l : List (Nat × Nat)) f : total (if c then [] else l) f = if c then 0 else total l f := by split <;> rfl
  simp only [countP_eq_total, foreignPairs, total_flatMap, total_range, total_append, total_ite, total_map]
  rfl

end Redrawing
open Redrawing

/-- Checks the paths of an `along` row, and returns the pairs of edges whose crossings it counts, and its toll. -/
def checkAlong (G H : Graph) (image : Array Nat) (paths : List (Nat × List Nat)) : Except String (List (Nat × Nat) × Nat) := do
  require (image.size == H.n && (List.range H.m).all (H.weight · == some 1)) "`along` needs a terminal for each vertex, and all weights 1"
  require (paths.all fun x => x.2.all (· < 2 * G.m) && (x.2.zip x.2.tail).all fun y => G.head y.1 == G.tail y.2) "a path is broken"
  Layout.check ⟨(image[·]!), fun _ => none, fun _ => none⟩ G H
  let routes ← arrange G H image paths
  require ((List.range H.m).all fun e => routes[e]!.Joins G image[H.tail (2 * e)]! image[H.tail (2 * e + 1)]!) "a path repeats a vertex"
  let parts := (Array.range (2 * H.m)).map (owned G (routes[·]!))
  return (foreignPairs H (parts[·]!), toll G H.m (routes[·]!))

/-- The returned pairs that cross, and the toll, sum to at least `k`. -/
theorem checkAlong_sound {G H : Graph} {image : Array Nat} {paths : List (Nat × List Nat)} {pairs : List (Nat × Nat)} {k toll : Nat}
    (h : checkAlong G H image paths = .ok (pairs, toll)) (hk : Bounded H k) (M : Model G) :
    k ≤ toll + pairs.countP fun p => M.cross p.1 p.2 := by
  simp only [checkAlong, bind_ok, require_ok, Bool.and_eq_true, List.all_eq_true, List.mem_range, beq_iff_eq, decide_eq_true_eq] at h
  obtain ⟨-, ⟨-, light⟩, -, -, _, valid, routes, -, -, joins, result⟩ := h
  obtain ⟨N, cost⟩ := model_along M light (Layout.check_sound valid).inj (R := (routes[·]!)) joins
  cases result
  rw [countP_foreignPairs]
  refine Nat.le_trans (hk N) (Nat.le_trans cost (Nat.add_le_add_left (pairs_le fun f hf e he => overDarts_le hf he fun a ha b hb => ?_) _))
  have part {d} (hd : d < 2 * H.m) : ((Array.range (2 * H.m)).map (owned G (routes[·]!)))[d]! = owned G (routes[·]!) d := by simp [hd]
  rw [foreignSum, part ha, part hb]
  split
  · omega
  simp only [owned, total_filter, total_map, decide_eq_true_eq]
  exact total_le fun _ _ => by split <;> simp

end Uncross
