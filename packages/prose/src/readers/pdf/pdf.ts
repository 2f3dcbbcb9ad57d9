import { InputError, toLatin1 } from '@wordwright/text-input/internal';
import { damaged, encrypted, MIB, refusal, tooLarge } from '../../errors.ts';
import type { Source } from '../../source.ts';
import { type Line, linesOf } from './lines.ts';
import { joinLines } from './paragraphs.ts';
import { loadPdfJs } from './pdfjs.ts';

const MAX_BYTES = 256 * MIB;
const MAX_TEXT_LENGTH = 64 * MIB;
/** Books have some blank pages and plates. A larger share of pages without text suggests that part is scanned. */
const USUAL_BLANK_SHARE = 0.2;
/** How far from either end of a file its first and last markers may stand. */
const MARKER_BYTES = 2048;

/** PDF.js would read the pages that a truncated file still has, and say nothing of the rest. */
function checkMarkers(data: Uint8Array): void {
  if (!toLatin1(data.subarray(0, MARKER_BYTES)).includes('%PDF-')) {
    throw refusal('DAMAGED', { before: 'is not a PDF; check its name, or set', option: 'format' });
  }
  const end = data.findLastIndex((byte) => byte > 0x20) + 1;
  if (!toLatin1(data.subarray(Math.max(0, end - MARKER_BYTES), end)).includes('%%EOF')) {
    throw damaged('the end of the PDF is missing');
  }
}

async function extractLines(
  data: Uint8Array,
): Promise<{ lines: Line[]; pageCount: number; needsCharacterMap: boolean }> {
  let needsCharacterMap = false;
  /** PDF.js asks this for its standard fonts and CJK character maps, which unpdf does not ship. Nothing is fetched. */
  class NoBinaryData {
    fetch({ kind }: { kind: string }): Promise<never> {
      needsCharacterMap ||= kind === 'cMapUrl';
      return Promise.reject(new Error('not available'));
    }
  }
  const { getDocument } = await loadPdfJs();
  const task = getDocument({
    data,
    isEvalSupported: false,
    verbosity: 0,
    disableFontFace: true,
    useSystemFonts: true,
    useWorkerFetch: false,
    BinaryDataFactory: NoBinaryData,
  });
  try {
    const pdf = await task.promise;
    const lines: Line[] = [];
    let length = 0;
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      for (const line of linesOf(
        items.filter((item) => 'str' in item),
        number,
      )) {
        lines.push(line);
        length += line.text.length;
      }
      if (length > MAX_TEXT_LENGTH) throw tooLarge(MAX_TEXT_LENGTH, 'the text of a PDF');
      page.cleanup();
    }
    return { lines, pageCount: pdf.numPages, needsCharacterMap };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw (error as Error).name === 'PasswordException'
      ? encrypted()
      : damaged('the PDF cannot be parsed', error);
  } finally {
    await task.destroy();
  }
}

/** The text layer of a PDF. */
export async function* readPdf(source: Source): AsyncIterable<string> {
  const data = await source.wholeBytes(MAX_BYTES, 'a PDF');
  checkMarkers(data);
  const { lines, pageCount, needsCharacterMap } = await extractLines(data);
  if (needsCharacterMap) {
    throw refusal(
      'NO_TEXT_LAYER',
      'has a Chinese, Japanese or Korean font that cannot be decoded; convert it first: pdftotext file.pdf -',
    );
  }
  if (lines.length === 0)
    throw refusal('NO_TEXT_LAYER', 'is a scan or has no text layer; run OCR on it first');
  const blankCount = pageCount - new Set(lines.map(({ page }) => page)).size;
  if (blankCount > pageCount * USUAL_BLANK_SHARE) {
    source.notice(
      `has no text on ${blankCount} of its ${pageCount} pages; if they are scans, run OCR on it first`,
    );
  }
  yield joinLines(lines);
}
