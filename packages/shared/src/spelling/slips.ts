// An edit distance in which each kind of slip has its own cost, as in Kernighan, Church and Gale, "A spelling
// correction program based on a noisy channel model" (1990). Letters of other alphabets get the general costs.
import type { SlipWeights } from './weights.ts';

export const VOWELS = 'aeiouy';
const SOFT_CONSONANTS = 'hlnr';
const SAME_SOUNDS = 'ckq csz cx sx gj iy uw';
const SIMILAR_SOUNDS = 'mn dt bp fv fp cg kg lr cst vw bv';
const KEYBOARD_ROWS = 'qwertyuiop asdfghjkl zxcvbnm';

type Replacement = 'vowelForVowel' | 'sameSound' | 'similarSound' | 'nearbyKey' | 'otherLetter';

function shareGroup(groups: string, a: string, b: string): boolean {
  return groups.split(' ').some((group) => group.includes(a) && group.includes(b));
}

function classifyReplacement(a: string, b: string): Replacement {
  if (shareGroup(SAME_SOUNDS, a, b)) return 'sameSound';
  if (shareGroup(VOWELS, a, b)) return 'vowelForVowel';
  if (shareGroup(SIMILAR_SOUNDS, a, b)) return 'similarSound';
  return KEYBOARD_ROWS.includes(a + b) || KEYBOARD_ROWS.includes(b + a) ? 'nearbyKey' : 'otherLetter';
}

function isDoubled(word: string, index: number): boolean {
  const letter = word[index];
  return (index > 0 && letter === word[index - 1]) || (index + 1 < word.length && letter === word[index + 1]);
}

function missingCost(meant: string, index: number, weights: SlipWeights): number {
  if (isDoubled(meant, index)) return weights.missingDouble;
  if (VOWELS.includes(meant[index])) return weights.missingVowel;
  return SOFT_CONSONANTS.includes(meant[index]) ? weights.missingSoft : weights.missingOther;
}

function extraCost(typed: string, index: number, weights: SlipWeights): number {
  if (isDoubled(typed, index)) return weights.extraDouble;
  if (typed[index] === 'e') return weights.extraE;
  return VOWELS.includes(typed[index]) ? weights.extraVowel : weights.extraOther;
}

const ASCII = 128;
/** The kind of each replacement of one ASCII character by another, found when it is first needed. */
const replacements = /* @__PURE__ */ new Array<Replacement | undefined>(ASCII * ASCII);

function replacementCost(typed: string, meant: string, weights: SlipWeights): number {
  const a = typed.charCodeAt(0);
  const b = meant.charCodeAt(0);
  if (a >= ASCII || b >= ASCII) return weights.otherLetter;
  replacements[a * ASCII + b] ??= classifyReplacement(typed, meant);
  return weights[replacements[a * ASCII + b] as Replacement];
}

let matrix = /* @__PURE__ */ new Float64Array(0);

/** The cost of the cheapest slips that turn `meant` into `typed`. Both are in lower case. */
export function slipCost(typed: string, meant: string, weights: SlipWeights): number {
  // Slips are sought only between the start and the end that the words share.
  let start = 0;
  let rows = typed.length;
  let columns = meant.length;
  for (; rows > 0 && columns > 0 && typed[start] === meant[start]; rows--, columns--) start++;
  for (; rows > 0 && columns > 0 && typed[start + rows - 1] === meant[start + columns - 1]; rows--) columns--;

  const width = columns + 1;
  // The row after the last holds the cost of leaving out each letter.
  const missing = (rows + 1) * width;
  if (matrix.length < missing + width) matrix = new Float64Array(2 * (missing + width));
  const costs = matrix;
  for (let column = 1; column <= columns; column++) {
    costs[missing + column] = missingCost(meant, start + column - 1, weights);
    costs[column] = costs[column - 1] + costs[missing + column];
  }

  for (let row = 1, i = start; row <= rows; row++, i++) {
    const extra = extraCost(typed, i, weights);
    costs[row * width] = costs[(row - 1) * width] + extra;
    for (let column = 1, j = start; column <= columns; column++, j++) {
      const cell = row * width + column;
      const diagonal = width + 1;
      const replacement = typed[i] === meant[j] ? 0 : replacementCost(typed[i], meant[j], weights);
      let cost = Math.min(
        costs[cell - diagonal] + replacement,
        costs[cell - width] + extra,
        costs[cell - 1] + costs[missing + column],
      );
      const reach = Math.min(row, column);
      if (reach > 1 && typed[i] === meant[j - 1] && typed[i - 1] === meant[j]) {
        cost = Math.min(cost, costs[cell - 2 * diagonal] + weights.swap);
      }
      if (
        reach > 2 &&
        typed[i] === meant[j - 2] &&
        typed[i - 1] === meant[j - 1] &&
        typed[i - 2] === meant[j]
      ) {
        cost = Math.min(cost, costs[cell - 3 * diagonal] + weights.distantSwap);
      }
      costs[cell] = cost;
    }
  }
  return costs[rows * width + columns];
}
