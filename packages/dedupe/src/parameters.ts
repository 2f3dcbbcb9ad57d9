/**
 * The numbers in the scoring rules. They are fitted by `bench/src/tools/tune-dedupe.ts`, which is the only code that
 * changes them, to three labelled lists and to the pairs in `test/pairs.ts`.
 */
export const PARAMETERS = {
  /** The weight that a word loses by being in every value of a long list. */
  commonWordDiscount: 0.95,
  /** The weight of a single letter, such as an initial, relative to a word that is as rare. */
  letterWeight: 0.17,
  /** The same for a word of two letters, which is often a particle such as "de" or "of". */
  twoLetterWeight: 0.55,
  /** The same for a legal form or another filler in the name of a company. */
  fillerWeight: 0.1,
  /** The weight of a word when a value repeats it. */
  repeatWeight: 0.1,

  /** The cost of replacing a letter, where inserting one costs 1. */
  replacementCost: 0.98,
  /** The cost of swapping two neighbouring letters. */
  swapCost: 0.53,
  /** What the cost of the edits is multiplied by when two words sound alike. */
  soundAlikeFactor: 0.74,
  /** How quickly the cost of the edits grows when both words are common, and so unlikely to be typos. */
  commonWordsFactor: 1.98,
  /** The similarity of a word and its initial or abbreviation. */
  abbreviationSimilarity: 0.79,
  /** The similarity of two numbers that are one edit apart. */
  nearNumberSimilarity: 0.33,
  /** The similarity of two numbers that differ by a swap of two neighbouring digits. */
  swappedDigitsSimilarity: 0.61,

  /** The cost of the share by which two aligned words differ. */
  typoCost: 1.03,
  /** The cost of the share by which two aligned numbers differ. */
  numberTypoCost: 1.63,
  /** The cost of a word when the other value has a different word in its place. */
  conflictCost: 0.99,
  /** The power to which the weight of such words is raised. Below 1, the first of them costs the most. */
  conflictPower: 0.64,
  /** The extra cost of each word after the first, when two values start with different words. */
  differentStartCost: 2.01,
  /** The cost of a word when the other value has nothing in its place. */
  omissionCost: 0.28,
  /** The extra cost when each value has a number that the other lacks. */
  numberConflictCost: 0.53,
  /** The same for a word of one or two letters, such as a middle initial or "Jr". */
  shortWordConflictCost: 0.62,
  /** The extra evidence for each unit of agreement raised to `agreementPower`. */
  lengthBonus: 0.17,
  /** The higher this is, the lower the share of agreement that a long value needs. */
  agreementPower: 3.14,
};
