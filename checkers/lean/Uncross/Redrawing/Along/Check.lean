import Uncross.Redrawing.Along.Parts
import Uncross.Redrawing.Layout

/-! The row `along`, where the paths form a subdivision. -/

namespace Uncross.Redrawing

/-- For each edge of `H`, its path from `u` to `v` in two parts: the darts that belong to `u`, and then those of `v`. -/
def arrange (G H : Graph) (image : Array Nat) (paths : List (Nat × List Nat)) : Except String (Array (List Nat)) := do
  let mut left := paths
  let mut parts := #[]
  for edge in H.edges do
    let ends (x : Nat × List Nat) := (G.tail x.2.head!, G.head x.2.getLast!)
    let wanted := (image[edge.u]!, image[edge.v]!)
    let some x := left.find? fun x => x.2 != [] && (ends x == wanted || ends x == wanted.swap) | throw "an edge has no path of its own"
    require (distinct (G.tail x.2.head! :: x.2.map G.head)) "a path repeats a vertex"
    left := left.erase x
    let (first, second) := x.2.splitAt x.1
    parts := parts ++ if ends x == wanted then #[first, second] else #[second.reverse.map twin, first.reverse.map twin]
  require left.isEmpty "a path does not stand for an edge of its own"
  return parts

/-- All pairs of edges on different paths, in parts with different owners. -/
def foreignPairs (H : Graph) (part : Nat → List Nat) : List (Nat × Nat) :=
  let of (a b : Nat) : List (Nat × Nat) := if H.tail a = H.tail b then [] else (part a).flatMap fun x => (part b).map fun y => (x / 2, y / 2)
  (List.range H.m).flatMap fun f => (List.range f).flatMap fun e =>
    of (2 * e) (2 * f) ++ of (2 * e + 1) (2 * f) ++ (of (2 * e) (2 * f + 1) ++ of (2 * e + 1) (2 * f + 1))

theorem countP_eq_total {α : Type} (l : List α) (p : α → Bool) : l.countP p = total l fun a => (p a).toNat := by
  induction l with
  | nil => rfl
  | cons a l ih => cases h : p a <;> simp [h, ih, Nat.add_comm]

end Redrawing
open Redrawing

/-- Checks the paths of an `along` row, and returns the pairs of edges whose crossings it counts, and its toll. -/
def checkAlong (G H : Graph) (image : Array Nat) (paths : List (Nat × List Nat)) : Except String (List (Nat × Nat) × Nat) := do
  require (image.size == H.n && (List.range H.m).all (H.weight · == some 1)) "`along` needs a terminal for each vertex, and all weights 1"
  require (paths.all fun x => x.2.all (· < 2 * G.m) && (x.2.zip x.2.tail).all fun y => G.head y.1 == G.tail y.2) "a path is broken"
  let parts ← arrange G H image paths
  let path e := parts[2 * e]! ++ parts[2 * e + 1]!
  let L := layout G image ((Array.range H.m).map path)
  L.check G H
  require ((List.range H.m).all fun e => L.fits G H e (path e)) "`along` with paths that meet other than at their ends is not verified"
  return (foreignPairs H (parts[·]!), 0)

/-- At least `k` of the returned pairs cross. -/
theorem checkAlong_sound {G H : Graph} {image : Array Nat} {paths : List (Nat × List Nat)} {pairs : List (Nat × Nat)} {k toll : Nat}
    (h : checkAlong G H image paths = .ok (pairs, toll)) (hk : Bounded H k) (M : Model G) :
    k ≤ toll + pairs.countP fun p => M.cross p.1 p.2 := by
  simp only [checkAlong, bind_ok, require_ok, Bool.and_eq_true, List.all_eq_true, List.mem_range, beq_iff_eq] at h
  obtain ⟨-, ⟨-, light⟩, -, -, parts, -, _, valid, -, fits, result⟩ := h
  obtain ⟨S, within⟩ := M.sketch
  obtain ⟨N, cost⟩ := S.model_of_subdivision within (Layout.check_sound valid) light (part := (parts[·]!))
    fun e he => Layout.fits_sound (fits e he)
  refine Nat.le_trans (hk N) (Nat.le_trans cost (Nat.le_of_eq ?_))
  cases result
  have total_ite (c : Prop) [Decidable c] (l : List (Nat × Nat)) f : total (if c then [] else l) f = if c then 0 else total l f := by split <;> rfl
  simp only [Nat.zero_add, countP_eq_total, foreignPairs, total_flatMap, total_range, total_append, total_ite, total_map]
  rfl

end Uncross
