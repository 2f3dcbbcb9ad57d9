// The prose of files, streams and URLs.
import {
  type Bytes,
  detectEncoding,
  InputError,
  inspect,
  type Message,
  NODE_TOOLS,
  readFileBytes,
} from '@wordwright/text-input';
import { hasControls, markedEncoding } from '@wordwright/text-input/internal';
import { formatOfName, rawMarkupNotice } from '../formats.ts';
import type { Prose, StreamOptions } from '../stream-prose.ts';
import { includesOf } from './includes.ts';
import { streamProseInNode } from './stream-prose.ts';

export interface SourceOptions
  extends Pick<StreamOptions, 'format' | 'encoding' | 'main' | 'onNotice' | 'onCommonNotice' | 'extractPdf'> {
  /** Read the files that a local LaTeX file includes. */
  followIncludes?: boolean;
  /** For a download, in milliseconds. */
  timeout?: number;
  /** Receives the fraction of a file that has been read. */
  onProgress?: (fraction: number) => void;
}

/** The options that decide what a file's prose is. They are plain data, so they can pass between threads. */
export type ParseOptions = Pick<SourceOptions, 'format' | 'encoding' | 'main' | 'followIncludes'>;

/** Says that a file is plain text, with the notice to give if it holds markup that has no reader. */
export interface PlainText {
  rawMarkupNotice?: Message;
}

/** @param name A file name for the bytes, if they have one. */
export function proseOfBytes(bytes: Bytes, options: SourceOptions, name?: string): Prose {
  return streamProseInNode(bytes, { ...options, name });
}

export function proseOfFile(path: string, options: SourceOptions): Prose {
  const bytes = readFileBytes(path, { onProgress: options.onProgress });
  const includes = options.followIncludes ? () => includesOf(path) : undefined;
  return streamProseInNode(bytes, { ...options, includes, name: path, measure: () => inspect(path).size });
}

export async function* proseOfUrl(url: string, options: SourceOptions): Prose {
  yield* (await import('./download/download.ts')).downloadProse(url, options);
}

/** Whether a file's name, or the format option, says that it needs a parser. */
export function needsParser(path: string, { format }: Pick<SourceOptions, 'format'>): boolean {
  return (format ?? formatOfName(path) ?? 'text') !== 'text';
}

/** Whether a file that starts with `head` is read as plain text in UTF-8, and needs no parser or other decoder. */
export function startsAsPlainUtf8(
  name: string,
  head: Uint8Array,
  { format, encoding }: SourceOptions,
): PlainText | undefined {
  if (needsParser(name, { format })) return undefined;
  try {
    if (detectEncoding(head, { encoding }) !== 'utf-8') return undefined;
  } catch (error) {
    // It has the signature of a document, an archive or binary data.
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return { rawMarkupNotice: format ? undefined : rawMarkupNotice(name, head) };
}

/**
 * Whether a file's prose is exactly its bytes: it is plain, valid UTF-8 with no byte-order mark, colour code or NUL.
 * Such a file can be counted as it is. Any other must go through {@link proseOfBytes}.
 */
export function isPlainUtf8(name: string, bytes: Uint8Array, options: SourceOptions): PlainText | undefined {
  const isClean = NODE_TOOLS.isUtf8(bytes) && !hasControls(bytes, NODE_TOOLS) && !markedEncoding(bytes);
  return isClean ? startsAsPlainUtf8(name, bytes, options) : undefined;
}
