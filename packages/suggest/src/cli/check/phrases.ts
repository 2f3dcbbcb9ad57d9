// A word that is unknown alone is correct inside an entry of several words, such as "et al" or "Santa Monica".
import { standardForm } from '@wordwright/shared/spelling/forms';
import type { FoundWord } from './find-words.ts';

const WORD = /[\p{L}\p{M}\p{N}]+(?:['’-][\p{L}\p{M}\p{N}]+)*/gu;
/** How many characters on each side of a word are searched for the rest of a phrase. */
const REACH = 100;

/** The words in lower case, each with one space before and after it. */
function spaced(text: string): string {
  const words = standardForm(text).toLowerCase().replace(/'s\b/g, '').match(WORD) ?? [];
  return ['', ...words, ''].join(' ');
}

/** Returns a test of whether a word of a text stands in one of the phrases. */
export function createPhraseTest(phrases: readonly string[]): (text: string, found: FoundWord) => boolean {
  const surroundings = new Map<string, { before: string; after: string }[]>();
  for (const phrase of phrases.map(spaced)) {
    for (const { 0: word, index } of phrase.matchAll(/\S+/g)) {
      const known = surroundings.get(word) ?? [];
      known.push({ before: phrase.slice(0, index), after: phrase.slice(index + word.length) });
      surroundings.set(word, known);
    }
  }
  return (text, { word, start }) => {
    const known = surroundings.get(spaced(word).trim());
    if (known === undefined) return false;
    const end = start + word.length;
    const textBefore = spaced(text.slice(Math.max(0, start - REACH), start));
    const textAfter = spaced(text.slice(end, end + REACH));
    return known.some(({ before, after }) => textBefore.endsWith(before) && textAfter.startsWith(after));
  };
}
