// Reads a word list as people and programs write one: an entry on each line, with or without a count.
import { InputError } from '@wordwright/text-input';
import type { ParsedList } from './entries.ts';
import { parseLines } from './lines.ts';
import { findSeparator, parseTable } from './table.ts';

function isHunspell(path: string, lines: readonly string[]): boolean {
  if (lines.some((line) => /^[PS]FX\s+\S+\s+[YN]\s+\d/.test(line))) return true;
  // A .dic file opens with its size. Word's custom dictionaries have the same extension, but are plain lists.
  if (!/^\d+(?:\s+#.*)?$/.test(lines[0] ?? '')) return false;
  return /\.dic$/i.test(path) || lines.filter((line) => /\S\/\S/.test(line)).length > lines.length / 4;
}

/** @param lines The lines of the file, trimmed, without the blank ones. */
export function parseWordList(path: string, lines: readonly string[]): ParsedList {
  if (isHunspell(path, lines)) {
    throw new InputError(
      'is a Hunspell file, not a list of every word; make a plain list with: unmunch file.dic file.aff > words.txt',
    );
  }
  const content = lines.filter((line) => !line.startsWith('# '));
  const separator = findSeparator(content);
  return separator === undefined ? parseLines(content) : parseTable(content, separator);
}
