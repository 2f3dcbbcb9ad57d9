import { defineCommand, type Input, printable, UsageError } from '@wordwright/cli-kit';
import { createMark } from '../render/markup.ts';
import { snippetSettings } from '../render/snippets.ts';
import { excerptPassages } from './excerpts.ts';
import { ansiFormat, escapeControls, htmlFormat, jsonFormat } from './formats.ts';
import { chooseFormat, type HighlightContext, hasTerms, OPTIONS, readSearch } from './options.ts';
import type { Passage } from './passage-stream.ts';
import type { Search } from './search.ts';
import { textPassages } from './text-passages.ts';

async function* outputFor(
  context: HighlightContext,
  input: Input,
  search: Search,
  format: ReturnType<typeof chooseFormat>,
): AsyncIterable<string> {
  const { flags, operands } = context;
  const mark = createMark('highlight', { tag: flags.tag, className: flags['class-name'] });
  const file = operands.length > 1 ? input.path : undefined;

  let passages: AsyncIterable<Passage> | Iterable<Passage>;
  if (flags.html || /\.(?:html?|xhtml)$/i.test(input.path)) {
    const { blockPassages, markedPage, readPage, sourcePassage, watchingHeap } = await import('./page.ts');
    const page = await readPage(input);
    const find = watchingHeap(search.find);
    if (format === 'html' && !flags.excerpt) return yield markedPage(page, find, mark);
    passages = flags.excerpt ? blockPassages(page, find) : [sourcePassage(page, find, format === 'json')];
  } else {
    input.pointToProse();
    passages = textPassages(input, search);
  }
  if (flags.excerpt) {
    const label = file === undefined ? '' : `${printable(file)}: `;
    const settings = snippetSettings('highlight', { ...flags, maxLength: flags['max-length'] });
    passages = excerptPassages(passages, settings, label);
  }

  const render = { ansi: ansiFormat(), html: htmlFormat(mark), json: jsonFormat(search.terms, file) }[format];
  for await (const passage of passages) yield render(passage);
}

export const command = defineCommand({
  name: 'highlight',
  summary: 'Mark words in text or HTML, also by stem, sound or typo.',
  usage: ['-w <text> [options] [file...]'],
  details: [
    'Terms match whole words in any case. On a terminal each term gets a colour of its own;',
    'elsewhere the output is HTML. Use --color always to keep the colours in a pipe.',
  ].join('\n'),
  options: OPTIONS,
  examples: [
    'tail -f app.log | highlight -w error -w "timed out" --regex "\\d+ms"',
    'highlight -w run --stem --excerpt book.txt',
    'highlight --words-file names.txt --sounds-like page.html > marked.html',
  ],
  async run(context) {
    context.loadDecoder = () => import('@exodus/bytes/encoding.js');
    const format = chooseFormat(context);
    const search = await readSearch(context);
    await context.forEachInput(context.operands, async (input) => {
      // Checked only now, so that the bare command shows the help on a terminal.
      if (!hasTerms(context)) throw new UsageError('name what to mark with -w, --words-file or --regex');
      for await (const output of outputFor(context, input, search, format)) {
        await context.write(format === 'html' && context.terminal ? escapeControls(output) : output);
      }
    });
  },
});
