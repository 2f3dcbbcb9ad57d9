// The evidence about two groups of records, each taken as one record that has all the values of its members.
import { NO_VALUE } from './field.ts';
import { type CellEvidence, type Evidence, gatherEvidence, type Model } from './model.ts';
import { areClearlyDifferent, fullnessOf } from './names.ts';
import { compareRecords, type Table } from './table.ts';
import { AMONG_HOUSEMATES } from './weights.ts';

/** The records of a group whose names are spelt out most fully. */
function withFullestNames({ names, nameOf }: Table, records: readonly number[]): number[] {
  const fullness = records.map((record) =>
    nameOf[record] === NO_VALUE ? 0 : fullnessOf(names.entries[nameOf[record]]),
  );
  const most = Math.max(...fullness);
  return records.filter((_, at) => fullness[at] === most);
}

function withBetterName(a: Evidence, b: Evidence): Evidence {
  return (AMONG_HOUSEMATES[b.nameLevel] - AMONG_HOUSEMATES[a.nameLevel] || b.nameWeight - a.nameWeight) > 0
    ? b
    : a;
}

function betterCell(a: CellEvidence, b: CellEvidence): CellEvidence {
  return (a.level - b.level || b.weight - a.weight) > 0 ? b : a;
}

/** For each field, the best agreement between a member of one group and a member of the other. */
export function evidenceOfGroups(
  model: Model,
  firsts: readonly number[],
  seconds: readonly number[],
): Evidence {
  const { table } = model;
  const fullest = [...withFullestNames(table, firsts), ...withFullestNames(table, seconds)];
  const all: Evidence[] = [];
  // Only the fullest names count, so that J. Smith does not hide the conflict between John and Jane Smith.
  const ofFullest: Evidence[] = [];
  for (const first of firsts) {
    for (const second of seconds) {
      const evidence = gatherEvidence(model, compareRecords(table, first, second));
      all.push(evidence);
      if (fullest.includes(first) && fullest.includes(second)) ofFullest.push(evidence);
    }
  }
  const best = ofFullest.reduce(withBetterName);
  // Nor may a name that holds both of them hide it, as "John and Jane Smith" does.
  const conflicts =
    best.nameLevel === 'longer' ? all.filter(({ nameLevel }) => areClearlyDifferent(nameLevel)) : [];
  const { nameLevel, nameWeight } = conflicts.length > 0 ? conflicts.reduce(withBetterName) : best;
  const cells = table.columns.map((_, column) =>
    all.map((evidence) => evidence.cells[column]).reduce(betterCell),
  );
  return { nameLevel, nameWeight, cells };
}
