import type { Rules, Scanner } from '@wordwright/tokeniser/internal';
import type { Kernel, Runs } from './kernel/kernel.ts';
import { nfcLength } from './text-length.ts';
import type { TokenCounter } from './token-counter.ts';
import { addTotals, emptyTotals, type Totals } from './totals.ts';

/**
 * A lower-case word between spaces, which is its own token under any options. Most words are such, and a RegExp
 * finds them at full speed from its first call, long before the engine has compiled the scanner.
 */
const PLAIN_WORD = /(?<= )([a-zß-öø-ÿа-я]+)[,.]? /;

/** Counts single words. The kernel keeps its counts until it is full or the text ends. */
export class WordCounter implements TokenCounter {
  readonly onStructure = undefined;
  readonly #totals = emptyTotals();
  readonly #rules: Rules;
  #scanner: Scanner | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  addToken(token: string): void {
    this.#totals.words.add(token, 1);
  }

  addText(text: string): void {
    // The parts are other text and a plain word in turn.
    const parts = this.#rules.findsWords ? text.split(PLAIN_WORD) : [text];
    const { words } = this.#totals;
    let rest = parts[0];
    for (let index = 1; index < parts.length; index += 2) {
      words.add(parts[index], 1);
      rest += parts[index + 1];
    }
    this.#tokenise(rest, 1);
  }

  endChunk(_length: number, codePoints: number): void {
    this.#totals.textLength += codePoints;
  }

  addBlock(kernel: Kernel, length: number): void {
    this.#totals.textLength += kernel.countRuns(length);
    if (kernel.full) this.#emptyKernel(kernel);
  }

  end(kernel: Kernel | undefined, others?: Totals): Totals {
    if (others) addTotals(this.#totals, others);
    if (kernel) this.#emptyKernel(kernel);
    return this.#totals;
  }

  #emptyKernel(kernel: Kernel): void {
    const split = kernel.splitRuns(this.#rules);
    this.#totals.textLength += split.simpleLength;
    if (split.runs.length > 0) this.#addRuns(split);
    // It is cheaper to add the few words from the tokeniser to the kernel than to make strings of the kernel's.
    const tokenised = this.#totals.words;
    const isAdded = tokenised.counts.length <= kernel.entryCount && kernel.addWords(tokenised);
    const words = kernel.listWords();
    this.#totals.words = isAdded ? words : tokenised.merged(words);
    kernel.clear();
  }

  /** Tokenises the runs that are too complex for the kernel. */
  #addRuns({ runs, counts }: Runs): void {
    for (let index = 0; index < runs.length; index++) {
      this.#totals.textLength += nfcLength(runs[index]) * counts[index];
      this.#tokenise(runs[index], counts[index]);
    }
  }

  #tokenise(text: string, occurrences: number): void {
    this.#scanner ??= this.#rules.createScanner();
    const scanner = this.#scanner;
    scanner.load(text, 0, true);
    while (scanner.next()) {
      const token = scanner.token();
      if (token !== '') this.#totals.words.add(token, occurrences);
    }
  }
}
