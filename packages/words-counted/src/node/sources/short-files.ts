// Most files are short and plain. Reading one at once costs a fraction of what a stream of it does.
import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { giveCommonNotice, isPlainUtf8, needsParser, type SourceOptions } from '@wordwright/prose/internal';

/** The longest text that is held in memory whole, in bytes or UTF-16 units. */
export const MAX_SHORT_TEXT = 1024 * 1024;

/** Reads short text files through one buffer. */
export class ShortFileReader {
  #buffer: Buffer | undefined;

  /**
   * The bytes of a regular file, if it is short and they are its prose as they stand. They are valid until the next
   * call. It gives the notice for raw markup that a stream would.
   */
  read(path: string, options: SourceOptions): Uint8Array | undefined {
    if (needsParser(path, options)) return undefined;
    const bytes = this.#readStart(path);
    const plain = bytes && bytes.length < MAX_SHORT_TEXT && isPlainUtf8(path, bytes, options);
    if (!plain) return undefined;
    if (plain.rawMarkupNotice) giveCommonNotice(options, 'raw', plain.rawMarkupNotice);
    return bytes;
  }

  #readStart(path: string): Uint8Array | undefined {
    this.#buffer ??= Buffer.allocUnsafeSlow(MAX_SHORT_TEXT);
    const buffer = this.#buffer;
    let file: number | undefined;
    try {
      file = openSync(path, 'r');
      let length = 0;
      for (let added = -1; added !== 0 && length < buffer.length; length += added) {
        added = readSync(file, buffer, length, buffer.length - length, length);
      }
      return buffer.subarray(0, length);
    } catch {
      // Reading it as a stream reports the error.
      return undefined;
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }
}
