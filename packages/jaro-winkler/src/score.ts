// Winkler, "String comparator metrics and enhanced decision rules in the Fellegi-Sunter model of record linkage" (1990).
//
// Each character of a matches the first equal character of b that is near enough and not yet taken. The matched
// characters of both strings are then read in order, and the places where they differ are counted:
//
//   M A R T H A     6 matches
//   M A R H T A     2 out of order, which makes 1 transposition
//         ^ ^       a shared prefix of 3

/** How many characters of a shared prefix raise the score. */
const LONGEST_PREFIX = 4;
/** A shared prefix raises only a score that is above this. */
const BOOST_THRESHOLD = 0.7;

/** How far apart two characters may be and still match. */
export function reachOf(aLength: number, bLength: number): number {
  return Math.max(0, (Math.max(aLength, bLength) >> 1) - 1);
}

export function scoreOf(
  aLength: number,
  bLength: number,
  matches: number,
  outOfOrder: number,
  prefix: number,
  prefixWeight: number,
): number {
  if (matches === 0) return aLength + bLength === 0 ? 1 : 0;
  // Half of an odd count is rounded down.
  const transpositions = outOfOrder >> 1;
  const jaro = (matches / aLength + matches / bLength + (matches - transpositions) / matches) / 3;
  return jaro > BOOST_THRESHOLD ? jaro + Math.min(prefix, LONGEST_PREFIX) * prefixWeight * (1 - jaro) : jaro;
}
