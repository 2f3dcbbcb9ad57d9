import { deepStrictEqual } from 'node:assert';
import { bestMatches, diceCoefficient } from '@wordwright/dice-coefficient';
import { diceCoefficient as peer } from 'dice-coefficient';
import { wordList } from '../corpora.ts';
import { race } from '../race.ts';
import { createDraw, inCyrillic, misspellings, type Pairs, randomPairs } from '../word-samples.ts';

const PEER = 'dice-coefficient';

function checkAgreement(answers: Record<string, unknown>): void {
  deepStrictEqual(answers.ours, answers[PEER]);
}

/** Plain loops, since a callback per pair would add a good part of what a pair of words takes. */
function racePairs(title: string, [a, b]: Pairs, targets: Record<string, number> = {}): void {
  race({
    title: `${a.length.toLocaleString('en')} ${title}`,
    runners: {
      ours: () => {
        let total = 0;
        for (let index = 0; index < a.length; index++) total += diceCoefficient(a[index], b[index]);
        return total;
      },
      [PEER]: () => {
        let total = 0;
        for (let index = 0; index < a.length; index++) total += peer(a[index], b[index]);
        return total;
      },
    },
    check: checkAgreement,
    targets,
  });
}

/** Words run together, since the peer takes pairs across spaces and so would give other answers. */
function runsOf(words: readonly string[], length: number): string[] {
  const [shuffled] = randomPairs(words, 50_000);
  return shuffled.join('').match(new RegExp(`.{${length}}`, 'g')) ?? [];
}

const words = wordList();
racePairs('pairs of random words', randomPairs(words, 200_000), { [PEER]: 4 });
racePairs('pairs of Cyrillic words', randomPairs(inCyrillic(words), 200_000));
const draw = createDraw();
const hanWord = (): string => String.fromCharCode(...Array.from({ length: 4 }, () => 0x4e00 + draw(3000)));
racePairs('pairs of words drawn from 3,000 Han characters', randomPairs(words.map(hanWord), 50_000));
racePairs('pairs of 50 letters', randomPairs(runsOf(words, 50), 10_000));
racePairs('pairs of 1,000 letters', randomPairs(runsOf(words, 1000), 50));

const queries = misspellings(words, 3);
race({
  title: `the best score in ${words.length.toLocaleString('en')} words, ${queries.length} misspellings`,
  runners: {
    ours: () => queries.map((query) => bestMatches(query, words, { limit: 5 })[0].score),
    [PEER]: () => queries.map((query) => words.reduce((best, word) => Math.max(best, peer(query, word)), 0)),
  },
  check: checkAgreement,
  rounds: 3,
});
