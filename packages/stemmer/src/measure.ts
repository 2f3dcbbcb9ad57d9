// The conditions that Porter's rules put on a stem, which is the first `end` letters of a word.

const Y = 0x79;

function isPlainVowel(letter: number): boolean {
  return letter === 0x61 || letter === 0x65 || letter === 0x69 || letter === 0x6f || letter === 0x75;
}

/**
 * Whether the stem has a vowel and then a consonant at least `count` times, which Porter writes m ≥ count:
 * never in tree, once in trouble, twice in private. A y is a vowel after a consonant (syzygy) and nowhere else (toy).
 */
export function measures(word: string, end: number, count: number): boolean {
  let missing = count;
  let afterVowel = isPlainVowel(word.charCodeAt(0));
  for (let at = 1; at < end; at++) {
    const letter = word.charCodeAt(at);
    const vowel: boolean = isPlainVowel(letter) || (letter === Y && !afterVowel);
    if (afterVowel && !vowel && --missing === 0) return true;
    afterVowel = vowel;
  }
  return false;
}

function isVowelOrInnerY(word: string, at: number): boolean {
  const letter = word.charCodeAt(at);
  return isPlainVowel(letter) || (letter === Y && at > 0);
}

/** Where the first vowel of the stem stands, or `end` if it has none. */
function firstVowel(word: string, end: number): number {
  let at = 0;
  while (at < end && !isVowelOrInnerY(word, at)) at++;
  return at;
}

export function hasVowel(word: string, end: number): boolean {
  return firstVowel(word, end) < end;
}

/** Whether the stem is consonants, one vowel, and one consonant other than w, x or y: hop and strip, but not snow. */
export function isShortSyllable(word: string, end: number): boolean {
  return end > 2 && firstVowel(word, end) === end - 2 && !'aeiouwxy'.includes(word[end - 1]);
}
