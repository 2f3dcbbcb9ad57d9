import { MIB } from '../../errors.ts';
import type { Source } from '../../source.ts';

const MAX_BYTES = 256 * MIB;

export interface PdfText {
  text: string;
  notices: string[];
}

/** Gives the text of a PDF, and may change or take over its bytes. */
export type PdfExtractor = (data: Uint8Array) => Promise<PdfText>;

async function extractInThisThread(data: Uint8Array): Promise<PdfText> {
  const [{ extractText }, { inflateAnywhere }] = await Promise.all([
    import('./extract.ts'),
    import('./inflater.ts'),
  ]);
  return extractText(data, inflateAnywhere);
}

/** The text layer of a PDF. */
export async function* readPdf(
  source: Source,
  extract: PdfExtractor = extractInThisThread,
): AsyncIterable<string> {
  const { text, notices } = await extract(await source.wholeBytes(MAX_BYTES, 'a PDF'));
  for (const notice of notices) source.notice(notice);
  yield text;
}
