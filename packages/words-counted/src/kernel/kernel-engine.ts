import { cutBetweenCharacters } from '@wordwright/shared/utf8';
import type { Rules } from '@wordwright/tokeniser/internal';
import { addOccurrences } from '../tally.ts';
import type { TextEngine } from '../text-engine.ts';
import { nfcLength } from '../text-length.ts';
import { decodeUtf8 } from '../utf8.ts';
import type { Batch, Kernel } from './kernel.ts';
import { readStructure } from './read-structure.ts';

/**
 * Counts UTF-8 in the kernel, and adds what it finds to a text engine. That engine gets the two ends of each
 * block, so it alone deals with what crosses an edge, and the two can take turns at any point:
 *
 *     ter, but some of us are loo
 *     text└───── kernel ─────┘text
 */
export class KernelEngine {
  #textLength = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly text: TextEngine,
    private readonly rules: Rules,
  ) {}

  /** Takes whole characters. */
  write(bytes: Uint8Array): void {
    for (const block of cutBetweenCharacters(bytes, this.kernel.blockBytes)) this.#writeBlock(block);
  }

  /** Hands the last words to the text engine, and returns the length of the text that it has not seen. */
  end(): number {
    this.#drain();
    this.kernel.release();
    return this.#textLength;
  }

  #drain(): void {
    this.kernel.drain((batch) => (batch.asciiLetters ? this.#addWords(batch) : this.#addRuns(batch)));
  }

  #addWords({ runs, counts }: Batch): void {
    (this.rules.preserveCase ? runs : runs.toLowerCase()).split('\n').forEach((word, index) => {
      this.#textLength += word.length * counts[index];
      addOccurrences(this.text.occurrences, word, counts[index]);
    });
  }

  /** Makes words of each run, with the same scanner that the text engine uses. */
  #addRuns({ runs, counts }: Batch): void {
    const scanner = this.rules.createScanner();
    runs.split('\n').forEach((run, index) => {
      this.#textLength += nfcLength(run) * counts[index];
      scanner.load(run, 0, true);
      while (scanner.next()) addOccurrences(this.text.occurrences, scanner.token(), counts[index]);
    });
  }

  #writeBlock(block: Uint8Array): void {
    const { kernel, text } = this;
    const start = block.findIndex((byte) => !kernel.inRun[byte]) + 1;
    const end = start === 0 ? 0 : block.findLastIndex((byte) => !kernel.inRun[byte]) + 1;
    text.write(decodeUtf8(block.subarray(0, start)));
    if (end > start) {
      const body = block.subarray(start, end);
      this.#textLength += kernel.count(body);
      if (text.structure) readStructure(text.structure, body, kernel.stops());
      if (kernel.full) this.#drain();
    }
    text.write(decodeUtf8(block.subarray(end)));
  }
}
