import Uncross.Algebra.Invariant
import Uncross.Orders.Planarity
import Uncross.Orders.Portions
import Uncross.Search.Walk

/-!
# Two edges across a triangle

Let `a` cross the sides `e` and `f` in the points `p` and `r`, and `b` cross `e` and `g` in `q` and `s`, with `p`, `q`, `r`, `s` in this order
around the triangle. With an end of each and a walk between those, that is a K3,3. Of its paths without a common end, two meet where
`a` enters the triangle, and two where `b` does. That is an even number, so others must meet too.
-/

namespace Uncross.Orders
open Tracing

variable {G : Graph} {M : Model G}

/-- The ends of edge `e` are `u` and `v`. -/
abbrev Spans (G : Graph) (e u v : Nat) : Prop := G.tail (2 * e) = u ∧ G.tail (2 * e + 1) = v ∨ G.tail (2 * e) = v ∧ G.tail (2 * e + 1) = u

/-- `v` is an end of edge `e`. -/
abbrev HasEnd (G : Graph) (e v : Nat) : Prop := G.tail (2 * e) = v ∨ G.tail (2 * e + 1) = v

variable (T : Tracing G M.cross) {e f g a b : Nat}

/-- Edges without a common vertex that do not cross do not meet. -/
private theorem clear_even (he : e < G.m) (hf : f < G.m) (apart : G.apart e f) (clear : M.cross e f = false) (i j k l : Nat) :
    meet (T.portion e i j) (T.portion f k l) % 2 = 0 :=
  T.portions_even he hf (by grind [Graph.apart]) (by simp [clear]) (by grind [Graph.apart, EndsAt])

/-- A walk that keeps clear of some edges gives a chain that meets no portion of them. -/
private theorem exists_walk {W sides : List Nat} {x y : Nat} (walk : G.isWalk x W y)
    (clear : ∀ d ∈ W, ∀ e ∈ sides, e < G.m ∧ G.apart (d / 2) e ∧ M.cross (d / 2) e = false) :
    ∃ Z, T.grid.Chain Z (T.vertex x) (T.vertex y) ∧ ∀ e ∈ sides, ∀ i j, meet Z (T.portion e i j) % 2 = 0 := by
  induction W generalizing x with
  | nil => exact ⟨[], eq_of_beq walk ▸ .nil _, fun _ _ _ _ => meet_even (by simp)⟩
  | cons d W ih =>
    simp only [Graph.isWalk, Bool.and_eq_true, decide_eq_true_eq, beq_iff_eq] at walk
    obtain ⟨⟨lt, rfl⟩, walk⟩ := walk
    obtain ⟨Z, chain, even⟩ := ih walk fun d mem => clear d (.tail _ mem)
    have hd : d / 2 < G.m := by omega
    have first := T.portion_chain hd (Nat.zero_le _) (Nat.le_refl _)
    rw [(T.ends _ hd).2.1, (T.ends _ hd).2.2] at first
    refine ⟨T.portion (d / 2) 0 (T.length (d / 2)) ++ Z, .append ?_ chain, fun e mem i j => ?_⟩
    · rcases (by unfold twin; omega : 2 * (d / 2) + 1 = twin d ∧ 2 * (d / 2) = d ∨ 2 * (d / 2) + 1 = d ∧ 2 * (d / 2) = twin d)
        with ⟨one, two⟩ | ⟨one, two⟩ <;> rw [one, two] at first
      · exact first
      · exact first.symm
    · have ⟨he, apart, free⟩ := clear d (.head _) e mem
      exact meet_append_left .. ▸ add_even (clear_even T hd he apart free ..) (even e mem i j)

/-- Edge `a` crosses two edges. From its end `x`, the way to one of the crossings passes the other. -/
private theorem enters_once {x v i j k l : Nat} (ae : M.cross a e) (af : M.cross a f) (ne : e ≠ f) (tip : T.EndsAt a x v)
    (onE : i < T.time e a ∧ T.time e a < j ∨ j < T.time e a ∧ T.time e a < i)
    (onF : k < T.time f a ∧ T.time f a < l ∨ l < T.time f a ∧ T.time f a < k) :
    (meet (T.portion a (T.time a e) x) (T.portion f k l) + meet (T.portion a (T.time a f) x) (T.portion e i j)) % 2 = 1 := by
  have differ := mt (T.time_inj ae af) ne
  have ⟨_, _, _⟩ := T.crossing ae; have ⟨_, _, _⟩ := T.crossing af
  rw [Nat.add_mod, T.portions_cross af (M.crossable _ _ af) differ (by grind [EndsAt]) onF,
    T.portions_cross ae (M.crossable _ _ ae) (Ne.symm differ) (by grind [EndsAt]) onE]
  grind [EndsAt]

/-- The crossings of different pairs of edges are different points. -/
private theorem crossings_ne (one : M.cross e a) (two : M.cross f b) (ne : a ≠ b) (other : a ≠ f) :
    T.point e (T.time e a) ≠ T.point f (T.time f b) := fun same => by
  have ⟨_, lt, _⟩ := T.crossing one
  rcases T.common (M.crossable _ _ one).1 (M.crossable _ _ two).1 (Nat.le_of_lt lt) (Nat.le_of_lt (T.crossing two).2.1) same
    with ⟨rfl, h⟩ | ⟨cross, h, -⟩ | ⟨_, _, -⟩
  · exact ne (T.time_inj one two h)
  · exact other (T.time_inj one cross h)
  · omega

/-- A portion between two inner points meets no other edge that it does not cross. -/
private theorem inside_even {i j : Nat} (he : e < G.m) (hf : f < G.m) (ne : e ≠ f) (clear : M.cross e f = false)
    (hi : 0 < i ∧ i < T.length e) (hj : 0 < j ∧ j < T.length e) (k l : Nat) : meet (T.portion e i j) (T.portion f k l) % 2 = 0 :=
  T.portions_even he hf (absurd · ne) (by simp [clear]) (by grind [EndsAt])

/-- A portion from an inner point to an end does not meet one to another vertex, if the edges do not cross. -/
private theorem tips_even {i j k l u v : Nat} (he : e < G.m) (hf : f < G.m) (ne : e ≠ f) (clear : M.cross e f = false)
    (hi : 0 < i ∧ i < T.length e) (hk : 0 < k ∧ k < T.length f) (one : T.EndsAt e j u) (two : T.EndsAt f l v) (apart : u ≠ v) :
    meet (T.portion e i j) (T.portion f k l) % 2 = 0 := by
  have only {e i j u x w} (hi : 0 < i ∧ i < T.length e) (h : T.EndsAt e j u) (_ : min i j ≤ x) (_ : x ≤ max i j) (_ : T.EndsAt e x w) :
      w = u := by grind [EndsAt]
  exact T.portions_even he hf (absurd · ne) (by simp [clear]) fun w x y a b c d hx hy =>
    apart ((only hi one a b hx).symm.trans (only hk two c d hy))

/-- An edge does not meet a portion that does not hold its crossing. -/
private theorem beside {i j k l : Nat} (h : M.cross a e) (off : T.time e a < min k l ∨ max k l < T.time e a) :
    meet (T.portion a i j) (T.portion e k l) % 2 = 0 := by
  obtain ⟨ha, he, -, -, apart⟩ := M.crossable _ _ h
  exact T.portions_even ha he (by grind) (fun _ => off) (by grind [EndsAt])

private theorem arcs_even {i j : Nat} (he : e < G.m) (ends : G.tail (2 * e) ≠ G.tail (2 * e + 1)) (lt : i < j) (inner : j < T.length e) :
    meet (T.portion e i 0) (T.portion e j (T.length e)) % 2 = 0 :=
  T.portions_even he he (by omega) (fun h => ((M.crossable _ _ h).2.2.2.2.1 rfl).elim) (by grind [EndsAt])

private theorem exists_ends {u v : Nat} (h : Spans G e u v) :
    ∃ i j, T.EndsAt e i u ∧ T.EndsAt e j v ∧ ∀ t, 0 < t ∧ t < T.length e → i < t ∧ t < j ∨ j < t ∧ t < i :=
  h.elim (fun h => ⟨0, T.length e, .inl ⟨rfl, h.1⟩, .inr ⟨rfl, h.2⟩, fun _ => .inl⟩)
    fun h => ⟨T.length e, 0, .inr ⟨rfl, h.2⟩, .inl ⟨rfl, h.1⟩, fun _ => .inr⟩

/-- The edges `e`, `f` and `g` form a triangle with the corner `w`, with `f` at the `v` of `e` and `g` at its `u`. -/
abbrev IsTriangle (G : Graph) (e f g w : Nat) : Prop :=
  Spans G f (G.tail (2 * e + 1)) w ∧ Spans G g (G.tail (2 * e)) w ∧ G.tail (2 * e) ≠ G.tail (2 * e + 1) ∧ ¬HasEnd G e w

private theorem IsTriangle.facts {w : Nat} (triangle : IsTriangle G e f g w) (ea : M.cross e a) (eb : M.cross e b) (fa : M.cross f a)
    (gb : M.cross g b) : (M.cross e f = false ∧ M.cross e g = false ∧ M.cross g f = false) ∧ (e ≠ f ∧ e ≠ g ∧ g ≠ f) ∧
      a ≠ g ∧ b ≠ f ∧ G.apart a g ∧ G.apart b f := by
  have (e f : Nat) := M.apart_of_cross (e := e) (f := f)
  refine ⟨⟨?_, ?_, ?_⟩, ⟨?_, ?_, ?_⟩, ?_, ?_, ?_, ?_⟩ <;> grind [Graph.apart]

private theorem not_odd {a b c d e f g h : Nat} (_ : (a + b) % 2 = 1) (_ : (c + d) % 2 = 1) (_ : e % 2 = 0) (_ : f % 2 = 0) (_ : g % 2 = 0)
    (_ : h % 2 = 0) : (a + b + c + d + e + f + g + h) % 2 ≠ 1 := by omega

/-- If `a` and `b` cut across a triangle so that they would meet, and do not, then a walk between them crosses a side. -/
theorem triangle_crossed {w x y : Nat} {W : List Nat} (triangle : IsTriangle G e f g w)
    (ea : M.cross e a) (eb : M.cross e b) (order : T.time e a < T.time e b) (fa : M.cross f a) (gb : M.cross g b)
    (bf : M.cross b f = false) (ag : M.cross a g = false) (ab : M.cross a b = false)
    (onA : HasEnd G a x) (onB : HasEnd G b y) (walk : G.isWalk x W y)
    (clear : ∀ d ∈ W, ∀ side ∈ [e, f, g], side < G.m ∧ G.apart (d / 2) side ∧ M.cross (d / 2) side = false) : False := by
  have ⟨he, ha, _⟩ := M.crossable _ _ ea; have hf := (M.crossable _ _ fa).1; have ⟨hg, hb, _⟩ := M.crossable _ _ gb
  have flip {e f} (h : M.cross e f) : M.cross f e := M.cross_symm e f ▸ h
  have inner {e f} (h : M.cross e f) : 0 < T.time e f ∧ T.time e f < T.length e := ⟨(T.crossing h).1, (T.crossing h).2.1⟩
  have ⟨⟨ef, eg, gf⟩, ⟨nef, neg, ngf⟩, nag, nbf, apartA, apartB⟩ := triangle.facts ea eb fa gb
  have ge := M.cross_symm e g ▸ eg
  have ne {e f} (h : M.cross e f) : e ≠ f := fun same => (M.crossable _ _ h).2.2.2.2.1 (same ▸ rfl)
  have nab : a ≠ b := fun same => Nat.lt_irrefl _ (same ▸ order)
  obtain ⟨fv, fw, atFv, atFw, wholeF⟩ := exists_ends T triangle.1
  obtain ⟨gu, gw, atGu, atGw, wholeG⟩ := exists_ends T triangle.2.1
  have atEu : T.EndsAt e 0 (G.tail (2 * e)) := .inl ⟨rfl, rfl⟩
  have atEv : T.EndsAt e (T.length e) (G.tail (2 * e + 1)) := .inr ⟨rfl, rfl⟩
  have uv := triangle.2.2.1
  obtain ⟨ax, atA⟩ : ∃ k, T.EndsAt a k x := onA.elim (fun h => ⟨_, .inl ⟨rfl, h⟩⟩) fun h => ⟨_, .inr ⟨rfl, h⟩⟩
  obtain ⟨bx, atB⟩ : ∃ k, T.EndsAt b k y := onB.elim (fun h => ⟨_, .inl ⟨rfl, h⟩⟩) fun h => ⟨_, .inr ⟨rfl, h⟩⟩
  obtain ⟨Z, chain, evenZ⟩ := exists_walk T walk clear
  have toEnd {e f k v} (h : M.cross e f) (tip : T.EndsAt e k v) :
      T.grid.Chain (T.portion e (T.time e f) k) (T.point e (T.time e f)) (T.vertex v) :=
    have he := (M.crossable _ _ h).1
    (tip.point he).2 ▸ T.portion_chain he (Nat.le_of_lt (inner h).2) (tip.point he).1
  have along {e f k v} (h : M.cross e f) (tip : T.EndsAt f k v) := (T.crossing (flip h)).2.2 ▸ toEnd (flip h) tip
  have odd := k33_odd (T.portion_chain he (Nat.le_of_lt (inner ea).2) (Nat.le_of_lt (inner eb).2))
    ((toEnd ea atEu).append (toEnd gb atGu).symm) (along ea atA) ((toEnd fa atFv).append (toEnd eb atEv).symm)
    ((toEnd fa atFw).append (toEnd gb atGw).symm) (along fa atA) (along eb atB).symm (along gb atB).symm chain.symm
    ⟨crossings_ne T ea eb nab (ne (flip ea)), (T.crossing ea).2.2 ▸ (T.crossing fa).2.2 ▸ crossings_ne T (flip ea) (flip fa) nef (ne ea),
      crossings_ne T ea gb nab nag, crossings_ne T eb fa nab.symm nbf,
      (T.crossing eb).2.2 ▸ (T.crossing gb).2.2 ▸ crossings_ne T (flip eb) (flip gb) neg (ne eb), crossings_ne T fa gb nab nag⟩
  have ⟨p0, p1⟩ := inner ea; have ⟨q0, q1⟩ := inner eb
  have offG := clear_even T ha hg apartA ag
  have offF := clear_even T hb hf apartB bf
  have sideA := enters_once T (i := T.time e b) (j := 0) (flip ea) (flip fa) nef atA (.inr ⟨p0, order⟩) (wholeF _ (inner fa))
  have sideB := enters_once T (i := T.time e a) (j := T.length e) (flip eb) (flip gb) neg atB (.inl ⟨order, q1⟩) (wholeG _ (inner gb))
  have middles := inside_even T ha hb nab ab (inner (flip ea)) (inner (flip fa))
  have base {f} (hf : f < G.m) (ne : e ≠ f) clear := inside_even T he hf ne clear (inner ea) (inner eb)
  refine not_odd ?_ ?_ ?_ ?_ ?_ ?_ odd <;> clear odd <;> simp only [meet_append_right]
  · have arrange {a b c d e f g h i : Nat} (_ : (a + b) % 2 = 1) (_ : (c + e) % 2 = a % 2) (_ : (g + h) % 2 = b % 2) (_ : d % 2 = 0)
      (_ : f % 2 = 0) (_ : i % 2 = 0) : (c + d + (e + f) + (g + (h + i))) % 2 = 1 := by clear sideA sideB; omega
    exact arrange sideA (T.add_right ..) (T.add_right ..)
      (beside T (flip ea) (.inl (Nat.lt_min.2 ⟨order, p1⟩))) (offG ..) (offG ..)
  · have arrange {a b c d e f g h i : Nat} (_ : (a + b) % 2 = 1) (_ : (d + f) % 2 = a % 2) (_ : (g + i) % 2 = b % 2) (_ : c % 2 = 0)
      (_ : e % 2 = 0) (_ : h % 2 = 0) : (c + d + (e + f) + (g + (h + i))) % 2 = 1 := by clear sideA sideB; omega
    rw [T.portion_comm e (T.time e a) (T.time e b)]
    exact arrange sideB (T.add_right ..) (T.add_right ..)
      (beside T (flip eb) (.inr (Nat.max_lt.2 ⟨order, q0⟩))) (offF ..) (offF ..)
  · repeat' with_reducible apply add_even
    all_goals exact evenZ _ (by simp) ..
  · have middles k l : meet (T.portion a (T.time a e) ax ++ T.portion a (T.time a f) ax) (T.portion b k l) % 2 = 0 := by
      rw [meet_append_left, T.portion_comm a _ ax, T.portion_comm a _ ax, T.add_left, middles]
    exact add_even (middles ..) (middles ..)
  · exact add_even (base hf nef ef ..) (base hg neg eg ..)
  · simp only [meet_append_left]
    exact add_even (add_even (tips_even T he hf nef ef (inner ea) (inner fa) atEu atFv uv)
      (tips_even T hg hf ngf gf (inner gb) (inner fa) atGu atFv uv))
      (add_even (arcs_even T he uv order q1) (tips_even T hg he neg.symm ge (inner gb) (inner eb) atGu atEv uv))

end Uncross.Orders
