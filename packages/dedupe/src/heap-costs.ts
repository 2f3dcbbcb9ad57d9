// About how many bytes of the heap the main structures take. Announcing them lets the command ask for a larger heap
// before V8 aborts. They need only be roughly right, since the heap itself is measured.

/** A distinct word, or the list of its other spellings. */
export const BYTES_PER_WORD = 150;
/** What one step keeps for each value or record: an entry, its keys, its cluster. */
export const BYTES_PER_ITEM = 150;
/** A pair that has been scored. */
export const BYTES_PER_PAIR = 64;
/** The comparison of two records. */
export const BYTES_PER_COMPARISON = 400;
