// Myers's recurrence (see src/strips/plain-workspace.ts) for a strip of up to 1,024 rows, cut into blocks of 64.
//
// A block needs the carries of the block above it, so each block runs one column behind that one. All blocks
// of a step are then independent. With V vectors, vector v holds blocks v and v + V:
//
//   column    t-3 t-2 t-1  t
//   block 0                x     vector 0, lane 0
//   block 1            x         vector 1, lane 0
//   block 2        x             vector 0, lane 1
//   block 3    x                 vector 1, lane 1
//
// Before its first column a block sees no match and no carry, which leaves it as it is.
import { FALLS, RISES, SWAPS } from '../src/strips/deltas';

const MAX_BLOCKS = 16;
const MAX_HEIGHT = MAX_BLOCKS * 64;

// What each vector keeps from one step to the next.
const UP = 0;
const DOWN = 16;
const NOT_RISING = 32;
const FALLING = 48;
const SWAPPABLE = 64;
const LAST_LEVEL = 80;
const LAST_MATCHES = 96;
const STATE_BYTES = 128;

const STATES = 0;
/** For each distinct symbol of the strip, a slot with one bit per row. Slot 0 stays empty. */
const SLOTS = STATES + (MAX_BLOCKS / 2) * STATE_BYTES;
const SLOT_BYTES = MAX_BLOCKS * 8;
/** The slot of each column, as an offset. Blocks that lag or lead read into a margin on either side. */
const COLUMNS = SLOTS + (MAX_HEIGHT + 1) * SLOT_BYTES + MAX_BLOCKS * 4;

// Addresses, which `reserve` sets.
export let symbols = 0;
let slotNumbers = 0;
export let deltas = 0;

/** Makes room for `capacity` symbols, each less than `alphabet`. Returns false if there is none. */
export function reserve(capacity: i32, alphabet: i32): bool {
  symbols = COLUMNS + (capacity + MAX_BLOCKS) * 4;
  slotNumbers = symbols + capacity * 4;
  deltas = slotNumbers + alphabet * 2;
  return memory.grow(((deltas + capacity + MAX_BLOCKS) >>> 16) + 1) >= 0;
}

function slotNumberAddress(position: i32): i32 {
  return slotNumbers + load<i32>(symbols + position * 4) * 2;
}

/** Returns how many slots the rows take. */
function fillSlots(top: i32, height: i32): i32 {
  let count = 0;
  for (let row = 0; row < height; row++) {
    const address = inline.always(slotNumberAddress(top + row));
    if (load<u16>(address) === 0) store<u16>(address, ++count);
    const word = <i32>load<u16>(address) * SLOT_BYTES + (row >> 6) * 8;
    store<u64>(word, load<u64>(word, SLOTS) | ((<u64>1) << row), SLOTS);
  }
  return count;
}

/** The carries for vector 0: the strip above feeds lane 0, and lane 0 of the last vector feeds lane 1. */
function firstCarries(lastVector: i32, fromAbove: bool): v128 {
  return i64x2.replace_lane(v128.load64_splat(lastVector), 0, (<i64>fromAbove) << 63);
}

function shiftIn(bits: v128, above: v128): v128 {
  return v128.or(i64x2.add(bits, bits), i64x2.shr_u(above, 63));
}

function runColumns(height: i32, left: i32, width: i32, transpositions: bool): i32 {
  const vectors = (height + 127) >> 7;
  const lastVector = STATES + (vectors - 1) * STATE_BYTES;
  const bottomBlock = (height - 1) >> 6;
  const bottomLane = STATES + (bottomBlock % vectors) * STATE_BYTES + (bottomBlock / vectors) * 8;
  const bottomBit = (<u64>1) << (height - 1);
  const firstDelta = deltas + left;
  let total = 0;

  memory.fill(STATES, 0, vectors * STATE_BYTES);
  for (let state = STATES; state <= lastVector; state += STATE_BYTES) {
    v128.store(state, i64x2.splat(-1), UP);
    v128.store(state, i64x2.splat(-1), NOT_RISING);
  }

  for (let step = 0; step < width + bottomBlock; step++) {
    const above = load<u8>(firstDelta + step);
    let notRisingAbove = inline.always(firstCarries(lastVector + NOT_RISING, !(above & RISES)));
    let fallingAbove = inline.always(firstCarries(lastVector + FALLING, !!(above & FALLS)));
    let swappableAbove = inline.always(firstCarries(lastVector + SWAPPABLE, !!(above & SWAPS)));
    let column = COLUMNS + step * 4;
    let block = SLOTS;

    for (let state = STATES; state <= lastVector; state += STATE_BYTES) {
      let matches = v128.load64_lane(
        load<i32>(column - vectors * 4) + block + vectors * 8,
        v128.load64_zero(load<i32>(column) + block),
        1,
      );
      if (transpositions) {
        const swappable = v128.andnot(matches, v128.load(state, LAST_LEVEL));
        const swaps = v128.and(
          inline.always(shiftIn(swappable, swappableAbove)),
          v128.load(state, LAST_MATCHES),
        );
        swappableAbove = v128.load(state, SWAPPABLE);
        v128.store(state, swappable, SWAPPABLE);
        v128.store(state, matches, LAST_MATCHES);
        matches = v128.or(matches, swaps);
      }
      const up = v128.load(state, UP);
      const down = v128.load(state, DOWN);
      const fallsIn = i64x2.shr_u(fallingAbove, 63);
      const starts = v128.or(matches, fallsIn);
      const sum = i64x2.add(v128.and(starts, up), up);
      const level = v128.or(v128.xor(sum, up), v128.or(starts, down));
      const notRising = v128.andnot(v128.or(sum, v128.or(up, starts)), down);
      const falling = v128.and(up, level);
      const notRisingBelow = inline.always(shiftIn(notRising, notRisingAbove));
      const fallingBelow = v128.or(i64x2.add(falling, falling), fallsIn);
      v128.store(state, v128.or(fallingBelow, v128.andnot(notRisingBelow, level)), UP);
      v128.store(state, v128.andnot(level, notRisingBelow), DOWN);
      if (transpositions) v128.store(state, level, LAST_LEVEL);

      // The next vector is a column behind, so it takes what this one gave in the step before.
      notRisingAbove = v128.load(state, NOT_RISING);
      fallingAbove = v128.load(state, FALLING);
      v128.store(state, notRising, NOT_RISING);
      v128.store(state, falling, FALLING);
      column -= 4;
      block += 8;
    }

    if (step >= bottomBlock) {
      const rises = <i32>!(load<u64>(bottomLane, NOT_RISING) & bottomBit);
      const falls = <i32>!!(load<u64>(bottomLane, FALLING) & bottomBit);
      const swaps = <i32>!!(load<u64>(bottomLane, SWAPPABLE) & bottomBit);
      store<u8>(firstDelta + step - bottomBlock, rises * RISES + falls * FALLS + swaps * SWAPS);
      total += rises - falls;
    }
  }
  return total;
}

/** See `Workspace.advance` in src/strips/workspace.ts. */
export function advance(top: i32, height: i32, left: i32, right: i32, transpositions: bool): i32 {
  const slotCount = fillSlots(top, height);
  const width = right - left;
  for (let column = 0; column < width; column++) {
    const slotNumber = <i32>load<u16>(inline.always(slotNumberAddress(left + column)));
    store<i32>(column * 4, slotNumber * SLOT_BYTES, COLUMNS);
  }

  // Inlining makes a loop for each case, so that the plain one pays nothing for transpositions.
  const total = transpositions
    ? inline.always(runColumns(height, left, width, true))
    : inline.always(runColumns(height, left, width, false));

  for (let row = 0; row < height; row++) store<u16>(inline.always(slotNumberAddress(top + row)), 0);
  memory.fill(SLOTS + SLOT_BYTES, 0, slotCount * SLOT_BYTES);
  return total;
}
