import { open } from 'node:fs/promises';

/** Chunks of bytes. A chunk may be overwritten once the next is asked for, so copy what you keep. */
export type Bytes = AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 512 * 1024;

/** Reads a file, or the part of it from `start` up to `end`, through one buffer. */
export async function* readFileBytes(path: string | URL, range?: { start: number; end: number }): Bytes {
  const file = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const end = range?.end ?? Number.POSITIVE_INFINITY;
    for (let position = range?.start ?? 0; position < end; ) {
      // Pipes and devices cannot seek, so a whole file is read without positions.
      const length = Math.min(CHUNK_BYTES, end - position);
      const { bytesRead } = await file.read(buffer, 0, length, range ? position : null);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** The same memory, with a Buffer's fast searches and conversions. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
