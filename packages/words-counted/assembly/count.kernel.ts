// Counts runs of bytes and finds sentence stops. It knows nothing of Unicode or of words: the caller says which
// bytes make runs and which characters are stops, and makes words of each distinct run afterwards.
import { members } from './byte-set';
import { BLOCK, RESULTS, RUN_BYTES, STOP_LEADS, STOP_TABLE } from './layout';
import { addAll } from './table';

export { BLOCK, BLOCK_BYTES, RESULTS, RUN_BYTES, STOP_LEADS, STOP_TABLE } from './layout';
export { clear, initialise, isFull, list } from './table';

/** Stores the address of the lowest set bit, and returns the other bits. */
function writeOne(bits: u64, base: usize, target: usize): u64 {
  store<u32>(target, base + <usize>ctz(bits));
  return bits & (bits - 1);
}

function writeTwo(bits: u64, base: usize, target: usize): u64 {
  return inline.always(writeOne(writeOne(bits, base, target), base, target + 4));
}

function writeEight(bits: u64, base: usize, target: usize): u64 {
  const half = inline.always(writeTwo(writeTwo(bits, base, target), base, target + 8));
  return inline.always(writeTwo(writeTwo(half, base, target + 16), base, target + 24));
}

/**
 * Counts the runs in the block, whose last byte must be outside a run. Returns the bytes outside runs.
 *
 *     text    It’s   a-b, c.
 *     inside  111111011100100      ’ is three bytes
 *     edges   100000110010110      inside ^ (inside << 1): a start and an end in turn
 */
export function countRuns(length: usize): usize {
  memory.fill(BLOCK + length, 0, 64);
  let edgesEnd = RESULTS;
  let carry: u64 = 0;
  for (let at = BLOCK; at < BLOCK + length; at += 64) {
    const inside = inline.always(members(at, RUN_BYTES));
    let edges = inside ^ ((inside << 1) | carry);
    let next = edgesEnd;
    edgesEnd += <usize>popcnt(edges) * 4;
    // Writing too many, for the next round to overwrite, costs less than a loop whose end cannot be predicted.
    do {
      edges = inline.always(writeEight(edges, at, next));
      edges = inline.always(writeEight(edges, at, next + 32));
      edges = inline.always(writeEight(edges, at, next + 64));
      edges = inline.always(writeEight(edges, at, next + 96));
      next += 128;
    } while (edges !== 0);
    carry = inside >> 63;
  }
  return length - addAll(RESULTS, edgesEnd);
}

/** The code point of the character of up to three bytes at `at`. */
function decode(at: usize): u32 {
  const lead = <u32>load<u8>(at);
  if (lead < 0x80) return lead;
  const two = ((lead & 0x1f) << 6) | (load<u8>(at, 1) & 0x3f);
  return lead < 0xe0 ? two : ((two & 0x3ff) << 6) | (load<u8>(at, 2) & 0x3f);
}

/** Writes the offsets of the block's stops to the results, and returns how many there are. */
export function findStops(length: usize): usize {
  memory.fill(BLOCK + length, 0, 64);
  let count: usize = 0;
  for (let offset: usize = 0; offset < length; offset += 64) {
    for (let leads = inline.always(members(BLOCK + offset, STOP_LEADS)); leads !== 0; leads &= leads - 1) {
      const stop = offset + <usize>ctz(leads);
      store<u32>(RESULTS + count * 4, stop);
      count += load<u8>(STOP_TABLE + decode(BLOCK + stop));
    }
  }
  return count;
}
