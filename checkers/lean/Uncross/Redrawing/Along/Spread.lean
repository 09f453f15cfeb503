import Uncross.Redrawing.Along.Halves
import Uncross.Redrawing.Along.Pull

/-! Spreading the crossings out, until no turn crosses two others. -/

namespace Uncross.Redrawing
open Pull

/-- By how much the turns cross more than one other. -/
def crowding (C : List Chord) : Nat := total C (hits C · - 1)

theorem total_pred {α : Type} (l : List α) (f : α → Nat) : total l (f · - 1) ≤ total l f - 1 := by
  induction l <;> grind [total_nil, total_cons]

theorem same_or_separate {C : List Chord} (once : ∀ p, uses C p ≤ 1) {c d : Chord} (hc : c ∈ C) (hd : d ∈ C) :
    c.1 ≠ c.2 ∧ (c = d ∨ Separate c d) := by
  obtain ⟨A, B, rfl⟩ := List.append_of_mem hc
  refine ⟨fun same => by have := once c.2; simp [same] at this; omega,
    Classical.or_iff_not_imp_left.2 fun ne => separate_of_uses (C := [c]) (D := A ++ B) (fun p => ?_) (by simp) (by grind)⟩
  have := once p
  simp at this ⊢; omega

theorem two_le_hits {C : List Chord} {x c d : Chord} (hc : c ∈ C) (hd : d ∈ C) (ne : d ≠ c) (one : alternate c x ≠ 0) (two : alternate d x ≠ 0) :
    2 ≤ hits C x := by
  obtain ⟨A, B, rfl⟩ := List.append_of_mem hc
  have : _ ≤ hits (A ++ B) x := le_total (alternate · x) (show d ∈ A ++ B by grind)
  simp at this ⊢; omega

/-- The turns `x` and `y` at the ports `p < r` cross, and one of them crosses a third. -/
def Crowded (C : List Chord) (p r : Nat) : Prop :=
  p < r ∧ ∃ x ∈ C, ∃ y ∈ C, Has x p ∧ Has y r ∧ alternate x y ≠ 0 ∧ (2 ≤ hits C x ∨ 2 ≤ hits C y)

/-- The nearest such ports will do: a turn that leaves from between them would cross one of the two. -/
theorem Crowded.nearest {C : List Chord} (once : ∀ p, uses C p ≤ 1) {p r : Nat} (h : Crowded C p r) :
    ∃ p r, Crowded C p r ∧ ∀ c ∈ C, Clear p r c := by
  induction n : r - p using Nat.strongRecOn generalizing p r with | _ _ ih
  by_cases clear : ∀ c ∈ C, Clear p r c
  · exact ⟨p, r, h, clear⟩
  obtain ⟨c, hc, blocks⟩ : ∃ c ∈ C, ¬Clear p r c := by grind
  obtain ⟨less, x, hx, y, hy, xp, yr, cross, many⟩ := h
  by_cases inX : ∃ t, p < t ∧ t < r ∧ Has x t
  · obtain ⟨t, _, below, xt⟩ := inX
    exact ih _ (by omega) ⟨below, x, hx, y, hy, xt, yr, cross, many⟩ rfl
  by_cases inY : ∃ t, p < t ∧ t < r ∧ Has y t
  · obtain ⟨t, above, _, yt⟩ := inY
    exact ih _ (by omega) ⟨above, x, hx, y, hy, xp, yt, cross, many⟩ rfl
  obtain ⟨t, above, below, ct⟩ : ∃ t, p < t ∧ t < r ∧ Has c t := by
    by_cases one : p < c.1 ∧ c.1 < r
    · exact ⟨c.1, one.1, one.2, .inl rfl⟩
    · exact ⟨c.2, by grind [Clear, Has]⟩
  have cx : c ≠ x := fun same => inX ⟨t, above, below, same ▸ ct⟩
  have cy : c ≠ y := fun same => inY ⟨t, above, below, same ▸ ct⟩
  have either : alternate c x ≠ 0 ∨ alternate c y ≠ 0 := by
    have sx := (same_or_separate once hc hx).2.resolve_left cx
    have sy := (same_or_separate once hc hy).2.resolve_left cy
    have x1 := not_exists.1 inX x.1; have x2 := not_exists.1 inX x.2; have y1 := not_exists.1 inY y.1; have y2 := not_exists.1 inY y.2
    simp only [Has, Clear, Separate, true_or, or_true, and_true] at xp yr blocks sx sy x1 x2 y1 y2
    clear ih inX inY clear many once ct n above below cx cy hc hx hy
    grind (splits := 100) [alternate]
  rcases either with hit | hit
  · exact ih _ (by omega) ⟨above, x, hx, c, hc, xp, ct, alternate_comm c x ▸ hit,
      .inl (two_le_hits hy hc cy (alternate_comm x y ▸ cross) hit)⟩ rfl
  · exact ih _ (by omega) ⟨below, c, hc, y, hy, ct, yr, hit, .inr (two_le_hits hx hc cx cross hit)⟩ rfl

theorem exists_crowded {C : List Chord} {x : Chord} (hx : x ∈ C) (many : 2 ≤ hits C x) : ∃ p r, Crowded C p r := by
  obtain ⟨y, hy, cross⟩ : ∃ y ∈ C, alternate y x ≠ 0 := by have := total_eq_zero (l := C) (f := (alternate · x)); grind [hits]
  rcases (by grind [alternate] : x.1 < y.1 ∨ y.1 < x.1) with less | less
  · exact ⟨_, _, less, x, hx, y, hy, .inl rfl, .inl rfl, alternate_comm y x ▸ cross, .inl many⟩
  · exact ⟨_, _, less, y, hy, x, hx, .inl rfl, .inl rfl, cross, .inr many⟩

section
variable {C : List Chord} {p r : Nat} (once : ∀ p, uses C p ≤ 1) (h : Crowded C p r) (clear : ∀ c ∈ C, Clear p r c)
include once h clear

theorem Crowded.crossings_le {A B : List Chord} (hA : ∀ c ∈ A, c ∈ C) (hB : ∀ c ∈ B, c ∈ C) :
    crossings (A.flatMap (expand p r)) (B.flatMap (expand p r)) ≤ crossings A B := by
  obtain ⟨less, x, hx, y, hy, xp, yr, cross, -⟩ := h
  have only {c d q} (hc : c ∈ C) (hd : d ∈ C) (one : Has c q) (two : Has d q) : c = d :=
    (same_or_separate once hc hd).2.resolve_right (by unfold Has Separate at *; omega)
  rw [crossings, total_flatMap]
  refine total_le fun d hd => ?_
  rw [← crossings, crossings_comm, crossings, total_flatMap]
  refine total_le fun c hc => ?_
  replace hc := hA c hc; replace hd := hB d hd
  rw [← crossings, crossings_comm]
  refine crossings_expand less (clear c hc) (clear d hd) (same_or_separate once hc hd).1 (same_or_separate once hd hc).1
    (same_or_separate once hc hd).2 ?_
  rintro (⟨one, two⟩ | ⟨one, two⟩)
  · rwa [only hc hx one xp, only hd hy two yr]
  · rwa [only hc hy one yr, only hd hx two xp, alternate_comm]

theorem Crowded.crowding_lt : crowding (C.flatMap (expand p r)) < crowding C := by
  have each c (hc : c ∈ C) : total (expand p r c) (hits (C.flatMap (expand p r))) ≤ hits C c := by
    simpa [crossings] using h.crossings_le once clear (A := C) (B := [c]) (fun _ => id) (by simpa)
  obtain ⟨less, x, hx, y, hy, xp, yr, -, many⟩ := h
  obtain ⟨c, hc, q, q', has, used, many, ports⟩ : ∃ c ∈ C, ∃ q q', Has c q ∧ 0 < uses C q' ∧ 2 ≤ hits C c ∧ (q = p ∧ q' = r ∨ q = r ∧ q' = p) := by
    have := uses_pos hx; have := uses_pos hy
    rcases many with many | many
    · exact ⟨x, hx, p, r, xp, by grind [Has], many, by simp⟩
    · exact ⟨y, hy, r, p, yr, by grind [Has], many, by simp⟩
  obtain ⟨z, hz, leaf⟩ := leaf_of_detour less ports
  have single : hits (C.flatMap (expand p r)) z = uses C q' ∧ hits (C.flatMap (expand p r)) z.swap = uses C q' := by
    have flip D : hits D z.swap = hits D z := total_congr fun _ _ => by rw [alternate_comm, alternate_swap, alternate_comm]
    rw [flip, and_self, hits, total_flatMap]
    exact total_congr fun d _ => (leaf d).trans (by simp)
  obtain ⟨z, hz, single⟩ : ∃ z ∈ expand p r c, hits (C.flatMap (expand p r)) z = uses C q' := by
    rcases has with rfl | rfl
    · exact ⟨z, by simp [expand, hz], single.1⟩
    · exact ⟨z.swap, List.mem_append_right _ (.tail _ (List.mem_reverse.2 (List.mem_map_of_mem hz))), single.2⟩
  rw [crowding, total_flatMap]
  refine total_lt (fun d hd => Nat.le_trans (total_pred ..) (Nat.sub_le_sub_right (each d hd) 1)) hc ?_
  obtain ⟨A, B, split⟩ := List.append_of_mem hz
  have all := each c hc; have others := total_pred (A ++ B) (hits (C.flatMap (expand p r))); have := once q'
  simp only [split, total_append, total_cons] at all others ⊢
  omega

end

namespace Halves
variable {G : Graph} (S : Halves G)

def turns : List Chord := (List.range (2 * G.m)).flatMap fun d => (S.half d).turns

theorem mem_turns {d : Nat} (hd : d < 2 * G.m) {c : Chord} (hc : c ∈ (S.half d).turns) : c ∈ S.turns :=
  List.mem_flatMap.2 ⟨d, List.mem_range.2 hd, hc⟩

theorem uses_turns (p : Nat) : uses S.turns p ≤ 1 := by
  rw [uses, turns, total_flatMap, total_range]
  exact Nat.le_trans (sum_le_sum fun d _ => Nat.le_add_left ..) (S.once p)

def pull (p r : Nat) (near : S.plane.site p = S.plane.site r) : Halves G where
  plane := Pull.plane p S.plane
  home d := 3 * p + 3 + S.home d
  half d := ⟨shift p (S.half d).first, (S.half d).turns.flatMap (expand p r), shift p (S.half d).last⟩
  same_home a ha b hb := by simpa using S.same_home a ha b hb
  leads d hd := (leads_expand near (S.leads d hd)).mono fun _ free d hd same => free _ same d hd rfl
  first d hd := by rw [site_shift, S.first d hd]
  meet e he := link_shift (S.meet e he)
  once z := by
    refine Nat.le_trans (sum_le_sum fun d _ => Nat.add_le_add ?_ ?_) (S.once (source p r z))
    · have := source_shift (p := p) (r := r) (S.half d).first; grind
    · rw [uses, total_flatMap]
      exact total_le fun c _ => Nat.le_trans (uses_expand c z) (by simp)

/-- No two halves cross more often in `T` than in `S`. -/
def Improves (T S : Halves G) : Prop := ∀ a < 2 * G.m, ∀ b < 2 * G.m, T.count a b ≤ S.count a b

theorem Improves.trans {T R S : Halves G} (h : T.Improves R) (h' : R.Improves S) : T.Improves S :=
  fun a ha b hb => Nat.le_trans (h a ha b hb) (h' a ha b hb)

theorem spread : ∃ T : Halves G, T.Improves S ∧ ∀ x ∈ T.turns, hits T.turns x ≤ 1 := by
  induction n : crowding S.turns using Nat.strongRecOn generalizing S with | _ _ ih
  by_cases done : ∀ x ∈ S.turns, hits S.turns x ≤ 1
  · exact ⟨S, fun _ _ _ _ => Nat.le_refl _, done⟩
  obtain ⟨x, hx, many⟩ : ∃ x ∈ S.turns, 2 ≤ hits S.turns x := by grind
  obtain ⟨p, r, crowded⟩ := exists_crowded hx many
  obtain ⟨p, r, crowded, clear⟩ := crowded.nearest S.uses_turns
  have near : S.plane.site p = S.plane.site r := by
    have inside c (hc : c ∈ S.turns) : S.plane.site c.1 = S.plane.site c.2 :=
      let ⟨d, hd, hc⟩ := List.mem_flatMap.1 hc; ((S.leads d (List.mem_range.1 hd)).turn hc).1
    obtain ⟨-, x, hx, y, hy, xp, yr, cross, -⟩ := crowded
    have := Plane.same_site (inside x hx) (inside y hy) cross; have := inside x hx; have := inside y hy
    rcases xp with rfl | rfl <;> rcases yr with rfl | rfl <;> omega
  have all : (S.pull p r near).turns = S.turns.flatMap (expand p r) := List.flatMap_assoc.symm
  obtain ⟨T, improves, done⟩ := ih _ (n ▸ all ▸ crowded.crowding_lt S.uses_turns clear) (S.pull p r near) rfl
  exact ⟨T, improves.trans fun a ha b hb => crowded.crossings_le S.uses_turns clear (fun _ => S.mem_turns ha) fun _ => S.mem_turns hb, done⟩

end Halves

end Uncross.Redrawing
