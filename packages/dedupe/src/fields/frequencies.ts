// How common each value is. Values are counted by their owners, which are the groups found so far, so that a name
// does not look common merely because one person has many rows.
import { NO_VALUE } from './field.ts';
import { leastFrequencyOf } from './names.ts';
import type { Comparison, Table } from './table.ts';

export interface Frequencies {
  readonly ownerCount: number;
  /** By the id of a name, of a word in the names, and of each column's value: how many owners have it. */
  readonly names: Int32Array;
  readonly nameWords: Int32Array;
  readonly values: readonly Int32Array[];
}

/** A small table is weighed as if it were part of one with this many more rows. */
export const UNSEEN_ROWS = 1000;
/** The chance of a word that no other name has, and the least chance of a whole name, in units of one row's share. */
const UNSEEN_WORD = 1 / 2;
const RAREST_NAME = 1 / 16;
/** How much likelier it is that a stranger has some spelling of a word than the word itself. */
const SPELLINGS_OF_WORD = 2;

/** `ownerOf` has, for each record, one record that stands for its group. */
export function countFrequencies(table: Table, ownerOf: Int32Array): Frequencies {
  const { names, nameOf, columns, valueIds } = table;
  const byOwner = Int32Array.from(ownerOf.keys()).sort((a, b) => ownerOf[a] - ownerOf[b]);

  function count(
    size: number,
    visitValues: (record: number, add: (value: number) => void) => void,
  ): Int32Array {
    const counts = new Int32Array(size);
    const lastOwners = new Int32Array(size).fill(-1);
    let owner = 0;
    function add(value: number): void {
      if (value === NO_VALUE || lastOwners[value] === owner) return;
      lastOwners[value] = owner;
      counts[value]++;
    }
    for (const record of byOwner) {
      owner = ownerOf[record];
      visitValues(record, add);
    }
    return counts;
  }

  return {
    ownerCount: ownerOf.filter((owner, record) => owner === record).length,
    names: count(names.entries.length, (record, add) => add(nameOf[record])),
    nameWords: count(names.words.length, (record, add) => {
      if (nameOf[record] !== NO_VALUE) for (const word of names.entries[nameOf[record]].words) add(word.id);
    }),
    values: columns.map(({ valueCount }, column) =>
      count(valueCount, (record, add) => add(valueIds[column][record])),
    ),
  };
}

/** The share of owners that have a value, apart from the two that are being compared. */
function shareOfOthers(owners: number, { ownerCount }: Frequencies): number {
  const others = owners - 2;
  // One or two others in a small table are likelier to be further duplicates than a sign that the value is common.
  return others > 0 ? others / (ownerCount + UNSEEN_ROWS / others ** 2) : 0;
}

/** Whether no owner has a value, apart from the two that are being compared. */
export function isRare({ values }: Frequencies, column: number, value: number): boolean {
  return values[column][value] <= 2;
}

/** The chance that a stranger has a given value. */
export function chanceOfValue(table: Table, frequencies: Frequencies, column: number, value: number): number {
  const unseen = 1 / (frequencies.ownerCount + table.columns[column].rangeOf(value));
  return shareOfOthers(frequencies.values[column][value], frequencies) + unseen;
}

/** The chance that a stranger's name has the words that two names share. */
export function chanceOfName(
  table: Table,
  frequencies: Frequencies,
  { first, second, name }: Comparison,
): number {
  const oneRow = 1 / (frequencies.ownerCount + UNSEEN_ROWS);
  // One word can be all of a name, such as that of a company, but not where a table has a field for each part.
  const isWhole = table.nameFieldCount === 1 && (name.level === 'equal' || name.level === 'close');
  const unseen = isWhole && name.sharedWords.length === 1 ? RAREST_NAME / SPELLINGS_OF_WORD : UNSEEN_WORD;
  let chance = SPELLINGS_OF_WORD ** name.typos;
  for (const word of name.sharedWords) {
    const share = shareOfOthers(frequencies.nameWords[word.id], frequencies) + unseen * oneRow;
    chance *= Math.max(share, leastFrequencyOf(word));
  }
  // Words are not independent: the branches of a chain share all of theirs.
  const owners = Math.max(frequencies.names[table.nameOf[first]], frequencies.names[table.nameOf[second]]);
  return Math.min(1, Math.max(chance, RAREST_NAME * oneRow, shareOfOthers(owners, frequencies)));
}
