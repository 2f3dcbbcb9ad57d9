// Turns a value into the words that are compared: lower case, without accents or punctuation.
import { fullCaseFold } from '@wordwright/shared/unicode/case-folding';
import { classOf, UNSPACED } from '@wordwright/shared/unicode/characters';
import { foldToLatin } from '@wordwright/shared/unicode/latin';
import { toNfc } from '@wordwright/shared/unicode/nfc';
import { withPlainLetters, withPlainPunctuation } from '@wordwright/shared/unicode/spellings';
import { findAddresses } from '@wordwright/shared/web/addresses';

/** Aligning words takes quadratic time, so everything after this many words counts as one more word. */
export const MAX_WORDS = 64;

// A dot, slash or hyphen between digits stays inside the word, so that 2020-01-02 differs from 2020-02-01.
const ASCII_WORD = /[a-z\d]+(?:(?<=\d)[-./]\d[a-z\d]*)*/g;
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:(?<=\p{N})[-./]\p{N}[\p{L}\p{M}\p{N}]*)*/gu;
const BETWEEN_DIGIT_AND_LETTER = /(?<=\d)(?=(\p{L}))|(?<=(\p{L})\p{M}{0,4})(?=\d)/gu;
// People often leave out the marks of these scripts. In others, such as Devanagari, a mark is part of the spelling.
const LETTER_WITH_OPTIONAL_MARKS = /([\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hebr}\p{sc=Arab}])\p{M}*/gu;
// Apostrophes (O'Brien), the Arabic stretching stroke and invisible characters do not end a word.
const IGNORED = /['‘ʻ\u0640\p{Cf}\p{Variation_Selector}]/gu;

function foldLetter(_withMarks: string, letter: string): string {
  if (letter <= 'z') return letter.toLowerCase();
  return foldToLatin(letter) || fullCaseFold(letter.normalize('NFD')[0]);
}

/** In scripts that are written without spaces, a number is a word of its own. */
function spaceIfUnspaced(_boundary: string, after?: string, before?: string): string {
  return classOf((after ?? before)?.codePointAt(0) ?? 0) & UNSPACED ? ' ' : '';
}

function fold(value: string): string {
  const plain = withPlainLetters(withPlainPunctuation(value.replaceAll('\u200b', ' '))).replace(IGNORED, '');
  const lowerCase = plain.replace(LETTER_WITH_OPTIONAL_MARKS, foldLetter).toLowerCase();
  return toNfc(lowerCase).replace(BETWEEN_DIGIT_AND_LETTER, spaceIfUnspaced);
}

function wordsOfText(text: string): string[] {
  const isAscii = !/[^\0-\x7f]/.test(text);
  return (isAscii ? text.toLowerCase().replaceAll("'", '').match(ASCII_WORD) : fold(text).match(WORD)) ?? [];
}

/** Where the email addresses of a value start and end. */
export function findEmails(value: string): { start: number; end: number }[] {
  return value.includes('@') ? findAddresses(value).filter(({ kind }) => kind === 'email') : [];
}

/** The words of a value: `O'Brien, RENÉ` gives `obrien` and `rene`. An email address is one word. */
export function splitWords(value: string): string[] {
  const parts: string[][] = [];
  let done = 0;
  for (const { start, end } of findEmails(value)) {
    parts.push(wordsOfText(value.slice(done, start)), [fold(value.slice(start, end)).replaceAll(' ', '')]);
    done = end;
  }
  const words = done === 0 ? wordsOfText(value) : parts.flat().concat(wordsOfText(value.slice(done)));
  if (words.length > MAX_WORDS) words.push(words.splice(MAX_WORDS).join(''));
  return words;
}
