// The word being stemmed, as lower-case UTF-16 units. The steps edit its end in place, and only the finished stem
// becomes a string. No step calls the user's code, so one word at a time is enough.

const USUAL_SIZE = 128;

const usual = /* @__PURE__ */ new Uint16Array(USUAL_SIZE);
let original = '';
/** How many units at the start are still those of the original. */
let intact = 0;

export let units = usual;
export let length = 0;

/** Copies a text in, and tells whether it is surely in lower case. */
function copy(text: string): boolean {
  const copied = text.length <= USUAL_SIZE ? usual : new Uint16Array(text.length);
  // Capitals lack the bit 0x20 and all that is not ASCII has a bit above 0x7f, so both leave a trace here.
  let traces = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    copied[at] = unit;
    traces |= unit ^ 0x20;
  }
  original = text;
  units = copied;
  length = intact = text.length;
  return (traces & 0xffa0) === 0;
}

export function startWord(value: string): void {
  if (!copy(value)) copy(value.toLowerCase());
}

export function finishWord(): string {
  let stem = original.slice(0, intact);
  for (let at = intact; at < length; at++) stem += String.fromCharCode(units[at]);
  return stem;
}

/** Small enough to be inlined everywhere, so the steps ask this before they look for a whole suffix. */
export function endsIn(letter: string): boolean {
  return units[length - 1] === letter.charCodeAt(0);
}

/** Whether the word has a suffix and at least one letter before it. */
export function ends(suffix: string): boolean {
  const start = length - suffix.length;
  if (start < 1) return false;
  for (let at = suffix.length - 1; at >= 0; at--)
    if (units[start + at] !== suffix.charCodeAt(at)) return false;
  return true;
}

export function drop(count: number): void {
  length -= count;
  intact = Math.min(intact, length);
}

/** No rule adds more than was dropped before it, so there is always room. */
export function append(letters: string): void {
  for (let at = 0; at < letters.length; at++) {
    const unit = letters.charCodeAt(at);
    // Many replacements begin as their suffix did, and so cost no new string: digitizer, digitize.
    if (intact === length && original.charCodeAt(length) === unit) intact++;
    units[length++] = unit;
  }
}
