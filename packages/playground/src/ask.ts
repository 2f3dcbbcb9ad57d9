import type { Answer, Question } from './analysis.ts';

/** Starts the worker. Changes that come while it is busy are merged, so fast typing builds no queue. */
export function startWorker(
  onAnswer: (answer: Answer) => void,
  onError: (message: string) => void,
): (change: Partial<Question>) => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let waiting: Partial<Question> | undefined;
  let busy = false;

  const sendWaiting = (): void => {
    busy = waiting !== undefined;
    document.body.ariaBusy = String(busy);
    if (waiting) worker.postMessage(waiting);
    waiting = undefined;
  };
  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
    onAnswer(data);
    sendWaiting();
  });
  worker.addEventListener('error', ({ message }) => {
    onError(`The text could not be analysed: ${message ?? 'the worker did not load'}`);
    sendWaiting();
  });
  return (change) => {
    waiting = { ...waiting, ...change };
    if (!busy) sendWaiting();
  };
}
