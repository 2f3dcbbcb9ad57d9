// The Symbol font has Greek letters and signs in place of the usual characters: its "m" is "μ". Word stores one of its
// characters as that code, or as U+F000 plus the code.

const FIRST_CODE = 0x20;
const PRIVATE_START = 0xf000;

/** Adobe's Symbol encoding, 32 codes to a row. A space stands for an unused code, or a piece of a large bracket. */
const CHARACTERS = [
  ' !∀#∃%&∋()∗+,−./0123456789:;<=>?',
  '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_',
  ' αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼ ',
  '                                ',
  '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…  ↵',
  'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓',
  '◊⟨®©™∑           ⟩∫⌠ ⌡          ',
].join('');

export function isSymbolFont(name: string | undefined): boolean {
  return /^symbol(?: ?mt)?$/i.test(name ?? '');
}

/** What a text shows in the Symbol font. */
export function fromSymbolFont(text: string): string {
  return text.replace(
    /[ -\xff\uf020-\uf0ff]/g,
    (character) => CHARACTERS[(character.charCodeAt(0) % PRIVATE_START) - FIRST_CODE],
  );
}

/** The character of a field with the code `SYMBOL 97 \f "Symbol"`, which Word stores with no result. */
export function characterOfField(code: string): string | undefined {
  const number = /^\s*SYMBOL\s+(0x[\da-f]+|\d+)/i.exec(code)?.[1];
  const [, quoted, font = quoted] = /\\f\s*(?:"([^"]*)"|(\S+))/i.exec(code) ?? [];
  return number && characterOfSymbol(font, Number(number).toString(16));
}

/** The character of a `w:sym` element. It is `undefined` for a picture, such as one of Wingdings. */
export function characterOfSymbol(font: string | undefined, hexadecimal = ''): string | undefined {
  if (!/^[\da-f]{1,4}$/i.test(hexadecimal)) return undefined;
  const stored = String.fromCharCode(Number.parseInt(hexadecimal, 16));
  const character = isSymbolFont(font) ? fromSymbolFont(stored) : stored;
  return /[\p{C}\s]/u.test(character) || /dings|dingbats/i.test(font ?? '') ? undefined : character;
}
