import type { WordCounts } from '../count/word-counts.ts';

/** A word and its count, length or share. */
export type Pair = [word: string, value: number];

/** For a list of up to this many words, the lowest value that it can include is found first. */
const SHORT_LIST = 100;

/** UTF-16 order puts surrogates before U+E000 to U+FFFF; this moves them after. */
function codePointRank(unit: number): number {
  return unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  if (index === a.length || index === b.length) return a.length - b.length;
  return codePointRank(a.charCodeAt(index)) - codePointRank(b.charCodeAt(index));
}

function hasSurrogate(word: string): boolean {
  return /[\ud800-\udfff]/.test(word);
}

/** The `n`th highest value, or 0 if there are fewer. No value is as high as the zeroth. */
function nthHighest(values: ArrayLike<number>, n: number): number {
  if (n === 0) return Number.POSITIVE_INFINITY;
  const best = new Array<number>(n).fill(0);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value <= best[n - 1]) continue;
    let place = n - 1;
    for (; place > 0 && best[place - 1] < value; place--) best[place] = best[place - 1];
    best[place] = value;
  }
  return best[n - 1];
}

/** The words with a value of at least `lowest`, in no order. */
function forEachFrom(list: WordCounts, lowest: number, visit: (word: string, value: number) => void): void {
  const values = list.counts;
  // Making strings one at a time is cheaper only where few are wanted.
  const words = lowest > 1 ? undefined : list.words;
  for (let index = 0; index < values.length; index++) {
    if (values[index] >= lowest) visit(words ? words[index] : list.wordAt(index), values[index]);
  }
}

/**
 * The words in groups of equal value, highest first, and within a group by code point, up to `limit` words.
 * A group is sorted only when it is reached, so the top of a list never pays for the many words that occur once.
 */
export function* rankGroups(
  list: WordCounts,
  limit = Number.POSITIVE_INFINITY,
  lowest = limit <= SHORT_LIST ? nthHighest(list.counts, limit) : 0,
): Generator<[words: string[], value: number]> {
  const groups = new Map<number, string[]>();
  forEachFrom(list, lowest, (word, value) => {
    const group = groups.get(value);
    if (group) group.push(word);
    else groups.set(value, [word]);
  });
  let room = limit;
  for (const [value, group] of [...groups].sort((a, b) => b[0] - a[0])) {
    if (room <= 0) return;
    // The default order, by UTF-16 unit, is much faster, and is right where there are no surrogates.
    group.sort(group.some(hasSurrogate) ? byCodePoint : undefined);
    yield [group.slice(0, room), value];
    room -= group.length;
  }
}

/** The first few pairs, by insertion, which spares sorting all the words that tie for the last place. */
function topFew(list: WordCounts, limit: number): Pair[] {
  const words: string[] = [];
  const values: number[] = [];
  forEachFrom(list, nthHighest(list.counts, limit), (word, value) => {
    let place = words.length;
    for (; place > 0; place--) {
      const above = values[place - 1];
      if (above > value || (above === value && byCodePoint(words[place - 1], word) < 0)) break;
      if (place === limit) continue;
      words[place] = words[place - 1];
      values[place] = above;
    }
    if (place === limit) return;
    words[place] = word;
    values[place] = value;
  });
  return words.map((word, place) => [word, values[place]]);
}

export function rank(list: WordCounts, limit = Number.POSITIVE_INFINITY, lowest?: number): Pair[] {
  if (limit <= SHORT_LIST) return topFew(list, limit);
  const ranked: Pair[] = [];
  for (const [group, value] of rankGroups(list, limit, lowest)) {
    for (const word of group) ranked.push([word, value]);
  }
  return ranked;
}

/** The words that share the highest value. */
export function highest(list: WordCounts): Pair[] {
  return rank(list, undefined, nthHighest(list.counts, 1));
}
