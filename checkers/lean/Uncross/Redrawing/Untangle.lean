import Uncross.Redrawing.Exchange

/-! Untangling a family of curves: exchanges between two of them go on until none is possible. -/

namespace Uncross.Redrawing

variable {ι : Type} {P : Plane} {free : Nat → Prop} {I : List ι} {s t kind : ι → Nat} {old new : ι → Curve}

/-- No chord crosses more of the new curves than of the old, under any weights that depend on the kind alone. -/
def Lighter (I : List ι) (kind : ι → Nat) (new old : ι → Curve) : Prop :=
  ∀ (w : Nat → Nat) x, total I (fun i => w (kind i) * hits (new i).turns x) ≤ total I fun i => w (kind i) * hits (old i).turns x

/-- The crossings of all ordered pairs of curves, each at the price for its two kinds. -/
def tangle (I : List ι) (kind : ι → Nat) (price : Nat → Nat → Nat) (a b : ι → Curve) : Nat :=
  total I fun j => total I fun i => price (kind i) (kind j) * crossings (a i).turns (b j).turns

theorem tangle_eq (price : Nat → Nat → Nat) (a b : ι → Curve) : tangle I kind price a b =
    total I fun j => total (b j).turns fun x => total I fun i => price (kind i) (kind j) * hits (a i).turns x :=
  total_congr fun j _ => by rw [total_swap]; simp only [total_mul, crossings]

theorem tangle_comm (price : Nat → Nat → Nat) (a b : ι → Curve) : tangle I kind price a b = tangle I kind (fun x y => price y x) b a := by
  unfold tangle
  rw [total_swap]
  exact total_congr fun _ _ => total_congr fun _ _ => by rw [crossings_comm]

theorem Lighter.tangle_left (h : Lighter I kind new old) (price : Nat → Nat → Nat) (b : ι → Curve) :
    tangle I kind price new b ≤ tangle I kind price old b := by
  rw [tangle_eq, tangle_eq]
  exact total_le fun j _ => total_le fun x _ => h (price · (kind j)) x

theorem Lighter.tangle_right (h : Lighter I kind new old) (price : Nat → Nat → Nat) (a : ι → Curve) :
    tangle I kind price a new ≤ tangle I kind price a old := by
  rw [tangle_comm, tangle_comm price]
  exact h.tangle_left ..

theorem total_update [DecidableEq ι] (nodup : I.Nodup) {i : ι} (hi : i ∈ I) (f : ι → Nat) (x : Nat) :
    total I (fun k => if k = i then x else f k) + f i = total I f + x := by
  obtain ⟨A, B, rfl⟩ := List.append_of_mem hi
  have := total_congr (l := A) (f := fun k => if k = i then x else f k) (g := f) (by grind)
  have := total_congr (l := B) (f := fun k => if k = i then x else f k) (g := f) (by grind)
  simp; omega

/-- A sum in which only two terms change. -/
theorem total_change [DecidableEq ι] (nodup : I.Nodup) {i j : ι} (hi : i ∈ I) (hj : j ∈ I) (ne : i ≠ j) {f g : ι → Nat}
    (rest : ∀ k, k ≠ i → k ≠ j → f k = g k) : total I f + (g i + g j) = total I g + (f i + f j) := by
  have one := total_update nodup hj g (f j)
  have two := total_update nodup hi (fun k => if k = j then f j else g k) (f i)
  rw [total_congr (g := f) (by grind), if_neg ne] at two
  omega

/-- What easing two curves of one kind does to all curves. -/
theorem lighter_of_pair [DecidableEq ι] (nodup : I.Nodup) {i j : ι} (hi : i ∈ I) (hj : j ∈ I) (ne : i ≠ j) (same : kind i = kind j)
    (rest : ∀ k, k ≠ i → k ≠ j → new k = old k)
    (le : ∀ x, hits (new i).turns x + hits (new j).turns x ≤ hits (old i).turns x + hits (old j).turns x) :
    Lighter I kind new old ∧ ∀ c ∈ (old i).turns, hits (new i).turns c + hits (new j).turns c < hits (old i).turns c + hits (old j).turns c →
      tangle I kind (fun _ _ => 1) new new < tangle I kind (fun _ _ => 1) old old := by
  have change (w : Nat → Nat) x := total_change nodup hi hj ne (f := fun k => w (kind k) * hits (new k).turns x)
    (g := fun k => w (kind k) * hits (old k).turns x) fun k a b => by rw [rest k a b]
  simp only [same, ← Nat.mul_add] at change
  have lighter : Lighter I kind new old := fun w x => by
    have := change w x; have := Nat.mul_le_mul_left (w (kind j)) (le x); omega
  refine ⟨lighter, fun c hc less => Nat.lt_of_le_of_lt (lighter.tangle_right ..) ?_⟩
  rw [tangle_eq, tangle_eq]
  refine total_lt (fun _ _ => total_le fun x _ => lighter (fun _ => 1) x) hi (total_lt (fun x _ => lighter (fun _ => 1) x) hc ?_)
  have := change (fun _ => 1) c
  omega

/-- The curves run between the given sites, and share no port. -/
structure Family (P : Plane) (free : Nat → Prop) (I : List ι) (s t : ι → Nat) (curve : ι → Curve) : Prop where
  runs : ∀ i ∈ I, P.Runs free (curve i) (s i) (t i)
  apart : Apart (· ∈ I) curve

theorem Family.reduce [DecidableEq ι] (h : Family P free I s t old) (nodup : I.Nodup) {i j : ι} (hi : i ∈ I) (hj : j ∈ I) (ne : i ≠ j)
    (reducible : Reducible P free (old i) (old j) (s i) (t i) (s j) (t j)) :
    ∃ new, Family P free I s t new ∧ tangle I (fun _ => 0) (fun _ _ => 1) new new < tangle I (fun _ => 0) (fun _ _ => 1) old old := by
  obtain ⟨a, b, c, hc, ha, hb, eases⟩ := reducible
  let new k := if k = i then a else if k = j then b else old k
  refine ⟨new, ⟨fun k hk => by have := h.runs k hk; grind, fun k hk p => ?_, fun k l hk hl kl p => ?_⟩, ?_⟩
  · have := eases.passes p; have := h.apart.other i j hi hj ne p; have := h.apart.self k hk p
    grind
  · have := eases.passes p; have := h.apart.other i j hi hj ne p; have := h.apart.other k l hk hl kl p
    have := (h.apart.other i k hi hk · p); have := (h.apart.other j k hj hk · p)
    have := (h.apart.other i l hi hl · p); have := (h.apart.other j l hj hl · p)
    grind (splits := 30)
  · exact (lighter_of_pair nodup hi hj ne rfl (by grind) (by simpa [new, ne.symm] using eases.le)).2 c hc
      (by simpa [new, ne.symm] using eases.lt)

/-- A family can be redrawn with no more crossings, so that two curves cross at most once, and not at all if they have a common end. -/
theorem Family.untangle [DecidableEq ι] (h : Family P free I s t old) (nodup : I.Nodup) :
    ∃ new, Family P free I s t new ∧ tangle I (fun _ => 0) (fun _ _ => 1) new new ≤ tangle I (fun _ => 0) (fun _ _ => 1) old old ∧
      ∀ i ∈ I, ∀ j ∈ I, i ≠ j →
        crossings (new i).turns (new j).turns ≤ if s i = s j ∨ s i = t j ∨ t i = s j ∨ t i = t j then 0 else 1 := by
  induction n : tangle I (fun _ => 0) (fun _ _ => 1) old old using Nat.strongRecOn generalizing old with | _ _ ih
  by_cases more : ∃ i ∈ I, ∃ j ∈ I, i ≠ j ∧ Reducible P free (old i) (old j) (s i) (t i) (s j) (t j)
  · obtain ⟨i, hi, j, hj, ne, reducible⟩ := more
    obtain ⟨next, family, fewer⟩ := h.reduce nodup hi hj ne reducible
    obtain ⟨new, family, le, good⟩ := ih _ (n ▸ fewer) family rfl
    exact ⟨new, family, by omega, good⟩
  · refine ⟨old, h, by omega, fun i hi j hj ne => Nat.le_of_not_lt fun bad => more ⟨i, hi, j, hj, ne, ?_⟩⟩
    split at bad
    · exact reducible_of_common_end (h.runs i hi) (h.runs j hj) (by omega) ‹_›
    · exact reducible_of_twice (h.runs i hi) (h.runs j hj) bad (h.apart.self i hi) (h.apart.self j hj)

theorem Lighter.tangle_le (h : Lighter I kind new old) (price : Nat → Nat → Nat) :
    tangle I kind price new new ≤ tangle I kind price old old :=
  Nat.le_trans (h.tangle_left ..) (h.tangle_right ..)

end Uncross.Redrawing
