import { checkString } from '@wordwright/shared/runtime/arguments';
import { withoutMapIndex } from '@wordwright/shared/runtime/map-index';
import { hasDotlessI } from './normalise.ts';
import { compileRules, type Rules, type TokeniseOptions } from './options.ts';
import type { Scanner } from './scanner.ts';
import { createSharedWords, takePlainWords } from './words/plain-words.ts';

/** A token and its place in the text. */
export interface TokenSpan {
  /** The normalised word. */
  token: string;
  /** The UTF-16 index of its first character in the original text. */
  start: number;
  /** The UTF-16 index just after its last character. */
  end: number;
}

// Growing a large array copies it again and again, so the result starts near its likely size. V8 keeps a
// presized array fast only up to 32 million elements.
const UNITS_PER_TOKEN = 5;
const MAX_PRESIZE = 30_000_000;

// V8 discards optimised code when a class that it has seen loses its last instance, so one scanner stays alive.
const keptScanners: Scanner[] = [];

function findTokens(text: string, { createScanner, findsWords, preserveCase, language }: Rules): string[] {
  const hasFastPath = findsWords && !hasDotlessI(language);
  const tokens = new Array<string>(Math.min(Math.floor(text.length / UNITS_PER_TOKEN), MAX_PRESIZE));
  const shared = createSharedWords(text.length);
  const cursor: [position: number, count: number] = [0, 0];
  const scanner = createScanner();
  if (findsWords && keptScanners.length === 0) keptScanners.push(createScanner());
  scanner.load(text, 0, true);
  for (;;) {
    if (hasFastPath) {
      takePlainWords(text, tokens, cursor, shared, preserveCase);
      scanner.load(text, cursor[0], true);
    }
    if (!scanner.next()) break;
    const token = scanner.token();
    if (token !== '') tokens[cursor[1]++] = token;
    cursor[0] = scanner.end;
  }
  tokens.length = cursor[1];
  return tokens;
}

/**
 * Splits a text in any script into words, in lower case and NFC. A number in the place of the options is ignored,
 * so `texts.map(tokenise)` works.
 *
 * @example
 * tokenise('It’s twenty-one in São Paulo'); // ["it's", 'twenty-one', 'in', 'são', 'paulo']
 */
export function tokenise(text: string, options?: TokeniseOptions | number): string[] {
  checkString('tokenise', 'text', text);
  const rules = compileRules('tokenise', withoutMapIndex(options));
  const tokens = findTokens(text, rules);
  return rules.refine ? tokens.map(rules.refine).filter((token) => token !== '') : tokens;
}

export function* scanSpans(text: string, { createScanner, refine }: Rules): Generator<TokenSpan> {
  const scanner = createScanner();
  scanner.load(text, 0, true);
  while (scanner.next()) {
    const token = refine ? refine(scanner.token()) : scanner.token();
    if (token !== '') yield { token, start: scanner.start, end: scanner.end };
  }
}

/**
 * The tokens of {@link tokenise} with their places in the text, found as they are asked for.
 *
 * @example
 * [...tokenSpans('🙂 Hi')]; // [{ token: 'hi', start: 3, end: 5 }]
 */
export function tokenSpans(text: string, options?: TokeniseOptions | number): Iterable<TokenSpan> {
  checkString('tokenSpans', 'text', text);
  const rules = compileRules('tokenSpans', withoutMapIndex(options));
  return { [Symbol.iterator]: () => scanSpans(text, rules) };
}
