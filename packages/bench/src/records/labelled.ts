// Lists and tables in which the true duplicates are known.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Accuracy } from '../../../dedupe/test/accuracy.ts';
import type { LabelledList, LabelledTable } from '../../../dedupe/test/planted.ts';

// The tests of dedupe plant duplicates and judge groups too, so the code for both lives there.
export { type Accuracy, accuracyOf } from '../../../dedupe/test/accuracy.ts';
export {
  type LabelledList,
  type LabelledTable,
  plantedList,
  plantedTable,
} from '../../../dedupe/test/planted.ts';

function splitRows(text: string): string[][] {
  const rows = text
    .split(/\r?\n/)
    .filter((line) => line !== '')
    .map((line) => line.split('\t'));
  if (rows.length === 0) throw new Error('it has no rows');
  return rows;
}

/** Reads `records/<name>.tsv`, which has no header, and an entity and a value on each line. */
export function readLabelledList(vectorsFolder: string, name: string): LabelledList {
  const rows = splitRows(readFileSync(join(vectorsFolder, 'records', `${name}.tsv`), 'utf8'));
  return { entities: rows.map(([entity]) => entity), values: rows.map(([, value]) => value) };
}

/** Reads `tables/<name>.tsv.gz`, which has a header, and the entity in its first column. */
export function readLabelledTable(vectorsFolder: string, name: string): LabelledTable {
  const text = gunzipSync(readFileSync(join(vectorsFolder, 'tables', `${name}.tsv.gz`))).toString();
  const [[, ...fields], ...rows] = splitRows(text);
  return {
    entities: rows.map(([entity]) => entity),
    fields,
    rows: rows.map(([, ...cells]) => Object.fromEntries(fields.map((field, at) => [field, cells[at]]))),
  };
}

/** The rows of every third entity, which no rule or number is fitted to, or else the other rows. */
export function partOf<Row>(
  entities: readonly string[],
  rows: readonly Row[],
  heldOut: boolean,
): { entities: string[]; rows: Row[] } {
  const order = new Map([...new Set(entities)].map((entity, position) => [entity, position]));
  const isInPart = (_: unknown, row: number): boolean =>
    ((order.get(entities[row]) ?? 0) % 3 === 0) === heldOut;
  return { entities: entities.filter(isInPart), rows: rows.filter(isInPart) };
}

export function formatAccuracy({ precision, recall, f1 }: Accuracy): string {
  return `F1 ${f1.toFixed(1)} (precision ${precision.toFixed(1)}, recall ${recall.toFixed(1)})`;
}
