import Uncross.Orders.Triangle
import Uncross.Search.OrderLiteral
import Uncross.Search.Row

/-! The row `triangle`. -/

namespace Uncross
open Orders

def readTriangle (G : Graph) : Reader (ValidRow G) := do
  let e ← readIndex G.m
  let f ← readIndex G.m
  let g ← readIndex G.m
  let a ← readIndex G.m
  let b ← readIndex G.m
  let ⟨triangle⟩ ← ensure (IsTriangle G e f g (G.tail (2 * f) + G.tail (2 * f + 1) - G.tail (2 * e + 1)))
    "the three edges are not a triangle in this order"
  require (G.Crossable f a ∧ G.Crossable g b) "these two edges cannot cross"
  let ⟨first, ne, ordered⟩ ← checkInTurn G e a b
  let W ← readIndices (← readNumber 0 G.m) (2 * G.m)
  let x := G.tail (W.headD (if HasEnd G b (G.tail (2 * a)) then 2 * a else 2 * a + 1))
  let y := (W.getLast?.map G.head).getD x
  let ⟨walk⟩ ← ensure (G.isWalk x W y) "the darts of a path do not follow each other"
  let ⟨joins⟩ ← ensure (HasEnd G a x ∧ HasEnd G b y) "the path does not join the two edges"
  require (W.all fun d => d / 2 != a && d / 2 != b) "the path runs along an edge that it joins"
  let sides : List Nat := [e, f, g]
  let ⟨apart⟩ ← ensure (∀ d ∈ W, ∀ side ∈ sides, G.apart (d / 2) side) "the path touches the triangle"
  let remedies : List (Nat × Nat) := (b, f) :: (a, g) :: (a, b) :: W.flatMap fun d => sides.map (d / 2, ·)
  return clause (negate first :: negate (crossing G.m f a) :: negate (crossing G.m g b) ::
      (remedies.filter fun p => G.Crossable p.1 p.2).map fun p => crossing G.m p.1 p.2) fun M none => by
    simp only [List.forall_mem_cons, List.forall_mem_map, M.holds_negate, Bool.not_eq_false', ordered, Bool.and_eq_true,
      M.holds_crossing f.2 a.2, M.holds_crossing g.2 b.2] at none
    obtain ⟨⟨⟨ea, eb⟩, order⟩, fa, gb, none⟩ := none
    have clear {p q} (mem : (p, q) ∈ remedies) : M.cross p q = false := Bool.eq_false_iff.2 fun cross => by
      have can := M.crossable _ _ cross
      simpa [M.holds_crossing can.1 can.2.1, cross] using none _ (List.mem_filter.2 ⟨mem, decide_eq_true can⟩)
    refine triangle_crossed M.tracing triangle ea eb ?_ fa gb (clear (.head _)) (clear (.tail _ (.head _)))
      (clear (.tail _ (.tail _ (.head _)))) joins.1 joins.2 walk fun d hd side mem =>
        ⟨by grind, apart d hd side mem, clear (.tail _ (.tail _ (.tail _ (List.mem_flatMap.2 ⟨d, hd, List.mem_map_of_mem mem⟩))))⟩
    exact (of_decide_eq_true order).resolve_right fun same => ne (M.tracing.time_inj ea eb same.1)

end Uncross
