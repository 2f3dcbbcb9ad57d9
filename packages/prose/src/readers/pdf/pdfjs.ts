/** The module format of this build. It is not defined when the source is run directly. */
declare const TSUP_FORMAT: string | undefined;

/**
 * Loads PDF.js, which sets up the globals that it needs. The main ES module of `unpdf` refers to a package that is
 * not installed, which webpack refuses. Its CommonJS module does not, and is the only way for CommonJS to reach PDF.js.
 */
export async function loadPdfJs(): Promise<typeof import('unpdf/pdfjs')> {
  return typeof TSUP_FORMAT === 'string' && TSUP_FORMAT === 'cjs'
    ? (await import('unpdf')).getResolvedPDFJS()
    : import('unpdf/pdfjs');
}
