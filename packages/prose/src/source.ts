import {
  type Bytes,
  type ByteTools,
  concatenate,
  type DecodeOptions,
  type DecoderLoader,
  limitBytes,
  type Message,
  toText,
  toUtf8,
  withoutControls,
} from '@wordwright/text-input/internal';
import { tooLarge } from './errors.ts';

/** Node's own decoder gets some legacy encodings wrong, and Jest's jsdom has none. */
export const loadDecoder: DecoderLoader = () => import('@exodus/bytes/encoding.js');

/** A document, or a part of one, as a reader receives it. Read it once, in one of its forms. */
export class Source {
  constructor(
    readonly bytes: Bytes,
    readonly name: string,
    private readonly decoding: DecodeOptions,
    private readonly tools: ByteTools,
    /** Gives the number of bytes, where that is known without reading them. */
    private readonly measure?: () => number,
  ) {}

  /** Tells the user of something that may make the text wrong. */
  notice(message: Message): void {
    this.decoding.onNotice?.(message);
  }

  /** A file inside this one. It has an encoding of its own, whatever the user named for the whole. */
  part(bytes: Bytes, name: string, declared?: string): Source {
    return new Source(bytes, name, { declared, onNotice: this.decoding.onNotice }, this.tools);
  }

  /** The text as valid UTF-8, without colour codes or NULs. With `markup`, a declared encoding is honoured. */
  utf8(markup?: 'html' | 'xml'): Bytes {
    const options = { ...this.decoding, loadDecoder, html: markup === 'html', xml: markup === 'xml' };
    return withoutControls(toUtf8(this.bytes, options, this.tools), this.tools);
  }

  text(markup?: 'html' | 'xml'): AsyncIterable<string> {
    return toText(this.utf8(markup), this.tools);
  }

  /** The whole text, with LF for every line end. `subject` names the format in the error for too many bytes. */
  async wholeText(maxBytes: number, subject: string): Promise<string> {
    let text = '';
    const utf8 = limitBytes(this.utf8(), maxBytes, () => tooLarge(maxBytes, subject));
    for await (const chunk of utf8) text += this.tools.toText(chunk);
    return text.replace(/\r\n?/g, '\n');
  }

  /** A copy of all the bytes. */
  async wholeBytes(maxBytes: number, subject: string): Promise<Uint8Array> {
    if ((this.measure?.() ?? 0) > maxBytes) throw tooLarge(maxBytes, subject);
    const chunks: Uint8Array[] = [];
    for await (const chunk of limitBytes(this.bytes, maxBytes, () => tooLarge(maxBytes, subject))) {
      chunks.push(new Uint8Array(chunk));
    }
    return concatenate(chunks);
  }
}
