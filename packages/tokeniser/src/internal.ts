// What words-counted builds on. It is inlined there and is no part of the public API.
export { LOOKBACK } from './full-stop.ts';
export { normalise } from './normalise.ts';
export { compileRules, type Rules } from './options.ts';
export { TokenStream } from './stream.ts';
export { LINE_ENDS, STARTS_SENTENCE, STOPS, Structure } from './structure.ts';
export { scanSpans } from './tokenise.ts';
