// The index's form of a list. Candidates of one length share a shelf, in blocks of 16. A block is stored column by
// column, so that one vector holds the same character of all its candidates:
//
//   cat dog owl …   ->   c d o …   a o w …   t g l …
//
// A character is stored as one of 16 classes. Two that share a class look alike to the kernel, which can only let
// more candidates through to be measured. So an alphabet of any size fits, and answers stay exact.
import { BUCKETS, LANES, MAX_LENGTH } from './layout.ts';

/** The class of characters that no candidate has. */
export const ABSENT = LANES;

export interface Shelf {
  /** In code points. */
  readonly length: number;
  /** Where each candidate is in the list, in rising order. */
  readonly indices: Uint32Array;
  readonly blocks: Uint8Array;
}

export interface Shelves {
  /** The class of each bucket of code points. */
  readonly classes: Uint8Array;
  readonly shelves: readonly Shelf[];
  /** Where the candidates are that no shelf can take. */
  readonly overlong: readonly number[];
}

/** Writes the class of each code point, `stride` bytes apart. */
export function writeClasses(
  text: string,
  classes: Uint8Array,
  target: Uint8Array,
  start: number,
  stride: number,
): void {
  for (let index = 0, position = start; index < text.length; position += stride) {
    const codePoint = text.codePointAt(index) as number;
    index += codePoint > 0xffff ? 2 : 1;
    target[position] = classes[codePoint % BUCKETS];
  }
}

/** Counts a text's code points by bucket, and returns how many there are. */
function tally(text: string, frequencies: Uint32Array): number {
  let length = 0;
  for (let index = 0; index < text.length; length++) {
    const codePoint = text.codePointAt(index) as number;
    index += codePoint > 0xffff ? 2 : 1;
    frequencies[codePoint % BUCKETS]++;
  }
  return length;
}

/** Makes the classes about equally common, so that chance matches are as rare as they can be. */
function chooseClasses(frequencies: Uint32Array): Uint8Array {
  const classes = new Uint8Array(BUCKETS).fill(ABSENT);
  const loads = new Array<number>(LANES).fill(0);
  const buckets = [...frequencies.keys()].filter((bucket) => frequencies[bucket] > 0);
  for (const bucket of buckets.sort((a, b) => frequencies[b] - frequencies[a])) {
    classes[bucket] = loads.indexOf(Math.min(...loads));
    loads[classes[bucket]] += frequencies[bucket];
  }
  return classes;
}

export function buildShelves(keys: readonly string[]): Shelves {
  const lengths = new Uint32Array(keys.length);
  const counts = new Uint32Array(MAX_LENGTH + 1);
  const frequencies = new Uint32Array(BUCKETS);
  const overlong: number[] = [];
  for (let index = 0; index < keys.length; index++) {
    lengths[index] = tally(keys[index], frequencies);
    if (lengths[index] > MAX_LENGTH) overlong.push(index);
    else counts[lengths[index]]++;
  }

  const byLength: Shelf[] = [];
  counts.forEach((count, length) => {
    if (count === 0) return;
    const blocks = new Uint8Array(Math.ceil(count / LANES) * LANES * length);
    byLength[length] = { length, indices: new Uint32Array(count), blocks };
  });

  const classes = chooseClasses(frequencies);
  const filled = new Uint32Array(MAX_LENGTH + 1);
  for (let index = 0; index < keys.length; index++) {
    const length = lengths[index];
    if (length > MAX_LENGTH) continue;
    const place = filled[length]++;
    const lane = place % LANES;
    byLength[length].indices[place] = index;
    writeClasses(keys[index], classes, byLength[length].blocks, (place - lane) * length + lane, LANES);
  }
  return { classes, shelves: Object.values(byLength), overlong };
}
