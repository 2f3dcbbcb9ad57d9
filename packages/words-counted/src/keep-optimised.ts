import { rulesFor, Structure } from '@wordwright/tokeniser/internal';
import { createTokenCounter } from './count/token-counter.ts';
import { emptyTotals } from './count/totals.ts';
import { WordIndex } from './count/word-index.ts';
import { resolveSettings } from './settings.ts';
import { toStats } from './stats/word-stats.ts';

let kept: object[] | undefined;
let calls = 0;

/**
 * V8 discards optimised code when a class that it has seen loses its last instance, which can happen between any two
 * counts. This keeps an empty instance of each class on the hot path alive. A program that counts once is spared the cost.
 */
export function keepOptimised(): void {
  if (kept || ++calls < 2) return;
  const settings = resolveSettings('countWords', {});
  kept = [
    createTokenCounter(settings),
    createTokenCounter({ ...settings, ngram: 2 }),
    new WordIndex([]),
    new Structure(rulesFor()),
    toStats(emptyTotals(), settings),
  ];
}
