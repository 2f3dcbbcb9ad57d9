import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Task, TaskResults } from './run-task.ts';

/** A bundled application may have a `worker.js` of its own beside this code, so ours has a name that it will not. */
const WORKER_FILE = 'wordwright-worker.js';

/**
 * A worker thread that runs tasks in order. Threads only save time, so nothing here throws: if the worker is
 * missing, as it is in a bundle, or if it dies, each task gives `undefined` and the caller does the work itself.
 */
export class WorkerClient {
  #worker: Worker | undefined;
  readonly #waiting: ((result: never) => void)[] = [];

  constructor() {
    try {
      // Bundlers would take `new URL(file, import.meta.url)` for an asset, and warn or copy it without its chunks.
      const path = join(dirname(fileURLToPath(import.meta.url)), WORKER_FILE);
      // The parent's flags may be ones that a worker refuses, such as --input-type.
      this.#worker = new Worker(path, { execArgv: [] });
    } catch {
      return;
    }
    this.#worker.on('message', (result) => this.#waiting.shift()?.(result as never));
    for (const event of ['error', 'messageerror', 'exit']) this.#worker.on(event, () => this.close());
  }

  /** How many tasks it has not finished. */
  get load(): number {
    return this.#waiting.length;
  }

  run<Kind extends Task['kind']>(task: Task & { kind: Kind }): Promise<TaskResults[Kind] | undefined> {
    if (!this.#worker) return Promise.resolve(undefined);
    this.#worker.postMessage(task);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  close(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(undefined as never);
  }
}
