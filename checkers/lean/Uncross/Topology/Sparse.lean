import Uncross.Topology.Faces

/-! A simple graph has at most `3n - 6` edges that do not cross each other, or `2n - 4` if it is bipartite. -/

namespace Uncross.Topology

/-- No loops, no parallel edges, and at least three vertices. -/
structure Simple (G : Graph) : Prop where
  three : 3 ≤ G.n
  tail_lt : ∀ d < 2 * G.m, G.tail d < G.n
  distinct : ∀ a < 2 * G.m, ∀ b < 2 * G.m, G.tail a = G.tail b → G.head a = G.head b → a = b

def Bipartite (G : Graph) : Prop := ∃ side : Nat → Bool, ∀ d < 2 * G.m, side (G.tail d) ≠ side (G.head d)

variable {G : Graph}

/-- A face that is not on both sides of all its edges. -/
private def Proper (M : Model G) (f : Nat) : Prop := ∃ d < 2 * G.m, faceOf M d = f ∧ faceOf M (twin d) ≠ f

private theorem length_le_count {n : Nat} (l : List Nat) : ∀ P : Nat → Prop, l.Nodup → (∀ a ∈ l, a < n ∧ P a) → l.length ≤ count n P := by
  induction l with
  | nil => simp
  | cons a l ih =>
    intro P nodup mem
    rw [count_remove a (mem a (by simp)).1 (mem a (by simp)).2]
    exact Nat.succ_le_succ (ih _ (by grind) (by grind))

private theorem face_size (simple : Simple G) (M : Model G) {f : Nat} (proper : Proper M f) :
    3 ≤ count (2 * G.m) (faceOf M · = f) ∧ (Bipartite G → 4 ≤ count (2 * G.m) (faceOf M · = f)) := by
  obtain ⟨a, la, fa, other⟩ := proper
  have step d (lt : d < 2 * G.m) (face : faceOf M d = f) :
      ∃ b, onFace M d = b ∧ b < 2 * G.m ∧ faceOf M b = f ∧ G.tail b = G.head d ∧ G.tail d ≠ G.head d := by
    refine ⟨_, rfl, (onFace_follows M lt).1, (least_step lt).trans face, (onFace_follows M lt).2.1, fun loop => ?_⟩
    have := simple.distinct d lt (twin d) (by unfold twin; omega) loop
      (by rw [← loop, Graph.head, show twin (twin d) = d by unfold twin; omega])
    unfold twin at this; omega
  obtain ⟨b, ab, lb, fb, tb, _⟩ := step a la fa
  obtain ⟨c, bc, lc, fc, tc, _⟩ := step b lb fb
  obtain ⟨d, cd, ld, fd, td, _⟩ := step c lc fc
  clear step
  have ac : a ≠ c := fun same => other <| by
    rwa [← simple.distinct b lb (twin a) (by unfold twin; omega) tb
      (by rw [← tc, ← same, Graph.head, show twin (twin a) = a by unfold twin; omega])]
  have bd : b ≠ d := fun same => ac (onFace_inj M la lc (by rw [ab, cd, same]))
  refine ⟨length_le_count [a, b, c] _ (by grind) (by grind), fun ⟨side, apart⟩ => length_le_count [a, b, c, d] _ ?_ (by grind)⟩
  have : a ≠ d := by
    rintro rfl
    have odd : ∀ x y z : Bool, x ≠ y → y ≠ z → z ≠ x → False := by decide
    exact odd _ _ _ (tb ▸ apart a la) (tc ▸ apart b lb) (td ▸ apart c lc)
  grind

private theorem few_faces (M : Model G) {g : Nat} (size : ∀ f, Proper M f → g ≤ count (2 * G.m) (faceOf M · = f)) :
    g * count (2 * G.m) (Proper M) ≤ 2 * G.m := by
  have all := sum_fibres (n := 2 * G.m) (faceOf M) (fun d => least_lt) fun _ => 1
  rw [sum_const, Nat.mul_one] at all
  rw [count, ← sum_mul_left]
  refine Nat.le_trans (sum_le_sum fun f _ => ?_) (Nat.le_of_eq all)
  split
  next h => exact Nat.le_trans (Nat.mul_one g ▸ size f h) (sum_le_sum (by grind))
  next => simp

private theorem Forest.small {n m : Nat} {X S : Nat → Prop} {p q : Nat → Nat} (F : Forest n m X S p q) :
    count m F.tree ≤ count n X - 1 := by
  have size := F.size
  by_cases h : ∃ v < n, X v
  · obtain ⟨v, lt, x⟩ := h
    rw [count_remove (P := fun v => X v ∧ F.root v = v) _ (F.root_mem v lt x).1 ⟨(F.root_mem v lt x).2, F.root_root v⟩] at size
    omega
  · have := count_none (n := n) (P := X) (by grind); omega

/-- Half of Euler's formula: the edges outside a spanning forest of the faces form no cycle. -/
private theorem many_faces (simple : Simple G) (M : Model G) (plane : ∀ e f, M.cross e f = false) :
    G.m ≤ (G.n - 1) + (count (2 * G.m) (Proper M) - 1) := by
  obtain ⟨C⟩ := Forest.exists (n := 2 * G.m) (m := G.m) (X := Proper M)
    (p := fun e => faceOf M (2 * e)) (q := fun e => faceOf M (2 * e + 1))
    (S := fun e => faceOf M (2 * e) ≠ faceOf M (2 * e + 1)) fun e lt h =>
    ⟨⟨least_lt (by omega), 2 * e, by omega, rfl, by rw [show twin (2 * e) = 2 * e + 1 by unfold twin; omega]; exact h.symm⟩,
      least_lt (by omega), 2 * e + 1, by omega, rfl, by rwa [show twin (2 * e + 1) = 2 * e by unfold twin; omega]⟩
  obtain ⟨T⟩ := Forest.exists (m := G.m) (X := fun _ => True) (S := fun e => ¬C.tree e) fun e lt _ =>
    ⟨⟨simple.tail_lt (2 * e) (by omega), trivial⟩, simple.tail_lt (2 * e + 1) (by omega), trivial⟩
  have covers e (lt : e < G.m) (out : ¬C.tree e) : T.tree e := Classical.byContradiction fun over => by
    obtain ⟨A, closed, one, rest⟩ := T.cycle lt out over
    obtain ⟨h, changes⟩ := cycle_bounds M plane closed
    have constant := C.connected h fun f t => by
      have := changes f (C.tree_sub f t).1
      rwa [rest f (by grind) fun h => (T.tree_sub f h).2 t] at this
    have roots : C.root (faceOf M (2 * e)) = C.root (faceOf M (2 * e + 1)) := Classical.byCases (congrArg _) (C.spans e lt)
    have := roots ▸ constant (faceOf M (2 * e)); have := constant (faceOf M (2 * e + 1)); have := changes e lt
    omega
  have all := count_split G.m (fun _ => True) C.tree
  simp only [true_and, count_all, implies_true] at all
  have := count_mono covers; have := C.small; have tree := T.small
  rw [count_all (P := fun _ => True) (by simp)] at tree
  show G.m ≤ _
  have : count G.m (fun e => C.tree e) = count G.m C.tree := rfl
  omega

theorem few_edges (simple : Simple G) (M : Model G) (plane : ∀ e f, M.cross e f = false) :
    G.m ≤ 3 * G.n - 6 ∧ (Bipartite G → G.m ≤ 2 * G.n - 4) := by
  have := many_faces simple M plane; have := simple.three
  have := few_faces M fun f h => (face_size simple M h).1
  exact ⟨by omega, fun two => by have := few_faces M fun f h => (face_size simple M h).2 two; omega⟩

private def restrict (G : Graph) (l : List Nat) : Graph := ⟨G.n, (l.map (G.edges[·]!)).toArray⟩

private theorem restrict_m (l : List Nat) : (restrict G l).m = l.length := by simp [restrict, Graph.m]

private theorem restrict_tail {l : List Nat} {d : Nat} (lt : d < 2 * (restrict G l).m) :
    (restrict G l).tail d = G.tail (2 * l[d / 2]! + d % 2) := by
  have : d / 2 < l.length := by rw [restrict_m] at lt; omega
  simp only [Graph.tail, show (2 * l[d / 2]! + d % 2) / 2 = l[d / 2]! by omega, show (2 * l[d / 2]! + d % 2) % 2 = d % 2 by omega]
  simp [restrict, this]

private def inclusion (l : List Nat) (nodup : l.Nodup) (lt : ∀ e ∈ l, e < G.m) : Embedding (restrict G l) G where
  dart d := 2 * l[d / 2]! + d % 2
  dart_lt d h := by
    rw [restrict_m] at h
    have := lt l[d / 2]! (by rw [getElem!_pos l _ (by omega)]; simp)
    omega
  dart_inj a ha b hb same := by
    rw [restrict_m] at ha hb
    have : l[a / 2]! = l[b / 2]! := by omega
    rw [getElem!_pos l _ (by omega), getElem!_pos l _ (by omega), List.getElem_inj nodup] at this
    omega
  dart_twin d _ := by rw [show twin d / 2 = d / 2 by unfold twin; omega]; unfold twin; omega
  same_tail a ha b hb := by rw [restrict_tail ha, restrict_tail hb]
  finite e h := by rw [restrict_m] at h; simp [Graph.weight, restrict, h]

/-- The edges that cross no earlier edge. -/
def Kept (M : Model G) (f : Nat) : Prop := ∀ e < f, M.cross e f = false

theorem few_kept (simple : Simple G) (M : Model G) :
    count G.m (Kept M) ≤ 3 * G.n - 6 ∧ (Bipartite G → count G.m (Kept M) ≤ 2 * G.n - 4) := by
  classical
  let l := (List.range G.m).filter (Kept M ·)
  have mem e : e ∈ l ↔ e < G.m ∧ Kept M e := by simp [l]
  let φ := inclusion (G := G) l (List.nodup_range.filter _) fun e h => ((mem e).1 h).1
  have tail d (lt : d < 2 * (restrict G l).m) : (restrict G l).tail d = G.tail (φ.dart d) := restrict_tail lt
  have head d (lt : d < 2 * (restrict G l).m) : (restrict G l).head d = G.head (φ.dart d) := by
    rw [Graph.head, tail _ (by unfold twin; omega), φ.dart_twin d lt, Graph.head]
  have kept e (lt : e < (restrict G l).m) : Kept M (φ.edge e) := by
    rw [restrict_m] at lt
    exact ((mem _).1 (by simp [φ, inclusion, Embedding.edge, lt])).2
  have bound := few_edges (G := restrict G l)
    ⟨simple.three, fun d lt => tail d lt ▸ simple.tail_lt _ (φ.dart_lt d lt), fun a ha b hb t h => φ.dart_inj a ha b hb <|
      simple.distinct _ (φ.dart_lt a ha) _ (φ.dart_lt b hb) (by rwa [← tail a ha, ← tail b hb]) (by rwa [← head a ha, ← head b hb])⟩
    (M.pull φ) fun e f => by
      have := M.cross_symm (φ.edge e) (φ.edge f); have := M.crossable (φ.edge e) (φ.edge f)
      have := fun h => kept e h (φ.edge f); have := fun h => kept f h (φ.edge e)
      rw [Model.pull_cross]; grind [Graph.Crossable]
  rw [restrict_m, ← List.countP_eq_length_filter, countP_range] at bound
  simp only [decide_eq_true_eq] at bound
  exact ⟨bound.1, fun ⟨side, apart⟩ => bound.2 ⟨side, fun d lt => by rw [tail d lt, head d lt]; exact apart _ (φ.dart_lt d lt)⟩⟩

end Uncross.Topology
