// Approximate search in a novel, and the distance between two versions of a document.
import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import { distance, editOperations, findNear } from '@wordwright/levenshtein';
import approxSearch from 'approx-string-match';
import ukkonen from 'ukkonen';
import { novel, stateOfTheUnion } from '../corpora.ts';
import { race } from '../race.ts';
import { createDraw, freshCopies } from '../word-samples.ts';

const APPROX = 'approx-string-match';
const draw = createDraw();

/** The text with letters inserted, deleted or replaced at random places. */
function withEdits(text: string, edits: number): string {
  const places = Array.from({ length: edits }, () => draw(text.length)).sort((a, b) => a - b);
  let edited = '';
  let copied = 0;
  for (const place of places) {
    const [added, removed] = (
      [
        ['q', 0],
        ['', 1],
        ['z', 1],
      ] as const
    )[draw(3)];
    edited += text.slice(copied, place) + added;
    copied = Math.max(copied, place + removed);
  }
  return freshCopies([edited + text.slice(copied)])[0];
}

function passage(text: string, length: number): string {
  const start = draw(text.length - length);
  return freshCopies([text.slice(start, start + length)])[0];
}

/** The peer gives only the nearest matches, so the answer for each text is the least distance. */
function raceSearch(
  title: string,
  texts: string[],
  patterns: string[],
  maxDistance: number,
  target?: number,
): void {
  race({
    title: `findNear, ${patterns.length} patterns of ${patterns[0].length} within ${maxDistance}, ${title}`,
    runners: {
      ours: () =>
        patterns.flatMap((pattern) =>
          texts.map((text) =>
            Math.min(...findNear(pattern, text, { maxDistance }).map((match) => match.distance)),
          ),
        ),
      [APPROX]: () =>
        patterns.flatMap((pattern) =>
          texts.map((text) => approxSearch(text, pattern, maxDistance)[0]?.errors ?? Infinity),
        ),
    },
    check(answers) {
      deepStrictEqual(answers.ours, answers[APPROX]);
      ok(answers.ours.some(Number.isFinite));
    },
    targets: target ? { [APPROX]: target } : {},
    rounds: 5,
  });
}

function raceVersions(title: string, pairs: string[][]): void {
  race({
    title: `distance, ${pairs.length} × ${title}`,
    runners: {
      ours: () => pairs.map(([a, b]) => distance(a, b)),
      ukkonen: () => pairs.map(([a, b]) => ukkonen(a, b)),
    },
    check: (answers) => deepStrictEqual(answers.ours, answers.ukkonen),
    targets: { ukkonen: 1 },
    rounds: 5,
  });
}

function timeOnce(title: string, work: () => void): void {
  const start = performance.now();
  work();
  console.log(`\n${title}: ${(performance.now() - start).toFixed(1)} ms`);
}

const book = novel();
const speeches = stateOfTheUnion();
const misquotations = (length: number): string[] =>
  Array.from({ length: 3 }, () => withEdits(passage(book, 2 * length), length / 10).slice(0, length));

timeOnce('the first search of the novel', () => ok(findNear('Call me Ishmeal', book).length > 0));
timeOnce('the first search by the peer', () => ok(approxSearch(book, 'Call me Ishmeal', 3).length > 0));
for (const length of [10, 30, 200]) raceSearch('in the novel', [book], misquotations(length), length >> 2, 2);
raceSearch('in the novel', [book], misquotations(200), 20, 2);
raceSearch('in the novel', [book], misquotations(1000).slice(1), 250);
raceSearch('in the novel', [book], ['the whales', 'of the sea'], 2);
raceSearch('in each paragraph', freshCopies(book.split(/\n+/)), ['white whale', 'Captian Aha'], 2);

for (const length of [5000, 50_000, 1_000_000]) {
  for (const edits of [5, 50, 200]) {
    const originals = Array.from({ length: Math.ceil(500_000 / length) }, () => passage(speeches, length));
    const pairs = originals.map((text) => [text, withEdits(text, edits)]);
    raceVersions(`${length.toLocaleString('en')} characters with ${edits} edits`, pairs);
  }
}

const original = passage(speeches, 1_000_000);
const revised = withEdits(original, 100);
timeOnce('editOperations, 1,000,000 characters with 100 edits', () =>
  strictEqual(editOperations(original, revised).length, distance(original, revised)),
);
timeOnce('refusing two unrelated texts of 1,000,000 characters', () =>
  throws(() => distance(original, passage(book, 1_000_000)), RangeError),
);
