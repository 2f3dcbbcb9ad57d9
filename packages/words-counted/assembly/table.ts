// A hash table from runs of bytes to counts. Its slots, which double as it fills, hold the addresses of entries.
// Entries lie in order of first sight, so the common words share a few pages. One is half a cache line:
//
//     0                16      20       24                         28
//     | first 16 bytes | count | length | address of the whole key | unused |
//
// A run holds no NUL, so one of under 16 bytes, padded with zeros, is known by a single vector comparison. A longer
// one is also kept whole in the arena. An empty slot points at address 0, whose zeros equal no key.
import { ARENA, BLOCK, BLOCK_BYTES, ENTRIES, MASKS, MEMORY_END, RESULTS, SLOTS } from './layout';

const ENTRY_BYTES: usize = 32;
const COUNT: usize = 16;
const LENGTH: usize = 20;
const ADDRESS: usize = 24;
const FIRST_SLOT_BITS: usize = 14;
const MAX_ADDED: u32 = 1 << 30;

let slotBits: usize = FIRST_SLOT_BITS;
let entriesEnd: usize = ENTRIES;
let arenaEnd: usize = ARENA;
/** The runs added since the table was last cleared. No count can be higher. */
let added: u32 = 0;
let unlisted: usize = ENTRIES;
let seedLow: u64 = 0;
let seedHigh: u64 = 0;
let multiplier: u64 = 1;

/** The sign and exponent of a random fraction are not random, so its low bits are spread over them. */
function randomBits(fraction: f64): u64 {
  const bits = reinterpret<u64>(fraction);
  return bits ^ (bits << 32);
}

/** Takes three random numbers, so that no text can be made to collide. Tells whether there was memory enough. */
export function initialise(first: f64, second: f64, third: f64): bool {
  // One page more, for vector loads to overrun the arena.
  if (memory.grow(<i32>(MEMORY_END >> 16) + 1 - memory.size()) < 0) return false;
  memory.fill(MASKS, 0xff, 16);
  seedLow = randomBits(first);
  seedHigh = randomBits(second);
  multiplier = randomBits(third) | 1;
  return true;
}

/** The first `length` bytes at `at`, at most 16, padded with zeros. */
function loadPadded(at: usize, length: usize): v128 {
  return v128.and(v128.load(at), v128.load(16 - min(length, 16), MASKS));
}

/** UMAC's NH over 16 bytes: two texts collide under few keys. */
function sumOfProducts(bytes: v128, lowKey: u64, highKey: u64): u64 {
  const low = <u64>i64x2.extract_lane(bytes, 0) + lowKey;
  const high = <u64>i64x2.extract_lane(bytes, 1) + highKey;
  return (low & 0xffffffff) * (low >> 32) + (high & 0xffffffff) * (high >> 32);
}

/** The multiply brings all bits to the top, from where the slot is taken. */
function hashOf(at: usize, length: usize): u64 {
  let hash: u64 = 0;
  for (let done: usize = 0; done < length; done += 16) {
    const bytes = inline.always(loadPadded(at + done, length - done));
    hash = (rotl(hash, 32) + inline.always(sumOfProducts(bytes, seedLow, seedHigh))) * multiplier;
  }
  return hash;
}

function firstSlot(hash: u64): usize {
  return <usize>(hash >> (64 - <u64>slotBits));
}

function nextSlot(slot: usize): usize {
  return (slot + 1) & ((1 << slotBits) - 1);
}

function entryIn(slot: usize): usize {
  return load<u32>(slot << 2, SLOTS);
}

function differ(a: v128, b: v128): bool {
  return v128.any_true(v128.xor(a, b));
}

function grow(): void {
  memory.fill(SLOTS, 0, 4 << slotBits++);
  for (let entry = ENTRIES; entry < entriesEnd; entry += ENTRY_BYTES) {
    let slot = firstSlot(hashOf(load<u32>(entry, ADDRESS), load<u32>(entry, LENGTH)));
    while (entryIn(slot) !== 0) slot = nextSlot(slot);
    store<u32>(slot << 2, entry, SLOTS);
  }
}

function insert(slot: usize, at: usize, length: usize): void {
  const entry = entriesEnd;
  entriesEnd += ENTRY_BYTES;
  store<u32>(slot << 2, entry, SLOTS);
  v128.store(entry, loadPadded(at, length));
  store<u32>(entry, 1, COUNT);
  store<u32>(entry, length, LENGTH);
  store<u32>(entry, length < 16 ? entry : arenaEnd, ADDRESS);
  if (length >= 16) {
    memory.copy(arenaEnd, at, length);
    arenaEnd += length;
  }
  // Slots at most a quarter full keep nearly every search to one probe, and so to one well-predicted branch.
  if ((entriesEnd - ENTRIES) / ENTRY_BYTES > 1 << (slotBits - 2)) grow();
}

/** Whether the long key of an entry has the given bytes after its first 16. */
function hasTail(entry: usize, at: usize, length: usize): bool {
  if (<usize>load<u32>(entry, LENGTH) !== length) return false;
  const key = <usize>load<u32>(entry, ADDRESS);
  for (let done: usize = 16; done + 16 < length; done += 16) {
    if (differ(v128.load(key + done), v128.load(at + done))) return false;
  }
  return !differ(v128.load(key + length - 16), v128.load(at + length - 16));
}

function countIn(entry: usize): void {
  store<u32>(entry, load<u32>(entry, COUNT) + 1, COUNT);
}

function add(at: usize, length: usize): void {
  const head = inline.always(loadPadded(at, length));
  for (let slot = firstSlot(inline.always(hashOf(at, length))); ; slot = nextSlot(slot)) {
    const entry = entryIn(slot);
    if (entry === 0) {
      insert(slot, at, length);
      return;
    }
    if (!differ(v128.load(entry), head) && (length < 16 || inline.always(hasTail(entry, at, length)))) {
      countIn(entry);
      return;
    }
  }
}

/**
 * Counts the runs whose start and end addresses lie in pairs from `edges` to `edgesEnd`, and returns their total
 * length. Nearly every run is short and in its first slot. Those are counted by a loop that calls nothing, so its
 * variables stay in registers. The rest are set aside for `add`.
 */
export function addAll(edges: usize, edgesEnd: usize): usize {
  const low = seedLow;
  const high = seedHigh;
  const factor = multiplier;
  const shift = 64 - <u64>slotBits;
  added += <u32>((edgesEnd - edges) / 8);
  let total: usize = 0;
  let missesEnd = edges;
  for (let edge = edges; edge < edgesEnd; edge += 8) {
    const start = load<u32>(edge);
    const length = load<u32>(edge, 4) - start;
    total += length;
    if (length < 16) {
      const key = v128.and(v128.load(start), v128.load(16 - length, MASKS));
      const entry = entryIn(<usize>((inline.always(sumOfProducts(key, low, high)) * factor) >> shift));
      if (!differ(v128.load(entry), key)) {
        countIn(entry);
        continue;
      }
    }
    store<u64>(missesEnd, load<u64>(edge));
    missesEnd += 8;
  }
  for (let edge = edges; edge < missesEnd; edge += 8)
    add(load<u32>(edge), load<u32>(edge, 4) - load<u32>(edge));
  return total;
}

/** Whether the table should be drained, since it may not have room for another block. */
export function isFull(): bool {
  return (
    entriesEnd + (<usize>BLOCK_BYTES / 2) * ENTRY_BYTES > ARENA ||
    arenaEnd + BLOCK_BYTES > MEMORY_END ||
    added >= MAX_ADDED
  );
}

function isAsciiLetters(at: usize, length: usize): bool {
  for (let index: usize = 0; index < length; index++) {
    if (<u32>(load<u8>(at + index) | 0x20) - 0x61 >= 26) return false;
  }
  return true;
}

/**
 * Lists the next entries that are all ASCII letters, or the next that are not: their keys in the block, each
 * followed by a line feed, and their counts in the results. Returns the bytes written, and 0 after the last.
 */
export function list(asciiLetters: bool): usize {
  let written: usize = 0;
  for (let result = RESULTS; unlisted < entriesEnd; unlisted += ENTRY_BYTES) {
    const key = <usize>load<u32>(unlisted, ADDRESS);
    const length = <usize>load<u32>(unlisted, LENGTH);
    if (isAsciiLetters(key, length) !== asciiLetters) continue;
    if (written + length >= <usize>BLOCK_BYTES) return written;
    memory.copy(BLOCK + written, key, length);
    store<u8>(BLOCK + written + length, 0x0a);
    store<u32>(result, load<u32>(unlisted, COUNT));
    written += length + 1;
    result += 4;
  }
  if (written === 0) unlisted = ENTRIES;
  return written;
}

export function clear(): void {
  memory.fill(SLOTS, 0, 4 << slotBits);
  slotBits = FIRST_SLOT_BITS;
  added = 0;
  entriesEnd = ENTRIES;
  arenaEnd = ARENA;
}
