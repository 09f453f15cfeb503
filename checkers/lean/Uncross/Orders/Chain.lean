import Uncross.Orders.Grid

/-! Chains of steps, and how often two of them meet. -/

namespace Uncross.Orders
open Redrawing

/-- Modulo 2, the steps lead from `p` to `q`. -/
structure Grid.Chain (g : Grid) (A : List Step) (p q : Point) : Prop where
  allowed : ∀ s ∈ A, g.Allows s
  ends : ∀ k : Point → Nat, total A (fun s => k s.src + k s.dst) % 2 = (k p + k q) % 2

/-- The segments that some steps follow. -/
def links (A : List Step) : List Chord := A.flatMap (·.links)

def over (A : List Step) (q : Point) : Nat := total A (·.over q)

def meet (A B : List Step) : Nat := total B fun t => total A (·.meet t)

@[simp] theorem links_append (A B : List Step) : links (A ++ B) = links A ++ links B := List.flatMap_append

@[simp] theorem meet_append_left (A B C : List Step) : meet (A ++ B) C = meet A C + meet B C := by simp [meet, total_add]

@[simp] theorem meet_append_right (A B C : List Step) : meet A (B ++ C) = meet A B + meet A C := total_append

theorem meet_even {A B : List Step} (h : ∀ s ∈ A, ∀ t ∈ B, s.meet t % 2 = 0) : meet A B % 2 = 0 := by
  have even {α : Type} {l : List α} {f : α → Nat} (h : ∀ a ∈ l, f a % 2 = 0) : total l f % 2 = 0 := by
    simpa using total_mod (g := fun _ => 0) h
  exact even fun t ht => even fun s hs => h s hs t ht

namespace Grid.Chain
variable {g : Grid} {A B : List Step} {p q r s : Point}

theorem nil (p : Point) : g.Chain [] p p := ⟨by simp, fun k => by simp; omega⟩

theorem single {s : Step} (h : g.Allows s) : g.Chain [s] s.src s.dst := ⟨by simpa, by simp⟩

theorem symm (h : g.Chain A p q) : g.Chain A q p := ⟨h.allowed, fun k => Nat.add_comm .. ▸ h.ends k⟩

theorem append (hA : g.Chain A p q) (hB : g.Chain B q r) : g.Chain (A ++ B) p r :=
  ⟨List.forall_mem_append.2 ⟨hA.allowed, hB.allowed⟩, fun k => by have := hA.ends k; have := hB.ends k; rw [total_append]; omega⟩

/-- The meetings of two chains, by their segments and their ends. -/
theorem meet_eq (hA : g.Chain A p q) (hB : g.Chain B r s) :
    (meet A B + (crossings (links A) (links B) + (p.before r + q.before r + (p.before s + q.before s)) +
      (over A r + over A s) + (over B p + over B q))) % 2 = 0 := by
  have segments : crossings (links A) (links B) = total B fun t => total A fun s => crossings s.links t.links := by
    rw [crossings, links, links, total_flatMap]
    refine total_congr fun t _ => ?_
    rw [← crossings, crossings_comm, crossings, total_flatMap]
    exact total_congr fun s _ => crossings_comm ..
  have first := total_mod (l := B) fun t _ => hA.ends (·.before t.src)
  have second := total_mod (l := B) fun t _ => hA.ends (·.before t.dst)
  have under := total_mod (l := B) fun t _ => hA.ends t.over
  have order := hB.ends fun x => p.before x + q.before x
  have above := hB.ends (over A)
  simp only [meet, Step.meet, over, total_add, segments] at *
  omega

private theorem closed (h : g.Chain A p p) : (∀ c ∈ links A, g.plane.link c.1 c.2) ∧ Closed g.plane.site (links A) := by
  refine ⟨List.forall_mem_flatMap.2 fun s mem => by cases h.allowed s mem <;> simp [follow, *], fun v => ?_⟩
  refine Eq.trans ?_ ((h.ends fun x => if x.site = v then 1 else 0).trans (by omega))
  rw [links, total_flatMap]
  refine total_mod fun s mem => ?_
  cases h.allowed s mem with
  | @unit x y next => simp only [total_nil, show x.site = y.site from next.elim (·.1) (·.1.symm)]; omega
  | link => simp [follow]

theorem law (hA : g.Chain A p p) (hB : g.Chain B q q) : crossings (links A) (links B) % 2 = 0 :=
  g.plane.law _ _ hA.closed.1 hB.closed.1 hA.closed.2 hB.closed.2

end Grid.Chain

end Uncross.Orders
