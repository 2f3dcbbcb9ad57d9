import { classOf, INVISIBLE, MARK, SPACE, UNSPACED } from '@wordwright/shared/unicode/characters';
import {
  BLANK,
  CJK_PUNCTUATION,
  DASH,
  DEPENDENT,
  DICTIONARY_LETTER,
  HAN,
  KANA,
  LINE_END,
  UNSTABLE,
  WORD_PART,
} from './kinds.ts';

/** The kinds of the characters met so far, by code point, and zero for the others. */
const kinds = /* @__PURE__ */ new Uint8Array(0x110000);

function classify(character: string, flags: number): number {
  if (flags & SPACE) return /[\n-\r\x85\u2028\u2029]/.test(character) ? LINE_END : BLANK;
  if (flags & (MARK | INVISIBLE)) return DEPENDENT;
  if (/[\u2013\u2014]/.test(character)) return DASH;
  if (flags & UNSPACED) {
    return /\p{scx=Han}/u.test(character)
      ? HAN
      : character < '\u3000' || /\p{sc=Mymr}/u.test(character)
        ? DICTIONARY_LETTER
        : KANA;
  }
  // The blocks of CJK symbols, vertical and small forms, and full-width forms, without their letters and digits.
  return /(?![\p{L}\p{N}])[\u3001-\u30ff\ufe10-\ufe6f\uff01-\uff65]/u.test(character)
    ? CJK_PUNCTUATION
    : WORD_PART;
}

function learnKind(point: number): number {
  const character = String.fromCodePoint(point);
  // Hangul vowels and final consonants, and one Kirat Rai letter, compose like marks. A lone surrogate is listed
  // so that the inner loop stops at every surrogate.
  const isUnstable =
    /[\p{M}\p{Cs}\u1160-\u11ff\u{16d67}]/u.test(character) || character.normalize() !== character;
  kinds[point] = classify(character, classOf(point)) | (isUnstable ? UNSTABLE : 0);
  return kinds[point];
}

export function kindOf(point: number): number {
  return kinds[point] || learnKind(point);
}
