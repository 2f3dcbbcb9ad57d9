// French, Italian and Catalan drop the last vowel of a short word before another vowel, and write the two as one:
// "d'un", "lorsqu'il", "dell'acqua". Word lists hold only the words themselves.

const BEFORE_VOWEL = /^(\p{L}+)'(?=[aeiouyhàâäæéèêëìíîïòóôœùúû])/iu;
/** Their full forms are not all a vowel longer, and a short list may lack them. */
const ALWAYS_ELIDED = /^(?:[cçdjlmnstv]|(?:jus|lors|puis|quoi)?qu)$/i;
const DROPPED_VOWELS = ['e', 'a', 'o', 'i'];

/** The elided word at the start of `word`, with its apostrophe, or `''` if there is none. */
export function elidedStart(word: string, isEntry: (word: string) => boolean): string {
  const [start, letters] = BEFORE_VOWEL.exec(word) ?? [];
  if (start === undefined) return '';
  const isElided =
    ALWAYS_ELIDED.test(letters) || DROPPED_VOWELS.some((vowel) => isEntry(letters.toLowerCase() + vowel));
  return isElided ? start : '';
}
