import { rulesFor, Structure } from '@wordwright/tokeniser/internal';
import type { Settings } from '../settings.ts';
import { BlockReader } from './kernel/block-reader.ts';
import type { Kernel } from './kernel/kernel.ts';
import { borrowKernel, returnKernel, WORTHWHILE_LENGTH } from './kernel/pool.ts';
import type { Reader } from './reader.ts';
import { StringReader } from './string-reader.ts';
import { createTokenCounter, type TokenCounter } from './token-counter.ts';
import type { Totals } from './totals.ts';
import { WholeCharacters } from './whole-characters.ts';

/**
 * Counts one or more texts, given in chunks of strings or UTF-8 that may be cut anywhere. One whole string takes the
 * shorter way in whole-text.ts.
 *
 *     chunks → whole characters → block reader or string reader → word or phrase counter → totals
 */
export class TextCounter {
  readonly #characters = new WholeCharacters((chunk) => this.#read(chunk));
  readonly #counter: TokenCounter;
  #kernel: Kernel | undefined;
  #sentenceCount = 0;
  #paragraphCount = 0;

  // The state of the current text.
  #structure: Structure | undefined;
  #reader: Reader | undefined;
  /** The first chunks wait here until the text is long enough for a kernel, so that a slow stream does not tie one up. */
  #held: (string | Uint8Array)[] = [];
  #heldLength = 0;

  constructor(private readonly settings: Settings) {
    this.#counter = createTokenCounter(settings);
  }

  /** Starts in the middle of a text, after `leadIn`, whose own sentences and paragraphs are not counted. */
  resumeAfter(leadIn: string): void {
    this.#characters.skipStart();
    const structure = this.#currentStructure();
    structure?.read(leadIn);
    this.#sentenceCount -= structure?.sentenceCount ?? 0;
    this.#paragraphCount -= structure?.paragraphCount ?? 0;
  }

  write(chunk: string | Uint8Array): void {
    if (chunk.length === 0) return;
    if (typeof chunk === 'string') this.#characters.writeText(chunk);
    else this.#characters.writeBytes(chunk);
  }

  /** Ends the current text. Later chunks are another text, which adds to the same totals. */
  endText(): void {
    this.#characters.end();
    (this.#reader ?? this.#startReader()).end();
    this.#sentenceCount += this.#structure?.sentenceCount ?? 0;
    this.#paragraphCount += this.#structure?.paragraphCount ?? 0;
    this.#structure = undefined;
    this.#reader = undefined;
  }

  /** Ends the last text, and returns the totals of all the texts, added to `others`. */
  end(others?: Totals): Totals {
    this.endText();
    const totals = this.#counter.end(this.#kernel, others);
    if (this.#kernel) returnKernel(this.#kernel, this.settings.rules);
    this.#kernel = undefined;
    totals.sentenceCount += this.#sentenceCount;
    totals.paragraphCount += this.#paragraphCount;
    return totals;
  }

  #currentStructure(): Structure | undefined {
    const { wordsOnly, ngram, rules } = this.settings;
    if (!wordsOnly || ngram > 1) this.#structure ??= new Structure(rulesFor(rules.language));
    return this.#structure;
  }

  #read(chunk: string | Uint8Array): void {
    if (this.#reader) {
      this.#reader.write(chunk);
      return;
    }
    this.#heldLength += chunk.length;
    if (this.#kernel || !this.settings.rules.findsWords || this.#heldLength >= WORTHWHILE_LENGTH) {
      this.#startReader().write(chunk);
    } else {
      // The caller may reuse its buffer.
      this.#held.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
    }
  }

  #startReader(): Reader {
    const { settings } = this;
    if (settings.rules.findsWords) this.#kernel ??= borrowKernel(settings.rules, this.#heldLength);
    const sinks = { counter: this.#counter, structure: this.#currentStructure() };
    const reader = this.#kernel
      ? new BlockReader(this.#kernel, settings, sinks)
      : new StringReader(settings, sinks);
    for (const chunk of this.#held) reader.write(chunk);
    this.#held = [];
    this.#heldLength = 0;
    this.#reader = reader;
    return reader;
  }
}
