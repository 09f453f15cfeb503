import Uncross.Topology.Counting

/-! Spanning forests of a graph whose edge `e < m` joins the nodes `p e` and `q e`. Sets of edges and nodes are vectors modulo 2. -/

namespace Uncross.Topology

/-- A spanning forest of the edges in `S`, on the nodes in `X` below `n`. -/
structure Forest (n m : Nat) (X S : Nat → Prop) (p q : Nat → Nat) where
  tree : Nat → Prop
  root : Nat → Nat
  tree_sub : ∀ e, tree e → e < m ∧ S e
  root_root : ∀ v, root (root v) = root v
  root_mem : ∀ v < n, X v → root v < n ∧ X (root v)
  spans : ∀ e < m, S e → root (p e) = root (q e)
  size : count m tree + count n (fun v => X v ∧ root v = v) = count n X
  /-- A path in the forest leads from each node to its root. -/
  path : ∀ v, ∃ A : Nat → Nat, (∀ e, ¬tree e → A e = 0) ∧
    ∀ h : Nat → Nat, (sum m (fun e => A e * (h (p e) + h (q e))) + h v + h (root v)) % 2 = 0
  /-- The nodes can be coloured so that the colour changes along any chosen edges of the forest, and no others. -/
  free : ∀ g : Nat → Nat, ∃ h : Nat → Nat, ∀ e, tree e → (h (p e) + h (q e) + g e) % 2 = 0

variable {n m : Nat} {X S : Nat → Prop} {p q : Nat → Nat}

/-- An edge within one tree is left out. -/
private def Forest.skip (F : Forest n m X S p q) (h : S m → F.root (p m) = F.root (q m)) : Forest n (m + 1) X S p q :=
  have new : ¬F.tree m := fun t => Nat.lt_irrefl m (F.tree_sub m t).1
  { F with
    tree_sub := by have := F.tree_sub; grind
    spans := by have := F.spans; grind
    size := by classical rw [count_succ, if_neg new]; exact F.size
    path v := by
      obtain ⟨A, sub, ends⟩ := F.path v
      exact ⟨A, sub, fun h => by simpa [sum_succ, sub m new] using ends h⟩ }

/-- An edge between two trees joins them. -/
private def Forest.join (F : Forest n m X S p q) (s : S m) (hp : p m < n ∧ X (p m)) (hq : q m < n ∧ X (q m))
    (apart : F.root (p m) ≠ F.root (q m)) : Forest n (m + 1) X S p q where
  tree e := F.tree e ∨ e = m
  root v := if F.root v = F.root (q m) then F.root (p m) else F.root v
  tree_sub := by have := F.tree_sub; grind
  root_root := by have := F.root_root; grind
  root_mem v lt x := by have := F.root_mem v lt x; have := F.root_mem _ hp.1 hp.2; grind
  spans e lt s := by have := F.spans e; grind
  size := by
    classical
    have lost := F.root_mem _ hq.1 hq.2
    rw [← F.size, count_succ, if_pos (.inr rfl), count_congr (Q := F.tree) (by grind),
      count_remove (P := fun v => X v ∧ F.root v = v) _ lost.1 ⟨lost.2, F.root_root _⟩, Nat.add_assoc, Nat.add_comm 1]
    congr 2
    exact count_congr (by have := F.root_root; grind)
  path v := by
    have new : ¬F.tree m := fun t => Nat.lt_irrefl m (F.tree_sub m t).1
    obtain ⟨A, a, endsA⟩ := F.path v
    obtain ⟨B, b, endsB⟩ := F.path (p m)
    obtain ⟨C, c, endsC⟩ := F.path (q m)
    split
    next same =>
      refine ⟨fun e => if e = m then 1 else A e + B e + C e, by grind, fun h => ?_⟩
      rw [sum_succ, sum_congr (g := fun e => A e * (h (p e) + h (q e)) + B e * (h (p e) + h (q e)) + C e * (h (p e) + h (q e)))
        (by grind), sum_add, sum_add]
      have := same ▸ endsA h; have := endsB h; have := endsC h
      simp only [if_true]; omega
    next => exact ⟨A, by grind, fun h => by simpa [sum_succ, a m new] using endsA h⟩
  free g := by
    obtain ⟨h, changes⟩ := F.free g
    refine ⟨fun v => h v + if F.root v = F.root (q m) then h (p m) + h (q m) + g m else 0, ?_⟩
    rintro e (t | rfl)
    · have := changes e t
      simp only [F.spans e (F.tree_sub e t).1 (F.tree_sub e t).2]; omega
    · simp only [if_neg apart, if_true]; omega

theorem Forest.exists (ends : ∀ e < m, S e → (p e < n ∧ X (p e)) ∧ q e < n ∧ X (q e)) : Nonempty (Forest n m X S p q) := by
  induction m with
  | zero =>
    exact ⟨fun _ => False, id, by simp, by simp, by grind, by simp,
      by rw [count_none (by omega), Nat.zero_add]; exact count_congr (by simp),
      fun v => ⟨fun _ => 0, by simp, by simp; omega⟩, by simp⟩
  | succ m ih =>
    obtain ⟨F⟩ := ih fun e _ => ends e (by omega)
    by_cases h : S m → F.root (p m) = F.root (q m)
    · exact ⟨F.skip h⟩
    · have ⟨s, apart⟩ := Classical.not_imp.1 h
      exact ⟨F.join s (ends m (by omega) s).1 (ends m (by omega) s).2 apart⟩

/-- Each node has an even number of the ends of the edges in `A`. -/
def Closed (m : Nat) (p q A : Nat → Nat) : Prop := ∀ h : Nat → Nat, sum m (fun e => A e * (h (p e) + h (q e))) % 2 = 0

namespace Forest
variable (F : Forest n m X S p q)

theorem connected (h : Nat → Nat) (along : ∀ e, F.tree e → (h (p e) + h (q e)) % 2 = 0) (v : Nat) : (h v + h (F.root v)) % 2 = 0 := by
  obtain ⟨A, sub, ends⟩ := F.path v
  have := ends h
  have : sum m (fun e => A e * (h (p e) + h (q e))) % 2 = 0 := sum_even fun e _ => by
    by_cases t : F.tree e <;> simp [Nat.mul_mod, along e, sub e, t]
  omega

theorem acyclic {A : Nat → Nat} (closed : Closed m p q A) (sub : ∀ e < m, ¬F.tree e → A e % 2 = 0) (e : Nat) (lt : e < m) :
    A e % 2 = 0 := by
  obtain ⟨h, changes⟩ := F.free fun f => if f = e then 1 else 0
  rw [← sum_ite_eq e lt A]
  refine Eq.trans (sum_mod_two fun f hf => ?_) (closed h)
  rw [Nat.mul_mod]
  rcases Nat.mod_two_eq_zero_or_one (A f) with a | a <;> rw [a]
  · split <;> omega
  · have := changes f (by have := sub f hf; grind)
    split at this <;> split <;> omega

/-- Each further edge closes a cycle. -/
theorem cycle {e : Nat} (lt : e < m) (s : S e) (out : ¬F.tree e) :
    ∃ A, Closed m p q A ∧ A e = 1 ∧ ∀ f, f ≠ e → ¬F.tree f → A f = 0 := by
  obtain ⟨A, a, endsA⟩ := F.path (p e)
  obtain ⟨B, b, endsB⟩ := F.path (q e)
  refine ⟨fun f => A f + B f + if f = e then 1 else 0, fun h => ?_, by grind, by grind⟩
  simp only [Nat.add_mul, sum_add]
  rw [sum_single (f := fun f => (if f = e then 1 else 0) * (h (p f) + h (q f))) e lt (by grind)]
  have := F.spans e lt s ▸ endsA h; have := endsB h
  simp only [if_true]; omega

end Forest

end Uncross.Topology
