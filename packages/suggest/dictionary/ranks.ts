// Estimates how common each word is, as its rank in everyday writing. By Zipf's law, the word of rank n is about n
// times rarer than the commonest.
//
// Wikipedia's ranks are fine-grained, but favour the words of an encyclopedia and ignore case. SCOWL's sizes are
// coarse, but reflect general use. The estimate is their geometric mean, in which Wikipedia counts twice.
import { plainForm } from '@wordwright/shared/spelling/forms';
import { WIKIPEDIA_RANKS } from './sources.ts';

/** The typical rank of the words that each size of SCOWL adds. */
const RANK_OF_SIZE: Readonly<Record<number, number>> = {
  10: 2000,
  20: 8000,
  35: 25_000,
  40: 45_000,
  50: 55_000,
  55: 70_000,
  60: 80_000,
};
const UNRANKED = 250_000;
/** Neither source ranks contractions. */
const CONTRACTION_RANK = 1000;
const CONTRACTION = /^(?:I|you|he|she|it|we|they|that|there|here|what|who|where|how|let)'|n't$|'ve$/;
/** Wikipedia is full of initials and abbreviations, which few people mean to write. */
const ABBREVIATION_RANK = 80_000;

export function createRankEstimator(
  words: ReadonlySet<string>,
  scowlSizes: ReadonlyMap<string, number>,
): (word: string) => number {
  return (word) => {
    if (CONTRACTION.test(word)) return CONTRACTION_RANK;
    const plain = plainForm(word);
    const rank = WIKIPEDIA_RANKS.get(plain) ?? UNRANKED;
    if (word === 'a' || word === 'I') return rank;

    const size = scowlSizes.get(word);
    if (size !== undefined && word.length > 1) {
      const scowlRank = RANK_OF_SIZE[size];
      // SCOWL does not tell its commonest words apart.
      return size === 10 && rank < scowlRank ? rank : Math.cbrt(rank * rank * scowlRank);
    }
    // The rank of "Are" or "we'd" would be that of another word.
    const borrowsRank = plain !== word && words.has(plain) && (scowlSizes.get(plain) ?? Infinity) <= 20;
    const isName = /^\p{Lu}.*\p{Ll}/u.test(word) && word.length > 3 && !borrowsRank;
    return isName ? rank : Math.max(rank, ABBREVIATION_RANK);
  };
}
