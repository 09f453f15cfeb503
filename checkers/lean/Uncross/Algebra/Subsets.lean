import Std.Data.HashMap

/-!
Shows that no cheap choice of bit vectors has a given sum modulo 2.

A choice is a bit vector with its cost. Some member of a set has the highest bit of the set's sum, so the search branches over those
with that bit alone. The last member is looked up.
-/

namespace Uncross.Subsets

/-- The sum of the vectors, modulo 2. -/
def total (set : List (Nat × Nat)) : Nat := set.foldr (·.1 ^^^ ·) 0

def cost (set : List (Nat × Nat)) : Nat := (set.map (·.2)).sum

theorem testBit_total (set : List (Nat × Nat)) (k : Nat) :
    ((total set).testBit k).toNat = (set.map fun p => (p.1.testBit k).toNat).sum % 2 := by
  induction set with
  | nil => simp [total]
  | cons p set ih =>
    simp only [total, List.foldr_cons, Nat.testBit_xor, List.map_cons, List.sum_cons] at ih ⊢
    revert ih
    cases p.1.testBit k <;> cases Nat.testBit _ k <;> simp <;> omega

theorem exists_with_bit {set : List (Nat × Nat)} {k : Nat} (h : (total set).testBit k) :
    ∃ p ∈ set, p.1.testBit k ∧ ∃ rest ⊆ set, total rest = total set ^^^ p.1 ∧ cost set = p.2 + cost rest := by
  induction set with
  | nil => simp [total] at h
  | cons q set ih =>
    have hq : total (q :: set) = q.1 ^^^ total set := rfl
    by_cases hk : q.1.testBit k
    · refine ⟨q, by simp, hk, set, by simp, ?_, by simp [cost]⟩
      rw [hq, Nat.xor_comm q.1, Nat.xor_assoc, Nat.xor_self, Nat.xor_zero]
    · obtain ⟨p, hp, hb, rest, hr, ht, hc⟩ := ih (by simpa [hq, hk] using h)
      refine ⟨p, by simp [hp], hb, q :: rest, List.cons_subset_cons _ hr, ?_, ?_⟩
      · rw [hq, Nat.xor_assoc, ← ht]; rfl
      · simp only [cost, List.map_cons, List.sum_cons] at hc ⊢; omega

/-- The least cost of each vector. -/
def cheapest (choices : List (Nat × Nat)) : Std.HashMap Nat Nat :=
  choices.foldr (fun p map => map.insert p.1 (min p.2 (map[p.1]?.getD p.2))) (Std.HashMap.emptyWithCapacity 1024)

theorem cheapest_le {choices : List (Nat × Nat)} {p : Nat × Nat} (h : p ∈ choices) :
    ∃ c, (cheapest choices)[p.1]? = some c ∧ c ≤ p.2 := by
  induction choices with
  | nil => simp at h
  | cons q choices ih =>
    rw [cheapest, List.foldr_cons, ← cheapest, Std.HashMap.getElem?_insert]
    split
    · exact ⟨_, rfl, by grind⟩
    · grind

/-- Whether every set that costs at most `most` misses `sum`. It has at most `fuel + 1` members. -/
def misses (costs : Std.HashMap Nat Nat) (withBit : Array (List (Nat × Nat))) (fuel sum most : Nat) : Bool :=
  sum != 0 && costs[sum]?.all (most < ·) &&
    (most < 2 ||
      match fuel with
      | 0 => false
      | fuel + 1 =>
        if h : sum.log2 < withBit.size then
          withBit[sum.log2].all fun p => most ≤ p.2 || misses costs withBit fuel (sum ^^^ p.1) (most - p.2)
        else false)

theorem misses_sound {costs : Std.HashMap Nat Nat} {withBit : Array (List (Nat × Nat))}
    (listed : ∀ k (h : k < withBit.size) s c, costs[s]? = some c → s.testBit k → (s, c) ∈ withBit[k])
    {fuel most : Nat} {set : List (Nat × Nat)} (known : ∀ p ∈ set, 0 < p.2 ∧ ∃ c, costs[p.1]? = some c ∧ c ≤ p.2)
    (h : misses costs withBit fuel (total set) most) : most < cost set := by
  induction fuel using Nat.strongRecOn generalizing most set with | _ fuel ih
  unfold misses at h
  simp only [Bool.and_eq_true, bne_iff_ne, Bool.or_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨nonzero, single⟩, several⟩ := h
  obtain ⟨p, hp, hb, rest, hr, ht, hc⟩ := exists_with_bit (Nat.testBit_log2 nonzero)
  obtain ⟨positive, c, hcost, hle⟩ := known p hp
  cases rest with
  | nil =>
    have : total set = p.1 := Nat.eq_of_testBit_eq fun k => by simpa [show total [] = 0 from rfl] using congrArg (·.testBit k) ht.symm
    simp [this, hcost] at single
    omega
  | cons q rest =>
    have : 0 < cost (q :: rest) := by have := (known q (hr (by simp))).1; simp [cost]; omega
    rcases several with _ | several
    · omega
    split at several
    · simp at several
    split at several
    · rename_i hk
      have := List.all_eq_true.1 several _ (listed _ hk _ _ hcost hb)
      simp only [Bool.or_eq_true, decide_eq_true_eq, ← ht] at this
      rcases this with _ | deeper
      · omega
      · have := ih _ (Nat.lt_succ_self _) (fun p hp => known p (hr hp)) deeper
        omega
    · simp at several

/-- Whether all sets of `choices` with the sum `sum` cost more than `most`. The vectors have `bits` bits. -/
def allCostMore (choices : List (Nat × Nat)) (bits sum most : Nat) : Bool :=
  let costs := cheapest choices
  let entries := costs.toList
  choices.all (0 < ·.2) && misses costs (Array.ofFn fun k : Fin bits => entries.filter (·.1.testBit k)) most sum most

theorem allCostMore_sound {choices set : List (Nat × Nat)} {bits most : Nat} (h : allCostMore choices bits (total set) most)
    (chosen : set ⊆ choices) : most < cost set := by
  simp only [allCostMore, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq] at h
  exact misses_sound (by simp +contextual) (fun p hp => ⟨h.1 p (chosen hp), cheapest_le (chosen hp)⟩) h.2

end Uncross.Subsets
