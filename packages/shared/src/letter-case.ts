// Case folding that maps each code point to one code point, so that lengths and positions stay as they are.

const DOTLESS_I = 0x131;

// The system maps a page of this table only when a character on it turns up.
const folds = /* @__PURE__ */ new Int32Array(0x110000);

function learn(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  const upper = character.toUpperCase();
  // Going through upper case joins ς to σ and ſ to s. It would also split ß and join ı to i.
  const source = upper.length === character.length && codePoint !== DOTLESS_I ? upper : character;
  folds[codePoint] = source.toLowerCase().codePointAt(0) as number;
  return folds[codePoint];
}

/** The code point that stands for this one in all its cases. */
export function caselessCodePoint(codePoint: number): number {
  return folds[codePoint] || learn(codePoint);
}

export function caselessText(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  let folded = '';
  for (const character of text) {
    folded += String.fromCodePoint(caselessCodePoint(character.codePointAt(0) as number));
  }
  return folded;
}
