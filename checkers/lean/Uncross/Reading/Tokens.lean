/-!
# Tokens

Reads words and numbers from the text of a proof.
Nothing is proved about reading: what a reader returns is checked, or carries its own proof.
-/
namespace Uncross
variable {α β : Type}

/-- A computation that advances through a text, and may reject it with a message. Its state is the number of bytes read. -/
abbrev Reader := ReaderT ByteArray (EStateM String Nat)

/-- The largest number that a proof may hold. -/
@[noinline] def largestNumber : Nat := 4611686018427387904

/-- Tokens and runs of white space are shorter than this. -/
def longestToken : Nat := 4096

/-- Rejects the proof unless `p` holds, and returns the evidence. -/
@[inline] def ensure (p : Prop) [Decidable p] (message : String) : Reader (PLift p) :=
  if h : p then pure ⟨h⟩ else throw message

/-- Rejects the proof unless a side condition holds that soundness does not need. -/
@[inline] def require (condition : Bool) (message : String) : Reader Unit :=
  if condition then pure () else throw message

/-- The value of an option, with evidence that it has it. -/
@[inline] def obtain (option : Option α) (message : String) : Reader {a // option = some a} :=
  match option with
  | some a => pure ⟨a, rfl⟩
  | none => throw message

/-- The result of a check that may fail with a message, with evidence that it passed. -/
@[inline] def passed (result : Except String α) : Reader {a // result = .ok a} :=
  match result with
  | .ok a => pure ⟨a, rfl⟩
  | .error message => throw message

@[inline] private def isSpace (byte : UInt8) : Bool := byte == 32 || byte == 10 || byte == 13 || byte == 9

/-- The end of the run of white space, or of other bytes, that starts at `i`. -/
private def endOfRun (text : ByteArray) (ofSpace : Bool) (i : Nat) : Nat :=
  if h : i < text.size then if isSpace text[i] == ofSpace then endOfRun text ofSpace (i + 1) else i else i

/-- Skips white space, and tells whether the text ends there. -/
@[inline] def atEnd : Reader Bool := fun text i =>
  let j := endOfRun text true i
  if j - i < longestToken then .ok (j == text.size) j else .error "there is too much white space" i

@[inline] private def startToken : Reader Unit := do
  if ← atEnd then throw "the proof ends too soon"

/-- The next token. One that is not UTF-8 is cut to its first byte, taken as a character. -/
def readWord : Reader String := do
  startToken
  let text ← read
  let i ← get
  let j := endOfRun text false i
  require (j - i < longestToken) "a token is too long"
  set j
  return (String.fromUTF8? (text.extract i j)).getD (String.singleton (Char.ofNat text[i]!.toNat))

/-- Takes the next token if it is `expected`. -/
def accept (expected : String) : Reader Bool := do
  let start ← get
  if (← readWord) == expected then return true
  set start
  return false

/-- The rest of a number that has at most `digits` more digits. -/
private def readDigits (text : ByteArray) (i : Nat) (value : UInt64) (digits : UInt8) : EStateM.Result String Nat Nat :=
  if h : i < text.size then
    let byte := text[i]
    if byte - 48 < 10 then
      if digits == 0 then .error "a number is too large" i else readDigits text (i + 1) (10 * value + (byte - 48).toUInt64) (digits - 1)
    else if isSpace byte then .ok value.toNat i
    else .error "expected a whole number that is not negative" i
  else .ok value.toNat i

/-- A number from `low` to `high`. -/
def readNumber (low : Nat := 0) (high : Nat := largestNumber) : Reader Nat := do
  startToken
  let value ← (fun text i => readDigits text i 0 19 : Reader Nat)
  require (low ≤ value && value ≤ high) (if value ≤ largestNumber then "a number is out of range" else "a number is too large")
  return value

/-- A number below `size`. -/
@[inline] def readIndex (size : Nat) : Reader (Fin size) := do
  let value ← readNumber
  if h : value < size then return ⟨value, h⟩ else throw "a number is out of range"

/-- A number from `low` to `high`, or `none` for the token `inf`. -/
def readNumberOrInf (low : Nat := 0) (high : Nat := largestNumber) : Reader (Option Nat) := do
  if ← accept "inf" then return none else return some (← readNumber low high)

/-- Applies `step` to a value `count` times. -/
@[specialize] def iterate (step : α → Reader α) : (count : Nat) → α → Reader α
  | 0, a => pure a
  | count + 1, a => do iterate step count (← step a)

/-- Reads `count` items. Room is taken only for items that are there, so an absurd count does no harm. -/
@[inline] def readList (count : Nat) (item : Reader α) : Reader (List α) :=
  List.reverse <$> iterate (fun items => do return (← item) :: items) count []

/-- Reads a count from `low` to `high`, and that many items. -/
@[inline] def readCounted (low high : Nat) (item : Reader α) : Reader (List α) := do
  readList (← readNumber low high) item

/-- Reads `count` numbers below `size`. -/
def readIndices (count size : Nat) : Reader (List Nat) := readList count (return (← readIndex size).val)

/-- Applies `step` to a value until it returns a result. Each step must take a token, so the size of the text limits their number. -/
@[inline] def repeatUntil (start : α) (step : α → Reader (α ⊕ β)) : Reader β := do
  go ((← read).size + 1) start
where
  @[specialize] go : Nat → α → Reader β
  | 0, _ => throw "the proof ends too soon"
  | fuel + 1, a => do
    match ← step a with
    | .inl next => go fuel next
    | .inr result => return result

/-- Names the step in a rejection by `reader`, unless a step inside it is named already. -/
@[inline] def inStep (name : String) (reader : Reader α) : Reader α := fun text i =>
  match reader text i with
  | .error message j => .error (if message.startsWith "(" then message else s!"({name}): {message}") j
  | result => result

/-- Runs a reader on a whole text. A rejection gives the line at which it stopped. -/
def Reader.runOn (reader : Reader α) (text : ByteArray) : Except String α :=
  match reader text 0 with
  | .ok a _ => .ok a
  | .error message i => .error s!"line {text.foldl (fun line byte => if byte == 10 then line + 1 else line) 1 0 i} {message}"

end Uncross
