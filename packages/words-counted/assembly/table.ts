// A hash table from runs of bytes to counts, with open addressing. A slot is half a cache line:
//
//     0                16        24       28
//     | first 16 bytes | count   | length | address in the arena |
//
// A run holds no NUL, so one of under 16 bytes, padded with zeros, is known by a single vector comparison.
import { ARENA, ARENA_BYTES, BLOCK, BLOCK_BYTES, HEAP, MASKS, RESULTS } from './layout';

const SLOT_BYTES: usize = 32;
const COUNT: usize = 16;
const LENGTH: usize = 24;
const ADDRESS: usize = 28;
const FIRST_SLOT_BITS: usize = 12;
const MAX_SLOT_BITS: usize = 20;

let table: usize = HEAP;
let slotBits: usize = FIRST_SLOT_BITS;
let size: usize = 0;
let arenaEnd: usize = ARENA;
let drainCursor: usize = 0;
let seedLow: u64 = 0;
let seedHigh: u64 = 0;
let multiplier: u64 = 1;

function tableBytes(): usize {
  return SLOT_BYTES << slotBits;
}

function reserve(end: usize): void {
  const missing = <i32>((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
}

/** The sign and exponent of a random fraction are not random, so its low bits are spread over them. */
function randomBits(fraction: f64): u64 {
  const bits = reinterpret<u64>(fraction);
  return bits ^ (bits << 32);
}

/** Takes three random numbers, so that no text can be made to collide. */
export function initialise(first: f64, second: f64, third: f64): void {
  reserve(table + tableBytes());
  memory.fill(MASKS, 0xff, 16);
  seedLow = randomBits(first);
  seedHigh = randomBits(second);
  multiplier = randomBits(third) | 1;
}

/** The first `length` bytes at `at`, at most 16, padded with zeros. */
function loadPadded(at: usize, length: usize): v128 {
  return v128.and(v128.load(at), v128.load(MASKS + 16 - min(length, 16)));
}

/** Adds 16 bytes to a hash: the keyed products of UMAC's NH, then a keyed multiply to bring them to the top. */
function mix(hash: u64, bytes: v128): u64 {
  const low = <u64>i64x2.extract_lane(bytes, 0) + seedLow;
  const high = <u64>i64x2.extract_lane(bytes, 1) + seedHigh;
  return (
    (rotl(hash, 32) + (low & 0xffffffff) * (low >> 32) + (high & 0xffffffff) * (high >> 32)) * multiplier
  );
}

function hashOf(at: usize, length: usize): u64 {
  let hash: u64 = 0;
  for (let done: usize = 0; done < length; done += 16) {
    hash = inline.always(mix(hash, inline.always(loadPadded(at + done, length - done))));
  }
  return hash;
}

function firstSlot(hash: u64): usize {
  return table + <usize>(hash >> (64 - <u64>slotBits)) * SLOT_BYTES;
}

function nextSlot(slot: usize): usize {
  return table + ((slot - table + SLOT_BYTES) & (tableBytes() - 1));
}

function isEmpty(slot: usize): bool {
  return load<u32>(slot, LENGTH) === 0;
}

function keyOf(slot: usize): usize {
  return load<u32>(slot, LENGTH) < 16 ? slot : load<u32>(slot, ADDRESS);
}

function differ(a: v128, b: v128): bool {
  return v128.any_true(v128.xor(a, b));
}

function grow(): void {
  const old = table;
  table += tableBytes();
  slotBits++;
  reserve(table + tableBytes());
  for (let slot = old; slot < table; slot += SLOT_BYTES) {
    if (isEmpty(slot)) continue;
    let target = firstSlot(hashOf(keyOf(slot), load<u32>(slot, LENGTH)));
    while (!isEmpty(target)) target = nextSlot(target);
    v128.store(target, v128.load(slot));
    v128.store(target, v128.load(slot, 16), 16);
  }
}

function insert(slot: usize, at: usize, length: usize): void {
  v128.store(slot, loadPadded(at, length));
  store<u64>(slot, 1, COUNT);
  store<u32>(slot, length, LENGTH);
  if (length >= 16) {
    store<u32>(slot, arenaEnd, ADDRESS);
    memory.copy(arenaEnd, at, length);
    arenaEnd += length;
  }
  // A sparse table keeps most searches to one probe, and so to one well-predicted branch.
  if (++size << 2 > 1 << slotBits && slotBits < MAX_SLOT_BITS) grow();
}

/** Whether the long key in a slot has the given bytes after its first 16. */
function hasTail(slot: usize, at: usize, length: usize): bool {
  if (<usize>load<u32>(slot, LENGTH) !== length) return false;
  const key = <usize>load<u32>(slot, ADDRESS);
  for (let done: usize = 16; done + 16 < length; done += 16) {
    if (differ(v128.load(key + done), v128.load(at + done))) return false;
  }
  return !differ(v128.load(key + length - 16), v128.load(at + length - 16));
}

export function add(at: usize, length: usize): void {
  const head = inline.always(loadPadded(at, length));
  const isShort = length < 16;
  let slot = firstSlot(isShort ? inline.always(mix(0, head)) : inline.always(hashOf(at, length)));
  while (differ(v128.load(slot), head) || !(isShort || inline.always(hasTail(slot, at, length)))) {
    if (isEmpty(slot)) {
      insert(slot, at, length);
      return;
    }
    slot = nextSlot(slot);
  }
  store<u64>(slot, load<u64>(slot, COUNT) + 1, COUNT);
}

/** Whether the table should be drained, since it may not have room for another block. */
export function isFull(): bool {
  return size << 1 > 1 << MAX_SLOT_BITS || arenaEnd + BLOCK_BYTES > ARENA + ARENA_BYTES;
}

/**
 * Moves entries out: their keys to the block, each followed by a line feed, and their counts to the results.
 * Returns the bytes written, and 0 once the table is empty.
 */
export function drain(): usize {
  let written: usize = 0;
  let result = RESULTS;
  for (; drainCursor < tableBytes(); drainCursor += SLOT_BYTES) {
    const slot = table + drainCursor;
    const length = <usize>load<u32>(slot, LENGTH);
    if (length === 0) continue;
    if (written + length >= <usize>BLOCK_BYTES) return written;
    memory.copy(BLOCK + written, keyOf(slot), length);
    store<u8>(BLOCK + written + length, 0x0a);
    written += length + 1;
    store<f64>(result, <f64>load<u64>(slot, COUNT));
    result += 8;
  }
  if (written === 0) {
    memory.fill(table, 0, tableBytes());
    size = 0;
    arenaEnd = ARENA;
    drainCursor = 0;
  }
  return written;
}
