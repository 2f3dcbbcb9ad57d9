import type { PdfText } from '../readers/pdf/pdf.ts';

/** Reads a PDF in this thread, with Node's own inflater. */
export async function extractPdfInNode(data: Uint8Array): Promise<PdfText> {
  const [{ extractText }, { inflateSync }] = await Promise.all([
    import('../readers/pdf/extract.ts'),
    import('node:zlib'),
  ]);
  return extractText(data, (packed, maxOutputLength) =>
    inflateSync(packed, { maxOutputLength }).toString('latin1'),
  );
}

/**
 * Makes PDF.js inflate streams itself, which for small ones is several times as fast. It removes a global, so call it
 * only in a thread of our own.
 */
export function prepareThreadForPdfs(): void {
  Reflect.deleteProperty(globalThis, 'DecompressionStream');
}
