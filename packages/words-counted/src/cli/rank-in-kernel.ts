// The command often prints every word, so it has a kernel for sorting them: assembly/rank.kernel.ts. The library goes
// without, to stay small.
import { type KernelMemory, kernelFactory } from '@wordwright/shared/runtime/wasm';
import { binary } from '../../generated/rank.ts';
import { splitList } from '../count/kernel/packed-words.ts';
import type { WordCounts } from '../count/word-counts.ts';
import { rankGroups } from '../stats/ranking.ts';

/** Words with the same count, in order of code point. They are in UTF-8, and a space follows each. */
export type RankedGroup = [words: Uint8Array, count: number];

interface Exports {
  memory: KernelMemory;
  rank(words: number, counts: number, ends: number, items: number, sorted: number): void;
}

const PAGE_BYTES = 64 * 1024;
const ITEM_BYTES = 32;
/** Fewer words are sorted in less time than a kernel takes to start. */
const WORTHWHILE_WORDS = 2000;

const instantiate = /* @__PURE__ */ kernelFactory<Exports>(binary);

/** All the words in rank order, or `undefined` unless they are many and still as the counting kernel listed them. */
export function rankInKernel({ packed }: WordCounts): RankedGroup[] | undefined {
  if (!packed || packed.counts.length < WORTHWHILE_WORDS) return undefined;
  const kernel = instantiate();
  if (!kernel) return undefined;

  // The memory holds the text, the counts, the ends, the items and the sorted text, in that order.
  const words = packed.counts.length;
  const countsAt = Math.ceil(packed.text.length / ITEM_BYTES) * ITEM_BYTES;
  const endsAt = countsAt + words * 4;
  const itemsAt = endsAt + words * 4;
  const sortedAt = itemsAt + words * ITEM_BYTES;
  kernel.memory.grow(Math.ceil((sortedAt + packed.text.length) / PAGE_BYTES));
  const { buffer } = kernel.memory;
  const counts = new Uint32Array(buffer, countsAt, words);
  const ends = new Uint32Array(buffer, endsAt, words);
  new Uint8Array(buffer).set(packed.text);
  counts.set(packed.counts);
  ends.set(packed.ends);
  kernel.rank(words, countsAt, endsAt, itemsAt, sortedAt);

  const groups: RankedGroup[] = [];
  for (let next = 0, start = 0; next < words; ) {
    const count = counts[next];
    while (next < words && counts[next] === count) next++;
    const end = ends[next - 1] + 1;
    groups.push([new Uint8Array(buffer, sortedAt + start, end - start), count]);
    start = end;
  }
  return groups;
}

/** {@link rankGroups}, with the kernel's help where all the words are wanted. */
export function rankForOutput(list: WordCounts, top?: number): Iterable<[words: string[], count: number]> {
  const groups = top === undefined ? rankInKernel(list) : undefined;
  return groups?.map(([words, count]) => [splitList(words), count]) ?? rankGroups(list, top);
}
