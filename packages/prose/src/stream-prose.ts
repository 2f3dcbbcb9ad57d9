// Decides an input's format and hands it to that format's reader.
import {
  type Bytes,
  type ByteTools,
  type DecodeOptions,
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
  type InputFormat,
  rawMarkupNotice,
} from './formats.ts';
import { Source } from './source.ts';

/** Text in pieces: strings, or valid UTF-8 in which no character is split. */
export type Prose = AsyncIterable<string | Uint8Array>;

export interface StreamOptions extends Pick<DecodeOptions, 'encoding' | 'declared' | 'onNotice'> {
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
  /** Receives the notice that markup is read as plain text, in place of `onNotice`. */
  onRawMarkup?: (message: Message) => void;
}

/** Each parser is loaded only when its format turns up. */
async function read(
  format: Exclude<InputFormat, 'text'> | 'zip',
  source: Source,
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
      return (await import('./readers/pdf/pdf.ts')).readPdf(source);
    default:
      return (await import('./readers/zipped.ts')).readZipped(source, format);
  }
}

/** The first bytes of an input, and the whole input again. */
async function peek(source: Bytes): Promise<{ head: Uint8Array; bytes: Bytes }> {
  const chunks = withFullHead(source, isEnoughToSniff)[Symbol.asyncIterator]();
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

/** The format of an input that has no signature. */
function formatOfText(head: Uint8Array, { name = '', mediaType }: StreamOptions): InputFormat | undefined {
  const labelled = formatOfMediaType(mediaType ?? '') ?? formatOfName(name);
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
  const { head, bytes } = await peek(input);
  try {
    const signature = formatOfSignature(head);
    if (signature === 'gzip') {
      // Each layer may expand a thousandfold, so two would let a tiny file run for hours.
      if (isUnpacked) throw refusal('NOT_TEXT', 'is compressed twice; unpack it first: gunzip -c file.gz');
      return yield* streamGzip(bytes, options, tools);
    }
    const { name = '', mediaType, onRawMarkup = options.onNotice } = options;
    const format = options.format ?? signature ?? formatOfText(head, options);
    const source = new Source(bytes, name, options, tools, isUnpacked ? undefined : options.measure);
    if (format === undefined || format === 'text') {
      const notice = format ? undefined : rawMarkupNotice(name, head, mediaType);
      yield* source.utf8();
      // This comes last, because the input may still prove to be binary.
      if (notice) onRawMarkup?.(notice);
      return;
    }
    let isAtStart = true;
    for await (const piece of await read(format, source)) {
      // A reader writes a blank line before every paragraph, the first included.
      const text: string = isAtStart ? piece.replace(/^\n+/, '') : piece;
      isAtStart &&= text === '';
      if (text !== '') yield text;
    }
  } finally {
    // Closes the input if a reader failed before it began to read.
    await bytes[Symbol.asyncIterator]().return?.();
  }
}
