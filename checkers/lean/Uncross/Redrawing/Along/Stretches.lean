import Uncross.Redrawing.Along.Network
import Uncross.Redrawing.Along.Swap

/-! With the best choice of lanes, two routes cross at most once in a run of common edges, and not in one that reaches a common end. -/

namespace Uncross.Redrawing

/-- Along a route with the edges `0, ..., n`, let no two crossings, and no crossing and an end, be joined by shared edges. -/
theorem count_runs {n : Nat} {shared : Nat → Bool} {cross : Nat → Nat} (once : ∀ k < n, cross k ≤ 1)
    (tight : ∀ a b, a ≤ b → b ≤ n → (∀ k, a ≤ k → k ≤ b → shared k) →
      (a = 0 ∨ cross (a - 1) ≠ 0) → (b = n ∨ cross b ≠ 0) → a = 0 ∧ b = n) :
    sum n cross ≤ sum n (fun k => (shared (k + 1) && !shared k).toNat) - (shared n).toNat +
      sum n fun k => if shared k || shared (k + 1) then 0 else cross k := by
  let spent b := ∃ a ≤ b, (∀ k, a ≤ k → k ≤ b → shared k) ∧ (a = 0 ∨ cross (a - 1) ≠ 0)
  have scan b (hb : b ≤ n) : ∃ spare, (shared b → ¬spent b → 0 < spare) ∧
      sum b (fun k => if shared k || shared (k + 1) then cross k else 0) + spare ≤ sum b fun k => (shared (k + 1) && !shared k).toNat := by
    induction b with
    | zero => exact ⟨0, fun h no => absurd ⟨0, Nat.le_refl _, fun k _ _ => by rwa [show k = 0 by omega], .inl rfl⟩ no, by simp⟩
    | succ b ih =>
      obtain ⟨spare, left, le⟩ := ih (by omega)
      have := once b hb
      have stop : spent b → cross b = 0 := fun ⟨a, ha, all, start⟩ => Classical.byContradiction fun h => by
        have := tight a b ha (by omega) all start (.inr h); omega
      have start (h : shared (b + 1)) (hit : cross b ≠ 0) : spent (b + 1) :=
        ⟨b + 1, Nat.le_refl _, fun k _ _ => by rwa [show k = b + 1 by omega], .inr hit⟩
      have carry (h : shared (b + 1)) : spent b → spent (b + 1) := fun ⟨a, ha, all, start⟩ => ⟨a, by omega, by grind, start⟩
      clear ih tight once
      clear_value spent
      simp only [sum_succ]
      by_cases done : shared (b + 1) → spent (b + 1)
      · exact ⟨0, by grind, by by_cases spent b <;> cases _ : shared b <;> cases _ : shared (b + 1) <;> grind⟩
      · exact ⟨1, by simp, by cases _ : shared b <;> cases _ : shared (b + 1) <;> grind⟩
  obtain ⟨spare, left, le⟩ := scan n (Nat.le_refl _)
  have split : sum n cross = sum n (fun k => if shared k || shared (k + 1) then cross k else 0) +
      sum n fun k => if shared k || shared (k + 1) then 0 else cross k := by
    rw [← sum_add]; exact sum_congr fun k _ => by split <;> omega
  by_cases whole : spent n
  · obtain ⟨a, ha, all, start⟩ := whole
    obtain ⟨rfl, -⟩ := tight a n ha (Nat.le_refl _) all start (.inl rfl)
    rw [sum_eq_zero (f := fun k => (shared (k + 1) && !shared k).toNat) fun k hk => by simp [all k (by omega) (by omega)]] at le
    omega
  · have : (shared n).toNat ≤ spare := by
      cases h : shared n
      · simp
      · exact left h whole
    omega

variable {base pos : Nat → Nat} {used : Nat → Prop} {n i j : Nat} {R : Nat → Route}

/-- Routes `i` and `j` swap their lanes on the edges in `X`. -/
def Seating.swap (L : Seating n) (hi : i < n) (hj : j < n) (X : Nat → Bool) : Seating n where
  lane k g := L.lane (if X g then if k = i then j else if k = j then i else k else k) g
  lt k hk g := L.lt _ (by grind) g
  inj k hk l hl g same := by have := L.inj _ (by grind) _ (by grind) g same; grind

/-- How often two routes cross at vertices that lie on no common edge. -/
def loneCrossings (base pos : Nat → Nat) (r s : Route) : Nat := total r.bends fun c => total s.bends (loneCrossing base pos c)

/-- Two crossings in one run would let the routes swap lanes between them. -/
theorem Network.crossings_le_of_best (W : Network base used pos) (V : Routes base n R) (keep : Keep used n R) {L : Seating n}
    (best : ∀ L' : Seating n, ¬jam n R (L'.port pos) < jam n R (L.port pos)) (hi : i < n) (hj : j < n) (ne : i ≠ j) :
    crossings ((R i).joints (L.port pos i)) ((R j).joints (L.port pos j)) ≤ (R i).runs (R j) + loneCrossings base pos (R i) (R j) := by
  let meet k l := alternate (((R i).bend k).map (L.port pos i) (L.port pos i)) (((R j).bend l).map (L.port pos j) (L.port pos j))
  have near {k l} (hk : k < (R i).len) (hl : l < (R j).len) : meet k l ≠ 0 → base ((R j).bend l).2 = base ((R i).bend k).2 :=
    W.same_base L hi hj (V.corner keep hi hk) (V.corner keep hj hl)
  have witness {k} (h : sum (R j).len (meet k) ≠ 0) : ∃ l < (R j).len, meet k l ≠ 0 :=
    Classical.byContradiction fun no => h (sum_eq_zero fun l hl => Classical.byContradiction fun h => no ⟨l, hl, h⟩)
  have all : crossings ((R i).joints (L.port pos i)) ((R j).joints (L.port pos j)) = sum (R i).len fun k => sum (R j).len (meet k) := by
    rw [sum_swap]; simp [crossings, hits, Route.joints, Route.bends, meet]
  rw [all]
  refine Nat.le_trans (count_runs (shared := fun k => (R j).has ((R i).edge k)) (fun k hk => ?_) fun a b ab hb shared start stop => ?_)
    (Nat.add_le_add_left ?_ _)
  · by_cases none : sum (R j).len (meet k) = 0
    · omega
    obtain ⟨l, hl, cross⟩ := witness none
    rw [sum_single l hl fun l' hl' ne => Classical.byContradiction fun h =>
      ne (V.simple j hj l' hl' l hl ((near hk hl' h).trans (near hk hl cross).symm))]
    exact alternate_le_one ..
  · let X g := decide (∃ k ≤ b, a ≤ k ∧ (R i).edge k = g)
    have on k (hk : k ≤ (R i).len) : X ((R i).edge k) = decide (a ≤ k ∧ k ≤ b) := decide_eq_decide.2
      ⟨fun ⟨l, _, _, same⟩ => by have := V.trail i hi l (by omega) k hk same; omega, fun h => ⟨k, h.2, h.1, rfl⟩⟩
    refine Classical.byContradiction fun part => best (L.swap hi hj X) (V.swap hi hj ne (X := X) (fun g h => ?_) ?_ ?_ (fun k _ _ => ?_)
      (fun k hk change => ?_) (border := if a = 0 then b else a - 1) (by split <;> omega) ?_)
    · obtain ⟨k, _, _, rfl⟩ := of_decide_eq_true h
      exact ⟨Route.has_iff.2 ⟨k, by omega, rfl⟩, shared k ‹_› ‹_›⟩
    · funext d; cases h : X (d / 2) <;> simp [Seating.port, Seating.swap, mix, h]
    · funext d; cases h : X (d / 2) <;> simp [Seating.port, Seating.swap, mix, h, ne.symm]
    · funext d; simp [Seating.port, Seating.swap, ‹k ≠ i›, ‹k ≠ j›]
    · rw [on k (by omega), on (k + 1) hk, Ne, decide_eq_decide] at change
      obtain ⟨l, hl, cross⟩ := witness (k := k) (by
        rcases (by omega : a - 1 = k ∧ a ≠ 0 ∨ b = k) with ⟨rfl, h⟩ | rfl
        · exact start.resolve_left h
        · exact stop.resolve_left (by omega))
      exact ⟨l, hl, near hk hl cross, cross⟩
    · rw [on _ (by split <;> omega), on _ (by split <;> omega), Ne, decide_eq_decide]
      split <;> omega
  · simp only [loneCrossings, Route.bends, total_map, total_range]
    refine sum_le_sum fun k hk => ?_
    split
    · omega
    rename_i alone
    refine sum_le_sum fun l hl => ?_
    by_cases none : meet k l = 0
    · omega
    have separate : Separate ((R i).bend k) ((R j).bend l) := by
      have := (R i).bend_edges k; have := (R j).bend_edges l
      have := Route.has_iff.2 ⟨l, Nat.le_of_lt hl, rfl⟩; have := (Route.has_iff (r := R j)).2 ⟨l + 1, hl, rfl⟩
      grind [Separate]
    have c := V.corner keep hi hk; have d := V.corner keep hj hl
    have narrowed {i} (hi : i < n) (c : Chord) : narrow n (c.map (L.port pos i) (L.port pos i)) = c.map pos pos := by
      simp only [narrow, Prod.map, L.port_div pos hi]
    rw [loneCrossing, if_pos ⟨(near hk hl none).symm, separate⟩, ← narrowed hi, ← narrowed hj]
    refine Nat.le_of_eq (alternate_narrow ?_)
    rw [narrowed hi, narrowed hj]
    exact ⟨mt (W.pos_inj c.left d.left) separate.1, mt (W.pos_inj c.left d.right) separate.2.1,
      mt (W.pos_inj c.right d.left) separate.2.2.1, mt (W.pos_inj c.right d.right) separate.2.2.2⟩

/-- Some choice of lanes costs two routes one crossing for each common run between their ends, and those that the rotations force. -/
theorem Network.exists_seating (W : Network base used pos) (V : Routes base n R) (keep : Keep used n R) :
    ∃ L : Seating n, ∀ i < n, ∀ j < n, i ≠ j →
      crossings ((R i).joints (L.port pos i)) ((R j).joints (L.port pos j)) ≤ (R i).runs (R j) + loneCrossings base pos (R i) (R j) := by
  have L : Seating n := ⟨fun i _ => i, fun _ h _ => h, fun _ _ _ _ _ h => h⟩
  induction size : jam n R (L.port pos) using Nat.strongRecOn generalizing L with | _ _ ih
  by_cases better : ∃ L' : Seating n, jam n R (L'.port pos) < jam n R (L.port pos)
  · exact better.elim fun L' less => ih _ (size ▸ less) L' rfl
  · exact ⟨L, fun i hi j hj => W.crossings_le_of_best V keep (not_exists.1 better) hi hj⟩

end Uncross.Redrawing
