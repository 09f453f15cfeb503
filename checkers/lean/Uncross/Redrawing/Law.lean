import Uncross.Redrawing.Sketch

/-! Closed curves of a sketch cross evenly: above the line, in their turns, as often as below it, modulo 2. -/

namespace Uncross.Redrawing

/-- The sum of `g` over all ends of the chords. -/
def ends (C : List Chord) (g : Nat → Nat) : Nat := total C fun c => g c.1 + g c.2

theorem Closed.ends_even {site : Nat → Nat} {C : List Chord} (h : Closed site C) (k : Nat → Nat) : ends C (fun p => k (site p)) % 2 = 0 := by
  have below s : ends C (fun p => if site p < s then k (site p) else 0) % 2 = 0 := by
    induction s with
    | zero => simp [ends]
    | succ s ih =>
      rw [ends, total_congr (g := fun c => ((if site c.1 < s then k (site c.1) else 0) + if site c.2 < s then k (site c.2) else 0) +
        k s * ((if site c.1 = s then 1 else 0) + if site c.2 = s then 1 else 0)) (by grind), total_add, total_mul, Nat.add_mod, Nat.mul_mod, h s]
      simpa [ends] using ih
  refine Eq.trans (total_mod fun c hc => ?_) (below (ends C site + 1))
  have : _ ≤ ends C site := le_total (fun c => site c.1 + site c.2) hc
  grind

/-- The edges of the plane graph that a curve follows. -/
def segments (p : Nat) : List Chord → Nat → List Chord
  | [], q => [(p, q)]
  | c :: C, q => (p, c.1) :: segments c.2 C q

def Curve.segments (a : Curve) : List Chord := Redrawing.segments a.first a.turns a.last

theorem Curve.ends_segments (a : Curve) (g : Nat → Nat) : ends a.segments g = ends ((a.first, a.last) :: a.turns) g := by
  obtain ⟨p, C, q⟩ := a
  induction C generalizing p with
  | nil => rfl
  | cons c C ih => have := ih c.2; simp [ends, Curve.segments, Redrawing.segments] at this ⊢; omega

variable {P : Plane} {free : Nat → Prop}

theorem Plane.Leads.link {p q : Nat} {C : List Chord} (h : P.Leads free p C q) : ∀ c ∈ segments p C q, P.link c.1 c.2 := by
  induction C generalizing p <;> grind [Leads, segments]

theorem alternate_mod_two {c d : Chord} (h : Separate c d) :
    alternate c d % 2 = ((c.1 < d.1 : Bool).toNat + (c.2 < d.1 : Bool).toNat + ((c.1 < d.2 : Bool).toNat + (c.2 < d.2 : Bool).toNat)) % 2 := by
  simp only [Bool.toNat, cond_eq_ite, decide_eq_true_eq]
  grind (splits := 40) [alternate, Separate]

/-- For chords without common ends, the parity of the crossings depends on the ends alone. -/
theorem crossings_mod_two {C D : List Chord} (h : ∀ p, uses C p + uses D p ≤ 1) :
    crossings C D % 2 = (ends D fun q => ends C fun p => (p < q : Bool).toNat) % 2 := by
  simp only [ends, ← total_add]
  exact total_mod fun d hd => total_mod fun c hc => alternate_mod_two (separate_of_uses h hc hd)

/-- A turn encloses no port of another site. -/
theorem Plane.alternate_outside {c d : Chord} (h : P.site c.1 = P.site c.2) (one : P.site c.1 ≠ P.site d.1) (two : P.site c.1 ≠ P.site d.2) :
    alternate c d = 0 := by
  have := @P.site_mono c.1 d.1; have := @P.site_mono d.1 c.1; have := @P.site_mono c.2 d.1; have := @P.site_mono d.1 c.2
  have := @P.site_mono c.1 d.2; have := @P.site_mono d.2 c.1; have := @P.site_mono c.2 d.2; have := @P.site_mono d.2 c.2
  grind [alternate]

namespace Sketch
variable {G : Graph} (S : Sketch G) {e f : Nat}

/-- The port by which a dart leaves its tail. -/
def port (d : Nat) : Nat := (S.dart d).first

theorem port_even (e : Nat) : S.port (2 * e) = (S.curve e).first := by simp [port, dart]

theorem port_odd (e : Nat) : S.port (2 * e + 1) = (S.curve e).last := by simp [port, dart, Curve.reverse, show (2 * e + 1) / 2 = e by omega]

theorem port_inj {a b : Nat} (ha : a < 2 * G.m) (hb : b < 2 * G.m) (h : S.port a = S.port b) : a = b := by
  have := S.apart.self (a / 2) (by omega) (S.port a)
  have := (S.apart.other (a / 2) (b / 2) (by omega) (by omega) · (S.port a))
  simp only [port, dart, Curve.passes, uses_cons, Curve.reverse] at *
  grind (splits := 30)

/-- How many pairs of a dart of `e` and one of `f` have their ports in this order. -/
def ordered (e f : Nat) : Nat :=
  (S.port (2 * e) < S.port (2 * f) : Bool).toNat + (S.port (2 * e + 1) < S.port (2 * f) : Bool).toNat +
    ((S.port (2 * e) < S.port (2 * f + 1) : Bool).toNat + (S.port (2 * e + 1) < S.port (2 * f + 1) : Bool).toNat)

theorem segments_cross (he : e < G.m) (hf : f < G.m) :
    crossings (S.curve e).segments (S.curve f).segments % 2 = ((if e = f then 1 else S.count e f) + S.ordered e f) % 2 := by
  split
  · subst f
    have := S.port_inj (a := 2 * e) (b := 2 * e + 1)
    rw [crossings_self_even]
    simp only [ordered, Bool.toNat, cond_eq_ite]
    grind
  have apart := S.apart.other e f he hf ‹_›
  have outside {e f} (he : e < G.m) (hf : f < G.m) : hits (S.curve e).turns ((S.curve f).first, (S.curve f).last) = 0 :=
    total_eq_zero.2 fun c hc =>
      have turn := (S.runs e he).leads.turn hc
      Plane.alternate_outside turn.1 ((S.runs f hf).first ▸ turn.2 _ (by omega)) ((S.runs f hf).last ▸ turn.2 _ (by omega))
  have tips := alternate_mod_two (separate_of_uses apart List.mem_cons_self List.mem_cons_self)
  rw [crossings_mod_two fun p => Nat.le_trans (Nat.le_of_eq (congr (congrArg _ (Curve.ends_segments _ fun q => if q = p then 1 else 0))
    (Curve.ends_segments _ fun q => if q = p then 1 else 0))) (apart p)]
  simp only [Curve.ends_segments]
  rw [← crossings_mod_two apart]
  simp only [crossings_cons_left, crossings_cons_right, hits_cons, outside he hf, outside hf he, ordered, port_even, port_odd, count] at tips ⊢
  omega

/-- Each site holds an even number of the darts of the edges in `A`. -/
def Even (A : Nat → Bool) : Prop := ∀ s, sum (2 * G.m) (fun d => (A (d / 2) && S.home d == s).toNat) % 2 = 0

/-- All segments of the edges in `A`. -/
def trace (A : Nat → Bool) : List Chord := (List.range G.m).flatMap fun e => if A e then (S.curve e).segments else []

theorem trace_link (A : Nat → Bool) : ∀ c ∈ S.trace A, S.plane.link c.1 c.2 := by
  simp only [trace, List.mem_flatMap, List.mem_range, List.mem_ite_nil_right]
  exact fun c ⟨e, he, _, hc⟩ => (S.runs e he).leads.link c hc

theorem trace_closed {A : Nat → Bool} (h : S.Even A) : Closed S.plane.site (S.trace A) := by
  refine fun s => Eq.trans ?_ (h s)
  rw [trace, total_flatMap, total_range, sum_darts]
  refine sum_mod_two fun e he => ?_
  rw [show 2 * e / 2 = e by omega, show (2 * e + 1) / 2 = e by omega]
  cases A e
  · rfl
  have split := (S.curve e).ends_segments fun p => if S.plane.site p = s then 1 else 0
  have turns := total_mod (l := (S.curve e).turns) (g := fun _ => 0)
    (f := fun c => (if S.plane.site c.1 = s then 1 else 0) + if S.plane.site c.2 = s then 1 else 0)
    fun c hc => by rw [((S.runs e he).leads.turn hc).1]; omega
  simp only [ends, total_cons, (S.runs e he).first, (S.runs e he).last, total_const, Nat.mul_zero] at split turns
  rw [if_pos rfl, split]
  grind

theorem even_below {A : Nat → Bool} (h : S.Even A) (s : Nat) : sum (2 * G.m) (fun d => (A (d / 2) && S.home d < s).toNat) % 2 = 0 := by
  induction s with
  | zero => simp
  | succ s ih =>
    rw [sum_congr (g := fun d => (A (d / 2) && S.home d < s).toNat + (A (d / 2) && S.home d == s).toNat)
      (by simp only [Bool.toNat, cond_eq_ite]; grind), sum_add]
    have := h s; omega

/-- The law of closed curves, with the order of the ports as the rotation. -/
theorem law {A B : Nat → Bool} (hA : S.Even A) (hB : S.Even B) :
    (sum G.m (fun e => sum G.m fun f => if A e && B f then if e = f then 1 else S.count e f else 0) +
      sum (2 * G.m) fun a => sum (2 * G.m) fun b =>
        (A (a / 2) && B (b / 2) && G.tail a == G.tail b && decide (S.port a < S.port b)).toNat) % 2 = 0 := by
  have plane : sum G.m (fun e => sum G.m fun f => if A e && B f then (if e = f then 1 else S.count e f) + S.ordered e f else 0) % 2 = 0 := by
    refine Eq.trans ?_ (S.plane.law _ _ (S.trace_link A) (S.trace_link B) (S.trace_closed hA) (S.trace_closed hB))
    rw [crossings_comm, crossings, trace, total_flatMap, total_range]
    refine sum_mod_two fun e he => ?_
    rw [← crossings, crossings_comm, crossings, trace, total_flatMap, total_range]
    refine sum_mod_two fun f hf => ?_
    rw [← crossings]
    cases A e <;> cases B f <;> simp [S.segments_cross he hf]
  have far : sum (2 * G.m) (fun a => sum (2 * G.m) fun b => (A (a / 2) && B (b / 2) && S.home a < S.home b).toNat) % 2 = 0 := by
    rw [sum_swap]
    exact sum_even fun b _ => by cases B (b / 2) <;> simp [S.even_below hA]
  have all : sum G.m (fun e => sum G.m fun f => if A e && B f then S.ordered e f else 0) =
      sum (2 * G.m) fun a => sum (2 * G.m) fun b => (A (a / 2) && B (b / 2) && S.port a < S.port b).toNat := by
    simp only [sum_darts, ← sum_add, ordered, show ∀ e, 2 * e / 2 = e by omega, show ∀ e, (2 * e + 1) / 2 = e by omega]
    exact sum_congr fun e _ => sum_congr fun f _ => by cases A e <;> cases B f <;> simp <;> omega
  have split : ∀ a < 2 * G.m, ∀ b < 2 * G.m, (A (a / 2) && B (b / 2) && S.port a < S.port b).toNat =
      (A (a / 2) && B (b / 2) && G.tail a == G.tail b && decide (S.port a < S.port b)).toNat +
        (A (a / 2) && B (b / 2) && S.home a < S.home b).toNat := by
    intro a ha b hb
    have := S.same_home a ha b hb; have := (S.dart_runs ha).first; have := (S.dart_runs hb).first
    have := @S.plane.site_mono (S.port a) (S.port b); have := @S.plane.site_mono (S.port b) (S.port a)
    simp only [Bool.toNat, cond_eq_ite]
    grind [port]
  rw [sum_congr (n := 2 * G.m) fun a ha => sum_congr (split a ha)] at all
  simp only [show ∀ (c : Bool) (x y : Nat), (if c then x + y else 0) = (if c then x else 0) + if c then y else 0 by grind] at plane
  simp only [sum_add] at plane all
  omega

end Sketch

end Uncross.Redrawing
