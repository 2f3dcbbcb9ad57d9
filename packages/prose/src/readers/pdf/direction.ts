// Arabic and Hebrew are read from right to left, but the numbers and Latin words among them are not. This undoes the
// Unicode bidirectional algorithm, as far as that is possible. It moves whole glyphs, so a ligature keeps its letters.

const RIGHT_TO_LEFT = /(?!\p{Nd}|[\u060c\u066a-\u066c])[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** Patterns over the kinds of a line's glyphs, for the runs that go against the direction of the line. */
const LEFT_TO_RIGHT_RUN = /D*L(?:[^R]*[LD])?|D+(?:SD+)*%?/g;
const RIGHT_TO_LEFT_RUN = /R(?:[^L]*R)?/g;

const MIRRORED: Readonly<Record<string, string>> = { '(': ')', ')': '(', '[': ']', ']': '[' };
/** A closing bracket at the start of a word, or an opening one at its end. */
const BACKWARD_BRACKET = /(?<=^| )[)\]](?=[\p{L}\p{N}])|(?<=[^ ])[([](?= )|[([](?=$|[.,:;،؛])/gu;

/** `R` and `L` are letters of either direction, `D` is a digit, and `S` may separate the digits of a number. */
function kindOf(text: string): string {
  if (RIGHT_TO_LEFT.test(text)) return 'R';
  if (/\p{L}/u.test(text)) return 'L';
  if (/\p{Nd}/u.test(text)) return 'D';
  if (/^[%\u066a]$/.test(text)) return '%';
  return /^[-.,:/\u066b\u066c]$/.test(text) ? 'S' : ' ';
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** From 1 if all the letters of a text run from right to left, to -1 if none does. */
export function leaningOf(text: string): number {
  const letters = text.match(/\p{L}/gu) ?? [];
  return (2 * letters.filter(hasRightToLeft).length) / Math.max(letters.length, 1) - 1;
}

function reverseRuns<Item extends { text: string }>(items: readonly Item[], runs: RegExp): Item[] {
  const result = [...items];
  const kinds = items.map(({ text }) => kindOf(text)).join('');
  for (const { index, 0: run } of kinds.matchAll(runs)) {
    const slice = items.slice(index, index + run.length);
    const reordered = runs === RIGHT_TO_LEFT_RUN ? inReadingOrder(slice, true) : slice.reverse();
    reordered.forEach((item, offset) => {
      result[index + offset] = item;
    });
  }
  return result;
}

/** Puts the glyphs and spaces of a line, given from left to right, in the order in which they are read. */
export function inReadingOrder<Item extends { text: string }>(
  items: readonly Item[],
  isRightToLeft: boolean,
): Item[] {
  return isRightToLeft
    ? reverseRuns(items, LEFT_TO_RIGHT_RUN).reverse()
    : reverseRuns(items, RIGHT_TO_LEFT_RUN);
}

/** A bracket is drawn mirrored in text that runs from right to left. Some programs record its shape, not its meaning. */
export function withBracketsTurned(text: string): string {
  return text.replace(BACKWARD_BRACKET, (bracket) => MIRRORED[bracket]);
}
