// The general path, which takes linear time. The window of near positions only moves forwards, so each character
// needs just one pointer: to the first of its positions in b that has been neither taken nor passed.
import { reachOf, scoreOf } from './score.ts';

const TAKEN = -1;

function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    codePoints.push(codePoint);
  }
  return codePoints;
}

/** For each code point, its first free position in b, counted from 1. All zero between calls. */
const firstFreeTable = /* @__PURE__ */ new Int32Array(0x110000);

export function textScore(first: string, second: string, prefixWeight: number): number {
  const a = codePointsOf(first);
  const b = codePointsOf(second);
  const firstFree = firstFreeTable;
  // For each position in b, the next one with the same character, or 0 if there is none.
  const next = new Array<number>(b.length + 1);
  for (let position = b.length; position > 0; position--) {
    next[position] = firstFree[b[position - 1]];
    firstFree[b[position - 1]] = position;
  }

  const reach = reachOf(a.length, b.length);
  const matched: number[] = [];
  for (let inA = 1; inA <= a.length; inA++) {
    const character = a[inA - 1];
    let inB = firstFree[character];
    while (inB > 0 && inB < inA - reach) inB = next[inB];
    firstFree[character] = inB;
    if (inB === 0 || inB > inA + reach) continue;
    matched.push(character);
    firstFree[character] = next[inB];
    next[inB] = TAKEN;
  }

  let outOfOrder = 0;
  for (let index = 0, match = 0; index < b.length; index++) {
    if (next[index + 1] === TAKEN && b[index] !== matched[match++]) outOfOrder++;
    firstFree[b[index]] = 0;
  }
  let prefix = 0;
  while (prefix < a.length && a[prefix] === b[prefix]) prefix++;
  return scoreOf(a.length, b.length, matched.length, outOfOrder, prefix, prefixWeight);
}
