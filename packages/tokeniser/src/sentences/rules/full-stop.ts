// Whether a full stop can end a sentence depends on the word before it.
import { classOf, DIGIT, LETTER, LOWER, MARK, SPACE, UPPER } from '@wordwright/shared/unicode/characters';
import { extendHash, HASHED_LETTERS, type SentenceRules } from '../languages/compile.ts';
import { IN_WORD, type LookBack } from '../look-back.ts';
import {
  AT_JOINED_UNSPACED,
  AT_LINE_END,
  BEFORE_CAPITAL,
  BEFORE_SPACE,
  BEFORE_STARTER,
  NEVER,
  UNLESS_LOWER_CASE,
} from './endings.ts';
import { isHiragana } from './japanese.ts';
import { DOT } from './punctuation.ts';

const MAX_ORDINAL_DIGITS = 3;

// These match the text before a word.
/** The sentence or clause has only said when, so its subject is still to come: `At 5 a.m. Mr. Lee left.` */
const OPENING_TIME =
  /(?:\b(?:At|By|About|Around|After|Before|From|Until|Since|Between|On)|(?:,|[Aa]nd|[Bb]ut|Then|Today|Yesterday) at) (?:\S+ ){0,2}[\d:.]+\s?$/;
/** A name, unless it is the `War` of `World War I`. */
const NAME = /[A-Z](?!ar )[a-z.]+\s$/;
/** A house number and a name, after which `Dr.` is a drive. */
const STREET = /\d (?:[A-Z]\S* )+$/;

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
  const isOrdinary =
    length > 1 && (classes & (IN_WORD | LOWER)) === (LETTER | LOWER) && rules.filter[hash] === 0;
  return isOrdinary ? endingAfterOrdinaryWord(back, length, rules) : endingAfterAnyWord(back, rules);
}

function endingAfterPunctuation(back: LookBack): number {
  if (back.has(0, '°')) return BEFORE_CAPITAL | AT_LINE_END; // N°. 12
  let distance = 0;
  while (back.has(distance, '. ')) distance++;
  return back.has(distance, '([') ? NEVER : BEFORE_SPACE; // an omission: [...]
}

/** After a word that is in no list. If it is short, it may be an abbreviation all the same. */
function endingAfterOrdinaryWord(back: LookBack, length: number, { trustsCase }: SentenceRules): number {
  if (length >= HASHED_LETTERS) return BEFORE_SPACE;
  if (trustsCase) return UNLESS_LOWER_CASE;
  // Elsewhere it takes a capital, or a number before it, to suggest one: on Tues. we met, 5 kg. of rice
  const isSuspect = back.isCapitalised(length) || classOf(back.at(length + 1)) & DIGIT;
  return isSuspect ? UNLESS_LOWER_CASE | AT_LINE_END : BEFORE_SPACE;
}

function endingAfterAnyWord(back: LookBack, rules: SentenceRules): number {
  if (isHiragana(back.at(0))) return BEFORE_SPACE | AT_JOINED_UNSPACED; // 雨です．風も
  const length = back.skipWord(0);
  if (back.skip(0, DIGIT) === length) return endingAfterNumber(back, length, rules);
  if (back.isHyphenated(length)) return BEFORE_SPACE;
  const isLetter = back.skip(0, MARK) === length - 1;
  if (isLetter && back.has(length, "'’°")) return BEFORE_SPACE; // JOHN'S. and 19°C.

  // The word with any dotted parts before it, such as `Ph.D`, is looked up first, and then its last part alone.
  let wholeLength = length;
  while (back.at(wholeLength) === DOT && classOf(back.at(wholeLength + 1)) & IN_WORD)
    wholeLength = back.skipWord(wholeLength + 1);
  const word = back.slice(0, wholeLength);
  const kind =
    rules.abbreviations.get(word.toLowerCase()) ??
    (isLetter ? undefined : rules.abbreviations.get(back.slice(0, length).toLowerCase()));
  const hasCapital = (classOf(back.at(wholeLength - 1)) & UPPER) !== 0;

  if (kind === 'own') return NEVER;
  if (kind === 'titles' && hasCapital)
    return word === 'Dr' && STREET.test(back.before(wholeLength)) ? BEFORE_STARTER : NEVER;
  if (isLetter && hasCapital && (wholeLength === length || !kind))
    return endingAfterInitial(back, word, wholeLength);
  if (/^[IVX]+$/.test(word) && opensSentence(back, wholeLength)) return NEVER; // IV. The Storm
  switch (kind) {
    case 'leading':
      return NEVER;
    case 'ambiguous':
      return /\.m$/i.test(word) && OPENING_TIME.test(back.before(wholeLength)) ? NEVER : BEFORE_STARTER;
    case 'trailing':
      // With a capital, it is part of a name or a label that may go on: Acme Inc. Chief Executive, Vol. II
      return hasCapital && !/^no$/i.test(word) ? BEFORE_STARTER : BEFORE_CAPITAL;
    case 'units':
      return followsNumberOrStop(back, length) ? BEFORE_CAPITAL : NEVER;
  }
  if (isLetter && wholeLength > length) return NEVER; // e.g. and a.k.a.
  if (isLetter && word > '\x7f' && classOf(back.at(length - 1)) & LOWER) return BEFORE_CAPITAL; // в 1990 г. было
  return endingAfterOrdinaryWord(back, length, rules);
}

/** Whether the word of this length is the first of its line or sentence. In `U. S.`, the first stop ends no sentence. */
function opensSentence(back: LookBack, length: number): boolean {
  let distance = length;
  while (back.has(distance, ' \t("“”')) distance++;
  if (back.at(distance) === DOT) return !(classOf(back.at(distance + 1)) & UPPER);
  return back.has(distance, '\0\n\r!?:•');
}

/** After one capital, or several with full stops between them. */
function endingAfterInitial(back: LookBack, word: string, length: number): number {
  if (opensSentence(back, length)) return NEVER; // Q. What is it? P.S. I know.
  if (back.has(length, '-') && classOf(back.at(length + 1)) & IN_WORD) return BEFORE_CAPITAL; // Objective-C.
  // Unlike other capitals, I is a word, unless it follows a name: So do I. World War I. Ann I. Lee
  return word === 'I' && !NAME.test(back.before(length)) ? BEFORE_SPACE : BEFORE_STARTER;
}

/** Whether the word of this length follows a number or another abbreviation: `1990 г.`, `т. д.` */
function followsNumberOrStop(back: LookBack, length: number): boolean {
  const distance = back.skip(length, SPACE);
  const isShortened = back.at(distance) === DOT && back.skipWord(distance + 1) === distance + 2;
  return isShortened || (classOf(back.at(distance)) & DIGIT) !== 0;
}

function endingAfterNumber(back: LookBack, digits: number, { ordinalAfter }: SentenceRules): number {
  if (ordinalAfter === undefined) return BEFORE_SPACE;
  // Where nouns are in lower case, the next letter is evidence enough: 9. května
  if (ordinalAfter.size === 0) return BEFORE_CAPITAL;
  if (digits > MAX_ORDINAL_DIGITS) return BEFORE_SPACE;

  if (back.has(digits, '-–/') && back.at(digits + 1) === DOT) return NEVER; // 9.-12. Mai
  if (!back.isBlank(digits) && !back.has(digits, '("„“«»')) return UNLESS_LOWER_CASE; // 3:1 and 2,5

  let previousWord = back.skip(digits, SPACE);
  if (back.has(previousWord, '§')) return UNLESS_LOWER_CASE;
  if (back.at(previousWord) === DOT) previousWord++; // Nr. 9
  const isOrdinal = ordinalAfter.get(back.slice(previousWord, back.skipWord(previousWord)).toLowerCase());
  if (isOrdinal) return NEVER;
  // Few sentences end in a small number, so without other evidence it is an ordinal: Montag, 9. Mai
  return isOrdinal === false || digits === MAX_ORDINAL_DIGITS
    ? UNLESS_LOWER_CASE
    : BEFORE_STARTER | AT_LINE_END;
}
