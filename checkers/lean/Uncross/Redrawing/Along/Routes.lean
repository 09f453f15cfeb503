import Uncross.Statement
import Uncross.Redrawing.Chord

/-! Routes: paths that may meet, each between two leaves. Two routes cross where they share a run of edges, or only a vertex. -/

namespace Uncross.Redrawing

/-- The darts of a path. Of those after the first, `cut` belong to its start. -/
structure Route where
  darts : Array Nat
  cut : Nat
  deriving Inhabited

namespace Route
variable (r : Route)

/-- The number of inner vertices, which is the index of the last dart. -/
def len : Nat := r.darts.size - 1

def dart (k : Nat) : Nat := r.darts[k]!

def edge (k : Nat) : Nat := r.dart k / 2

/-- The two darts that leave an inner vertex. -/
def bend (k : Nat) : Chord := (twin (r.dart k), r.dart (k + 1))

def bends : List Chord := (List.range r.len).map r.bend

/-- The turns at the inner vertices, if each dart leaves by the given port. -/
def joints (port : Nat → Nat) : List Chord := r.bends.map (Prod.map port port)

def has (g : Nat) : Bool := (r.len + 1).any fun k _ => r.edge k == g

theorem has_iff {r : Route} {g : Nat} : r.has g ↔ ∃ k ≤ r.len, r.edge k = g := by
  simp only [has, Nat.any_eq_finRange_any, List.any_eq_true, List.mem_finRange, true_and, beq_iff_eq]
  exact ⟨fun ⟨k, h⟩ => ⟨k, by omega, h⟩, fun ⟨k, _, h⟩ => ⟨⟨k, by omega⟩, h⟩⟩

/-- The number of runs of edges that `r` shares with `s`, other than at its ends. -/
def runs (s : Route) : Nat := sum r.len (fun k => (s.has (r.edge (k + 1)) && !s.has (r.edge k)).toNat) - (s.has (r.edge r.len)).toNat

theorem bend_edges (k : Nat) : (r.bend k).1 / 2 = r.edge k ∧ (r.bend k).2 / 2 = r.edge (k + 1) := by
  simp only [bend, edge, twin, and_true]; omega

theorem hits_joints (port : Nat → Nat) (x : Chord) : hits (r.joints port) x = sum r.len fun k => alternate ((r.bend k).map port port) x := by
  simp [hits, joints, bends]

end Route

/-- The port or dart `q` is an end of the chord. -/
def Touches (c : Chord) (q : Nat) : Prop := c.1 = q ∨ c.2 = q

instance (c d : Chord) : Decidable (Separate c d) := by unfold Separate; infer_instance

/-- Two bends lie at one vertex, and share no dart. -/
def Lone (base : Nat → Nat) (c d : Chord) : Prop := base c.2 = base d.2 ∧ Separate c d

instance (base : Nat → Nat) (c d : Chord) : Decidable (Lone base c d) := by unfold Lone; infer_instance

/-- 1 if the bends share only their vertex and cross there, and otherwise 0. -/
def loneCrossing (base pos : Nat → Nat) (c d : Chord) : Nat := if Lone base c d then alternate (c.map pos pos) (d.map pos pos) else 0

theorem loneCrossing_comm (base pos : Nat → Nat) (c d : Chord) : loneCrossing base pos c d = loneCrossing base pos d c := by
  have : Lone base c d ↔ Lone base d c := by unfold Lone Separate; omega
  simp only [loneCrossing, this, alternate_comm (c.map pos pos)]

/-- The first `n` routes repeat no vertex and no edge, and none passes through the end of another. `base` is the tail of a dart. -/
structure Routes (base : Nat → Nat) (n : Nat) (R : Nat → Route) : Prop where
  joined : ∀ i < n, ∀ k < (R i).len, base ((R i).bend k).1 = base ((R i).bend k).2
  simple : ∀ i < n, ∀ k < (R i).len, ∀ l < (R i).len, base ((R i).bend k).2 = base ((R i).bend l).2 → k = l
  trail : ∀ i < n, ∀ k ≤ (R i).len, ∀ l ≤ (R i).len, (R i).edge k = (R i).edge l → k = l
  outer : ∀ i < n, ∀ j < n, ∀ k < (R i).len,
    base ((R j).dart 0) ≠ base ((R i).bend k).2 ∧ base (twin ((R j).dart (R j).len)) ≠ base ((R i).bend k).2

namespace Routes
variable {base : Nat → Nat} {n i j k : Nat} {R : Nat → Route} (V : Routes base n R)
include V

theorem bend_ne (hi : i < n) (hk : k < (R i).len) : ((R i).bend k).1 ≠ ((R i).bend k).2 := by
  have := (R i).bend_edges k; have := V.trail i hi k (by omega) (k + 1) hk
  omega

/-- A route that shares an edge of a bend has a bend there too. -/
theorem partner (hi : i < n) (hj : j < n) (hk : k < (R i).len) {a : Nat} (ha : Touches ((R i).bend k) a) (shared : (R j).has (a / 2)) :
    ∃ l < (R j).len, base ((R j).bend l).2 = base ((R i).bend k).2 ∧ Touches ((R j).bend l) a := by
  have here : base a = base ((R i).bend k).2 := by have := V.joined i hi k hk; grind [Touches]
  obtain ⟨l, hl, same⟩ := Route.has_iff.1 shared
  have outer := V.outer i hi j hj k hk
  rcases (by unfold Route.edge twin at *; omega : (R j).dart l = a ∨ twin ((R j).dart l) = a) with rfl | rfl
  · cases l with
    | zero => exact absurd here outer.1
    | succ l => exact ⟨l, hl, here, .inr rfl⟩
  · have less : l < (R j).len := Nat.lt_of_le_of_ne hl fun last => outer.2 (last ▸ here)
    exact ⟨l, less, (V.joined j hj l less).symm.trans here, .inl rfl⟩

end Routes

end Uncross.Redrawing
