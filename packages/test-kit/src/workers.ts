// When a worker fails, the main thread does its task and gets the same result. Only the workers' answers can show
// which of them did the work.
import { readFileSync } from 'node:fs';
import { run, scratchFile } from './processes.ts';

/** Gives the result of `work`, and the number of tasks that workers finished for it. */
export async function countingAnswers(work) {
  let answers = 0;
  const listen = (worker) => worker.on('message', (answer) => (answers += Number(answer !== undefined)));
  process.on('worker', listen);
  try {
    return { result: await work(), answers };
  } finally {
    process.off('worker', listen);
  }
}

/** Does the same for a built command, with the arguments of `run`. */
export function runCountingAnswers(name, args, options = {}) {
  const log = scratchFile('answers.txt', '');
  const spy = `import { appendFileSync } from 'node:fs';
    process.on('worker', (worker) =>
      worker.on('message', (answer) => answer === undefined || appendFileSync(${JSON.stringify(log)}, '.')));`;
  const result = run(name, args, {
    ...options,
    node: ['--import', `data:text/javascript,${encodeURIComponent(spy)}`],
  });
  return { result, answers: readFileSync(log, 'utf8').length };
}
