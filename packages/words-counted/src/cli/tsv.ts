// Saved counts as TSV: `word⇥count`. Only a custom pattern can put a tab or a control character in a word. It is
// written as `\uXXXX`, and a backslash as two, so that every word reads back as it was.
import { printable } from '@wordwright/cli-kit';
import type { Pair } from '../stats/ranking.ts';
import type { RankedGroup } from './rank-in-kernel.ts';

const SPACE = 0x20;

export function tsvCell(text: string): string {
  // Nearly every word needs nothing, and the test costs less than the replacement.
  return /[^ -[\]-~]/.test(text) ? printable(text.replaceAll('\\', '\\\\')) : text;
}

export function parseTsvLine(line: string): Pair | undefined {
  const [, cell, digits] = /^([^\t]+)\t([1-9]\d*)$/.exec(line) ?? [];
  if (cell === undefined || !Number.isSafeInteger(Number(digits))) return undefined;
  const word = cell.replace(/\\(?:\\|u([\da-f]{4}))/g, (_escape, code?: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : '\\',
  );
  return [word, Number(digits)];
}

/** Copies words, with `ending` in place of the space after each. Returns the new length of `output`. */
function writeRows(words: Uint8Array, ending: Uint8Array, output: Uint8Array, start: number): number {
  let length = start;
  for (let index = 0; index < words.length; index++) {
    if (words[index] !== SPACE) output[length++] = words[index];
    else for (let byte = 0; byte < ending.length; byte++) output[length++] = ending[byte];
  }
  return length;
}

/** The kernel's words need no escaping, so they become rows without being decoded. */
export function tsvOfGroups(groups: readonly RankedGroup[], rows: number): Uint8Array {
  const longestEnding = `\t${groups[0]?.[1]}\n`.length;
  const output = Buffer.allocUnsafe(
    groups.reduce((sum, [words]) => sum + words.length, rows * longestEnding),
  );
  let length = 0;
  for (const [words, count] of groups) length = writeRows(words, Buffer.from(`\t${count}\n`), output, length);
  return output.subarray(0, length);
}
