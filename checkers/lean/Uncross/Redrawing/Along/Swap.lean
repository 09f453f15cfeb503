import Uncross.Redrawing.Along.Routes
import Uncross.Redrawing.Untangle

/-! Two routes swap their lanes on some common edges. If they cross wherever that begins or ends, fewer crossings are left. -/

namespace Uncross.Redrawing

/-- The ports of `q` on the edges in `X`, and those of `p` elsewhere. -/
def mix (X : Nat → Bool) (p q : Nat → Nat) (d : Nat) : Nat := if X (d / 2) then q d else p d

/-- What the swap does at one vertex. -/
theorem swap_bends {X : Nat → Bool} {p q : Nat → Nat} {c d : Chord} (nec : c.1 ≠ c.2) (ned : d.1 ≠ d.2)
    (forth : ∀ a, Touches c a → X (a / 2) → Touches d a) (back : ∀ a, Touches d a → X (a / 2) → Touches c a)
    (cross : X (c.1 / 2) ≠ X (c.2 / 2) → alternate (c.map p p) (d.map q q) ≠ 0) (x : Chord) :
    alternate (c.map (mix X p q) (mix X p q)) x + (if X (c.1 / 2) ≠ X (c.2 / 2) ∧ x = c.map p p then 1 else 0) +
      alternate (d.map (mix X q p) (mix X q p)) x ≤ alternate (c.map p p) x + alternate (d.map q q) x := by
  obtain ⟨a, b⟩ := c
  obtain ⟨a', b'⟩ := d
  have rejoin {s t s' t'} (h : alternate (s, t) (s', t') ≠ 0) :
      alternate (s, t') x + alternate (s', t) x + (if x = (s, t) then 1 else 0) ≤ alternate (s, t) x + alternate (s', t') x := by
    split
    · subst x
      have : alternate (s, t') (s, t) = 0 ∧ alternate (s', t) (s, t) = 0 := by grind [alternate]
      have := alternate_comm (s, t) (s', t'); omega
    · exact alternate_rejoin h x
  have one := forth a (.inl rfl); have two := forth b (.inr rfl); have three := back a' (.inl rfl); have four := back b' (.inr rfl)
  clear forth back
  simp only [Touches, Prod.map, mix] at *
  by_cases change : X (a / 2) = X (b / 2)
  · have := alternate_flip (p a) (p b) x; have := alternate_flip (q a) (q b) x
    clear rejoin cross
    grind
  · have straight := rejoin (cross change)
    have turned := rejoin (s := p a) (t := p b) (s' := q b') (t' := q a') (by rw [alternate_comm, alternate_flip, alternate_comm]; exact cross change)
    have := alternate_flip (q a') (q b') x; have := alternate_flip (p a) (q a') x; have := alternate_flip (p b) (q b') x
    clear rejoin cross
    grind (splits := 30)

/-- Two sums can be compared term by term, where terms with equal keys are taken together. -/
theorem sum_matched {n m : Nat} {key key' f f' g g' : Nat → Nat} (inj : ∀ k < n, ∀ l < n, key k = key l → k = l)
    (inj' : ∀ k < m, ∀ l < m, key' k = key' l → k = l) (both : ∀ k < n, ∀ l < m, key' l = key k → f' k + g' l ≤ f k + g l)
    (left : ∀ k < n, (∀ l < m, key' l ≠ key k) → f' k ≤ f k) (right : ∀ l < m, (∀ k < n, key k ≠ key' l) → g' l ≤ g l) :
    sum n f' + sum m g' ≤ sum n f + sum m g := by
  have small k (hk : k < n) : key k < sum n key + sum m key' + 1 := by have := le_sum key hk; omega
  have small' l (hl : l < m) : key' l < sum n key + sum m key' + 1 := by have := le_sum key' hl; omega
  rw [← sum_fibres key small f, ← sum_fibres key small f', ← sum_fibres key' small' g, ← sum_fibres key' small' g', ← sum_add, ← sum_add]
  refine sum_le_sum fun v _ => ?_
  have fibre {n} {key : Nat → Nat} (inj : ∀ k < n, ∀ l < n, key k = key l → k = l) :
      (∃ k < n, key k = v ∧ ∀ f : Nat → Nat, sum n (fun i => if key i = v then f i else 0) = f k) ∨
      (∀ k < n, key k ≠ v) ∧ ∀ f : Nat → Nat, sum n (fun i => if key i = v then f i else 0) = 0 := by
    by_cases h : ∃ k < n, key k = v
    · obtain ⟨k, hk, rfl⟩ := h
      exact .inl ⟨k, hk, rfl, fun f => (sum_single k hk fun l hl ne => if_neg (mt (inj l hl k hk) ne)).trans (if_pos rfl)⟩
    · exact .inr ⟨fun k hk same => h ⟨k, hk, same⟩, fun f => sum_eq_zero fun k hk => if_neg fun same => h ⟨k, hk, same⟩⟩
  rcases fibre inj with ⟨k, hk, here, one⟩ | ⟨here, one⟩ <;> rcases fibre inj' with ⟨l, hl, there, two⟩ | ⟨there, two⟩ <;> simp only [one, two]
  · exact both k hk l hl (there.trans here.symm)
  · exact left k hk (here ▸ there)
  · simpa using right l hl (there ▸ here)
  · omega

/-- The crossings at vertices, for all ordered pairs of routes. -/
def jam (n : Nat) (R : Nat → Route) (port : Nat → Nat → Nat) : Nat :=
  let curve i : Curve := ⟨0, (R i).joints (port i), 0⟩
  tangle (List.range n) (fun _ => 0) (fun _ _ => 1) curve curve

/-- The swap removes a crossing, unless it is on all edges of the route or on none. -/
theorem Routes.swap {base : Nat → Nat} {n i j : Nat} {R : Nat → Route} (V : Routes base n R) (hi : i < n) (hj : j < n) (ne : i ≠ j)
    {X : Nat → Bool} (shared : ∀ g, X g → (R i).has g ∧ (R j).has g) {old new : Nat → Nat → Nat}
    (newI : new i = mix X (old i) (old j)) (newJ : new j = mix X (old j) (old i)) (rest : ∀ k, k ≠ i → k ≠ j → new k = old k)
    (cross : ∀ k < (R i).len, X ((R i).edge k) ≠ X ((R i).edge (k + 1)) → ∃ l < (R j).len, base ((R j).bend l).2 = base ((R i).bend k).2 ∧
      alternate (((R i).bend k).map (old i) (old i)) (((R j).bend l).map (old j) (old j)) ≠ 0)
    {border : Nat} (inside : border < (R i).len) (change : X ((R i).edge border) ≠ X ((R i).edge (border + 1))) :
    jam n R new < jam n R old := by
  have untouched {i j k} (hi : i < n) (hj : j < n) (hk : k < (R i).len) (shared : ∀ g, X g → (R j).has g)
      (alone : ∀ l < (R j).len, base ((R j).bend l).2 ≠ base ((R i).bend k).2) p q :
      ((R i).bend k).map (mix X p q) (mix X p q) = ((R i).bend k).map p p := by
    have out a (ha : Touches ((R i).bend k) a) : ¬X (a / 2) := fun h =>
      let ⟨l, hl, same, _⟩ := V.partner hi hj hk ha (shared _ h); alone l hl same
    simp only [Prod.map, mix, if_neg (out _ (.inl rfl)), if_neg (out _ (.inr rfl))]
  have touches {i j k l} (hi : i < n) (hj : j < n) (hk : k < (R i).len) (hl : l < (R j).len) (shared : ∀ g, X g → (R j).has g)
      (same : base ((R j).bend l).2 = base ((R i).bend k).2) a (ha : Touches ((R i).bend k) a) (h : X (a / 2)) : Touches ((R j).bend l) a :=
    let ⟨l', hl', here, touches⟩ := V.partner hi hj hk ha (shared _ h)
    V.simple j hj l' hl' l hl (here.trans same.symm) ▸ touches
  have le x : hits ((R i).joints (new i)) x + (if x = ((R i).bend border).map (old i) (old i) then 1 else 0) + hits ((R j).joints (new j)) x ≤
      hits ((R i).joints (old i)) x + hits ((R j).joints (old j)) x := by
    rw [← sum_ite_eq border inside fun k => if x = ((R i).bend k).map (old i) (old i) then 1 else 0]
    simp only [Route.hits_joints, ← sum_add, newI, newJ]
    refine sum_matched (V.simple i hi) (V.simple j hj) (fun k hk l hl same => ?_) (fun k hk alone => ?_) fun l hl alone => ?_
    · have edges := (R i).bend_edges k
      refine Nat.le_trans ?_ (swap_bends (V.bend_ne hi hk) (V.bend_ne hj hl) (touches hi hj hk hl (shared · · |>.2) same)
        (touches hj hi hl hk (shared · · |>.1) same.symm) (fun h => ?_) x)
      · rw [edges.1, edges.2]
        by_cases at' : k = border
        · simp [at', change]
        · simp [at']
      · obtain ⟨l', hl', here, h⟩ := cross k hk (edges.1 ▸ edges.2 ▸ h)
        exact V.simple j hj l' hl' l hl (here.trans same.symm) ▸ h
    · rw [untouched hi hj hk (shared · · |>.2) alone, if_neg]
      · omega
      · rintro rfl
        obtain ⟨l, hl, same, -⟩ := cross k hk change
        exact alone l hl same
    · rw [untouched hj hi hl (shared · · |>.1) alone]; omega
  refine (lighter_of_pair (kind := fun _ => 0) (new := fun k => ⟨0, (R k).joints (new k), 0⟩) (old := fun k => ⟨0, (R k).joints (old k), 0⟩)
    List.nodup_range (List.mem_range.2 hi) (List.mem_range.2 hj) ne rfl (fun k a b => by rw [rest k a b])
    fun x => by have := le x; simp only; omega).2 (((R i).bend border).map (old i) (old i))
    (List.mem_map_of_mem (List.mem_map_of_mem (List.mem_range.2 inside))) ?_
  have := le (((R i).bend border).map (old i) (old i))
  simp only [if_true] at this ⊢; omega

end Uncross.Redrawing
