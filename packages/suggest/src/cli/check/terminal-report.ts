// The output of `--check` for people: findings by file, each in its line, and then the words to allow.
//
//     docs/line.md
//       12:7    recieve → receive, relieve
//               We do recieve it.
import { paint, printable } from '@wordwright/cli-kit';
import { detached } from '@wordwright/shared/runtime/detached';
import { splitsSurrogatePair } from '@wordwright/shared/unicode/utf16';
import { isWritingOf } from '../../letter-case.ts';
import type { Finding } from './findings.ts';
import type { Report } from './reports.ts';
import { partsOf, type UnknownWordFinder } from './unknown-words.ts';

const MARGIN = 11;
const LEAST_CONTEXT = 20;
const MOST_LISTED = 20;

/** The word in as much of its line as fits. */
function excerpt({ word, lineText, start }: Finding, width: number, colour: boolean): string {
  // Markup inside a word makes it longer in the source than in the prose.
  const written = lineText.startsWith(word, start)
    ? word
    : (lineText.slice(start, start + width).match(/^\S*/)?.[0] ?? '');
  const end = start + written.length;
  const room = Math.max(LEAST_CONTEXT, width - written.length - '……'.length);
  let from = Math.max(0, start - Math.max(room >> 1, room - (lineText.length - end)));
  let to = Math.min(lineText.length, end + room - (start - from));
  if (splitsSurrogatePair(lineText, from)) from++;
  if (splitsSurrogatePair(lineText, to)) to--;

  const before = (from > 0 ? '…' : '') + lineText.slice(from, start).trimStart();
  const after = lineText.slice(end, to).trimEnd() + (to < lineText.length ? '…' : '');
  const dimmed = (text: string): string => paint(printable(text.replaceAll('\t', ' ')), 'dim', colour);
  return dimmed(before) + paint(printable(written), 'red', colour) + dimmed(after);
}

/** The entries that would allow the most findings, best first. One in lower case also allows its capitalised forms. */
function commonestEntries(counts: ReadonlyMap<string, number>): string[] {
  const totals = new Map<string, number>();
  for (const [word, count] of counts) {
    const lower = word.toLowerCase();
    const entry = counts.has(lower) && isWritingOf(word, lower) ? lower : word;
    totals.set(entry, (totals.get(entry) ?? 0) + count);
  }
  return [...totals].sort(([, a], [, b]) => b - a).map(([entry]) => entry);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** What a list needs so that a word is allowed: "pino" for "pino's" and for "pino-pretty". */
function entriesFor(word: string, findUnknown: UnknownWordFinder): string[] {
  const parts = findUnknown(partsOf(word).join(' ')).map((part) => part.word);
  return (parts.length > 0 ? parts : [word]).map(detached);
}

export function terminalReport(findUnknown: UnknownWordFinder, columns: number, colour: boolean): Report {
  const counts = new Map<string, number>();
  const files: string[] = [];
  let total = 0;
  return {
    format(file, finding) {
      const { word, suggestions, line, column } = finding;
      for (const entry of entriesFor(word, findUnknown)) counts.set(entry, (counts.get(entry) ?? 0) + 1);
      total++;

      let heading = '';
      if (file !== files.at(-1)) {
        const name = paint(printable(file === '-' ? 'standard input' : file), 'bold', colour);
        heading = `${files.length > 0 ? '\n' : ''}${name}\n`;
        files.push(file);
      }
      const place = paint(`  ${line}:${column} `.padEnd(MARGIN), 'dim', colour);
      const advice =
        suggestions.length > 0 ? ` → ${paint(printable(suggestions.join(', ')), 'green', colour)}` : '';
      const context = ' '.repeat(MARGIN) + excerpt(finding, columns - MARGIN, colour);
      return `${heading}${place}${paint(printable(word), 'red', colour)}${advice}\n${context}\n`;
    },
    summary() {
      if (total === 0) return '';
      const entries = commonestEntries(counts);
      const found = `${counted(total, 'unknown word')} (${entries.length.toLocaleString('en')} distinct) in ${counted(files.length, 'file')}.`;
      const advice = 'The commonest follow. Paste those that are correct into a list for --allow.';
      return `\n${paint(found, 'bold', colour)}\n${advice}\n\n${entries.slice(0, MOST_LISTED).map(printable).join('\n')}\n`;
    },
  };
}
