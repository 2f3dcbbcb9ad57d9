import { wrongType } from '@wordwright/shared/arguments';
import { type CountOptions, makePlan } from './options.ts';
import { Tallier } from './tallier.ts';
import { WordStats } from './word-stats.ts';

export interface Counter {
  /** Takes text, or UTF-8. A chunk may end inside a word or a character. */
  write(chunk: string | Uint8Array): void;
  end(): WordStats;
}

/** Counts text that comes in chunks, in memory that follows the vocabulary. */
export function createCounter(options?: CountOptions): Counter {
  const plan = makePlan('createCounter', options);
  let state: Tallier | WordStats = new Tallier(plan);
  return {
    write(chunk) {
      if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) {
        throw wrongType('counter.write', 'chunk', 'a string or a Uint8Array', chunk);
      }
      if (state instanceof WordStats)
        throw new TypeError('counter.write: the counter has ended; create another');
      state.write(chunk);
    },
    end() {
      if (state instanceof Tallier) state = new WordStats(plan.finish(state.end()), plan.rules);
      return state;
    },
  };
}
