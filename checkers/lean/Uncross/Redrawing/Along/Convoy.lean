import Uncross.Redrawing.Along.Network
import Uncross.Redrawing.Along.Owners

/-! Drawing a graph with each edge in the lanes of its route. -/

namespace Uncross.Redrawing

/-- The first dart of a route if `d` is even, and else the first of its reverse. -/
def Route.tip (r : Route) (d : Nat) : Nat := if d % 2 = 0 then r.dart 0 else twin (r.dart r.len)

/-- The bends before the darts that belong to the start if `d` is even, and else the others. -/
def Route.span (r : Route) (d : Nat) : List Nat := if d % 2 = 0 then (List.range r.len).take r.cut else (List.range r.len).drop r.cut

theorem Route.span_append (r : Route) (e : Nat) : r.span (2 * e) ++ r.span (2 * e + 1) = List.range r.len := by
  rw [span, span, if_pos (by omega), if_neg (by omega), List.take_append_drop]

theorem Route.span_lt {r : Route} {d k : Nat} (h : k ∈ r.span d) : k < r.len := by
  unfold span at h
  split at h
  · exact List.mem_range.1 (List.mem_of_mem_take h)
  · exact List.mem_range.1 (List.mem_of_mem_drop h)

/-- The sum of `count` over the edges that belong to the darts `a` and `b`, unless those have one tail. -/
def foreignSum (H : Graph) (R : Nat → Route) (count : Nat → Nat → Nat) (a b : Nat) : Nat :=
  if H.tail a = H.tail b then 0 else
    total ((R (a / 2)).span a) fun k => total ((R (b / 2)).span b) fun l => count ((R (a / 2)).edge (k + 1)) ((R (b / 2)).edge (l + 1))

theorem pairs_add (n : Nat) (g h : Nat → Nat → Nat) : pairs n (fun e f => g e f + h e f) = pairs n g + pairs n h := by
  simp only [pairs, sum_add]

theorem overDarts_le {n e f : Nat} {g h : Nat → Nat → Nat} (hf : f < n) (he : e < f) (le : ∀ a < 2 * n, ∀ b < 2 * n, g a b ≤ h a b) :
    overDarts g e f ≤ overDarts h e f := by
  refine Nat.add_le_add (Nat.add_le_add ?_ ?_) (Nat.add_le_add ?_ ?_) <;> exact le _ (by omega) _ (by omega)

namespace Network
variable {base pos : Nat → Nat} {used : Nat → Prop} (W : Network base used pos) {n i j : Nat} (L : Seating n) (R : Nat → Route)

/-- The turn at bend `k`, and those along the next dart. -/
def leg (i k : Nat) : List Chord := ((R i).bend k).map (L.port pos i) (L.port pos i) :: W.course L i ((R i).dart (k + 1))

/-- The curve of route `i`, up to the head of its dart `k`. -/
def drive (i k : Nat) : Curve := ⟨L.port pos i ((R i).dart 0), (List.range k).flatMap (W.leg L R i), L.port pos i (twin ((R i).dart k))⟩

variable {R}

theorem course_nil {d : Nat} (h : W.turns (d / 2) = []) : W.course L i d = [] := by simp [course, track, Curve.lane, backwards, h]

theorem drive_passes (short : W.turns ((R i).edge 0) = []) (k p : Nat) :
    (W.drive L R i k).passes p = sum (k + 1) fun l => (W.track L i ((R i).edge l)).passes p := by
  induction k with
  | zero => simp [sum_succ, Route.edge, ← course_passes, W.course_nil L short, drive]
  | succ k ih =>
    rw [sum_succ, ← ih, Route.edge, ← course_passes]
    simp [drive, Curve.passes, List.range_succ, leg, Route.bend]; omega

variable (V : Routes base n R) (keep : Keep used n R)
include V keep

theorem drive_leads (hi : i < n) (short : W.turns ((R i).edge 0) = []) {free : Nat → Prop}
    (between : ∀ s, (∀ d, used (d / 2) → s ≠ W.plane.site (pos d)) → free s)
    (inner : ∀ k < (R i).len, free (W.plane.site (pos ((R i).bend k).1))) {k : Nat} (hk : k ≤ (R i).len) :
    (W.plane.widen n).Leads free (W.drive L R i k).first (W.drive L R i k).turns (W.drive L R i k).last := by
  have course := (W.course_leads L hi (keep i hi k hk)).mono between
  induction k with
  | zero => rwa [W.course_nil L short] at course
  | succ k ih =>
    simp only [drive, List.range_succ, List.flatMap_append, List.flatMap_singleton, leg]
    exact Plane.leads_append.2 ⟨ih (by omega) ((W.course_leads L hi (keep i hi k (by omega))).mono between),
      ⟨W.corner_site L hi (V.corner keep hi hk), W.site_port L hi _ ▸ inner k hk⟩, course⟩

theorem drive_apart (short : ∀ i < n, W.turns ((R i).edge 0) = []) : Apart (· < n) fun i => W.drive L R i (R i).len := by
  have lanes := W.apart.lanes n
  have other {i j k l} (hi : i < n) (hj : j < n) (hk : k < (R i).len + 1) (hl : l < (R j).len + 1) (ne : i ≠ j ∨ k ≠ l) p :
      (W.track L i ((R i).edge k)).passes p + (W.track L j ((R j).edge l)).passes p ≤ 1 := by
    refine lanes.other (_, _) (_, _) ⟨keep i hi k (by omega), L.lt i hi _⟩ ⟨keep j hj l (by omega), L.lt j hj _⟩ (fun same => ?_) p
    obtain ⟨edge, lane⟩ := Prod.mk.inj same
    obtain rfl := L.inj i hi j hj _ (lane.trans (congrArg _ edge.symm))
    have := V.trail i hi k (by omega) l (by omega) edge
    omega
  have self i (hi : i < n) p : (W.drive L R i (R i).len).passes p ≤ 1 := by
    rw [W.drive_passes L (short i hi)]
    exact sum_le_one.2 ⟨fun k hk => lanes.self (_, _) ⟨keep i hi k (by omega), L.lt i hi _⟩ p, fun k hk l hl ne => other hi hi hk hl (.inr ne) p⟩
  refine ⟨self, fun i j hi hj ne p => ?_⟩
  by_cases passes : ∃ k < (R i).len + 1, (W.track L i ((R i).edge k)).passes p ≠ 0
  · obtain ⟨k, hk, passes⟩ := passes
    rw [W.drive_passes L (short j hj), sum_eq_zero fun l hl => by have := other hi hj hk hl (.inl ne) p; omega]
    exact self i hi p
  · rw [W.drive_passes L (short i hi), sum_eq_zero (by grind), Nat.zero_add]
    exact self j hj p

theorem leg_crossings (hi : i < n) (hj : j < n) {k l : Nat} (hk : k < (R i).len) (hl : l < (R j).len) :
    crossings (W.leg L R i k) (W.leg L R j l) =
      alternate (((R i).bend k).map (L.port pos i) (L.port pos i)) (((R j).bend l).map (L.port pos j) (L.port pos j)) +
        crossings (W.turns ((R i).edge (k + 1))) (W.turns ((R j).edge (l + 1))) := by
  have one := keep i hi (k + 1) hk; have two := keep j hj (l + 1) hl
  simp only [leg, crossings_cons_left, crossings_cons_right, hits_cons, W.hits_course L hi hj one (V.corner keep hj hl),
    W.hits_course L hj hi two (V.corner keep hi hk), W.course_crossings L hi hj one two, Route.edge, Nat.add_zero, Nat.zero_add]

omit V keep

/-- A model of `H` pays for the crossings at vertices, and for those of edges that belong to different ends. -/
theorem exists_model {H : Graph} (L : Seating H.m) (V : Routes base H.m R) (keep : Keep used H.m R) (light : ∀ e < H.m, H.weight e = some 1)
    (short : ∀ i < H.m, W.turns ((R i).edge 0) = [])
    (tips : ∀ a < 2 * H.m, ∀ b < 2 * H.m, base ((R (a / 2)).tip a) = base ((R (b / 2)).tip b) ↔ H.tail a = H.tail b) :
    ∃ M : Model H, M.cost ≤ pairs H.m (fun i j => crossings ((R i).joints (L.port pos i)) ((R j).joints (L.port pos j))) +
      pairs H.m (overDarts (foreignSum H R fun g h => crossings (W.turns g) (W.turns h))) := by
  have kept d (hd : d < 2 * H.m) : used ((R (d / 2)).tip d / 2) := by
    unfold Route.tip; split
    · exact keep _ (by omega) 0 (by omega)
    · exact (congrArg used ((R _).bend_edges _).1).mpr (keep (d / 2) (by omega) _ (Nat.le_refl _))
  let S : Sketch H := {
    plane := W.plane.widen H.m
    home d := W.plane.site (pos ((R (d / 2)).tip d))
    curve i := W.drive L R i (R i).len
    same_home a ha b hb := (W.same_site _ _ (kept a ha) (kept b hb)).trans (tips a ha b hb)
    runs e he := by
      refine ⟨W.drive_leads L V keep he (short e he) (fun s free d hd => free _ (kept d hd)) (fun k hk d hd same => ?_) (Nat.le_refl _), ?_, ?_⟩
      · have corner := V.corner keep he hk
        have outer := V.outer e he (d / 2) (by omega) k hk
        rw [W.same_site _ _ corner.left (kept d hd), corner.same, Route.tip] at same
        split at same <;> omega
      · simp [drive, W.site_port L he, Route.tip]
      · simp [drive, W.site_port L he, Route.tip, show (2 * e + 1) / 2 = e by omega]
    apart := W.drive_apart L V keep short }
  have even e : 2 * e / 2 = e := by omega
  have odd e : (2 * e + 1) / 2 = e := by omega
  obtain ⟨M, cost⟩ := S.model_of_parts light (fun d => ((R (d / 2)).span d).flatMap (W.leg L R (d / 2))) fun e _ => by
    rw [even, odd, ← List.flatMap_append, Route.span_append]; rfl
  refine ⟨M, Nat.le_trans cost (pairs_add .. ▸ pairs_le fun f hf e he => ?_)⟩
  have flat {α} (A B : List α) (f g : α → List Chord) :
      crossings (A.flatMap f) (B.flatMap g) = total A fun k => total B fun l => crossings (f k) (g l) := by
    rw [crossings_comm, crossings, total_flatMap]
    exact total_congr fun k _ => by rw [← crossings, crossings_comm, crossings, total_flatMap]; rfl
  let joints a b := total ((R (a / 2)).span a) fun k => total ((R (b / 2)).span b) fun l =>
    alternate (((R (a / 2)).bend k).map (L.port pos (a / 2)) (L.port pos (a / 2))) (((R (b / 2)).bend l).map (L.port pos (b / 2)) (L.port pos (b / 2)))
  have all : crossings ((R e).joints (L.port pos e)) ((R f).joints (L.port pos f)) = overDarts joints e f := by
    rw [crossings, total_congr fun _ _ => hits.eq_1 .., total_swap]
    simp only [Route.joints, Route.bends, ← (R e).span_append e, ← (R f).span_append f, total_map, total_append, total_add, overDarts, joints,
      even, odd]
  refine Nat.le_trans (overDarts_le (h := fun a b => joints a b + foreignSum H R (fun g h => crossings (W.turns g) (W.turns h)) a b) hf he
    fun a ha b hb => ?_) (by simp only [all, overDarts]; omega)
  unfold foreignSum
  split
  · omega
  simp only [flat, joints, ← total_add]
  exact total_le fun k hk => total_le fun l hl =>
    Nat.le_of_eq (W.leg_crossings L V keep (by omega) (by omega) (Route.span_lt hk) (Route.span_lt hl))

end Network

end Uncross.Redrawing
