import Std.Data.HashMap
import Uncross.Redrawing.Subdivision

/-! Checking in linear time that paths form a subdivision. -/

namespace Uncross.Redrawing

def require (condition : Bool) (message : String) : Except String Unit := if condition then .ok () else .error message

@[simp] theorem require_ok {condition : Bool} {message : String} {x : Unit} : require condition message = .ok x ↔ condition := by
  cases condition <;> simp [require]

theorem bind_ok {α β : Type} {x : Except String α} {f : α → Except String β} {b : β} :
    x >>= f = .ok b ↔ ∃ a, x = .ok a ∧ f a = .ok b := by
  cases x <;> simp [bind, Except.bind]

/-- For each key, the sum of its amounts. -/
def tally (items : List (Nat × Nat)) : Std.HashMap Nat Nat := items.foldl (fun t x => t.insert x.1 (t.getD x.1 0 + x.2)) {}

theorem tally_getD (items : List (Nat × Nat)) (k : Nat) : (tally items).getD k 0 = total items fun x => if x.1 = k then x.2 else 0 := by
  suffices ∀ t : Std.HashMap Nat Nat, (items.foldl (fun t x => t.insert x.1 (t.getD x.1 0 + x.2)) t).getD k 0 =
      t.getD k 0 + total items fun x => if x.1 = k then x.2 else 0 by simpa [tally] using this {}
  induction items with
  | nil => simp
  | cons x items ih => intro t; rw [List.foldl_cons, ih, Std.HashMap.getD_insert, total_cons]; grind

def distinct (keys : List Nat) : Bool := let t := tally (keys.map (·, 1)); keys.all (t.getD · 0 ≤ 1)

theorem distinct_sound {keys : List Nat} (h : distinct keys) (k : Nat) : total keys (fun x => if x = k then 1 else 0) ≤ 1 := by
  simp only [distinct, List.all_eq_true, tally_getD, total_map, decide_eq_true_eq] at h
  by_cases mem : k ∈ keys
  · exact h k mem
  · rw [total_eq_zero.2 (by grind)]; omega

/-- Gives each vertex and edge that the darts of an edge of `H` touch to that edge, except for the vertices of `H`. -/
def layout (G : Graph) (image : Array Nat) (darts : Array (List Nat)) : Layout := Id.run do
  let mut holder : Std.HashMap Nat Nat := {}
  let mut user : Std.HashMap Nat Nat := {}
  for e in [0:darts.size] do
    for d in darts[e]! do
      holder := (holder.insert (G.tail d) e).insert (G.head d) e
      user := user.insert (d / 2) e
  for v in image do
    holder := holder.erase v
  return ⟨(image[·]!), (holder[·]?), (user[·]?)⟩

def Layout.check (L : Layout) (G H : Graph) : Except String Unit := do
  let vertex := Std.HashMap.ofList ((List.range H.n).map fun v => (L.image v, v))
  require ((List.range H.n).all fun v => L.image v < G.n) "an image is not a vertex"
  require (vertex.size == H.n) "two vertices have one image"
  require ((List.range (2 * H.m)).all fun d => vertex[L.image (H.tail d)]? == some (H.tail d) && L.holder (L.image (H.tail d)) == none)
    "an end of an edge has no image"

theorem Layout.check_sound {L : Layout} {G H : Graph} (h : L.check G H = .ok ()) : L.Valid H := by
  simp only [check, bind_ok, require_ok, List.all_eq_true, List.mem_range, Bool.and_eq_true, beq_iff_eq] at h
  obtain ⟨-, -, -, -, h⟩ := h
  exact ⟨fun a ha b hb same => Option.some.inj ((h a ha).1.symm.trans (same ▸ (h b hb).1)), fun d hd => (h d hd).2⟩

def Layout.fits (L : Layout) (G H : Graph) (e : Nat) (path : List Nat) : Bool :=
  walks G (L.holder · == some e) (L.image (H.tail (2 * e))) (L.image (H.tail (2 * e + 1))) path &&
    distinct (path.map (· / 2)) && path.all fun d => L.user (d / 2) == some e

theorem Layout.fits_sound {L : Layout} {G H : Graph} {e : Nat} {path : List Nat} (h : L.fits G H e path) : L.Fits G H e path := by
  simp only [fits, Bool.and_eq_true] at h
  exact ⟨h.1.1, by simpa only [total_map, load] using distinct_sound h.1.2, by simpa using h.2⟩

end Uncross.Redrawing
