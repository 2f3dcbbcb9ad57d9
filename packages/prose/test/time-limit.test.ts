// The clock is simulated, so nothing here depends on the machine's speed.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { downloadProse } from '../src/node/download/download.ts';
import { TimeLimit } from '../src/node/download/time-limit.ts';

const HOUR = 3_600_000;
const answerAfter = (milliseconds) => () =>
  new Promise((resolve) => setTimeout(resolve, milliseconds, 'answer'));

async function outcomeOf(limit, milliseconds) {
  const outcome = limit.wait(answerAfter(milliseconds)).catch(({ code }) => code);
  await vi.advanceTimersByTimeAsync(milliseconds);
  return outcome;
}

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval', 'performance'] }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('the waits add up, and the time between them does not count', async () => {
  const limit = new TimeLimit(1000);
  expect(await outcomeOf(limit, 450)).toBe('answer');
  vi.advanceTimersByTime(HOUR);
  expect(await outcomeOf(limit, 450)).toBe('answer');
  expect(await outcomeOf(limit, 450)).toBe('TIMEOUT');
});

test('a server that trickles its answer is cut off too', async () => {
  const limit = new TimeLimit(1000);
  let answers = 0;
  while (answers < 200 && (await outcomeOf(limit, 10)) === 'answer') answers++;
  expect(answers).toBe(100);
});

test('other work that blocks the program during a wait hardly counts', async () => {
  const limit = new TimeLimit(1000);
  await limit.wait(async () => vi.spyOn(performance, 'now').mockReturnValue(HOUR));
  expect(await limit.wait(async () => 'answer')).toBe('answer');
});

test('a slow reader gets the whole text', async () => {
  const chunks = Array.from({ length: 3 }, () => Buffer.alloc(10_000, 'word '));
  vi.stubGlobal('fetch', async () => new Response(ReadableStream.from(chunks)));
  let length = 0;
  for await (const piece of downloadProse('http://127.0.0.1/notes.txt', { timeout: 1000 })) {
    length += piece.length;
    await vi.advanceTimersByTimeAsync(HOUR);
  }
  expect(length).toBe(30_000);
});
