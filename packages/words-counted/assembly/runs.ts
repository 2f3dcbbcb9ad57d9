// Splits a block into runs: stretches of bytes that can be tokenised without their neighbours. Letters, digits,
// apostrophes, hyphens and all bytes beyond ASCII make runs. Other punctuation ends a run, unless it may link two
// parts of one word. Around what may be an address, everything between the nearest spaces is one run.
//
//     text    It’s   a-b, (U.S.) (www.a.org)
//     runs    ^^^^^^ ^^^   ^^^   ^^^^^^^^^^^      ’ is three bytes
import { members } from './byte-set';
import { BLOCK, IN_RUN, LINK_BYTES, LINKED, RESULTS, RUN_BYTES } from './layout';
import { isAsciiDigit } from './utf8';

const SPACE: u8 = 0x20;
const QUOTE: u8 = 0x22;
const AMPERSAND: u8 = 0x26;
const COMMA: u8 = 0x2c;
const FULL_STOP: u8 = 0x2e;
const SLASH: u8 = 0x2f;
const AT_SIGN: u8 = 0x40;
const LINE_FEED: u8 = 0x0a;
const CARRIAGE_RETURN: u8 = 0x0d;
/** A soft hyphen is C2 AD. */
const SOFT_HYPHEN: u16 = 0xadc2;
const SOFT_HYPHEN_END: u8 = 0xad;
/** The first byte of U+0338, which composes with `<`, `=` and `>`. */
const OVERLAY_LEAD: u8 = 0xcc;
const WWW: u32 = 0x777777;

function isAsciiLetter(byte: u8): bool {
  return <u32>(byte | 0x20) - 0x61 < 26;
}

function mayBeDigit(byte: u8): bool {
  return isAsciiDigit(byte) || byte >= 0x80;
}

function mayBeLetterOrDigit(byte: u8): bool {
  return isAsciiLetter(byte) || mayBeDigit(byte);
}

/** Whether the part on one side of a full stop may be a single letter or a number. `beyond` is one byte further away. */
function mayBeShort(byte: u8, beyond: u8): bool {
  return isAsciiLetter(byte) ? !isAsciiLetter(beyond) && !isAsciiDigit(beyond) : mayBeDigit(byte);
}

/** The length of the line end at `at` if a soft hyphen comes before it, and otherwise 0. */
function hyphenatedLineEnd(at: usize): usize {
  if (load<u16>(at - 2) !== SOFT_HYPHEN) return 0;
  if (load<u8>(at) === CARRIAGE_RETURN) return load<u8>(at + 1) === LINE_FEED ? 2 : 1;
  return load<u8>(at) === LINE_FEED ? 1 : 0;
}

// The next two tests look at a link byte, which is the last byte before a run starts or ends. They may be true too
// often, but must be true wherever the tokeniser's addresses.ts and gaps.ts join two runs.

function mayBeInAddress(at: usize): bool {
  const byte = load<u8>(at);
  if (byte === FULL_STOP) return ((load<u32>(at - 3) | 0x202020) & 0xffffff) === WWW;
  return byte === SLASH
    ? load<u8>(at - 1) === SLASH
    : byte === AT_SIGN && mayBeLetterOrDigit(load<u8>(at - 1));
}

function mayBeInWord(at: usize): bool {
  const byte = load<u8>(at);
  const before = load<u8>(at - 1);
  const after = load<u8>(at + 1);
  if (byte === FULL_STOP) {
    // U.S.A and 3.5mm, but not stop.Go
    if (before < 0x80 && after < 0x80 && isAsciiDigit(before) !== isAsciiDigit(after)) return false;
    return mayBeShort(before, load<u8>(at - 2)) && mayBeShort(after, load<u8>(at + 2));
  }
  if (byte === COMMA) return mayBeDigit(before) && mayBeDigit(after); // 1,000th
  if (byte === QUOTE) return before >= 0x80 && after >= 0x80; // צה"ל
  if (byte === AMPERSAND) return mayBeLetterOrDigit(before); // AT&T
  return after === OVERLAY_LEAD; // < = >
}

function markLinked(start: usize, end: usize): void {
  for (let at = start; at < end; at++) {
    const bits = LINKED + ((at - BLOCK) >> 3);
    store<u8>(bits, load<u8>(bits) | (1 << (<u8>(at & 7))));
  }
}

/** Whether this byte ends any word or address. A line end after a soft hyphen does not, which `link` allows for. */
function isBoundary(at: usize): bool {
  return load<u8>(at) <= SPACE || (load<u8>(at) === QUOTE && load<u8>(at - 1) < 0x80);
}

/** Links what the link byte at `at` may join, and returns the end of the bytes that it has dealt with. */
function link(at: usize): usize {
  let start = at;
  let end = at + 1;
  if (mayBeInAddress(at)) {
    while (!isBoundary(start - 1)) start--;
    while (!isBoundary(end)) end++;
  } else if (load<u8>(at) !== SOFT_HYPHEN_END && !mayBeInWord(at)) {
    return end;
  }
  end += hyphenatedLineEnd(end);
  markLinked(start, end);
  return end;
}

/** Fills the two bitmaps for the block up to `end`. */
function markRuns(end: usize): void {
  memory.fill(LINKED, 0, ((end - BLOCK) >> 3) + 8);
  let linkedTo: usize = 0;
  let runCarry: u64 = 0;
  let linkCarry: u64 = 0;
  for (let at = BLOCK; at <= end; at += 64) {
    const inRun = inline.always(members(at, RUN_BYTES));
    const links = inline.always(members(at, LINK_BYTES));
    store<u64>((at - BLOCK) >> 3, inRun, IN_RUN);
    const edges = inRun ^ ((inRun << 1) | runCarry);
    for (let afterLink = edges & ((links << 1) | linkCarry); afterLink !== 0; afterLink &= afterLink - 1) {
      const candidate = at + <usize>ctz(afterLink) - 1;
      if (candidate >= linkedTo) linkedTo = link(candidate);
    }
    runCarry = inRun >> 63;
    linkCarry = links >> 63;
  }
}

/** Stores the address of the lowest set bit, and returns the other bits. */
function writeOne(bits: u64, base: usize, target: usize): u64 {
  store<u32>(target, base + <usize>ctz(bits));
  return bits & (bits - 1);
}

function writeTwo(bits: u64, base: usize, target: usize): u64 {
  return inline.always(writeOne(writeOne(bits, base, target), base, target + 4));
}

function writeEight(bits: u64, base: usize, target: usize): u64 {
  const half = inline.always(writeTwo(writeTwo(bits, base, target), base, target + 8));
  return inline.always(writeTwo(writeTwo(half, base, target + 16), base, target + 24));
}

/**
 * Writes the start and end address of each run to the results, and returns how many runs there are.
 *
 *     inside  111111011100100
 *     edges   100000110010110      inside ^ (inside << 1): a start and an end in turn
 */
export function findRuns(length: usize): usize {
  const end = BLOCK + length;
  memory.fill(end, 0, 64);
  markRuns(end);
  let edgesEnd = RESULTS;
  let carry: u64 = 0;
  for (let at = BLOCK; at <= end; at += 64) {
    const inside = load<u64>((at - BLOCK) >> 3, IN_RUN) | load<u64>((at - BLOCK) >> 3, LINKED);
    let edges = inside ^ ((inside << 1) | carry);
    let next = edgesEnd;
    edgesEnd += <usize>popcnt(edges) * 4;
    // Writing too many, for the next round to overwrite, costs less than a loop whose end cannot be predicted.
    do {
      edges = inline.always(writeEight(edges, at, next));
      edges = inline.always(writeEight(edges, at, next + 32));
      edges = inline.always(writeEight(edges, at, next + 64));
      edges = inline.always(writeEight(edges, at, next + 96));
      next += 128;
    } while (edges !== 0);
    carry = inside >> 63;
  }
  return (edgesEnd - RESULTS) / 8;
}
