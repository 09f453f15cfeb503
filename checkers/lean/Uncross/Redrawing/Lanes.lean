import Uncross.Redrawing.Curve

/-! Lanes: each edge of a plane graph becomes `K` parallel ones, so that copies of a curve can run side by side. -/

namespace Uncross.Redrawing

variable {K i j : Nat}

/-- The chord between the ports that those of `c` are lanes of. -/
def narrow (K : Nat) (c : Chord) : Chord := (c.1 / K, c.2 / K)

theorem lt_iff_div_lt {p q : Nat} (h : p / K ≠ q / K) : (p < q ↔ p / K < q / K) ∧ (q < p ↔ q / K < p / K) := by
  have := @Nat.div_le_div_right p q K; have := @Nat.div_le_div_right q p K
  omega

theorem alternate_narrow {c d : Chord} (h : Separate (narrow K c) (narrow K d)) : alternate c d = alternate (narrow K c) (narrow K d) := by
  simp only [alternate, narrow, lt_iff_div_lt h.1, lt_iff_div_lt h.2.1, lt_iff_div_lt h.2.2.1, lt_iff_div_lt h.2.2.2]
  rfl

/-- Chords with the same midpoint are nested. -/
theorem alternate_nested {c d : Chord} (h : c.1 + c.2 = d.1 + d.2) : alternate c d = 0 := by grind (splits := 30) [alternate]

def Plane.widen (P : Plane) (K : Nat) : Plane where
  link p q := P.link (p / K) (q / K) ∧ p % K + q % K + 1 = K
  site p := P.site (p / K)
  link_symm h := ⟨P.link_symm h.1, by omega⟩
  link_unique {p q r} hq hr := by
    have := Nat.div_add_mod q K; have := Nat.div_add_mod r K
    rw [P.link_unique hq.1 hr.1] at *
    omega
  site_mono h := P.site_mono (Nat.div_le_div_right h)
  law A B hA hB closedA closedB := by
    refine Eq.trans ?_ (P.law (A.map (narrow K)) (B.map (narrow K)) (List.forall_mem_map.2 fun c h => (hA c h).1)
      (List.forall_mem_map.2 fun c h => (hB c h).1) (fun s => by rw [total_map]; exact closedA s)
      fun s => by rw [total_map]; exact closedB s)
    simp only [crossings, hits, total_map]
    refine total_mod fun d hd => total_mod fun c hc => congrArg (· % 2) ?_
    by_cases h : Separate (narrow K c) (narrow K d)
    · exact alternate_narrow h
    obtain ⟨lc, mc⟩ := hA c hc
    obtain ⟨ld, md⟩ := hB d hd
    have same : c.1 / K = d.1 / K ∧ c.2 / K = d.2 / K ∨ c.1 / K = d.2 / K ∧ c.2 / K = d.1 / K := by
      have := P.link_symm lc; have := P.link_symm ld; have := @P.link_unique
      simp only [Separate, narrow] at h
      grind
    have := Nat.div_add_mod c.1 K; have := Nat.div_add_mod c.2 K; have := Nat.div_add_mod d.1 K; have := Nat.div_add_mod d.2 K
    rw [alternate_nested, alternate_nested] <;> rcases same with ⟨x, y⟩ | ⟨x, y⟩ <;> simp only [narrow, x, y] at * <;> omega

theorem lane_div (h : i < K) (p : Nat) : (K * p + i) / K = p := by
  rw [Nat.mul_add_div (by omega), Nat.div_eq_of_lt h]; rfl

theorem lane_mod (h : i < K) (p : Nat) : (K * p + i) % K = i := by rw [Nat.mul_add_mod, Nat.mod_eq_of_lt h]

def laneTurn (K i : Nat) (c : Chord) : Chord := (K * c.1 + (K - 1 - i), K * c.2 + i)

theorem narrow_laneTurn (h : i < K) (c : Chord) : narrow K (laneTurn K i c) = c := by
  simp (disch := omega) only [narrow, laneTurn, lane_div]

/-- The copy of a curve in lane `i` of `K`, counted from its left. -/
def Curve.lane (a : Curve) (K i : Nat) : Curve := ⟨K * a.first + i, a.turns.map (laneTurn K i), K * a.last + (K - 1 - i)⟩

variable {P : Plane} {free : Nat → Prop} {a : Curve} {c d : Chord}

theorem Plane.Runs.lane {s t : Nat} (h : P.Runs free a s t) (hi : i < K) : (P.widen K).Runs free (a.lane K i) s t := by
  obtain ⟨p, C, q⟩ := a
  obtain ⟨leads, rfl, rfl⟩ := h
  refine ⟨?_, by simp [widen, Curve.lane, lane_div hi], by simp (disch := omega) only [widen, Curve.lane, lane_div]⟩
  have link {p q} (h : P.link p q) : (P.widen K).link (K * p + i) (K * q + (K - 1 - i)) := by
    simp (disch := omega) only [widen, lane_div, lane_mod]
    exact ⟨h, by omega⟩
  induction C generalizing p with
  | nil => exact link leads
  | cons c C ih => exact ⟨link leads.1, by simpa (disch := omega) only [widen, laneTurn, lane_div] using leads.2.1, ih _ leads.2.2⟩

theorem passes_lanes (hi : i < K) (hj : j < K) (a : Curve) (p : Nat) :
    (a.lane K i).passes p + (if i = j then 0 else (a.lane K j).passes p) ≤ a.passes (p / K) := by
  have port {i} (hi : i < K) (q) : K * q + i = p ↔ q = p / K ∧ i = p % K :=
    ⟨fun h => by rw [← h, lane_div hi, lane_mod hi]; simp, fun h => by rw [h.1, h.2, Nat.div_add_mod]⟩
  obtain ⟨x, C, y⟩ := a
  simp only [Curve.passes, Curve.lane, uses_cons]
  induction C <;> simp (disch := omega) only [List.map, uses_cons, uses_nil, laneTurn, port] at * <;> grind (splits := 40)

theorem Apart.lanes {ι : Type} {I : ι → Prop} {curve : ι → Curve} (h : Apart I curve) (K : Nat) :
    Apart (fun x : ι × Nat => I x.1 ∧ x.2 < K) fun x => (curve x.1).lane K x.2 where
  self x hx p := by have := passes_lanes hx.2 hx.2 (curve x.1) p; have := h.self _ hx.1 (p / K); omega
  other x y hx hy ne p := by
    have := passes_lanes hx.2 hy.2 (curve x.1) p; have := passes_lanes hy.2 hy.2 (curve y.1) p
    have := h.self _ hx.1 (p / K); have := (h.other _ _ hx.1 hy.1 · (p / K))
    obtain ⟨e, i⟩ := x
    obtain ⟨f, j⟩ := y
    by_cases e = f <;> grind

theorem Apart.separate {ι : Type} {I : ι → Prop} {curve : ι → Curve} (h : Apart I curve) {e f : ι} (he : I e) (hf : I f)
    (hc : c ∈ (curve e).turns) (hd : d ∈ (curve f).turns) : c = d ∨ Separate c d := by
  by_cases same : e = f
  · subst same
    obtain ⟨A, B, split⟩ := List.append_of_mem hc
    refine Classical.or_iff_not_imp_left.2 fun ne => separate_of_uses (C := [c]) (D := A ++ B) (fun p => ?_) (by simp) (by grind)
    have := h.self e he p
    simp [Curve.passes, split] at this ⊢; omega
  · refine .inr (separate_of_uses (fun p => ?_) hc hd)
    have := h.other e f he hf same p
    simp only [Curve.passes, uses_cons] at this; omega

/-- Copies cross as the curves do. -/
theorem Apart.crossings_lanes {ι : Type} {I : ι → Prop} {curve : ι → Curve} (h : Apart I curve) {e f : ι} (he : I e) (hf : I f)
    (hi : i < K) (hj : j < K) :
    crossings ((curve e).lane K i).turns ((curve f).lane K j).turns = crossings (curve e).turns (curve f).turns := by
  simp only [crossings, hits, Curve.lane, total_map]
  refine total_congr fun d hd => total_congr fun c hc => ?_
  rcases h.separate he hf hc hd with rfl | separate
  · rw [alternate_self, alternate_nested]; simp only [laneTurn]; omega
  · rw [alternate_narrow (K := K)] <;> simp only [narrow_laneTurn hi, narrow_laneTurn hj, separate]

end Uncross.Redrawing
