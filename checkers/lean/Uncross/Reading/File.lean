/-! Loads the text of a proof, through the program `zstd` if it is compressed. -/

namespace Uncross

/-- The whole text is held in memory, and may have this many bytes. -/
def largestText : Nat := 8 * 2 ^ 30

/-- All that a stream holds, unless that is more than `limit` bytes. -/
private def readAtMost (stream : IO.FS.Stream) (limit : Nat) : IO (Option ByteArray) := do
  let mut bytes := ByteArray.empty
  while bytes.size ≤ limit do
    let chunk ← stream.read 65536
    if chunk.isEmpty then return bytes
    bytes := bytes ++ chunk
  return none

private def decompress (packed : ByteArray) : IO (Except String ByteArray) := do
  let arguments := #["--decompress", "--stdout", "--quiet", "--memory=8MB"]
  let zstd ← IO.Process.spawn { cmd := "zstd", args := arguments, stdin := .piped, stdout := .piped, stderr := .null }
  let (input, zstd) ← zstd.takeStdin
  let _ ← IO.asTask (prio := .dedicated) (input.write packed)
  let text ← readAtMost (.ofHandle zstd.stdout) (min largestText (2 ^ 28 + 200 * packed.size))
  if text.isNone then zstd.kill
  match text, ← zstd.wait with
  | none, _ => return .error "the file expands more than any real proof, or to more than 8 GiB"
  | some text, 0 => return .ok text
  | _, 255 => throw (.userError "a compressed proof needs the program zstd")
  | _, _ => return .error "the compressed data is damaged or cut off"

/-- The text of the proof at `path`, which may be `-` for standard input, or the reason to reject it. -/
def loadProof (path : String) : IO (Except String ByteArray) := do
  let read := do readAtMost (← if path == "-" then IO.getStdin else .ofHandle <$> IO.FS.Handle.mk path .read) largestText
  let some bytes ← try read catch _ => throw (.userError s!"{path}: cannot read this file")
    | return .error "the file is larger than 8 GiB"
  let firstByteOfZstandard : UInt8 := 0x28
  if bytes[0]? == some firstByteOfZstandard then decompress bytes else return .ok bytes

end Uncross
