import Uncross.Redrawing.Along.Stubs
import Uncross.Redrawing.Choice

/-! Placing the terminals. In some gap, the routes that end at a vertex cross at most half of those that only pass it. -/

namespace Uncross.Redrawing

section
variable {α : Type} (E : List α) (p : α → Nat)

/-- The sum of `f` over the ends of routes, at the ports `p`, that do not leave along the turn `q`. -/
def away (q : Chord) (f : Nat → Nat) : Nat := total E fun a => if p a ≠ q.1 ∧ p a ≠ q.2 then f (p a) else 0

/-- With `x` ends on one side of the turn, `y` on the other and `z` along it, this is `4xy + z(x + y) ≤ (x + y + z)(x + y)`. -/
theorem away_mean {q : Chord} (spaced : ∀ a ∈ E, p a % 3 = 1) (hq : q.1 % 3 = 1 ∧ q.2 % 3 = 1 ∧ q.1 ≠ q.2) :
    total (E.flatMap fun a => [p a - 1, p a + 1]) (fun g => away E p q fun t => alternate (g, t) q) ≤ E.length * away E p q fun _ => 1 := by
  let inside t := if q.1 < t ∧ t < q.2 ∨ q.2 < t ∧ t < q.1 then 1 else 0
  let outside t := if t < q.1 ∧ t < q.2 ∨ q.1 < t ∧ q.2 < t then 1 else 0
  let on t := if t ≠ q.1 ∧ t ≠ q.2 then 0 else 1
  generalize hx : total E (fun a => inside (p a)) = x, hy : total E (fun a => outside (p a)) = y, hz : total E (fun a => on (p a)) = z
  have cost g : away E p q (fun t => alternate (g, t) q) = inside g * y + outside g * x := by
    rw [← hx, ← hy, ← total_mul, ← total_mul, ← total_add]
    exact total_congr fun a _ => by simp only [alternate_comm _ q]; grind (splits := 40) [alternate]
  have both : away E p q (fun _ => 1) = x + y := by rw [← hx, ← hy, ← total_add]; exact total_congr fun a _ => by grind
  have all : E.length = x + y + z := by
    rw [← hx, ← hy, ← hz, ← total_add, ← total_add, total_congr (g := fun _ => 1) fun a _ => by grind, total_const, Nat.mul_one]
  have sides a (ha : a ∈ E) : inside (p a - 1) + inside (p a + 1) = 2 * inside (p a) + on (p a) ∧
      outside (p a - 1) + outside (p a + 1) = 2 * outside (p a) + on (p a) := by
    have := spaced a ha
    clear cost both all hx hy hz spaced
    constructor <;> simp only [inside, outside, on] <;> (repeat' split) <;> omega
  rw [total_flatMap, total_congr (g := fun a => y * (2 * inside (p a) + on (p a)) + x * (2 * outside (p a) + on (p a))) fun a ha => by
    simp only [total_cons, total_nil, cost, ← (sides a ha).1, ← (sides a ha).2]; grind]
  simp only [total_add, total_mul, hx, hy, hz, both, all]
  clear cost both all hx hy hz sides
  rcases Nat.le_total x y with le | le <;> obtain ⟨t, rfl⟩ := Nat.exists_eq_add_of_le le <;> exact Nat.le.intro (k := t * t) (by grind)

/-- In some gap beside an end, the ends cross the turns `Q` in at most half of the pairs that share no port. -/
theorem exists_gap (Q : List Chord) (spaced : ∀ a ∈ E, p a % 3 = 1) (hQ : ∀ q ∈ Q, q.1 % 3 = 1 ∧ q.2 % 3 = 1 ∧ q.1 ≠ q.2) :
    ∃ g, (E ≠ [] → ∃ a ∈ E, Beside g (p a)) ∧
      2 * total Q (fun q => away E p q fun t => alternate (g, t) q) ≤ total Q fun q => away E p q fun _ => 1 := by
  by_cases none : E = []
  · exact ⟨0, (absurd none ·), by simp [none, away]⟩
  obtain ⟨g, hg, mean⟩ := exists_below_mean (l := E.flatMap fun a => [p a - 1, p a + 1]) (by cases E <;> simp at none ⊢)
    fun g => total Q fun q => away E p q fun t => alternate (g, t) q
  obtain ⟨a, ha, hg⟩ := List.mem_flatMap.1 hg
  refine ⟨g, fun _ => ⟨a, ha, by have := spaced a ha; grind [Beside]⟩, Nat.le_of_mul_le_mul_left ?_ (List.length_pos_iff.2 none)⟩
  have twice : (E.flatMap fun a => [p a - 1, p a + 1]).length = E.length * 2 := List.length_flatMap.trans (total_const (c := 2))
  rw [twice, total_swap] at mean
  rw [← Nat.mul_assoc, ← total_mul (c := E.length)]
  exact Nat.le_trans mean (total_le fun q hq => away_mean E p spaced (hQ q hq))

theorem total_le_by_key (key : α → Nat) {f g : α → Nat} (le : ∀ v, total (E.filter (key · = v)) f ≤ total (E.filter (key · = v)) g) :
    total E f ≤ total E g := by
  have split (f : α → Nat) : total E f = sum (total E key + 1) fun v => total (E.filter (key · = v)) f := by
    simp only [total_filter, ← total_range]
    rw [total_swap]
    refine total_congr fun a ha => ?_
    rw [total_range, sum_single (key a) (Nat.lt_succ_of_le (le_total key ha))] <;> grind
  rw [split f, split g]
  exact sum_le_sum fun v _ => le v

end

/-- The bend has no stub, so its route only passes the vertex. -/
def passing (G : Graph) (c : Chord) : Bool := c.1 < 2 * G.m && c.2 < 2 * G.m

/-- Twice the toll of the stretches that are single vertices. Two routes that both pass are counted twice. -/
def loneToll (G : Graph) (bends : List Chord) : Nat :=
  total (bends.filter (passing G)) fun q => total bends fun c => if Lone (stubTail G) c q then 1 else 0

/-- The stubs can be placed so that single vertices cost no more than their toll. -/
theorem Sketch.exists_gaps {G : Graph} (S : Sketch G) (bends : List Chord) (valid : ∀ c ∈ bends, stubTail G c.1 = stubTail G c.2 ∧ c.1 ≠ c.2) :
    ∃ gap, (∀ c ∈ bends, S.Placed gap (c.1 / 2) ∧ S.Placed gap (c.2 / 2)) ∧
      total bends (fun q => total bends fun c => loneCrossing (stubTail G) (S.stubPort gap) c q) ≤ loneToll G bends := by
  let old (c : Chord) := min c.1 c.2
  let vertex c := G.tail (old c)
  let ends := bends.filter (!passing G ·)
  let passes := bends.filter (passing G)
  have ending c (hc : c ∈ ends) : old c < 2 * G.m ∧ (c = (old c, 2 * (G.m + vertex c)) ∨ c = (2 * (G.m + vertex c), old c)) := by
    have := valid c (List.mem_filter.1 hc).1; have := (List.mem_filter.1 hc).2
    obtain ⟨a, b⟩ := c
    simp only [vertex, old]
    rcases Nat.le_total a b with le | le <;> simp only [Nat.min_eq_left, Nat.min_eq_right, le] <;> grind [stubTail, passing]
  have through q (hq : q ∈ passes) : q.1 < 2 * G.m ∧ q.2 < 2 * G.m ∧ q.1 ≠ q.2 := by
    have := valid q (List.mem_filter.1 hq).1; have := (List.mem_filter.1 hq).2; grind [passing]
  have third d : S.spaced d % 3 = 1 := by unfold spaced room; omega
  have inj {a b} (ha : a < 2 * G.m) (hb : b < 2 * G.m) : S.spaced a = S.spaced b ↔ a = b :=
    ⟨fun same => S.port_inj ha hb (by unfold spaced at same; omega), congrArg _⟩
  obtain ⟨gap, good⟩ := Classical.axiomOfChoice fun v => exists_gap (ends.filter (vertex · = v)) (S.spaced <| old ·)
    ((passes.filter (G.tail ·.2 = v)).map (Prod.map S.spaced S.spaced)) (fun _ _ => third _) (List.forall_mem_map.2 fun q hq =>
      have ⟨one, two, ne⟩ := through q (List.mem_filter.1 hq).1; ⟨third _, third _, mt (inj one two).1 ne⟩)
  refine ⟨gap, fun c hc => ?_, ?_⟩
  · by_cases pass : passing G c
    · have := through c (List.mem_filter.2 ⟨hc, pass⟩); constructor <;> intro _ <;> omega
    have mem : c ∈ ends := List.mem_filter.2 ⟨hc, by simpa using pass⟩
    obtain ⟨d, hd, beside⟩ := (good (vertex c)).1 (List.ne_nil_of_mem (List.mem_filter.2 ⟨mem, by simp⟩))
    have stub : S.Placed gap (2 * (G.m + vertex c) / 2) := fun _ => by
      rw [show 2 * (G.m + vertex c) / 2 - G.m = vertex c by omega]
      exact ⟨old d, (ending d (List.mem_filter.1 hd).1).1, of_decide_eq_true (List.mem_filter.1 hd).2, beside⟩
    have real : S.Placed gap (old c / 2) := fun _ => by have := (ending c mem).1; omega
    rcases (ending c mem).2 with same | same <;> rw [same]
    · exact ⟨real, stub⟩
    · exact ⟨stub, real⟩
  have split (f : Chord → Nat) : total bends f = total passes f + total ends f := by
    simp only [passes, ends, total_filter, ← total_add]
    exact total_congr fun c _ => by cases passing G c <;> simp
  have neither : total ends (fun q => total ends fun c => loneCrossing (stubTail G) (S.stubPort gap) c q) = 0 :=
    total_eq_zero.2 fun q hq => total_eq_zero.2 fun c hc => if_neg (by
      have one := ending c hc; have two := ending q hq
      have : vertex c = G.tail (old c) ∧ vertex q = G.tail (old q) := ⟨rfl, rfl⟩
      generalize old c = a, old q = b, vertex c = v, vertex q = w at one two this
      rcases one with ⟨_, rfl | rfl⟩ <;> rcases two with ⟨_, rfl | rfl⟩ <;>
        simp (disch := omega) only [Lone, Separate, stubTail, if_pos, if_neg] <;> omega)
  have both : total passes (fun q => total passes fun c => loneCrossing (stubTail G) (S.stubPort gap) c q) ≤
      total passes fun q => total passes fun c => if Lone (stubTail G) c q then 1 else 0 :=
    total_le fun q _ => total_le fun c _ => by unfold loneCrossing; split <;> simp [alternate_le_one]
  have one : total passes (fun q => 2 * total ends fun c => loneCrossing (stubTail G) (S.stubPort gap) c q) ≤
      total passes fun q => total ends fun c => if Lone (stubTail G) c q then 1 else 0 := by
    refine total_le_by_key passes (G.tail ·.2) fun v => ?_
    have lone q (hq : q ∈ passes.filter (G.tail ·.2 = v)) (f : Chord → Nat) (g : Nat → Nat)
        (same : ∀ c ∈ ends, vertex c = v → f c = g (S.spaced (old c))) : total ends (fun c => if Lone (stubTail G) c q then f c else 0) =
        away (ends.filter (vertex · = v)) (S.spaced <| old ·) (q.map S.spaced S.spaced) g := by
      rw [away, total_filter (p := (vertex · = v))]
      refine total_congr fun c hc => ?_
      have ⟨left, right, _⟩ := through q (List.mem_filter.1 hq).1
      have here := of_decide_eq_true (List.mem_filter.1 hq).2
      have ⟨real, shape⟩ := ending c hc
      have : Lone (stubTail G) c q ↔ vertex c = v ∧ old c ≠ q.1 ∧ old c ≠ q.2 := by
        have : vertex c = G.tail (old c) := rfl
        generalize old c = a, vertex c = w at real shape this
        rcases shape with rfl | rfl <;> simp (disch := omega) only [Lone, Separate, stubTail, if_pos, if_neg] <;> omega
      simp only [this, Prod.map, Ne, inj real left, inj real right]
      by_cases there : vertex c = v <;> simp [there, same c hc]
    have le := (good v).2
    rw [total_map, total_map, ← total_mul] at le
    refine Nat.le_trans (Nat.le_of_eq (total_congr fun q hq => congrArg _ (lone q hq _ _ fun c hc here => ?_)))
      (Nat.le_trans le (Nat.le_of_eq (total_congr fun q hq => (lone q hq _ _ fun _ _ _ => rfl).symm)))
    have ⟨left, right, _⟩ := through q (List.mem_filter.1 hq).1
    have ⟨real, shape⟩ := ending c hc
    generalize old c = a, vertex c = w at real shape here
    rcases shape with rfl | rfl <;> simp (disch := omega) only [Prod.map, stubPort, if_pos, if_neg, show 2 * (G.m + w) / 2 - G.m = v by omega]
    exact alternate_flip ..
  have mirror : total ends (fun q => total passes fun c => loneCrossing (stubTail G) (S.stubPort gap) c q) =
      total passes fun q => total ends fun c => loneCrossing (stubTail G) (S.stubPort gap) c q := by
    rw [total_swap]; exact total_congr fun _ _ => total_congr fun _ _ => loneCrossing_comm ..
  rw [total_mul] at one
  show _ ≤ total passes _
  simp only [split, total_add]
  omega

end Uncross.Redrawing
