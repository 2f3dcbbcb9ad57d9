// Weighs the evidence that two records are one person or thing, in bits: the base-2 logarithm of the odds.
//
// Against two strangers, this is Fellegi and Sunter's model (A Theory for Record Linkage, 1969). Each field adds
// log(m / u), where m is the chance that duplicates agree as well as these two do, and u the chance that strangers do.
//
// That model alone takes a couple, or two colleagues, for one person, because strangers would not share so much. So
// the records are also weighed against two people of one household or workplace, where only the name and personal
// details count. The lower of the two weights decides.
import { isPersonal } from './column.ts';
import { CLOSE, DIFFERENT, EQUAL, type Level, MISSING } from './field.ts';
import { chanceOfName, chanceOfValue, type Frequencies, isRare } from './frequencies.ts';
import type { NameLevel } from './names.ts';
import type { Comparison, Table } from './table.ts';
import {
  ALL_DETAILS,
  ALL_TEXTS,
  AMONG_HOUSEMATES,
  DEPENDENT_SHARE,
  NAME_COSTS,
  ONE_DETAIL,
  RARE_IDENTIFIER,
  TEXT_ALLOWANCE,
  WITHOUT_NAMES,
} from './weights.ts';

export interface ColumnModel {
  /** For each level, the share of duplicates that agree so well: Fellegi and Sunter's m. */
  readonly amongDuplicates: readonly number[];
  /** The same for strangers: their u. */
  readonly amongStrangers: readonly number[];
  /** Whether different names often have one value here, as they would in a column of household ids. */
  readonly isShared: boolean;
}

export interface Model {
  readonly table: Table;
  readonly frequencies: Frequencies;
  /** The weight of two records that are picked at random. */
  readonly prior: number;
  readonly columns: readonly ColumnModel[];
}

export interface CellEvidence {
  readonly level: Level;
  readonly weight: number;
  /** The id of one of the two values. */
  readonly value: number;
}

/** What each field says about two records, against two strangers. */
export interface Evidence {
  readonly nameLevel: NameLevel;
  readonly nameWeight: number;
  readonly cells: readonly CellEvidence[];
}

function weighName({ table, frequencies }: Model, comparison: Comparison): number {
  const { level } = comparison.name;
  return level === 'missing'
    ? 0
    : -Math.log2(chanceOfName(table, frequencies, comparison)) - NAME_COSTS[level];
}

function weighCell(
  { table, frequencies, columns }: Model,
  { first, second, levels }: Comparison,
  column: number,
): number {
  const level = levels[column];
  if (level === MISSING) return 0;
  const { amongDuplicates, amongStrangers } = columns[column];
  const ifDifferent = Math.min(0, Math.log2(amongDuplicates[DIFFERENT] / amongStrangers[DIFFERENT]));
  if (level === DIFFERENT) return ifDifferent;
  // A misspelling is rare, but says no more than the value that was meant.
  const chance = Math.max(
    chanceOfValue(table, frequencies, column, table.valueIds[column][first]),
    chanceOfValue(table, frequencies, column, table.valueIds[column][second]),
  );
  const ifEqual = Math.max(0, Math.log2(amongDuplicates[EQUAL] / chance));
  if (level === EQUAL) return ifEqual;
  return Math.max(ifDifferent, Math.min(ifEqual, Math.log2(amongDuplicates[level] / amongStrangers[level])));
}

export function gatherEvidence(model: Model, comparison: Comparison): Evidence {
  const cells = comparison.levels.map((level, column) => ({
    level,
    weight: weighCell(model, comparison, column),
    value: model.table.valueIds[column][comparison.first],
  }));
  return { nameLevel: comparison.name.level, nameWeight: weighName(model, comparison), cells };
}

/** The parts of an address say much the same, so only the strongest for and the strongest against count in full. */
function weighAddress(weights: readonly number[]): number {
  const worst = Math.min(0, ...weights);
  // A common city is no excuse for another street.
  const counted = weights.some((weight) => weight > -worst)
    ? weights
    : weights.filter((weight) => weight < 0);
  const strongest = worst + Math.max(0, ...counted);
  return strongest + DEPENDENT_SHARE * (counted.reduce((sum, weight) => sum + weight, 0) - strongest);
}

export function weighAgainstStrangers(
  { table, prior }: Model,
  { nameLevel, nameWeight, cells }: Evidence,
): number {
  let total = prior + nameWeight;
  const address: number[] = [];
  cells.forEach(({ level, weight }, column) => {
    const { kind } = table.columns[column];
    // Email addresses are made from names, so namesakes have similar ones.
    const repeatsName =
      kind === 'email' && level === CLOSE && (nameLevel === 'equal' || nameLevel === 'close');
    if (kind === 'address') address.push(weight);
    else total += repeatsName ? DEPENDENT_SHARE * weight : weight;
  });
  return total + weighAddress(address);
}

/** What the fields that housemates do not share say. Relatives have similar ids, so agreement must be exact. */
function weighPersonalDetails({ table, frequencies, columns }: Model, { cells }: Evidence): number {
  let against = 0;
  let identifiers = 0;
  let details = 0;
  let texts = 0;
  cells.forEach(({ level, weight, value }, column) => {
    const { kind, isShared } = table.columns[column];
    if (level === MISSING || columns[column].isShared || isShared(value)) return;
    if (kind === 'text') texts += level === EQUAL ? weight : Math.min(0, weight + TEXT_ALLOWANCE);
    else if (level !== EQUAL) against += Math.min(0, weight);
    else if (kind !== 'date' && isRare(frequencies, column, value)) identifiers += RARE_IDENTIFIER;
    else details += Math.min(weight, ONE_DETAIL);
  });
  // A common trade or brand is no excuse for another date of birth or id.
  details += Math.min(against < 0 ? 0 : ALL_TEXTS, texts);
  return against + identifiers + Math.min(ALL_DETAILS, details);
}

export function weighAgainstHousemates(model: Model, evidence: Evidence): number {
  const { nameFieldCount, columns } = model.table;
  if (nameFieldCount > 0) return AMONG_HOUSEMATES[evidence.nameLevel] + weighPersonalDetails(model, evidence);
  // A table of nothing but addresses and phone numbers lists places, not people.
  return columns.some(isPersonal) ? WITHOUT_NAMES + weighPersonalDetails(model, evidence) : Infinity;
}

export function weigh(model: Model, evidence: Evidence): number {
  return Math.min(weighAgainstStrangers(model, evidence), weighAgainstHousemates(model, evidence));
}

/** Turns a weight into a score from 0 to 1. Even odds give 0.8, 3.5 bits more give 0.9, and 2.3 fewer give 0.7. */
export function scoreOf(weight: number): number {
  return 1 / (1 + 2 ** (-weight / 3) / 4);
}
