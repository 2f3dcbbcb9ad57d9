import { type Bytes, NODE_TOOLS } from '@wordwright/text-input';
import { type Prose, type StreamOptions, streamProse } from '../stream-prose.ts';
import { extractPdfInNode } from './extract-pdf.ts';

/** {@link streamProse} with Node's own decoders and inflater. */
export function streamProseInNode(bytes: Bytes, options: StreamOptions): Prose {
  return streamProse(bytes, { extractPdf: extractPdfInNode, ...options }, NODE_TOOLS);
}
