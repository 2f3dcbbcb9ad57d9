// The kernel's memory. Pages that are never touched cost nothing, so each area has its full size from the start.
// src/count/kernel/kernel.ts imports this file too, so it holds nothing but constants.
/// <reference path="./number-types.d.ts" />

/** A block of text is shorter than this. */
export const BLOCK_BYTES: i32 = 1 << 16;

/** Byte sets, which the caller fills: see byte-set.ts. */
export const RUN_BYTES: usize = 0x100;
export const LINK_BYTES: usize = 0x120;
export const STOP_LEADS: usize = 0x140;
/** Sixteen bytes of ones, then sixteen of zeros: a load from inside it masks the first bytes of a vector. */
export const MASKS: usize = 0x160;
/** The word that is being spelt. */
export const WORD: usize = 0x1000;
/** Two bitmaps, with one bit for each byte of the block: see runs.ts. */
export const IN_RUN: usize = 0x4000;
export const LINKED: usize = 0x8000;
/** One byte for each code point up to U+FFFF, which the caller sets for stops and line ends. */
export const STOP_TABLE: usize = 0x10000;
/** The text, with zeros before it and room after it for vector loads to overrun. */
export const BLOCK: usize = 0x20000;
/** Places in the block, or counts, as u32. */
export const RESULTS: usize = 0x40000;
/** One u32 for each code point up to U+FFFF, which the caller sets on demand: see words.ts. */
export const CHARACTERS: usize = 0x90000;
// The roles of characters in that table.
export const LETTER: u32 = 1 << 16;
export const DIGIT: u32 = 2 << 16;
export const JOINER: u32 = 4 << 16;
export const SEPARATOR: u32 = 8 << 16;
export const COMPLEX: u32 = 16 << 16;

/** The hash table's three areas: see table.ts. There is room for four slots to each entry. */
export const SLOTS: usize = 0xd0000;
export const ENTRIES: usize = SLOTS + (8 << 20);
export const ARENA: usize = ENTRIES + (16 << 20);
export const ARENA_END: usize = ARENA + (8 << 20);

/** A list of keys, with room for all of the table: see lists.ts. */
export const LIST_COUNTS: usize = ARENA_END;
export const LIST_ENDS: usize = LIST_COUNTS + (2 << 20);
export const LIST_TEXT: usize = LIST_ENDS + (2 << 20);
/** Above 64 MiB, V8 would collect all garbage whenever a kernel is made. */
export const MEMORY_END: usize = LIST_TEXT + (17 << 20);
