import Uncross.Redrawing.Along.Owners
import Uncross.Redrawing.Subdivision

/-! A curve that follows a path falls into two parts where the path does. -/

namespace Uncross.Redrawing.Sketch
variable {G : Graph} (S : Sketch G) {inner inner' : Nat → Bool} {u v : Nat} {path path' : List Nat} {A B : List Chord}

/-- The turn lies at a vertex that obeys `inner`. -/
def Joint (inner : Nat → Bool) (c : Chord) : Prop := S.plane.site c.1 = S.plane.site c.2 ∧ ∃ v, S.Holds (S.plane.site c.1) v ∧ inner v

/-- The turns are those of the darts, and some joints. -/
def Covers (inner : Nat → Bool) (A : List Chord) (path : List Nat) : Prop :=
  ∃ J, (∀ c ∈ J, S.Joint inner c) ∧ ∀ x, hits A x = hits J x + total path fun d => hits (S.dart d).turns x

theorem covers_nil : S.Covers inner [] [] := ⟨[], nofun, by simp⟩

theorem covers_cons {c : Chord} (d : Nat) (joint : S.Joint inner c) (h : S.Covers inner A path) :
    S.Covers inner ((S.dart d).turns ++ c :: A) (d :: path) := by
  obtain ⟨J, joints, same⟩ := h
  exact ⟨c :: J, List.forall_mem_cons.2 ⟨joint, joints⟩, fun x => by simp [same x]; omega⟩

theorem follow_split (h : walks G inner u v path) (i : Nat) :
    ∃ A B, (S.follow path).turns = A ++ B ∧ S.Covers inner A (path.take i) ∧ S.Covers inner B (path.drop i) := by
  fun_induction walks generalizing i with
  | case1 => contradiction
  | case2 u d =>
    have whole : S.Covers inner (S.dart d).turns [d] := ⟨[], nofun, by simp⟩
    cases i
    · exact ⟨[], _, rfl, S.covers_nil, whole⟩
    · exact ⟨(S.dart d).turns, [], by simp [follow], by simpa using whole, by simpa using S.covers_nil⟩
  | case3 u d rest _ ih =>
    simp only [Bool.and_eq_true, decide_eq_true_eq] at h
    have holds := (S.dart_ends h.1.1.1).2
    have joint : S.Joint inner ((S.dart d).last, (S.follow rest).first) :=
      ⟨(S.holds_iff holds (S.follow_ends h.2).1).2 rfl, _, holds, h.1.2⟩
    simp only [follow]
    cases i with
    | zero =>
      obtain ⟨A, B, split, ⟨J, joints, first⟩, ⟨K, more, second⟩⟩ := ih h.2 0
      exact ⟨[], _, rfl, S.covers_nil, S.covers_cons d joint
        ⟨J ++ K, List.forall_mem_append.2 ⟨joints, more⟩, fun x => by simp [split, first x, second x]; omega⟩⟩
    | succ i =>
      obtain ⟨A, B, split, first, second⟩ := ih h.2 i
      exact ⟨_, B, by simp [split], S.covers_cons d joint first, second⟩

theorem hits_joint {c : Chord} {d : Nat} (joint : S.Joint inner c) (hd : d < 2 * G.m) : hits (S.dart d).turns c = 0 := by
  obtain ⟨same, v, holds, -⟩ := joint
  refine total_eq_zero.2 fun x hx => Classical.byContradiction fun cross => ?_
  have turn := (S.dart_leads hd fun _ => False).turn hx
  exact turn.2 v (Plane.same_site turn.1 same cross ▸ holds)

/-- Joints at different vertices cross nothing. -/
theorem Covers.crossings_eq (hA : S.Covers inner A path) (hB : S.Covers inner' B path') (apart : ∀ v, inner v → ¬inner' v)
    (lt : ∀ d ∈ path, d < 2 * G.m) (lt' : ∀ d ∈ path', d < 2 * G.m) :
    crossings A B = total path fun a => total path' fun b => S.count (a / 2) (b / 2) := by
  obtain ⟨J, joints, hA⟩ := hA
  obtain ⟨K, joints', hB⟩ := hB
  have expand {A J : List Chord} {path : List Nat} (h : ∀ x, hits A x = hits J x + total path fun d => hits (S.dart d).turns x) C :
      crossings C A = crossings J C + total path fun d => crossings (S.dart d).turns C := by
    rw [crossings_comm, crossings, total_congr fun x _ => h x, total_add, total_swap]; rfl
  have free {inner J d} (joints : ∀ c ∈ J, S.Joint inner c) (hd : d < 2 * G.m) : crossings (S.dart d).turns J = 0 :=
    total_eq_zero.2 fun c hc => S.hits_joint (joints c hc) hd
  have : crossings K J = 0 := crossings_eq_zero.2 fun c hc x hx => Classical.byContradiction fun cross => by
    obtain ⟨same, v, holds, ok⟩ := joints' c hc
    obtain ⟨same', w, holds', ok'⟩ := joints x hx
    exact apart w ok' ((S.holds_iff holds holds').1 (Plane.same_site same same' cross) ▸ ok)
  rw [crossings_comm, expand hA, expand hB, this, total_eq_zero.2 fun d hd => free joints (lt' d hd), Nat.zero_add]
  refine total_congr fun a ha => ?_
  rw [expand hB, crossings_comm, free joints' (lt a ha), Nat.zero_add]
  exact total_congr fun b _ => by rw [dart_crossings, count_comm]

/-- Each edge of a subdivision is cut in two, a part for each of its darts. Parts at one vertex need not be counted against each other. -/
theorem model_of_subdivision {H : Graph} {cross : Nat → Nat → Bool} (within : S.Within cross) {L : Layout} (valid : L.Valid H)
    (light : ∀ e < H.m, H.weight e = some 1) {part : Nat → List Nat} (fits : ∀ e < H.m, L.Fits G H e (part (2 * e) ++ part (2 * e + 1))) :
    ∃ M : Model H, M.cost ≤ pairs H.m (overDarts fun a b => if H.tail a = H.tail b then 0 else between cross (part a) (part b)) := by
  obtain ⟨T, follows, -⟩ := S.subdivision within valid fits
  have each e : ∃ x : List Chord × List Chord, e < H.m → (T.curve e).turns = x.1 ++ x.2 ∧
      S.Covers (L.holder · == some e) x.1 (part (2 * e)) ∧ S.Covers (L.holder · == some e) x.2 (part (2 * e + 1)) := by
    by_cases he : e < H.m
    · obtain ⟨A, B, h⟩ := S.follow_split (fits e he).walks (part (2 * e)).length
      exact ⟨(A, B), fun _ => by simpa [follows] using h⟩
    · exact ⟨default, (absurd · he)⟩
  obtain ⟨two, h⟩ := Classical.axiomOfChoice each
  let turns d := if d % 2 = 0 then (two (d / 2)).1 else (two (d / 2)).2
  have sides d (hd : d < 2 * H.m) : S.Covers (L.holder · == some (d / 2)) (turns d) (part d) ∧
      ∀ a ∈ part d, a < 2 * G.m ∧ L.user (a / 2) = some (d / 2) := by
    have covers := (h (d / 2) (by omega)).2
    have fit := fits (d / 2) (by omega)
    have inside a (ha : a ∈ part (2 * (d / 2)) ++ part (2 * (d / 2) + 1)) := And.intro (walks_lt fit.walks a ha) (fit.own a ha)
    rcases (by omega : 2 * (d / 2) = d ∧ d % 2 = 0 ∨ 2 * (d / 2) + 1 = d ∧ d % 2 = 1) with ⟨same, odd⟩ | ⟨same, odd⟩ <;>
      rw [same] at covers inside <;> simp only [turns, odd]
    · exact ⟨covers.1, fun a ha => inside a (List.mem_append_left _ ha)⟩
    · exact ⟨covers.2, fun a ha => inside a (List.mem_append_right _ ha)⟩
  obtain ⟨M, cost⟩ := T.model_of_parts light turns fun e he => by simp [turns, (h e he).1, show (2 * e + 1) / 2 = e by omega]
  have le a (ha : a < 2 * H.m) b (hb : b < 2 * H.m) (ne : a / 2 ≠ b / 2) :
      (if H.tail a = H.tail b then 0 else crossings (turns a) (turns b)) ≤ if H.tail a = H.tail b then 0 else between cross (part a) (part b) := by
    obtain ⟨coversA, ownA⟩ := sides a ha
    obtain ⟨coversB, ownB⟩ := sides b hb
    split
    · omega
    rw [coversA.crossings_eq S coversB (by grind) (fun x hx => (ownA x hx).1) fun x hx => (ownB x hx).1]
    refine total_le fun x hx => total_le fun y hy => ?_
    have := ownA x hx; have := ownB y hy
    exact within _ (by omega) _ (by omega) (by grind)
  refine ⟨M, Nat.le_trans cost (pairs_le fun f hf e he => ?_)⟩
  refine Nat.add_le_add (Nat.add_le_add ?_ ?_) (Nat.add_le_add ?_ ?_) <;> exact le _ (by omega) _ (by omega) (by omega)

end Uncross.Redrawing.Sketch
