// The inner loop of `textTotals`, for the kinds of character that need no context. Their order in a text is too
// irregular for the processor to predict, so the loop has no branch on the kind. Each UTF-16 unit has a step, with one
// bit set, and the sum of the steps holds a small counter for each kind:
//
//     CJK_PUNCTUATION  KANA   HAN    DASH   LINE_END  BLANK    WORD_PART
//     00000            00000  00001  00000  00000     00000    0            the step of 猫
import { kindOf } from './kind-table.ts';
import { BLANK, CJK_PUNCTUATION, HAN, WORD_PART } from './kinds.ts';

/** Adds the characters from `start` on to `counts`, by kind, and returns the index of the first that needs context. */
type PlainRunCounter = (text: string, start: number, inWord: boolean, counts: number[]) => number;

const COUNTER_BITS = 5;
/** The counters are emptied after this many units, before one can overflow. */
const MAX_COUNT = 31;

function stepOf(kind: number): number {
  if (kind > CJK_PUNCTUATION) return 0;
  return kind === WORD_PART ? 1 : 2 << ((kind - BLANK) * COUNTER_BITS);
}

function createCounter(): PlainRunCounter {
  // Zero stops the loop: the unit needs context, or has not been met yet. The main block of Han is known in advance.
  const steps = new Int32Array(0x10000).fill(stepOf(HAN), 0x4e00, 0xa000);
  return (text, start, inWord, counts) => {
    const { length } = text;
    let afterGap = inWord ? 0 : 1;
    let words = 0;
    let index = start;
    while (index < length) {
      const end = Math.min(length, index + MAX_COUNT);
      let sum = 0;
      for (; index < end; index++) {
        const step = steps[text.charCodeAt(index)];
        if (step === 0) break;
        words = (words + (step & afterGap)) | 0;
        afterGap = ~step & 1;
        sum = (sum + (step >> 1)) | 0;
      }
      for (let kind = BLANK; sum !== 0; kind++, sum >>= COUNTER_BITS) counts[kind] += sum & MAX_COUNT;
      if (index < end) {
        const unit = text.charCodeAt(index);
        steps[unit] = stepOf(kindOf(unit));
        if (steps[unit] === 0) break;
      }
    }
    counts[WORD_PART] += words;
    return index;
  };
}

let counter: PlainRunCounter | undefined;

export function countPlainRun(text: string, start: number, inWord: boolean, counts: number[]): number {
  counter ??= createCounter();
  return counter(text, start, inWord, counts);
}
