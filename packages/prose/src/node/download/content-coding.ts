// Undoes a response's `Content-Encoding`. zlib fails on a body that is cut short.
import type { Transform } from 'node:stream';
import { createBrotliDecompress, createInflateRaw, createUnzip } from 'node:zlib';
import { type Bytes, withFullHead } from '@wordwright/text-input/internal';
import type { Reply } from './transports.ts';

const KNOWN_CODING = /^(?:(?:x-)?gzip|deflate|br)$/;
const MAX_CODINGS = 3;
const ZLIB_OPTIONS = { chunkSize: 256 * 1024 };

/** The compressions that the server says it has applied, the outermost first. */
export function codingsOf(reply: Reply): string[] {
  const codings = (reply.header('content-encoding') ?? '').toLowerCase().split(',').slice(-MAX_CODINGS);
  return codings
    .map((coding) => coding.trim())
    .filter((coding) => KNOWN_CODING.test(coding))
    .reverse();
}

function createDecoder(coding: string, [first, second]: Uint8Array): Transform {
  if (coding === 'br') return createBrotliDecompress(ZLIB_OPTIONS);
  const isGzip = first === 0x1f && second === 0x8b;
  // RFC 1950: the low bits name the method, and the first two bytes are a multiple of 31.
  const isZlib = (first & 0x0f) === 8 && (first * 256 + second) % 31 === 0;
  // Some servers send `deflate` without its zlib wrapper.
  return (coding === 'deflate' && !isGzip && !isZlib ? createInflateRaw : createUnzip)(ZLIB_OPTIONS);
}

/**
 * Unpacks a body. An empty body stays empty. Unlike `pipeline`, this asks for a chunk only when the caller waits for
 * it, so the time that a chunk takes to arrive includes none of the caller's work.
 */
export async function* decode(body: Bytes, coding: string): Bytes {
  const chunks = withFullHead(body, (head) => head.length >= 2)[Symbol.asyncIterator]();
  let input = await chunks.next();
  if (input.value.length === 0) return;
  const decoder = createDecoder(coding, input.value);
  const outputs: AsyncIterator<Uint8Array> = decoder[Symbol.asyncIterator]();
  /** Settles when the decoder has used up the input. After the last input, only its output can end the wait. */
  const feed = (): Promise<undefined> =>
    new Promise((resolve) => {
      if (input.done) decoder.end();
      else decoder.write(input.value, () => resolve(undefined));
    });
  try {
    let used = feed();
    let output = outputs.next();
    for (;;) {
      const step = await Promise.race([output, used]);
      if (step?.done) return;
      if (step) {
        yield step.value;
        output = outputs.next();
      } else {
        input = await chunks.next();
        used = feed();
      }
    }
  } finally {
    decoder.destroy();
  }
}
