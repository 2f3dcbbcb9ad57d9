// Finds where in its source each word of a document's prose comes from. Readers keep no positions, and a search would
// also find the word in code, link targets and comments. So a numbered marker is put wherever such a word may start,
// and the source is read again. The markers that the reader lets through are those in the prose.
//
//     source    [Post](recieve.html) to rec*ie*ve
//     marked    [Post](zq7zqrecieve.html) to zq24zqrec*ie*ve
//     prose     Post to zq24zqrecieve                           the word starts at index 24
//
// A reading counts only if it has the same letters as the unmarked prose, so a marker that upsets the syntax cannot
// give a wrong place. Such a marker is found by halving, and dropped.
import type { FoundWord } from './find-words.ts';
import type { Insertion, Markup } from './markup.ts';

/** The prose of the source, after these insertions. */
export type Reread = (insertions: Insertion[]) => Promise<string>;

export interface Place {
  /** An index into the source. */
  index: number;
  /** False for a word that the source does not spell out, such as one that a command makes. */
  isExact: boolean;
}

/** One more reading is nearly always enough. These limit the search for markers that upset the syntax. */
const MOST_CHARACTERS_REREAD = 20_000_000;
const LEAST_READINGS = 8;
const MOST_READINGS = 400;
/** A word that markup interrupts is looked for by this many of its first letters. */
const LONGEST_OPENING = 64;
const LETTERS = /[\p{L}\p{M}]+/gu;
const NOT_LETTERS = /[^\p{L}\p{M}]+/gu;
/** A script without capitals may have no spaces either, so a word may start anywhere in a run of its letters. */
const CASELESS_LETTER = /\p{Lo}/u;
/** What may interrupt a word in the source without ending it. */
const MARKUP_CHARACTER = /[*_~^=`"%\\&<{}[\]]/;

/** A word, by the run of letters that it starts in. */
interface Target {
  run: string;
  /** How many letters of the prose come before the run. */
  lettersBefore: number;
  /** Where in the run the word starts. */
  offset: number;
}

function findTargets(prose: string, words: readonly FoundWord[]): Target[] {
  const targets: Target[] = [];
  let lettersBefore = 0;
  for (const { 0: run, index } of prose.matchAll(LETTERS)) {
    while (targets.length < words.length && words[targets.length].start < index + run.length) {
      targets.push({ run, lettersBefore, offset: Math.max(0, words[targets.length].start - index) });
    }
    lettersBefore += run.length;
  }
  return targets;
}

/** The indices of the source at which one of the targets may start. */
function findStarts(source: string, targets: readonly Target[], tokens: RegExp): number[] {
  const runs = new Set(targets.map(({ run }) => run));
  const openings = new Set<string>();
  for (const run of runs)
    for (let length = 1; length < Math.min(run.length, LONGEST_OPENING); length++)
      openings.add(run.slice(0, length));

  const starts: number[] = [];
  for (const { groups: { escaped, run } = {}, index } of source.matchAll(tokens)) {
    if (escaped !== undefined) starts.push(index);
    if (run === undefined) continue;
    const isInterrupted = openings.has(run) && MARKUP_CHARACTER.test(source.charAt(index + run.length));
    if (runs.has(run) || isInterrupted || CASELESS_LETTER.test(run)) starts.push(index);
  }
  return starts;
}

/** The markers that stand right before a letter, by the number of letters before them; and all the letters. */
function readMarkers(marked: string, edge: string): { indices: Map<number, number>; letters: string } {
  const [first, ...rest] = marked.split(new RegExp(`${edge}(\\d+)${edge}`));
  const indices = new Map<number, number>();
  let letters = first.replace(NOT_LETTERS, '');
  for (let piece = 0; piece < rest.length; piece += 2) {
    const [index, text] = [Number(rest[piece]), rest[piece + 1]];
    if (/^[\p{L}\p{M}]/u.test(text)) indices.set(letters.length, index);
    letters += text.replace(NOT_LETTERS, '');
  }
  return { indices, letters };
}

/** The place in `source` of each of these words of its `prose`. The words must be in order. */
export async function findPlaces(
  { source, prose, markup }: { source: string; prose: string; markup: Markup },
  words: readonly FoundWord[],
  reread: Reread,
): Promise<Place[]> {
  const letters = prose.replace(NOT_LETTERS, '');
  let edge = markup.markerLetters;
  while (new RegExp(`${edge}\\d+${edge}`).test(source)) edge += markup.markerLetters.at(-1);
  const indices = new Map<number, number>();
  let readingsLeft = Math.min(MOST_READINGS, LEAST_READINGS + MOST_CHARACTERS_REREAD / source.length);

  async function tryStarts(starts: readonly number[]): Promise<void> {
    if (starts.length === 0 || readingsLeft-- <= 0) return;
    const reading = readMarkers(await reread(starts.map((at) => ({ at, text: edge + at + edge }))), edge);
    if (reading.letters === letters) {
      for (const [lettersBefore, index] of reading.indices) indices.set(lettersBefore, index);
    } else if (starts.length > 1) {
      await tryStarts(starts.slice(0, starts.length >> 1));
      await tryStarts(starts.slice(starts.length >> 1));
    }
  }

  // What looks like syntax is passed over at first, and searched only for the words that are still missing.
  const targets = findTargets(prose, words);
  const anyRun = `(?<run>${LETTERS.source})`;
  for (const tokens of [`(?<escaped>${markup.escape.source})|${markup.syntax.source}|${anyRun}`, anyRun]) {
    const missing = targets.filter(({ lettersBefore }) => !indices.has(lettersBefore));
    if (missing.length > 0) await tryStarts(findStarts(source, missing, new RegExp(tokens, 'gu')));
  }

  let previous = 0;
  return targets.map(({ lettersBefore, offset }, position) => {
    // Markup may interrupt a run, and then its last marker before the word is the one that counts.
    let back = 0;
    while (back < offset && !indices.has(lettersBefore + offset - back)) back++;
    const marked = indices.get(lettersBefore + offset - back);
    if (marked === undefined) {
      const likely = source.indexOf(words[position].word, previous);
      return { index: likely < 0 ? previous : likely, isExact: false };
    }
    previous = marked + back;
    return { index: previous, isExact: true };
  });
}
