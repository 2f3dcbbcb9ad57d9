import { type Rules, type Scanner, STARTS_SENTENCE } from '@wordwright/tokeniser/internal';
import type { Kernel } from './kernel/kernel.ts';
import { BREAK, PhraseTable } from './phrase-table.ts';
import { addRuns, emptyRunTokens } from './run-tokens.ts';
import type { TokenCounter } from './token-counter.ts';
import { addTotals, emptyTotals, type Totals } from './totals.ts';
import { WordCounts } from './word-counts.ts';

const DROPPED = -1;
/** A text that cannot be cut is one chunk, so its words go to the table about this many at a time. */
const MAX_SEQUENCE = 10_000;

/** Counts phrases of `size` words, which never cross the start of a sentence. It counts single words too. */
export class PhraseCounter implements TokenCounter {
  readonly #totals = emptyTotals();
  readonly #table: PhraseTable;
  readonly #scanner: Scanner;
  readonly #refine: Rules['refine'];
  /** The words that the filters and the transform leave. */
  readonly #refined = new WordCounts();
  /** For each word of the totals, its position among the refined words, or DROPPED. */
  readonly #refinedPositions: number[] = [];

  /** Where the current chunk or block starts. Offsets only grow, so bytes and UTF-16 units can be mixed. */
  #offset = 0;
  /** The offsets of the sentence starts that no token has passed yet, from `#nextStart` on. */
  #starts: number[] = [];
  #nextStart = 0;

  /** The words and breaks of the current chunk or block, which the table has not seen yet. */
  readonly #sequence: number[] = [];
  #sequenceLength = 0;
  #runs = emptyRunTokens();

  constructor(rules: Rules, size: number) {
    this.#refine = rules.refine;
    this.#table = new PhraseTable(size);
    this.#scanner = rules.createScanner();
  }

  readonly onStructure = (events: number, index: number): void => {
    if (!(events & STARTS_SENTENCE)) return;
    if (this.#nextStart > this.#starts.length / 2) {
      this.#starts = this.#starts.slice(this.#nextStart);
      this.#nextStart = 0;
    }
    this.#starts.push(this.#offset + index);
  };

  addToken(token: string, end: number): void {
    const position = this.#totals.words.positionOf(token);
    this.#refineNewWords();
    this.#totals.words.addAt(position, 1);
    this.#addToSequence(position, this.#offset + end);
  }

  addText(text: string): void {
    const scanner = this.#scanner;
    scanner.load(text, 0, true);
    while (scanner.next()) {
      const token = scanner.token();
      if (token !== '') this.addToken(token, scanner.end);
      if (this.#sequenceLength > MAX_SEQUENCE) this.#flushSequence();
    }
  }

  endChunk(length: number, codePoints: number): void {
    this.#offset += length;
    this.#totals.textLength += codePoints;
    this.#flushSequence();
  }

  addBlock(kernel: Kernel, length: number): void {
    const { runs, bytesOutside } = kernel.numberRuns(length);
    const { counts, starts, tokens } = this.#runs;
    addRuns(this.#runs, kernel.listRuns(counts.length), this.#scanner, this.#totals.words);
    this.#refineNewWords();
    for (let index = 0; index < runs.length; index += 2) {
      const run = runs[index + 1];
      counts[run]++;
      for (let token = starts[run], last = starts[run + 1]; token < last; token += 2) {
        this.#addToSequence(tokens[token], this.#offset + runs[index] + tokens[token + 1]);
      }
    }
    this.endChunk(length, bytesOutside);
    if (kernel.full) this.#emptyKernel(kernel);
  }

  end(kernel: Kernel | undefined, others?: Totals): Totals {
    this.#flushSequence();
    if (kernel) this.#emptyKernel(kernel);
    const { words } = this.#refine ? this.#refined : this.#totals.words;
    this.#totals.phrases = this.#table.spell(words);
    return others ? addTotals(this.#totals, others) : this.#totals;
  }

  #refineNewWords(): void {
    const refine = this.#refine;
    const { words } = this.#totals.words;
    while (refine && this.#refinedPositions.length < words.length) {
      const refined = refine(words[this.#refinedPositions.length]);
      this.#refinedPositions.push(refined === '' ? DROPPED : this.#refined.positionOf(refined));
    }
  }

  #addToSequence(position: number, end: number): void {
    const starts = this.#starts;
    for (; this.#nextStart < starts.length && starts[this.#nextStart] < end; this.#nextStart++) {
      this.#sequence[this.#sequenceLength++] = BREAK;
    }
    const word = this.#refine ? this.#refinedPositions[position] : position;
    if (word !== DROPPED) this.#sequence[this.#sequenceLength++] = word;
  }

  #flushSequence(): void {
    this.#table.add(this.#sequence, this.#sequenceLength);
    this.#sequenceLength = 0;
  }

  /** Adds the single words and the length of the kernel's runs to the totals. */
  #emptyKernel(kernel: Kernel): void {
    const { counts, lengths, starts, tokens } = this.#runs;
    for (let run = 0; run < counts.length; run++) {
      this.#totals.textLength += lengths[run] * counts[run];
      for (let token = starts[run]; token < starts[run + 1]; token += 2)
        this.#totals.words.addAt(tokens[token], counts[run]);
    }
    kernel.clear();
    this.#runs = emptyRunTokens();
  }
}
