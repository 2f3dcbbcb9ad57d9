// Checks the prose of Markdown, HTML or LaTeX, and gives each unknown word its place in the source.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { type Insertion, type Markup, withInsertions } from './markup.ts';
import { findPlaces } from './source-places.ts';
import type { UnknownWord, UnknownWordFinder } from './unknown-words.ts';

/** What finding the places takes: copies of the source and of its prose, and the markers, places and output. */
const BYTES_PER_CHARACTER = 12;
const BYTES_PER_WORD = 1000;

export interface MarkupSource {
  source: string;
  markup: Markup;
  /** Gives the prose of the source, or of a changed copy. Notices are wanted from the first reading only. */
  read(source: string, onNotice?: (message: string) => void): Promise<string>;
  onNotice(message: string): void;
}

/** The unknown words in the order of the source, with `start` as an index into it. */
export async function checkMarkup(
  { source, markup, read, onNotice }: MarkupSource,
  findUnknown: UnknownWordFinder,
): Promise<UnknownWord[]> {
  needHeap(source.length * BYTES_PER_CHARACTER);
  const hidingCode = markup.hideCode(source);
  const proseWith = async (insertions: Insertion[], notify?: typeof onNotice): Promise<string> =>
    markup.cleanUp(await read(withInsertions(source, [...hidingCode, ...insertions]), notify));

  const prose = await proseWith([], onNotice);
  const words = findUnknown(prose);
  if (words.length === 0) return [];
  needHeap(source.length * BYTES_PER_CHARACTER + words.length * BYTES_PER_WORD);
  const places = await findPlaces({ source, prose, markup }, words, proseWith);

  const inexact = new Set(words.filter((_, position) => !places[position].isExact).map(({ word }) => word));
  if (inexact.size > 0)
    onNotice(`the place given for ${[...inexact].slice(0, 5).join(', ')} is only a guess`);
  // A macro's text is reported once, at its definition, and a footnote where it is written.
  const placed = words.map((word, position) => ({ ...word, start: places[position].index }));
  const distinct = new Map(placed.map((word) => [`${word.start} ${word.word}`, word]));
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}
