import { type Context, defineCommand, type OptionTable, toJson, UsageError } from '@wordwright/cli-kit';
import { findGroups } from '../cluster.ts';
import { FIELD_KINDS } from '../fields/field.ts';
import { DEFAULT_THRESHOLD } from '../options.ts';
import { type Comparison, compare, describeFields } from './comparison.ts';
import { FormulaGuard } from './formulas.ts';
import { readSheet } from './read-sheet.ts';
import { groupsReport } from './reports/groups.ts';
import { matchesReport } from './reports/matches.ts';
import type { Report } from './reports/report.ts';
import { uniqueReport } from './reports/unique.ts';
import { formatReview } from './review/format.ts';
import type { Sheet } from './sheet.ts';
import { formatTable } from './table/write.ts';

const OPTIONS = {
  column: {
    type: 'string',
    multiple: true,
    short: 'c',
    description: 'compare this column, by name or number, or as name:kind',
  },
  lines: { type: 'boolean', description: 'compare whole lines, even if they look like a table' },
  threshold: {
    type: 'number',
    short: 't',
    min: 0,
    max: 1,
    description: `the lowest score that is a match, from 0 to 1 (default ${DEFAULT_THRESHOLD})`,
  },
  unique: { type: 'boolean', short: 'u', description: 'keep only the first row of each group' },
  fill: { type: 'boolean', description: "with --unique, fill that row's empty cells from the others" },
  against: { type: 'string', value: 'file', description: 'join each row to its best match in this file' },
  'against-column': {
    type: 'string',
    multiple: true,
    description: 'the column in that file, if its name differs',
  },
  'one-to-one': { type: 'boolean', description: 'use each row of that file at most once' },
  json: { type: 'boolean', description: 'write JSON Lines' },
  raw: { type: 'boolean', description: 'write no formula guards or byte-order mark' },
} as const satisfies OptionTable;

type DedupeContext = Context<typeof OPTIONS>;

const CHARACTERS_PER_WRITE = 65_536;
const DEFAULT_WIDTH = 80;

function checkUsage({ flags, operands }: DedupeContext): void {
  if (operands.length > 1) throw new UsageError('give one file; to compare it with another, use --against');
  if (flags.lines && flags.column) throw new UsageError('--lines cannot be used with --column');
  if (flags.unique && flags.against !== undefined)
    throw new UsageError('--unique cannot be used with --against');
  if (flags.fill && !flags.unique) throw new UsageError('--fill needs --unique');
  if (flags['one-to-one'] && flags.against === undefined)
    throw new UsageError('--one-to-one needs --against');
  if (flags['against-column'] && (flags.against === undefined || !flags.column)) {
    throw new UsageError('--against-column needs both --against and --column');
  }
  if (flags.against === '-' && (operands[0] ?? '-') === '-') {
    throw new UsageError('only one of the two inputs can be standard input');
  }
}

/** Reads the input, and the file to compare it with if there is one. Returns `undefined` if either has failed. */
async function readSheets(context: DedupeContext): Promise<Sheet[] | undefined> {
  const { against, column: columns = [], lines: forceList = false } = context.flags;
  const sheet = await readSheet(context, context.operands[0], { columns, forceList });
  if (!sheet || against === undefined) return sheet && [sheet];
  const other = await readSheet(context, against, {
    columns: context.flags['against-column'] ?? columns,
    forceList,
  });
  if (other && !sheet.layout !== !other.layout) {
    const [table, list] = sheet.layout ? [sheet, other] : [other, sheet];
    throw new UsageError(
      `${table.label} is a table, but ${list.label} is a list; give the list a header and choose with --column, or compare whole lines with --lines`,
    );
  }
  return other && [sheet, other];
}

function createReport(
  { flags }: DedupeContext,
  [sheet, other]: readonly Sheet[],
  { matcher }: Comparison,
): Report {
  const { threshold = DEFAULT_THRESHOLD, unique, fill = false, 'one-to-one': oneToOne = false } = flags;
  if (other)
    return matchesReport(sheet, other, matcher, { rightStart: sheet.rows.length, threshold, oneToOne });
  return unique
    ? uniqueReport(sheet, findGroups(matcher, threshold), fill)
    : groupsReport(sheet, matcher, threshold);
}

function* format(
  context: DedupeContext,
  sheets: readonly Sheet[],
  comparison: Comparison,
  report: Report,
  guard: FormulaGuard,
): Iterable<string> {
  const { flags, terminal, colour } = context;
  const [{ layout }] = sheets;
  if (flags.json) {
    for (const value of report.json()) yield `${toJson(value)}\n`;
  } else if (terminal && report.review) {
    const width = process.stdout.columns || DEFAULT_WIDTH;
    yield* formatReview(report.review(), sheets, comparison, { width, colour });
  } else if (layout) {
    yield* formatTable(report.table(layout), { guard, marksEncoding: !flags.raw && !terminal, terminal });
  } else {
    for (const line of report.list(guard, terminal)) yield `${line}\n`;
  }
}

async function writeAll(context: DedupeContext, pieces: Iterable<string>): Promise<void> {
  let pending = '';
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < CHARACTERS_PER_WRITE) continue;
    await context.write(pending);
    pending = '';
  }
  await context.write(pending);
}

export const command = defineCommand({
  name: 'dedupe',
  summary: 'Find the same person or thing written twice, in a list or a CSV table.',
  usage: ['[options] [list]', '[options] [--column <name>]... [table]'],
  details: [
    'A list has one value on each line, and gives one line for each group of duplicates.',
    'A table is written back with the columns "group" and "score" added. Without --column,',
    'its names, addresses, email addresses, phone numbers and dates of birth are compared.',
    `The kinds of column are ${FIELD_KINDS.join(', ')}.`,
    'On a terminal, the groups are shown for review, with the least certain first.',
  ].join('\n'),
  options: OPTIONS,
  examples: [
    'dedupe names.txt',
    'dedupe contacts.csv > grouped.csv',
    'dedupe contacts.csv --unique --fill > cleaned.csv',
    'dedupe people.csv --column name --column Born:date',
    'dedupe orders.csv --column name --against customers.csv > joined.csv',
  ],
  async run(context) {
    checkUsage(context);
    context.loadDecoder = () => import('@exodus/bytes/encoding.js');
    const sheets = await readSheets(context);
    if (!sheets) return;
    const comparison = compare(
      sheets,
      (fields) => context.notice(`comparing ${describeFields(fields)}`),
      (fraction) => context.progress.show(fraction),
    );
    const report = createReport(context, sheets, comparison);
    const guard = new FormulaGuard(!context.flags.raw);
    try {
      await writeAll(context, format(context, sheets, comparison, report, guard));
    } finally {
      // A reader that stops early, as `head` does, still learns what was dropped or changed.
      for (const notice of [report.notice, guard.notice]) if (notice) context.notice(notice);
    }
  },
});
