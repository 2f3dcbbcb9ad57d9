const DIGIT = /\p{Nd}/u;

/** Unicode keeps the ten digits of each script together and in order, so a digit's place in its run is its value. */
function asciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) as number;
  let place = 0;
  while (DIGIT.test(String.fromCodePoint(codePoint - place - 1))) place++;
  return String(place % 10);
}

/** Writes the digits of any script in ASCII, and drops the `.0` that a table of numbers adds to a whole number. */
export function withPlainDigits(cell: string): string {
  const text = /[^\0-\x7f]/.test(cell) ? cell.normalize('NFKC').replace(/(?!\d)\p{Nd}/gu, asciiDigit) : cell;
  return text.trim().replace(/^(\d+)\.0$/, '$1');
}
