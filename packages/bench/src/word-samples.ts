// Words drawn from a list, the same on every run.

/** Returns a function that draws a whole number below its argument. */
export function createDraw(): (bound: number) => number {
  let state = 1;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Equal strings that lie flat and in order in memory, as parsed input does. */
export function freshCopies(texts: readonly string[]): string[] {
  return texts.map((text) => Buffer.from(text).toString());
}

/** Two lists, to be compared place by place. */
export type Pairs = readonly [readonly string[], readonly string[]];

export function randomPairs(words: readonly string[], count: number): Pairs {
  const draw = createDraw();
  const side = (): string[] => freshCopies(Array.from({ length: count }, () => words[draw(words.length)]));
  return [side(), side()];
}

/** Words of the list with one or two typing slips each. */
export function misspellings(words: readonly string[], count: number): string[] {
  const draw = createDraw();
  const anyWord = (): string => words[draw(words.length)];
  function slip(word: string): string {
    const place = draw(word.length);
    const [before, here, after] = [word.slice(0, place), word.charAt(place), word.slice(place + 1)];
    const stray = anyWord().charAt(1);
    const swapped = after.charAt(0) + here + after.slice(1);
    return before + [after, stray + after, stray + here + after, swapped][draw(4)];
  }
  return freshCopies(Array.from({ length: count }, () => slip(draw(2) === 0 ? anyWord() : slip(anyWord()))));
}

/** The same words in Cyrillic letters. */
export function inCyrillic(words: readonly string[]): string[] {
  const letters = 'абцдефгхийклмнопщрстувшжыз';
  return freshCopies(
    words.map((word) => word.replace(/[a-z]/g, (letter) => letters[letter.charCodeAt(0) - 97])),
  );
}
