// A PDF without /ActualText has "िकताब" for "किताब", since the vowel sign ि is drawn before the क that it follows.

/** The vowel signs of India and South-East Asia that are written after their consonant, but drawn to the left of it. */
const LEFT_VOWEL =
  '[\u093f\u09bf\u09c7\u09c8\u0a3f\u0abf\u0b47\u0bc6-\u0bc8\u0d46-\u0d48\u0dd9\u0ddb\u1031\u17c1-\u17c3]';
/** The viramas that join consonants into one shape. Tamil's does not. */
const VIRAMA = '[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0d4d\u1039\u17d2]';
const NUKTA = '[\u093c\u09bc\u0a3c\u0abc\u0b3c]';
const VOWEL_AND_CONSONANTS = new RegExp(
  `(${LEFT_VOWEL})((?:\\p{L}${NUKTA}?${VIRAMA})*\\p{L}${NUKTA}?)`,
  'gu',
);
const LEFT_VOWELS = new RegExp(LEFT_VOWEL, 'gu');
const MISPLACED_VOWELS = new RegExp(`(?<!\\p{L}${NUKTA}?)${LEFT_VOWEL}\\p{L}`, 'gu');

/** In the order of drawing, about half of these signs follow no consonant. In the order of writing, none does. */
const MIN_MISPLACED_SHARE = 0.25;

/** Moves the vowel signs of a text after their consonants, if it has them in the order in which they are drawn. */
export function withVowelSignsInOrder(text: string): string {
  const count = text.match(LEFT_VOWELS)?.length;
  if (!count || (text.match(MISPLACED_VOWELS)?.length ?? 0) < count * MIN_MISPLACED_SHARE) return text;
  return text.replace(VOWEL_AND_CONSONANTS, '$2$1');
}
