import { expect, test } from 'vitest';
import { classOf, DIGIT, LETTER, LOWER, MARK, SPACE, UPPER } from '../src/unicode/characters.ts';

const PROPERTIES = [
  [LETTER, /\p{L}/u],
  [UPPER, /\p{Lu}/u],
  [LOWER, /\p{Ll}/u],
  [DIGIT, /\p{Nd}/u],
  [MARK, /\p{M}/u],
  [SPACE, /\p{White_Space}/u],
];

test.each([
  ['ASCII and Latin-1', 0, 0xff],
  ['general punctuation', 0x2000, 0x207f],
])("the classes of %s are Unicode's, with or without the short cut", (_, first, last) => {
  for (let point = first; point <= last; point++) {
    const found = PROPERTIES.map(([flag]) => (classOf(point) & flag) !== 0);
    const expected = PROPERTIES.map(([, property]) => property.test(String.fromCodePoint(point)));
    expect(found, point.toString(16)).toEqual(expected);
  }
});
