import Uncross.Redrawing.Layout
import Uncross.Redrawing.ToModel

/-! The row `along`, where the paths form a subdivision and each belongs to one of its terminals as a whole. -/

namespace Uncross.Redrawing

/-- Edges that belong to the same one of their ends can be untangled, so their crossings need not be counted. -/
theorem Sketch.model_of_owners {H : Graph} (S : Sketch H) (light : ∀ e < H.m, H.weight e = some 1) (owner : Nat → Nat)
    (owns : ∀ e < H.m, owner e = H.tail (2 * e) ∨ owner e = H.tail (2 * e + 1)) :
    ∃ M : Model H, M.cost ≤ pairs H.m fun e f => if owner e = owner f then 0 else S.count e f := by
  have family : Family S.plane _ (List.range H.m) (fun e => S.home (2 * e)) (fun e => S.home (2 * e + 1)) S.curve :=
    ⟨fun e he => S.runs e (List.mem_range.1 he), by simpa using S.apart⟩
  obtain ⟨new, family, lighter, good⟩ := family.untangle List.nodup_range owner
  let T : Sketch H := ⟨S.plane, S.home, new, S.same_home, fun e he => family.runs e (List.mem_range.2 he), by simpa using family.apart⟩
  obtain ⟨M, cost⟩ := T.exists_model (by grind) fun e he _ _ _ _ => by simp [light e he]
  have double (R : Sketch H) : tangle (List.range H.m) owner (fun x y => if x = y then 0 else 1) R.curve R.curve =
      2 * pairs H.m fun e f => if owner e = owner f then 0 else R.count e f := by
    have square := sum_square H.m (g := fun e f => if owner e = owner f then 0 else R.count e f) (by grind [count_comm])
    simp only [if_true, sum_const_zero, Nat.add_zero] at square
    simp only [← square, tangle, total_range]
    exact sum_congr fun f _ => sum_congr fun e _ => by split <;> simp [count]
  have fewer := lighter.tangle_le fun x y => if x = y then 0 else 1
  rw [double S, double T] at fewer
  refine ⟨M, Nat.le_trans cost (Nat.le_trans (pairs_le fun f hf e less => ?_) (Nat.le_of_mul_le_mul_left fewer (by omega)))⟩
  have he : e < H.m := by omega
  simp only [Graph.price, light e he, light f hf, Option.getD_some, Nat.one_mul]
  split
  · have adjacent : Adjacent H e f := by have := owns e he; have := owns f hf; unfold Adjacent; omega
    have := good e (List.mem_range.2 he) f (List.mem_range.2 hf) (by omega) ‹_›
    rwa [if_pos ((S.adjacent_iff he hf).2 adjacent)] at this
  · exact Nat.le_refl _

/-- For each edge of `H`, its path from `u` to `v`, and whether that belongs to `u`. -/
def arrange (G H : Graph) (image : Array Nat) (paths : List (Nat × List Nat)) : Except String (Array (List Nat × Bool)) := do
  let mut left := paths
  let mut arranged := #[]
  for edge in H.edges do
    let ends (x : Nat × List Nat) := (G.tail x.2.head!, G.head x.2.getLast!)
    let wanted := (image[edge.u]!, image[edge.v]!)
    let some x := left.find? fun x => x.2 != [] && (ends x == wanted || ends x == wanted.swap) | throw "an edge has no path of its own"
    require (x.1 == 0 || x.2.length ≤ x.1) "not verified: `along` with a path that belongs to both its terminals"
    require (distinct (G.tail x.2.head! :: x.2.map G.head)) "a path repeats a vertex"
    left := left.erase x
    arranged := arranged.push (if ends x == wanted then (x.2, x.1 != 0) else (x.2.reverse.map twin, x.1 == 0))
  require left.isEmpty "a path does not stand for an edge of its own"
  return arranged

/-- All pairs of edges on paths with different owners. -/
def foreignPairs (m : Nat) (path : Nat → List Nat) (owner : Nat → Nat) : List (Nat × Nat) :=
  (List.range m).flatMap fun f => (List.range f).flatMap fun e =>
    if owner e = owner f then [] else (path e).flatMap fun a => (path f).map fun b => (a / 2, b / 2)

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
  let arranged ← arrange G H image paths
  let L := layout G image (arranged.map (·.1))
  L.check G H
  require ((List.range H.m).all fun e => L.fits G H e arranged[e]!.1) "not verified: `along` with paths that meet other than at their ends"
  return (foreignPairs H.m (arranged[·]!.1) fun e => if arranged[e]!.2 then H.tail (2 * e) else H.tail (2 * e + 1), 0)

/-- At least `k` of the returned pairs cross. -/
theorem checkAlong_sound {G H : Graph} {image : Array Nat} {paths : List (Nat × List Nat)} {pairs : List (Nat × Nat)} {k toll : Nat}
    (h : checkAlong G H image paths = .ok (pairs, toll)) (hk : Bounded H k) (M : Model G) :
    k ≤ toll + pairs.countP fun p => M.cross p.1 p.2 := by
  simp only [checkAlong, bind_ok, require_ok, Bool.and_eq_true, List.all_eq_true, List.mem_range, beq_iff_eq] at h
  obtain ⟨-, ⟨-, light⟩, -, -, arranged, -, _, valid, -, fits, result⟩ := h
  obtain ⟨S, within⟩ := M.sketch
  obtain ⟨T, few⟩ := S.subdivision within (Layout.check_sound valid) fun e he => Layout.fits_sound (fits e he)
  obtain ⟨N, cost⟩ := T.model_of_owners light (fun e => if arranged[e]!.2 then H.tail (2 * e) else H.tail (2 * e + 1))
    fun e _ => by split <;> simp
  refine Nat.le_trans (hk N) (Nat.le_trans cost ?_)
  cases result
  simp only [Nat.zero_add, countP_eq_total, foreignPairs, total_flatMap, total_range]
  refine pairs_le fun f hf e he => ?_
  generalize (if arranged[e]!.2 then H.tail (2 * e) else H.tail (2 * e + 1)) = x
  generalize (if arranged[f]!.2 then H.tail (2 * f) else H.tail (2 * f + 1)) = y
  split
  · omega
  · simpa only [total_flatMap, total_map, between] using few e (by omega) f hf (by omega)

end Uncross
