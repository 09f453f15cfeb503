import Uncross.Orders.Planarity
import Uncross.Orders.Tracing

/-! Assumed crossings cut the edges into stretches. If the assumptions hold, a K5 or K3,3 of stretches has a further crossing. -/

namespace Uncross.Orders

inductive Node
  | vertex (v : Nat)
  /-- The lower edge comes first. -/
  | crossing (e f : Nat)
  deriving DecidableEq, Hashable, Inhabited

/-- The `i`-th node along `e`, if the edges in `order` cross it. -/
def nodeAt (G : Graph) (e : Nat) (order : List Nat) : Nat → Node
  | 0 => .vertex (G.tail (2 * e))
  | i + 1 => match order[i]? with
    | some f => if e ≤ f then .crossing e f else .crossing f e
    | none => .vertex (G.tail (2 * e + 1))

/-- A part of an edge, between neighbouring nodes. `orders e` lists the edges that are assumed to cross `e`. -/
structure Stretch (G : Graph) (orders : Nat → List Nat) where
  edge : Nat
  index : Nat
  first : Node
  last : Node
  edge_lt : edge < G.m
  index_le : index ≤ (orders edge).length
  first_eq : first = nodeAt G edge (orders edge) index
  last_eq : last = nodeAt G edge (orders edge) (index + 1)

variable {G : Graph} {orders : Nat → List Nat}

/-- The two stretches have no node in common. -/
@[inline] def Stretch.apart (s t : Stretch G orders) : Bool := s.first ≠ t.first ∧ s.first ≠ t.last ∧ s.last ≠ t.first ∧ s.last ≠ t.last

/-- The stretches form a path between two nodes. -/
inductive Connects : List (Stretch G orders) → Node → Node → Prop
  | single (s) : Connects [s] s.first s.last
  | symm {A p q} : Connects A p q → Connects A q p
  | cons {s A p q r} : Connects [s] q r → Connects A p q → Connects (s :: A) p r

/-- The model has the assumed crossings, in the assumed order. -/
structure Realizes (M : Model G) (orders : Nat → List Nat) : Prop where
  cross : ∀ e, ∀ f ∈ orders e, M.cross e f
  order : ∀ e, ∀ p ∈ (orders e).zip (orders e).tail, M.precedes e p.1 p.2

variable {M : Model G}

private noncomputable def place (M : Model G) : Node → Point
  | .vertex v => M.tracing.vertex v
  | .crossing e f => M.tracing.point e (M.tracing.time e f)

/-- The number of steps to the `i`-th node along `e`. -/
private noncomputable def timeAt (M : Model G) (e : Nat) (order : List Nat) : Nat → Nat
  | 0 => 0
  | i + 1 => match order[i]? with
    | some f => M.tracing.time e f
    | none => M.tracing.length e

private theorem place_nodeAt (h : Realizes M orders) {e : Nat} (he : e < G.m) (i : Nat) :
    place M (nodeAt G e (orders e) i) = M.tracing.point e (timeAt M e (orders e) i) ∧ timeAt M e (orders e) i ≤ M.tracing.length e := by
  have ends := M.tracing.ends e he
  cases i with
  | zero => exact ⟨ends.2.1.symm, Nat.zero_le _⟩
  | succ i =>
    simp only [nodeAt, timeAt]
    cases found : (orders e)[i]? with
    | none => exact ⟨ends.2.2.symm, Nat.le_refl _⟩
    | some f =>
      have crossing := M.tracing.crossing (h.cross e f (List.mem_of_getElem? found))
      refine ⟨?_, Nat.le_of_lt crossing.2.1⟩
      simp only; split
      · rfl
      · exact crossing.2.2.symm

private theorem timeAt_lt (h : Realizes M orders) {e : Nat} (he : e < G.m) {i j : Nat} (lt : i < j) (le : j ≤ (orders e).length + 1) :
    timeAt M e (orders e) i < timeAt M e (orders e) j := by
  have next i (le : i ≤ (orders e).length) : timeAt M e (orders e) i < timeAt M e (orders e) (i + 1) := by
    have cross {i f} (found : (orders e)[i]? = some f) := h.cross e f (List.mem_of_getElem? (i := i) found)
    cases i with
    | zero =>
      simp only [timeAt]; split
      · exact (M.tracing.crossing (cross ‹_›)).1
      · exact (M.tracing.ends e he).1
    | succ i =>
      have found := List.getElem?_eq_getElem (l := orders e) (i := i) le
      simp only [timeAt, found]; split
      next g later =>
        have before := h.order e ((orders e)[i], g) (List.mem_of_getElem? (i := i) (List.getElem?_zip_eq_some.2 ⟨found, by simpa using later⟩))
        have := M.tracing.time_inj (cross found) (cross later)
        simp only [Model.precedes, decide_eq_true_eq] at before; omega
      next => exact (M.tracing.crossing (cross found)).2.1
  induction j with
  | zero => omega
  | succ j ih => have := next j (by omega); grind

/-- The point lies on the stretch. -/
private def Stretch.Has (s : Stretch G orders) (M : Model G) (x : Point) : Prop :=
  ∃ k, timeAt M s.edge (orders s.edge) s.index ≤ k ∧ k ≤ timeAt M s.edge (orders s.edge) (s.index + 1) ∧ M.tracing.point s.edge k = x

private theorem Stretch.joins (s : Stretch G orders) (h : Realizes M orders) :
    M.tracing.grid.Joins (s.Has M) (place M s.first) (place M s.last) := by
  have lt := timeAt_lt h s.edge_lt (Nat.lt_add_one s.index) (Nat.succ_le_succ s.index_le)
  have ⟨last, le⟩ := place_nodeAt h s.edge_lt (s.index + 1)
  rw [s.first_eq, s.last_eq, last, (place_nodeAt h s.edge_lt s.index).1]
  unfold Has
  generalize timeAt M s.edge (orders s.edge) s.index = a, timeAt M s.edge (orders s.edge) (s.index + 1) = b at lt le
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_lt lt)
  clear lt
  induction n with
  | zero => exact ⟨⟨a, by simp⟩, ⟨a, by simp⟩, [], .nil _, by simp⟩
  | succ n ih =>
    have ⟨allowed, src, dst⟩ := M.tracing.step_ends _ s.edge_lt (a + n) le
    refine ((ih (by omega)).mono fun x ⟨k, _, _, on⟩ => ⟨k, by omega, by omega, on⟩).trans
      ⟨⟨a + n, by simp⟩, ⟨a + (n + 1), by simp⟩, _, src ▸ dst ▸ Grid.Chain.single allowed, List.forall_mem_singleton.2 ?_⟩
    exact ⟨⟨a + n, by omega, by omega, src.symm⟩, a + n + 1, by omega, by omega, dst.symm⟩

private theorem Connects.joins {A : List (Stretch G orders)} {p q : Node} (path : Connects A p q) (h : Realizes M orders) :
    M.tracing.grid.Joins (fun x => ∃ s ∈ A, s.Has M x) (place M p) (place M q) := by
  induction path with
  | single s => exact (s.joins h).mono (by simp)
  | symm _ ih => exact ih.symm
  | cons _ _ last rest => exact (rest.mono (by grind)).trans (last.mono (by grind))

/-- A node that lies on a stretch is one of its ends. -/
private theorem Stretch.index_of_node (s : Stretch G orders) (h : Realizes M orders) {i : Nat} (le : i ≤ (orders s.edge).length + 1)
    (low : timeAt M s.edge (orders s.edge) s.index ≤ timeAt M s.edge (orders s.edge) i)
    (high : timeAt M s.edge (orders s.edge) i ≤ timeAt M s.edge (orders s.edge) (s.index + 1)) :
    nodeAt G s.edge (orders s.edge) i = s.first ∨ nodeAt G s.edge (orders s.edge) i = s.last := by
  have := timeAt_lt h s.edge_lt (i := i) (j := s.index); have := timeAt_lt h s.edge_lt (i := s.index + 1) (j := i)
  have := s.index_le
  rcases (by omega : i = s.index ∨ i = s.index + 1) with rfl | rfl
  · exact .inl s.first_eq.symm
  · exact .inr s.last_eq.symm

/-- Stretches without a common node meet only at a crossing that is not assumed. -/
private theorem Stretch.cross_of_common {s t : Stretch G orders} (h : Realizes M orders) (apart : s.apart t) {x : Point}
    (hs : s.Has M x) (ht : t.Has M x) : M.cross s.edge t.edge ∧ ¬(t.edge ∈ orders s.edge ∧ s.edge ∈ orders t.edge) := by
  obtain ⟨k, low, high, rfl⟩ := hs
  obtain ⟨l, low', high', same⟩ := ht
  simp only [Stretch.apart, decide_eq_true_eq] at apart
  have node {i j} (hi : i ≤ (orders s.edge).length + 1) (hj : j ≤ (orders t.edge).length + 1)
      (one : k = timeAt M s.edge (orders s.edge) i) (two : l = timeAt M t.edge (orders t.edge) j) :
      nodeAt G s.edge (orders s.edge) i ≠ nodeAt G t.edge (orders t.edge) j := by
    have := s.index_of_node h hi (one ▸ low) (one ▸ high); have := t.index_of_node h hj (two ▸ low') (two ▸ high')
    grind
  rcases M.tracing.common s.edge_lt t.edge_lt (Nat.le_trans high (place_nodeAt h s.edge_lt _).2)
    (Nat.le_trans high' (place_nodeAt h t.edge_lt _).2) same.symm with ⟨edge, rfl⟩ | ⟨cross, one, two⟩ | ⟨v, one, two⟩
  · exfalso
    have bound := t.index_le; have first := t.first_eq; have last := t.last_eq
    rw [← edge] at low' high' bound first last
    have := s.index_le
    have := timeAt_lt h s.edge_lt (i := s.index + 1) (j := t.index); have := timeAt_lt h s.edge_lt (i := t.index + 1) (j := s.index)
    rw [first, last, s.first_eq, s.last_eq] at apart
    rcases (by omega : t.index = s.index ∨ t.index = s.index + 1 ∨ s.index = t.index + 1) with eq | eq | eq <;> simp [eq] at apart
  · refine ⟨cross, fun ⟨a, b⟩ => ?_⟩
    obtain ⟨i, hi, a⟩ := List.getElem_of_mem a
    obtain ⟨j, hj, b⟩ := List.getElem_of_mem b
    refine node (i := i + 1) (j := j + 1) (by omega) (by omega) (by simp [timeAt, hi, a, one]) (by simp [timeAt, hj, b, two]) ?_
    simp only [nodeAt, List.getElem?_eq_getElem hi, List.getElem?_eq_getElem hj, a, b]
    grind
  · have vertex {e k} (on : k = 0 ∧ G.tail (2 * e) = v ∨ k = M.tracing.length e ∧ G.tail (2 * e + 1) = v) :
        ∃ i ≤ (orders e).length + 1, k = timeAt M e (orders e) i ∧ nodeAt G e (orders e) i = .vertex v :=
      on.elim (fun on => ⟨0, by simp [timeAt, nodeAt, on]⟩) fun on => ⟨(orders e).length + 1, by simp [timeAt, nodeAt, on]⟩
    obtain ⟨i, hi, one, a⟩ := vertex one
    obtain ⟨j, hj, two, b⟩ := vertex two
    exact (node hi hj one two (a.trans b.symm)).elim

/-- In a K5 or K3,3 of stretches, two paths without a common end have a common node, or a crossing that is not assumed. -/
theorem Realizes.exists_crossing (h : Realizes M orders) {edges : List (Nat × Nat)} (shape : edges = k5 ∨ edges = k33) {node : Nat → Node}
    {path : Nat × Nat → List (Stretch G orders)} (paths : ∀ a ∈ edges, Connects (path a) (node a.1) (node a.2)) :
    ∃ a ∈ edges, ∃ b ∈ edges, a.1 < b.1 ∧ Independent a b ∧ ∃ s ∈ path a, ∃ t ∈ path b,
      (s.apart t → M.cross s.edge t.edge ∧ ¬(t.edge ∈ orders s.edge ∧ s.edge ∈ orders t.edge)) :=
  have ⟨a, ha, b, hb, lt, independent, _, ⟨s, hs, one⟩, t, ht, two⟩ :=
    exists_common shape (v := fun i => place M (node i)) fun a ha => (paths a ha).joins h
  ⟨a, ha, b, hb, lt, independent, s, hs, t, ht, fun apart => Stretch.cross_of_common h apart one two⟩

end Uncross.Orders
