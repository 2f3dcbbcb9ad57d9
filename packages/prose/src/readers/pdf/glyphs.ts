// Follows the operators of a page (ISO 32000-1, section 9.4), to learn where each glyph is drawn.
import { refusal } from '../../errors.ts';
import { withActualText } from './actual-text.ts';
import { Font, type Fonts, type GlyphData } from './fonts.ts';
import { baselineOf, IDENTITY, type Matrix, multiply } from './geometry.ts';
import type { Page } from './pdfjs.ts';

/** A glyph on a page. Its position is given as if the page were turned to make its baseline level. */
export interface Glyph {
  text: string;
  left: number;
  right: number;
  /** It grows upwards. */
  baseline: number;
  size: number;
  font: Font;
  /** The direction of its baseline, in degrees. */
  angle: number;
  /** Whether a space was drawn just before it. */
  followsSpace: boolean;
}

/** What the operators `q` and `Q` save and restore. */
interface State {
  transform: Matrix;
  font: Font | undefined;
  fontSize: number;
  characterSpacing: number;
  wordSpacing: number;
  horizontalScale: number;
  leading: number;
  rise: number;
}

const MAX_GLYPHS_PER_PAGE = 2_000_000;

class GlyphFinder {
  readonly glyphs: Glyph[] = [];
  #state: State = {
    transform: IDENTITY,
    font: undefined,
    fontSize: 0,
    characterSpacing: 0,
    wordSpacing: 0,
    horizontalScale: 1,
    leading: 0,
    rise: 0,
  };
  readonly #savedStates: State[] = [];
  /** Places the start of the current line. */
  #lineMatrix = IDENTITY;
  /** How far the line has advanced, in its own units. */
  #advance = 0;
  #followsSpace = false;
  /** The open sequences of marked content, each with its first glyph. */
  readonly #marked: { start: number; actualText: string | undefined }[] = [];

  constructor(
    private readonly page: Page,
    private readonly fonts: Fonts,
  ) {}

  async read(): Promise<void> {
    const { operators, operands, codes } = this.page;
    for (let index = 0; index < operators.length; index++) {
      const operator = operators[index];
      const font = fontSetBy(operator, operands[index], codes);
      if (!font) {
        this.#apply(operator, operands[index] as never[]);
        continue;
      }
      const [name, size] = font;
      if (!this.fonts.byName.has(name)) {
        const data = await this.page.font(name);
        this.fonts.byName.set(name, data && new Font(data));
      }
      this.#state.font = this.fonts.byName.get(name);
      this.#state.fontSize = size;
    }
  }

  #apply(operator: number, operands: never[]): void {
    const { codes } = this.page;
    const state = this.#state;
    switch (operator) {
      case codes.showText:
        this.#show(operands[0]);
        break;
      case codes.moveText:
        this.#startLine(operands[0], operands[1]);
        break;
      case codes.setLeadingMoveText:
        state.leading = -operands[1];
        this.#startLine(operands[0], operands[1]);
        break;
      case codes.nextLine:
        this.#startLine(0, -state.leading);
        break;
      case codes.beginText:
      case codes.setTextMatrix:
        this.#lineMatrix = operands?.[0] ?? IDENTITY;
        this.#advance = 0;
        break;
      case codes.transform:
        state.transform = multiply(state.transform, operands);
        break;
      case codes.save:
      case codes.paintFormXObjectBegin:
        this.#savedStates.push({ ...state });
        if (operands?.[0]) state.transform = multiply(state.transform, operands[0]);
        break;
      case codes.restore:
      case codes.paintFormXObjectEnd:
        this.#state = this.#savedStates.pop() ?? state;
        break;
      case codes.setCharSpacing:
        state.characterSpacing = operands[0];
        break;
      case codes.setWordSpacing:
        state.wordSpacing = operands[0];
        break;
      case codes.setHScale:
        state.horizontalScale = operands[0] / 100;
        break;
      case codes.setLeading:
        state.leading = operands[0];
        break;
      case codes.setTextRise:
        state.rise = operands[0];
        break;
      case codes.beginMarkedContent:
      case codes.beginMarkedContentProps: {
        // `prepare` has put any /ActualText where the number of the sequence belongs.
        const actualText = typeof operands[1] === 'string' ? operands[1] : undefined;
        this.#marked.push({ start: this.glyphs.length, actualText });
        break;
      }
      case codes.endMarkedContent:
        this.#endMarkedContent();
        break;
    }
  }

  #startLine(x: number, y: number): void {
    this.#lineMatrix = multiply(this.#lineMatrix, [1, 0, 0, 1, x, y]);
    this.#advance = 0;
  }

  #endMarkedContent(): void {
    const sequence = this.#marked.pop();
    if (sequence?.actualText === undefined) return;
    this.glyphs.push(...withActualText(this.glyphs.splice(sequence.start), sequence.actualText));
  }

  /** @param items Glyphs, and steps back in thousandths of the font size. */
  #show(items: readonly (GlyphData | number)[]): void {
    const { font, fontSize, characterSpacing, wordSpacing, horizontalScale, transform } = this.#state;
    if (!font) {
      this.fonts.lostStrings++;
      return;
    }
    this.fonts.readStrings++;
    const { vertical } = font.data;
    const matrix = multiply(transform, this.#lineMatrix);
    const line = baselineOf(matrix, this.#state, font);
    const [viewLeft, viewBottom, viewRight, viewTop] = this.page.view;
    for (const item of items) {
      if (typeof item === 'number') {
        this.#advance -= (item / 1000) * fontSize * (vertical ? 1 : horizontalScale);
        continue;
      }
      const units = vertical ? (item.vmetric?.[0] ?? -item.width) : item.width * horizontalScale;
      const width = units * font.widthScale * fontSize;
      const start = this.#advance;
      const spacing = characterSpacing + (item.isSpace ? wordSpacing : 0);
      this.#advance += width + spacing * (vertical ? 1 : horizontalScale);
      const text = font.textOf(item);
      if (text === ' ') this.#followsSpace = true;
      // A blank glyph may stand for a character that has no shape, such as a Persian non-joiner.
      if ((text === ' ' || text === '') && this.#marked.at(-1)?.actualText === undefined) continue;

      const x = line.x + line.stepX * start;
      const y = line.y + line.stepY * start;
      const { size } = line;
      if (x < viewLeft - size || x > viewRight || y < viewBottom || y > viewTop) continue;
      const from = line.origin + line.scale * start;
      const to = from + line.scale * width;
      font.drawnCount++;
      this.glyphs.push({
        text,
        left: Math.min(from, to),
        right: Math.max(from, to),
        baseline: line.level,
        size,
        font,
        angle: line.angle,
        followsSpace: this.#followsSpace,
      });
      this.#followsSpace = false;
    }
    if (this.glyphs.length > MAX_GLYPHS_PER_PAGE) {
      throw refusal('TOO_LARGE', 'has a page of more than 2 million characters; leave it out');
    }
  }
}

/** The name and size of the font that an operator selects, if it does. */
function fontSetBy(operator: number, operands: unknown, codes: Page['codes']): [string, number] | undefined {
  if (operator === codes.setFont) return operands as [string, number];
  if (operator !== codes.setGState) return undefined;
  const [entries] = operands as [[string, [string, number]][]];
  return entries.find(([key]) => key === 'Font')?.[1];
}

/** The visible glyphs of a page, without its spaces, in the order in which it draws them. */
export async function glyphsOf(page: Page, fonts: Fonts): Promise<Glyph[]> {
  const reader = new GlyphFinder(page, fonts);
  await reader.read();
  return reader.glyphs;
}
