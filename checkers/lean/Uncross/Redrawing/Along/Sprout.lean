import Uncross.Redrawing.Law

/-! Making room in a plane graph: beside its ports grow new edges, each to a new site of its own. -/

namespace Uncross.Redrawing

theorem alternate_map {f : Nat → Nat} (mono : ∀ p q, f p < f q ↔ p < q) (c d : Chord) :
    alternate (c.map f f) (d.map f f) = alternate c d := by
  simp only [alternate, Prod.map_fst, Prod.map_snd, mono]

theorem total_filter {α : Type} (l : List α) (p : α → Bool) (f : α → Nat) : total (l.filter p) f = total l fun a => if p a then f a else 0 := by
  induction l <;> grind [total_nil, total_cons]

namespace Plane
variable (P : Plane) (N : Nat)

/-- Port `p` becomes `N + 3p + 1`. Each other `N + x` with `x < N` is joined to a leaf, which has port and site `x`. -/
def Sprouts (p q : Nat) : Prop :=
  (∃ a b, P.link a b ∧ p = N + 3 * a + 1 ∧ q = N + 3 * b + 1) ∨ (p < N ∧ p % 3 ≠ 1 ∧ q = N + p) ∨ (q < N ∧ q % 3 ≠ 1 ∧ p = N + q)

def sproutSite (p : Nat) : Nat := if p < N then p else N + P.site ((p - N) / 3)

theorem sproutSite_beside (p : Nat) {i : Nat} (h : i < 3) : P.sproutSite N (N + 3 * p + i) = N + P.site p := by
  rw [sproutSite, if_neg (by omega), show (N + 3 * p + i - N) / 3 = p by omega]

/-- The old edges among some edges, by their old ports. -/
def unsprout (A : List Chord) : List Chord := (A.filter fun c => N ≤ c.1 && N ≤ c.2).map fun c => ((c.1 - N) / 3, (c.2 - N) / 3)

variable {P N}

/-- A closed curve comes back from each leaf. -/
theorem total_unsprout {A : List Chord} (links : ∀ c ∈ A, P.Sprouts N c.1 c.2) (closed : Closed (P.sproutSite N) A) (g : Chord → Nat)
    (symm : ∀ p q, g (p, q) = g (q, p)) :
    total A g % 2 = total (unsprout N A) (fun c => g (c.map (N + 3 * · + 1) (N + 3 * · + 1))) % 2 := by
  have leaves := closed.ends_even fun s => if s < N then g (s, N + s) else 0
  rw [← Nat.add_zero (total (unsprout N A) _), ← leaves, Nat.add_mod_mod, unsprout, total_map, total_filter, ends, ← total_add]
  refine total_mod fun ⟨p, q⟩ hc => congrArg (· % 2) ?_
  have high x : ¬P.sproutSite N (N + x) < N := by unfold sproutSite; split <;> omega
  have low {x} (h : x < N) : P.sproutSite N x = x := if_pos h
  rcases links _ hc with ⟨a, b, -, rfl, rfl⟩ | ⟨less, -, (rfl : q = N + p)⟩ | ⟨less, -, (rfl : p = N + q)⟩
  · simp [Nat.add_assoc, high, show ∀ a, (3 * a + 1) / 3 = a by omega]
  · simp [high, low less, show p < N from less, Nat.not_le.2 (show p < N from less)]
  · simp [high, low less, show q < N from less, Nat.not_le.2 (show q < N from less), symm q]

theorem unsprout_closed {A : List Chord} (links : ∀ c ∈ A, P.Sprouts N c.1 c.2) (closed : Closed (P.sproutSite N) A) :
    (∀ c ∈ unsprout N A, P.link c.1 c.2) ∧ Closed P.site (unsprout N A) := by
  refine ⟨List.forall_mem_map.2 fun c hc => ?_, fun s => ?_⟩
  · simp only [List.mem_filter, Bool.and_eq_true, decide_eq_true_eq] at hc
    rcases links c hc.1 with ⟨a, b, link, _⟩ | _ | _ <;> try omega
    rwa [show (c.1 - N) / 3 = a by omega, show (c.2 - N) / 3 = b by omega]
  · have := closed (N + s)
    rw [total_unsprout links closed _ fun _ _ => Nat.add_comm ..] at this
    simpa [sproutSite_beside] using this

def sprout (P : Plane) (N : Nat) : Plane where
  link := P.Sprouts N
  site := P.sproutSite N
  link_symm := by
    rintro p q (⟨a, b, link, hp, hq⟩ | h | h)
    · exact .inl ⟨b, a, P.link_symm link, hq, hp⟩
    · exact .inr (.inr h)
    · exact .inr (.inl h)
  link_unique := by
    rintro p q r (⟨a, b, link, _⟩ | _ | _) (⟨a', b', link', _⟩ | _ | _) <;> try omega
    have := P.link_unique link ((show a' = a by omega) ▸ link')
    omega
  site_mono {p q} h := by
    have := @P.site_mono ((p - N) / 3) ((q - N) / 3) (by omega)
    unfold sproutSite; split <;> split <;> omega
  law A B hA hB closedA closedB := by
    have oldA := unsprout_closed hA closedA
    have oldB := unsprout_closed hB closedB
    rw [crossings, total_unsprout hB closedB _ fun p q => total_congr fun c _ => by rw [alternate_comm, alternate_flip, alternate_comm]]
    refine Eq.trans (total_mod fun d _ => ?_) (P.law _ _ oldA.1 oldB.1 oldA.2 oldB.2)
    rw [hits, total_unsprout hA closedA _ fun p q => alternate_flip ..]
    exact total_mod fun c _ => by rw [alternate_map (by omega)]

end Plane

end Uncross.Redrawing
