import Uncross.Orders.Chain

/-! The theorem of Hanani and Tutte: in K5 and K3,3, the chains without a common end meet an odd number of times. -/

namespace Uncross.Orders
open Redrawing
variable {g : Grid}

private theorem both {a b : Nat} (ha : a % 2 = 0) (hb : b % 2 = 0) : (a + b) % 2 = 0 := by omega

/-- K3,3 on the points `p`, `r`, `b` and `q`, `s`, `a`. Each chain is named after its ends. -/
theorem k33_odd {p q r s a b : Point} {pq ps pa rq rs ra bq bs ba : List Step}
    (hpq : g.Chain pq p q) (hps : g.Chain ps p s) (hpa : g.Chain pa p a) (hrq : g.Chain rq r q) (hrs : g.Chain rs r s)
    (hra : g.Chain ra r a) (hbq : g.Chain bq b q) (hbs : g.Chain bs b s) (hba : g.Chain ba b a)
    (apart : p ≠ q ∧ p ≠ r ∧ p ≠ s ∧ q ≠ r ∧ q ≠ s ∧ r ≠ s) :
    (meet pa (rq ++ rs) + meet ra (pq ++ ps) + meet bq (ps ++ rs) + meet bs (pq ++ rq) + meet ba (pq ++ rq ++ (ps ++ rs)) +
      meet (pa ++ ra) (bq ++ bs) + meet pq rs + meet ps rq) % 2 = 1 := by
  have one := (((hpq.append hrq.symm).append hrs).append hps.symm).law (((hpq.append hbq.symm).append hba).append hpa.symm)
  have two := (((hpq.append hrq.symm).append hra).append hpa.symm).law (((hpq.append hbq.symm).append hbs).append hps.symm)
  have all := both one <| both two <| both (hpa.meet_eq (hrq.symm.append hrs)) <| both (hra.meet_eq (hpq.symm.append hps)) <|
    both (hbq.meet_eq (hps.append hrs.symm)) <| both (hbs.meet_eq (hpq.append hrq.symm)) <|
    both (hba.meet_eq ((hpq.append hrq.symm).append (hps.append hrs.symm).symm)) <|
    both ((hpa.append hra.symm).meet_eq (hbq.symm.append hbs)) <| both (hpq.meet_eq hrs) (hps.meet_eq hrq)
  obtain ⟨h1, h2, h3, h4, h5, h6⟩ := apart
  have := Point.before_add h1; have := Point.before_add h2; have := Point.before_add h3
  have := Point.before_add h4; have := Point.before_add h5; have := Point.before_add h6
  clear one two
  simp only [links_append, crossings_append_left, crossings_append_right, over, total_append] at all
  simp only [crossings_comm] at all
  omega

/-- Two edges have no common end. -/
abbrev Independent (a b : Nat × Nat) : Prop := a.1 ≠ b.1 ∧ a.1 ≠ b.2 ∧ a.2 ≠ b.1 ∧ a.2 ≠ b.2

def k5 : List (Nat × Nat) := [(0, 1), (0, 2), (0, 3), (0, 4), (1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)]

def k33 : List (Nat × Nat) := [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4), (2, 5)]

/-- Chains for the edges of a graph on the points `v`, of which those without a common end do not meet. -/
private structure Embedded (g : Grid) (edges : List (Nat × Nat)) (v : Nat → Point) (P : Nat × Nat → List Step) : Prop where
  chain (i j : Nat) (mem : (i, j) ∈ edges := by decide) : g.Chain (P (i, j)) (v i) (v j)
  apart (i j k l : Nat) (mem : (i, j) ∈ edges ∧ (k, l) ∈ edges ∧ Independent (i, j) (k, l) := by decide) :
    meet (P (i, j)) (P (k, l)) % 2 = 0
  ne (i j : Nat) (mem : ∃ a ∈ edges, ∃ b ∈ edges, Independent a b ∧ (i = a.1 ∨ i = a.2) ∧ (j = b.1 ∨ j = b.2) := by decide) : v i ≠ v j

private theorem not_k33 {v : Nat → Point} {P : Nat × Nat → List Step} (h : Embedded g k33 v P) : False := by
  have odd := k33_odd (h.chain 0 3) (h.chain 0 4) (h.chain 0 5) (h.chain 1 3) (h.chain 1 4) (h.chain 1 5) (h.chain 2 3) (h.chain 2 4)
    (h.chain 2 5) ⟨h.ne 0 3, h.ne 0 1, h.ne 0 4, h.ne 3 1, h.ne 3 4, h.ne 1 4⟩
  simp only [meet_append_left, meet_append_right] at odd
  refine Nat.zero_ne_one (Eq.trans (Eq.symm ?_) odd)
  repeat' with_reducible apply both
  all_goals exact h.apart _ _ _ _

private theorem not_k5 {v : Nat → Point} {P : Nat × Nat → List Step} (h : Embedded g k5 v P) : False := by
  have rest {a b : Nat} (ha : a % 2 = 0) (h : (a + b) % 2 = 0) : b % 2 = 0 := by omega
  have triangle (i j : Nat) (mem : (0, i) ∈ k5 ∧ (i, j) ∈ k5 ∧ (0, j) ∈ k5) :=
    ((h.chain 0 i mem.1).append (h.chain i j mem.2.1)).append (h.chain 0 j mem.2.2).symm
  have pair (i j k l : Nat) (mem : (i, j) ∈ k5 ∧ (k, l) ∈ k5 ∧ Independent (i, j) (k, l)) :=
    rest (h.apart i j k l mem) ((h.chain i j mem.1).meet_eq (h.chain k l mem.2.1))
  have four (i j k l : Nat) (mem : _ ∧ _ ∧ _) := both (pair i j k l mem.1) (both (pair i k j l mem.2.1) (pair i l j k mem.2.2))
  have all := both ((triangle 1 2 (by decide)).law (triangle 3 4 (by decide))) <|
    both ((triangle 1 3 (by decide)).law (triangle 2 4 (by decide))) <| both ((triangle 1 4 (by decide)).law (triangle 2 3 (by decide))) <|
    both (four 0 1 2 3 (by decide)) <| both (four 0 1 2 4 (by decide)) <| both (four 0 1 3 4 (by decide)) <|
    both (four 0 2 3 4 (by decide)) (four 1 2 3 4 (by decide))
  have := Point.before_add (h.ne 1 2); have := Point.before_add (h.ne 1 3); have := Point.before_add (h.ne 1 4)
  have := Point.before_add (h.ne 2 3); have := Point.before_add (h.ne 2 4); have := Point.before_add (h.ne 3 4)
  simp only [links_append, crossings_append_left, crossings_append_right] at all
  simp only [crossings_comm] at all
  omega

/-- Steps lead from `p` to `q` within the set `U`. -/
structure Grid.Joins (g : Grid) (U : Point → Prop) (p q : Point) : Prop where
  first : U p
  last : U q
  chain : ∃ A, g.Chain A p q ∧ ∀ s ∈ A, U s.src ∧ U s.dst

namespace Grid.Joins
variable {U V : Point → Prop} {p q r : Point}

theorem symm (h : g.Joins U p q) : g.Joins U q p := ⟨h.last, h.first, h.chain.imp fun _ h => ⟨h.1.symm, h.2⟩⟩

theorem mono (h : g.Joins U p q) (more : ∀ x, U x → V x) : g.Joins V p q :=
  ⟨more _ h.first, more _ h.last, h.chain.imp fun _ h => ⟨h.1, fun s mem => (h.2 s mem).imp (more _) (more _)⟩⟩

theorem trans (one : g.Joins U p q) (two : g.Joins U q r) : g.Joins U p r :=
  have ⟨_, hA, inA⟩ := one.chain
  have ⟨_, hB, inB⟩ := two.chain
  ⟨one.first, two.last, _, hA.append hB, List.forall_mem_append.2 ⟨inA, inB⟩⟩

end Grid.Joins

/-- If connected sets stand for the edges of K5 or K3,3, then two without a common end have a common point. -/
theorem exists_common {edges : List (Nat × Nat)} (shape : edges = k5 ∨ edges = k33) {v : Nat → Point} {U : Nat × Nat → Point → Prop}
    (joins : ∀ a ∈ edges, g.Joins (U a) (v a.1) (v a.2)) :
    ∃ a ∈ edges, ∃ b ∈ edges, a.1 < b.1 ∧ Independent a b ∧ ∃ x, U a x ∧ U b x := by
  refine Classical.byContradiction fun none => ?_
  have apart {a b x y} (ha : a ∈ edges) (hb : b ∈ edges) (h : Independent a b) (hx : U a x) (hy : U b y) : x ≠ y := by
    rintro rfl
    rcases Nat.lt_or_gt_of_ne h.1 with lt | lt
    · exact none ⟨a, ha, b, hb, lt, h, x, hx, hy⟩
    · exact none ⟨b, hb, a, ha, lt, by omega, x, hy, hx⟩
  have each a : ∃ A, a ∈ edges → _ := if h : a ∈ edges then (joins a h).chain.imp fun _ h _ => h else ⟨[], (absurd · h)⟩
  obtain ⟨P, hP⟩ := Classical.axiomOfChoice each
  have embedded : Embedded g edges v P := {
    chain := fun i j mem => (hP _ mem).1
    apart := fun i j k l ⟨ha, hb, h⟩ => meet_even fun s hs t ht =>
      have one := (hP _ ha).2 s hs; have two := (hP _ hb).2 t ht
      ((hP _ ha).1.allowed s hs).meet_even ((hP _ hb).1.allowed t ht)
        ⟨apart ha hb h one.1 two.1, apart ha hb h one.2 two.1, apart ha hb h one.1 two.2, apart ha hb h one.2 two.2⟩
    ne := fun i j ⟨a, ha, b, hb, h, hi, hj⟩ => apart ha hb h (hi.elim (· ▸ (joins a ha).first) (· ▸ (joins a ha).last))
      (hj.elim (· ▸ (joins b hb).first) (· ▸ (joins b hb).last)) }
  rcases shape with rfl | rfl
  · exact not_k5 embedded
  · exact not_k33 embedded

end Uncross.Orders
