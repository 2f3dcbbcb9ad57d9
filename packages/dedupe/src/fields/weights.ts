// The fixed weights of the model for records. Each is in bits: one more bit doubles the odds of a match.
import type { NameLevel } from './names.ts';

/** What two names that share words lose against strangers by not being equal, beyond what their words say. */
export const NAME_COSTS: Readonly<Record<NameLevel, number>> = {
  equal: 0,
  close: 1.5,
  longer: 1.5,
  doubtful: 1.5,
  missing: 0,
  otherSurname: 4,
  conflicting: 4,
  unrelated: 4,
};

/** The weight of two records from one household or workplace, judged by their names alone. */
export const AMONG_HOUSEMATES: Readonly<Record<NameLevel, number>> = {
  equal: 4.5,
  close: 2.5,
  longer: 2,
  doubtful: -1,
  missing: -5.5,
  otherSurname: -6,
  conflicting: -10,
  unrelated: -13,
};

/** The same in a table that has no names. It is barely a match, so any detail that differs undoes it. */
export const WITHOUT_NAMES = 0.1;

// The most that personal details can add to that. They are set by what they may outweigh.

/** An email address or id that nobody else has outweighs any name. */
export const RARE_IDENTIFIER = 13.5;
/** A date outweighs a new surname, but not another given name, which twins have. */
export const ONE_DETAIL = 8;
/** Text fields may hold what colleagues share, so without a date they outweigh no missing or conflicting name. */
export const ALL_TEXTS = 5;
/** Dates and texts never outweigh names that have nothing in common. */
export const ALL_DETAILS = 12.5;
/** Texts such as notes differ between duplicates too, so this much of their disagreement is ignored. */
export const TEXT_ALLOWANCE = 2;

/** How much a field counts when it largely repeats another, as a city repeats its postcode. */
export const DEPENDENT_SHARE = 0.3;
