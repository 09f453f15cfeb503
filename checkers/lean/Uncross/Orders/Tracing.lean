import Uncross.Model
import Uncross.Orders.Tracks

/-! The edges of a model as paths in a grid. This gives the order of the crossings along each edge. -/

namespace Uncross.Orders
open Redrawing

/-- Each edge `e` takes `length e` steps from its `u` to its `v`, and crosses `f` after `time e f` of them. -/
structure Tracing (G : Graph) (cross : Nat → Nat → Bool) where
  grid : Grid
  vertex : Nat → Point
  length : Nat → Nat
  step : Nat → Nat → Step
  point : Nat → Nat → Point
  time : Nat → Nat → Nat
  step_ends : ∀ e < G.m, ∀ k < length e, grid.Allows (step e k) ∧ (step e k).src = point e k ∧ (step e k).dst = point e (k + 1)
  ends : ∀ e < G.m, 0 < length e ∧ point e 0 = vertex (G.tail (2 * e)) ∧ point e (length e) = vertex (G.tail (2 * e + 1))
  crossing : ∀ {e f}, cross e f → 0 < time e f ∧ time e f < length e ∧ point e (time e f) = point f (time f e)
  time_inj : ∀ {e f g}, cross e f → cross e g → time e f = time e g → f = g
  /-- Points coincide only at crossings and vertices. -/
  common : ∀ {e f k l}, e < G.m → f < G.m → k ≤ length e → l ≤ length f → point e k = point f l →
    e = f ∧ k = l ∨ cross e f ∧ k = time e f ∧ l = time f e ∨
      ∃ v, (k = 0 ∧ G.tail (2 * e) = v ∨ k = length e ∧ G.tail (2 * e + 1) = v) ∧
        (l = 0 ∧ G.tail (2 * f) = v ∨ l = length f ∧ G.tail (2 * f + 1) = v)
  /-- Edges that cross do not just touch. -/
  odd : ∀ {e f}, cross e f → meet ((List.range (length e)).map (step e)) ((List.range (length f)).map (step f)) % 2 = 1

variable {G : Graph}

/-- A point of an edge is an inner one or an end. -/
private theorem point_cases (S : Sketch G) {e k : Nat} (le : k ≤ (S.inner e).length + 1) :
    (∃ i, ∃ _ : i < (S.inner e).length, k = i + 1 ∧ S.point e k = (S.inner e)[i]) ∨
      ∃ d, S.point e k = S.origin d ∧ (k = 0 ∧ d = 2 * e ∨ k = (S.inner e).length + 1 ∧ d = 2 * e + 1) := by
  cases k with
  | zero => exact .inr ⟨_, rfl, .inl ⟨rfl, rfl⟩⟩
  | succ i =>
    by_cases lt : i < (S.inner e).length
    · exact .inl ⟨i, lt, rfl, S.point_inner lt⟩
    · obtain rfl : i = (S.inner e).length := by omega
      exact .inr ⟨_, S.point_last e, .inr ⟨rfl, rfl⟩⟩

private theorem exists_shared (S : Sketch G) {e f : Nat} (h : G.Crossable e f) (odd : meet (S.steps e) (S.steps f) % 2 = 1) :
    ∃ i, ∃ _ : i < (S.inner e).length, (S.inner e)[i] ∈ S.inner f := by
  obtain ⟨he, hf, -, -, apart⟩ := h
  refine Classical.byContradiction fun none => Nat.zero_ne_one ((meet_even fun s hs t ht => ?_).symm.trans odd)
  have ne {k l} (hk : k ≤ (S.steps e).length) (hl : l ≤ (S.steps f).length) : S.point e k ≠ S.point f l := by
    rcases point_cases S (S.steps_length he ▸ hk) with ⟨i, lt, -, one⟩ | ⟨a, one, ha⟩ <;>
      rcases point_cases S (S.steps_length hf ▸ hl) with ⟨j, _, -, two⟩ | ⟨b, two, hb⟩ <;> rw [one, two] <;> intro same
    · exact none ⟨i, lt, same ▸ List.getElem_mem _⟩
    · exact S.origin_not_inner he (d := b) (by omega) (same ▸ List.getElem_mem _)
    · exact S.origin_not_inner hf (d := a) (by omega) (same ▸ List.getElem_mem _)
    · have := (S.same_home a (by omega) b (by omega)).1 (congrArg Point.site same); grind
  refine (S.steps_allowed he s hs).meet_even (S.steps_allowed hf t ht) ?_
  obtain ⟨k, hk, rfl⟩ := List.getElem_of_mem hs
  obtain ⟨l, hl, rfl⟩ := List.getElem_of_mem ht
  simp only [S.step_ends he hk, S.step_ends hf hl]
  refine ⟨ne ?_ ?_, ne ?_ ?_, ne ?_ ?_, ne ?_ ?_⟩ <;> omega

private theorem exists_tracing (M : Model G) : Nonempty (Tracing G M.cross) := by
  obtain ⟨S, count⟩ := M.drawn
  have facts {e f} (h : M.cross e f) : e < G.m ∧ f < G.m ∧ e ≠ f :=
    have can := M.crossable e f h
    ⟨can.1, can.2.1, fun same => can.2.2.2.2.1 (same ▸ rfl)⟩
  have once {e f} (h : M.cross e f) : S.count e f = 1 := by rw [count e (facts h).1 f (facts h).2.1, h]; rfl
  have odd {e f} (h : M.cross e f) : meet (S.steps e) (S.steps f) % 2 = 1 := by rw [S.steps_meet (M.crossable e f h), once h]
  have each e f : ∃ i, M.cross e f → _ :=
    if h : M.cross e f then (exists_shared S (M.crossable e f h) (odd h)).imp fun _ h _ => h else ⟨0, (absurd · h)⟩
  obtain ⟨index, shared⟩ := Classical.axiomOfChoice fun e => Classical.axiomOfChoice (each e)
  have inj {e i j} (he : e < G.m) {hi : i < (S.inner e).length} {hj : j < (S.inner e).length} (same : (S.inner e)[i] = (S.inner e)[j]) :
      i = j := (List.getElem_inj (S.inner_nodup he (by have := count e he e he; have := @facts e e; grind))).1 same
  have only {e f x} (h : M.cross e f) (xe : x ∈ S.inner e) (xf : x ∈ S.inner f) : x = (S.inner e)[index e f]'(shared e f h).1 :=
    (S.inner_common (facts h).1 (facts h).2.1 (facts h).2.2 xe xf).2 (Nat.le_of_eq (once h)) (List.getElem_mem _) (shared e f h).2
  have each v : ∃ x, ∀ d < 2 * G.m, G.tail d = v → S.origin d = x := by
    by_cases h : ∃ a < 2 * G.m, G.tail a = v
    · obtain ⟨a, ha, rfl⟩ := h
      exact ⟨S.origin a, fun d hd same => by rw [Sketch.origin, (S.same_home d hd a ha).2 same]; rfl⟩
    · exact ⟨default, fun d hd same => (h ⟨d, hd, same⟩).elim⟩
  obtain ⟨vertex, atVertex⟩ := Classical.axiomOfChoice each
  refine ⟨{
    grid := S.grid, vertex, point := S.point
    length := fun e => (S.inner e).length + 1
    step := fun e k => (S.steps e)[k]!
    time := fun e f => index e f + 1
    step_ends := fun e he k lt => ?_
    ends := fun e he => ⟨by omega, atVertex _ (2 * e) (by omega) rfl, S.point_last e ▸ atVertex _ _ (by omega) rfl⟩
    crossing := fun {e f} h => ?_
    time_inj := fun {e f g} hf hg same => ?_
    common := fun {e f k l} he hf hk hl same => ?_
    odd := fun {e f} h => ?_ }⟩
  · rw [← S.steps_length he] at lt
    rw [getElem!_pos (S.steps e) k lt]
    exact ⟨S.steps_allowed he _ (List.getElem_mem _), S.step_ends he lt⟩
  · have ⟨lt, mem⟩ := shared e f h
    have back := M.cross_symm e f ▸ h
    rw [S.point_inner lt, S.point_inner (shared f e back).1]
    exact ⟨by omega, by omega, only back mem (List.getElem_mem _)⟩
  · have ⟨_, one⟩ := shared e f hf; have ⟨_, two⟩ := shared e g hg
    simp only [Nat.add_right_cancel same] at one
    have := S.inner_three (facts hf).1 (facts hf).2.1 (facts hg).2.1 (List.getElem_mem _) one two
    have := facts hf; have := facts hg; omega
  · rcases point_cases S hk with ⟨i, _, rfl, one⟩ | ⟨a, one, ha⟩ <;> rcases point_cases S hl with ⟨j, _, rfl, two⟩ | ⟨b, two, hb⟩ <;>
      rw [one, two] at same
    · by_cases eq : e = f
      · subst eq; exact .inl ⟨rfl, congrArg _ (inj he same)⟩
      have xe : (S.inner f)[j] ∈ S.inner e := same ▸ List.getElem_mem _
      have h : M.cross e f := by
        have := (S.inner_common (y := default) he hf eq xe (List.getElem_mem _)).1
        simpa [count e he f hf] using this
      exact .inr (.inl ⟨h, congrArg (· + 1) (inj he (same.trans (only h xe (List.getElem_mem _)))),
        congrArg (· + 1) (inj hf (only (M.cross_symm e f ▸ h) (List.getElem_mem _) xe))⟩)
    · exact (S.origin_not_inner he (d := b) (by omega) (same ▸ List.getElem_mem _)).elim
    · exact (S.origin_not_inner hf (d := a) (by omega) (same ▸ List.getElem_mem _)).elim
    · have := (S.same_home a (by omega) b (by omega)).1 (congrArg Point.site same)
      exact .inr (.inr ⟨G.tail a, by grind, by grind⟩)
  · have all {e} (he : e < G.m) : (List.range ((S.inner e).length + 1)).map (fun k => (S.steps e)[k]!) = S.steps e :=
      List.ext_getElem (by simp [S.steps_length he]) fun k _ lt => by simp [lt]
    rw [all (facts h).1, all (facts h).2.1]
    exact odd h

end Orders

/-- One of the ways to trace a model. No rule compares the orders along the edges of two models, so any will do. -/
noncomputable def Model.tracing {G : Graph} (M : Model G) : Orders.Tracing G M.cross := Classical.choice (Orders.exists_tracing M)

/-- Along `e`, edge `f` comes before `g`. This is a linear order of all edges, also of those that do not cross `e`. -/
noncomputable def Model.precedes {G : Graph} (M : Model G) (e f g : Nat) : Bool :=
  M.tracing.time e f < M.tracing.time e g ∨ M.tracing.time e f = M.tracing.time e g ∧ f < g

end Uncross
