// Counts the commonest sentence breaks in UTF-8 without the state machine. Each case starts and finishes in the
// middle of a sentence, so it needs no state. The loop is small, so the engine compiles it early, which matters
// more than anything else for texts of a few megabytes. A property test holds it to the machine's answers.
//
//     it rained.”  “Then
//              ^^^^^^^
//           stop gap first letter
import {
  classOf,
  DIGIT,
  INVISIBLE,
  LETTER,
  SPACE,
  UNSPACED,
  UPPER,
} from '@wordwright/shared/unicode/characters';
import { sequenceLength } from '@wordwright/shared/unicode/utf8';
import { NOSE } from './emoticons.ts';
import { CAPITAL_I } from './full-stop.ts';
import { canStartMarker } from './list-markers.ts';
import { decodeAt } from './look-back.ts';
import {
  CARRIAGE_RETURN,
  COLON,
  COMMA,
  EXCLAMATION,
  FULL_STOP,
  LINE_FEED,
  OPENING_PARENTHESIS,
  OTHER,
  PARENTHESIS,
  roleOf,
  SQUARE_BRACKET,
  SURE_STOP,
} from './punctuation.ts';
import { extendHash, HASHED_LETTERS, type SentenceRules } from './rules.ts';
import { IN_WORD } from './words.ts';

export interface Counts {
  sentenceCount: number;
  paragraphCount: number;
}

// What a stop does before a space and a capital.
const UNKNOWN = 0;
const ENDS = 1;
const CONTINUES = 2;

const TAB = 0x09;
const BLANK = 0x20;
/** The roles of the marks that can cancel an ending, as bits. */
const CANCELLING = (1 << COMMA) | (1 << COLON) | (1 << SQUARE_BRACKET);

/** The code point that ends at `index` if it has one or two bytes, and -1 otherwise. */
function narrowPointBefore(bytes: Uint8Array, index: number): number {
  if (index < 2) return -1;
  const last = bytes[index - 1];
  if (last < 0x80) return last;
  const lead = bytes[index - 2];
  return lead >= 0xc0 && lead < 0xe0 ? ((lead & 0x1f) << 6) | (last & 0x3f) : -1;
}

function judgeFullStop(bytes: Uint8Array, stop: number, rules: SentenceRules): number {
  let hash = 0;
  let length = 0;
  let classes = 0;
  let point = 0;
  for (let index = stop; length < HASHED_LETTERS; length++) {
    point = narrowPointBefore(bytes, index);
    if (point < 0) return UNKNOWN;
    const flags = classOf(point);
    if (!(flags & IN_WORD)) break;
    classes |= flags;
    hash = extendHash(hash, point);
    index -= point < 0x80 ? 1 : 2;
  }
  if (length === 1)
    return classes & UPPER && point === BLANK && bytes[stop - 1] !== CAPITAL_I ? CONTINUES : UNKNOWN;
  if (length === 0 || rules.filter[hash] !== 0) return UNKNOWN;
  const kind = classes & IN_WORD;
  return kind === LETTER || (kind === DIGIT && length > 2 && rules.ordinalAfter === undefined)
    ? ENDS
    : UNKNOWN;
}

function judgeStop(bytes: Uint8Array, stop: number, role: number, rules: SentenceRules): number {
  if (role === FULL_STOP) return judgeFullStop(bytes, stop, rules);
  return role === EXCLAMATION && stop > 0 && bytes[stop - 1] !== OPENING_PARENTHESIS ? ENDS : UNKNOWN;
}

/** Whether a parenthesis follows a character that rules out an emoticon. */
function isPlainParenthesis(bytes: Uint8Array, index: number): boolean {
  return index > 0 && bytes[index - 1] !== NOSE && roleOf(bytes[index - 1]) !== COLON;
}

function startsPossibleMarker(bytes: Uint8Array, index: number): boolean {
  return canStartMarker(bytes[index]) && !(classOf(decodeAt(bytes, index + 1)) & LETTER);
}

/**
 * Counts from `stops[first]` on, in the middle of a sentence. Returns the position in `stops` of the first stop
 * that needs the machine, or their number if none does.
 */
export function countPlainBreaks(
  bytes: Uint8Array,
  stops: Uint32Array,
  first: number,
  rules: SentenceRules,
  counts: Counts,
): number {
  let next = first;
  while (next < stops.length) {
    const stop = stops[next];
    const role = bytes[stop] === LINE_FEED ? OTHER : roleOf(decodeAt(bytes, stop));
    if (role === PARENTHESIS) {
      if (!isPlainParenthesis(bytes, stop)) return next;
      next++;
      continue;
    }
    const atLineEnd = role === OTHER;

    // Read the gap. `roles` gets a bit for the role of each mark in it.
    let index = atLineEnd ? stop : stop + sequenceLength(bytes[stop]);
    let point = 0;
    let flags = 0;
    let roles = 0;
    let spaced = false;
    let lineEnds = 0;
    let paragraphs = 0;
    for (;;) {
      if (index + 1 >= bytes.length) return next;
      const byte = bytes[index];
      if (
        byte === LINE_FEED ||
        byte === BLANK ||
        byte === TAB ||
        (byte === CARRIAGE_RETURN && bytes[index + 1] === LINE_FEED)
      ) {
        if (byte === LINE_FEED) lineEnds++;
        spaced = true;
        index++;
        continue;
      }
      point = decodeAt(bytes, index);
      flags = classOf(point);
      if (flags & (SPACE | INVISIBLE)) return next;
      if (lineEnds > 1) paragraphs++;
      if (flags & (LETTER | DIGIT | UNSPACED)) break;
      lineEnds = 0;
      roles |= 1 << roleOf(point);
      index += sequenceLength(byte);
    }
    const mayBeCitation = (roles & (1 << SQUARE_BRACKET)) !== 0;
    const mayBeMarker = point < 0x80 && (spaced || role === SURE_STOP) && startsPossibleMarker(bytes, index);
    if (mayBeCitation || mayBeMarker) return next;

    const hasMarks = (roles & ~(1 << OTHER)) !== 0;
    if (paragraphs > 0 || (role === SURE_STOP && !hasMarks)) {
      counts.sentenceCount++;
      counts.paragraphCount += paragraphs;
    } else if (atLineEnd) {
      if (hasMarks) return next; // It may be a bullet.
    } else if (spaced) {
      const verdict = flags & UPPER && !(roles & CANCELLING) ? judgeStop(bytes, stop, role, rules) : UNKNOWN;
      if (verdict === ENDS) counts.sentenceCount++;
      else if (verdict === UNKNOWN || hasMarks) return next;
    } else if (role !== FULL_STOP || hasMarks || flags & UNSPACED) {
      return next; // Anything but the likes of 3.14 and example.com.
    }
    while (next < stops.length && stops[next] < index) next++;
  }
  return next;
}
