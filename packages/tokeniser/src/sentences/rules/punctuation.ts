// The role that each punctuation mark has in the sentence rules.

export const OTHER = 0;
/** A comma, which continues the sentence. */
export const COMMA = 1;
/** A colon or semicolon, which continues the sentence unless it begins an emoticon. */
export const COLON = 2;
export const DASH = 3;
/** An asterisk or hyphen, which plain text uses as a bullet. */
export const PLAIN_BULLET = 4;
export const SQUARE_BRACKET = 5;
export const CJK_OPENER = 6;
export const CJK_CLOSER = 7;
// The roles from here on are stops: marks that can end a sentence.
export const FULL_STOP = 8;
export const ELLIPSIS = 9;
/** An exclamation or question mark. */
export const EXCLAMATION = 10;
export const WIDE_EXCLAMATION = 11;
/** A stop that has no other use, and so needs no space after it. */
export const SURE_STOP = 12;
/** Informal Japanese puts these symbols in the place of a stop. */
export const DECORATION = 13;
/** It can end an emoticon or a list marker. */
export const PARENTHESIS = 14;
export const BULLET = 15;

const MARKS = {
  [COMMA]: ',，、',
  [COLON]: ':;',
  [DASH]: '–—',
  [PLAIN_BULLET]: '*-',
  [SQUARE_BRACKET]: '[',
  [CJK_OPENER]: '「『（【〈《“',
  [CJK_CLOSER]: '」』）】〉》”',
  [FULL_STOP]: '.．',
  [ELLIPSIS]: '…',
  [EXCLAMATION]: '!?‼‽⁇⁈⁉',
  [WIDE_EXCLAMATION]: '！？',
  // CJK, Indic, Arabic, Urdu, Armenian, Ethiopic, Burmese, Khmer, Tibetan and Canadian syllabics.
  [SURE_STOP]: '。｡।॥؟۔։።፧။។៕།᙮',
  [DECORATION]: '♪☆★',
  [PARENTHESIS]: '()',
  [BULLET]: '•◦‣⁃▪●',
};

/** The only characters that the rules look at inside a sentence: the stops, the semicolon and the line ends. */
export function stopsAndLineEnds(): string {
  const stops = Object.values(MARKS).slice(FULL_STOP - COMMA);
  return `${stops.join('')};\n\r\x85\u2028\u2029`;
}

/** The quotation marks that can close a quotation. */
export const CLOSING_QUOTES = `"”»'’`;
/** A citation mark such as `[12]` or `[citation needed]` has at most this many code points after its `[`. */
export const MAX_CITATION = 24;

// The code points that several rules test for.
export const SEMICOLON = 0x3b;
export const QUESTION_MARK = 0x3f;
export const DOT = 0x2e;
export const OPENING_PARENTHESIS = 0x28;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const PARAGRAPH_SEPARATOR = 0x2029;
const NEXT_LINE = 0x85;
const LINE_SEPARATOR = 0x2028;

export function isLineEnd(point: number): boolean {
  if (point < NEXT_LINE) return point === LINE_FEED || point === CARRIAGE_RETURN;
  return point === NEXT_LINE || point === LINE_SEPARATOR || point === PARAGRAPH_SEPARATOR;
}

function createRoles(): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (const [role, marks] of Object.entries(MARKS)) {
    for (const mark of marks) table[mark.charCodeAt(0)] = Number(role);
  }
  return table;
}

let roles: Uint8Array | undefined;

export function roleOf(point: number): number {
  roles ??= createRoles();
  return point > 0xffff ? OTHER : roles[point];
}

export function isOneOf(point: number, characters: string): boolean {
  return characters.includes(String.fromCodePoint(point));
}
