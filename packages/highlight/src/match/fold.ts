// Folding maps text that should match to one form. In this folder, a character is a code point with the marks that are attached to it.

import { removeDecomposedAccents } from '@wordwright/shared/unicode/accents';
import { fullCaseFold, lowerCaseDecomposed } from '@wordwright/shared/unicode/case-folding';
import { classOf, INVISIBLE, MARK, SPACE } from '@wordwright/shared/unicode/characters';
import { withPlainLetters, withPlainPunctuation } from '@wordwright/shared/unicode/spellings';
import { codePointAt, nextIndex, previousIndex } from '@wordwright/shared/unicode/utf16';
import type { MatchOptions } from '../types.ts';

export type Folding = Pick<MatchOptions, 'caseSensitive' | 'ignoreAccents'>;

// Normalising a run of marks takes quadratic time, and no language stacks more than a few.
const MAX_CHARACTER_LENGTH = 64;

/** Whether a code point belongs to the character before it. Indic vowel signs do not, so किताब is a prefix of किताबें. */
export function isAttached(codePoint: number): boolean {
  if (codePoint < 0x300 || (codePoint >= 0x900 && codePoint < 0xe00)) return false;
  const isHangulVowelOrFinal = codePoint >= 0x1160 && codePoint < 0x1200;
  const isHalfWidthVoicingMark = codePoint === 0xff9e || codePoint === 0xff9f;
  return (classOf(codePoint) & MARK) !== 0 || isHangulVowelOrFinal || isHalfWidthVoicingMark;
}

export function characterEnd(text: string, start: number): number {
  let end = nextIndex(text, start);
  while (isAttached(codePointAt(text, end))) end = nextIndex(text, end);
  return end;
}

export function characterStart(text: string, end: number, floor: number): number {
  let start = previousIndex(text, end);
  while (start > floor && isAttached(codePointAt(text, start))) start = previousIndex(text, start);
  return start;
}

export function splitCharacters(text: string): string[] {
  const characters: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = characterEnd(text, start);
    characters.push(text.slice(start, end));
  }
  return characters;
}

/** Decomposes a character, drops what cannot be seen, and gives spaces, punctuation and ligatures a plain form. */
function plainForm(character: string, ignoreAccents = false): string {
  let visible = '';
  for (const part of withPlainLetters(character.slice(0, MAX_CHARACTER_LENGTH)).normalize('NFD')) {
    const kind = classOf(codePointAt(part, 0));
    if (kind & SPACE) return ' ';
    if (!(kind & INVISIBLE) && !/\p{VS}/u.test(part)) visible += part;
  }
  const plain = withPlainPunctuation(visible);
  return ignoreAccents ? removeDecomposedAccents(plain) : plain;
}

/** The symbols that a character is compared by: usually one, none for a soft hyphen, and two for ß. */
export function foldCharacter(character: string, { caseSensitive, ignoreAccents }: Folding): string[] {
  if (character.length === 1 && character >= ' ' && character <= '~') {
    return [caseSensitive ? character : character.toLowerCase()];
  }
  const plain = plainForm(character, ignoreAccents);
  const folded = caseSensitive ? plain : fullCaseFold(plain);
  return splitCharacters(folded);
}

/** Folds a word, or the text between two words, for `by` and `similar`. It keeps correct spelling, so ß and ς stay. */
export function foldWord(word: string, { caseSensitive, ignoreAccents }: Folding): string {
  const plain = /[^ -~]/.test(word)
    ? splitCharacters(word)
        .map((character) => plainForm(character, ignoreAccents))
        .join('')
    : word;
  return (caseSensitive ? plain : lowerCaseDecomposed(plain)).normalize();
}
