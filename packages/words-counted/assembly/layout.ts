// The kernel's memory. Pages that are never touched cost nothing, so the fixed areas are generous.

/** The most bytes of text that one call reads or writes. */
export const BLOCK_BYTES: i32 = 1 << 16;

/** Byte sets, which the caller fills: see byte-set.ts. */
export const RUN_BYTES: usize = 0x100;
export const STOP_LEADS: usize = 0x120;
/** Sixteen bytes of ones, then sixteen of zeros: a load from inside it masks the first bytes of a vector. */
export const MASKS: usize = 0x140;
/** One byte for each code point up to U+FFFF, which the caller sets for stops and line ends. */
export const STOP_TABLE: usize = 0x10000;
/** The text, with room after it for vector loads to overrun. */
export const BLOCK: usize = 0x20000;
/** Offsets into the block as u32, or counts as f64. */
export const RESULTS: usize = 0x40000;
/** The keys that are too long for a slot. */
export const ARENA: usize = 0x90000;
export const ARENA_BYTES: usize = 8 << 20;
/** The hash table, which moves up as it grows. */
export const HEAP: usize = ARENA + ARENA_BYTES;
