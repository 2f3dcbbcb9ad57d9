// --totals: the figures that a word processor shows.
import { toJson, UsageError } from '@wordwright/cli-kit';
import { forEachDocument, proseOfInput } from '@wordwright/prose/documents';
import { formatSeconds } from '@wordwright/shared/reading/reading-time';
import { withoutCredentials } from '@wordwright/text-input';
import { TOKEN_FLAGS } from '@wordwright/tokeniser/flags';
import { toStrings } from '../node/sources/strings.ts';
import { createTotalsCounter, type TextTotals } from '../word-processor/index.ts';
import { grouped } from './columns.ts';
import { type Figure, formatFigures, formatFileFigures } from './figure-tables.ts';
import type { CountContext } from './flags.ts';
import { tsvCell } from './tsv.ts';

const FLAGS_FOR_WORD_LISTS = ['top', 'stop-words', 'stem', 'ngram', 'merge', ...Object.keys(TOKEN_FLAGS)];

function checkFlags({ flags }: CountContext): void {
  const clash = FLAGS_FOR_WORD_LISTS.find((name) => name !== 'language' && name in flags);
  if (clash) throw new UsageError(`--totals counts everything in a text, so it does not go with --${clash}`);
  if (flags.format === 'tsv' || flags.format === 'csv')
    throw new UsageError('--totals prints a table or JSON');
}

function figuresOf(totals: TextTotals): Figure[] {
  return [
    ['Words', grouped(totals.words)],
    ['Characters', grouped(totals.characters)],
    ['Without spaces', grouped(totals.charactersWithoutSpaces)],
    ['Reading time', formatSeconds(totals.readingSeconds)],
  ];
}

function formatRecord({ flags }: CountContext, totals: TextTotals, file?: string): string {
  if (!flags.count) return `${toJson({ file, ...totals })}\n`;
  return `${totals.words}${file === undefined ? '' : `\t${tsvCell(file)}`}\n`;
}

export async function writeTextTotals(context: CountContext): Promise<void> {
  checkFlags(context);
  const { count, format, 'per-file': perFile } = context.flags;
  const isTable = !count && format !== 'json';
  const sum: TextTotals = { words: 0, characters: 0, charactersWithoutSpaces: 0, readingSeconds: 0 };
  const files: [string, Figure[]][] = [];
  let counted = 0;
  await forEachDocument(context, async (input, options) => {
    const counter = createTotalsCounter();
    for await (const text of toStrings(proseOfInput(input, options))) counter.write(text);
    const totals = counter.end();
    counted++;
    for (const name of Object.keys(sum) as (keyof TextTotals)[]) sum[name] += totals[name];
    const file = withoutCredentials(input.path);
    if (perFile && isTable) files.push([file, figuresOf(totals)]);
    else if (perFile) await context.write(formatRecord(context, totals, file));
  });
  if (counted === 0 && context.failed) return;

  if (files.length > 0) await context.write(await formatFileFigures(files, context.colour));
  if (isTable) await context.write(formatFigures(figuresOf(sum), context.colour));
  else if (!perFile) await context.write(formatRecord(context, sum));
}
