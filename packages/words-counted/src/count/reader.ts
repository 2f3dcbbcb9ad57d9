// A reader takes a stream's text, and passes its words to a counter and its punctuation to the sentence rules.
import type { Structure } from '@wordwright/tokeniser/internal';
import type { TokenCounter } from './token-counter.ts';

export interface Reader {
  /** Takes whole characters. */
  write(chunk: string | Uint8Array): void;
  end(): void;
}

export interface Sinks {
  counter: TokenCounter;
  /** Absent when nothing needs sentences. */
  structure: Structure | undefined;
}
