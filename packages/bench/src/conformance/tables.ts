// Checks dedupe's accuracy on four labelled tables, at its default threshold and with inferred kinds.
import { findDuplicates } from '@wordwright/dedupe';
import { accuracyOf, formatAccuracy, partOf, readLabelledTable } from '../records/labelled.ts';

/** The lowest acceptable pairwise F1 for each whole table. */
const FLOORS = { people: 91, restaurants: 89, historical: 85, companies: 92 };

/** Prints the F1 of each table and of its held-out third, and returns whether all tables reach their floors. */
export function checkTables(vectorsFolder: string): boolean {
  const results = Object.entries(FLOORS).map(([name, floor]) => {
    const table = readLabelledTable(vectorsFolder, name);
    const [whole, heldOut] = [table, partOf(table.entities, table.rows, true)].map((part) =>
      accuracyOf(part, findDuplicates(part.rows, { fields: table.fields })),
    );
    const standing = whole.f1 >= floor ? 'reaches' : 'is BELOW';
    console.log(`Duplicates in ${name}: ${formatAccuracy(whole)} ${standing} the floor of ${floor}`);
    console.log(`  the held-out third, as a table of its own: ${formatAccuracy(heldOut)}`);
    return whole.f1 >= floor;
  });
  return results.every(Boolean);
}
