import { isHighSurrogate } from '@wordwright/shared/characters';
import { wholeCharactersLength } from '@wordwright/shared/utf8';
import { Kernel } from './kernel/kernel.ts';
import { KernelEngine } from './kernel/kernel-engine.ts';
import type { Plan } from './options.ts';
import type { Tally } from './tally.ts';
import { TextEngine } from './text-engine.ts';
import { decodeUtf8, notUtf8 } from './utf8.ts';

/** The kernel starts once the input has proved this long. */
const KERNEL_FROM = 32 * 1024;
/** Strings of this size stay in V8's young generation, where they are cheap to drop. */
const PIECE = 32 * 1024;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Tallies chunks of text or UTF-8, cut anywhere, with the fastest engine that the plan and the runtime allow. */
export class Tallier {
  readonly #text: TextEngine;
  #kernel: KernelEngine | undefined;
  /** How much more input to see before trying the kernel. */
  #untilKernel: number;
  /** The start of a character that the last chunk cut. */
  #heldText = '';
  #heldBytes = NO_BYTES;
  #atStart = true;

  constructor(private readonly plan: Plan) {
    this.#text = new TextEngine(plan);
    this.#untilKernel = plan.divisible ? KERNEL_FROM : Number.POSITIVE_INFINITY;
  }

  /** Starts in the middle of a text, after `leadIn`, whose own sentences and paragraphs are not counted. */
  resumeAfter(leadIn: string): void {
    const { structure } = this.#text;
    this.#atStart = false;
    if (!structure) return;
    structure.read(leadIn);
    structure.sentenceCount = 0;
    structure.paragraphCount = 0;
  }

  write(chunk: string | Uint8Array): void {
    if (chunk.length === 0) return;
    this.#untilKernel -= chunk.length;
    if (this.#untilKernel <= 0) {
      this.#untilKernel = Number.POSITIVE_INFINITY;
      const kernel = Kernel.create(this.plan.counting.numbers);
      this.#kernel = kernel && new KernelEngine(kernel, this.#text, this.plan.counting);
    }
    if (typeof chunk === 'string') {
      for (let start = 0; start < chunk.length; start += PIECE)
        this.#writeText(chunk.slice(start, start + PIECE));
    } else {
      const piece = this.#kernel ? chunk.length : PIECE;
      for (let start = 0; start < chunk.length; start += piece)
        this.#writeBytes(chunk.subarray(start, start + piece));
    }
  }

  end(): Tally {
    if (this.#heldBytes.length > 0) throw notUtf8();
    this.#releaseText();
    const kernelLength = this.#kernel?.end() ?? 0;
    this.#kernel = undefined;
    const tally = this.#text.end();
    tally.textLength += kernelLength;
    return tally;
  }

  #writeText(chunk: string): void {
    if (this.#heldBytes.length > 0) throw notUtf8();
    const text = this.#heldText + (this.#atStart ? chunk.replace(/^\ufeff/, '') : chunk);
    const length = text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1)));
    this.#atStart = false;
    this.#heldText = text.slice(length);
    // A lone surrogate is encoded as U+FFFD, which is equally one character and no part of a word.
    if (this.#kernel) this.#kernel.write(new TextEncoder().encode(text.slice(0, length)));
    else this.#text.write(text.slice(0, length));
  }

  #writeBytes(chunk: Uint8Array): void {
    this.#releaseText();
    let bytes = chunk;
    if (this.#heldBytes.length > 0) {
      bytes = new Uint8Array(this.#heldBytes.length + chunk.length);
      bytes.set(this.#heldBytes);
      bytes.set(chunk, this.#heldBytes.length);
    }
    const length = wholeCharactersLength(bytes);
    this.#heldBytes = Uint8Array.from(bytes.subarray(length));
    if (length === 0) return;
    const marked = this.#atStart && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const whole = bytes.subarray(marked ? 3 : 0, length);
    this.#atStart = false;
    if (this.#kernel) this.#kernel.write(whole);
    else this.#text.write(decodeUtf8(whole));
  }

  #releaseText(): void {
    if (this.#heldText !== '') this.#text.write(this.#heldText);
    this.#heldText = '';
  }
}
