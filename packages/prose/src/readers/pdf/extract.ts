// The text of a PDF. Its way is:
//
//   bytes → prepare → pages of operators (pdfjs) → glyphs → accents → rows → lines → paragraphs
import { InputError, toLatin1 } from '@wordwright/text-input/internal';
import { damaged, encrypted, MIB, refusal, tooLarge } from '../../errors.ts';
import { Damage } from './damage.ts';
import { Fonts } from './fonts.ts';
import { glyphsOf } from './glyphs.ts';
import { type Line, linesOf } from './lines.ts';
import { joinLines } from './paragraphs.ts';
import type { PdfText } from './pdf.ts';
import { pagesOf } from './pdfjs.ts';
import { prepare } from './prepare.ts';
import type { Inflater } from './streams.ts';
import { withVowelSignsInOrder } from './vowel-signs.ts';

const MAX_TEXT_LENGTH = 64 * MIB;
/** Books have some blank pages and plates. A larger share of pages without text suggests that part is scanned. */
const USUAL_BLANK_SHARE = 0.2;
/** How far from either end of a file its first and last markers may stand. */
const MARKER_BYTES = 2048;

/** The file from its header on. PDF.js would read the pages that a truncated file still has, and say nothing of the rest. */
function checkMarkers(data: Uint8Array): Uint8Array {
  const start = toLatin1(data.subarray(0, MARKER_BYTES)).indexOf('%PDF-');
  if (start < 0)
    throw refusal('DAMAGED', { before: 'is not a PDF; check its name, or set', option: 'format' });
  const end = data.findLastIndex((byte) => byte > 0x20) + 1;
  if (!toLatin1(data.subarray(Math.max(0, end - MARKER_BYTES), end)).includes('%%EOF')) {
    throw damaged('the end of the PDF is missing');
  }
  return data.subarray(start);
}

class Reading {
  readonly #lines: Line[] = [];
  readonly #fonts = new Fonts();
  readonly #damage = new Damage();
  #pageCount = 0;
  #lacksCharacterMap = false;

  async readPages(data: Uint8Array): Promise<void> {
    let length = 0;
    const pages = pagesOf(data, () => {
      this.#lacksCharacterMap = true;
    });
    for await (const page of pages) {
      for (const line of linesOf(await glyphsOf(page, this.#fonts), ++this.#pageCount, this.#damage)) {
        this.#lines.push(line);
        length += line.text.length;
      }
      if (length > MAX_TEXT_LENGTH) throw tooLarge(MAX_TEXT_LENGTH, 'the text of a PDF');
    }
  }

  result(): PdfText {
    const notices = [this.#checkFonts(), this.#damage.notice(this.#fonts), this.#checkPages()];
    return {
      text: withVowelSignsInOrder(joinLines(this.#lines)),
      notices: notices.filter((notice) => notice !== undefined),
    };
  }

  /** Gives a notice if some text is lost with its font, and throws if most of it is. */
  #checkFonts(): string | undefined {
    const { lostStrings, readStrings } = this.#fonts;
    if (lostStrings === 0) return undefined;
    const font = `a ${this.#lacksCharacterMap ? 'Chinese, Japanese or Korean ' : ''}font that cannot be decoded`;
    const advice = 'convert it first: pdftotext file.pdf -';
    if (lostStrings > readStrings) throw refusal('NO_TEXT_LAYER', `has ${font}; ${advice}`);
    return `has ${font}, whose text is left out; ${advice}`;
  }

  /** Gives a notice if many pages have no text, and throws if none has. */
  #checkPages(): string | undefined {
    if (this.#lines.length === 0)
      throw refusal('NO_TEXT_LAYER', 'is a scan or has no text layer; run OCR on it first');
    const blankCount = this.#pageCount - new Set(this.#lines.map(({ page }) => page)).size;
    if (blankCount <= this.#pageCount * USUAL_BLANK_SHARE) return undefined;
    return `has no text on ${blankCount} of its ${this.#pageCount} pages; if they are scans, run OCR on it first`;
  }
}

/** Reads a PDF in this thread. The bytes are changed. */
export async function extractText(data: Uint8Array, inflate: Inflater): Promise<PdfText> {
  const reading = new Reading();
  try {
    await reading.readPages(await prepare(checkMarkers(data), inflate));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw (error as Error).name === 'PasswordException'
      ? encrypted()
      : damaged('the PDF cannot be parsed', error);
  }
  return reading.result();
}
