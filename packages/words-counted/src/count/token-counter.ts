import type { StructureListener } from '@wordwright/tokeniser/internal';
import type { Settings } from '../settings.ts';
import type { Kernel } from './kernel/kernel.ts';
import { PhraseCounter } from './phrase-counter.ts';
import type { Totals } from './totals.ts';
import { WordCounter } from './word-counter.ts';

/** Counts words or phrases. Offsets are relative to the chunk or block that is being read. */
export interface TokenCounter {
  /** Is told where sentences start, before the tokens around them. Absent if that does not matter. */
  readonly onStructure: StructureListener | undefined;
  /** Adds a token that a string reader found. */
  addToken(token: string, end: number): void;
  /** Adds the tokens of a whole chunk, which starts and ends between tokens. */
  addText(text: string): void;
  /** Ends a chunk of text, which has `length` UTF-16 units and adds `codePoints` to the text's length. */
  endChunk(length: number, codePoints: number): void;
  /** Adds the first `length` bytes of the kernel's block, which it may overwrite. */
  addBlock(kernel: Kernel, length: number): void;
  /** Returns its totals, added to any `others`, and clears the kernel. */
  end(kernel: Kernel | undefined, others?: Totals): Totals;
}

export function createTokenCounter({ rules, ngram }: Settings): TokenCounter {
  return ngram > 1 ? new PhraseCounter(rules, ngram) : new WordCounter(rules);
}
