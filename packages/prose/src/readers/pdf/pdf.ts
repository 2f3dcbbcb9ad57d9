import { MIB } from '../../errors.ts';
import type { Source } from '../../source.ts';

const MAX_BYTES = 256 * MIB;

export interface PdfText {
  text: string;
  notices: string[];
}

/** Gives the text of a PDF, and may change or take over its bytes. */
export type PdfExtractor = (data: Uint8Array) => Promise<PdfText>;

const extractInThisThread: PdfExtractor = async (data) => (await import('./extract.ts')).extractText(data);

/** The text layer of a PDF. */
export async function* readPdf(source: Source, extract = extractInThisThread): AsyncIterable<string> {
  const { text, notices } = await extract(await source.wholeBytes(MAX_BYTES, 'a PDF'));
  for (const notice of notices) source.notice(notice);
  yield text;
}
