// A list of words, sorted by sound and then by plain form. That order is the only index that look-ups by sound or by
// spelling need: a binary search computes the Double Metaphone keys of just the words that it visits. A list that
// was sorted at build time is therefore ready at once.
import { doubleMetaphone } from '@wordwright/double-metaphone';
import { plainForm } from '@wordwright/shared/spelling/forms';

/** Rarities are stored as whole numbers, with this many steps for each factor of e. */
export const RARITY_STEPS = 4;
/** The rarity of a word that is correct but must never be suggested. */
export const NEVER_SUGGEST = 90;

export interface Lexicon {
  readonly size: number;
  /** The plain forms, joined. One string for each word would take most of the time of a single query to make. */
  readonly plainText: string;
  /** Where each plain form starts in that text, and where the last one ends. */
  readonly starts: Uint32Array;
  /** How much rarer each word is than the commonest one, on a logarithmic scale. */
  readonly rarities: Uint8Array;
  /** The primary Double Metaphone keys that have been needed so far. */
  readonly sounds: (string | undefined)[];
  /** The word itself, in its standard form. */
  wordAt(index: number): string;
}

/** The rarity of a word that is `factor` times rarer than the commonest. */
export function toRarity(factor: number): number {
  return Math.min(NEVER_SUGGEST - 1, Math.round(RARITY_STEPS * Math.log(factor)));
}

function compareStrings(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Sorts words, given in their standard form and with their rarities, into a lexicon. */
export function createLexicon(rarities: ReadonlyMap<string, number>): Lexicon {
  const entries = Array.from(rarities, ([word, rarity]) => {
    const plain = plainForm(word);
    return { word, rarity, plain, sound: doubleMetaphone(plain)[0] };
  });
  entries.sort((a, b) => compareStrings(a.sound, b.sound) || compareStrings(a.plain, b.plain));
  const words = entries.map(({ word }) => word);
  const starts = new Uint32Array(entries.length + 1);
  for (const [index, { plain }] of entries.entries()) starts[index + 1] = starts[index] + plain.length;
  return {
    size: entries.length,
    plainText: entries.map(({ plain }) => plain).join(''),
    starts,
    rarities: Uint8Array.from(entries, ({ rarity }) => rarity),
    sounds: entries.map(({ sound }) => sound),
    wordAt: (index) => words[index],
  };
}

export function plainFormAt({ plainText, starts }: Lexicon, index: number): string {
  return plainText.slice(starts[index], starts[index + 1]);
}

export function soundAt(lexicon: Lexicon, index: number): string {
  lexicon.sounds[index] ??= doubleMetaphone(plainFormAt(lexicon, index))[0];
  return lexicon.sounds[index];
}

/** The first index from `start` up to `end` whose word does not sort before this sound and plain form. */
export function lowerBound(
  lexicon: Lexicon,
  sound: string,
  plain: string,
  start: number,
  end: number,
): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = soundAt(lexicon, middle);
    if (found === sound ? plainFormAt(lexicon, middle) < plain : found < sound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indices of the words that have this plain form. */
export function findPlainForm(lexicon: Lexicon, plain: string): number[] {
  const indices: number[] = [];
  let index = lowerBound(lexicon, doubleMetaphone(plain)[0], plain, 0, lexicon.size);
  while (index < lexicon.size && plainFormAt(lexicon, index) === plain) indices.push(index++);
  return indices;
}
