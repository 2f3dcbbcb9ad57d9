import { setImmediate } from 'node:timers';
import { type FileNote, needsParser, type SourceOptions } from '@wordwright/prose/internal';
import { inspect } from '@wordwright/text-input';
import { TextCounter } from '../../count/text-counter.ts';
import { addTotals, emptyTotals, type Totals } from '../../count/totals.ts';
import type { Settings } from '../../settings.ts';
import type { ParseAhead } from '../threads/parse-ahead.ts';
import { countFileSource } from './file.ts';
import { MAX_SHORT_TEXT, ShortFileReader } from './short-files.ts';

/** Short files are read without waiting, so other work gets a turn this often. */
const MILLISECONDS_PER_TURN = 20;

/**
 * Adds up the counts of many files. Short texts are complete before they are counted, so they cannot fail halfway,
 * and all of them share one counter. Any other file has a counter of its own, so one that fails adds nothing.
 */
export class FileCounter {
  readonly #shortFiles = new ShortFileReader();
  #shortTexts: TextCounter | undefined;
  #others = emptyTotals();
  #parser: ParseAhead | undefined;
  #turnEnd = Date.now() + MILLISECONDS_PER_TURN;

  constructor(
    private readonly settings: Settings,
    private readonly jobs: number | undefined,
  ) {}

  /**
   * Adds those files of a folder that are short and plain, in one tight loop, and returns the others. Files that are
   * counted with their markup are noted.
   */
  async addPlainFiles(
    paths: readonly string[],
    options: SourceOptions,
    notes: FileNote[],
  ): Promise<string[]> {
    const others: string[] = [];
    let path = '';
    const noting: SourceOptions = { ...options, onCommonNotice: (outcome) => notes.push({ path, outcome }) };
    for (path of paths) {
      if (Date.now() > this.#turnEnd) await this.#giveTurn();
      const bytes = this.#shortFiles.read(path, noting);
      if (bytes) this.#addText(bytes);
      else others.push(path);
    }
    return others;
  }

  /** Runs `addFiles`, which must add each of a folder's files in order. Threads may parse them in advance. */
  async parsingAhead(
    paths: readonly string[],
    options: SourceOptions,
    addFiles: () => Promise<void>,
  ): Promise<void> {
    if (this.jobs !== 1 && paths.some((path) => needsParser(path, options))) {
      this.#parser = (await import('../threads/parse-ahead.ts')).ParseAhead.start(paths, options, this.jobs);
    }
    try {
      await addFiles();
    } finally {
      this.#parser?.close();
      this.#parser = undefined;
    }
  }

  async addFile(path: string, options: SourceOptions): Promise<void> {
    if (Date.now() > this.#turnEnd) await this.#giveTurn();
    const text = (await this.#parser?.take(path, options)) ?? this.#readIfShort(path, options);
    if (text !== undefined) return this.#addText(text);
    const { settings, jobs } = this;
    this.add(await countFileSource(path, { settings, decoding: options, jobs }));
  }

  add(totals: Totals): void {
    addTotals(this.#others, totals);
  }

  /** The totals of all that was added since the last call. */
  take(): Totals {
    const totals = this.#shortTexts?.end(this.#others) ?? this.#others;
    this.#shortTexts = undefined;
    this.#others = emptyTotals();
    return totals;
  }

  #addText(text: string | Uint8Array): void {
    this.#shortTexts ??= new TextCounter({ ...this.settings, unlimited: true });
    this.#shortTexts.write(text);
    this.#shortTexts.endText();
  }

  #readIfShort(path: string, options: SourceOptions): Uint8Array | undefined {
    // A pipe can be read only once.
    const { isFile, size } = inspect(path);
    return isFile && size < MAX_SHORT_TEXT ? this.#shortFiles.read(path, options) : undefined;
  }

  async #giveTurn(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    this.#turnEnd = Date.now() + MILLISECONDS_PER_TURN;
  }
}
