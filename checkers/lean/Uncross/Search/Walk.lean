import Uncross.Model
import Uncross.Search.ListSum

/-! Walks, and the law of a model for two closed walks. -/

namespace Uncross
variable {G : Graph}

/-- The darts lead from `u` to `v`, each starting where the last one ended. -/
def Graph.isWalk (G : Graph) (u : Nat) (darts : List Nat) (v : Nat) : Bool :=
  match darts with
  | [] => u == v
  | d :: rest => d < 2 * G.m && G.tail d == u && G.isWalk (G.head d) rest v

namespace Graph
variable {u v : Nat} {W : List Nat}

theorem isWalk_lt (h : G.isWalk u W v) : ∀ d ∈ W, d < 2 * G.m := by
  induction W generalizing u <;> grind [isWalk]

theorem isWalk_heads (h : G.isWalk u W v) : u :: W.map G.head = W.map G.tail ++ [v] := by
  induction W generalizing u <;> grind [isWalk]

/-- Modulo 2, the values at the inner vertices of a walk cancel. -/
theorem isWalk_telescope (h : G.isWalk u W v) (f : Nat → Nat) :
    sumOver W (fun d => f (G.tail d) + f (G.head d)) % 2 = (f u + f v) % 2 := by
  induction W generalizing u <;> grind [isWalk]

/-- Each vertex is an end of an even number of the darts. -/
def Closed (G : Graph) (W : List Nat) : Prop :=
  (∀ d ∈ W, d < 2 * G.m) ∧ ∀ f : Nat → Nat, sumOver W (fun d => f (G.tail d) + f (G.head d)) % 2 = 0

theorem closed_of_isWalk (h : G.isWalk u W u) : G.Closed W :=
  ⟨isWalk_lt h, fun f => by have := isWalk_telescope h f; omega⟩

end Graph

/-- The edges that a list of darts uses an odd number of times. -/
private def oddEdges (W : List Nat) (e : Nat) : Bool := sumOver W (fun d => (d / 2 == e).toNat) % 2 == 1

private theorem sum_oddEdges {m : Nat} {W : List Nat} (lt : ∀ d ∈ W, d < 2 * m) {F : Nat → Nat} (f : Nat → Nat)
    (h : ∀ e < m, F e % 2 = (if oddEdges W e then f e else 0) % 2) : sum m F % 2 = sumOver W (fun d => f (d / 2)) % 2 := by
  rw [sum_mod_two h]; clear h
  induction W with
  | nil => simp [oddEdges]
  | cons d W ih =>
    rw [sum_mod_two (g := fun e => (if e = d / 2 then f e else 0) + if oddEdges W e then f e else 0) (by grind [oddEdges]),
      sum_add, sum_ite_eq _ (by have := lt d (by simp); omega)]
    have := ih (by grind)
    rw [sumOver_cons]; omega

private theorem sum_oddDarts {m : Nat} {W : List Nat} (lt : ∀ d ∈ W, d < 2 * m) {F : Nat → Nat} (f : Nat → Nat)
    (h : ∀ d < 2 * m, F d % 2 = (if oddEdges W (d / 2) then f d else 0) % 2) :
    sum (2 * m) F % 2 = sumOver W (fun d => f d + f (twin d)) % 2 := by
  rw [sum_mod_two h, sum_darts, sum_oddEdges lt fun e => f (2 * e) + f (2 * e + 1)]
  · refine sumOver_mod_two fun d _ => ?_
    rcases (by unfold twin; omega : 2 * (d / 2) = d ∧ twin d = d + 1 ∨ 2 * (d / 2) + 1 = d ∧ twin d = 2 * (d / 2)) with h | h <;> grind
  · intro e _
    rw [show 2 * e / 2 = e by omega, show (2 * e + 1) / 2 = e by omega]; split <;> rfl

private theorem even_oddEdges {W : List Nat} (h : G.Closed W) : G.Even (oddEdges W) := fun v => by
  rw [sum_oddDarts h.1 (fun d => (G.tail d == v).toNat) (by grind)]
  exact h.2 fun u => (u == v).toNat

/-- How often the edges of `A` cross those of `B`. -/
def Model.crossings (M : Model G) (A B : List Nat) : Nat := sumOver A fun a => sumOver B fun b => (M.cross (a / 2) (b / 2)).toNat

/-- Whether `a` comes before `b` at a common tail. -/
def Model.before (M : Model G) (a b : Nat) : Nat := (G.tail a == G.tail b && decide (M.pos a < M.pos b)).toNat

/-- How many darts of the edges of `W` come after `a` at its tail. -/
def Model.side (M : Model G) (W : List Nat) (a : Nat) : Nat := sumOver W fun b => M.before a b + M.before a (twin b)

/-- The law of a model, for lists of darts. -/
theorem Model.law_closed (M : Model G) {A B : List Nat} (hA : G.Closed A) (hB : G.Closed B) :
    (M.crossings A B + sumOver A (fun a => M.side B a + M.side B (twin a)) +
      sumOver A fun a => sumOver B fun b => (b / 2 == a / 2).toNat) % 2 = 0 := by
  have law := M.law _ _ (even_oddEdges hA) (even_oddEdges hB)
  have add {a b c x y z : Nat} (h : (a + b + c) % 2 = 0) (_ : a % 2 = x % 2) (_ : b % 2 = y % 2) (_ : c % 2 = z % 2) :
    (x + y + z) % 2 = 0 := by omega
  refine add law ?_ ?_ ?_
  · refine sum_oddEdges hA.1 (fun e => sumOver B fun b => (M.cross e (b / 2)).toNat) fun e _ => ?_
    cases oddEdges A e
    · simp
    · exact sum_oddEdges hB.1 (fun f => (M.cross e f).toNat) (by grind)
  · refine sum_oddDarts hA.1 (M.side B) fun a _ => ?_
    cases oddEdges A (a / 2)
    · simp
    · exact sum_oddDarts hB.1 (M.before a) fun b _ => by cases oddEdges B (b / 2) <;> simp [before]
  · exact sum_oddEdges hA.1 (fun e => sumOver B fun b => (b / 2 == e).toNat) fun e _ => by
      cases oddEdges A e <;> grind [oddEdges]

theorem Model.crossings_self (M : Model G) (A : List Nat) : M.crossings A A % 2 = 0 := by
  induction A with
  | nil => rfl
  | cons a A ih =>
    have : M.cross (a / 2) (a / 2) = false := by have := M.crossable (a / 2) (a / 2); grind [Graph.Crossable]
    simp only [crossings, sumOver_cons, sumOver_add, M.cross_symm _ (a / 2), this, Bool.toNat_false] at *
    omega

end Uncross
