// How unlikely it is that a word was meant: the cost of the slips, plus the costs of the word itself.
import { distance } from '@wordwright/levenshtein';
import { spellingCost } from '@wordwright/shared/spelling/spelling-cost';
import type { SlipWeights, WordWeights } from '@wordwright/shared/spelling/weights';
import { lowerCase } from '@wordwright/shared/unicode/case-folding';
import { type Lexicon, plainFormAt, RARITY_STEPS, soundAt } from './lexicon.ts';
import type { Query } from './query.ts';

/** A wrong accent, apostrophe or hyphen costs this share of what a wrong letter does. */
const MINOR_SLIP_SHARE = 0.2;

/** Words beyond about this rank, e⁹ or 8,000, are outside many writers' vocabulary. */
const VERY_RARE = 9;

export function rarityCost(rarity: number, weights: WordWeights): number {
  const logRank = rarity / RARITY_STEPS;
  return weights.rarity * logRank + weights.veryRare * Math.max(0, logRank - VERY_RARE);
}

function soundCost({ sounds }: Query, sound: string, weights: WordWeights): number {
  if (sounds.includes(sound) || (sounds.length === 0 && sound === '')) return 0;
  const isNear = sounds.some((key) => distance(key, sound) === 1);
  return weights.otherSound + (isNear ? 0 : weights.distantSound);
}

/** The cost of suggesting the word at `index` for a query. */
export function costOf(
  query: Query,
  lexicon: Lexicon,
  index: number,
  slipWeights: SlipWeights,
  weights: WordWeights,
): number {
  const word = lexicon.wordAt(index);
  const plain = plainFormAt(lexicon, index);
  let cost = spellingCost(query.plain, plain, slipWeights);
  if (word !== plain || query.word !== query.plain) {
    const [typed, meant] = [lowerCase(query.word), lowerCase(word)];
    if (typed !== query.plain || meant !== plain) {
      cost += MINOR_SLIP_SHARE * (spellingCost(typed, meant, slipWeights) - cost);
    }
    if (meant !== word && query.letterCase === 'lower') cost += weights.name;
  }
  return (
    cost + rarityCost(lexicon.rarities[index], weights) + soundCost(query, soundAt(lexicon, index), weights)
  );
}
