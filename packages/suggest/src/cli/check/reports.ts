// The output of `--check` for programs: a line for each finding.
import { paint, printable, toJson } from '@wordwright/cli-kit';
import type { Finding } from './findings.ts';

export interface Report {
  /** The text for one finding. Those of a file come together, in order. */
  format(file: string, finding: Finding): string;
  /** The text after the last finding. */
  summary?(): string;
}

export function jsonReport(): Report {
  return {
    format: (file, { line, column, word, suggestions }) =>
      `${toJson({ file, line, column, word, suggestions })}\n`,
  };
}

export function lineReport(colour: boolean): Report {
  return {
    format(file, { line, column, word, suggestions }) {
      const place = paint(`${printable(file)}:${line}:${column}`, 'dim', colour);
      return `${[place, paint(printable(word), 'red', colour), ...suggestions.map(printable)].join('\t')}\n`;
    },
  };
}
