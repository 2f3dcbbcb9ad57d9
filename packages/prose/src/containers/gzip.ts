import { type Bytes, concatenate } from '@wordwright/text-input/internal';
import { Gunzip } from 'fflate';
import { damaged } from '../errors.ts';
import { crc32 } from './crc32.ts';
import { inflate } from './inflate.ts';

/** Each member of a gzip file ends with its checksum and its length. */
const TRAILER_BYTES = 8;
/** The end of a member is reported after the next one's header, which may have 64 KiB of extras, a name and a comment. */
const MAX_HEADER_BYTES = 128 * 1024;

/** fflate's stream, with a check of each member against its trailer. */
class CheckedGunzip {
  isIntact = true;
  readonly #stream: Gunzip;
  /** The latest input, and the offset in the file at which it ends. */
  readonly #recent: Uint8Array[] = [];
  #recentBytes = 0;
  #end = 0;
  #checksum = 0;
  #length = 0;

  constructor(onData: (bytes: Uint8Array) => void) {
    this.#stream = new Gunzip((bytes) => {
      this.#checksum = crc32(bytes, this.#checksum);
      this.#length += bytes.length;
      onData(bytes);
    });
    this.#stream.onmember = (offset) => this.#endMember(offset);
  }

  push(chunk: Uint8Array, isFinal?: boolean): void {
    while (this.#recentBytes - (this.#recent.at(0)?.length ?? 0) > MAX_HEADER_BYTES) {
      this.#recentBytes -= this.#recent.shift()?.length ?? 0;
    }
    this.#recent.push(chunk);
    this.#recentBytes += chunk.length;
    this.#end += chunk.length;
    this.#stream.push(chunk, isFinal);
    if (isFinal) this.#endMember(this.#end);
  }

  #endMember(offset: number): void {
    const trailer = this.#trailerBefore(offset);
    const view = new DataView(trailer.buffer);
    this.isIntact &&=
      trailer.length === TRAILER_BYTES &&
      view.getUint32(0, true) === this.#checksum &&
      view.getUint32(4, true) === this.#length >>> 0;
    this.#checksum = 0;
    this.#length = 0;
  }

  #trailerBefore(offset: number): Uint8Array {
    const start = offset - TRAILER_BYTES;
    const pieces: Uint8Array[] = [];
    for (let index = this.#recent.length - 1, end = this.#end; index >= 0 && end > start; index--) {
      const chunk = this.#recent[index];
      end -= chunk.length;
      if (end < offset) pieces.unshift(chunk.subarray(Math.max(0, start - end), offset - end));
    }
    return concatenate(pieces);
  }
}

/** Unpacks a gzip file. Every member must end with its checksum, which the last one of a truncated file does not. */
export async function* gunzip(source: Bytes): Bytes {
  let stream: CheckedGunzip | undefined;
  const check = (): void => {
    if (!stream?.isIntact) throw damaged('its gzip checksum is missing or wrong');
  };
  const unpacked = inflate(source, (onData) => {
    stream = new CheckedGunzip(onData);
    return stream;
  });
  for await (const bytes of unpacked) {
    check();
    yield bytes;
  }
  check();
}
