import { needHeap } from '@wordwright/shared/runtime/heap';

/** A value with its key, its list and its share of the Map, which is copied whenever it grows. */
const BYTES_PER_VALUE = 200;

/** Values that share a key, in the order of the input. */
export interface Group {
  key: string;
  values: string[];
}

/** Gathers values under their keys. The empty key matches nothing. */
export class KeyGroups {
  readonly #values = new Map<string, string[]>();

  constructor(private readonly keysOf: (value: string) => readonly string[]) {}

  add(value: string): void {
    needHeap(BYTES_PER_VALUE);
    for (const key of new Set(this.keysOf(value))) {
      const values = this.#values.get(key);
      if (values) values.push(value);
      else if (key !== '') this.#values.set(key, [value]);
    }
  }

  /** The groups of two or more, in the order of their first values. A group within another group is left out. */
  *shared(): Iterable<Group> {
    const yielded = new Set<string>();
    for (const [key, values] of this.#values) {
      if (values.length < 2) continue;
      const containsGroup = (other: string): boolean =>
        (yielded.has(other) || (this.#values.get(other)?.length ?? 0) > values.length) &&
        values.every((value) => this.keysOf(value).includes(other));
      if (this.keysOf(values[0]).some(containsGroup)) continue;
      yielded.add(key);
      yield { key, values };
    }
  }
}
