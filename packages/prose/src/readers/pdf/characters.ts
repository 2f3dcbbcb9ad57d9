// Fonts often map a glyph to a character that only looks like the one in the text.
import { classOf, UNSPACED } from '@wordwright/shared/unicode/characters';
import { UNMAPPED } from './fonts.ts';

/** The micro and ohm signs, the Greek question mark, Kangxi radicals, ligatures and Arabic presentation forms. */
const COMPATIBILITY_FORM = /[\u00b5\u037e\u2126\u2f00-\u2fd5\ufb00-\ufdff\ufe70-\ufefc]/g;

const RADICAL = /[\u2e80-\u2ef3]/g;
const FIRST_RADICAL = 0x2e80;
/** The block CJK Radicals Supplement, by Unicode's property Equivalent_Unified_Ideograph. Normalising ignores it. */
const IDEOGRAPHS_OF_RADICALS = [
  ...'⺀厂乛乚乙亻冂𠘨刀刂卜㔾小小兀尣尢𡯂巳幺彑𫜹忄心扌攵⺚旡日月歺母民氵氺灬爫爫丬牛',
  ...'犭王𤴔目示礻𥫗糹纟罓罒㓁冗𦉫羊𦍌𦍋耂肀聿肉𦥑艹艹艹虎衤覀西见角𧢲讠贝𧾷车辶辶辶邑',
  ...'钅長镸长门𨸏阝雨青韦页风飞食𩙿飠饣𩠐马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜龙龜亀龟',
];

const FULL_WIDTH_PUNCTUATION = /[\u3001-\u303f\u30fb\uff01-\uff65]/;

/** A line with the characters that one would type, and without the glyphs whose characters are not known. */
export function withPlainCharacters(text: string): string {
  return text
    .replace(COMPATIBILITY_FORM, (form) => form.normalize('NFKC').trimStart())
    .replace(RADICAL, (radical) => IDEOGRAPHS_OF_RADICALS[radical.charCodeAt(0) - FIRST_RADICAL])
    .replaceAll(UNMAPPED, '')
    .replace(/ {2,}/g, ' ')
    .trim();
}

/** Whether a character belongs to writing that has no spaces, so that a line may end before or after it. */
export function isUnspaced(character: string): boolean {
  return (classOf(character.codePointAt(0) ?? 0) & UNSPACED) !== 0 || FULL_WIDTH_PUNCTUATION.test(character);
}
