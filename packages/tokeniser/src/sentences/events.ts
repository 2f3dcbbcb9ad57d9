// What a `Structure` tells its listener about a character, as bits.

/** The first letter or digit of a sentence. After a list marker inside a sentence, the first one of the item. */
export const STARTS_SENTENCE = 1;
/** The first visible character of a paragraph. */
export const STARTS_PARAGRAPH = 2;
/** A line end that no sentence crosses. */
export const BETWEEN_SENTENCES = 4;
/** A stop or bullet. If a sentence starts at the next letter, the one before it ended near here. */
export const MAY_END_SENTENCE = 8;
/** Goes with `STARTS_SENTENCE` if the last `MAY_END_SENTENCE` was in the new sentence's list marker. */
export const STARTS_ITEM = 16;
