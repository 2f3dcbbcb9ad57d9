// The sizes that the searches work with. The kernel imports this file too.

/** The candidates in a block, and also the number of character classes. */
export const LANES = 16;
/** The characters of the query that one byte lane holds. */
export const PIECE_LENGTH = 8;
/** The kernel counts characters in a byte. */
export const MAX_LENGTH = 255;
/** The part of the kernel's memory into which blocks are copied. It fits a first-level cache. */
export const TRAY_BYTES = 16384;
/** How many candidates are scored before the best of them are measured. */
export const BATCH_SIZE = 65536;
/** Characters are told apart by their remainder on division by this. */
export const BUCKETS = 256;
