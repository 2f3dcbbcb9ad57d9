// Matches single values: a name, or whatever the `key` option gives.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { type Blocking, likelyPairs } from './blocking/candidates.ts';
import { createCorpus, type Entry } from './corpus.ts';
import { BYTES_PER_PAIR } from './heap-costs.ts';
import { hasLeftItem, hasRightItem, type Matcher, type Pair, type RightStart } from './matcher.ts';
import { forEachWithProgress, type OnProgress, SCORING } from './progress.ts';
import { score } from './score.ts';

// Two misspellings of a name are further from each other than from the name, so scores inside a group may fall
// short of the threshold. Any one pair may do so by an amount that grows with its words, up to a limit.
const AVERAGE_TOLERANCE = 0.1;
const PAIR_TOLERANCE_PER_WORD = 0.04;
const MAX_PAIR_TOLERANCE = 0.28;

function pairTolerance(first: Entry, second: Entry): number {
  const words = Math.min(first.words.length, second.words.length);
  return Math.min(MAX_PAIR_TOLERANCE, PAIR_TOLERANCE_PER_WORD * words);
}

/** Average linkage: the members must match well on average, and no two may match badly. */
function matchOnAverage(firsts: readonly Entry[], seconds: readonly Entry[], threshold: number): boolean {
  let total = 0;
  for (const first of firsts) {
    for (const second of seconds) {
      const pairScore = score(first, second);
      if (pairScore < threshold - pairTolerance(first, second)) return false;
      total += pairScore;
    }
  }
  return total / (firsts.length * seconds.length) >= threshold - AVERAGE_TOLERANCE;
}

/** Tests pass another `blocking`, to check the usual one against scoring every pair. */
export function createValueMatcher(
  values: readonly string[],
  rightStart: RightStart,
  onProgress: OnProgress,
  blocking: Blocking = likelyPairs,
): Matcher {
  const corpus = createCorpus(values, onProgress);
  const { entries } = corpus;
  const leftEntries = entries.filter(({ indices }) => hasLeftItem(indices, rightStart));
  const rightEntries = entries.filter(({ indices }) => hasRightItem(indices, rightStart));
  const entriesOf = (ids: readonly number[]): Entry[] => ids.map((id) => entries[id]);

  function findPairs(threshold: number): Pair[] {
    const candidatesOf = blocking(corpus, rightEntries, threshold);
    const pairs: Pair[] = [];
    forEachWithProgress(leftEntries, SCORING, onProgress, (entry) => {
      const { id, indices } = entry;
      if (indices.length > 1 && hasRightItem(indices, rightStart))
        pairs.push({ first: id, second: id, score: 1 });
      for (const other of candidatesOf(entry)) {
        needHeap(BYTES_PER_PAIR);
        const pairScore = other === entry ? 0 : score(entry, other);
        if (pairScore > 0 && pairScore >= threshold)
          pairs.push({ first: id, second: other.id, score: pairScore });
      }
    });
    return pairs;
  }

  return {
    units: entries.map(({ indices }) => indices),
    findPairs,
    belongTogether: (firsts, seconds, threshold) =>
      matchOnAverage(entriesOf(firsts), entriesOf(seconds), threshold),
  };
}
