// Joins the lines of a PDF into paragraphs, by their spacing, font size and indentation.
import { isUnspaced } from './characters.ts';
import type { Font } from './fonts.ts';
import { Hyphens } from './hyphens.ts';
import type { Line } from './lines.ts';

const STARTS_LOWER_CASE = /^\p{Ll}/u;
const STARTS_WITHOUT_CASE = /^\p{Lo}/u;
const ENDS_SENTENCE = /[.!?:。！？：؟۔।॥]["'”’)\]」』）]?$/;
/** The last character of a line, without its marks. */
const LAST_CHARACTER = /(\P{M})\p{M}*$/u;

// These distances are in font sizes.
const USUAL_LINE_SPACING = 1.2;
const MAX_LINE_SPACING = 4;
/** A line that was wrapped is at least this long, and falls short of its neighbours by at most a long word. */
const MIN_WRAPPED_WIDTH = 10;
const LONG_WORD = 4;

/** The distance from one baseline down to the next, in font sizes. */
function spacingOf(line: Line, next: Line): number {
  return line.page === next.page ? (line.baseline - next.baseline) / line.fontSize : Number.NEGATIVE_INFINITY;
}

function widthOf({ left, right, fontSize }: Line): number {
  return (right - left) / fontSize;
}

function endsSentence({ text }: Line): boolean {
  return ENDS_SENTENCE.test(text.slice(-2));
}

/** Whether a line is full, and ends inside a sentence. */
function isWrapped(line: Line, next: Line): boolean {
  return widthOf(line) >= Math.max(MIN_WRAPPED_WIDTH, widthOf(next) - LONG_WORD) && !endsSentence(line);
}

/** Whether a sentence seems to go on in the next line. A script without capitals gives less of a sign. */
function runsOn(line: Line, next: Line): boolean {
  return STARTS_LOWER_CASE.test(next.text) || (STARTS_WITHOUT_CASE.test(next.text) && isWrapped(line, next));
}

function medianOf(values: number[]): number | undefined {
  return values.sort((first, second) => first - second)[(values.length - 1) >> 1];
}

/** Gives the median spacing inside sentences: after the wrapped lines of a line's font, or else in the whole document. */
function measureLineSpacing(lines: readonly Line[]): (line: Line) => number {
  const all: number[] = [];
  const byFont = new Map<Font, number[]>();
  for (let index = 1; index < lines.length; index++) {
    const [line, next] = [lines[index - 1], lines[index]];
    const spacing = spacingOf(line, next);
    if (spacing <= 0.8 || spacing >= MAX_LINE_SPACING || !runsOn(line, next)) continue;
    all.push(spacing);
    if (next.font !== line.font || !isWrapped(line, next)) continue;
    if (!byFont.has(line.font)) byFont.set(line.font, []);
    byFont.get(line.font)?.push(spacing);
  }
  const overall = medianOf(all) ?? USUAL_LINE_SPACING;
  const medians = new Map([...byFont].map(([font, spacings]) => [font, medianOf(spacings)]));
  return ({ font }) => medians.get(font) ?? overall;
}

function endsParagraph(previous: Line | undefined, line: Line, next: Line, lineSpacing: number): boolean {
  const { fontSize, isRightToLeft } = line;
  const spacing = spacingOf(line, next);
  if (Math.abs(next.fontSize - fontSize) > fontSize * 0.12) return true;
  // The next line is at the top of a page or a column.
  if (spacing < -0.5) return !runsOn(line, next);
  if (spacing > lineSpacing * 1.2) return true;
  if (STARTS_LOWER_CASE.test(next.text)) return false;
  const startOf = ({ left, right }: Line): number => (isRightToLeft ? -right : left);
  const endOf = ({ left, right }: Line): number => (isRightToLeft ? -left : right);
  const isShort = endOf(line) < Math.max(endOf(previous ?? next), endOf(next)) - fontSize * 2 * LONG_WORD;
  const isIndented = startOf(next) > startOf(line) + fontSize * 0.8;
  return isShort || (isIndented && endsSentence(line));
}

/** Whether a line may end inside a word, so that its end is no space. */
function joinsWithoutSpace(line: Line, next: Line): boolean {
  const [first] = next.text;
  return isUnspaced(first) && isUnspaced(LAST_CHARACTER.exec(line.text.slice(-8))?.[1] ?? '');
}

/** The text of the lines, with a blank line before each paragraph, and words rejoined across line ends. */
export function joinLines(lines: readonly Line[]): string {
  const hyphens = new Hyphens(lines);
  const lineSpacingOf = measureLineSpacing(lines);
  const pieces = lines.map((line, index) => {
    const { text } = line;
    const next = lines[index + 1];
    if (!next) return text;
    const isLast = endsParagraph(lines[index - 1], line, next, lineSpacingOf(line));
    const hyphen = isLast && !STARTS_LOWER_CASE.test(next.text) ? undefined : hyphens.decide(text, next.text);
    if (hyphen) return hyphen === 'drop' ? text.slice(0, -1) : text;
    if (isLast) return `${text}\n\n`;
    return joinsWithoutSpace(line, next) ? text : `${text} `;
  });
  return `\n\n${pieces.join('')}`;
}
