import { definePairCommand, MIN_SCORE_OPTION, readMinScore, scoreAnswer } from '@wordwright/cli-kit';
import { bestMatches } from '../best-matches.ts';
import { diceCoefficient } from '../dice-coefficient.ts';

export const command = definePairCommand({
  name: 'dice-coefficient',
  summary: 'Score two strings by their shared letter pairs, or find the best matches.',
  options: {
    'ignore-accents': { type: 'boolean', description: 'treat é and e as the same' },
    'min-score': MIN_SCORE_OPTION,
  },
  examples: [
    'dice-coefficient healed sealed',
    'dice-coefficient --closest "web applications" --file titles.txt --limit 3',
    'paste old.txt new.txt | dice-coefficient --json',
  ],
  prepare(flags) {
    const minScore = readMinScore(flags);
    const ignoreAccents = flags['ignore-accents'];
    return {
      compare: (a, b) => scoreAnswer(diceCoefficient(a, b, { ignoreAccents })),
      rank: (word, list, limit) =>
        bestMatches(word, list, { limit, minScore, ignoreAccents }).map(({ item, score }) => ({
          item,
          ...scoreAnswer(score),
        })),
    };
  },
});
