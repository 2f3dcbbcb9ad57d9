import { ok, strictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { jaroWinkler } from '@wordwright/jaro-winkler';
import { novel, wordList } from '../corpora.ts';
import { race } from '../race.ts';
import { inCyrillic, nearPairs, type Pairs, randomPairs, runningWords } from '../word-samples.ts';

type Score = (a: string, b: string) => number;

const PEER = 'jaro-winkler';

// Neither peer has type declarations.
const require = createRequire(import.meta.url);
const peer: Score = require(PEER);
const talisman: Score = require('talisman/metrics/jaro-winkler');

/** Plain loops, since a callback per pair would add a good part of what a pair of words takes. */
function racePairs(title: string, [a, b]: Pairs, targets: Record<string, number> = {}): void {
  race({
    title: `${a.length.toLocaleString('en')} ${title}`,
    runners: {
      ours: () => {
        let total = 0;
        for (let index = 0; index < a.length; index++) total += jaroWinkler(a[index], b[index]);
        return total;
      },
      [PEER]: () => {
        let total = 0;
        for (let index = 0; index < a.length; index++) total += peer(a[index], b[index]);
        return total;
      },
      talisman: () => {
        let total = 0;
        for (let index = 0; index < a.length; index++) total += talisman(a[index], b[index]);
        return total;
      },
    },
    check(totals) {
      a.forEach((word, index) => {
        strictEqual(jaroWinkler(word, b[index]), talisman(word, b[index]));
      });
      // The other peer does not round half a transposition down, so some of its scores are a little lower.
      ok(totals[PEER] <= totals.ours && totals[PEER] > 0.98 * totals.ours);
    },
    targets,
  });
}

const words = wordList();
const text = novel();
const vocabulary = [...new Set(runningWords(text))];
const passages = (length: number): string[] => text.match(new RegExp(`.{${length}}`, 'g')) ?? [];

racePairs('pairs of random words of the dictionary', randomPairs(words, 100_000), { [PEER]: 3 });
racePairs("pairs of random words of a novel's vocabulary", randomPairs(vocabulary, 100_000), { [PEER]: 3 });
racePairs('pairs of a word and its misspelling', nearPairs(vocabulary, 100_000), { [PEER]: 3 });
racePairs('pairs of Cyrillic words', randomPairs(inCyrillic(words), 100_000));
racePairs('pairs of 50 characters', randomPairs(passages(50), 5000));
racePairs('pairs of 1,000 characters', randomPairs(passages(1000), 50));
