// Joins pairs into groups. Pairs are taken from the best to the worst, and each joins its two clusters only if they
// also match as wholes. So J. Smith cannot chain John Smith to Jane Smith.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { BYTES_PER_ITEM } from './heap-costs.ts';
import type { Matcher } from './matcher.ts';

export interface Group {
  /** The positions of its items, in ascending order. */
  readonly indices: number[];
  /** The score of the weakest pair that joined two parts of it. */
  readonly score: number;
}

interface Cluster {
  readonly members: number[];
  /** Missing until a pair has joined it. */
  score?: number;
}

/** A larger cluster is judged by this many members, spread evenly through it. */
const SAMPLE_SIZE = 8;

function sampleOf({ members }: Cluster): readonly number[] {
  if (members.length <= SAMPLE_SIZE) return members;
  const step = members.length / SAMPLE_SIZE;
  return Array.from({ length: SAMPLE_SIZE }, (_, index) => members[Math.floor(index * step)]);
}

/** The groups of two or more items, in the order of their first items. */
export function findGroups({ units, findPairs, belongTogether }: Matcher, threshold: number): Group[] {
  needHeap(units.length * BYTES_PER_ITEM);
  const clusterOf = units.map((_, id): Cluster => ({ members: [id] }));
  // Many pairs can link the same two clusters. One refusal stands until either of them grows.
  const refused = new Set<string>();
  const nameOf = ({ members }: Cluster): string => `${members[0]}+${members.length}`;

  for (const pair of findPairs(threshold).sort((a, b) => b.score - a.score)) {
    needHeap(BYTES_PER_ITEM);
    let larger = clusterOf[pair.first];
    let smaller = clusterOf[pair.second];
    if (larger === smaller) {
      larger.score ??= pair.score;
      continue;
    }
    if (larger.members.length < smaller.members.length) [larger, smaller] = [smaller, larger];
    if (larger.members.length > 1) {
      const names = `${nameOf(larger)} ${nameOf(smaller)}`;
      if (refused.has(names)) continue;
      if (!belongTogether(sampleOf(larger), sampleOf(smaller), threshold)) {
        refused.add(names);
        continue;
      }
    }
    larger.score = pair.score;
    for (const member of smaller.members) {
      larger.members.push(member);
      clusterOf[member] = larger;
    }
  }

  const groups: Group[] = [];
  clusterOf.forEach(({ members, score }, id) => {
    if (score === undefined || members[0] !== id) return;
    groups.push({ indices: members.flatMap((member) => units[member]).sort((a, b) => a - b), score });
  });
  return groups.sort((a, b) => a.indices[0] - b.indices[0]);
}
