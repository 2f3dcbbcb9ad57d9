// Whether a full stop can end a sentence depends on the word before it.
import { classOf, DIGIT, LETTER, LOWER, MARK, SPACE, UPPER } from '@wordwright/shared/unicode/characters';
import {
  AT_JOINED_UNSPACED,
  AT_LINE_END,
  BEFORE_CAPITAL,
  BEFORE_SPACE,
  NEVER,
  UNLESS_LOWER_CASE,
} from './endings.ts';
import { isHiragana } from './japanese.ts';
import type { LookBack } from './look-back.ts';
import { DOT, isOneOf } from './punctuation.ts';
import { type AbbreviationKind, extendHash, HASHED_LETTERS, type SentenceRules } from './rules.ts';
import { IN_WORD, isBlank, isHyphenated, skip } from './words.ts';

/** Unlike other capitals, it is more often a word than an initial: So do I. */
export const CAPITAL_I = 0x49;
const HYPHEN = 0x2d;
const SECTION_SIGN = 0xa7;
const MAX_ORDINAL_DIGITS = 3;

export function endingOfFullStop(back: LookBack, rules: SentenceRules): number {
  // Nearly every word is settled here, by its last few letters.
  let hash = 0;
  let length = 0;
  let classes = 0;
  for (; length < HASHED_LETTERS; length++) {
    const point = back.at(length);
    const flags = classOf(point);
    if (!(flags & IN_WORD)) break;
    classes |= flags;
    hash = extendHash(hash, point);
  }
  if (length === 0) return endingAfterPunctuation(back);
  if (length > 1 && (classes & IN_WORD) === LETTER && rules.filter[hash] === 0)
    return endingAfterWord(length, rules);
  return endingAfterAnyWord(back, rules);
}

function endingAfterPunctuation(back: LookBack): number {
  let distance = 0;
  while (back.at(distance) === DOT) distance++;
  return isOneOf(back.at(distance), '([') ? NEVER : BEFORE_SPACE; // an omission: [...]
}

/** After a word that is in no list. If it is short, it may be an abbreviation all the same. */
function endingAfterWord(length: number, rules: SentenceRules): number {
  return rules.trustsCase && length < HASHED_LETTERS ? UNLESS_LOWER_CASE : BEFORE_SPACE;
}

function endingAfterAnyWord(back: LookBack, rules: SentenceRules): number {
  if (isHiragana(back.at(0))) return BEFORE_SPACE | AT_JOINED_UNSPACED; // 雨です．風も
  const length = skip(back, 0, IN_WORD);
  if (skip(back, 0, DIGIT) === length) return endingAfterNumber(back, length, rules);
  if (isHyphenated(back, length)) return BEFORE_SPACE;

  const isLetter = skip(back, 0, MARK) === length - 1;
  const first = back.at(length - 1);
  const before = back.at(length);
  if (isLetter && isOneOf(before, "'’°")) return BEFORE_SPACE; // JOHN'S. and 19°C.
  if (isLetter && classOf(first) & UPPER && first !== CAPITAL_I && before !== DOT) {
    const endsCompound = before === HYPHEN && classOf(back.at(length + 1)) & IN_WORD;
    return endsCompound ? BEFORE_CAPITAL : NEVER; // Objective-C. but J. Doe
  }

  const kind = findAbbreviation(back, length, rules);
  if (kind === 'leading' || (kind === 'titles' && classOf(first) & UPPER)) return NEVER;
  if (kind === 'trailing') return BEFORE_CAPITAL;
  if (kind === 'units') return followsNumberOrStop(back, length) ? BEFORE_CAPITAL : NEVER;
  if (isLetter && before === DOT) return NEVER; // e.g. and U.S.
  if (isLetter && first > 0x7f && classOf(first) & LOWER) return BEFORE_CAPITAL; // в 1990 г. было
  return endingAfterWord(length, rules);
}

/** Looks up the word with any dotted parts before it, such as `Ph.D`, and then its last part alone. */
function findAbbreviation(
  back: LookBack,
  length: number,
  rules: SentenceRules,
): AbbreviationKind | undefined {
  let whole = length;
  while (back.at(whole) === DOT && classOf(back.at(whole + 1)) & IN_WORD)
    whole = skip(back, whole + 1, IN_WORD);
  const kind = rules.abbreviations.get(back.slice(0, whole).toLowerCase());
  if (kind !== undefined || whole === length || length === 1) return kind;
  return rules.abbreviations.get(back.slice(0, length).toLowerCase());
}

/** Whether the word of this length follows a number or another abbreviation: `1990 г.`, `т. д.` */
function followsNumberOrStop(back: LookBack, length: number): boolean {
  const distance = skip(back, length, SPACE);
  const isShortened = back.at(distance) === DOT && skip(back, distance + 1, IN_WORD) === distance + 2;
  return isShortened || (classOf(back.at(distance)) & DIGIT) !== 0;
}

function endingAfterNumber(back: LookBack, digits: number, { ordinalAfter }: SentenceRules): number {
  if (ordinalAfter === undefined) return BEFORE_SPACE;
  // Where nouns are in lower case, the next letter is evidence enough: 9. května
  if (ordinalAfter.size === 0) return BEFORE_CAPITAL;
  if (digits > MAX_ORDINAL_DIGITS) return BEFORE_SPACE;

  const before = back.at(digits);
  if (isOneOf(before, '-–/') && back.at(digits + 1) === DOT) return NEVER; // 9.-12. Mai
  if (!isBlank(back, digits) && !isOneOf(before, '("„“«»')) return UNLESS_LOWER_CASE; // 3:1 and 2,5

  let wordEnd = skip(back, digits, SPACE);
  if (back.at(wordEnd) === SECTION_SIGN) return UNLESS_LOWER_CASE;
  if (back.at(wordEnd) === DOT) wordEnd++; // Nr. 9
  const isOrdinal = ordinalAfter.get(back.slice(wordEnd, skip(back, wordEnd, IN_WORD)).toLowerCase());
  if (isOrdinal) return NEVER;
  // Few sentences end in a small number, so without other evidence it is an ordinal: Montag, 9. Mai
  return isOrdinal === false || digits === MAX_ORDINAL_DIGITS ? UNLESS_LOWER_CASE : AT_LINE_END;
}
