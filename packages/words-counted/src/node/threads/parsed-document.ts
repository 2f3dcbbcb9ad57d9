// A document as it passes from the worker that parses it to the main thread, which counts it.
import {
  type CommonNotice,
  type ParseOptions,
  proseOfFile,
  type SourceOptions,
} from '@wordwright/prose/internal';
import type { Message } from '@wordwright/text-input';
import { MAX_SHORT_TEXT } from '../sources/short-files.ts';
import { toStrings } from '../sources/strings.ts';

export interface ParsedDocument {
  text: string;
  notices: Message[];
  /** What the summary of its folder has to say about it. */
  commonNotices: CommonNotice[];
}

/** Parses a document of a folder. Returns `undefined` if its prose is too long to hold whole. */
export async function parseDocument(
  path: string,
  options: ParseOptions,
): Promise<ParsedDocument | undefined> {
  const parsed: ParsedDocument = { text: '', notices: [], commonNotices: [] };
  const prose = proseOfFile(path, {
    ...options,
    onNotice: (message) => parsed.notices.push(message),
    onCommonNotice: (kind) => parsed.commonNotices.push(kind),
  });
  for await (const piece of toStrings(prose)) {
    parsed.text += piece;
    if (parsed.text.length > MAX_SHORT_TEXT) return undefined;
  }
  return parsed;
}

/** Gives the notices of a parsed document, as reading it in this thread would have. */
export function giveNotices({ notices, commonNotices }: ParsedDocument, options: SourceOptions): void {
  for (const message of notices) options.onNotice?.(message);
  for (const kind of commonNotices) options.onCommonNotice?.(kind);
}
