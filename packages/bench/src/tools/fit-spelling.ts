// Fits the weights in packages/shared/src/spelling/weights.ts to lists of misspellings, and cross-validates them.
//
//   node dist/tools/fit-spelling.js <folder that holds spelling/>
//
// Once the cheapest slips are chosen, a word's cost is linear in the weights, and nudging one weight shows how many
// times it counts. So the fit uses the library's own cost function. It alternates between counting and fitting,
// since new weights can make other slips the cheapest.
import {
  costOf,
  createCandidateFinder,
  createQuery,
  englishLexicon,
  SLIP_WEIGHTS,
  WORD_WEIGHTS,
} from '../../../suggest/src/internal.ts';
import {
  formatScore,
  readSpellingLists,
  type SpellingList,
  scoreSuggestions,
} from '../conformance/spelling.ts';
import { type Choice, fitWeights } from './fit-spelling-softmax.ts';

const ROUNDS = 3;
const FOLDS = 5;
/** Only the cheapest rivals of the right word affect the fit. */
const RIVALS = 12;
const NUDGE = 1e-6;
/** The list of hard misspellings is small, but it is the only one that says much about words with several slips. */
const IMPORTANCE: Readonly<Record<string, number>> = { learners: 1, common: 1, hard: 3 };

const SLIP_NAMES = Object.keys(SLIP_WEIGHTS);
const NAMES = [...SLIP_NAMES, ...Object.keys(WORD_WEIGHTS)];

interface Example {
  list: string;
  meant: string;
  query: ReturnType<typeof createQuery>;
  candidates: number[];
  fold: number;
}

type Cost = (example: Example, candidate: number) => number;

const lexicon = englishLexicon();

function costWith(weights: readonly number[]): Cost {
  const [slips, words] = [{ ...SLIP_WEIGHTS }, { ...WORD_WEIGHTS }];
  NAMES.forEach((name, index) => {
    Object.assign(index < SLIP_NAMES.length ? slips : words, { [name]: weights[index] });
  });
  return ({ query }, candidate) => costOf(query, lexicon, candidate, slips, words);
}

/** All misspellings of one word share a fold, so that none is scored by weights that have seen that word. */
function foldOf(meant: string): number {
  return [...meant].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 10_007, 0) % FOLDS;
}

function toExamples(lists: readonly SpellingList[]): Example[] {
  const findCandidates = createCandidateFinder(lexicon);
  return lists.flatMap(({ name, rows }) =>
    rows.map(({ typed, meant }) => {
      const query = createQuery(typed);
      const candidates = [...findCandidates(query, 5)].filter((word) => lexicon.wordAt(word) !== typed);
      return { list: name, meant, query, candidates, fold: foldOf(meant) };
    }),
  );
}

function rank(example: Example, cost: Cost): number[] {
  return example.candidates
    .map((word) => ({ word, cost: cost(example, word) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ word }) => word);
}

function toChoices(examples: readonly Example[], weights: readonly number[]): Choice[] {
  const cost = costWith(weights);
  const nudged = weights.map((weight, index) => costWith(weights.with(index, weight + NUDGE)));
  return examples.flatMap((example) => {
    const ranked = rank(example, cost);
    const isRight = (word: number): boolean => lexicon.wordAt(word).toLowerCase() === example.meant;
    const right = ranked.find(isRight);
    if (right === undefined) return [];
    const options = [right, ...ranked.filter((word) => !isRight(word)).slice(0, RIVALS)].map((word) => {
      const base = cost(example, word);
      return nudged.map((nudgedCost) => (nudgedCost(example, word) - base) / NUDGE);
    });
    return [{ options, right: 0, importance: IMPORTANCE[example.list] }];
  });
}

/** Starts from 3 for each slip and 0.5 for the rest. The values differ a little, so that no two slips tie. */
function fit(examples: readonly Example[]): number[] {
  let weights = NAMES.map((_, index) => (index <= NAMES.indexOf('distantSwap') ? 3 : 0.5) + index / 100);
  for (let round = 0; round < ROUNDS; round++) weights = fitWeights(toChoices(examples, weights), weights);
  return weights;
}

function main(folder: string): void {
  const lists = readSpellingLists(folder);
  const examples = toExamples(lists);
  const heldOutCosts = Array.from({ length: FOLDS }, (_, fold) =>
    costWith(fit(examples.filter((example) => example.fold !== fold))),
  );
  console.log(`Cross-validated in ${FOLDS} folds:`);
  for (const { name, rows } of lists) {
    const suggestions = examples
      .filter(({ list }) => list === name)
      .map((example) => rank(example, heldOutCosts[example.fold]).map((word) => lexicon.wordAt(word)));
    console.log(`  ${name}: ${formatScore(scoreSuggestions(rows, suggestions))}`);
  }
  console.log('Fitted to every row:');
  fit(examples).forEach((weight, index) => {
    console.log(`  ${NAMES[index]}: ${weight.toFixed(2)},`);
  });
}

if (process.argv.length === 3) {
  main(process.argv[2]);
} else {
  console.error('fit-spelling: name the folder that holds spelling/');
  process.exitCode = 2;
}
