// Makes words of the runs that have only simple characters, as the tokeniser's simple-characters.ts defines them.
// The character table holds a character's role in its high 16 bits, and its code point in a token in the low 16.
// It is 0 for a character that the caller has not described yet.
import { CHARACTERS, COMPLEX, DIGIT, ENTRIES, JOINER, LETTER, SEPARATOR, WORD } from './layout';
import { addToList, startList } from './lists';
import { countWord, ENTRY_BYTES, entriesEnd, find, hasRoomFor, keyOf, lengthOf, RUN_COUNT } from './table';
import { decode, encode, encodedLength, isEncodingOf, isInsideNumber } from './utf8';

/** Longer runs go to the tokeniser, so that every word fits in WORD. */
const MAX_SIMPLE_BYTES: usize = 256;

/** The code points in all occurrences of the simple runs. */
let simpleLength: u32 = 0;
/** The entry at which `splitRuns` stopped to ask about a character. */
let pausedAt: usize = 0;

/** The table's entry for the character at `at` of the run from `start` to `end`. */
function characterOf(point: u32, at: usize, start: usize, end: usize): u32 {
  if (at > start && at + 1 < end && isInsideNumber(at)) return JOINER | point;
  return load<u32>(point * 4, CHARACTERS);
}

/** Whether a short key has only the letters a to z, and so is its own token. */
function isLowerCaseAscii(entry: usize): bool {
  const bytes = v128.load(entry);
  const letters = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(0x61)), i8x16.splat(26));
  return <usize>popcnt(i8x16.bitmask(letters)) === lengthOf(entry);
}

/** The code points in a run; 0 if it needs the tokeniser; or minus the code point of a character not yet described. */
function measure(start: usize, end: usize): i32 {
  let points = 0;
  for (let at = start; at < end; points++) {
    const point = decode(at);
    if (point >= 0x80 && (at + encodedLength(point) > end || !isEncodingOf(point, at))) return 0;
    if (point < 0x80 && point !== <u32>load<u8>(at)) return 0;
    const character = inline.always(characterOf(point, at, start, end));
    if (character === 0) return -(<i32>point);
    if (character & COMPLEX) return 0;
    at += encodedLength(point);
  }
  return points;
}

/** Counts the words of a simple run. A word needs one of the roles in `required`. */
function addWords(start: usize, end: usize, count: u32, required: u32): void {
  let next = WORD;
  // The end of the word without a joiner that may follow it.
  let wordEnd = WORD;
  let roles: u32 = 0;
  for (let at = start; at <= end; ) {
    const point = decode(at);
    const character = at < end ? inline.always(characterOf(point, at, start, end)) : SEPARATOR;
    at += encodedLength(point);
    const isJoiner = (character & JOINER) !== 0 && next === wordEnd && next > WORD;
    if (isJoiner || character & (LETTER | DIGIT)) {
      store<u32>(next, encode(character & 0xffff));
      next += encodedLength(character & 0xffff);
      if (!isJoiner) wordEnd = next;
      roles |= character;
    } else {
      if (roles & required) countWord(find(WORD, wordEnd - WORD), count);
      next = WORD;
      wordEnd = WORD;
      roles = 0;
    }
  }
}

/**
 * Counts the words of the simple runs, and lists the other runs. It returns 0 when it is done, or else the code point
 * of a character that the caller must describe before it calls again.
 */
export function splitRuns(keepNumbers: bool): i32 {
  if (pausedAt === 0) startList();
  let entry = pausedAt !== 0 ? pausedAt : ENTRIES;
  pausedAt = 0;
  for (; entry < entriesEnd; entry += ENTRY_BYTES) {
    const count = load<u32>(entry, RUN_COUNT);
    const length = lengthOf(entry);
    if (count === 0) continue;
    if (isLowerCaseAscii(entry)) {
      countWord(entry, count);
      simpleLength += <u32>length * count;
      continue;
    }
    const key = keyOf(entry);
    // A token can take twice the bytes of its word: I becomes ı.
    const points =
      length <= MAX_SIMPLE_BYTES && hasRoomFor(length, 2 * length) ? measure(key, key + length) : 0;
    if (points < 0) {
      pausedAt = entry;
      return -points;
    }
    if (points > 0) addWords(key, key + length, count, keepNumbers ? LETTER | DIGIT : LETTER);
    else addToList(key, length, count);
    simpleLength += <u32>points * count;
  }
  return 0;
}

/** The code points in all occurrences of the simple runs, since the last call. */
export function takeSimpleLength(): u32 {
  const length = simpleLength;
  simpleLength = 0;
  return length;
}
