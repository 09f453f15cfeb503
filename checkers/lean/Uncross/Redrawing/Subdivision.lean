import Uncross.Redrawing.Sketch

/-! Drawing a graph along the paths of a subdivision of it. -/

namespace Uncross.Redrawing

/-- The darts, at least one, lead from `u` to `v`, and the vertices between them obey `inner`. -/
def walks (G : Graph) (inner : Nat → Bool) (u v : Nat) : List Nat → Bool
  | [] => false
  | [d] => d < 2 * G.m && G.tail d == u && G.head d == v
  | d :: rest => d < 2 * G.m && G.tail d == u && inner (G.head d) && walks G inner (G.head d) v rest

theorem walks_lt {G : Graph} {inner : Nat → Bool} {u v : Nat} {path : List Nat} (h : walks G inner u v path) : ∀ d ∈ path, d < 2 * G.m := by
  fun_induction walks <;> grind

/-- How often the darts use edge `g`. -/
def load (path : List Nat) (g : Nat) : Nat := total path fun d => if d / 2 = g then 1 else 0

theorem total_eq_load {m : Nat} {path : List Nat} (h : ∀ d ∈ path, d < 2 * m) (f : Nat → Nat) :
    total path (fun d => f (d / 2)) = sum m fun g => load path g * f g := by
  induction path with
  | nil => simp [load]
  | cons d path ih =>
    simp only [load, total_cons, Nat.add_mul, sum_add] at ih ⊢
    rw [ih (by grind), sum_single (d / 2) (f := fun g => (if d / 2 = g then 1 else 0) * f g) (by have := h d (by simp); omega) (by grind)]
    simp

namespace Sketch
variable {G : Graph} (S : Sketch G) {inner : Nat → Bool} {u v : Nat} {path : List Nat}

/-- Site `s` is that of vertex `v`. -/
def Holds (s v : Nat) : Prop := ∃ d < 2 * G.m, S.home d = s ∧ G.tail d = v

theorem holds_iff {s t : Nat} (hs : S.Holds s u) (ht : S.Holds t v) : s = t ↔ u = v := by
  obtain ⟨a, ha, rfl, rfl⟩ := hs
  obtain ⟨b, hb, rfl, rfl⟩ := ht
  exact S.same_home a ha b hb

/-- The curves of the darts, joined by a turn at each vertex. -/
def follow : List Nat → Curve
  | [] => ⟨0, [], 0⟩
  | [d] => S.dart d
  | d :: rest => ⟨(S.dart d).first, (S.dart d).turns ++ ((S.dart d).last, (follow rest).first) :: (follow rest).turns, (follow rest).last⟩

theorem dart_ends {d : Nat} (h : d < 2 * G.m) :
    S.Holds (S.plane.site (S.dart d).first) (G.tail d) ∧ S.Holds (S.plane.site (S.dart d).last) (G.head d) :=
  ⟨⟨d, h, (S.dart_runs h).first.symm, rfl⟩, ⟨twin d, by unfold twin; omega, (S.dart_runs h).last.symm, rfl⟩⟩

theorem dart_leads {d : Nat} (h : d < 2 * G.m) (ok : Nat → Prop) :
    S.plane.Leads (fun s => ∀ v, S.Holds s v → ok v) (S.dart d).first (S.dart d).turns (S.dart d).last :=
  (S.dart_runs h).leads.mono fun _ free _ ⟨d, hd, home, _⟩ => absurd home.symm (free d hd)

theorem follow_ends (h : walks G inner u v path) :
    S.Holds (S.plane.site (S.follow path).first) u ∧ S.Holds (S.plane.site (S.follow path).last) v := by
  fun_induction walks <;> simp only [follow] <;> grind [dart_ends]

theorem follow_leads (h : walks G inner u v path) :
    S.plane.Leads (fun s => ∀ v, S.Holds s v → inner v) (S.follow path).first (S.follow path).turns (S.follow path).last := by
  fun_induction walks with
  | case1 => contradiction
  | case2 u d => exact S.dart_leads (by grind) _
  | case3 u d rest _ ih =>
    simp only [Bool.and_eq_true, decide_eq_true_eq] at h
    have joint := (S.dart_ends h.1.1.1).2
    simp only [follow]
    exact Plane.leads_append.2 ⟨S.dart_leads h.1.1.1 _,
      ⟨(S.holds_iff joint (S.follow_ends h.2).1).2 rfl, fun w hw => (S.holds_iff joint hw).1 rfl ▸ h.1.2⟩, ih h.2⟩

theorem follow_passes (h : walks G inner u v path) (p : Nat) : (S.follow path).passes p = total path fun d => (S.dart d).passes p := by
  fun_induction walks with
  | case1 => contradiction
  | case2 => simp [follow]
  | case3 u d rest _ ih =>
    rw [total_cons, ← ih (by grind)]
    simp only [follow, Curve.passes, uses_cons, uses_append]; omega

/-- The new turns cross no curve that avoids their vertices. -/
theorem follow_crossings (h : walks G inner u v path) {p q : Nat} {C : List Chord}
    (avoids : S.plane.Leads (fun s => ∀ v, S.Holds s v → ¬ inner v) p C q) :
    crossings (S.follow path).turns C = total path fun d => crossings (S.dart d).turns C := by
  fun_induction walks with
  | case1 => contradiction
  | case2 => simp [follow]
  | case3 u d rest _ ih =>
    simp only [Bool.and_eq_true, decide_eq_true_eq] at h
    have joint := (S.dart_ends h.1.1.1).2
    have : hits C ((S.dart d).last, (S.follow rest).first) = 0 := total_eq_zero.2 fun c hc => Classical.byContradiction fun cross =>
      (avoids.turn hc).2 _ (Plane.same_site (avoids.turn hc).1 ((S.holds_iff joint (S.follow_ends h.2).1).2 rfl) cross ▸ joint) h.1.2
    simp [follow, ih h.2, this]

theorem passes_le_one (h : ∀ d ∈ path, d < 2 * G.m) (once : ∀ g, load path g ≤ 1) (p : Nat) :
    total path (fun d => (S.dart d).passes p) ≤ 1 := by
  simp only [dart_passes]
  rw [total_eq_load h fun g => (S.curve g).passes p]
  refine Nat.le_trans (sum_le_sum fun g _ => Nat.mul_le_mul_right _ (once g)) ?_
  by_cases used : ∃ e < G.m, (S.curve e).passes p ≠ 0
  · obtain ⟨e, he, used⟩ := used
    rw [sum_single e he fun f hf ne => by have := S.apart.other f e hf he ne p; omega]
    have := S.apart.self e he p; omega
  · rw [sum_eq_zero (by grind)]; omega

end Sketch

/-- Where the vertices of `H` lie in `G`, and to which edge of `H` each other vertex and each edge of `G` is left. -/
structure Layout where
  image : Nat → Nat
  holder : Nat → Option Nat
  user : Nat → Option Nat

/-- The vertices of `H` lie at different vertices that no edge holds. -/
structure Layout.Valid (L : Layout) (H : Graph) : Prop where
  inj : ∀ a < 2 * H.m, ∀ b < 2 * H.m, L.image (H.tail a) = L.image (H.tail b) → H.tail a = H.tail b
  branch : ∀ d < 2 * H.m, L.holder (L.image (H.tail d)) = none

/-- Edge `e` of `H` may be drawn along this path. -/
structure Layout.Fits (L : Layout) (G H : Graph) (e : Nat) (path : List Nat) : Prop where
  walks : walks G (L.holder · == some e) (L.image (H.tail (2 * e))) (L.image (H.tail (2 * e + 1))) path
  once : ∀ g, load path g ≤ 1
  own : ∀ d ∈ path, L.user (d / 2) = some e

/-- How many edges of one path cross one of the other. -/
def between (cross : Nat → Nat → Bool) (p q : List Nat) : Nat := total p fun a => total q fun b => (cross (a / 2) (b / 2)).toNat

/-- A sketch of `G` holds one of each graph of which it has a subdivision. -/
theorem Sketch.subdivision {G H : Graph} (S : Sketch G) {cross : Nat → Nat → Bool} (within : S.Within cross) {L : Layout} (valid : L.Valid H)
    {path : Nat → List Nat} (fits : ∀ e < H.m, L.Fits G H e (path e)) :
    ∃ T : Sketch H, (∀ e, T.curve e = S.follow (path e)) ∧
      ∀ e < H.m, ∀ f < H.m, e ≠ f → T.count e f ≤ between cross (path e) (path f) := by
  let home d := S.plane.site (if d % 2 = 0 then (S.follow (path (d / 2))).first else (S.follow (path (d / 2))).last)
  have holds d (hd : d < 2 * H.m) : S.Holds (home d) (L.image (H.tail d)) := by
    have := S.follow_ends (fits (d / 2) (by omega)).walks
    rcases (by omega : 2 * (d / 2) = d ∧ d % 2 = 0 ∨ 2 * (d / 2) + 1 = d ∧ d % 2 = 1) with h | h <;> grind
  refine ⟨⟨S.plane, home, fun e => S.follow (path e), fun a ha b hb => ?_, fun e he => ⟨?_, ?_, ?_⟩, fun e he p => ?_, fun e f he hf ne p => ?_⟩,
    fun _ => rfl, fun e he f hf ne => ?_⟩
  · exact (S.holds_iff (holds a ha) (holds b hb)).trans ⟨valid.inj a ha b hb, congrArg _⟩
  · refine (S.follow_leads (fits e he).walks).mono fun s free d hd same => ?_
    exact absurd ((valid.branch d hd).symm.trans (eq_of_beq (free _ (same ▸ holds d hd)))) nofun
  · simp [home]
  · simp [home, show (2 * e + 1) / 2 = e by omega]
  · rw [S.follow_passes (fits e he).walks]
    exact S.passes_le_one (walks_lt (fits e he).walks) (fits e he).once p
  · rw [S.follow_passes (fits e he).walks, S.follow_passes (fits f hf).walks, ← total_append]
    refine S.passes_le_one (List.forall_mem_append.2 ⟨walks_lt (fits e he).walks, walks_lt (fits f hf).walks⟩) (fun g => ?_) p
    have unused e (he : e < H.m) (h : L.user g ≠ some e) : load (path e) g = 0 :=
      total_eq_zero.2 fun d hd => by have := (fits e he).own d hd; grind
    have := unused e he; have := unused f hf; have := (fits e he).once g; have := (fits f hf).once g
    rw [load, total_append, ← load, ← load]
    have : L.user g ≠ some e ∨ L.user g ≠ some f := by cases L.user g <;> simp; omega
    grind
  · simp only [count]
    rw [S.follow_crossings (fits e he).walks ((S.follow_leads (fits f hf).walks).mono (by grind))]
    refine total_le fun a ha => ?_
    have lt := walks_lt (fits e he).walks a ha
    rw [crossings_comm, S.follow_crossings (fits f hf).walks (S.dart_leads lt _)]
    refine total_le fun b hb => ?_
    have := walks_lt (fits f hf).walks b hb; have := (fits e he).own a ha; have := (fits f hf).own b hb
    rw [crossings_comm, dart_crossings]
    exact within _ (by omega) _ (by omega) (by grind)

end Uncross.Redrawing
