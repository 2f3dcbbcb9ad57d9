// What each difference between a query and a word costs. The word with the lowest total is suggested first, and one
// more unit of cost makes a word e times less likely. packages/bench/src/tools/fit-spelling.ts fits these numbers.

/** The costs of differences in spelling. */
export const SLIP_WEIGHTS = {
  /** occured → occurred */
  missingDouble: 0.77,
  /** diffrent → different */
  missingVowel: 1.41,
  /** goverment → government, for h, l, n and r */
  missingSoft: 0.65,
  /** exept → except */
  missingOther: 1.37,
  /** untill → until */
  extraDouble: 1.22,
  /** arguement → argument */
  extraE: 1.11,
  /** similiar → similar */
  extraVowel: 2.53,
  /** tradgedy → tragedy */
  extraOther: 2.09,
  /** seperate → separate */
  vowelForVowel: 1.87,
  /** sence → sense */
  sameSound: 0.72,
  /** inportant → important */
  similarSound: 1.68,
  /** wprd → word */
  nearbyKey: 1.59,
  /** Any other letter in place of the right one. */
  otherLetter: 2.75,
  /** recieve → receive */
  swap: 1.34,
  /** revelant → relevant */
  distantSwap: 3.28,
  /** Added for each letter that is left over when the letters of both are paired off in any order. */
  unsharedLetter: 0.22,
  /** Added again if the query has that letter and the word does not have it at all. */
  strayLetter: 0.72,
  /** Added for each of the first three letters that comes at or after the first slip. */
  earlySlip: 0.41,
  /** Added when the first letters differ, unless both are vowels. */
  firstLetter: 0.98,
  /** Added when the last letters differ. */
  lastLetter: 0.79,
};

/** The costs of the word as a whole. */
export const WORD_WEIGHTS = {
  /** For each factor of e by which the word is rarer than the commonest one. */
  rarity: 0.44,
  /** Added for each such factor beyond that of a word of rank 8,000. */
  veryRare: 0.84,
  /** The Double Metaphone keys differ. */
  otherSound: 1.3,
  /** Added when they differ by more than one sound. */
  distantSound: 0.85,
  /** The word has a capital, and the query has none. */
  name: 1.53,
};

export type SlipWeights = typeof SLIP_WEIGHTS;
export type WordWeights = typeof WORD_WEIGHTS;
