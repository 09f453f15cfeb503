import Uncross.Redrawing.Along.Network
import Uncross.Redrawing.Along.Sprout
import Uncross.Redrawing.Exchange

/-! Stubs: vertex `v` gets a new edge `m + v`, which leads from a gap between its darts to a leaf. The leaf stands for a terminal at `v`. -/

namespace Uncross.Redrawing

/-- The tail of a dart, where vertex `v` is called `2v` and its leaf `2v + 1`. -/
def stubTail (G : Graph) (d : Nat) : Nat := if d < 2 * G.m then 2 * G.tail d else d - 2 * G.m

/-- The port `gap` lies just before or after `p`. -/
def Beside (gap p : Nat) : Prop := gap + 1 = p ∨ gap = p + 1

namespace Sketch
variable {G : Graph} (S : Sketch G) (gap : Nat → Nat)

/-- The loops of all edges can be cut out. -/
theorem without_loops {cross : Nat → Nat → Bool} (within : S.Within cross) :
    ∃ T : Sketch G, ∀ e < G.m, ∀ f < G.m, T.count e f ≤ (cross e f).toNat := by
  have each e : ∃ b, e < G.m → _ := if he : e < G.m then (S.runs e he).cut_loops.imp fun _ h _ => h else ⟨S.curve e, (absurd · he)⟩
  obtain ⟨curve, h⟩ := Classical.axiomOfChoice each
  refine ⟨⟨S.plane, S.home, curve, S.same_home, fun e he => (h e he).1, S.apart.comp id (fun _ => id) (fun _ _ _ _ => id) fun e he => (h e he).2.2.2⟩,
    fun e he f hf => ?_⟩
  by_cases same : e = f
  · exact same ▸ Nat.le_trans (Nat.le_of_eq (h e he).2.1) (Nat.zero_le _)
  · exact Nat.le_trans (crossings_le (h e he).2.2.1 (h f hf).2.2.1) (within e he f hf same)

/-- The number of leaves, which is enough for all gaps at vertices. -/
def room : Nat := 3 * sum (2 * G.m) S.port + 3

/-- The port of an old dart, when there is a gap on each side of it. -/
def spaced (d : Nat) : Nat := S.room + 3 * S.port d + 1

/-- The port of a dart, where the stub of `v` leaves by port `gap v`. -/
def stubPort (d : Nat) : Nat := if d < 2 * G.m then S.spaced d else if d % 2 = 0 then gap (d / 2 - G.m) else gap (d / 2 - G.m) - S.room

/-- The edge is old, or a stub whose gap lies at its vertex. -/
def Placed (g : Nat) : Prop := G.m ≤ g → ∃ d < 2 * G.m, G.tail d = g - G.m ∧ Beside (gap (g - G.m)) (S.spaced d)

def stubTurns (g : Nat) : List Chord :=
  if g < G.m then (S.curve g).turns.map (Prod.map (S.room + 3 * · + 1) (S.room + 3 * · + 1)) else []

theorem stubTurns_crossings (g h : Nat) : crossings (S.stubTurns g) (S.stubTurns h) = if g < G.m ∧ h < G.m then S.count g h else 0 := by
  unfold stubTurns
  by_cases hg : g < G.m <;> by_cases hh : h < G.m <;> simp only [hg, hh, if_true, if_false, and_self, and_false, false_and, crossings_nil_left,
    crossings_nil_right]
  simp only [count, crossings, hits, total_map]
  exact total_congr fun _ _ => total_congr fun _ _ => alternate_map (by omega) ..

variable {S gap}

/-- A dart leaves the site of a vertex, or a leaf beside one of its darts. -/
theorem Placed.site {a : Nat} (h : S.Placed gap (a / 2)) : ∃ d < 2 * G.m,
    stubTail G a = 2 * G.tail d ∧ S.plane.sproutSite S.room (S.stubPort gap a) = S.room + S.home d ∨
    stubTail G a = 2 * G.tail d + 1 ∧ S.plane.sproutSite S.room (S.stubPort gap a) < S.room ∧
      S.room + S.plane.sproutSite S.room (S.stubPort gap a) = gap (G.tail d) ∧ Beside (gap (G.tail d)) (S.spaced d) := by
  have near {d p} (hd : d < 2 * G.m) (low : S.spaced d ≤ p + 1) (high : p ≤ S.spaced d + 1) : S.plane.sproutSite S.room p = S.room + S.home d := by
    unfold spaced at *
    rw [Plane.sproutSite, if_neg (by omega), show (p - S.room) / 3 = S.port d by omega, ← (S.dart_runs hd).first]; rfl
  unfold stubTail stubPort
  by_cases old : a < 2 * G.m
  · exact ⟨a, old, .inl ⟨if_pos old, near old (by simp [old]) (by simp [old])⟩⟩
  obtain ⟨d, hd, tail, beside⟩ := h (by omega)
  have small := le_sum S.port hd
  refine ⟨d, hd, ?_⟩
  simp only [if_neg old, ← tail] at beside ⊢
  split
  · exact .inl ⟨by omega, by unfold Beside at beside; exact near hd (by omega) (by omega)⟩
  · have : gap (G.tail d) - S.room < S.room ∧ S.room ≤ gap (G.tail d) := by unfold Beside spaced room at *; omega
    rw [Plane.sproutSite, if_pos this.1]
    exact .inr ⟨by omega, this.1, by omega, beside⟩

theorem beside_inj {a b p : Nat} (ha : a < 2 * G.m) (hb : b < 2 * G.m) (one : Beside p (S.spaced a)) (two : Beside p (S.spaced b)) : a = b :=
  S.port_inj ha hb (by unfold Beside spaced at *; omega)

theorem stub_ports {g : Nat} (h : S.Placed gap g) :
    g < G.m ∧ S.stubPort gap (2 * g) = S.room + 3 * (S.curve g).first + 1 ∧ S.stubPort gap (2 * g + 1) = S.room + 3 * (S.curve g).last + 1 ∨
    G.m ≤ g ∧ S.stubTurns g = [] ∧ ∃ x < S.room, x % 3 ≠ 1 ∧ gap (g - G.m) = S.room + x ∧
      S.stubPort gap (2 * g) = S.room + x ∧ S.stubPort gap (2 * g + 1) = x := by
  by_cases old : g < G.m
  · exact .inl ⟨old, by simp (disch := omega) only [stubPort, if_pos, spaced, port_even, port_odd, and_self]⟩
  obtain ⟨d, hd, -, beside⟩ := h (by omega)
  have small := le_sum S.port hd
  refine .inr ⟨by omega, if_neg old, gap (g - G.m) - S.room, ?_⟩
  simp (disch := omega) only [stubPort, if_neg, if_pos, show 2 * g / 2 = g by omega, show (2 * g + 1) / 2 = g by omega, and_true]
  unfold Beside spaced room at *; omega

theorem stub_apart : Apart (S.Placed gap) fun g => ⟨S.stubPort gap (2 * g), S.stubTurns g, S.stubPort gap (2 * g + 1)⟩ := by
  have passes {g} (h : S.Placed gap g) p : Curve.passes ⟨S.stubPort gap (2 * g), S.stubTurns g, S.stubPort gap (2 * g + 1)⟩ p ≤
      if S.room ≤ p ∧ (p - S.room) % 3 = 1 then if g < G.m then (S.curve g).passes ((p - S.room) / 3) else 0
      else if G.m ≤ g ∧ gap (g - G.m) = if p < S.room then S.room + p else p then 1 else 0 := by
    rcases stub_ports h with ⟨old, first, last⟩ | ⟨new, none, x, small, side, place, first, last⟩ <;> rw [first, last]
    · simp only [Curve.passes, stubTurns, if_pos old]
      show uses (List.map (Prod.map (S.room + 3 * · + 1) (S.room + 3 * · + 1)) (((S.curve g).first, (S.curve g).last) :: _)) p ≤ _
      rw [uses, total_map]
      split
      · exact total_le fun c _ => by simp only [Prod.map]; grind
      · exact Nat.le_trans (Nat.le_of_eq (total_eq_zero.2 fun c _ => by simp only [Prod.map]; grind)) (Nat.zero_le _)
    · simp only [Curve.passes, none, uses_cons, uses_nil, place]; grind
  refine ⟨fun g hg p => Nat.le_trans (passes hg p) ?_, fun g h hg hh ne p => Nat.le_trans (Nat.add_le_add (passes hg p) (passes hh p)) ?_⟩
  · have := (S.apart.self g · ((p - S.room) / 3)); grind
  · have := (S.apart.self g · ((p - S.room) / 3)); have := (S.apart.self h · ((p - S.room) / 3))
    have := (S.apart.other g h · · ne ((p - S.room) / 3))
    have (one : G.m ≤ g) (two : G.m ≤ h) : gap (g - G.m) ≠ gap (h - G.m) := fun same => by
      obtain ⟨a, ha, _, one⟩ := hg one
      obtain ⟨b, hb, _, two⟩ := hh two
      obtain rfl := beside_inj ha hb (same ▸ one) two
      omega
    clear passes
    grind (splits := 30)

variable (S gap)

/-- The edges of a sketch, and the stubs. -/
def stubs : Network (stubTail G) (S.Placed gap) (S.stubPort gap) where
  plane := S.plane.sprout S.room
  turns := S.stubTurns
  same_site a b ha hb := by
    obtain ⟨c, hc, one⟩ := ha.site
    obtain ⟨d, hd, two⟩ := hb.site
    have := S.same_home c hc d hd; have := @beside_inj G S c d (gap (G.tail c)) hc hd
    show S.plane.sproutSite _ _ = S.plane.sproutSite _ _ ↔ _
    grind
  leads g hg := by
    rcases stub_ports hg with ⟨old, first, last⟩ | ⟨-, none, x, small, side, -, first, last⟩ <;> rw [first, last]
    case inr => exact none ▸ .inr (.inr ⟨small, side, rfl⟩)
    have leads := (S.runs g old).leads
    rw [stubTurns, if_pos old]
    generalize (S.curve g).first = p, (S.curve g).turns = C at leads ⊢
    induction C generalizing p with
    | nil => exact .inl ⟨_, _, leads, rfl, rfl⟩
    | cons c C ih =>
      obtain ⟨link, ⟨same, free⟩, rest⟩ := leads
      refine ⟨.inl ⟨_, _, link, rfl, rfl⟩, ?_, ih _ rest⟩
      simp only [Plane.sprout, Prod.map, S.plane.sproutSite_beside _ _ (show 1 < 3 by omega)]
      refine ⟨by omega, fun a ha => ?_⟩
      obtain ⟨d, hd, site⟩ := ha.site
      have := free d hd; omega
  apart := stub_apart

end Sketch

end Uncross.Redrawing
