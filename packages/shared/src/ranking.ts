// Keeps the first few entries of an order, without holding or sorting all that it is offered.
//
// This is no class because V8 forgets the shape of a class's instances when the last one is collected, and
// discards the optimised code of every search with it.

export interface Ranking<Entry> {
  readonly limit: number;
  readonly compare: (a: Entry, b: Entry) => number;
  readonly entries: Entry[];
  /** Once the ranking is full, an entry that does not come before this one cannot get in. */
  cutoff: Entry | undefined;
}

export function createRanking<Entry>(limit: number, compare: Ranking<Entry>['compare']): Ranking<Entry> {
  return { limit, compare, entries: [], cutoff: undefined };
}

/** The first `limit` entries, in order. */
export function leaders<Entry>({ limit, compare, entries }: Ranking<Entry>): Entry[] {
  entries.sort(compare).splice(limit);
  return entries;
}

export function offer<Entry>(ranking: Ranking<Entry>, entry: Entry): void {
  const { limit, compare, entries, cutoff } = ranking;
  if (cutoff !== undefined && compare(entry, cutoff) >= 0) return;
  // The slack shares the cost of one sort among many entries when the limit is large.
  if (entries.push(entry) >= limit + Math.floor(limit / 8)) ranking.cutoff = leaders(ranking).at(-1);
}
