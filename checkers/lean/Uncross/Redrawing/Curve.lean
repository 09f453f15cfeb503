import Uncross.Redrawing.Chord

/-! Curves in a plane graph.

The darts of the plane graph, called ports, are numbered so that each vertex, called a site, has an interval of them in clockwise order.
Its edges are then chords below the number line. A curve follows edges, and turns within sites along chords above the line. -/

namespace Uncross.Redrawing

/-- Each site holds an even number of the chords' ends. -/
def Closed (site : Nat → Nat) (C : List Chord) : Prop :=
  ∀ s, total C (fun c => (if site c.1 = s then 1 else 0) + if site c.2 = s then 1 else 0) % 2 = 0

/-- A plane graph: `link` joins the two ports of an edge, and closed curves cross evenly below the line. -/
structure Plane where
  link : Nat → Nat → Prop
  site : Nat → Nat
  link_symm : ∀ {p q}, link p q → link q p
  link_unique : ∀ {p q r}, link p q → link p r → q = r
  site_mono : ∀ {p q}, p ≤ q → site p ≤ site q
  law : ∀ A B : List Chord, (∀ c ∈ A, link c.1 c.2) → (∀ c ∈ B, link c.1 c.2) → Closed site A → Closed site B → crossings A B % 2 = 0

/-- The ports at which a curve starts and ends, and its turns in order. -/
structure Curve where
  first : Nat
  turns : List Chord
  last : Nat

namespace Curve

def reverse (a : Curve) : Curve := ⟨a.last, backwards a.turns, a.first⟩

/-- How often the curve passes port `p`. -/
def passes (a : Curve) (p : Nat) : Nat := uses ((a.first, a.last) :: a.turns) p

@[simp] theorem passes_reverse (a : Curve) (p : Nat) : a.reverse.passes p = a.passes p := by simp [passes, reverse, Nat.add_comm]

end Curve

namespace Plane
variable (P : Plane) (free : Nat → Prop)

/-- Edges lead from port `p` through the turns to port `q`, and each turn lies in a free site. -/
def Leads (p : Nat) : List Chord → Nat → Prop
  | [], q => P.link p q
  | c :: C, q => P.link p c.1 ∧ (P.site c.1 = P.site c.2 ∧ free (P.site c.1)) ∧ Leads c.2 C q

/-- The curve runs from site `s` to site `t`, through free sites. -/
structure Runs (a : Curve) (s t : Nat) : Prop where
  leads : P.Leads free a.first a.turns a.last
  first : P.site a.first = s
  last : P.site a.last = t

variable {P free} {p q : Nat} {C D : List Chord} {c d : Chord}

theorem leads_append : P.Leads free p (C ++ c :: D) q ↔
    P.Leads free p C c.1 ∧ (P.site c.1 = P.site c.2 ∧ free (P.site c.1)) ∧ P.Leads free c.2 D q := by
  induction C generalizing p <;> simp [Leads, and_assoc, *]

theorem Leads.backwards (h : P.Leads free p C q) : P.Leads free q (backwards C) p := by
  induction C generalizing p with
  | nil => exact P.link_symm h
  | cons c C ih =>
    rw [show Redrawing.backwards (c :: C) = Redrawing.backwards C ++ [c.swap] by simp [Redrawing.backwards], leads_append]
    exact ⟨ih h.2.2, ⟨h.2.1.1.symm, h.2.1.1 ▸ h.2.1.2⟩, P.link_symm h.1⟩

theorem Leads.first_link (h : P.Leads free p C q) : ∃ r, P.link p r := by
  cases C
  · exact ⟨_, h⟩
  · exact ⟨_, h.1⟩

/-- Joins two curves of which the second starts along the last segment of the first. -/
theorem Leads.join {x y : Nat} (h : P.Leads free p C x) (h' : P.Leads free y D q) (link : P.link x y) : P.Leads free p (C ++ D) q := by
  induction C generalizing p with
  | nil => exact P.link_unique link (P.link_symm h) ▸ h'
  | cons c C ih => exact ⟨h.1, h.2.1, ih h.2.2⟩

theorem Leads.turn (h : P.Leads free p C q) (hc : c ∈ C) : P.site c.1 = P.site c.2 ∧ free (P.site c.1) := by
  obtain ⟨s, t, rfl⟩ := List.append_of_mem hc
  exact (leads_append.1 h).2.1

theorem Leads.mono {free' : Nat → Prop} (h : P.Leads free p C q) (more : ∀ s, free s → free' s) : P.Leads free' p C q := by
  induction C generalizing p <;> grind [Leads]

theorem Runs.mono {free' : Nat → Prop} {a : Curve} {s t : Nat} (h : P.Runs free a s t) (more : ∀ s, free s → free' s) : P.Runs free' a s t :=
  ⟨h.leads.mono more, h.first, h.last⟩

theorem Runs.reverse {a : Curve} {s t : Nat} (h : P.Runs free a s t) : P.Runs free a.reverse t s := ⟨h.leads.backwards, h.last, h.first⟩

/-- Turns cross only within one site. -/
theorem same_site (hc : P.site c.1 = P.site c.2) (hd : P.site d.1 = P.site d.2) (h : alternate c d ≠ 0) : P.site c.1 = P.site d.1 := by
  have := @P.site_mono c.1 d.1; have := @P.site_mono d.1 c.1; have := @P.site_mono c.2 d.1; have := @P.site_mono d.1 c.2
  have := @P.site_mono c.1 d.2; have := @P.site_mono d.2 c.1; have := @P.site_mono c.2 d.2; have := @P.site_mono d.2 c.2
  grind [alternate]

end Plane

/-- No port is passed twice by the curves whose index obeys `I`. -/
structure Apart {ι : Type} (I : ι → Prop) (curve : ι → Curve) : Prop where
  self : ∀ i, I i → ∀ p, (curve i).passes p ≤ 1
  other : ∀ i j, I i → I j → i ≠ j → ∀ p, (curve i).passes p + (curve j).passes p ≤ 1

theorem Apart.comp {ι κ : Type} {I : ι → Prop} {J : κ → Prop} {curve : ι → Curve} {curve' : κ → Curve} (h : Apart I curve) (φ : κ → ι)
    (into : ∀ i, J i → I (φ i)) (inj : ∀ i j, J i → J j → φ i = φ j → i = j)
    (less : ∀ i, J i → ∀ p, (curve' i).passes p ≤ (curve (φ i)).passes p) : Apart J curve' where
  self i hi p := Nat.le_trans (less i hi p) (h.self _ (into i hi) p)
  other i j hi hj ne p :=
    Nat.le_trans (Nat.add_le_add (less i hi p) (less j hj p)) (h.other _ _ (into i hi) (into j hj) (fun e => ne (inj i j hi hj e)) p)

end Uncross.Redrawing
