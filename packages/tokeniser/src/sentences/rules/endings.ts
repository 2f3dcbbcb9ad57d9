// A stop does not end a sentence by itself: that depends on what follows. An ending is the set of things that
// would confirm it, as bits.

export const AT_LINE_END = 1;
// A space, and then:
/** A word that often starts sentences and is no name, such as `The`. */
export const AT_STARTER = 2;
/** The word `I`, whose capital proves nothing. */
export const AT_PRONOUN_I = 4;
/** Any word that starts with a capital. */
export const AT_CAPITAL = 8;
export const AT_LOWER_CASE = 16;
/** A digit, or a letter of a script that has no capitals. */
export const AT_CASELESS = 32;
// No space, and then:
/** A letter of a script that is written without spaces. */
export const AT_JOINED_UNSPACED = 64;
export const AT_JOINED_OTHER = 128;
export const AT_JOINED: number = AT_JOINED_UNSPACED | AT_JOINED_OTHER;

// These bits qualify an ending.
/** A Japanese particle continues the sentence: すごい！と思った */
export const UNLESS_PARTICLE = 256;
/** The stop is inside a quotation or title, which more particles can follow: 『けいおん！』は */
export const QUOTED = 512;
/** The mark belongs to a list marker, so the sentence ends before the marker: 1. Mix 2. Bake */
export const NEW_ITEM = 1024;

// The usual endings, from the weakest to the strongest.
/** Dr. Who */
export const NEVER = 0;
/** in the U.S. It */
export const BEFORE_STARTER: number = AT_STARTER | AT_PRONOUN_I;
/** pens, ink, etc. Prices */
export const BEFORE_CAPITAL: number = BEFORE_STARTER | AT_CAPITAL;
/** “Why?” 12 men */
export const UNLESS_LOWER_CASE: number = BEFORE_CAPITAL | AT_CASELESS;
/** it rained. so we left */
export const BEFORE_SPACE: number = UNLESS_LOWER_CASE | AT_LOWER_CASE | AT_LINE_END;
/** 下雨了。我们走 */
export const ALWAYS: number = BEFORE_SPACE | AT_JOINED;
