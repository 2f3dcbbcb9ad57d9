/** Keeps the first `limit` entries of an order, without holding or sorting all that it is offered. */
export class Ranking<Entry> {
  /** Once the ranking is full, an entry that does not come before this one cannot get in. */
  cutoff: Entry | undefined;
  readonly #entries: Entry[] = [];

  constructor(
    private readonly limit: number,
    private readonly compare: (a: Entry, b: Entry) => number,
  ) {}

  offer(entry: Entry): void {
    if (this.cutoff !== undefined && this.compare(entry, this.cutoff) >= 0) return;
    // The slack shares the cost of one sort among many entries when the limit is large.
    if (this.#entries.push(entry) >= this.limit + Math.floor(this.limit / 8)) {
      this.cutoff = this.best().at(-1);
    }
  }

  best(): Entry[] {
    this.#entries.sort(this.compare).splice(this.limit);
    return this.#entries;
  }
}
