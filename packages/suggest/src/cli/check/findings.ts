// Gives unknown words their lines and columns.
import { countCodePoints } from '@wordwright/shared/unicode/utf16';
import type { UnknownWord } from './unknown-words.ts';

export interface Finding {
  word: string;
  suggestions: string[];
  line: number;
  /** Counted in code points, from 1. */
  column: number;
  lineText: string;
  /** The word's index in `lineText`. */
  start: number;
}

/**
 * @param words In the order of the text, whose lines end in LF.
 * @param firstLine The number of the text's first line.
 */
export function toFindings(text: string, words: readonly UnknownWord[], firstLine = 1): Finding[] {
  const endOfLine = (index: number): number => {
    const end = text.indexOf('\n', index);
    return end < 0 ? text.length : end;
  };
  let [line, lineStart, lineEnd] = [firstLine, 0, endOfLine(0)];
  // Columns are counted on from the last word, so that a long line is read once.
  let [counted, column] = [0, 1];
  return words.map(({ word, suggestions, start }) => {
    while (start > lineEnd) {
      [line, lineStart, lineEnd] = [line + 1, lineEnd + 1, endOfLine(lineEnd + 1)];
      [counted, column] = [lineStart, 1];
    }
    column += countCodePoints(text.slice(counted, start));
    counted = start;
    return {
      word,
      suggestions,
      line,
      column,
      lineText: text.slice(lineStart, lineEnd),
      start: start - lineStart,
    };
  });
}
