import Uncross.Redrawing.Sketch

/-! Models: all that the rules use of a good drawing. This is the interface between topology and arithmetic. -/

namespace Uncross

/-- Each vertex is the tail of an even number of darts of the edges in `A`. -/
def Graph.Even (G : Graph) (A : Nat → Bool) : Prop :=
  ∀ v, sum (2 * G.m) (fun d => (A (d / 2) && G.tail d == v).toNat) % 2 = 0

/-- Modulo 2, how often `A` crosses a copy of `B` that is pushed a little to the left of each edge:
near crossings, near vertices, and along common edges. -/
def Graph.meetings (G : Graph) (cross : Nat → Nat → Bool) (pos : Nat → Nat) (A B : Nat → Bool) : Nat :=
  sum G.m (fun e => sum G.m fun f => (A e && B f && cross e f).toNat) +
  sum (2 * G.m) (fun a => sum (2 * G.m) fun b => (A (a / 2) && B (b / 2) && G.tail a == G.tail b && decide (pos a < pos b)).toNat) +
  sum G.m fun e => (A e && B e).toNat

/-- Which edges cross, and the place of each dart in the clockwise order at its tail, such that closed curves cross evenly.
The rules that redraw, and those about the order along an edge, need more: some sketch has just these crossings. -/
structure Model (G : Graph) where
  cross : Nat → Nat → Bool
  pos : Nat → Nat
  cross_symm : ∀ e f, cross e f = cross f e
  crossable : ∀ e f, cross e f = true → G.Crossable e f
  pos_inj : ∀ a < 2 * G.m, ∀ b < 2 * G.m, G.tail a = G.tail b → pos a = pos b → a = b
  law : ∀ A B, G.Even A → G.Even B → G.meetings cross pos A B % 2 = 0
  drawn : ∃ S : Redrawing.Sketch G, ∀ e < G.m, ∀ f < G.m, S.count e f = (cross e f).toNat

theorem Model.sketch {G : Graph} (M : Model G) : ∃ S : Redrawing.Sketch G, S.Within M.cross :=
  M.drawn.imp fun _ same e he f hf _ => Nat.le_of_eq (same e he f hf)

def Model.cost {G : Graph} (M : Model G) : Nat := sum G.m fun f => sum f fun e => if M.cross e f then G.price e f else 0

/-- Every model costs at least `k`. An infinite bound is `∀ k, Bounded G k`. -/
def Bounded (G : Graph) (k : Nat) : Prop := ∀ M : Model G, k ≤ M.cost

/-- A copy of `H` in `G`, given by the images of its darts. -/
structure Embedding (H G : Graph) where
  dart : Nat → Nat
  dart_lt : ∀ d < 2 * H.m, dart d < 2 * G.m
  dart_inj : ∀ a < 2 * H.m, ∀ b < 2 * H.m, dart a = dart b → a = b
  dart_twin : ∀ d < 2 * H.m, dart (twin d) = twin (dart d)
  same_tail : ∀ a < 2 * H.m, ∀ b < 2 * H.m, (G.tail (dart a) = G.tail (dart b) ↔ H.tail a = H.tail b)
  finite : ∀ e < H.m, (G.weight (dart (2 * e) / 2)).isSome → (H.weight e).isSome

namespace Embedding
variable {H G : Graph} (φ : Embedding H G)

def edge (e : Nat) : Nat := φ.dart (2 * e) / 2

theorem edge_lt (e : Nat) (h : e < H.m) : φ.edge e < G.m := by
  have := φ.dart_lt (2 * e); unfold edge; omega

theorem darts_of_edge {e : Nat} (h : e < H.m) :
    φ.dart (2 * e) = 2 * φ.edge e ∧ φ.dart (2 * e + 1) = 2 * φ.edge e + 1 ∨
    φ.dart (2 * e) = 2 * φ.edge e + 1 ∧ φ.dart (2 * e + 1) = 2 * φ.edge e := by
  have := φ.dart_twin (2 * e) (by omega)
  rw [show twin (2 * e) = 2 * e + 1 by simp [twin]] at this
  unfold edge twin at *; omega

theorem dart_div {d : Nat} (h : d < 2 * H.m) : φ.dart d / 2 = φ.edge (d / 2) := by
  have := φ.darts_of_edge (e := d / 2) (by omega)
  rcases (by omega : 2 * (d / 2) = d ∨ 2 * (d / 2) + 1 = d) with h | h <;> rw [h] at this <;> omega

theorem edge_inj (e : Nat) (he : e < H.m) (f : Nat) (hf : f < H.m) (h : φ.edge e = φ.edge f) : e = f := by
  have := φ.darts_of_edge he; have := φ.darts_of_edge hf
  have := φ.dart_inj (2 * e) (by omega) (2 * f) (by omega)
  have := φ.dart_inj (2 * e) (by omega) (2 * f + 1) (by omega)
  omega

theorem crossable {e f : Nat} (he : e < H.m) (hf : f < H.m) (h : G.Crossable (φ.edge e) (φ.edge f)) : H.Crossable e f := by
  obtain ⟨-, -, we, wf, h⟩ := h
  refine ⟨he, hf, φ.finite e he we, φ.finite f hf wf, ?_⟩
  simp (disch := omega) only [ne_eq, ← φ.same_tail]
  rcases φ.darts_of_edge he with a | a <;> rcases φ.darts_of_edge hf with b | b <;> simp [a, b, h]

/-- The image of a set of edges. -/
def image (A : Nat → Bool) (g : Nat) : Bool := decide (∃ e < H.m, φ.edge e = g ∧ A e = true)

theorem image_edge (A : Nat → Bool) {e : Nat} (h : e < H.m) : φ.image A (φ.edge e) = A e := by
  rw [Bool.eq_iff_iff, image, decide_eq_true_eq]
  exact ⟨fun ⟨f, hf, same, a⟩ => φ.edge_inj f hf e h same ▸ a, fun a => ⟨e, h, rfl, a⟩⟩

theorem sum_image_edges (A : Nat → Bool) (f : Nat → Nat) (h : ∀ g, φ.image A g = false → f g = 0) :
    sum G.m f = sum H.m fun e => f (φ.edge e) :=
  sum_image φ.edge φ.edge_lt φ.edge_inj fun g _ out => h g (by unfold image; grind)

theorem sum_image_darts (A : Nat → Bool) (f : Nat → Nat) (h : ∀ d, φ.image A (d / 2) = false → f d = 0) :
    sum (2 * G.m) f = sum (2 * H.m) fun d => f (φ.dart d) := by
  refine sum_image φ.dart φ.dart_lt φ.dart_inj fun d _ out => h d (decide_eq_false ?_)
  rintro ⟨e, he, h, -⟩
  have := φ.darts_of_edge he; have := out (2 * e); have := out (2 * e + 1)
  omega

theorem even_image {A : Nat → Bool} (h : H.Even A) : G.Even (φ.image A) := by
  intro v
  rw [φ.sum_image_darts A _ (by simp +contextual)]
  by_cases hv : ∃ a < 2 * H.m, G.tail (φ.dart a) = v
  · obtain ⟨a, ha, rfl⟩ := hv
    refine Eq.trans (sum_mod_two fun d hd => ?_) (h (H.tail a))
    rw [φ.dart_div hd, φ.image_edge A (by omega)]
    have := φ.same_tail d hd a ha
    grind
  · exact sum_even (by grind)

theorem meetings_image (cross : Nat → Nat → Bool) (pos : Nat → Nat) (A B : Nat → Bool) :
    G.meetings cross pos (φ.image A) (φ.image B) =
      H.meetings (fun e f => decide (e < H.m) && decide (f < H.m) && cross (φ.edge e) (φ.edge f)) (fun d => pos (φ.dart d)) A B := by
  unfold Graph.meetings
  congr 1; congr 1
  · rw [φ.sum_image_edges A _ (by simp +contextual)]
    refine sum_congr fun e he => ?_
    rw [φ.sum_image_edges B _ (by simp +contextual)]
    exact sum_congr fun f hf => by simp [φ.image_edge, he, hf]
  · rw [φ.sum_image_darts A _ (by simp +contextual)]
    refine sum_congr fun a ha => ?_
    rw [φ.sum_image_darts B _ (by simp +contextual)]
    refine sum_congr fun b hb => ?_
    rw [φ.dart_div ha, φ.dart_div hb, φ.image_edge A (by omega), φ.image_edge B (by omega)]
    have := φ.same_tail a ha b hb
    grind
  · rw [φ.sum_image_edges A _ (by simp +contextual)]
    exact sum_congr fun e he => by simp [φ.image_edge, he]

/-- The curves of the copy's edges. -/
def sketch (S : Redrawing.Sketch G) : Redrawing.Sketch H where
  plane := S.plane
  home d := S.home (φ.dart d)
  curve e := S.dart (φ.dart (2 * e))
  same_home a ha b hb := (S.same_home _ (φ.dart_lt a ha) _ (φ.dart_lt b hb)).trans (φ.same_tail a ha b hb)
  runs e he := by
    have runs := S.dart_runs (φ.dart_lt (2 * e) (by omega))
    rw [← φ.dart_twin _ (by omega), show twin (2 * e) = 2 * e + 1 by simp [twin]] at runs
    exact runs.mono fun s free d hd => free _ (φ.dart_lt d hd)
  apart := S.apart.comp φ.edge φ.edge_lt (fun e f he => φ.edge_inj e he f) fun _ _ _ => Nat.le_of_eq (S.dart_passes ..)

end Embedding

/-- A model of a graph holds one of each copy of another graph in it. -/
def Model.pull {H G : Graph} (M : Model G) (φ : Embedding H G) : Model H where
  cross e f := decide (e < H.m) && decide (f < H.m) && M.cross (φ.edge e) (φ.edge f)
  pos d := M.pos (φ.dart d)
  cross_symm e f := by rw [M.cross_symm, Bool.and_comm (decide (e < H.m))]
  crossable e f h := by
    simp only [Bool.and_eq_true, decide_eq_true_eq] at h
    exact φ.crossable h.1.1 h.1.2 (M.crossable _ _ h.2)
  pos_inj a ha b hb t p :=
    φ.dart_inj a ha b hb (M.pos_inj _ (φ.dart_lt a ha) _ (φ.dart_lt b hb) ((φ.same_tail a ha b hb).2 t) p)
  law A B hA hB := φ.meetings_image .. ▸ M.law _ _ (φ.even_image hA) (φ.even_image hB)
  drawn := M.drawn.elim fun S same => ⟨φ.sketch S, fun e he f hf => by
    simp only [he, hf, decide_true, Bool.true_and]
    exact (S.dart_crossings ..).trans (same _ (φ.edge_lt e he) _ (φ.edge_lt f hf))⟩

@[simp] theorem Model.pull_cross {H G : Graph} (M : Model G) (φ : Embedding H G) (e f : Nat) :
    (M.pull φ).cross e f = (decide (e < H.m) && decide (f < H.m) && M.cross (φ.edge e) (φ.edge f)) := rfl

@[simp] theorem Model.pull_pos {H G : Graph} (M : Model G) (φ : Embedding H G) (d : Nat) : (M.pull φ).pos d = M.pos (φ.dart d) := rfl

end Uncross
