// Puts accents and other marks with their letters. TeX's older fonts have no "é": they draw "´" and "e" in one place.
// A backtick in a program stands beside its neighbours, not over them, and so it is left alone.
import { classOf, LETTER, MARK } from '@wordwright/shared/unicode/characters';
import type { Glyph } from './glyphs.ts';
import { WORD_GAP } from './rows.ts';

/** The combining mark that a character stands for when it is drawn over a letter. */
const ACCENTS: ReadonlyMap<string, string> = new Map([
  ['`', '\u0300'],
  ['ˋ', '\u0300'],
  ['´', '\u0301'],
  ['ˊ', '\u0301'],
  ['^', '\u0302'],
  ['ˆ', '\u0302'],
  ['~', '\u0303'],
  ['˜', '\u0303'],
  ['¯', '\u0304'],
  ['ˉ', '\u0304'],
  ['˘', '\u0306'],
  ['˙', '\u0307'],
  ['¨', '\u0308'],
  ['˚', '\u030a'],
  ['˝', '\u030b'],
  ['ˇ', '\u030c'],
  ['¸', '\u0327'],
  ['˛', '\u0328'],
]);

/** The same for a character that is lowered, as in "ṣ", "ș" and "ḏ". */
const LOWERED_ACCENTS: ReadonlyMap<string, string> = new Map([
  ['.', '\u0323'],
  [',', '\u0326'],
  ['¯', '\u0331'],
  ['ˉ', '\u0331'],
]);

const DOTLESS: Readonly<Record<string, string>> = { ı: 'i', ȷ: 'j' };
const NONSPACING_MARKS = /^\p{Mn}+$/u;
const RIGHT_TO_LEFT_MARK = /^[\u0590-\u08ff]/;

function isNonspacingMark({ text }: Glyph): boolean {
  return (classOf(text.charCodeAt(0)) & MARK) !== 0 && NONSPACING_MARKS.test(text);
}

function isAccent(glyph: Glyph): boolean {
  return ACCENTS.has(glyph.text) || LOWERED_ACCENTS.has(glyph.text) || isNonspacingMark(glyph);
}

/** Whether the middle of an accent is over or under a letter. */
function isOver(accent: Glyph, base: Glyph | undefined): base is Glyph {
  if (!base || !(classOf(base.text.charCodeAt(0)) & LETTER)) return false;
  const middle = (accent.left + accent.right) / 2;
  const margin = base.size * 0.02;
  const isOnLine = base.angle === accent.angle && Math.abs(accent.baseline - base.baseline) < base.size * 0.8;
  return isOnLine && middle > base.left + margin && middle < base.right - margin;
}

function distanceBetween(mark: Glyph, base: Glyph | undefined): number {
  if (!base) return Number.POSITIVE_INFINITY;
  return Math.hypot(
    Math.max(base.left - mark.left, mark.left - base.right, 0),
    mark.baseline - base.baseline,
  );
}

function addMark(base: Glyph, mark: string): void {
  // Overprinting draws an accent twice.
  if (base.text.normalize('NFD').endsWith(mark)) return;
  base.text = ((DOTLESS[base.text] ?? base.text) + mark).normalize();
}

/** An accent or a mark, with the nearest other glyphs that are drawn before and after it. */
interface Accent {
  glyph: Glyph;
  before: Glyph | undefined;
  after: Glyph | undefined;
}

function accentsOf(glyphs: readonly Glyph[]): Accent[] {
  const accents: Accent[] = [];
  let before: Glyph | undefined;
  let firstWaiting = 0;
  for (const glyph of glyphs) {
    if (isAccent(glyph)) {
      accents.push({ glyph, before, after: undefined });
      continue;
    }
    while (firstWaiting < accents.length) accents[firstWaiting++].after = glyph;
    before = glyph;
  }
  return accents;
}

/**
 * Whether the marks of Arabic or Hebrew are drawn before their letters, as they are when a word is drawn from its end.
 * Inside a word, a mark's position does not tell, since its ink may be far from its origin. At a word's edge it does.
 */
function drawsMarksFirst(accents: readonly Accent[]): boolean {
  let votes = 0;
  for (const { glyph, before, after } of accents) {
    if (!RIGHT_TO_LEFT_MARK.test(glyph.text)) continue;
    const step = before && after ? (after.left - before.right) / before.size : Number.POSITIVE_INFINITY;
    // The next letter is to the left, so the word is drawn from its start.
    if (before && after && after.right < before.right && step > -2) votes--;
    else if (Math.abs(step) > WORD_GAP)
      votes += distanceBetween(glyph, after) < distanceBetween(glyph, before) ? 1 : -1;
  }
  return votes >= 0;
}

/** Adds a combining mark to its letter, and says whether it did. */
function attachMark({ glyph, before, after }: Accent, marksComeFirst: boolean): boolean {
  const base = marksComeFirst && RIGHT_TO_LEFT_MARK.test(glyph.text) ? after : before;
  if (!base || distanceBetween(glyph, base) > base.size * 2) return false;
  addMark(base, glyph.text);
  if (base === after) base.followsSpace ||= glyph.followsSpace;
  // Some vowel signs take up room of their own.
  else if (glyph.right > glyph.left) base.right = Math.max(base.right, glyph.right);
  return true;
}

/** Adds an accent to the letter that it is drawn over or under, and says whether there is one. */
function attachAccent({ glyph, before, after }: Accent): boolean {
  const base = isOver(glyph, after) ? after : before;
  if (!isOver(glyph, base)) return false;
  const isLowered = glyph.baseline < base.baseline - base.size * 0.1;
  const mark = (isLowered && LOWERED_ACCENTS.get(glyph.text)) || ACCENTS.get(glyph.text);
  if (!mark) return false;
  addMark(base, mark);
  if (base === after) base.followsSpace ||= glyph.followsSpace;
  return true;
}

/** The glyphs without those accents and marks that belong to a letter, which are added to its text. */
export function withAccentsAttached(glyphs: readonly Glyph[]): readonly Glyph[] {
  const accents = accentsOf(glyphs);
  const marksComeFirst = drawsMarksFirst(accents);
  const attached = new Set<Glyph>();
  for (const accent of accents) {
    const { glyph } = accent;
    if (isNonspacingMark(glyph) ? attachMark(accent, marksComeFirst) : attachAccent(accent))
      attached.add(glyph);
  }
  return attached.size === 0 ? glyphs : glyphs.filter((glyph) => !attached.has(glyph));
}
