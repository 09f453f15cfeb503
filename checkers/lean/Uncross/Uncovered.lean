/-! The keywords of the proof format whose rules are not verified. A proof that uses one is refused. -/

namespace Uncross

def uncovered : List String := [
  "variant", "coordinates", "marked", "expansion", "members", "part", "count", "attach", "flip", "pack",
  "theorem", "harary-hill", "zarankiewicz", "route"]

/-- The message for a word that the checker does not take at this place. -/
def unknown (word otherwise : String) : String := if uncovered.contains word then s!"the rule `{word}` is not verified" else otherwise

end Uncross
