import { classOf, MARK } from '@wordwright/shared/unicode/characters';
import { toNfc } from '@wordwright/shared/unicode/nfc';
import { countCodePoints, isLowSurrogate } from '@wordwright/shared/unicode/utf16';

/** No character composes with this many marks. The limit keeps the time linear when thousands follow one letter. */
const MAX_HELD = 256;

/** The length in code points of a text in NFC. */
export function nfcLength(text: string): number {
  return /[^\0-\u02ff\u2010-\u2027]/.test(text) ? countCodePoints(toNfc(text)) : text.length;
}

/** Measures text that comes in chunks of whole characters. */
export class TextLength {
  /** The last character with its marks, to which the next chunk may add. */
  #held = '';

  /** Returns the number of code points that a chunk adds to the text in NFC. */
  add(chunk: string): number {
    const text = (this.#held + chunk).normalize();
    const limit = Math.max(0, text.length - MAX_HELD);
    let last = text.length - 1;
    while (
      last > limit &&
      (isLowSurrogate(text.charCodeAt(last)) || classOf(text.codePointAt(last) as number) & MARK)
    )
      last--;
    const added = countCodePoints(text) - countCodePoints(this.#held);
    this.#held = text.slice(last);
    return added;
  }
}
