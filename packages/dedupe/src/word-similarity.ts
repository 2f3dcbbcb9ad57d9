// How alike two words are, from 0 to 1. A result of 0 means that they are different words.
import { distance } from '@wordwright/levenshtein';
import { countBits } from './count-bits.ts';
import { PARAMETERS } from './parameters.ts';
import { MAX_WORD_LENGTH, type Word } from './word.ts';

/** Words that are less similar than this count as different words. */
const LEAST_SIMILARITY = 0.55;
/** A word that is in more values than this starts to count as a word in its own right. */
const MAX_TYPO_COUNT = 2;
const LONG_KEY = 4;
const SAME_DIGITS_SIMILARITY = 0.98;
const NUMBER_SUFFIX_SIMILARITY = 0.75;
const NUMBER_SUFFIX = /^\p{L}{1,2}$/u;

/** Whether two different words differ only by a swap of two neighbouring characters. */
export function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.endsWith(b.slice(at + 2));
}

/** Whether `short` starts `long` (J, Ave), or is its consonants in order from the first letter (Rd, Blvd). */
function abbreviates(short: string, long: string): boolean {
  if (short.charCodeAt(0) !== long.charCodeAt(0) || short.length + 2 > long.length) return false;
  if (long.startsWith(short)) return true;
  let position = 0;
  for (let index = 1; index < short.length && position >= 0; index++) {
    position = long.indexOf(short[index], position + 1);
  }
  return position >= 0 && /^.[b-df-hj-np-tv-xz]+$/.test(short);
}

function withoutSeparators(number: string): string {
  return number.replace(/[-./]/g, '');
}

/** Whether two numbers differ at most in their separators, as 555-1234 and 5551234 do. 1.5 and 15 are too short. */
function haveSameDigits(a: string, b: string): boolean {
  return a === b || (a.length > 4 && b.length > 4 && withoutSeparators(a) === withoutSeparators(b));
}

function numberSimilarity(short: string, long: string): number {
  if (haveSameDigits(short, long)) return SAME_DIGITS_SIMILARITY;
  // 69 and 69th
  if (long.startsWith(short) && /\d$/.test(short) && NUMBER_SUFFIX.test(long.slice(short.length))) {
    return NUMBER_SUFFIX_SIMILARITY;
  }
  if (isSwap(short, long)) return PARAMETERS.swappedDigitsSimilarity;
  // Numbers that differ only in their last digit are usually neighbours, such as two houses or two invoices.
  const areNeighbours = short.length === long.length && long.startsWith(short.slice(0, -1));
  const isTypo = long.length >= 3 && !areNeighbours && distance(short, long) === 1;
  return isTypo ? PARAMETERS.nearNumberSimilarity : 0;
}

function editCost(short: string, long: string): number {
  const edits = distance(short, long);
  if (edits === 2 && isSwap(short, long)) return PARAMETERS.swapCost;
  const insertions = Math.min(edits, long.length - short.length);
  return insertions + (edits - insertions) * PARAMETERS.replacementCost;
}

function costFactor(a: Word, b: Word): number {
  if (a.sound !== '' && a.sound === b.sound) return PARAMETERS.soundAlikeFactor;
  // The same typo is seldom made often. When Mark and Mary are both common in the list, they are two names.
  const commonness = Math.log(Math.min(a.count, b.count) / MAX_TYPO_COUNT);
  return 1 + PARAMETERS.commonWordsFactor * Math.max(0, commonness);
}

function spellingSimilarity(short: Word, long: Word): number {
  const similarity = 1 - (editCost(short.text, long.text) * costFactor(short, long)) / long.text.length;
  return similarity >= LEAST_SIMILARITY ? similarity : 0;
}

export function wordSimilarity(a: Word, b: Word): number {
  if (a === b) return 1;
  const short = a.text.length <= b.text.length ? a : b;
  const long = short === a ? b : a;
  if (long.text.length > MAX_WORD_LENGTH) return 0;

  // Most pairs of words have too few characters in common to be worth measuring.
  const differingCharacters = countBits(a.characters ^ b.characters);
  if (a.isNumber && b.isNumber) return differingCharacters <= 2 ? numberSimilarity(short.text, long.text) : 0;
  const mayBeTypo = differingCharacters <= 2 + (short.text.length >> 2) && short.text.length > 1;
  const spelling = mayBeTypo && a.isNumber === b.isNumber ? spellingSimilarity(short, long) : 0;
  const isShortForm = !long.isNumber && abbreviates(short.text, long.text);
  if (isShortForm) return Math.max(spelling, PARAMETERS.abbreviationSimilarity);
  // Kathryn and Catherine are spelt too differently, but a long phonetic key is seldom shared by chance.
  const sharesLongKey = a.sound.length >= LONG_KEY && a.sound === b.sound;
  return sharesLongKey ? Math.max(spelling, LEAST_SIMILARITY) : spelling;
}

/** How alike a word is to two or more words that have been joined, allowing one typo unless it is a number. */
export function joinedSimilarity(word: Word, joined: string): number {
  if (word.isNumber) return haveSameDigits(word.text, joined) ? 1 : 0;
  if (word.text === joined) return 1;
  const length = word.text.length;
  return length > 5 && length <= MAX_WORD_LENGTH && distance(word.text, joined) === 1 ? 1 - 1 / length : 0;
}
