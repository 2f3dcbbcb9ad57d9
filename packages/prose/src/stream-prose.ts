// Decides an input's format and hands it to that format's reader.
import {
  type Bytes,
  type ByteTools,
  isEnoughToSniff,
  limitBytes,
  type Message,
  withFullHead,
} from '@wordwright/text-input/internal';
import { refusal, tooLarge } from './errors.ts';
import {
  formatOfMediaType,
  formatOfName,
  formatOfOpening,
  formatOfSignature,
  hasMark,
  type InputFormat,
  lacksMark,
  MARK_BYTES,
  rawMarkupNotice,
} from './formats.ts';
import type { PdfExtractor } from './readers/pdf/pdf.ts';
import { Source, type SourceSettings } from './source.ts';

const VISIBLE_CHARACTER = /[^\s\p{Cf}]/u;
const NO_TEXT =
  'has content but no text that can be read; if it is a scan, run OCR on it, and if scripts make it, save it from a browser';

/** Text in pieces: strings, or valid UTF-8 in which no character is split. */
export type Prose = AsyncIterable<string | Uint8Array>;

/** What may be true of thousands of files in one folder: each is read with its markup, or gives no text. */
export type CommonNotice = 'raw' | 'textless';

export interface StreamOptions
  extends Pick<SourceSettings, 'encoding' | 'declared' | 'onNotice' | 'main' | 'includes'> {
  /** The file's name or path, for its extension. */
  name?: string;
  /** Overrides the content, the media type and the name. */
  format?: InputFormat;
  /** The media type of a download, which is `''` if the server gave none. */
  mediaType?: string;
  /** Gives the size of the input, so that one over its format's limit is refused before it is read. */
  measure?: () => number;
  /** The most that a gzip file may unpack to. */
  maxUnpackedBytes?: number;
  /** Receives the kind of each common notice, which is then not passed to `onNotice`. */
  onCommonNotice?: (kind: CommonNotice) => void;
  /** Reads a PDF somewhere other than in this thread. */
  extractPdf?: PdfExtractor;
}

export function giveCommonNotice(
  { onCommonNotice, onNotice }: Pick<StreamOptions, 'onCommonNotice' | 'onNotice'>,
  kind: CommonNotice,
  message: Message,
): void {
  if (onCommonNotice) onCommonNotice(kind);
  else onNotice?.(message);
}

/** Each parser is loaded only when its format turns up. */
async function read(
  format: Exclude<InputFormat, 'text'> | 'zip',
  source: Source,
  { extractPdf }: StreamOptions,
): Promise<AsyncIterable<string> | Iterable<string>> {
  switch (format) {
    case 'html':
      return (await import('./readers/html.ts')).readHtml(source);
    case 'xml':
      return (await import('./readers/xml.ts')).readXml(source);
    case 'markdown':
    case 'md':
      return (await import('./readers/markdown/markdown.ts')).readMarkdown(source);
    case 'ipynb':
      return (await import('./readers/notebook.ts')).readNotebook(source);
    case 'latex':
      return (await import('./readers/latex/latex.ts')).readLatex(source);
    case 'subtitles':
      return (await import('./readers/subtitles.ts')).readSubtitles(source);
    case 'pdf':
      return (await import('./readers/pdf/pdf.ts')).readPdf(source, extractPdf);
    default:
      return (await import('./readers/zipped.ts')).readZipped(source, format);
  }
}

/** The prose of an input that needs a reader, with a notice if it has content but no text. */
async function* streamDocument(
  format: Exclude<InputFormat, 'text'> | 'zip',
  source: Source,
  options: StreamOptions,
): Prose {
  let isAtStart = true;
  let hasText = false;
  for await (const piece of await read(format, source, options)) {
    // A reader writes a blank line before every paragraph, the first included.
    const text: string = isAtStart ? piece.replace(/^\n+/, '') : piece;
    isAtStart &&= text === '';
    hasText ||= VISIBLE_CHARACTER.test(text);
    if (text !== '') yield text;
  }
  if (source.promisesText && !hasText) giveCommonNotice(options, 'textless', NO_TEXT);
}

/** The first bytes of an input, and the whole input again. */
async function peek(source: Bytes, options: StreamOptions): Promise<{ head: Uint8Array; bytes: Bytes }> {
  const labelled = options.format ? undefined : formatOfLabel(options);
  const isEnough =
    labelled && hasMark(labelled) ? (head: Uint8Array) => head.length >= MARK_BYTES : isEnoughToSniff;
  const chunks = withFullHead(source, isEnough)[Symbol.asyncIterator]();
  const head: Uint8Array = (await chunks.next()).value;
  let isHeadPending = true;
  const iterator: AsyncIterator<Uint8Array> = {
    next() {
      if (!isHeadPending) return chunks.next();
      isHeadPending = false;
      return Promise.resolve({ value: head });
    },
    return: async () => (await chunks.return?.()) ?? { done: true, value: undefined },
  };
  return { head, bytes: { [Symbol.asyncIterator]: () => iterator } };
}

function formatOfLabel({ name = '', mediaType = '' }: StreamOptions): InputFormat | undefined {
  return formatOfMediaType(mediaType) ?? formatOfName(name);
}

/** The format of an input that has no signature. */
function formatOfText(head: Uint8Array, options: StreamOptions): InputFormat | undefined {
  const { mediaType } = options;
  const labelled = formatOfLabel(options);
  if (labelled === 'xml' && formatOfOpening(head) === 'html') return 'html';
  // Like a browser, look at the content of a download whose server does not say what it is.
  const isUntyped = mediaType === '' || mediaType === 'application/octet-stream';
  return labelled ?? (isUntyped ? formatOfOpening(head) : undefined);
}

async function* streamGzip(bytes: Bytes, options: StreamOptions, tools: ByteTools): Prose {
  const { name = '', maxUnpackedBytes = Number.POSITIVE_INFINITY } = options;
  const { gunzip } = await import('./containers/gzip.ts');
  const unpacked = limitBytes(gunzip(bytes), maxUnpackedBytes, () =>
    tooLarge(maxUnpackedBytes, 'a download'),
  );
  yield* streamProse(unpacked, { ...options, name: name.replace(/\.gz$/i, '') }, tools, true);
}

/** The prose of an input. Plain text passes through as UTF-8, without a copy if it is valid and clean. */
export async function* streamProse(
  input: Bytes,
  options: StreamOptions,
  tools: ByteTools,
  isUnpacked = false,
): Prose {
  const { head, bytes } = await peek(input, options);
  try {
    const signature = formatOfSignature(head);
    if (signature === 'gzip') {
      // Each layer may expand a thousandfold, so two would let a tiny file run for hours.
      if (isUnpacked) throw refusal('NOT_TEXT', 'is compressed twice; unpack it first: gunzip -c file.gz');
      return yield* streamGzip(bytes, options, tools);
    }
    const { name = '', mediaType } = options;
    const source = new Source(bytes, name, options, tools, isUnpacked ? undefined : options.measure);
    const certain = options.format ?? signature;
    const format = certain ?? formatOfText(head, options);
    let notice: Message | undefined;
    if (format === undefined) notice = rawMarkupNotice(name, head, mediaType);
    else if (!certain && lacksMark(format, head))
      notice = `is read as plain text, since it is not in the ${format} format`;
    else if (format !== 'text') return yield* streamDocument(format, source, options);
    yield* source.utf8();
    // This comes last, because the input may still prove to be binary.
    if (notice) giveCommonNotice(options, 'raw', notice);
  } finally {
    // Closes the input if a reader failed before it began to read.
    await bytes[Symbol.asyncIterator]().return?.();
  }
}
