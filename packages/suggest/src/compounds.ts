// Guesses that are more than one entry of the vocabulary. The lists that the weights are fitted to have none of
// these, so their costs are set to put them behind a single word that needs one likely slip.

import { WORD_WEIGHTS } from '@wordwright/shared/spelling/weights';
import { inCase } from './letter-case.ts';
import type { Query } from './query.ts';
import { rarityCost } from './ranking.ts';
import { type Entry, entriesOf, type Guess, maySuggest, type Vocabulary } from './vocabulary.ts';

const MISSING_SPACE_COST = 3.3;
const MISSING_POSSESSIVE_COST = 6;
/** A part of one or two letters must be this common: about rank 150. The rest are mostly abbreviations. */
const RAREST_SHORT_PART = 20;

function commonestEntry(vocabulary: Vocabulary, plain: string): Entry | undefined {
  return entriesOf(vocabulary, plain)
    .filter(maySuggest)
    .sort((a, b) => a.rarity - b.rarity)[0];
}

function findPart(vocabulary: Vocabulary, plain: string): Entry | undefined {
  const entry = commonestEntry(vocabulary, plain);
  return entry && (plain.length > 2 || entry.rarity <= RAREST_SHORT_PART) ? entry : undefined;
}

/** The likeliest reading of the query as two words, "alot" as "a lot", unless its letters spell one word. */
export function guessSplit(vocabulary: Vocabulary, { plain, letterCase }: Query): Guess[] {
  if (entriesOf(vocabulary, plain).length > 0) return [];
  let best: Guess | undefined;
  for (let cut = 1; cut < plain.length - 1; cut++) {
    const first = findPart(vocabulary, plain.slice(0, cut));
    const second = first && findPart(vocabulary, plain.slice(cut));
    if (!first || !second) continue;
    const cost = MISSING_SPACE_COST + rarityCost(first.rarity + second.rarity, WORD_WEIGHTS);
    if (!best || cost < best.cost) best = { text: `${inCase(first.word, letterCase)} ${second.word}`, cost };
  }
  return best ? [best] : [];
}

/** The reading of an English query as a possessive that lacks its apostrophe: "childrens" as "children's". */
export function guessPossessive(vocabulary: Vocabulary, { plain }: Query): Guess[] {
  const owner = /..[^s]s$/.test(plain) ? commonestEntry(vocabulary, plain.slice(0, -1)) : undefined;
  if (!owner || owner.word.includes("'")) return [];
  return [
    { text: `${owner.word}'s`, cost: MISSING_POSSESSIVE_COST + rarityCost(owner.rarity, WORD_WEIGHTS) },
  ];
}
