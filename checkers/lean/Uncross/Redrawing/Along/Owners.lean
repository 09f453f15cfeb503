import Uncross.Redrawing.Along.Spread

/-! Where each edge belongs first to one of its ends and then to the other, crossings between parts with one owner need not be counted. -/

namespace Uncross.Redrawing

namespace Halves
variable {G : Graph} (S : Halves G)

/-- Cuts out a loop of both halves of an edge. The crossings are spread out, so the new corner crosses nothing. -/
theorem cut_loop (spread : ∀ x ∈ S.turns, hits S.turns x ≤ 1) {e : Nat} (he : e < G.m) (h : S.count (2 * e) (2 * e + 1) ≠ 0) :
    ∃ T : Halves G, T.Improves S ∧ T.count (2 * e) (2 * e + 1) < S.count (2 * e) (2 * e + 1) := by
  have ha : 2 * e < 2 * G.m := by omega
  have hb : 2 * e + 1 < 2 * G.m := by omega
  obtain ⟨c, hc, d, hd, cross⟩ := exists_alternate h
  obtain ⟨A, A', splitA⟩ := List.append_of_mem hc
  obtain ⟨B, B', splitB⟩ := List.append_of_mem hd
  obtain ⟨leadsA, turnC, -⟩ := Plane.leads_append.1 (splitA ▸ S.leads _ ha)
  obtain ⟨leadsB, turnD, -⟩ := Plane.leads_append.1 (splitB ▸ S.leads _ hb)
  obtain ⟨y, link⟩ := leadsB.backwards.first_link
  replace hc := S.mem_turns ha hc; replace hd := S.mem_turns hb hd
  have corner x (hx : x ∈ S.turns) : alternate (c.1, d.1) x = 0 := by
    by_cases same : x = c ∨ x = d
    · rcases same with rfl | rfl <;> simp [alternate]
    have := alternate_rejoin (c := c) (d := d.swap) (by rwa [alternate_comm, alternate_swap, alternate_comm]) x
    have := two_le_hits hd hx (by grind) (alternate_comm c d ▸ cross); have := two_le_hits hc hx (by grind) cross
    have := spread c hc; have := spread d hd; have := alternate_comm x c; have := alternate_comm x d
    simp only [alternate_swap, Prod.snd_swap] at *; omega
  let new k : Curve := if k = 2 * e then ⟨(S.half k).first, A ++ [(c.1, d.1)], y⟩ else if k = 2 * e + 1 then ⟨(S.half k).first, B, d.1⟩ else S.half k
  have fewer k x (hx : alternate (c.1, d.1) x = 0) : hits (new k).turns x ≤ hits (S.half k).turns x := by
    simp only [new]; (repeat' split) <;> simp [*] <;> omega
  have clean k (hk : k < 2 * G.m) : ∀ x ∈ (new k).turns, alternate (c.1, d.1) x = 0 := by
    intro x hx
    by_cases old : x ∈ (S.half k).turns
    · exact corner x (S.mem_turns hk old)
    · rw [show x = (c.1, d.1) by grind, alternate_self]
  refine ⟨⟨S.plane, S.home, new, S.same_home, fun k hk => ?_, fun k hk => by have := S.first k hk; grind, fun f hf => ?_, fun p => ?_⟩,
    fun a ha b hb => ?_, ?_⟩
  · simp only [new]
    (repeat' split) <;> try subst k
    · exact Plane.leads_append.2 ⟨leadsA, ⟨Plane.same_site (c := c) (d := d) turnC.1 turnD.1 cross, turnC.2⟩, link⟩
    · exact leadsB
    · exact S.leads k hk
  · by_cases same : f = e
    · simpa [new, same] using S.plane.link_symm link
    · simpa (disch := omega) only [new, if_neg] using S.meet f hf
  · refine Nat.le_trans ?_ (S.once p)
    rw [sum_darts, sum_darts]
    refine sum_le_sum fun f _ => ?_
    by_cases same : f = e
    · simp [new, same, Curve.stub, splitA, splitB]; omega
    · simp (disch := omega) only [new, if_neg, Nat.le_refl]
  · refine Nat.le_trans (total_le fun x hx => fewer a x (clean b hb x hx)) ?_
    rw [← crossings, count, crossings_comm, crossings_comm (S.half a).turns]
    exact total_le fun x hx => fewer b x (corner x (S.mem_turns ha hx))
  · have : hits B (c.1, d.1) = 0 := total_eq_zero.2 fun x hx => alternate_comm .. ▸ corner x (S.mem_turns hb (by simp [splitB, hx]))
    have := alternate_comm c d
    simp [count, new, splitA, splitB]; omega

theorem cut_loops : ∃ T : Halves G, T.Improves S ∧ ∀ e < G.m, T.count (2 * e) (2 * e + 1) = 0 := by
  induction n : sum G.m fun e => S.count (2 * e) (2 * e + 1) using Nat.strongRecOn generalizing S with | _ _ ih
  obtain ⟨R, better, spread⟩ := S.spread
  by_cases done : ∀ e < G.m, R.count (2 * e) (2 * e + 1) = 0
  · exact ⟨R, better, done⟩
  obtain ⟨e, he, loop⟩ : ∃ e < G.m, R.count (2 * e) (2 * e + 1) ≠ 0 := by grind
  obtain ⟨Q, improves, fewer⟩ := R.cut_loop spread he loop
  obtain ⟨T, best, done⟩ := ih (sum G.m fun e => Q.count (2 * e) (2 * e + 1)) (by
    rw [← n, ← total_range, ← total_range]
    exact total_lt (fun f hf => improves.trans better _ (by grind) _ (by grind)) (List.mem_range.2 he)
      (Nat.lt_of_lt_of_le fewer (better _ (by omega) _ (by omega)))) Q rfl
  exact ⟨T, best.trans (improves.trans better), done⟩

end Halves

theorem Plane.Leads.split {P : Plane} {free : Nat → Prop} {p q : Nat} {U V : List Chord} (h : P.Leads free p (U ++ V) q) :
    ∃ x : Nat × Nat, P.Leads free p U x.1 ∧ P.Leads free x.2 V q ∧ P.link x.1 x.2 := by
  induction U generalizing p with
  | nil => exact h.first_link.elim fun x link => ⟨(x, p), link, h, P.link_symm link⟩
  | cons c U ih => exact (ih h.2.2).imp fun _ rest => ⟨⟨h.1, h.2.1, rest.1⟩, rest.2⟩

/-- The turns of each edge are those that belong to the tail of its one dart, and then those of the other. -/
theorem Sketch.model_of_parts {G : Graph} (S : Sketch G) (light : ∀ e < G.m, G.weight e = some 1) (part : Nat → List Chord)
    (split : ∀ e < G.m, (S.curve e).turns = part (2 * e) ++ part (2 * e + 1)) :
    ∃ M : Model G, M.cost ≤ pairs G.m (overDarts fun a b => if G.tail a = G.tail b then 0 else crossings (part a) (part b)) := by
  have each e : ∃ x, e < G.m → _ :=
    if he : e < G.m then (split e he ▸ (S.runs e he).leads).split.imp fun _ h _ => h else ⟨(0, 0), (absurd · he)⟩
  obtain ⟨mid, h⟩ := Classical.axiomOfChoice each
  let half d : Curve := if d % 2 = 0 then ⟨S.port d, part d, (mid (d / 2)).1⟩ else ⟨S.port d, backwards (part d), (mid (d / 2)).2⟩
  have even e : half (2 * e) = ⟨(S.curve e).first, part (2 * e), (mid e).1⟩ := by simp [half, port_even]
  have odd e : half (2 * e + 1) = ⟨(S.curve e).last, backwards (part (2 * e + 1)), (mid e).2⟩ := by
    simp [half, port_odd, show (2 * e + 1) / 2 = e by omega]
  let R : Halves G := {
    plane := S.plane, home := S.home, half, same_home := S.same_home
    leads d hd := by
      rcases (by omega : 2 * (d / 2) = d ∨ 2 * (d / 2) + 1 = d) with same | same <;> rw [← same]
      · rw [even]; exact (h _ (by omega)).1
      · rw [odd]; exact (h _ (by omega)).2.1.backwards
    first d hd := by simp only [half]; split <;> exact (S.dart_runs hd).first
    meet e he := by rw [even, odd]; exact (h e he).2.2
    once p := by
      rw [sum_darts, sum_congr (g := fun e => (S.curve e).passes p) fun e he => by simp [even, odd, Curve.stub, Curve.passes, split e he]; omega]
      exact sum_le_one.2 ⟨fun e he => S.apart.self e he p, fun e he f hf ne => S.apart.other e f he hf ne p⟩ }
  obtain ⟨T, improves, simple⟩ := R.cut_loops
  obtain ⟨M, cost⟩ := T.exists_model light simple
  have le a (ha : a < 2 * G.m) b (hb : b < 2 * G.m) : T.foreign a b ≤ if G.tail a = G.tail b then 0 else crossings (part a) (part b) := by
    have : R.count a b = crossings (part a) (part b) := by simp only [Halves.count, R, half]; split <;> split <;> simp
    have := improves a ha b hb
    unfold Halves.foreign; split <;> omega
  refine ⟨M, Nat.le_trans cost (pairs_le fun f hf e he => ?_)⟩
  refine Nat.add_le_add (Nat.add_le_add ?_ ?_) (Nat.add_le_add ?_ ?_) <;> exact le _ (by omega) _ (by omega)

end Uncross.Redrawing
