import { matchAt } from '../../lookahead.ts';
import { findClosing, matchBraces } from './groups.ts';

/** The white space that TeX passes over, which stops at a blank line. */
const SPACES = /[ \t]*(?:\n(?![ \t]*\n)[ \t]*)?/y;
const MAX_OPTION_LENGTH = 2000;
const MAX_SEARCHES = 2;

/** A position in some LaTeX, and the ways of reading on from it. */
export class Cursor {
  position = 0;
  #closings: Int32Array | undefined;
  #searchedLength = 0;

  constructor(readonly text: string) {}

  /** The next character, or `undefined` at the end. */
  get next(): string | undefined {
    return this.text[this.position];
  }

  /** The position of the `}` that closes a `{` at this position, or 0. */
  closingOf(position: number): number {
    const { text } = this;
    if (text[position] !== '{') return 0;
    // Groups that are nested or never closed are searched again and again. A table of all then keeps the time linear.
    if (this.#searchedLength > MAX_SEARCHES * text.length) {
      this.#closings ??= matchBraces(text);
      return this.#closings[position];
    }
    const closing = findClosing(text, position);
    this.#searchedLength += closing - position;
    return closing < text.length ? closing : 0;
  }

  /** Moves past a sticky pattern if it matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.position);
    if (match) this.position += match[0].length;
    return match;
  }

  skipSpaces(): void {
    const { next } = this;
    if (next !== ' ' && next !== '\n' && next !== '\t') return;
    SPACES.lastIndex = this.position;
    SPACES.test(this.text);
    this.position = SPACES.lastIndex;
  }

  /** The position of the `]` that closes a `[` here, or 0. */
  endOfOption(): number {
    const { text, position } = this;
    if (text[position] !== '[') return 0;
    const limit = Math.min(text.length, position + MAX_OPTION_LENGTH);
    for (let index = position + 1; index < limit && text[index] !== '}'; index++) {
      if (text[index] === ']') return index;
      if (text[index] === '\\') index++;
      else index = this.closingOf(index) || index;
    }
    return 0;
  }

  /** Reads `[text]` after any spaces. If there is none, it does not move. */
  option(): string | undefined {
    const start = this.position;
    this.skipSpaces();
    return this.#takeUpTo(this.endOfOption(), start);
  }

  /** Reads `{text}` after any spaces. If there is none, it does not move. */
  group(): string | undefined {
    const start = this.position;
    this.skipSpaces();
    return this.#takeUpTo(this.closingOf(this.position), start);
  }

  #takeUpTo(closing: number, start: number): string | undefined {
    const content = closing > 0 ? this.text.slice(this.position + 1, closing) : undefined;
    this.position = closing > 0 ? closing + 1 : start;
    return content;
  }
}
