// A PDF holds no words or paragraphs, only glyphs at positions on a page. This makes lines of text from them.
import { classOf, LETTER, UNSPACED } from '@wordwright/shared/unicode/characters';
import { ProseBuilder } from '../../prose-builder.ts';
import { withAccentsAttached } from './accents.ts';
import { isUnspaced, withPlainCharacters } from './characters.ts';
import type { Damage } from './damage.ts';
import { hasRightToLeft, inReadingOrder, leaningOf, withBracketsTurned } from './direction.ts';
import type { Font } from './fonts.ts';
import type { Glyph } from './glyphs.ts';
import { rowsOf, WORD_GAP } from './rows.ts';

export interface Line {
  text: string;
  page: number;
  left: number;
  right: number;
  baseline: number;
  fontSize: number;
  font: Font;
  isRightToLeft: boolean;
}

/** A glyph or a space. */
type Item = Pick<Glyph, 'text'> & Partial<Glyph>;

const SPACE: Item = { text: ' ' };

// These distances are in ems.
/** Some programs draw a space and then step back over it. */
const MIN_DRAWN_SPACE = 0.03;
const MAX_LETTER_SPACING = 0.4;
/** Chinese and Japanese lines are justified by moving their characters apart. */
const IDEOGRAPH_GAP = 0.6;
/** A glyph that starts this far inside the one before it belongs to another text. */
const MAX_OVERLAP = 0.8;

function gapBetween(previous: Glyph, glyph: Glyph): number {
  return (glyph.left - previous.right) / Math.max(previous.size, glyph.size);
}

function isLetter({ text }: Glyph): boolean {
  return (classOf(text.charCodeAt(0)) & (LETTER | UNSPACED)) !== 0;
}

function isIdeograph({ text, left, right, size }: Glyph): boolean {
  return right - left > size * 0.9 && isUnspaced(withPlainCharacters(text));
}

/**
 * The usual gap between letters that are s p a c e d  o u t, and 0 for any others. It measures a whole row, or with
 * `wordStart` the part from there to the next drawn space.
 */
function letterSpacingOf(row: readonly Glyph[], wordStart?: number): number {
  const gaps: number[] = [];
  for (let index = (wordStart ?? 0) + 1; index < row.length; index++) {
    if (row[index].followsSpace && wordStart !== undefined) break;
    if (row[index].followsSpace || !isLetter(row[index - 1]) || !isLetter(row[index])) continue;
    const gap = gapBetween(row[index - 1], row[index]);
    // Kerning brings a pair of such letters closer, but not together.
    if (gap < MIN_DRAWN_SPACE) return 0;
    gaps.push(gap);
  }
  const median = gaps.sort((first, second) => first - second)[gaps.length >> 1];
  return gaps.length >= 3 && median < MAX_LETTER_SPACING ? median : 0;
}

function isSpaceBetween(previous: Glyph, glyph: Glyph, letterSpacing: number): boolean {
  const gap = gapBetween(previous, glyph);
  if (gap < -MAX_OVERLAP) return glyph.left < previous.left || glyph.followsSpace;
  if (glyph.followsSpace) return gap > MIN_DRAWN_SPACE;
  if (gap <= WORD_GAP + letterSpacing) return false;
  return gap > IDEOGRAPH_GAP || !isIdeograph(previous) || !isIdeograph(glyph);
}

function withSpaces(row: readonly Glyph[]): Item[] {
  const rowSpacing = letterSpacingOf(row);
  const items: Item[] = [];
  let letterSpacing = 0;
  row.forEach((glyph, index) => {
    if (index === 0 || glyph.followsSpace) letterSpacing = rowSpacing || letterSpacingOf(row, index);
    if (index > 0 && isSpaceBetween(row[index - 1], glyph, letterSpacing)) items.push(SPACE);
    items.push(glyph);
  });
  return items;
}

/** A glyph in the row's own size, and not a note mark or a dropped capital. It is found by Boyer and Moore's vote. */
function mainGlyphOf(row: readonly Glyph[]): Glyph {
  let main = row[0];
  let lead = 0;
  for (const glyph of row) {
    if (lead === 0) main = glyph;
    lead += glyph.size === main.size ? 1 : -1;
  }
  return main;
}

function textOf(items: readonly Item[], main: Glyph): string {
  const prose = new ProseBuilder();
  let text = '';
  for (const { text: characters, size = main.size, baseline = main.baseline } of items) {
    const isSuperscript = size < main.size * 0.9 && baseline > main.baseline + main.size * 0.15;
    if (isSuperscript !== prose.isSuperscript) {
      prose.addCollapsed(text);
      prose.isSuperscript = isSuperscript;
      text = '';
    }
    text += characters;
  }
  prose.addCollapsed(text);
  return prose.take().trim();
}

/** The lines of a page, in the order in which it draws them. */
export function linesOf(glyphs: readonly Glyph[], page: number, damage: Damage): Line[] {
  let pageLeaning: number | undefined;
  return rowsOf(withAccentsAttached(glyphs)).flatMap((row) => {
    const main = mainGlyphOf(row);
    const items = withSpaces(row);
    let text = textOf(items, main);
    let isRightToLeft = false;
    if (hasRightToLeft(text)) {
      // A line in both directions has the direction of most of its letters and those of its page.
      pageLeaning ??= leaningOf(glyphs.map((glyph) => glyph.text).join(''));
      isRightToLeft = leaningOf(text) + pageLeaning > 0;
      text = withBracketsTurned(textOf(inReadingOrder(items, isRightToLeft), main));
    }
    damage.inspect(text);
    text = withPlainCharacters(text);
    if (text === '') return [];
    const { baseline, size: fontSize, font } = main;
    return {
      text,
      page,
      left: row[0].left,
      right: row[row.length - 1].right,
      baseline,
      fontSize,
      font,
      isRightToLeft,
    };
  });
}
