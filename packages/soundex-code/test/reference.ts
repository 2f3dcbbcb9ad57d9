const GROUPS = ['bfpv', 'cgjkqsxz', 'dt', 'l', 'mn', 'r'];

/** Soundex as the US National Archives state it, for a word of ASCII letters. */
export function referenceSoundex(word, maxLength) {
  const lower = word.toLowerCase();
  const letters = [lower[0], ...lower.slice(1).replace(/[hw]/g, '')];
  const digits = letters.map((letter) => GROUPS.findIndex((group) => group.includes(letter)) + 1);
  const kept = digits.filter((digit, at) => at > 0 && digit !== 0 && digit !== digits[at - 1]);
  return (lower[0].toUpperCase() + kept.join('')).padEnd(4, '0').slice(0, maxLength);
}
