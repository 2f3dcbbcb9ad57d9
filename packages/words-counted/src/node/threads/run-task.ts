// What a worker thread does.
import { parentPort } from 'node:worker_threads';
import { type ParseOptions, prepareThreadForPdfs } from '@wordwright/prose/internal';
import type { Totals } from '../../count/totals.ts';
import { type CountOptions, resolveSettings } from '../../settings.ts';
import { countRange } from './count-range.ts';
import { type ParsedDocument, parseDocument } from './parsed-document.ts';
import type { FileRange } from './split-file.ts';

/** Count a range of a text file. Filters and transforms stay behind, since they apply to the finished totals. */
interface CountTask {
  kind: 'count';
  range: FileRange;
  options: Pick<CountOptions, 'numbers' | 'preserveCase' | 'language'>;
  wordsOnly: boolean;
}

/** Extract the prose of a document. */
interface ParseTask {
  kind: 'parse';
  path: string;
  options: ParseOptions;
}

export type Task = CountTask | ParseTask;

export interface TaskResults {
  count: Omit<Totals, 'words' | 'phrases'> & { words: string[]; counts: number[] };
  parse: ParsedDocument;
}

async function count({ range, options, wordsOnly }: CountTask): Promise<TaskResults['count'] | undefined> {
  const totals = await countRange(range, { ...resolveSettings('worker', options), wordsOnly });
  if (!totals) return undefined;
  const { words, phrases: _phrases, ...figures } = totals;
  return { ...figures, words: [...words.words], counts: Array.from(words.counts) };
}

/** Answers tasks in order. One that fails gives `undefined`, and the main thread then meets the error itself. */
export function serveTasks(): void {
  prepareThreadForPdfs();
  let queue = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    queue = queue.then(async () => {
      const result = task.kind === 'count' ? count(task) : parseDocument(task.path, task.options);
      parentPort?.postMessage(await result.catch(() => undefined));
    });
  });
}
