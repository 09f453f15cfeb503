import Uncross.Model
import Uncross.Topology.Places

/-! In a drawing, closed curves cross evenly. -/

namespace Uncross
open Topology

/-- The darts of an even set sum to 0 under any colouring of their tails. -/
theorem Graph.Even.sum_colours {G : Graph} {A : Nat → Bool} (even : G.Even A) (k : Nat → Nat)
    (same : ∀ a < 2 * G.m, ∀ b < 2 * G.m, G.tail a = G.tail b → k a = k b) :
    sum (2 * G.m) (fun d => (A (d / 2)).toNat * k d) % 2 = 0 := by
  rw [← sum_fibres G.tail fun d lt => Nat.lt_succ_of_le (le_sum G.tail lt)]
  refine sum_even fun v _ => ?_
  by_cases h : ∃ a < 2 * G.m, G.tail a = v
  · obtain ⟨a, lt, rfl⟩ := h
    rw [sum_congr (g := fun d => (A (d / 2) && G.tail d == G.tail a).toNat * k a) fun d hd => ?_, sum_mul_right, Nat.mul_mod, even]
    · simp
    · by_cases t : G.tail d = G.tail a
      · simp [t, same d hd a lt]
      · simp [t, beq_false_of_ne t]
  · exact sum_even (by grind)

namespace Drawing
variable {G : Graph} (D : Drawing G)

/-- The edge on which a dart of the planarization lies. -/
def carrier (d : Nat) : Nat := if d < 2 * G.m then d / 2 else D.edge (d / 2 - G.m)

theorem carrier_dart {d : Nat} (lt : d < 2 * G.m) : D.carrier d = d / 2 := if_pos lt

@[simp] theorem carrier_onward (p : Nat) : D.carrier (G.onward p) = D.edge p := by grind [carrier, Graph.onward]

@[simp] theorem carrier_back (p : Nat) : D.carrier (G.back p) = D.edge p := by grind [carrier, Graph.back]

theorem onward_lt {p : Nat} (lt : p < 2 * D.crossings) : G.onward p < 2 * G.m + 4 * D.crossings := by unfold Graph.onward; omega

theorem back_lt {p : Nat} (lt : p < 2 * D.crossings) : G.back p < 2 * G.m + 4 * D.crossings := by unfold Graph.back; omega

theorem carrier_opposite (d : Nat) (lt : d < 2 * G.m + 4 * D.crossings) : D.carrier (D.map.opposite d) = D.carrier d := by
  let Good d := D.carrier (D.map.opposite d) = D.carrier d
  have along e (he : e < G.m) (l : List Nat) : ∀ first < 2 * G.m + 4 * D.crossings, D.carrier first = e →
      (∀ p ∈ l, p < 2 * D.crossings ∧ D.edge p = e) → G.Leads D.map.opposite first (2 * e + 1) l →
      Good first ∧ Good (2 * e + 1) ∧ ∀ p ∈ l, Good (G.onward p) ∧ Good (G.back p) := by
    induction l with
    | nil =>
      intro first lt _ _ leads
      have := D.map.opposite_pairs first lt; have := D.carrier_dart (d := 2 * e + 1)
      grind [Graph.Leads]
    | cons p l ih =>
      intro first lt on mem leads
      have ⟨hp, same⟩ := mem p (by simp)
      have := ih _ (D.onward_lt hp) (by simpa) (fun q h => mem q (by simp [h])) leads.2
      have := D.map.opposite_pairs first lt; have := D.carrier_back p; have := leads.1
      grind
  have all e (he : e < G.m) :=
    along e he _ (2 * e) (by omega) (by rw [D.carrier_dart] <;> omega) (fun p => (D.mem_route e he p).1) (D.route_leads e he)
  show Good d
  by_cases own : d < 2 * G.m
  · have := all (d / 2) (by omega)
    rcases (by omega : 2 * (d / 2) = d ∨ 2 * (d / 2) + 1 = d) with h | h <;> rw [← h] <;> simp only [this]
  · have hp : d / 2 - G.m < 2 * D.crossings := by omega
    have he := (D.edge_finite _ hp).1
    have := (all _ he).2.2 _ ((D.mem_route _ he _).2 ⟨hp, rfl⟩)
    rcases (by unfold Graph.onward Graph.back; omega : G.onward (d / 2 - G.m) = d ∨ G.back (d / 2 - G.m) = d) with h | h <;>
      rw [← h] <;> simp only [this]

theorem same_node {a b : Nat} (lt : a < 2 * G.m) : D.map.node a = D.map.node b ↔ b < 2 * G.m ∧ G.tail a = G.tail b :=
  least_eq_iff.trans (D.around_vertex a lt b)

theorem even_carrier {A : Nat → Bool} (even : G.Even A) : D.map.Even fun d => (A (D.carrier d)).toNat := by
  intro k
  have own := even.sum_colours (fun d => k (D.map.node d)) fun a ha b hb t => by rw [(D.same_node ha).2 ⟨hb, t⟩]
  have split (f : Nat → Nat) :
      sum (2 * G.m + 4 * D.crossings) f = sum (2 * G.m) f + sum (2 * D.crossings) fun p => f (G.onward p) + f (G.back p) := by
    rw [sum_append, show 4 * D.crossings = 2 * (2 * D.crossings) by omega, sum_darts (2 * D.crossings)]
    simp only [Graph.onward, Graph.back, Nat.mul_add, Nat.add_assoc]
  dsimp only
  rw [split, sum_congr (n := 2 * G.m) fun d lt => by rw [D.carrier_dart lt], Nat.add_mod, own, sum_darts, sum_even]
  intro c lt
  have ⟨h1, h2, h3, _⟩ := D.around_crossing c lt
  have n1 := h1 ▸ D.map.node_clockwise (D.onward_lt (p := 2 * c) (by omega))
  have n2 := h2 ▸ D.map.node_clockwise (D.onward_lt (p := 2 * c + 1) (by omega))
  have n3 := h3 ▸ D.map.node_clockwise (D.back_lt (p := 2 * c) (by omega))
  simp only [carrier_onward, carrier_back, n1, n2, n3]; omega

theorem sum_route {e : Nat} (he : e < G.m) (f : Nat → Nat) :
    ((D.route e).map f).sum = sum (2 * D.crossings) fun p => if D.edge p = e then f p else 0 := by
  have any (l : List Nat) (nodup : l.Nodup) (lt : ∀ p ∈ l, p < 2 * D.crossings) :
      (l.map f).sum = sum (2 * D.crossings) fun p => if p ∈ l then f p else 0 := by
    induction l with
    | nil => simp
    | cons q l ih =>
      rw [List.map_cons, List.sum_cons, ih (by grind) (by grind), ← sum_ite_eq q (lt q (by simp)) f, ← sum_add]
      exact sum_congr (by grind)
  rw [any _ (D.route_nodup e he) fun p h => ((D.mem_route e he p).1 h).1]
  exact sum_congr fun p lt => by simp [D.mem_route e he, lt]

/-- Along an edge, the colour on one side changes at each crossing with an edge of `A`. -/
theorem colour_along {A h : Nat → Nat} {e : Nat} (he : e < G.m)
    (colours : ∀ d < 2 * G.m + 4 * D.crossings,
      h (D.map.opposite d) = h (D.map.clockwise d) ∧ (h d + h (D.map.clockwise d)) % 2 = A (D.carrier d) % 2) :
    (h (2 * e) + h (2 * e + 1)) % 2 = (A e + ((D.route e).map fun p => A (D.edge (twin p))).sum) % 2 := by
  have through p (lt : p < 2 * D.crossings) : (h (G.back p) + h (G.onward p)) % 2 = (A (D.edge p) + A (D.edge (twin p))) % 2 := by
    have ⟨h1, h2, h3, _⟩ := D.around_crossing (p / 2) (by omega)
    have c1 := (colours _ (D.onward_lt (p := 2 * (p / 2)) (by omega))).2
    have c2 := (colours _ (D.onward_lt (p := 2 * (p / 2) + 1) (by omega))).2
    have c3 := (colours _ (D.back_lt (p := 2 * (p / 2)) (by omega))).2
    simp only [h1, h2, h3, carrier_onward, carrier_back] at c1 c2 c3
    rcases (by unfold twin; omega : 2 * (p / 2) + 1 = twin p ∧ 2 * (p / 2) = p ∨ 2 * (p / 2) + 1 = p ∧ 2 * (p / 2) = twin p)
      with ⟨x, y⟩ | ⟨x, y⟩ <;> rw [x, y] at c1 c2 c3 <;> omega
  suffices ∀ l : List Nat, ∀ first < 2 * G.m + 4 * D.crossings, D.carrier first = e → (∀ p ∈ l, p < 2 * D.crossings ∧ D.edge p = e) →
      G.Leads D.map.opposite first (2 * e + 1) l → (h first + h (2 * e + 1)) % 2 = (A e + (l.map fun p => A (D.edge (twin p))).sum) % 2 from
    this _ (2 * e) (by omega) (by rw [D.carrier_dart] <;> omega) (fun p => (D.mem_route e he p).1) (D.route_leads e he)
  intro l
  induction l with
  | nil =>
    intro first lt on _ (leads : _ = _)
    have := leads ▸ on ▸ colours first lt
    simp only [List.map_nil, List.sum_nil]; omega
  | cons p l ih =>
    intro first lt on mem leads
    have ⟨hp, same⟩ := mem p (by simp)
    have := ih _ (D.onward_lt hp) (by simpa) (fun q h => mem q (by simp [h])) leads.2
    have := leads.1 ▸ on ▸ colours first lt
    have := same ▸ through p hp
    simp only [List.map_cons, List.sum_cons]; omega

/-- The place of a dart in the clockwise order at its tail. -/
noncomputable def pos : Nat → Nat := D.map.place

theorem pos_inj (a : Nat) (ha : a < 2 * G.m) (b : Nat) (hb : b < 2 * G.m) (tail : G.tail a = G.tail b) : D.pos a = D.pos b → a = b :=
  D.map.place_inj ((D.same_node ha).2 ⟨hb, tail⟩)

/-- The law of `Model` for any drawing, good or not, with the crossings counted passage by passage. -/
theorem law {A B : Nat → Bool} (evenA : G.Even A) (evenB : G.Even B) :
    (sum (2 * D.crossings) (fun p => (A (D.edge (twin p)) && B (D.edge p)).toNat) + G.meetings (fun _ _ => false) D.pos A B) % 2 = 0 := by
  obtain ⟨h, colours⟩ := D.map.two_colouring D.plane _ (fun d lt => by rw [D.carrier_opposite d lt]) (D.even_carrier evenA)
  have around : sum (2 * G.m) (fun b => sum (2 * G.m) fun a =>
      (A (a / 2) && B (b / 2) && G.tail a == G.tail b && decide (D.pos a < D.pos b)).toNat) % 2 =
      sum (2 * G.m) (fun b => (B (b / 2)).toNat * h b + (B (b / 2)).toNat * h (D.map.node b)) % 2 := sum_mod_two fun b lt => by
    cases B (b / 2)
    · simp
    have before := D.map.sum_before (fun d lt => (colours d lt).2) (b := b) (by omega)
    simp only [eq_comm (b := D.map.node b), D.same_node lt] at before
    rw [sum_append, sum_eq_zero (n := 4 * D.crossings) fun _ _ => if_neg (by omega)] at before
    simp only [Bool.toNat_true, Nat.one_mul, ← before]
    refine sum_mod_two fun a ha => ?_
    by_cases t : G.tail b = G.tail a
    · by_cases less : D.map.place a < D.map.place b <;> simp [D.carrier_dart ha, pos, ha, t, less]
    · simp [t, beq_false_of_ne (Ne.symm t)]
  have along : sum G.m (fun e => (B (2 * e / 2)).toNat * h (2 * e) + (B ((2 * e + 1) / 2)).toNat * h (2 * e + 1)) % 2 =
      sum G.m (fun e => (A e && B e).toNat +
        sum (2 * D.crossings) fun p => if D.edge p = e then (A (D.edge (twin p)) && B (D.edge p)).toNat else 0) % 2 :=
    sum_mod_two fun e he => by
      rw [show 2 * e / 2 = e by omega, show (2 * e + 1) / 2 = e by omega,
        sum_congr (g := fun p => if D.edge p = e then (A (D.edge (twin p)) && B e).toNat else 0)
          fun p _ => ite_congr rfl (fun on => by rw [on]) fun _ => rfl]
      cases B e
      · simp
      · simpa [D.sum_route he] using D.colour_along (A := fun e => (A e).toNat) he colours
  have nodes := evenB.sum_colours (fun d => h (D.map.node d)) fun a ha b hb t => by rw [(D.same_node ha).2 ⟨hb, t⟩]
  rw [sum_add, sum_darts G.m fun b => (B (b / 2)).toNat * h b, sum_swap] at around
  rw [sum_add G.m fun e => (A e && B e).toNat, sum_fibres D.edge fun p lt => (D.edge_finite p lt).1] at along
  simp only [Graph.meetings, Bool.and_false, Bool.toNat_false, sum_const_zero]
  omega

end Drawing

namespace GoodDrawing
variable {G : Graph} (D : GoodDrawing G)

def cross (e f : Nat) : Bool := decide (∃ p < 2 * D.crossings, D.edge (twin p) = e ∧ D.edge p = f)

theorem cross_symm (e f : Nat) : D.cross e f = D.cross f e := by
  have flip e f : D.cross e f = true → D.cross f e = true := by
    simp only [cross, decide_eq_true_eq]
    exact fun ⟨p, lt, a, b⟩ => ⟨twin p, by unfold twin; omega, by rwa [show twin (twin p) = p by unfold twin; omega], a⟩
  exact Bool.eq_iff_iff.2 ⟨flip e f, flip f e⟩

theorem crossable (e f : Nat) (h : D.cross e f = true) : G.Crossable e f := by
  obtain ⟨p, lt, rfl, rfl⟩ := of_decide_eq_true h
  have := D.independent (p / 2) (by omega)
  rcases (by unfold twin; omega : 2 * (p / 2) + 1 = twin p ∧ 2 * (p / 2) = p ∨ 2 * (p / 2) + 1 = p ∧ 2 * (p / 2) = twin p)
    with ⟨x, y⟩ | ⟨x, y⟩ <;> rw [x, y] at this <;> grind [Graph.Crossable]

/-- The ordered pairs of edges that cross are the passages. -/
theorem sum_cross (w : Nat → Nat → Nat) :
    sum G.m (fun f => sum G.m fun e => if D.cross e f then w e f else 0) =
      sum (2 * D.crossings) fun p => w (D.edge (twin p)) (D.edge p) := by
  rw [← sum_fibres D.edge fun p lt => (D.edge_finite p lt).1]
  refine sum_congr fun f _ => ?_
  rw [← sum_fibres (fun p => D.edge (twin p)) fun p (_ : p < 2 * D.crossings) => (D.edge_finite _ (by unfold twin; omega)).1]
  refine sum_congr fun e _ => ?_
  simp only [cross, decide_eq_true_eq]
  split
  next h =>
    obtain ⟨p, lt, rfl, rfl⟩ := h
    rw [sum_single p lt fun q hq _ => by have := D.once p lt q hq; grind]; simp
  next => exact (sum_eq_zero (by grind)).symm

theorem law (A B : Nat → Bool) (evenA : G.Even A) (evenB : G.Even B) : G.meetings D.cross D.pos A B % 2 = 0 := by
  have law := D.toDrawing.law evenA evenB
  rw [← D.sum_cross fun e f => (A e && B f).toNat, sum_swap] at law
  have same e f : (if D.cross e f then (A e && B f).toNat else 0) = (A e && B f && D.cross e f).toNat := by cases D.cross e f <;> simp
  simp only [Graph.meetings, same, Bool.and_false, Bool.toNat_false, sum_const_zero] at *
  omega

theorem cost_eq : D.cost = sum G.m fun f => sum f fun e => if D.cross e f then G.price e f else 0 := by
  rw [sum_congr (g := fun f => sum G.m fun e => if D.cross e f then (if e < f then G.price e f else 0) else 0), D.sum_cross, sum_darts,
    Drawing.cost, sum_range]
  · refine sum_congr fun c lt => ?_
    have := D.independent c lt
    rw [show twin (2 * c) = 2 * c + 1 by unfold twin; omega, show twin (2 * c + 1) = 2 * c by unfold twin; omega]
    grind [Graph.Crossable, Graph.price]
  · intro f lt
    rw [show G.m = f + (G.m - f) by omega, sum_append, sum_eq_zero (n := G.m - f) (by grind)]
    exact sum_congr (by grind)

end GoodDrawing

end Uncross
