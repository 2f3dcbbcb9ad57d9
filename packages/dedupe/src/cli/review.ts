// The view for a person at a terminal: the least certain groups first, with the words that differ marked.
import { paint, printable } from '@wordwright/cli-kit';
import { findEmails, splitWords } from '../split-words.ts';
import { formatScore } from './sheet.ts';

export interface ReviewGroup {
  readonly title: string;
  readonly score: number;
  /** Each value, and where it stands in the input. */
  readonly members: readonly { readonly place: string; readonly value: string }[];
}

/** Of a larger group, only this many different spellings are shown. */
const MEMBERS_SHOWN = 20;
const WORD_AS_WRITTEN = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}\p{Cf}]|['’](?=\p{L})|(?<=\p{N})[-./](?=\p{N}))*/gu;

/** Where the words of a text start and end. An email address is one word. */
function findWords(text: string): { start: number; end: number }[] {
  const emails = findEmails(text);
  const words = [...text.matchAll(WORD_AS_WRITTEN)]
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length }))
    .filter((word) => !emails.some(({ start, end }) => word.start < end && word.end > start));
  return [...emails, ...words].sort((a, b) => a.start - b.start);
}

function wordsInAll(values: readonly string[]): Set<string> {
  return new Set(
    values.map(splitWords).reduce((common, words) => common.filter((word) => words.includes(word))),
  );
}

function markDifferences(value: string, common: ReadonlySet<string>, colour: boolean): string {
  const text = value.trim().replace(/\s+/g, ' ');
  let marked = '';
  let done = 0;
  for (const { start: index, end } of findWords(text)) {
    const written = text.slice(index, end);
    if (splitWords(written).every((word) => common.has(word))) continue;
    const word = printable(written);
    marked += printable(text.slice(done, index)) + (colour ? paint(word, 'yellow', true) : `[${word}]`);
    done = index + written.length;
  }
  return marked + printable(text.slice(done));
}

function membersToShow({ members }: ReviewGroup): ReviewGroup['members'] {
  if (members.length <= MEMBERS_SHOWN) return members;
  const seen = new Set<string>();
  const distinct = members.filter(({ value }) => !seen.has(value) && seen.add(value));
  return distinct.slice(0, MEMBERS_SHOWN);
}

function formatGroup(group: ReviewGroup, colour: boolean): string {
  const shown = membersToShow(group);
  const common = wordsInAll(shown.map(({ value }) => value));
  const width = Math.max(...shown.map(({ place }) => place.length));
  const lines = shown.map(
    ({ place, value }) =>
      `  ${paint(printable(place.padEnd(width)), 'dim', colour)}  ${markDifferences(value, common, colour)}`,
  );
  const hidden = group.members.length - shown.length;
  if (hidden > 0) lines.push(paint(`  and ${hidden} more`, 'dim', colour));
  return `${paint(group.title, 'bold', colour)}, score ${formatScore(group.score)}\n${lines.join('\n')}\n\n`;
}

export function formatReview(groups: readonly ReviewGroup[], summary: string, colour: boolean): string[] {
  const blocks = groups.toSorted((a, b) => a.score - b.score).map((group) => formatGroup(group, colour));
  const hint =
    groups.length > 0 ? paint(' To save the result, redirect the output to a file.', 'dim', colour) : '';
  return [...blocks, `${summary}${hint}\n`];
}
