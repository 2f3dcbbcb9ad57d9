/** A page with more text than this is no placeholder. */
const MAX_LENGTH = 300;
const WAITS_FOR_SCRIPTS =
  /^\W*loading\W*$|\b(?:enabled?|without|requires?) JavaScript\b|\bJavaScript (?:enabled|is (?:required|disabled))\b/i;

/** Tells a page whose only text is a placeholder, such as "Loading…", for what its scripts will make. */
export class Placeholder {
  hasScript = false;
  #text = '';

  /** Takes the text that is shown, and that of `noscript`. */
  add(text: string): void {
    if (this.#text.length <= MAX_LENGTH) this.#text = (this.#text + text).replace(/\s+/g, ' ');
  }

  get isAllThereIs(): boolean {
    return this.hasScript && this.#text.length <= MAX_LENGTH && WAITS_FOR_SCRIPTS.test(this.#text);
  }
}
