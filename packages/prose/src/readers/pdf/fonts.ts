// What the glyphs of a font say, and how large they are.

/** A font, as PDF.js describes it. */
export interface FontData {
  /** Scales the font's own units to a font size of 1. */
  fontMatrix?: number[];
  vertical: boolean;
  /** Whether its codes have more than one byte. They are then usually the numbers of its glyphs. */
  composite: boolean;
  /** Whether its glyphs are drawings or bitmaps. */
  isType3Font: boolean;
  widths?: Record<number, number>;
  /** It has a `firstChar` if it just takes each code for a character. */
  toUnicode?: { has(code: number): boolean; firstChar?: number };
}

/** A glyph of a font, as PDF.js describes it. */
export interface GlyphData {
  originalCharCode: number;
  /** If the font does not say, this is the character that has the glyph's code. */
  unicode: string;
  width: number;
  /** Its first number is the advance in vertical writing. */
  vmetric?: number[];
  /** Whether word spacing applies to it. */
  isSpace: boolean;
}

/** Stands for a glyph whose character is not known. */
export const UNMAPPED = '\ufffd';

const CONTROL = /[\0-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]/;
/** Invisible characters, but for the joiners, which are part of the spelling in Persian and in the scripts of India. */
export const FORMAT_CHARACTERS = /(?![\u200c\u200d])\p{Cf}/gu;
const SPACE_CODE = 32;
const F_CODE = 102;

/** The ligatures of TeX's bitmap fonts, which have no names. They start at 11 in the encoding OT1, and at 27 in T1. */
const TEX_LIGATURES = ['ff', 'fi', 'fl', 'ffi', 'ffl'];
/** The quotation marks and dashes of T1. */
const TEX_PUNCTUATION: Readonly<Record<number, string>> = { 16: '“', 17: '”', 21: '–', 22: '—' };

export class Font {
  /** Turns a glyph's width into font sizes. */
  readonly widthScale: number;
  /** The real size of its letters, in font sizes. */
  readonly emSize: number;
  /** How many of its glyphs have been drawn. */
  drawnCount = 0;
  readonly #texts = new Map<GlyphData, string>();
  readonly #takesCodesForCharacters: boolean;

  constructor(readonly data: FontData) {
    this.widthScale = data.fontMatrix?.[0] ?? 0.001;
    this.emSize = data.isType3Font ? this.#estimateEmSize() : 1;
    this.#takesCodesForCharacters = data.composite && data.toUnicode?.firstChar !== undefined;
  }

  /** The characters of a glyph. Any kind of white space gives one space. */
  textOf(glyph: GlyphData): string {
    let text = this.#texts.get(glyph);
    if (text === undefined) {
      text = this.#decode(glyph);
      this.#texts.set(glyph, text);
    }
    return text;
  }

  /**
   * Whether its text is just the numbers of its glyphs, as in "5DLQ" for "Rain". A few programs do number glyphs by
   * Unicode. Their text has spaces, and has no controls.
   */
  get isUndecodable(): boolean {
    if (!this.#takesCodesForCharacters) return false;
    const codes = [...this.#texts.keys()].map((glyph) => glyph.originalCharCode);
    return !codes.includes(SPACE_CODE) || codes.some((code) => code > 0 && code < SPACE_CODE);
  }

  #decode({ originalCharCode: code, unicode, width }: GlyphData): string {
    const { composite, toUnicode } = this.data;
    const guess = composite || unicode.charCodeAt(0) !== code ? undefined : this.#guessForTex(code, width);
    if (guess) return guess;
    // The first glyphs of most fonts are the space and punctuation.
    if (this.#takesCodesForCharacters && code < SPACE_CODE) return ' ';
    if (CONTROL.test(unicode) || (composite && !toUnicode?.has(code))) return UNMAPPED;
    // A soft hyphen that is drawn is a hyphen like any other.
    if (unicode === '\u00ad' && width > 0) return '-';
    return /^\s+$/.test(unicode) ? ' ' : unicode.replace(FORMAT_CHARACTERS, '');
  }

  #guessForTex(code: number, width: number): string | undefined {
    const widthOfF = this.data.widths?.[F_CODE];
    if (!widthOfF) return undefined;
    // A font for formulas has Greek letters at these codes, and they are not as wide.
    const ligature =
      width > widthOfF * 1.6 ? (TEX_LIGATURES[code - 11] ?? TEX_LIGATURES[code - 27]) : undefined;
    return ligature ?? (this.data.isType3Font ? TEX_PUNCTUATION[code] : undefined);
  }

  /** A Type 3 font may have any units. If its widths are not those of a usual font, a letter is taken as half an em. */
  #estimateEmSize(): number {
    const widths = Object.values(this.data.widths ?? {}).filter((width) => width > 0);
    const mean = Math.abs(this.widthScale * widths.reduce((sum, width) => sum + width, 0)) / widths.length;
    return mean < 0.2 || mean > 1.5 ? mean * 2 : 1;
  }
}

/** The fonts of a document, and what became of its text. */
export class Fonts {
  readonly byName = new Map<string, Font | undefined>();
  /** How many strings were shown in fonts that could be loaded, and in fonts that could not. */
  readStrings = 0;
  lostStrings = 0;
}
