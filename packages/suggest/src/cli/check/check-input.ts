// Checks one file or stream in the way that its format needs.
import type { Input } from '@wordwright/cli-kit';
import {
  type Bytes,
  InputError,
  limitBytes,
  toLines,
  toText,
  toUtf8,
  withoutControls,
} from '@wordwright/text-input';
import { concatenate, isEnoughToSniff, withFullHead } from '@wordwright/text-input/internal';
import { checkMarkup } from './check-markup.ts';
import { type Finding, toFindings } from './findings.ts';
import { MARKUPS } from './markup.ts';
import {
  formatOfName,
  formatOfSignature,
  INSTALL_PROSE,
  type InputFormat,
  type ProseReader,
} from './prose-peer.ts';
import type { UnknownWordFinder } from './unknown-words.ts';

const MIB = 1024 * 1024;
/** Documents are read whole. These are the largest that prose takes. */
const MAX_MARKUP_BYTES = 64 * MIB;
const MAX_DOCUMENT_BYTES = 512 * MIB;
const BINARY_FORMATS: readonly InputFormat[] = ['docx', 'odt', 'pptx', 'epub', 'pdf'];

export interface CheckSettings {
  findUnknown: UnknownWordFinder;
  /** Overrides the name of each input. */
  format?: InputFormat;
  loadReader(): Promise<ProseReader | undefined>;
  /** Called when markup has to be checked as plain text. */
  onMissingReader(): void;
}

/** The first bytes of an input, and the whole input again. Either read that, or call `close`. */
async function peek(input: Bytes): Promise<{ head: Uint8Array; bytes: Bytes; close(): Promise<unknown> }> {
  const chunks = withFullHead(input, isEnoughToSniff)[Symbol.asyncIterator]();
  const head: Uint8Array = (await chunks.next()).value;
  const close = async (): Promise<unknown> => chunks.return?.();
  async function* again(): Bytes {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => chunks };
    } finally {
      await close();
    }
  }
  return { head, bytes: again(), close };
}

function limited(bytes: Bytes, maxBytes: number): Bytes {
  const message = `is over the limit of ${maxBytes / MIB} MiB for checking such a document; split it`;
  return limitBytes(bytes, maxBytes, () => new InputError(message, { code: 'TOO_LARGE' }));
}

async function wholeBytes(bytes: Bytes): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of limited(bytes, MAX_DOCUMENT_BYTES)) chunks.push(new Uint8Array(chunk));
  return concatenate(chunks);
}

async function wholeText(utf8: Bytes): Promise<string> {
  let text = '';
  for await (const piece of toText(withoutControls(limited(utf8, MAX_MARKUP_BYTES)))) text += piece;
  return text;
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

async function* checkLines(utf8: Bytes, findUnknown: UnknownWordFinder): AsyncIterable<Finding[]> {
  let line = 0;
  for await (const lines of toLines(toText(utf8))) {
    yield lines.flatMap((text) => toFindings(text, findUnknown(text), ++line));
  }
}

/** The findings of an input, in batches. Plain text is checked line by line, as it arrives. */
export async function* checkInput(input: Input, settings: CheckSettings): AsyncIterable<Finding[]> {
  const { path, decoding } = input;
  const { findUnknown } = settings;
  const { head, bytes, close } = await peek(input.bytes());
  const signature = formatOfSignature(head);
  const named = settings.format ?? formatOfName(path.replace(/\.gz$/i, '')) ?? 'text';
  const format = named === 'md' ? 'markdown' : named;

  const read = signature === undefined && format === 'text' ? undefined : await settings.loadReader();
  if (read === undefined) {
    if (signature !== undefined || BINARY_FORMATS.includes(format)) {
      await close();
      // In a folder too this is a failure, since the file is sound and would go unchecked.
      throw new Error(`is not plain text; to check it, run: ${INSTALL_PROSE}`);
    }
    if (format !== 'text') settings.onMissingReader();
    return yield* checkLines(toUtf8(bytes, decoding), findUnknown);
  }

  const onNotice = (message: string): void => decoding.onNotice?.(message);
  const options = { name: path, encoding: decoding.encoding, onNotice };
  const isMarkup = format === 'markdown' || format === 'html' || format === 'latex';
  if (signature === 'pdf' || (format === 'pdf' && signature === undefined)) {
    const { readPdfInWorker } = await import('./pdf-worker.ts');
    const { text, notices } = await readPdfInWorker(await wholeBytes(bytes));
    for (const notice of notices) onNotice(notice);
    return yield toFindings(text, findUnknown(text));
  }
  if (!isMarkup || signature === 'zip') {
    const prose = withLineFeeds(await read(await wholeBytes(bytes), { ...options, format: settings.format }));
    return yield toFindings(prose, findUnknown(prose));
  }

  const source = withLineFeeds(
    signature === 'gzip'
      ? await read(await wholeBytes(bytes), { ...options, format: 'text' })
      : await wholeText(toUtf8(bytes, { ...decoding, html: format === 'html' })),
  );
  const name = path.replace(/\.gz$/i, '');
  const words = await checkMarkup(
    {
      source,
      markup: MARKUPS[format],
      read: (text, notify) => read(text, { name, format, onNotice: notify }),
      onNotice,
    },
    findUnknown,
  );
  yield toFindings(source, words);
}
