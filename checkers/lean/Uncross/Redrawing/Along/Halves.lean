import Uncross.Redrawing.ToModel

/-! Sketches in which each edge is cut into two halves, one for each of its ends. The halves of one vertex need not cross each other. -/

namespace Uncross.Redrawing

/-- How often a half passes port `p`. Its last port is the other half's. -/
def Curve.stub (a : Curve) (p : Nat) : Nat := (if a.first = p then 1 else 0) + uses a.turns p

/-- For each dart, a curve from its tail. The two halves of an edge end with the same segment, from its two sides. -/
structure Halves (G : Graph) where
  plane : Plane
  home : Nat → Nat
  half : Nat → Curve
  same_home : ∀ a < 2 * G.m, ∀ b < 2 * G.m, (home a = home b ↔ G.tail a = G.tail b)
  leads : ∀ d < 2 * G.m, plane.Leads (fun s => ∀ d < 2 * G.m, s ≠ home d) (half d).first (half d).turns (half d).last
  first : ∀ d < 2 * G.m, plane.site (half d).first = home d
  meet : ∀ e < G.m, plane.link (half (2 * e)).last (half (2 * e + 1)).last
  once : ∀ p, sum (2 * G.m) (fun d => (half d).stub p) ≤ 1

theorem sum_le_one {n : Nat} {f : Nat → Nat} : sum n f ≤ 1 ↔ (∀ i < n, f i ≤ 1) ∧ ∀ i < n, ∀ j < n, i ≠ j → f i + f j ≤ 1 := by
  refine ⟨fun h => ⟨fun i hi => Nat.le_trans (le_sum f hi) h, fun i hi j hj ne => ?_⟩, fun ⟨self, other⟩ => ?_⟩
  · have := sum_inj_le (k := 2) (n := n) (fun k => if k = 0 then i else j) (by grind) (by grind) f
    simp [sum_succ] at this; omega
  by_cases used : ∃ i < n, f i ≠ 0
  · obtain ⟨i, hi, used⟩ := used
    rw [sum_single i hi fun j hj ne => by have := other j hj i hi ne; omega]
    exact self i hi
  · rw [sum_eq_zero (by grind)]; omega

/-- The sum over the four pairs of a dart of `e` and one of `f`. -/
def overDarts (g : Nat → Nat → Nat) (e f : Nat) : Nat := g (2 * e) (2 * f) + g (2 * e + 1) (2 * f) + (g (2 * e) (2 * f + 1) + g (2 * e + 1) (2 * f + 1))

namespace Halves
variable {G : Graph} (S : Halves G)

def count (a b : Nat) : Nat := crossings (S.half a).turns (S.half b).turns

/-- The crossings of two halves, unless they are of one vertex. -/
def foreign (a b : Nat) : Nat := if G.tail a = G.tail b then 0 else S.count a b

def sketch : Sketch G where
  plane := S.plane
  home := S.home
  curve e := ⟨(S.half (2 * e)).first, (S.half (2 * e)).turns ++ backwards (S.half (2 * e + 1)).turns, (S.half (2 * e + 1)).first⟩
  same_home := S.same_home
  runs e he := ⟨(S.leads _ (by omega)).join (S.leads _ (by omega)).backwards (S.meet e he), S.first _ (by omega), S.first _ (by omega)⟩
  apart := by
    have once p := sum_le_one.1 (sum_darts G.m (fun d => (S.half d).stub p) ▸ S.once p)
    constructor <;> simp only [Curve.passes, Curve.stub, uses_cons, uses_append, uses_backwards] at once ⊢
    · intro e he p; have := (once p).1 e he; omega
    · intro e f he hf ne p; have := (once p).2 e he f hf ne; omega

theorem sketch_count (e f : Nat) : S.sketch.count e f = overDarts S.count e f := by simp [Sketch.count, sketch, overDarts, count]

/-- Two halves of one vertex exchange their parts up to a crossing. -/
theorem exchange {a b : Nat} (ha : a < 2 * G.m) (hb : b < 2 * G.m) (ne : a ≠ b) (same : G.tail a = G.tail b) (h : S.count a b ≠ 0) :
    ∃ T : Halves G, Lighter (List.range (2 * G.m)) G.tail T.half S.half ∧
      tangle (List.range (2 * G.m)) G.tail (fun _ _ => 1) T.half T.half < tangle (List.range (2 * G.m)) G.tail (fun _ _ => 1) S.half S.half := by
  obtain ⟨c, hc, d, hd, cross⟩ := exists_alternate h
  obtain ⟨A, A', splitA⟩ := List.append_of_mem hc
  obtain ⟨B, B', splitB⟩ := List.append_of_mem hd
  have runsA : S.plane.Runs _ ⟨(S.half a).first, A ++ c :: A', (S.half a).last⟩ _ _ := ⟨splitA ▸ S.leads a ha, rfl, rfl⟩
  have runsB : S.plane.Runs _ ⟨(S.half b).first, B ++ d :: B', (S.half b).last⟩ _ _ := ⟨splitB ▸ S.leads b hb, rfl, rfl⟩
  let new k : Curve := if k = a then ⟨(S.half b).first, B ++ (d.1, c.2) :: A', (S.half a).last⟩
    else if k = b then ⟨(S.half a).first, A ++ (c.1, d.2) :: B', (S.half b).last⟩ else S.half k
  have last k : (new k).last = (S.half k).last := by grind
  have rest k (ka : k ≠ a) (kb : k ≠ b) : new k = S.half k := by simp [new, ka, kb]
  have eases := (eases_splice (p := 0) (q := 0) (p' := 0) (q' := 0) (A := A) (A' := A') (B := B) (B' := B') cross).swap
  have ⟨lighter, fewer⟩ := lighter_of_pair (kind := G.tail) List.nodup_range (List.mem_range.2 ha) (List.mem_range.2 hb) ne same rest
    (by simpa only [new, if_true, if_neg ne.symm, splitA, splitB] using eases.le)
  refine ⟨⟨S.plane, S.home, new, S.same_home, fun k hk => ?_, fun k hk => ?_, by simpa only [last] using S.meet, fun p => ?_⟩, lighter,
    fewer c hc (by simpa only [new, if_true, if_neg ne.symm, splitA, splitB] using eases.lt)⟩
  · simp only [new]
    (repeat' split)
    · exact (runsB.splice runsA (alternate_comm c d ▸ cross)).leads
    · exact (runsA.splice runsB cross).leads
    · exact S.leads k hk
  · have := S.first a ha; have := S.first b hb; have := S.first k hk; have := (S.same_home a ha b hb).2 same
    grind
  · have change := total_change List.nodup_range (List.mem_range.2 ha) (List.mem_range.2 hb) ne (f := fun k => (new k).stub p)
      (g := fun k => (S.half k).stub p) fun k ka kb => by rw [rest k ka kb]
    have : (new a).stub p + (new b).stub p = (S.half a).stub p + (S.half b).stub p := by
      simp [new, ne.symm, Curve.stub, splitA, splitB]; omega
    have := S.once p
    simp only [total_range] at change; omega

theorem untangle : ∃ T : Halves G, Lighter (List.range (2 * G.m)) G.tail T.half S.half ∧
    ∀ a < 2 * G.m, ∀ b < 2 * G.m, a ≠ b → G.tail a = G.tail b → T.count a b = 0 := by
  induction n : tangle (List.range (2 * G.m)) G.tail (fun _ _ => 1) S.half S.half using Nat.strongRecOn generalizing S with | _ _ ih
  by_cases more : ∃ a < 2 * G.m, ∃ b < 2 * G.m, a ≠ b ∧ G.tail a = G.tail b ∧ S.count a b ≠ 0
  · obtain ⟨a, ha, b, hb, ne, same, cross⟩ := more
    obtain ⟨R, lighter, fewer⟩ := S.exchange ha hb ne same cross
    obtain ⟨T, lighter', done⟩ := ih _ (n ▸ fewer) R rfl
    exact ⟨T, fun w x => Nat.le_trans (lighter' w x) (lighter w x), done⟩
  · exact ⟨S, fun _ _ => Nat.le_refl _, by grind⟩

theorem tangle_foreign : tangle (List.range (2 * G.m)) G.tail (fun x y => if x = y then 0 else 1) S.half S.half =
    2 * pairs G.m (overDarts S.foreign) + sum G.m fun e => overDarts S.foreign e e := by
  have symm a b : S.foreign a b = S.foreign b a := by grind [foreign, count, crossings_comm]
  have term a b : (if G.tail a = G.tail b then 0 else 1) * crossings (S.half a).turns (S.half b).turns = S.foreign a b := by
    grind [foreign, count]
  rw [← sum_square _ (by grind [overDarts])]
  simp only [tangle, total_range, term, sum_darts, ← sum_add, overDarts]

/-- If the two halves of no edge cross, only crossings between the halves of different vertices count. -/
theorem exists_model (light : ∀ e < G.m, G.weight e = some 1) (simple : ∀ e < G.m, S.count (2 * e) (2 * e + 1) = 0) :
    ∃ M : Model G, M.cost ≤ pairs G.m (overDarts S.foreign) := by
  obtain ⟨T, lighter, done⟩ := S.untangle
  obtain ⟨M, cost⟩ := T.sketch.exists_model (by grind) fun e he _ _ _ _ => by simp [light e he]
  have fewer := lighter.tangle_le fun x y => if x = y then 0 else 1
  rw [tangle_foreign, S.tangle_foreign, sum_eq_zero (f := fun e => overDarts S.foreign e e) fun e he => by
    have := simple e he; grind [overDarts, foreign, count, crossings_comm]] at fewer
  refine ⟨M, Nat.le_trans cost (Nat.le_trans (m := pairs G.m (overDarts T.foreign)) (pairs_le fun f hf e he => ?_) (by omega))⟩
  have same a (ha : a < 2 * G.m) b (hb : b < 2 * G.m) (ne : a ≠ b) : T.foreign a b = T.count a b := by
    have := done a ha b hb ne; grind [foreign]
  simp (disch := omega) only [Graph.price, light, Option.getD_some, Nat.one_mul, sketch_count, overDarts, same, Nat.le_refl]

end Halves

end Uncross.Redrawing
