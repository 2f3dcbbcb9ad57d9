import { definePairCommand, MIN_SCORE_OPTION, readMinScore, scoreAnswer } from '@wordwright/cli-kit';
import { jaroWinkler, MAX_PREFIX_WEIGHT } from '../jaro-winkler.ts';

export const command = definePairCommand({
  name: 'jaro-winkler',
  summary: 'Score two names by their Jaro-Winkler similarity, or find the best matches.',
  options: {
    'prefix-weight': {
      type: 'number',
      max: MAX_PREFIX_WEIGHT,
      description: "the weight of a shared prefix (default 0.1; 0 gives Jaro's score)",
    },
    'ignore-case': { type: 'boolean', short: 'i', description: 'treat upper and lower case as the same' },
    'ignore-accents': { type: 'boolean', description: 'treat é and e as the same' },
    'min-score': MIN_SCORE_OPTION,
  },
  examples: [
    'jaro-winkler MARTHA MARHTA',
    'jaro-winkler --closest dixon --file surnames.txt --ignore-case --limit 3',
    'paste old.txt new.txt | jaro-winkler --json',
  ],
  prepare(flags) {
    const minScore = readMinScore(flags);
    const options = {
      prefixWeight: flags['prefix-weight'],
      ignoreCase: flags['ignore-case'],
      ignoreAccents: flags['ignore-accents'],
    };
    return {
      compare: (a, b) => scoreAnswer(jaroWinkler(a, b, options)),
      rank: (word, list, limit) =>
        list
          .map((item) => ({ item, score: jaroWinkler(word, item, options) }))
          .filter(({ score }) => score >= (minScore ?? 0))
          .sort((first, second) => second.score - first.score)
          .slice(0, limit)
          .map(({ item, score }) => ({ item, ...scoreAnswer(score) })),
    };
  },
});
