import Uncross.Algebra.Subdivision
import Uncross.Search.Equation
import Uncross.Search.Keeping

/-! The steps that replace a case by two: `split`, `odd`, `orbit` and `cap`. -/

namespace Uncross
variable {G : Graph}

/-- Reads the numbers of two cases that together stand for `c`. -/
private def readChildren (c zero one : Case G)
    (covers : ∀ M : Model G, c.Has M → zero.Has M ∨ ∃ N : Model G, N.cost ≤ M.cost ∧ one.Has N) :
    Reader (Outcome c) := do
  let i ← readNumber
  let j ← readNumber
  return ⟨c.limit, [(i, zero), (j, one)], fun M h _ => (covers M h).elim (fun h => ⟨M, Nat.le_refl _, (i, zero), by simp, h⟩)
    fun ⟨N, le, h⟩ => ⟨N, le, (j, one), by simp, h⟩⟩

private def readFreeVariable (version : Nat) (c : Case G) : Reader Nat := do
  let l ← readVariable G version
  require (c.fixed.isFree l) "a case is split on a fixed variable"
  return l

def readSplit (version : Nat) (c : Case G) : Reader (Outcome c) := do
  let l ← readFreeVariable version c
  readChildren c (c.narrow [negate l] []) (c.narrow [l] []) fun M h => by
    cases value : M.holds l
    · exact .inl (c.has_narrow h (by simp [value]) (by simp))
    · exact .inr ⟨M, Nat.le_refl _, c.has_narrow h (by simp [value]) (by simp)⟩

/-- The row that at most `cap` of the literals `S` are true. -/
private def atMostRow (S : List Nat) (cap : Nat) : Row := ⟨(S.map negate).toArray, S.length - cap⟩

private theorem obeys_atMostRow (M : Model G) {S : List Nat} {cap : Nat} : M.Obeys (atMostRow S cap) ↔ M.count S ≤ cap := by
  have := M.count_negate S
  simp only [Model.Obeys, atMostRow]; omega

def readOdd (c : Case G) : Reader (Outcome c) := do
  let ⟨S, odd⟩ ← readOddSum G
  readChildren c (c.narrow [] [atMostRow S 1]) (c.narrow [] [⟨S.toArray, 3⟩]) fun M h => by
    by_cases once : M.count S ≤ 1
    · exact .inl (c.has_narrow h (by simp) (by simpa [obeys_atMostRow] using once))
    · exact .inr ⟨M, Nat.le_refl _, c.has_narrow h (by simp) (by have := odd M; simp [Model.Obeys]; omega)⟩

private def readKeeping (c : Case G) (fewest : Nat) : Reader (List (Keeping c)) := do
  (← readSymmetries G fewest).mapM c.keptBy

/-- For each model of the case with the property `P` there is one with `Q` that costs no more. -/
private def Leads (c : Case G) (P Q : Model G → Prop) : Prop :=
  ∀ M : Model G, c.Has M → P M → ∃ N : Model G, N.cost ≤ M.cost ∧ c.Has N ∧ Q N

private theorem Leads.refl (c : Case G) (P : Model G → Prop) : Leads c P P := fun M h p => ⟨M, Nat.le_refl _, h, p⟩

private theorem Leads.image {c : Case G} {P Q R : Model G → Prop} (leads : Leads c Q R) (σ : Keeping c)
    (pulled : ∀ M, P M → Q (M.pull σ.val.val)) : Leads c P R := fun M h p =>
  have ⟨N, le, rest⟩ := leads _ (σ.property M h) (pulled M p)
  ⟨N, Nat.le_trans le (σ.val.cost_le M), rest⟩

def readOrbit (version : Nat) (c : Case G) : Reader (Outcome c) := do
  let l ← readFreeVariable version c
  require (l < 2 * (G.m * G.m)) "an orbit must be one of crossings"
  require (3 ≤ version || c.assumed.isEmpty) "a case with assumed rows is split on an orbit"
  let generators ← readKeeping c 1
  let ⟨members, _⟩ ← passed <| orbit (P := fun k => Leads c (·.holds k) (·.holds l)) generators
    (fun σ k => do
      let ⟨image, h⟩ ← σ.val.image k.val
      return ⟨image, k.property.image σ fun M p => h M ▸ p⟩)
    ⟨l, .refl c _⟩ largestOrbit
  require (members.all (!c.fixed.has ·.val)) "an orbit has a member that is fixed to 1"
  readChildren c (c.narrow (members.toList.map (negate ·.val)) []) (c.narrow [l] []) fun M h => by
    by_cases any : ∃ k ∈ members.toList, M.holds k.val
    · obtain ⟨k, -, holds⟩ := any
      obtain ⟨N, le, inside, holds⟩ := k.property M h holds
      exact .inr ⟨N, le, c.has_narrow inside (by simpa using holds) (by simp)⟩
    · exact .inl (c.has_narrow h (List.forall_mem_map.2 fun k mem => by rw [M.holds_negate]; grind) (by simp))

/-- Reads two lists of edges, and returns the crossings between them in increasing order. -/
private def readCrossingsBetween (G : Graph) : Reader (List Nat) := do
  let A ← readIndices (← readNumber 0 G.m) G.m
  let B ← readIndices (← readNumber 0 G.m) G.m
  return (A.flatMap fun e => (B.filter (G.Crossable e ·)).map (crossing G.m e)).mergeSort.eraseReps

/-- The case that also assumes that at most `cap` of the literals `S` are true. -/
private def capped (c : Case G) (S : List Nat) (cap : Nat) : Case G :=
  let narrow := c.narrow [] [atMostRow S cap]
  { narrow with
    fixed := c.fixed.insertAll (if cap = 0 then (S.filter c.fixed.isFree).map negate else [])
    sound := fun M h => by
      refine ⟨(narrow.sound M h).1.insertAll fun l mem => ?_, (narrow.sound M h).2⟩
      have few := (obeys_atMostRow M).1 (h.obeys (atMostRow S cap) (by simp [narrow, Case.narrow]))
      split at mem
      · obtain ⟨k, hk, rfl⟩ := List.mem_map.1 mem
        have none : M.count S = 0 := by omega
        simpa using List.countP_eq_zero.1 none k (List.mem_filter.1 hk).1
      · cases mem }

def readCap (c : Case G) : Reader (Outcome c) := do
  let S ← readCrossingsBetween G
  let cap := (← readIndex S.length).val
  let generators ← readKeeping c 0
  let ⟨sums, _⟩ ← passed <| orbit (P := fun T => Leads c (·.count T ≤ cap) (·.count S ≤ cap)) generators
    (fun σ T => do
      let ⟨image, h⟩ ← σ.val.imageOfSum T.val
      return ⟨image, T.property.image σ fun M p => h M ▸ p⟩)
    ⟨S, .refl c _⟩ (largestOrbit / S.length)
  readChildren c (c.narrow [] (sums.toList.map (⟨·.val.toArray, cap + 1⟩))) (capped c S cap) fun M h => by
    by_cases any : ∃ T ∈ sums.toList, M.count T.val ≤ cap
    · obtain ⟨T, -, few⟩ := any
      obtain ⟨N, le, inside, few⟩ := T.property M h few
      exact .inr ⟨N, le, c.has_narrow inside (by simp) (by simpa [obeys_atMostRow] using few)⟩
    · exact .inl (c.has_narrow h (by simp) (List.forall_mem_map.2 fun T mem => Nat.lt_of_not_le fun few => any ⟨T, mem, few⟩))

end Uncross
