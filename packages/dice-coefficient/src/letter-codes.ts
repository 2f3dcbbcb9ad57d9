// The bundler inlines the constants of a file that imports nothing, which the loops of table-score.ts need.

export const UNKNOWN = 0;
/** A code unit that the table cannot take. */
export const UNLISTED = 1;
/** Any white space. */
export const GAP = 2;
/** Letters get the codes after {@link GAP} and below this. No power of two, so that rows spread over the cache. */
export const CODE_COUNT = 1008;
