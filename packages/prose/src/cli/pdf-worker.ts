import { extractPdfInNode } from '../node/extract-pdf.ts';
import type { PdfExtractor } from '../readers/pdf/pdf.ts';
import { timeLimited } from './time-limited.ts';

/** Reads a PDF in a worker thread. It takes over the buffer. */
export const extractInWorker: PdfExtractor = timeLimited(import.meta.url, extractPdfInNode);
