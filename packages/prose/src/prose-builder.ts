/** What may stand between two pieces of text, from the narrowest to the widest. */
export type Gap = '' | ' ' | '\n' | '\n\n';

const LETTER_OR_DIGIT = /[\p{L}\p{M}\p{N}]/u;
const DIGIT = /\p{N}/u;

/**
 * Collects the prose of a document as plain text. Of the gaps between two pieces only the widest is written,
 * so the same prose gives the same text however it was marked up. The first piece starts a paragraph too, so the
 * output of several builders can simply be joined.
 */
export class ProseBuilder {
  /** The total length of the pieces added so far. */
  length = 0;
  /** Whether the next pieces are in superscript. */
  isSuperscript = false;
  #text = '';
  #gap: Gap = '\n\n';
  #lastPiece = '';
  #wasSuperscript = false;

  /** Adds text exactly as it is. */
  add(text: string): void {
    if (text === '') return;
    if (this.isSuperscript !== this.#wasSuperscript && this.#touchesRaisedNumber(text)) this.separate(' ');
    this.#text += this.#gap + text;
    this.length += text.length;
    this.#gap = '';
    this.#lastPiece = text;
    this.#wasSuperscript = this.isSuperscript;
  }

  /** Adds text in which any run of white space stands for one space, as in HTML. */
  addCollapsed(text: string): void {
    const collapsed = text.replace(/[\t\n\f\r][\t\n\f\r ]*| [\t\n\f\r ]+/g, ' ');
    const startsWithSpace = collapsed.startsWith(' ');
    const endsWithSpace = collapsed.endsWith(' ');
    if (startsWithSpace) this.separate(' ');
    this.add(collapsed.slice(startsWithSpace ? 1 : 0, endsWithSpace ? -1 : undefined));
    if (endsWithSpace) this.separate(' ');
  }

  separate(gap: Gap): void {
    if (gap.length > this.#gap.length || (gap === '\n' && this.#gap === ' ')) this.#gap = gap;
  }

  /** The gap that will stand before the next piece. */
  protected get gap(): Gap {
    return this.#gap;
  }

  protected get lastCharacter(): string {
    return this.#lastPiece.slice(-1);
  }

  /** Adds punctuation directly after the last piece. At the start of a paragraph it is dropped. */
  protected attach(punctuation: string): void {
    if (punctuation === '' || this.#gap === '\n\n') return;
    this.#text += punctuation;
    this.length += punctuation.length;
    this.#lastPiece = punctuation;
  }

  /** Lets the next piece join the last, even if only one of them is in superscript. */
  continueWord(): void {
    this.#wasSuperscript = this.isSuperscript;
  }

  /** Writes any text that is held back, before the last `take`. This class holds none. */
  settle(): void {}

  /** The text since the last call. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }

  /** A raised number, like the note mark in "Snow³", is not part of the word beside it. The "nd" of "2ⁿᵈ" is. */
  #touchesRaisedNumber(text: string): boolean {
    const before = this.#lastPiece.slice(-1);
    const [raised, level] = this.isSuperscript ? [text[0], before] : [before, text[0]];
    return DIGIT.test(raised) && LETTER_OR_DIGIT.test(level);
  }
}
