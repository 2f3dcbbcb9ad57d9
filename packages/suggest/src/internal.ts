// What the script that fits the weights needs. It is not part of the public API.

export { SLIP_WEIGHTS, WORD_WEIGHTS } from '@wordwright/shared/spelling/weights';
export { createCandidateFinder } from './candidates.ts';
export { englishLexicon } from './english/lexicon.ts';
export { createQuery } from './query.ts';
export { costOf } from './ranking.ts';
