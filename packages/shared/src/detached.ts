/** V8 makes a long substring a view, which keeps all the text it came from alive. This is a copy, fit to be a key. */
export function detached(word: string): string {
  return word.length < 13 ? word : ` ${word}`.slice(1);
}
