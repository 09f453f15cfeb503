import Uncross.Redrawing.Flows
import Uncross.Redrawing.Layout

/-! The step `piece`. The flows are cut into paths by code that is not trusted, and the paths are then checked. -/

namespace Uncross.Redrawing

/-- A shortest path from `u` to `v` on the darts that have flow left; `out` lists the darts at each vertex. -/
def shortestPath (G : Graph) (out : Std.HashMap Nat (List Nat)) (left : Std.HashMap Nat Nat) (u v : Nat) : List Nat := Id.run do
  let mut reached : Std.HashMap Nat (List Nat) := {(u, [])}
  let mut queue := #[u]
  for i in [0:left.size + 1] do
    let some x := queue[i]? | break
    for d in out.getD x [] do
      if left.getD d 0 > 0 && !reached.contains (G.head d) then
        reached := reached.insert (G.head d) (d :: reached.getD x [])
        queue := queue.push (G.head d)
  return (reached.getD v []).reverse

/-- Paths from `u` to `v`, each with an amount, that carry up to `value` within the flow. -/
def decompose (G : Graph) (flow : List (Nat × Nat)) (u v value : Nat) : List (List Nat × Nat) := Id.run do
  let out := flow.foldl (fun out x => out.insert (G.tail x.1) (x.1 :: out.getD (G.tail x.1) [])) {}
  let mut left := tally flow
  let mut value := value
  let mut paths := []
  for _ in flow do
    if value = 0 then break
    let path := shortestPath G out left u v
    let amount := path.foldl (fun least d => min least (left.getD d 0)) value
    left := path.foldl (fun left d => left.modify d (· - amount)) left
    value := value - amount
    paths := (path, amount) :: paths
  return paths

/-- The format's conditions on the bundle of edge `e`. -/
def checkBundle (G H : Graph) (L : Layout) (e : Nat) (flow : List (Nat × Nat)) : Except String Unit := do
  let u := L.image (H.tail (2 * e))
  let v := L.image (H.tail (2 * e + 1))
  let value := (H.weight e).getD 1
  require (flow.all fun x => x.1 < 2 * G.m && 0 < x.2) "a bundle has a dart or an amount out of range"
  require (flow.all fun x => (G.weight (x.1 / 2)).all (x.2 ≤ ·)) "a bundle sends more along an edge than its weight"
  require ((H.weight e).isSome || flow.all fun x => (G.weight (x.1 / 2)).isNone) "an uncrossable bundle has a crossable edge"
  let leaving := tally ((v, value) :: flow.map fun x => (G.tail x.1, x.2))
  let entering := tally ((u, value) :: flow.map fun x => (G.head x.1, x.2))
  require (leaving.toList.all (fun x => entering.getD x.1 0 == x.2)) "a bundle is not a flow of its edge's weight"
  require (leaving.keys.all fun x => x == u || x == v || L.holder x == some e) "two bundles share an inner vertex"

def carries (G H : Graph) (L : Layout) (e : Nat) (paths : List (List Nat × Nat)) : Bool :=
  H.weight e != some 0 && total paths (·.2) == (H.weight e).getD 1 &&
    paths.all fun x => L.fits G H e x.1 && ((H.weight e).isSome || x.1.all fun d => (G.weight (d / 2)).isNone)

def checkPaths (G H : Graph) (L : Layout) (edges : List Nat) (paths : Array (List (List Nat × Nat))) : Except String Unit := do
  require ((List.range H.m).all fun e => carries G H L e paths[e]!) "a bundle cannot be cut into paths"
  let used := tally (edges.map (·, 1))
  let demands := (List.range H.m).flatMap fun e => paths[e]!.flatMap fun x => x.1.map fun d => (d / 2, x.2)
  let loads := tally demands
  require (demands.all fun x => used.getD x.1 0 != 0 && (G.weight x.1).all (loads.getD x.1 0 ≤ ·)) "the paths overload an edge"

theorem checkPaths_sound {G H : Graph} {L : Layout} {edges : List Nat} {paths : Array (List (List Nat × Nat))} {used : Nat → Bool}
    (h : checkPaths G H L edges paths = .ok ()) (valid : L.Valid H) (holds : ∀ g ∈ edges, used g) :
    Flows G H L (fun e => paths[e]!.flatMap fun x => List.replicate x.2 x.1) used := by
  simp only [checkPaths, bind_ok, require_ok, List.all_eq_true, List.mem_range, carries, Bool.and_eq_true, tally_getD] at h
  obtain ⟨-, each, loads⟩ := h
  refine ⟨valid, fun e he path mem => ?_, fun e he => by simpa using (each e he).1.1, fun e he => ?_, fun e he infinite path mem => ?_,
    fun g w weight => ?_⟩
  · obtain ⟨x, hx, mem⟩ := List.mem_flatMap.1 mem
    exact List.eq_of_mem_replicate mem ▸ L.fits_sound ((each e he).2 x hx).1
  · simpa [total] using (each e he).1.2
  · obtain ⟨x, hx, mem⟩ := List.mem_flatMap.1 mem
    simpa [infinite, List.eq_of_mem_replicate mem] using ((each e he).2 x hx).2
  generalize all : ((List.range H.m).flatMap fun e => paths[e]!.flatMap fun x => x.1.map fun d => (d / 2, x.2)) = demands at loads
  refine Nat.le_trans (m := total demands fun x => if x.1 = g then x.2 else 0) (Nat.le_of_eq ?_) ?_
  · simp only [← all, total_flatMap, total_range, total_replicate, total_map, load, ← total_mul]
    exact sum_congr fun e _ => total_congr fun x _ => total_congr (by grind)
  by_cases demanded : ∃ x ∈ demands, x.1 = g
  · obtain ⟨x, hx, rfl⟩ := demanded
    obtain ⟨listed, fits⟩ := loads x hx
    rw [bne_iff_ne, total_map, Ne, total_eq_zero] at listed
    rw [if_pos (holds _ (by grind))]
    simpa [weight] using fits
  · rw [total_eq_zero.2 (by grind)]; omega

end Redrawing
open Redrawing

/-- Checks that `H` is a piece of `G`. Each edge of `H` has a bundle of darts with amounts. -/
def checkPiece (G H : Graph) (image : Array Nat) (bundles : Array (List (Nat × Nat))) : Except String Unit := do
  let L := layout G image (bundles.map (·.map (·.1)))
  let edges := bundles.toList.flatMap (·.map (·.1 / 2))
  require (image.size == H.n && bundles.size == H.m) "a piece needs an image for each vertex and a bundle for each edge"
  require (distinct edges) "two bundles share an edge"
  L.check G H
  (List.range H.m).forM fun e => checkBundle G H L e bundles[e]!
  checkPaths G H L edges <| bundles.mapIdx fun e flow =>
    decompose G flow (L.image (H.tail (2 * e))) (L.image (H.tail (2 * e + 1))) ((H.weight e).getD 1)

/-- A piece costs no more than the crossings among the edges of its bundles. -/
theorem checkPiece_sound {G H : Graph} {image : Array Nat} {bundles : Array (List (Nat × Nat))} (h : checkPiece G H image bundles = .ok ())
    (S : Nat → Bool) (hS : ∀ b ∈ bundles, ∀ x ∈ b, S (x.1 / 2) = true) (M : Model G) :
    ∃ N : Model H, N.cost ≤ sum G.m fun f => sum f fun e => if S e && S f && M.cross e f then G.price e f else 0 := by
  simp only [checkPiece, bind_ok] at h
  obtain ⟨-, -, -, -, _, valid, -, -, paths⟩ := h
  refine (checkPaths_sound paths (Layout.check_sound valid) fun g mem => ?_).model M
  obtain ⟨b, hb, mem⟩ := List.mem_flatMap.1 mem
  obtain ⟨x, hx, rfl⟩ := List.mem_map.1 mem
  exact hS b (by simpa using hb) x hx

end Uncross
