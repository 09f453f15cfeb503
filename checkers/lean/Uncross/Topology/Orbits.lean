import Uncross.Topology.Counting

/-! Finds orbits by a search, and checks what it found. -/

namespace Uncross.Topology

/-- Trees that cover `0, ..., n - 1`. -/
structure Trees where
  root : Array Nat
  parent : Array Nat
  depth : Array Nat

private def Trees.grow (neighbours : Nat → List Nat) (n r : Nat) : (fuel : Nat) → List Nat → Trees → Trees
  | fuel + 1, a :: stack, t =>
    let (stack, t) := (neighbours a).foldl (init := (stack, t)) fun (stack, ⟨root, parent, depth⟩) b =>
      if root[b]? = some n then (b :: stack, ⟨root.set! b r, parent.set! b a, depth.set! b (depth[a]! + 1)⟩)
      else (stack, ⟨root, parent, depth⟩)
    grow neighbours n r fuel stack t
  | _, _, t => t

/-- Grows a tree from each number that no earlier tree has reached. No proof depends on this being right. -/
def Trees.find (n : Nat) (neighbours : Nat → List Nat) : Trees :=
  (List.range n).foldl (init := ⟨.replicate n n, .replicate n 0, .replicate n 0⟩) fun t r =>
    if t.root[r]! = n then grow neighbours n r n [r] { t with root := t.root.set! r r } else t

/-- Whether a property holds below `n`. Unlike `decide (∀ i < n, _)`, it runs as a loop. -/
@[inline] def allBelow (n : Nat) (P : Nat → Prop) [DecidablePred P] : Bool := (List.range n).all (P ·)

theorem allBelow_iff {n : Nat} {P : Nat → Prop} [DecidablePred P] : allBelow n P = true ↔ ∀ i < n, P i := by simp [allBelow]

/-- The least member of each orbit. -/
structure Orbits (n : Nat) (steps : List (Nat → Nat)) where
  root : Array Nat
  root_eq : ∀ a < n, root[a]! = least n steps a

def Orbits.find (n : Nat) (steps : List (Nat → Nat)) : Option (Orbits n steps) :=
  let t := Trees.find n fun a => steps.map (· a)
  if h : allBelow n fun a => t.root[a]! ≤ a ∧ (∀ s ∈ steps, t.root[s a]! = t.root[a]!) ∧
      (t.root[a]! = a ∨ t.parent[a]! < n ∧ t.depth[t.parent[a]!]! < t.depth[a]! ∧ ∃ s ∈ steps, s t.parent[a]! = a) then
    some ⟨t.root, by
      rw [allBelow_iff] at h
      clear_value t
      have linked k : ∀ a < n, t.depth[a]! < k → Linked n steps t.root[a]! a := by
        induction k with
        | zero => omega
        | succ k ih =>
          intro a lt _
          rcases (h a lt).2.2 with root | ⟨parent, _, s, mem, step⟩
          · rw [root]; exact .refl a
          · have := (ih _ parent (by omega)).trans (.step mem parent)
            rwa [← (h _ parent).2.1 s mem, step] at this
      refine fun a lt => Nat.le_antisymm ?_ (least_le (linked _ a lt (Nat.lt_succ_self _)).symm)
      rw [(linked_least n steps a).invariant (t.root[·]!) fun s mem a lt => (h a lt).2.1 s mem]
      exact (h _ (least_lt lt)).1⟩
  else none

def Orbits.number {n : Nat} {steps : List (Nat → Nat)} (o : Orbits n steps) : Nat := (List.range n).countP fun a => o.root[a]! = a

theorem Orbits.number_eq {n : Nat} {steps : List (Nat → Nat)} (o : Orbits n steps) : o.number = orbits n steps := by
  rw [number, countP_range, orbits_eq_count]
  exact count_congr fun a lt => by rw [decide_eq_true_eq, o.root_eq a lt]

end Uncross.Topology
