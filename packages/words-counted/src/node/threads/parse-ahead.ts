import { needsParser, type ParseOptions, pdfTimeLimit, type SourceOptions } from '@wordwright/prose/internal';
import { inspect } from '@wordwright/text-input';
import { giveNotices, type ParsedDocument } from './parsed-document.ts';
import { threadLimit } from './thread-limit.ts';
import { WorkerClient } from './worker-client.ts';

/** Parsing this much takes about as long as it takes for workers to start and warm up. */
const WORTHWHILE_BYTES = 8 * 1024 * 1024;
/** A larger document probably has too much prose to pass between threads whole, so it is streamed. */
const MAX_DOCUMENT_BYTES = 4 * 1024 * 1024;
/** How many documents each worker may be ahead. This bounds the prose that waits in memory. */
const AHEAD_PER_WORKER = 8;

function sizeOf(path: string): number {
  try {
    return inspect(path).size;
  } catch {
    // The error is reported when the file's turn comes.
    return Number.POSITIVE_INFINITY;
  }
}

/**
 * Parses the documents of a folder in workers, a little ahead of the main thread, which counts them in order.
 * Parsing is most of the work. Counting stays behind, so it works with any options and callbacks.
 */
export class ParseAhead {
  readonly #workers: WorkerClient[];
  readonly #started = new Map<
    string,
    { worker: WorkerClient; parsed: Promise<ParsedDocument | undefined> }
  >();
  #next = 0;

  /** Returns `undefined` if threads would not help. */
  static start(
    paths: readonly string[],
    { format, encoding, main, followIncludes }: ParseOptions,
    jobs: number | undefined,
  ): ParseAhead | undefined {
    let bytes = 0;
    const documents = paths.filter((path) => {
      const size = needsParser(path, { format }) ? sizeOf(path) : Number.POSITIVE_INFINITY;
      if (size <= MAX_DOCUMENT_BYTES) bytes += size;
      return size <= MAX_DOCUMENT_BYTES;
    });
    const threads = Math.min(threadLimit(jobs), documents.length);
    if (threads < 2 || (jobs === undefined && bytes < WORTHWHILE_BYTES)) return undefined;
    return new ParseAhead(documents, { format, encoding, main, followIncludes }, threads);
  }

  private constructor(
    private readonly documents: readonly string[],
    private readonly options: ParseOptions,
    threads: number,
  ) {
    this.#workers = Array.from({ length: threads }, () => new WorkerClient());
    this.#startMore();
  }

  /** Gives the notices of the folder's next file and returns its prose, or `undefined` if the caller must read it itself. */
  async take(path: string, options: SourceOptions): Promise<string | undefined> {
    const task = this.#started.get(path);
    if (!task) return undefined;
    this.#started.delete(path);
    this.#startMore();
    // A PDF can keep its worker busy for ever. The caller then reads it itself, and a command does so with a time limit.
    const timer = setTimeout(
      () => this.#replace(task.worker),
      pdfTimeLimit(Math.min(sizeOf(path), MAX_DOCUMENT_BYTES)),
    );
    const parsed = await task.parsed;
    clearTimeout(timer);
    if (parsed) giveNotices(parsed, options);
    return parsed?.text;
  }

  close(): void {
    for (const worker of this.#workers) worker.close();
  }

  #replace(worker: WorkerClient): void {
    worker.close();
    this.#workers[this.#workers.indexOf(worker)] = new WorkerClient();
  }

  #startMore(): void {
    while (
      this.#next < this.documents.length &&
      this.#started.size < this.#workers.length * AHEAD_PER_WORKER
    ) {
      const path = this.documents[this.#next++];
      const leastBusy = this.#workers.reduce((best, worker) => (worker.load < best.load ? worker : best));
      const parsed = leastBusy.run({ kind: 'parse', path, options: this.options });
      this.#started.set(path, { worker: leastBusy, parsed });
    }
  }
}
