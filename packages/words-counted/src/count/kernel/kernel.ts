// The TypeScript side of assembly/count.kernel.ts. It fills the kernel's tables from the tokeniser's rules, and
// converts between the kernel's memory and strings.
import { type KernelMemory, kernelFactory } from '@wordwright/shared/runtime/wasm';
import { type Rules, simpleCharacter, stopsAndLineEnds } from '@wordwright/tokeniser/internal';
import * as layout from '../../../assembly/layout.ts';
import { binary } from '../../../generated/count.ts';
import { WordCounts } from '../word-counts.ts';
import { splitList, unpackLazily } from './packed-words.ts';

/** The files in assembly/ describe each of these. */
interface Exports {
  memory: KernelMemory;
  initialise(first: number, second: number, third: number): number;
  findStops(length: number): number;
  findRuns(length: number): number;
  countRuns(runs: number): number;
  numberRuns(runs: number): number;
  splitRuns(keepNumbers: boolean): number;
  takeSimpleLength(): number;
  addListedWords(length: number): void;
  hasRoomFor(keys: number, bytes: number): number;
  listKeys(firstEntry: number): void;
  listWords(): void;
  listedBytes(): number;
  listedKeys(): number;
  listedCodePoints(): number;
  entryCount(): number;
  isFull(): number;
  clear(): void;
}

/** Runs and how often each occurs. The counts are valid until the next list is made. */
export interface Runs {
  runs: string[];
  counts: ArrayLike<number>;
}

const RUN_BYTE = /[a-z\d'\x80-\xff-]/i;
/** The bytes that `link` in assembly/runs.ts examines. */
const LINK_BYTE = /[.,"&@/<=>\xad]/;
const ROLES = {
  letter: layout.LETTER,
  digit: layout.DIGIT,
  joiner: layout.JOINER,
  separator: layout.SEPARATOR,
};
/** The kernel's totals have 32 bits, so it takes added words of at most this many UTF-16 units in all. */
const MAX_ADDED_UNITS = 2 ** 30;
/** For this few words, strings cost less than the copies that would put off making them. */
const FEW_WORDS = 100;

const instantiate = /* @__PURE__ */ kernelFactory<Exports>(binary);

function addToByteSet(memory: Uint8Array, set: number, byte: number): void {
  memory[set + (byte >> 7) * 16 + (byte & 15)] |= 1 << ((byte >> 4) & 7);
}

/** Counts the words of UTF-8 text, without making a string for each. */
export class Kernel {
  /** Where the text goes. A block of text must be shorter than this. `addWords` overwrites it. */
  readonly block: Uint8Array;
  /** The most distinct runs and words that it has held at once, which tells how much memory it has touched. */
  peakEntries = 0;
  readonly #exports: Exports;
  readonly #results: Uint32Array;
  readonly #listText: Uint8Array;
  readonly #listCounts: Uint32Array;
  readonly #listEnds: Uint32Array;
  readonly #encoder = new TextEncoder();

  /** Returns `undefined` where WebAssembly, SIMD or `TextEncoder` is missing or forbidden. */
  static create(): Kernel | undefined {
    if (typeof TextEncoder === 'undefined') return undefined;
    const exports = instantiate();
    const ready = exports?.initialise(Math.random(), Math.random(), Math.random());
    return exports && ready ? new Kernel(exports) : undefined;
  }

  private constructor(exports: Exports) {
    const { buffer } = exports.memory;
    const memory = new Uint8Array(buffer);
    this.#exports = exports;
    this.block = new Uint8Array(buffer, layout.BLOCK, layout.BLOCK_BYTES);
    this.#results = new Uint32Array(buffer, layout.RESULTS);
    this.#listText = new Uint8Array(buffer, layout.LIST_TEXT);
    this.#listCounts = new Uint32Array(buffer, layout.LIST_COUNTS);
    this.#listEnds = new Uint32Array(buffer, layout.LIST_ENDS);
    for (let byte = 0; byte < 256; byte++) {
      if (RUN_BYTE.test(String.fromCharCode(byte))) addToByteSet(memory, layout.RUN_BYTES, byte);
      if (LINK_BYTE.test(String.fromCharCode(byte))) addToByteSet(memory, layout.LINK_BYTES, byte);
    }
    for (const stop of stopsAndLineEnds()) {
      addToByteSet(memory, layout.STOP_LEADS, this.#encoder.encode(stop)[0]);
      memory[layout.STOP_TABLE + stop.charCodeAt(0)] = 1;
    }
  }

  get entryCount(): number {
    return this.#exports.entryCount();
  }

  /** Whether it must be cleared before the next block. */
  get full(): boolean {
    return this.#exports.isFull() !== 0;
  }

  /** Encodes as much of a text as fits between two offsets of the block. */
  encode(text: string, start: number, end: number): { read: number; written: number } {
    return this.#encoder.encodeInto(text, this.block.subarray(start, end));
  }

  /** The offsets of the stops and line ends in the block. They are valid until the next call. */
  findStops(length: number): Uint32Array {
    return this.#results.subarray(0, this.#exports.findStops(length));
  }

  /** Counts the runs of the block, and returns how many bytes are outside them. */
  countRuns(length: number): number {
    return length - this.#exports.countRuns(this.#exports.findRuns(length));
  }

  /** Finds the offset and the number of each run of the block, in turn, and how many bytes are outside runs. */
  numberRuns(length: number): { runs: Uint32Array; bytesOutside: number } {
    const count = this.#exports.findRuns(length);
    const bytesOutside = length - this.#exports.numberRuns(count);
    return { runs: this.#results.subarray(0, count * 2), bytesOutside };
  }

  /** The runs from a number on. */
  listRuns(first: number): string[] {
    this.#exports.listKeys(first);
    return this.#listedKeys();
  }

  /**
   * Makes words of the simple runs. Returns the other runs, and the code points in all occurrences of the simple
   * ones. The kernel remembers how `rules` spell each character, so the rules of later calls must spell alike.
   */
  splitRuns(rules: Rules): Runs & { simpleLength: number } {
    const { splitRuns, takeSimpleLength } = this.#exports;
    for (let unknown = splitRuns(rules.numbers); unknown !== 0; unknown = splitRuns(rules.numbers)) {
      this.#describe(unknown, rules);
    }
    return { runs: this.#listedKeys(), counts: this.#listCounts, simpleLength: takeSimpleLength() };
  }

  /** Adds words to those of the simple runs. It adds none, and returns false, if they might not all fit. */
  addWords(list: WordCounts): boolean {
    const { words, counts } = list;
    // A batch ends once it has this many UTF-16 units, and no word has more. Each takes three bytes at most.
    const room = Math.floor(this.block.length / 6) - 1;
    let units = 0;
    let allUnits = 0;
    for (let index = 0; index < words.length; index++) {
      if (words[index].length > room) return false;
      units += words[index].length + 1;
      allUnits += words[index].length * counts[index];
    }
    if (allUnits > MAX_ADDED_UNITS || !this.#exports.hasRoomFor(words.length, units * 3)) return false;
    for (let next = 0; next < words.length; ) {
      const first = next;
      for (let length = 0; next < words.length && length < room; next++) {
        length += words[next].length + 1;
        this.#results[next - first] = counts[next];
      }
      const batch = `${words.slice(first, next).join(' ')} `;
      this.#exports.addListedWords(this.encode(batch, 0, this.block.length).written);
    }
    return true;
  }

  listWords(): WordCounts {
    const exports = this.#exports;
    exports.listWords();
    const length = exports.listedKeys();
    if (length <= FEW_WORDS) {
      const words = this.#listedKeys();
      return new WordCounts(
        words,
        words.map((_, index) => this.#listCounts[index]),
      );
    }
    return unpackLazily({
      text: this.#listText.slice(0, exports.listedBytes()),
      ends: this.#listEnds.slice(0, length),
      counts: this.#listCounts.slice(0, length),
      codePoints: exports.listedCodePoints() >>> 0,
    });
  }

  clear(): void {
    this.peakEntries = Math.max(this.peakEntries, this.entryCount);
    this.#exports.clear();
  }

  #listedKeys(): string[] {
    const length = this.#exports.listedBytes();
    return length === 0 ? [] : splitList(this.#listText.subarray(0, length));
  }

  #describe(codePoint: number, rules: Rules): void {
    const exports = this.#exports;
    const simple = simpleCharacter(codePoint, rules);
    const characters = new Uint32Array(exports.memory.buffer, layout.CHARACTERS);
    characters[codePoint] = simple ? ROLES[simple.role] | simple.unit : layout.COMPLEX;
  }
}
