import { rulesFor, Structure } from '@wordwright/tokeniser/internal';
import { BlockReader } from './count/kernel/block-reader.ts';
import type { Kernel } from './count/kernel/kernel.ts';
import { PhraseCounter } from './count/phrase-counter.ts';
import { TextCounter } from './count/text-counter.ts';
import { emptyTotals } from './count/totals.ts';
import { WordCounter } from './count/word-counter.ts';
import { WordIndex } from './count/word-index.ts';
import { resolveSettings } from './settings.ts';
import { toStats } from './stats/word-stats.ts';

const kept: object[] = [];

/**
 * V8 discards optimised code when a class that it has seen loses its last instance, which can happen between any two
 * counts. This keeps an empty instance of each class on the hot path alive.
 */
export function keepOptimised(): void {
  if (kept.length > 0) return;
  const settings = resolveSettings('countWords', {});
  const sinks = { counter: new WordCounter(settings.rules), structure: new Structure(rulesFor()) };
  // The reader is never used. A real kernel would keep its memory alive.
  kept.push(new BlockReader({} as Kernel, settings, sinks), new PhraseCounter(settings.rules, 2));
  kept.push(
    settings.rules.createScanner(),
    new TextCounter(settings),
    new WordIndex([]),
    toStats(emptyTotals(), settings),
  );
}
