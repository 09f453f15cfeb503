import Uncross.Model
import Uncross.Topology.Forest

/-! The faces of a model. If nothing crosses, each even set of edges bounds some of them. -/

namespace Uncross.Topology

variable {G : Graph} (M : Model G)

/-- `b` is the next dart clockwise after `a`. -/
def Follows (a b : Nat) : Prop :=
  b < 2 * G.m ∧ G.tail b = G.tail a ∧
    (M.pos a < M.pos b ∧ (∀ c < 2 * G.m, G.tail c = G.tail a → M.pos a < M.pos c → M.pos b ≤ M.pos c) ∨
      ∀ c < 2 * G.m, G.tail c = G.tail a → M.pos b ≤ M.pos c ∧ M.pos c ≤ M.pos a)

private theorem exists_follower (a : Nat) : ∃ b, a < 2 * G.m → Follows M a b := by
  have first (P : Nat → Prop) c (h : P c) : ∃ b, P b ∧ ∀ c, P c → M.pos b ≤ M.pos c := by
    obtain ⟨_, ⟨b, hb, rfl⟩, le⟩ := exists_least (P := fun k => ∃ b, P b ∧ M.pos b = k) ⟨c, h, rfl⟩
    exact ⟨b, hb, fun c h => le _ ⟨c, h, rfl⟩⟩
  by_cases later : ∃ c, c < 2 * G.m ∧ G.tail c = G.tail a ∧ M.pos a < M.pos c
  · obtain ⟨b, h, le⟩ := first (fun c => c < 2 * G.m ∧ G.tail c = G.tail a ∧ M.pos a < M.pos c) _ later.choose_spec
    exact ⟨b, fun _ => ⟨h.1, h.2.1, .inl (by grind)⟩⟩
  by_cases lt : a < 2 * G.m
  · obtain ⟨b, h, le⟩ := first (fun c => c < 2 * G.m ∧ G.tail c = G.tail a) a ⟨lt, rfl⟩
    exact ⟨b, fun _ => ⟨h.1, h.2, .inr (by grind)⟩⟩
  · exact ⟨0, by omega⟩

/-- The next dart on a face. -/
noncomputable def onFace (d : Nat) : Nat := (exists_follower M (twin d)).choose

noncomputable def faceOf : Nat → Nat := least (2 * G.m) [onFace M]

theorem onFace_follows {d : Nat} (lt : d < 2 * G.m) : Follows M (twin d) (onFace M d) :=
  (exists_follower M (twin d)).choose_spec (by unfold twin; omega)

theorem onFace_inj {a b : Nat} (ha : a < 2 * G.m) (hb : b < 2 * G.m) (same : onFace M a = onFace M b) : a = b := by
  obtain ⟨_, ta, fa⟩ := onFace_follows M ha
  obtain ⟨_, tb, fb⟩ := same ▸ onFace_follows M hb
  have la : twin a < 2 * G.m := by unfold twin; omega
  have lb : twin b < 2 * G.m := by unfold twin; omega
  have := M.pos_inj _ la _ lb (ta.symm.trans tb) (by grind)
  unfold twin at this; omega

/-- The darts of `A` that come before `b` at its tail. -/
private def before (A : Nat → Bool) (b : Nat) : Nat :=
  sum (2 * G.m) fun a => (A (a / 2) && G.tail a == G.tail b && decide (M.pos a < M.pos b)).toNat

private theorem before_follows {A : Nat → Bool} (even : G.Even A) {a b : Nat} (lt : a < 2 * G.m) (h : Follows M a b) :
    before M A b % 2 = (before M A a + (A (a / 2)).toNat) % 2 := by
  obtain ⟨_, tail, h⟩ := h
  have inj c hc := M.pos_inj c hc a lt
  rw [before, before, ← sum_ite_eq a lt fun a => (A (a / 2)).toNat, ← sum_add, tail]
  rcases h with ⟨less, gap⟩ | wrap
  · exact sum_mod_two fun c hc => by have := gap c hc; have := inj c hc; grind [Bool.toNat]
  · rw [sum_eq_zero fun c hc => by have := wrap c hc; grind]
    exact (even (G.tail a)).symm.trans (sum_mod_two fun c hc => by have := wrap c hc; have := inj c hc; grind [Bool.toNat])

/-- A set of edges whose ends cancel. -/
abbrev Cycle (G : Graph) := Closed G.m (fun e => G.tail (2 * e)) fun e => G.tail (2 * e + 1)

private theorem even_of_cycle {A : Nat → Nat} (closed : Cycle G A) : G.Even fun e => A e % 2 == 1 := by
  intro v
  rw [sum_darts]
  refine Eq.trans (sum_mod_two fun e _ => ?_) (closed fun u => (u == v).toNat)
  rw [show 2 * e / 2 = e by omega, show (2 * e + 1) / 2 = e by omega, Nat.mul_mod]
  rcases Nat.mod_two_eq_zero_or_one (A e) with a | a <;> simp [a]

/-- A set of edges that meets each cycle evenly is a cut. -/
private theorem exists_cut (g : Nat → Nat) (even : ∀ B, Cycle G B → sum G.m (fun e => B e * g e) % 2 = 0) :
    ∃ k : Nat → Nat, ∀ e < G.m, (k (G.tail (2 * e)) + k (G.tail (2 * e + 1)) + g e) % 2 = 0 := by
  have bound d (lt : d < 2 * G.m) := Nat.lt_succ_of_le (le_sum G.tail lt)
  obtain ⟨T⟩ := Forest.exists (m := G.m) (X := fun _ => True) (S := fun _ => True) fun e lt _ =>
    ⟨⟨bound (2 * e) (by omega), trivial⟩, bound (2 * e + 1) (by omega), trivial⟩
  obtain ⟨k, changes⟩ := T.free g
  refine ⟨k, fun e lt => Classical.byCases (changes e) fun out => ?_⟩
  obtain ⟨B, closed, one, rest⟩ := T.cycle lt trivial out
  let total f := k (G.tail (2 * f)) + k (G.tail (2 * f + 1)) + g f
  have : sum G.m (fun f => B f * total f) % 2 = 0 := by
    have := closed k; have := even B closed
    simp only [total, Nat.mul_add _ _ (g _), sum_add] at *; omega
  show total e % 2 = 0
  rw [← sum_ite_eq e lt total]
  refine Eq.trans (sum_mod_two fun f _ => ?_) this
  split
  next h => simp [h, one]
  next h =>
    by_cases t : T.tree f
    · simp [Nat.mul_mod, show total f % 2 = 0 from changes f t]
    · simp [rest f h t]

/-- Without crossings, the faces have two colours that change exactly across a given cycle. -/
theorem cycle_bounds (plane : ∀ e f, M.cross e f = false) {A : Nat → Nat} (closed : Cycle G A) :
    ∃ h : Nat → Nat, ∀ e < G.m, (h (faceOf M (2 * e)) + h (faceOf M (2 * e + 1)) + A e) % 2 = 0 := by
  have even := even_of_cycle closed
  have value e : (A e % 2 == 1).toNat = A e % 2 := by rcases Nat.mod_two_eq_zero_or_one (A e) with a | a <;> simp [a]
  obtain ⟨k, cut⟩ := exists_cut (G := G)
    (fun e => before M (A · % 2 == 1) (2 * e) + before M (A · % 2 == 1) (2 * e + 1) + A e % 2) fun B closedB => by
    have law := M.law _ _ even (even_of_cycle closedB)
    simp only [Graph.meetings, plane, Bool.and_false, Bool.toNat_false, sum_const_zero, Nat.zero_add] at law
    rw [sum_swap, sum_darts, ← sum_add] at law
    refine Eq.trans (sum_mod_two fun e _ => ?_) law
    rw [show 2 * e / 2 = e by omega, show (2 * e + 1) / 2 = e by omega, Nat.mul_mod]
    rcases Nat.mod_two_eq_zero_or_one (B e) with b | b <;> simp [b, before, value]
  let h d := (before M (A · % 2 == 1) d + k (G.tail d)) % 2
  have across e (lt : e < G.m) : (h (2 * e) + h (2 * e + 1) + A e) % 2 = 0 := by have := cut e lt; simp only [h]; omega
  have constant d : h d = h (faceOf M d) := (linked_least ..).invariant h <| List.forall_mem_singleton.2 fun d lt => by
    have follows := onFace_follows M lt
    have turn := before_follows M even (by unfold twin; omega) follows
    have := across (d / 2) (by omega)
    rw [value, show twin d / 2 = d / 2 by unfold twin; omega] at turn
    rcases (by unfold twin; omega : 2 * (d / 2) + 1 = twin d ∧ 2 * (d / 2) = d ∨ 2 * (d / 2) + 1 = d ∧ 2 * (d / 2) = twin d)
      with ⟨x, y⟩ | ⟨x, y⟩ <;> rw [x, y] at this <;> simp only [h, follows.2.1] at this ⊢ <;> omega
  exact ⟨h, fun e lt => by rw [← constant, ← constant, across e lt]⟩

end Uncross.Topology
