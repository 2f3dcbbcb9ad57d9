// Fits the parameters of dedupe's scoring rules by random search, starting from their present values, and prints them.
//
//   node dist/tools/tune-dedupe.js <vectors folder> [steps]
//
// It fits on two thirds of the entities of each labelled list, and reports the other third to show any overfitting.
// It imports dedupe's source, because the parameters are not public.

import { findDuplicates, nameSimilarity } from '../../../dedupe/src/index.ts';
import { DEFAULT_THRESHOLD } from '../../../dedupe/src/options.ts';
import { PARAMETERS } from '../../../dedupe/src/parameters.ts';
import { DIFFERENT, SAME } from '../../../dedupe/test/pairs.ts';
import {
  accuracyOf,
  formatAccuracy,
  type LabelledList,
  partOf,
  plantedList,
  readLabelledList,
} from '../records/labelled.ts';

type Name = keyof typeof PARAMETERS;

const LISTS = ['names', 'addresses', 'sites'];
/** A point of F1 is hardest to gain on the addresses, and means least on the sites, whose labels are noisy. */
const LIST_WEIGHTS = [1, 4, 0.4];
/** The example pairs should be at least this far on the right side of the threshold. */
const MARGIN = 0.01;
/** The points of F1 that it costs for an example pair to be a whole unit on the wrong side. */
const PAIR_PENALTY = 150;
/** Planted duplicates stand for long lists, but their mistakes are invented, so they count for less. */
const PLANTED_WEIGHT = 0.3;

function part({ entities, values }: LabelledList, heldOut: boolean): LabelledList {
  const chosen = partOf(entities, values, heldOut);
  return { entities: chosen.entities, values: chosen.rows };
}

const f1 = (list: LabelledList): number => accuracyOf(list, findDuplicates(list.values)).f1;
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function pairErrors(pairs: string[][], sign: number): number {
  return sum(pairs.map(([a, b]) => Math.max(0, MARGIN - sign * (nameSimilarity(a, b) - DEFAULT_THRESHOLD))));
}

/** Changes a few parameters by up to a fifth. Similarities, discounts and factors that are below 1 stay below 1. */
function mutate(): void {
  const names = Object.keys(PARAMETERS) as Name[];
  for (let change = 0; change < 3; change++) {
    const name = names[Math.floor(Math.random() * names.length)];
    const value = PARAMETERS[name] + (PARAMETERS[name] + 0.05) * (Math.random() - 0.5) * 0.4;
    const most = /Similarity|Discount|soundAlike/.test(name) ? 0.95 : Infinity;
    PARAMETERS[name] = Math.min(most, Math.max(0.01, Number(value.toFixed(2))));
  }
}

function tune(folder: string, steps: number): void {
  const lists = LISTS.map((name) => readLabelledList(folder, name));
  const training = lists.map((list) => part(list, false));
  const planted = [plantedList(3000), plantedList(2000, { addresses: true })];
  const penalty = (): number => PAIR_PENALTY * (pairErrors(SAME, 1) + pairErrors(DIFFERENT, -1));
  const accuracy = (): number =>
    sum(training.map((list, index) => LIST_WEIGHTS[index] * f1(list))) +
    PLANTED_WEIGHT * sum(planted.map(f1));

  let best = { parameters: { ...PARAMETERS }, accuracy: accuracy(), penalty: penalty() };
  for (let step = 0; step < steps; step++) {
    mutate();
    // The pairs are quick to score. A change that costs over a point there is not tried on the lists.
    if (penalty() < best.penalty + 1) {
      const tried = { parameters: { ...PARAMETERS }, accuracy: accuracy(), penalty: penalty() };
      if (tried.accuracy - tried.penalty > best.accuracy - best.penalty) best = tried;
    }
    Object.assign(PARAMETERS, best.parameters);
  }

  console.log(best);
  lists.forEach((list, index) => {
    const heldOut = part(list, true);
    console.log(`${LISTS[index]}, fitted: F1 ${f1(training[index]).toFixed(1)}`);
    console.log(`  held out: ${formatAccuracy(accuracyOf(heldOut, findDuplicates(heldOut.values)))}`);
  });
}

const [folder, steps = '500'] = process.argv.slice(2);
if (folder === undefined) {
  console.error('tune-dedupe: name the folder that holds the records folder');
  process.exitCode = 2;
} else {
  tune(folder, Number(steps));
}
