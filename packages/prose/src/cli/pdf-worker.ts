import type { PdfExtractor, PdfText } from '../readers/pdf/pdf.ts';
import { timeLimited } from './time-limited.ts';

async function extract(data: Uint8Array): Promise<PdfText> {
  const [{ extractText }, { inflateSync }] = await Promise.all([
    import('../readers/pdf/extract.ts'),
    import('node:zlib'),
  ]);
  return extractText(data, (packed, maxOutputLength) =>
    inflateSync(packed, { maxOutputLength }).toString('latin1'),
  );
}

/** Reads a PDF in a worker thread. It takes over the buffer. */
export const extractInWorker: PdfExtractor = timeLimited(import.meta.url, extract);
