import Uncross.Topology.Forest

/-! The Jordan curve theorem for plane maps, from Euler's formula by a tree and a cotree. -/

namespace Uncross.Map
open Topology

variable {n : Nat} (P : Map n)

noncomputable def node : Nat → Nat := least n [P.clockwise]

/-- The face at the corner before a dart. -/
noncomputable def face : Nat → Nat := least n [P.clockwise ∘ P.opposite]

theorem node_clockwise {d : Nat} (h : d < n) : P.node (P.clockwise d) = P.node d := least_step h

theorem face_clockwise {d : Nat} (h : d < n) : P.face (P.clockwise d) = P.face (P.opposite d) := by
  have := least_step (s := P.clockwise ∘ P.opposite) (P.opposite_pairs d h).1
  rwa [Function.comp, (P.opposite_pairs d h).2.2] at this

/-- A sum over darts, segment by segment. A segment goes by the name of its lesser dart. -/
theorem sum_segments (f : Nat → Nat) : sum n f = sum n fun d => if d < P.opposite d then f d + f (P.opposite d) else 0 := by
  have pairs := P.opposite_pairs
  have flip := sum_perm (n := n) P.opposite (by grind) (by grind) fun d => if d < P.opposite d then f (P.opposite d) else 0
  rw [sum_congr (g := fun d => (if d < P.opposite d then f d else 0) +
    if P.opposite d < P.opposite (P.opposite d) then f (P.opposite (P.opposite d)) else 0) (by grind), sum_add, flip, ← sum_add]
  exact sum_congr (by grind)

theorem count_segments : count n (fun d => d < P.opposite d) = n / 2 := by
  have all := P.sum_segments fun _ => 1
  have : 2 * count n (fun d => d < P.opposite d) = n := by
    rw [count, ← sum_mul_left]
    exact (sum_congr (by grind)).trans (all.symm.trans (by simp))
  omega

/-- Each node has an even number of the darts in `B`. -/
def Even (B : Nat → Nat) : Prop := ∀ k : Nat → Nat, sum n (fun d => B d * k (P.node d)) % 2 = 0

/-- The segments between faces of different colours. -/
noncomputable def boundary (h : Nat → Nat) (d : Nat) : Nat := h (P.face d) + h (P.face (P.opposite d))

theorem boundary_opposite (h : Nat → Nat) (d : Nat) (lt : d < n) : P.boundary h (P.opposite d) = P.boundary h d := by
  simp [boundary, P.opposite_pairs d lt, Nat.add_comm]

theorem even_boundary (h : Nat → Nat) : P.Even (P.boundary h) := by
  intro k
  have turn := sum_perm P.clockwise P.clockwise_lt P.clockwise_inj fun d => h (P.face d) * k (P.node d)
  rw [sum_congr (g := fun d => h (P.face (P.opposite d)) * k (P.node d))
    fun d lt => by rw [P.face_clockwise lt, P.node_clockwise lt]] at turn
  simp only [boundary, Nat.add_mul, sum_add]; omega

abbrev Tree := Forest n n (fun v => P.node v = v) (fun d => d < P.opposite d) P.node (P.node ∘ P.opposite)

abbrev Cotree (T : P.Tree) :=
  Forest n n (fun f => P.face f = f) (fun d => d < P.opposite d ∧ ¬T.tree d) P.face (P.face ∘ P.opposite)

variable {P}

theorem Tree.no_even (T : P.Tree) {B : Nat → Nat} (both : ∀ d < n, B (P.opposite d) = B d) (even : P.Even B)
    (sub : ∀ d < n, d < P.opposite d → ¬T.tree d → B d % 2 = 0) (d : Nat) (lt : d < n) : B d % 2 = 0 := by
  have none := T.acyclic (A := fun d => if d < P.opposite d then B d else 0) (fun k => by
    have := even k
    rw [P.sum_segments] at this
    exact Eq.trans (sum_mod_two fun d lt => by have := both d lt; grind) this) (by grind)
  have := P.opposite_pairs d lt
  have := none d lt; have := none (P.opposite d); have := both d lt
  grind

theorem Tree.large (T : P.Tree) : orbits n [P.clockwise] ≤ count n T.tree + orbits n [P.clockwise, P.opposite] := by
  rw [orbits_eq_count n [P.clockwise]]
  refine Nat.le_trans (Nat.le_of_eq T.size.symm) (Nat.add_le_add_left (count_le_orbits (T.root ∘ P.node) ?_ (by grind)) _)
  simp only [List.forall_mem_cons, Function.comp]
  refine ⟨fun d lt => by rw [P.node_clockwise lt], fun d lt => ?_, by simp⟩
  have := P.opposite_pairs d lt
  have := T.spans d lt; have := T.spans (P.opposite d)
  grind

/-- A tree separates no faces. -/
theorem Cotree.large {T : P.Tree} (C : P.Cotree T) :
    orbits n [P.clockwise ∘ P.opposite] ≤ count n C.tree + orbits n [P.clockwise, P.opposite] := by
  have across (d : Nat) (lt : d < n) : C.root (P.face (P.opposite d)) = C.root (P.face d) := by
    let h f := if C.root f = C.root (P.face d) then 1 else 0
    have := T.no_even (P.boundary_opposite h) (P.even_boundary h) (fun e lt less out => by
      have := C.spans e lt ⟨less, out⟩
      simp only [boundary, h]; grind) d lt
    simp only [boundary, h] at this; grind
  rw [orbits_eq_count n [P.clockwise ∘ P.opposite]]
  refine Nat.le_trans (Nat.le_of_eq C.size.symm) (Nat.add_le_add_left (count_le_orbits (C.root ∘ P.face) ?_ (by grind)) _)
  simp only [List.forall_mem_cons, Function.comp]
  exact ⟨fun d lt => by rw [P.face_clockwise lt, across d lt], across, by simp⟩

/-- By Euler's formula, a tree and its cotree leave no segment over. -/
theorem Cotree.covers {T : P.Tree} (C : P.Cotree T) (plane : P.Plane) {d : Nat} (lt : d < n) (less : d < P.opposite d)
    (out : ¬T.tree d) : C.tree d := by
  refine Classical.byContradiction fun over => ?_
  have all := P.count_segments
  rw [count_split n _ T.tree, count_remove (P := fun d => d < P.opposite d ∧ ¬T.tree d) d lt ⟨less, out⟩] at all
  have : count n T.tree ≤ count n fun e => e < P.opposite e ∧ T.tree e := count_mono fun e _ t => ⟨(T.tree_sub e t).2, t⟩
  have : count n C.tree ≤ count n fun e => (e < P.opposite e ∧ ¬T.tree e) ∧ e ≠ d :=
    count_mono fun e _ t => ⟨(C.tree_sub e t).2, by grind⟩
  have := T.large; have := C.large
  unfold Plane at plane; omega

variable (P)

/-- The faces of a plane map can be given two colours that change exactly across the segments of an even set.
`h d` is the colour at the corner before dart `d`. -/
theorem two_colouring (plane : P.Plane) (B : Nat → Nat) (both : ∀ d < n, B (P.opposite d) = B d) (even : P.Even B) :
    ∃ h : Nat → Nat, ∀ d < n, h (P.opposite d) = h (P.clockwise d) ∧ (h d + h (P.clockwise d)) % 2 = B d % 2 := by
  have ends (steps) (d) (lt : d < n) := And.intro (And.intro (least_lt (steps := steps) lt) (@least_least n steps d))
    (And.intro (least_lt (steps := steps) (P.opposite_pairs d lt).1) (@least_least n steps (P.opposite d)))
  obtain ⟨T⟩ : Nonempty P.Tree := Forest.exists fun d lt _ => ends _ d lt
  obtain ⟨C⟩ : Nonempty (P.Cotree T) := Forest.exists fun d lt _ => ends _ d lt
  obtain ⟨h, changes⟩ := C.free B
  have agrees := T.no_even (B := fun d => P.boundary h d + B d) (fun d lt => by rw [both d lt, P.boundary_opposite h d lt])
    (fun k => by have := even k; have := P.even_boundary h k; simp only [Nat.add_mul, sum_add]; omega)
    fun d lt less out => changes d (C.covers plane lt less out)
  refine ⟨h ∘ P.face, fun d lt => ?_⟩
  have := agrees d lt
  simp only [Function.comp, P.face_clockwise lt, boundary, true_and] at *; omega

end Uncross.Map
