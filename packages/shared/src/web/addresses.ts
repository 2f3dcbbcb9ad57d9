// Web and email addresses, which are one token each. A bare domain is not an address, because `example.org` cannot
// be told from a missing space after a full stop.

import { skipPattern } from '../runtime/skip-pattern.ts';
import { classOf, DIGIT, LETTER, MARK } from '../unicode/characters.ts';
import { codePointAt, nextIndex } from '../unicode/utf16.ts';

const URL_START = /[a-z][a-z\d]{0,15}(?:\+[a-z]{1,8})?:\/\/\/?|www\./iy;
/** Punctuation that belongs to a URL only when more of the URL follows. */
const INSIDE_URL = "-._~:?#@!$&'*+,;%(";
/** Most URLs are ASCII without brackets. This reads such a part at once, up to where it could end. */
const PLAIN_URL_PART = /(?:[-._~:?#@!$&'*+,;%]*[a-z\d/=]+){0,64}/iy;
const ASCII_WORD = /[a-z\d]{0,64}/iy;
/** The limits of RFC 5321, in UTF-16 units. */
const MAX_LOCAL_PART = 64;
const MAX_DOMAIN = 255;

/** Whether a text starts with an address is known after this many UTF-16 units. */
export const ADDRESS_LOOKAHEAD = MAX_LOCAL_PART + MAX_DOMAIN + 8;

export interface Address {
  end: number;
  /** How far the text was read. If that is its end, more text may extend the address. */
  readTo: number;
}

function startsWord(text: string, index: number): boolean {
  return (classOf(codePointAt(text, index)) & (LETTER | DIGIT)) !== 0;
}

function continuesWord(text: string, index: number): boolean {
  return (classOf(codePointAt(text, index)) & (LETTER | DIGIT | MARK)) !== 0;
}

/**
 * Reads a URL up to the punctuation of the sentence around it. Brackets are included when they pair up.
 *
 *     (see https://example.org/wiki/Mole_(unit)).
 *          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
 */
function readUrl(text: string, start: number): Address | undefined {
  URL_START.lastIndex = start;
  if (!URL_START.test(text) || !startsWord(text, URL_START.lastIndex)) return undefined;
  let index = skipPattern(PLAIN_URL_PART, text, URL_START.lastIndex);
  let end = index;
  let openBrackets = 0;
  while (index < text.length) {
    const character = text[index];
    if (character === '(') openBrackets++;
    const canEnd =
      continuesWord(text, index) ||
      character === '/' ||
      character === '=' ||
      (character === ')' && openBrackets-- > 0);
    if (!canEnd && !INSIDE_URL.includes(character)) break;
    index = nextIndex(text, index);
    if (canEnd) end = index;
  }
  return { end, readTo: index };
}

/** The end of words that are joined by single `separators`, or -1 if they take more than `maxLength` units. */
function joinedWordsEnd(text: string, start: number, separators: string, maxLength: number): number {
  for (
    let index = skipPattern(ASCII_WORD, text, start);
    index - start <= maxLength;
    index = skipPattern(ASCII_WORD, text, nextIndex(text, index))
  ) {
    if (continuesWord(text, index)) continue;
    if (!(startsWord(text, index + 1) && separators.includes(text[index]))) return index;
  }
  return -1;
}

function readEmail(text: string, start: number): Address | undefined {
  const atSign = joinedWordsEnd(text, start, "._+%'-", MAX_LOCAL_PART);
  if (text[atSign] !== '@' || !startsWord(text, atSign + 1)) return undefined;
  const end = joinedWordsEnd(text, atSign + 1, '.-', MAX_DOMAIN);
  // A top-level domain starts with a letter, so `react@18.2` is not an address.
  const lastDot = end < 0 ? -1 : text.slice(atSign, end).lastIndexOf('.');
  return lastDot > 0 && classOf(codePointAt(text, atSign + lastDot + 1)) & LETTER
    ? { end, readTo: end }
    : undefined;
}

/** The address that starts with the word from `start` to `wordEnd`, if there is one. */
export function readAddress(text: string, start: number, wordEnd: number): Address | undefined {
  const mayContinue =
    text.startsWith('://', wordEnd) || (startsWord(text, wordEnd + 1) && '._+%@'.includes(text[wordEnd]));
  return mayContinue ? (readUrl(text, start) ?? readEmail(text, start)) : undefined;
}

export interface AddressSpan {
  start: number;
  end: number;
  kind: 'url' | 'email';
}

/** The addresses of a text, in order. */
export function findAddresses(text: string): AddressSpan[] {
  const spans: AddressSpan[] = [];
  if (!/@|:\/\/|www\./i.test(text)) return spans;
  const wordStart = /(?<![\p{L}\p{M}\p{Nd}])[\p{L}\p{Nd}]/gu;
  for (let match = wordStart.exec(text); match; match = wordStart.exec(text)) {
    const start = match.index;
    const url = readUrl(text, start);
    const address = url ?? readEmail(text, start);
    if (!address) continue;
    spans.push({ start, end: address.end, kind: url ? 'url' : 'email' });
    wordStart.lastIndex = address.end;
  }
  return spans;
}
