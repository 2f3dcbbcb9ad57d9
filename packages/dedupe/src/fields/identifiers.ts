// Reads and compares email addresses, phone numbers and ids. Each reader gives one spelling for each value, or an
// empty string if the cell holds none.
import { distance } from '@wordwright/levenshtein';
import { findEmails } from '../split-words.ts';
import { MAX_WORD_LENGTH } from '../word.ts';
import { isSwap } from '../word-similarity.ts';
import { withPlainDigits } from './digits.ts';
import { CLOSE, DIFFERENT, EQUAL, type Level } from './field.ts';

/** Whether two different texts differ in one character, or by a swap of two neighbouring ones. */
export function isOneSlipApart(a: string, b: string): boolean {
  return (
    a.length <= MAX_WORD_LENGTH &&
    Math.abs(a.length - b.length) <= 1 &&
    (isSwap(a, b) || distance(a, b) === 1)
  );
}

const NO_EMAIL = /^(?:no-?(?:ne|e?mail|reply)?|n\/?a|unknown|test)@/;
const OFFICE_EMAIL =
  /^(?:info|office|contact|kontakt|contacto|hello|mail|admin|sales|support|service|billing|accounts|team|enquiries|reception)@/;
const MAX_EMAIL_EDITS = 2;

export function readEmail(cell: string): string {
  const [found] = /^\S+$/.test(cell) && !/[:;,<"]/.test(cell) ? [] : findEmails(cell);
  const address = (found ? cell.slice(found.start, found.end) : cell.trim()).normalize().toLowerCase();
  return NO_EMAIL.test(address) || !/[@.]/.test(address) ? '' : address;
}

/** Whether an address is that of an office, which colleagues share, such as info@example.org. */
export function isOfficeEmail(address: string): boolean {
  return OFFICE_EMAIL.test(address);
}

export function compareEmails(a: string, b: string): Level {
  if (Math.abs(a.length - b.length) > MAX_EMAIL_EDITS || a.length > MAX_WORD_LENGTH) return DIFFERENT;
  if (distance(a, b) > MAX_EMAIL_EDITS) return DIFFERENT;
  // Namesakes are told apart by a number, as in ann.lee2@ and ann.lee7@.
  return a.replace(/\d/g, '') === b.replace(/\d/g, '') ? DIFFERENT : CLOSE;
}

/** A national number has at most this many digits in most countries. Those before it are prefixes. */
const NATIONAL_DIGITS = 10;
/** A number can be written without its area code, but not with fewer digits than this. */
export const LOCAL_DIGITS = 7;
/** A digit and what follows it, up to an extension or a second number. */
const FIRST_NUMBER = /\d[^\p{L}#,;]*/u;

export function readPhone(cell: string): string {
  const number = FIRST_NUMBER.exec(withPlainDigits(cell).replace('(0)', ''))?.[0] ?? '';
  const digits = number.replace(/\D/g, '').replace(/^0+/, '').slice(-NATIONAL_DIGITS);
  return /^(\d)\1*$/.test(digits) ? '' : digits;
}

export function comparePhones(a: string, b: string): Level {
  if (Math.min(a.length, b.length) >= LOCAL_DIGITS && (a.endsWith(b) || b.endsWith(a))) return EQUAL;
  return isOneSlipApart(a, b) ? CLOSE : DIFFERENT;
}

/** Shorter ids are all one slip from many others. */
const SHORTEST_ID_WITH_TYPOS = 6;

/** Drops case, punctuation and the leading zeros that spreadsheets lose. */
export function readId(cell: string): string {
  return withPlainDigits(cell)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '');
}

/** Whether ids merely number the rows: they all differ, and fill at least half of a range of whole numbers. */
export function areRowNumbers(ids: readonly string[]): boolean {
  const numbers = Float64Array.from(ids, Number).sort();
  const isRising = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  return isRising && numbers[numbers.length - 1] - numbers[0] < 2 * numbers.length;
}

export function compareIds(a: string, b: string): Level {
  // Ids that differ only at their end were usually given out one after the other.
  const areNeighbours = a.slice(0, -1) === b.slice(0, -1);
  const isTypo =
    Math.min(a.length, b.length) >= SHORTEST_ID_WITH_TYPOS && !areNeighbours && isOneSlipApart(a, b);
  return isTypo ? CLOSE : DIFFERENT;
}
