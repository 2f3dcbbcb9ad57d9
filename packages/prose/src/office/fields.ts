/**
 * The fields that are open at a point in a Word document. A field is `begin`, its code, `separate`, its result and
 * `end`. The code is not shown. It may hold other fields, and may span paragraphs.
 *
 * A damaged document may never close a code, and that must not hide the rest. So a code that outlasts its paragraph is
 * in doubt: the text that follows is read, but is held back until the code ends, and then dropped.
 */
export class Fields {
  /** How many fields are open. */
  #depth = 0;
  /** The depths of the fields whose codes are open and not in doubt, from the outermost. */
  #codes: number[] = [];
  /** The depth of the outermost code that is in doubt. */
  #doubtedCode: number | undefined;

  get hidesText(): boolean {
    return this.#codes.length > 0;
  }

  get isInDoubt(): boolean {
    return this.#doubtedCode !== undefined;
  }

  /** @param type That of a `w:fldChar` element. */
  mark(type: string | undefined): void {
    if (type === 'begin') {
      this.#codes.push(++this.#depth);
      return;
    }
    if (this.#codes.at(-1) === this.#depth) this.#codes.pop();
    if (this.#doubtedCode === this.#depth) this.#doubtedCode = undefined;
    if (type === 'end') this.#depth--;
  }

  endParagraph(): void {
    this.#doubtedCode ??= this.#codes.at(0);
    this.#codes = [];
  }
}
