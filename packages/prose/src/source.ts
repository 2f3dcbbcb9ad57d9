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
import { needHeapForText } from './heap.ts';
import { TextBuffer } from './text-buffer.ts';

/** Node's own decoder gets some legacy encodings wrong, and Jest's jsdom has none. */
export const loadDecoder: DecoderLoader = () => import('@exodus/bytes/encoding.js');

/** A file that a document includes. However it is named, the same file has the same `id`. */
export interface IncludedFile {
  id: string;
  bytes: Bytes;
}

/** The files that a document may include. */
export interface Includes {
  /** The `id` of the document's own file. */
  mainId: string;
  /** Finds a file by its path from the document's folder, or says why it cannot be read. */
  find(path: string): IncludedFile | 'missing' | 'outside' | 'unreadable';
}

/** Makes a message about an included file into one about the document that includes it. */
export function aboutIncluded(name: string, message: Message): Message {
  const start = `includes ${name}, which `;
  return typeof message === 'string' ? start + message : { ...message, before: start + message.before };
}

export interface SourceSettings extends DecodeOptions {
  /** Read only the main content of a web page. */
  main?: boolean;
  /** Gives the files that the document may include. Without it, none is read. */
  includes?: () => Includes;
}

/** A document, or a part of one, as a reader receives it. Read it once, in one of its forms. */
export class Source {
  /** The document that this is a part of, or else this one. */
  #whole: Source = this;
  #hasContent = false;
  #hasNotice = false;

  constructor(
    readonly bytes: Bytes,
    readonly name: string,
    readonly settings: SourceSettings,
    private readonly tools: ByteTools,
    /** Gives the number of bytes, where that is known without reading them. */
    private readonly measure?: () => number,
  ) {}

  /** Tells the user of something that may make the text wrong. */
  notice(message: Message): void {
    this.#whole.#hasNotice = true;
    this.settings.onNotice?.(message);
  }

  /** Whether the document has content, and no notice has been given that would explain a lack of text. */
  get promisesText(): boolean {
    return this.#hasContent && !this.#hasNotice;
  }

  /** Records that the document holds something, such as a picture or code. If it gives no text, the user is told. */
  foundContent(): void {
    this.#whole.#hasContent = true;
  }

  /** A file inside this one. It has an encoding of its own, whatever the user named for the whole. */
  part(bytes: Bytes, name: string, declared?: string): Source {
    const part = new Source(bytes, name, { declared, onNotice: this.settings.onNotice }, this.tools);
    part.#whole = this.#whole;
    return part;
  }

  /** A file that this one includes. The encoding that the user named applies to it too. */
  included(bytes: Bytes, name: string): Source {
    const onNotice = (message: Message): void => this.notice(aboutIncluded(name, message));
    return new Source(bytes, name, { encoding: this.settings.encoding, onNotice }, this.tools);
  }

  /** The text as valid UTF-8, without colour codes or NULs. With `markup`, a declared encoding is honoured. */
  utf8(markup?: 'html' | 'xml'): Bytes {
    const options = { ...this.settings, loadDecoder, html: markup === 'html', xml: markup === 'xml' };
    return withoutControls(toUtf8(this.bytes, options, this.tools), this.tools);
  }

  text(markup?: 'html' | 'xml'): AsyncIterable<string> {
    return toText(this.utf8(markup), this.tools);
  }

  /**
   * The whole text, with LF for every line end.
   *
   * @param subject Names the format in the error for too many bytes.
   * @param filter Gives what to keep of each chunk.
   */
  async wholeText(
    maxBytes: number,
    subject: string,
    filter = (chunk: string): string => chunk,
  ): Promise<string> {
    const text = new TextBuffer();
    let endsWithReturn = false;
    for await (const bytes of limitBytes(this.utf8(), maxBytes, () => tooLarge(maxBytes, subject))) {
      needHeapForText(bytes.length);
      const chunk = filter(this.tools.toText(bytes));
      text.add((endsWithReturn && chunk[0] === '\n' ? chunk.slice(1) : chunk).replace(/\r\n?/g, '\n'));
      if (chunk !== '') endsWithReturn = chunk.endsWith('\r');
    }
    return text.text();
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
