// Turns two sequences into numbers, equal where the options call them equal, so that the algorithms need know
// nothing of strings, tokens, case, accents or graphemes.
import { removeAccents } from '@wordwright/shared/unicode/accents';
import { caselessCodePoint, caselessText } from '@wordwright/shared/unicode/case-folding';
import { toNfc } from '@wordwright/shared/unicode/nfc';
import { hasPlainGraphemes, splitGraphemes } from './graphemes.ts';
import type { Sequence, Settings } from './options.ts';
import { chooseWorkspace } from './strips/choose-workspace.ts';
import type { Workspace } from './strips/workspace.ts';

/** Two ranges of `workspace.symbols`. Those of a are the rows of the matrix, and those of b the columns. */
export interface Pair {
  readonly workspace: Workspace;
  readonly aStart: number;
  readonly aEnd: number;
  readonly bStart: number;
  readonly bEnd: number;
}

/** How many code units {@link loadDifference} drops at once. */
const PIECE = 128;

/** Returns the position after the last symbol. */
function writeCodePoints(
  text: string,
  from: number,
  to: number,
  symbols: Int32Array,
  start: number,
  ignoreCase: boolean,
): number {
  let position = start;
  for (let index = from; index < to; index++) {
    let codePoint = text.charCodeAt(index);
    if (codePoint >= 0xd800) {
      codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
    }
    symbols[position++] = ignoreCase ? caselessCodePoint(codePoint) : codePoint;
  }
  return position;
}

function canonical(token: unknown, { ignoreCase, graphemes }: Settings): unknown {
  if (typeof token !== 'string') return token;
  if (!graphemes) return ignoreCase ? caselessText(token) : token;
  // Some letters, such as ǰ, have a composed form in lower case only.
  return toNfc(ignoreCase ? caselessText(toNfc(token)) : token);
}

function loadTokens(a: readonly unknown[], b: readonly unknown[], settings: Settings, copies: number): Pair {
  const workspace = chooseWorkspace((a.length + b.length) * copies);
  const numbers = new Map<unknown, number>();
  let position = 0;
  for (const token of a) {
    const key = canonical(token, settings);
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
    workspace.symbols[position++] = numbers.get(key) as number;
  }
  // Tokens of b are never compared with each other, so all that a lacks can share a number.
  for (const token of b) workspace.symbols[position++] = numbers.get(canonical(token, settings)) ?? 0;
  return { workspace, aStart: 0, aEnd: a.length, bStart: a.length, bEnd: position };
}

function withoutAccents(sequence: Sequence): Sequence {
  if (typeof sequence === 'string') return removeAccents(sequence);
  return sequence.map((token) => (typeof token === 'string' ? removeAccents(token) : token));
}

/**
 * Writes both sequences at the start of a workspace that has room for `copies` of them. `head` and `tail` are the code
 * units to leave out of two plain strings.
 */
export function loadPair(
  first: Sequence,
  second: Sequence,
  settings: Settings,
  copies = 1,
  head = 0,
  tail = 0,
): Pair {
  const a = settings.ignoreAccents ? withoutAccents(first) : first;
  const b = settings.ignoreAccents ? withoutAccents(second) : second;
  if (typeof a !== 'string' || typeof b !== 'string') {
    return loadTokens(a as unknown[], b as unknown[], settings, copies);
  }
  if (settings.graphemes && !(hasPlainGraphemes(a) && hasPlainGraphemes(b))) {
    return loadTokens(splitGraphemes(a), splitGraphemes(b), settings, copies);
  }
  const workspace = chooseWorkspace((a.length + b.length) * copies);
  const aEnd = writeCodePoints(a, head, a.length - tail, workspace.symbols, 0, settings.ignoreCase);
  const bEnd = writeCodePoints(b, head, b.length - tail, workspace.symbols, aEnd, settings.ignoreCase);
  return { workspace, aStart: 0, aEnd, bStart: aEnd, bEnd };
}

/**
 * Loads two strings without most of the start and end that they share, which the engine can compare far faster than
 * they can be loaded. One shared unit stays on each side, so a cut through a surrogate pair affects both alike.
 */
export function loadDifference(a: string, b: string, settings: Settings): Pair {
  const room = Math.min(a.length, b.length) - PIECE;
  let head = 0;
  let tail = 0;
  while (head < room && a.slice(head, head + PIECE + 1) === b.slice(head, head + PIECE + 1)) head += PIECE;
  while (
    head + tail < room &&
    a.slice(-tail - PIECE - 1, a.length - tail) === b.slice(-tail - PIECE - 1, b.length - tail)
  )
    tail += PIECE;
  // Loading slices would take twice as long.
  return loadPair(a, b, settings, 1, head, tail);
}

/** Leaves out the start and the end that both sequences share, which no cheapest path needs to edit. */
export function trimPair({ workspace, aStart, aEnd, bStart, bEnd }: Pair): Pair {
  const { symbols } = workspace;
  while (aStart < aEnd && bStart < bEnd && symbols[aStart] === symbols[bStart]) {
    aStart++;
    bStart++;
  }
  while (aStart < aEnd && bStart < bEnd && symbols[aEnd - 1] === symbols[bEnd - 1]) {
    aEnd--;
    bEnd--;
  }
  return { workspace, aStart, aEnd, bStart, bEnd };
}
