import { wholeCharactersLength } from '@wordwright/shared/utf8';
import type { Rules, Scanner } from '@wordwright/tokeniser/internal';
import { addOccurrences } from '../tally.ts';
import type { TextEngine } from '../text-engine.ts';
import { nfcLength } from '../text-length.ts';
import { decodeUtf8 } from '../utf8.ts';
import type { Kernel } from './kernel.ts';
import { readStructure } from './read-structure.ts';

/**
 * Counts UTF-8 in the kernel, and adds what it finds to a text engine. That engine gets the two ends of each
 * block, so it alone deals with what crosses an edge, and the two can take turns at any point:
 *
 *     ter, but some of us are loo
 *     text└───── kernel ─────┘text
 */
export class KernelEngine {
  /** The length of the text that the text engine has not seen. Complete after `drain`. */
  textLength = 0;
  readonly #scanner: Scanner;

  constructor(
    private readonly kernel: Kernel,
    private readonly text: TextEngine,
    rules: Rules,
  ) {
    this.#scanner = rules.createScanner();
  }

  /** Takes whole characters. */
  write(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length; ) {
      const window = bytes.subarray(start, start + this.kernel.blockBytes);
      const length = wholeCharactersLength(window) || window.length;
      this.#writeBlock(window.subarray(0, length));
      start += length;
    }
  }

  /** Makes words of each distinct run, with the same scanner that the text engine uses. */
  drain(): void {
    const scanner = this.#scanner;
    this.kernel.drain((run, count) => {
      this.textLength += nfcLength(run) * count;
      scanner.load(run, 0, true);
      while (scanner.next()) addOccurrences(this.text.occurrences, scanner.token(), count);
    });
  }

  #writeBlock(block: Uint8Array): void {
    const { kernel, text } = this;
    const start = block.findIndex((byte) => !kernel.inRun[byte]) + 1;
    const end = start === 0 ? 0 : block.findLastIndex((byte) => !kernel.inRun[byte]) + 1;
    text.write(decodeUtf8(block.subarray(0, start)));
    if (end > start) {
      const body = block.subarray(start, end);
      this.textLength += kernel.count(body);
      if (text.structure) readStructure(text.structure, body, kernel.stops());
      if (kernel.full) this.drain();
    }
    text.write(decodeUtf8(block.subarray(end)));
  }
}
