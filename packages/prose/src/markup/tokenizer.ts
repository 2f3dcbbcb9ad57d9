// This takes htmlparser2's tokenizer and not its parser, whose time is quadratic in the number of unclosed tags.
import { IGNORED_HTML_EVENTS } from '@wordwright/shared/html/tokenizer-events';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { Tokenizer } from 'htmlparser2';

const USUAL_ATTRIBUTE_COUNT = 100;
const BYTES_PER_ATTRIBUTE = 150;

/** An element's attributes, as pairs of name and value in the order written. */
export type Attributes = readonly (readonly [name: string, value: string])[];

export interface MarkupHandler {
  open(name: string, attributes: Attributes): void;
  /** Also called at once for a tag that ends in `/>`. */
  close(name: string): void;
  /** A piece of text. In XML, a reference to any entity but the five built-in ones is left in it. */
  text(text: string): void;
  /** The text of an XML CDATA section. */
  cdata?(text: string): void;
  /** What stands between `<!` and `>`. */
  declaration?(text: string): void;
}

/** Reports the tags and text of HTML or XML that arrives in chunks. */
export class MarkupTokenizer {
  readonly #tokenizer: Tokenizer;
  #chunk = '';
  #chunkStart = 0;
  /** What the earlier chunks hold of a token that is still open. */
  #carried = '';
  /** The end of the last token reported. */
  #reportedEnd = 0;
  /** The end of the last text reported. */
  #textEnd = 0;

  constructor(handler: MarkupHandler, xmlMode: boolean) {
    let name = '';
    let attributes: [string, string][] = [];
    let attribute: [string, string] = ['', ''];
    const skip = (_start: number, end: number): void => {
      this.#reportedEnd = end;
    };
    this.#tokenizer = new Tokenizer(
      // XHTML closes even a script with `/>`.
      { xmlMode, recognizeSelfClosing: true },
      {
        ...IGNORED_HTML_EVENTS,
        ontext: (start, end) => {
          this.#textEnd = end;
          handler.text(this.#slice(start, end));
        },
        ontextentity: (point) => handler.text(String.fromCodePoint(point)),
        onopentagname: (start, end) => {
          name = this.#slice(start, end);
          attributes = [];
        },
        onattribname: (start, end) => {
          attribute = [this.#slice(start, end), ''];
          if (attributes.push(attribute) > USUAL_ATTRIBUTE_COUNT) needHeap(BYTES_PER_ATTRIBUTE);
        },
        onattribdata: (start, end) => {
          attribute[1] += this.#slice(start, end);
        },
        onattribentity(point) {
          attribute[1] += String.fromCodePoint(point);
        },
        onopentagend: () => handler.open(name, attributes),
        onselfclosingtag() {
          handler.open(name, attributes);
          handler.close(name);
        },
        onclosetag: (start, end) => handler.close(this.#slice(start, end)),
        oncdata: (start, end, endOffset) => handler.cdata?.(this.#slice(start, end - endOffset)),
        ondeclaration: (start, end) => handler.declaration?.(this.#slice(start, end)),
        oncomment: skip,
        onprocessinginstruction: skip,
      },
    );
  }

  write(chunk: string): void {
    const reported = this.#reportedEnd - this.#chunkStart;
    this.#carried = reported >= 0 ? this.#chunk.slice(reported) : this.#carried + this.#chunk;
    this.#chunkStart += this.#chunk.length;
    this.#chunk = chunk;
    this.#tokenizer.write(chunk);
  }

  /** Reports the last token. Returns false if the markup ends inside a tag or a comment. */
  end(): boolean {
    // The space completes an entity, and is reported as text unless something is still open.
    this.write(' ');
    return this.#textEnd === this.#chunkStart + 1;
  }

  #slice(start: number, end: number): string {
    this.#reportedEnd = end;
    if (start >= this.#chunkStart) return this.#chunk.slice(start - this.#chunkStart, end - this.#chunkStart);
    const carriedStart = this.#chunkStart - this.#carried.length;
    return (this.#carried + this.#chunk).slice(start - carriedStart, end - carriedStart);
  }
}

/** Decodes the HTML entities in a text that has no tags. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  let decoded = '';
  const append = (piece: string): void => {
    decoded += piece;
  };
  const tokenizer = new MarkupTokenizer({ open() {}, close() {}, text: append }, false);
  tokenizer.write(text.replaceAll('<', '&lt;'));
  tokenizer.end();
  return decoded.slice(0, -1);
}
