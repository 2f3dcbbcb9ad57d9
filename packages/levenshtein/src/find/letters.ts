// Reads characters as the letters of a pattern. Each distinct letter of the pattern has a number, and every other
// letter is FOREIGN. A character is one letter, unless accents are ignored: then ß is two and an accent is none.
import { removeAccents } from '@wordwright/shared/unicode/accents';
import { caselessCodePoint } from '@wordwright/shared/unicode/case-folding';
import { isHighSurrogate, previousIndex } from '@wordwright/shared/unicode/utf16';
import type { Settings } from '../options.ts';

const FOREIGN = 1;

/**
 * For each code point that the current search has met, its letter. For a character that is not one letter, or a code
 * unit that may start a pair, it is minus the place of its spelling in `spellings`, counted from 1. All zero between
 * searches.
 */
const letterTable = /* @__PURE__ */ new Int32Array(0x110000);

export interface Alphabet {
  readonly settings: Settings;
  /** The letters of the pattern. */
  readonly pattern: readonly number[];
  /** The number of each code point of the pattern, once case and accents have been dealt with. */
  readonly numbers: ReadonlyMap<number, number>;
  readonly spellings: (readonly number[])[];
  /** The entries of `letterTable` to clear. */
  readonly met: number[];
}

function foldedCodePoints(text: string, { ignoreCase, ignoreAccents }: Settings): number[] {
  const codePoints: number[] = [];
  for (const character of ignoreAccents ? removeAccents(text) : text) {
    const codePoint = character.codePointAt(0) as number;
    codePoints.push(ignoreCase ? caselessCodePoint(codePoint) : codePoint);
  }
  return codePoints;
}

export function createAlphabet(patternText: string, settings: Settings): Alphabet {
  const numbers = new Map<number, number>();
  const pattern = foldedCodePoints(patternText, settings).map((codePoint) => {
    if (!numbers.has(codePoint)) numbers.set(codePoint, FOREIGN + 1 + numbers.size);
    return numbers.get(codePoint) as number;
  });
  return { settings, pattern, numbers, spellings: [], met: [] };
}

/** Every letter is less than this. */
export function letterCount({ numbers }: Alphabet): number {
  return FOREIGN + 1 + numbers.size;
}

function learn({ settings, numbers, spellings }: Alphabet, codePoint: number): number {
  const mayVary = isHighSurrogate(codePoint) || (settings.ignoreAccents && codePoint > 0x7f);
  if (!mayVary) return numbers.get(settings.ignoreCase ? caselessCodePoint(codePoint) : codePoint) ?? FOREIGN;
  const letters = foldedCodePoints(String.fromCodePoint(codePoint), settings).map(
    (folded) => numbers.get(folded) ?? FOREIGN,
  );
  return letters.length === 1 && !isHighSurrogate(codePoint) ? letters[0] : -spellings.push(letters);
}

/** The letter that a code point or a code unit stands for, or a negative number if it takes {@link lettersAt}. */
export function letterOf(alphabet: Alphabet, codePoint: number): number {
  if (letterTable[codePoint] === 0) {
    alphabet.met.push(codePoint);
    letterTable[codePoint] = learn(alphabet, codePoint);
  }
  return letterTable[codePoint];
}

/** The letters that the character at an index stands for. */
export function lettersAt(alphabet: Alphabet, text: string, index: number): readonly number[] {
  const entry = letterOf(alphabet, text.codePointAt(index) as number);
  return entry > 0 ? [entry] : alphabet.spellings[-entry - 1];
}

/** The index that lies at least `count` letters before `end`, or else `from`. */
export function stepBack(alphabet: Alphabet, text: string, from: number, end: number, count: number): number {
  let index = end;
  for (let passed = 0; index > from && passed < count; ) {
    index = previousIndex(text, index);
    passed += letterOf(alphabet, text.charCodeAt(index)) > 0 ? 1 : lettersAt(alphabet, text, index).length;
  }
  return index;
}

/** Leaves `letterTable` ready for the next search. */
export function forgetLetters({ met }: Alphabet): void {
  for (const codePoint of met) letterTable[codePoint] = 0;
}
