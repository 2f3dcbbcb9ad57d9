// Draws any characters at any place in a PDF. Text is 10 points high and its glyphs are 5 wide, but for ideographs,
// which are 10 wide, and combining marks, which have no width.
import { pdfOfStreams, pdfStream } from './documents.ts';

/** The text of each glyph that has been drawn. Its code is its index. */
const glyphs = [undefined];

const hex = (code) => code.toString(16).padStart(4, '0');
const utf16 = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');

function codeOf(glyph) {
  if (!glyphs.includes(glyph)) glyphs.push(glyph);
  return hex(glyphs.indexOf(glyph));
}

function widthOf(glyph = '') {
  if (/^\p{Mn}$/u.test(glyph)) return 0;
  return /[\u2e80-\u9fff\uff01-\uff60\u{20000}-\u{2ffff}]/u.test(glyph) ? 1000 : 500;
}

/** A string of a PDF with a glyph for each character, or for each item of a list. `undefined` has no character. */
export const string = (text) => `<${[...text].map(codeOf).join('')}>`;

/** Draws text from left to right. `operators` come just before it. */
export const at = (x, y, text, operators = '') =>
  `q BT /F 10 Tf ${x} ${y} Td ${operators} ${string(text)} Tj ET Q `;

/** Draws lines under one another. */
export const lines = (texts, { x = 50, y = 700, spacing = 12, operators = '' } = {}) =>
  texts.map((text, index) => at(x, y - index * spacing, text, operators)).join('');

/** The glyphs of a word that is read from right to left, from its left. */
export const backwards = (text) => [...text].reverse().join('');

export const withActualText = (text, content) =>
  `/Span<</ActualText<feff${utf16(text)}>>>BDC ${content} EMC `;

/** A PDF of the given pages. `/G` is a second font like `/F`, and `/V` is a vertical one. `objects` start at 5. */
export function drawn(pages, { objects = [], toStream = pdfStream, ...options } = {}) {
  const mappings = glyphs.slice(1).map((glyph) => `<${codeOf(glyph)}> <${utf16(glyph)}>`);
  const map = `1 begincodespacerange <0000> <ffff> endcodespacerange ${mappings.length} beginbfchar ${mappings.join(' ')} endbfchar`;
  const fontOf = (name, direction) =>
    `/Subtype/Type0/BaseFont/${name}/Encoding/Identity-${direction}/ToUnicode 4 0 R/DescendantFonts[<</Subtype/CIDFontType2/BaseFont/${name}/W[0[${glyphs.map(widthOf).join(' ')}]]/FontDescriptor<</FontName/${name}/Flags 4>>>>]`;
  return pdfOfStreams(
    [pages].flat().map((content) => toStream(content)),
    {
      font: fontOf('First', 'H'),
      fonts: `/G<</Type/Font${fontOf('Second', 'H')}>>/V<</Type/Font${fontOf('Vertical', 'V')}>>`,
      objects: [pdfStream(map), ...objects],
      ...options,
    },
  );
}
