// /ActualText replaces the characters of the glyphs that it encloses (ISO 32000-1, section 14.9.4).
import { decodeUtf8 } from '@wordwright/shared/unicode/utf8-codec';
import { fromLatin1 } from '@wordwright/text-input/internal';
import { FORMAT_CHARACTERS } from './fonts.ts';
import type { Glyph } from './glyphs.ts';

/** The characters from 0x80 to 0xa0 in PDFDocEncoding. The other printable ones are those of Latin-1. */
const PDF_DOC_ENCODING = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€';

/** @param bytes One character for each byte. */
function decodeTextString(bytes: string): string {
  if (bytes.startsWith('\xef\xbb\xbf')) return decodeUtf8(fromLatin1(bytes.slice(3))) ?? '\ufffd';
  if (bytes.startsWith('\xfe\xff')) {
    return bytes
      .slice(2)
      .replace(/../gs, (pair) => String.fromCharCode(pair.charCodeAt(0) * 256 + pair.charCodeAt(1)));
  }
  return bytes.replace(/[\x80-\xa0]/g, (byte) => PDF_DOC_ENCODING[byte.charCodeAt(0) - 0x80]);
}

/** One glyph that covers the given ones, as far as they are on one line, or none if the text is blank. */
export function withActualText(glyphs: readonly Glyph[], actualText: string): Glyph[] {
  const decoded = decodeTextString(actualText);
  // A soft hyphen that is drawn says that a word goes on in the next line.
  const isDrawnHyphen = decoded === '\u00ad' && glyphs.some((glyph) => glyph.text.trim() !== '');
  const text = isDrawnHyphen ? decoded : decoded.replace(FORMAT_CHARACTERS, '').replace(/[\s\p{Cc}]+/gu, ' ');
  // A mark has no width, and may be drawn before its letter.
  const first = glyphs.find(({ left, right }) => right > left) ?? glyphs.at(0);
  if (!first || text.trim() === '') return [];
  const merged = { ...first, text, followsSpace: glyphs[0].followsSpace };
  for (const { left, right, baseline } of glyphs) {
    if (right === left || Math.abs(baseline - first.baseline) > first.size) continue;
    merged.left = Math.min(merged.left, left);
    merged.right = Math.max(merged.right, right);
  }
  return [merged];
}
