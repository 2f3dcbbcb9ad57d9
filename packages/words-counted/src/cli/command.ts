import { defineCommand } from '@wordwright/cli-kit';
import type { Plan } from '../options.ts';
import { absorb, emptyTally, type Tally, totalOf } from '../tally.ts';
import { WordStats } from '../word-stats.ts';
import { csvHeader, type DataFormat, formatData } from './data-formats.ts';
import { type CountContext, FLAGS, planFromFlags } from './flags.ts';
import { gather } from './gather.ts';
import { formatFileTable, formatReport, type ReportOptions, type Summary } from './report.ts';

function summarise(tally: Tally, plan: Plan): Summary & { stats: WordStats } {
  return {
    stats: new WordStats(plan.finish(tally)),
    wordsToRead: plan.ngram > 1 ? undefined : totalOf(tally),
  };
}

async function writeReport(context: CountContext, plan: Plan): Promise<void> {
  const { top, 'per-file': perFile } = context.flags;
  const total = emptyTally();
  const files: [string, Summary][] = [];
  let wordsOnly = false;
  let inputs = 0;
  await gather(context, plan, async (name, counted) => {
    inputs++;
    wordsOnly ||= counted.wordsOnly;
    if (perFile) {
      const { stats, wordsToRead } = summarise(counted.tally, plan);
      // The figures alone, so that the file's vocabulary can be freed.
      files.push([name, { stats: { ...stats }, wordsToRead }]);
    }
    absorb(total, counted.tally);
  });
  if (inputs === 0 && context.failed) return;

  const columns = process.stdout.columns || 80;
  const options: ReportOptions = { colour: context.colour, columns, top, phrases: plan.ngram > 1, wordsOnly };
  if (files.length > 0) await context.write(await formatFileTable(files, options));
  await context.write(await formatReport(summarise(total, plan), options));
}

async function writeData(context: CountContext, plan: Plan, format: DataFormat): Promise<void> {
  const { top, 'per-file': perFile = false } = context.flags;
  const write = async (tally: Tally, file?: string): Promise<void> => {
    for (const piece of formatData(format, plan.finish(tally), { top, file })) await context.write(piece);
  };
  const total = emptyTally();
  let wordsOnly = false;
  let inputs = 0;
  await gather(context, plan, async (name, counted) => {
    if (inputs++ === 0 && format === 'csv') await context.write(csvHeader(perFile));
    wordsOnly ||= counted.wordsOnly;
    if (perFile) await write(counted.tally, name);
    else absorb(total, counted.tally);
  });
  if (perFile || (inputs === 0 && context.failed)) return;

  if (wordsOnly && format === 'json') {
    context.notice('TSV holds no sentences, paragraphs or text length, so these are given as 0');
    Object.assign(total, { textLength: 0, sentenceCount: 0, paragraphCount: 0 });
  }
  await write(total);
}

async function run(context: CountContext): Promise<void> {
  const format = context.flags.count ? 'count' : (context.flags.format ?? 'table');
  const plan = await planFromFlags(context);
  await (format === 'table' ? writeReport(context, plan) : writeData(context, plan, format));
}

export const command = defineCommand({
  name: 'words-counted',
  summary: 'Count the words of text, Markdown, HTML and Word files, and show the commonest.',
  usage: ['[options] [file | folder | url...]', '--merge [options] [saved counts...]'],
  options: FLAGS,
  examples: [
    'words-counted book.docx',
    'words-counted --stop-words en --stem --top 25 chapters/',
    'words-counted --ngram 3 --format csv speech.txt > phrases.csv',
    'words-counted --merge monday.tsv tuesday.tsv',
  ],
  run,
});
