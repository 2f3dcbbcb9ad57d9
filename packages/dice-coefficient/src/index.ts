export { type BestMatch, type BestMatchesOptions, bestMatches } from './best-matches.ts';
export { diceCoefficient } from './dice-coefficient.ts';
