import Uncross.Model
import Uncross.Redrawing.Law
import Uncross.Redrawing.Mend

/-! Each sketch gives a model that costs no more. So a bound on all models holds for drawings that are not good, too. -/

namespace Uncross.Redrawing.Sketch

variable {G : Graph} (S : Sketch G)

theorem even_of_even {A : Nat → Bool} (h : G.Even A) : S.Even A := by
  intro s
  by_cases used : ∃ a < 2 * G.m, S.home a = s
  · obtain ⟨a, ha, rfl⟩ := used
    exact Eq.trans (sum_mod_two fun d hd => by have := S.same_home d hd a ha; grind) (h (G.tail a))
  · exact sum_even (by grind)

/-- No edge of infinite weight crosses another. -/
def Allowed : Prop := ∀ e < G.m, ∀ f < G.m, e ≠ f → S.count e f ≠ 0 → (G.weight e).isSome

/-- The model of a good sketch in which no edge crosses itself. -/
def model (good : ∀ e < G.m, ∀ f < G.m, e ≠ f → S.GoodAt e f) (simple : ∀ e < G.m, S.count e e = 0) (allowed : S.Allowed) : Model G where
  cross e f := decide (e < G.m ∧ f < G.m ∧ e ≠ f ∧ S.count e f ≠ 0)
  pos := S.port
  cross_symm e f := by grind [count_comm]
  crossable e f h := by
    obtain ⟨he, hf, ne, h⟩ := of_decide_eq_true h
    refine ⟨he, hf, allowed e he f hf ne h, allowed f hf e he ne.symm (S.count_comm e f ▸ h), ?_⟩
    have := good e he f hf ne
    grind [GoodAt, Adjacent]
  pos_inj _ ha _ hb _ := S.port_inj ha hb
  law A B hA hB := by
    refine Eq.trans (congrArg (· % 2) ?_) (S.law (S.even_of_even hA) (S.even_of_even hB))
    rw [Graph.meetings, Nat.add_right_comm, ← sum_add]
    refine congrArg (· + _) (sum_congr fun e he => ?_)
    rw [← sum_ite_eq e he fun f => (A e && B f).toNat, ← sum_add]
    refine sum_congr fun f hf => ?_
    have := good e he f hf
    simp only [Bool.toNat, cond_eq_ite]
    grind [GoodAt]
  drawn := ⟨S, fun e he f hf => by have := good e he f hf; have := simple e he; simp only [Bool.toNat, cond_eq_ite]; grind [GoodAt]⟩

/-- An infinite weight acts as one that is above the whole cost. -/
theorem exists_model (positive : ∀ e < G.m, G.weight e ≠ some 0) (allowed : S.Allowed) :
    ∃ M : Model G, M.cost ≤ pairs G.m fun e f => G.price e f * S.count e f := by
  generalize cost : (pairs G.m fun e f => G.price e f * S.count e f) = k
  let w e := (G.weight e).getD (k + 1)
  have heavy e (he : e < G.m) : 0 < w e := by have := positive e he; cases h : G.weight e <;> grind
  have price {e f} (he : (G.weight e).isSome) (hf : (G.weight f).isSome) : G.price e f = w e * w f := by
    obtain ⟨_, he⟩ := Option.isSome_iff_exists.1 he
    obtain ⟨_, hf⟩ := Option.isSome_iff_exists.1 hf
    simp [Graph.price, w, he, hf]
  obtain ⟨R, good, cheap⟩ := S.mend w heavy
  obtain ⟨T, fewer⟩ := R.cut_loops
  have simple e he := (fewer e he).1
  replace good e he f hf ne : T.GoodAt e f := Nat.le_trans ((fewer e he).2 f hf) (good e he f hf ne)
  replace cheap : T.cost w ≤ S.cost w :=
    Nat.le_trans (pairs_le fun f hf e he => Nat.mul_le_mul_left _ ((fewer e (by omega)).2 f hf)) cheap
  replace cheap : T.cost w ≤ k := by
    refine Nat.le_trans cheap (cost ▸ pairs_le fun f hf e he => ?_)
    by_cases h : S.count e f = 0
    · simp [h]
    · rw [price (allowed e (by omega) f hf (by omega) h) (allowed f hf e (by omega) (by omega) (S.count_comm e f ▸ h))]
      exact Nat.le_refl _
  have allowed : T.Allowed := fun e he f hf ne h => by
    have term : w e * w f * T.count e f ≤ T.cost w := by
      rcases Nat.lt_or_gt_of_ne ne with less | less
      · exact le_pairs (fun e f => w e * w f * T.count e f) hf less
      · rw [Nat.mul_comm (w e), count_comm]; exact le_pairs (fun e f => w e * w f * T.count e f) he less
    have := Nat.le_mul_of_pos_right (w e) (heavy f hf)
    have := Nat.le_mul_of_pos_right (w e * w f) (Nat.pos_of_ne_zero h)
    have : w e ≤ k := by omega
    cases h : G.weight e <;> simp [w, h] at this ⊢
    omega
  refine ⟨T.model good simple allowed, Nat.le_trans (pairs_le fun f _ e _ => ?_) cheap⟩
  split
  next h =>
    have crossable := (T.model good simple allowed).crossable e f h
    rw [price crossable.2.2.1 crossable.2.2.2.1]
    exact Nat.le_mul_of_pos_right _ (Nat.pos_of_ne_zero (of_decide_eq_true h).2.2.2)
  next => omega

end Uncross.Redrawing.Sketch
