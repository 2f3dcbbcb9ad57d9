import { wholeCharactersLength } from '@wordwright/shared/unicode/utf8';
import { isHighSurrogate } from '@wordwright/shared/unicode/utf16';
import { notUtf8 } from './decode.ts';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

function startsWithByteOrderMark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Turns chunks that are cut anywhere into chunks of whole characters, without the text's byte-order mark. */
export class WholeCharacters {
  /** The first part of a character whose rest is in the next chunk. */
  #heldText = '';
  #heldBytes = NO_BYTES;
  #atStart = true;

  constructor(private readonly listener: (chunk: string | Uint8Array) => void) {}

  /** Treats the next chunk as the middle of a text, where U+FEFF is an ordinary character. */
  skipStart(): void {
    this.#atStart = false;
  }

  writeText(chunk: string): void {
    if (this.#heldBytes.length > 0) throw notUtf8();
    const text = this.#heldText + (this.#atStart && chunk.startsWith('\ufeff') ? chunk.slice(1) : chunk);
    const length = text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1)));
    this.#atStart = false;
    this.#heldText = text.slice(length);
    this.listener(text.slice(0, length));
  }

  writeBytes(chunk: Uint8Array): void {
    this.#releaseText();
    let bytes = chunk;
    if (this.#heldBytes.length > 0) {
      bytes = new Uint8Array(this.#heldBytes.length + chunk.length);
      bytes.set(this.#heldBytes);
      bytes.set(chunk, this.#heldBytes.length);
    }
    const length = wholeCharactersLength(bytes);
    this.#heldBytes = length === bytes.length ? NO_BYTES : Uint8Array.from(bytes.subarray(length));
    if (length === 0) return;
    const start = this.#atStart && startsWithByteOrderMark(bytes) ? 3 : 0;
    this.#atStart = false;
    this.listener(bytes.subarray(start, length));
  }

  /** Ends the text. The next chunk starts another. */
  end(): void {
    if (this.#heldBytes.length > 0) throw notUtf8();
    this.#releaseText();
    this.#atStart = true;
  }

  #releaseText(): void {
    if (this.#heldText !== '') this.listener(this.#heldText);
    this.#heldText = '';
  }
}
