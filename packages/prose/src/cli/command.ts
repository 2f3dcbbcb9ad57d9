import { type Context, defineCommand, printable } from '@wordwright/cli-kit';
import { NODE_TOOLS } from '@wordwright/text-input';
import { DOCUMENT_FLAGS, forEachDocument, proseOfInput } from './documents.ts';

const LINE_FEED = 0x0a;

/** Spells out what a terminal would obey, but for tabs and line ends. */
function forTerminal(piece: string | Uint8Array): string {
  const text = typeof piece === 'string' ? piece : NODE_TOOLS.toText(piece);
  return text.replace(/\r\n?/g, '\n').replace(/[^\t\n]+/g, printable);
}

async function run(context: Context<typeof DOCUMENT_FLAGS>): Promise<void> {
  let hasWritten = false;
  await forEachDocument(context, async (input, options) => {
    let isAtStart = true;
    let isLineOpen = false;
    try {
      for await (const piece of proseOfInput(input, options)) {
        if (piece.length === 0) continue;
        if (isAtStart && hasWritten) await context.write('\n');
        await context.write(context.terminal ? forTerminal(piece) : piece);
        isAtStart = false;
        hasWritten = true;
        isLineOpen = piece.at(-1) !== (typeof piece === 'string' ? '\n' : LINE_FEED);
      }
    } finally {
      if (isLineOpen) await context.write('\n');
    }
  });
}

export const command = defineCommand({
  name: 'prose',
  summary: 'Print the text that a reader sees in a document.',
  usage: ['[options] [file | folder | url...]'],
  details: `It reads Word, OpenDocument, PowerPoint, EPUB, PDF, HTML, XML, Markdown, Jupyter,
LaTeX and subtitle files, also in gzip. A blank line separates paragraphs.`,
  options: DOCUMENT_FLAGS,
  examples: [
    'prose book.epub | less',
    'prose thesis.docx | tokeniser --sentences',
    'prose --main https://example.org/news',
    'prose --follow-includes thesis.tex',
    'prose chapters/ > manuscript.txt',
    'prose --input-format markdown < notes',
  ],
  run,
});
