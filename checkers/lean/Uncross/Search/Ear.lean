import Uncross.Search.Literal
import Uncross.Search.Walk

/-! The equations `ear` and `cycles` hold in every model. -/

namespace Uncross
variable {G : Graph} (M : Model G) {C P : List Nat} {start : Nat}

private theorem heads_perm (walk : G.isWalk start C start) : (C.map G.head).Perm (C.map G.tail) :=
  ((List.Perm.of_eq (Graph.isWalk_heads walk)).trans (List.perm_append_singleton ..)).cons_inv

private theorem side_off (walk : G.isWalk start C start) {a : Nat} (off : G.tail a ∉ C.map G.tail) : M.side C a = 0 := by
  refine sumOver_eq_zero fun b hb => ?_
  have := (heads_perm walk).subset (List.mem_map_of_mem hb)
  grind [Model.before, Graph.head]

private theorem side_on (walk : G.isWalk start C start) (simple : (C.map G.tail).Nodup) {a into out : Nat}
    (hi : into ∈ C) (ho : out ∈ C) (ti : G.head into = G.tail a) (to : G.tail out = G.tail a) :
    M.side C a = (decide (M.pos a < M.pos out)).toNat + (decide (M.pos a < M.pos (twin into))).toNat := by
  rw [Model.side, sumOver_add, sumOver_single G.tail simple ho, sumOver_single G.head ((heads_perm walk).nodup_iff.2 simple) hi]
  all_goals grind [Model.before, Graph.head]

private theorem shared_none (edges : ((P ++ C).map (· / 2)).Nodup) :
    (sumOver P fun a => sumOver C fun b => (b / 2 == a / 2).toNat) = 0 := by
  rw [List.map_append, List.nodup_append] at edges
  refine sumOver_eq_zero fun a ha => sumOver_eq_zero fun b hb => ?_
  have := edges.2.2 _ (List.mem_map_of_mem ha) _ (List.mem_map_of_mem hb)
  grind

/-- Two cycles without a common vertex cross an even number of times. -/
theorem Model.cycles_even {other : Nat} (walk : G.isWalk start C start) (second : G.isWalk other P other)
    (apart : ((P ++ C).map G.tail).Nodup) (edges : ((P ++ C).map (· / 2)).Nodup) : M.crossings P C % 2 = 0 := by
  have law := M.law_closed (Graph.closed_of_isWalk second) (Graph.closed_of_isWalk walk)
  rw [List.map_append, List.nodup_append] at apart
  rwa [shared_none edges, sumOver_eq_zero (l := P) fun a ha => ?_] at law
  rw [side_off M walk fun h => apart.2.2 _ (List.mem_map_of_mem ha) _ h rfl,
    side_off M walk fun h => apart.2.2 _ ((heads_perm second).subset (List.mem_map_of_mem ha)) _ h rfl]
  rfl

/-- Along a path whose inner vertices are off the cycle, only the two ends have a side. -/
private theorem sides_of_path (walk : G.isWalk start C start) {first u v : Nat} (path : G.isWalk u (first :: P) v)
    (off : ∀ d ∈ P, G.tail d ∉ C.map G.tail) :
    sumOver (first :: P) (fun a => M.side C a + M.side C (twin a)) = M.side C first + M.side C (twin (P.getLastD first)) := by
  induction P generalizing first u with
  | nil => simp
  | cons d P ih =>
    rw [Graph.isWalk, Bool.and_eq_true] at path
    have next : G.tail d = G.tail (twin first) := by grind [Graph.isWalk, Graph.head]
    have out := off d (by simp)
    rw [sumOver_cons, ih path.2 (by grind), side_off M walk out, side_off M walk (a := twin first) (next ▸ out), List.getLastD_cons]
    omega

/-- The side of the dart by which the cycle leaves `v`. -/
private def leaving (C : List Nat) (v : Nat) : Nat := sumOver C fun d => if G.tail d = v then M.side C d else 0

private theorem leaving_tail (simple : (C.map G.tail).Nodup) {d : Nat} (h : d ∈ C) : leaving M C (G.tail d) = M.side C d := by
  rw [leaving, sumOver_single G.tail simple h] <;> grind

/-- What one dart of the cycle adds to the law. -/
private theorem sides_of_dart (walk : G.isWalk start C start) (simple : (C.map G.tail).Nodup) (edges : (C.map (· / 2)).Nodup)
    {d : Nat} (h : d ∈ C) : (M.side C d + M.side C (twin d) + sumOver C fun b => (b / 2 == d / 2).toNat) % 2 =
      (leaving M C (G.tail d) + leaving M C (G.head d)) % 2 := by
  obtain ⟨next, mem, follows⟩ := List.mem_map.1 ((heads_perm walk).subset (List.mem_map_of_mem h))
  have once {b : Nat} (hb : b ∈ C) (same : b / 2 = d / 2) : b = d := by
    rw [← show (sumOver C fun c => if c / 2 = d / 2 then c else 0) = b by rw [sumOver_single _ edges hb] <;> grind,
      sumOver_single _ edges h] <;> grind
  have lt := Graph.isWalk_lt walk
  have : M.pos next ≠ M.pos (twin d) := fun same => by
    have := M.pos_inj next (lt _ mem) (twin d) (by have := lt d h; unfold twin; omega) follows same
    have := once mem
    unfold twin at *; omega
  rw [← follows, leaving_tail M simple h, leaving_tail M simple mem, sumOver_single _ edges h (by grind),
    side_on M walk simple (a := next) h mem follows.symm rfl, side_on M walk simple (a := twin d) h mem rfl follows,
    Turn.decide_lt_swap this]
  cases decide (M.pos next < M.pos (twin d)) <;> simp <;> omega

private theorem turn_side (walk : G.isWalk start C start) (simple : (C.map G.tail).Nodup) {a into out : Nat}
    (hi : into ∈ C) (ho : out ∈ C) (valid : Turn.Valid G ⟨twin into, out, a⟩) :
    (Turn.clockwise ⟨twin into, out, a⟩ M.pos).toNat % 2 = (M.side C a + leaving M C (G.tail a) + 1) % 2 := by
  obtain ⟨io, ia, oa⟩ := valid.places M
  obtain ⟨-, -, -, -, -, -, to, ta⟩ := valid
  simp only at io ia oa to ta
  rw [side_on M walk simple hi ho ta (by omega), ← ta, to, leaving_tail M simple ho, side_on M walk simple hi ho to rfl]
  simp only [Turn.clockwise, Turn.decide_lt_swap io, Turn.decide_lt_swap ia, Turn.decide_lt_swap oa, Nat.lt_irrefl]
  generalize decide (M.pos (twin into) < M.pos out) = p, decide (M.pos (twin into) < M.pos a) = q, decide (M.pos out < M.pos a) = r
  decide +revert

/-- The equation of the ear `first :: P` on the cycle `C`, which its ends cut into `arc` and `rest`. -/
theorem Model.ear_even {first last into out into' out' : Nat} {arc rest : List Nat} (walk : G.isWalk start C start)
    (path : G.isWalk (G.tail first) (first :: P) (G.head last)) (ends : P.getLastD first = last)
    (apart : ((P ++ C).map G.tail).Nodup) (edges : ((first :: P ++ C).map (· / 2)).Nodup) (cut : C.Perm (arc ++ rest))
    (joins : G.isWalk (G.tail first) arc (G.head last) ∨ G.isWalk (G.head last) arc (G.tail first))
    (members : into ∈ C ∧ out ∈ C ∧ into' ∈ C ∧ out' ∈ C)
    (near : Turn.Valid G ⟨twin into, out, first⟩) (far : Turn.Valid G ⟨twin into', out', twin last⟩) :
    (M.crossings (first :: P) C + M.crossings arc rest +
      (Turn.clockwise ⟨twin into, out, first⟩ M.pos != Turn.clockwise ⟨twin into', out', twin last⟩ M.pos).toNat) % 2 = 0 := by
  rw [List.map_append, List.nodup_append] at apart
  have simple := apart.2.1
  have inside {d : Nat} (h : d ∈ arc) : d ∈ C := cut.symm.subset (by simp [h])
  have telescope (f : Nat → Nat) : sumOver arc (fun d => f (G.tail d) + f (G.head d)) % 2 = (f (G.tail first) + f (G.head last)) % 2 := by
    rcases joins with h | h <;> have := Graph.isWalk_telescope h f <;> omega
  have closed : G.Closed (first :: P ++ arc) := by
    refine ⟨fun d h => (List.mem_append.1 h).elim (Graph.isWalk_lt path d) fun h => Graph.isWalk_lt walk d (inside h), fun f => ?_⟩
    have := telescope f; have := Graph.isWalk_telescope path f
    rw [sumOver_append]; omega
  have law := M.law_closed closed (Graph.closed_of_isWalk walk)
  have cross : M.crossings (first :: P ++ arc) C = M.crossings (first :: P) C + (M.crossings arc arc + M.crossings arc rest) := by
    simp only [crossings, sumOver_perm cut, sumOver_append, sumOver_add]; omega
  rw [cross, sumOver_append, sumOver_append, shared_none edges, sides_of_path M walk path
    fun d hd h => apart.2.2 _ (List.mem_map_of_mem hd) _ h rfl, ends] at law
  rw [List.map_append, List.nodup_append] at edges
  have along := sumOver_mod_two fun d (h : d ∈ arc) => sides_of_dart M walk simple edges.2.1 (inside h)
  rw [telescope, sumOver_add, Graph.head] at along
  have := M.crossings_self arc
  have := turn_side M walk simple members.1 members.2.1 near
  have := turn_side M walk simple members.2.2.1 members.2.2.2 far
  have xor : ∀ p q : Bool, (p != q).toNat = (p.toNat + q.toNat) % 2 := by decide
  rw [xor]; omega

end Uncross
