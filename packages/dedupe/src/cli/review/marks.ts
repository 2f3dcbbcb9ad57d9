// Prepares a user's text for the terminal: on one line, within a width, with the words that differ marked.
import { paint, printable } from '@wordwright/cli-kit';
import { findEmails, splitWords } from '../../split-words.ts';

/** A stretch of a value, and whether the other values lack it. */
export interface Stretch {
  readonly text: string;
  readonly differs: boolean;
}

const WORD_AS_WRITTEN = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}\p{Cf}]|['’](?=\p{L})|(?<=\p{N})[-./](?=\p{N}))*/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;
const NO_WIDTH = /[\p{Mn}\p{Cf}]/u;
/** No terminal shows more of a value than this. */
const LONGEST_SHOWN = 2000;

/** How many columns of a terminal a text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += NO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}

function onOneLine(value: string): string {
  return value.slice(0, LONGEST_SHOWN).trim().replace(/\s+/g, ' ');
}

/** Where the words of a text start and end. An email address is one word. */
function findWords(text: string): { start: number; end: number }[] {
  const emails = findEmails(text);
  const words = [...text.matchAll(WORD_AS_WRITTEN)]
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length }))
    .filter((word) => !emails.some(({ start, end }) => word.start < end && word.end > start));
  return [...emails, ...words].sort((a, b) => a.start - b.start);
}

export function unmarked(value: string): Stretch[] {
  return [{ text: printable(onOneLine(value)), differs: false }];
}

/** Splits each value at the words that another value lacks. Values without words do not count. */
export function markDifferences(values: readonly string[]): Stretch[][] {
  const texts = values.map(onOneLine);
  const wordsOfValues = texts.map(splitWords).filter((words) => words.length > 0);
  const isInAll = (word: string): boolean => wordsOfValues.every((words) => words.includes(word));
  return texts.map((text) => {
    const stretches: Stretch[] = [];
    let done = 0;
    for (const { start, end } of findWords(text)) {
      const word = text.slice(start, end);
      if (splitWords(word).every(isInAll)) continue;
      stretches.push(
        { text: printable(text.slice(done, start)), differs: false },
        { text: printable(word), differs: true },
      );
      done = end;
    }
    return [...stretches, { text: printable(text.slice(done)), differs: false }];
  });
}

/** Without colour, brackets mark a difference. */
function withBrackets({ text, differs }: Stretch, colour: boolean): string {
  return differs && !colour ? `[${text}]` : text;
}

export function widthOfStretches(stretches: readonly Stretch[], colour: boolean): number {
  return widthOf(stretches.map((stretch) => withBrackets(stretch, colour)).join(''));
}

/** Writes stretches in exactly `width` columns: padded with spaces, or cut short with an ellipsis. */
export function fit(stretches: readonly Stretch[], width: number, colour: boolean): string {
  const ellipsis = widthOfStretches(stretches, colour) > width ? '…' : '';
  let room = width - ellipsis.length;
  let isFull = false;
  const parts = stretches.map((stretch) => {
    let shown = '';
    for (const character of withBrackets(stretch, colour)) {
      isFull ||= widthOf(character) > room;
      if (isFull) break;
      room -= widthOf(character);
      shown += character;
    }
    return paint(shown, 'yellow', colour && stretch.differs);
  });
  return parts.join('') + ellipsis + ' '.repeat(room);
}
