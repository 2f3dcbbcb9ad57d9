// Checks the `fields` option, and reads those properties of the items as text.
import { hasTag, outOfRange, wrongType } from '@wordwright/shared/runtime/arguments';
import { FIELD_KINDS, type Field, type FieldKind, isFieldKind } from './field.ts';
import { inferKinds } from './infer-kinds.ts';

/** The names of properties, whose kinds are inferred, or the kind of each property. */
export type Fields = readonly string[] | Readonly<Record<string, FieldKind>>;

interface NamedList {
  readonly name: string;
  readonly items: readonly unknown[];
}

function isList(fields: Fields): fields is readonly string[] {
  return Array.isArray(fields);
}

export function checkFields(caller: string, fields: Fields): void {
  if (!isList(fields) && !hasTag(fields, 'Object'))
    throw wrongType(caller, 'fields', 'an array or an object', fields);
  if (Object.keys(fields).length === 0)
    throw new RangeError(`${caller}: fields must name at least one property`);
  for (const [key, value] of Object.entries(fields)) {
    if (isList(fields) && typeof value !== 'string')
      throw wrongType(caller, `fields[${key}]`, 'a string', value);
    if (!isList(fields) && !isFieldKind(value))
      throw outOfRange(caller, `fields.${key}`, `one of ${FIELD_KINDS.join(', ')}`, value);
  }
}

/** The day of a date. `new Date(1984, 2, 7)` and `new Date('1984-03-07')` give the same day in any time zone. */
function dayOf(date: Date): string {
  if (Number.isNaN(date.getTime())) return '';
  const isLocalMidnight = date.getHours() === 0 && date.getMinutes() === 0 && date.getSeconds() === 0;
  if (isLocalMidnight) return `${date.getFullYear()}-${date.getMonth() + 1}-${date.getDate()}`;
  return `${date.getUTCFullYear()}-${date.getUTCMonth() + 1}-${date.getUTCDate()}`;
}

function readCells(caller: string, { name, items }: NamedList, property: string): string[] {
  return items.map((item, index) => {
    if (item === null || item === undefined) return '';
    if (typeof item !== 'object')
      throw wrongType(caller, `${name}[${index}]`, 'an object when fields is set', item);
    const value: unknown = Reflect.get(item, property) ?? '';
    if (typeof value === 'string') return value;
    if (typeof value === 'number' || typeof value === 'bigint') return String(value);
    if (hasTag(value, 'Date')) return dayOf(value as Date);
    throw wrongType(caller, `${name}[${index}].${property}`, 'a string, a number, a Date or missing', value);
  });
}

/** The fields of one list, or of two lists one after the other. */
export function readFields(caller: string, lists: readonly NamedList[], fields: Fields): Field[] {
  const kinds = new Map(
    isList(fields)
      ? fields.map((property) => [property, undefined])
      : Object.entries<FieldKind | undefined>(fields),
  );
  const rawFields = [...kinds].map(([header, kind]) => ({
    header,
    kind,
    cells: lists.flatMap((list) => readCells(caller, list, header)),
  }));
  // One property may be missing everywhere. If all are, their names must be wrong.
  for (const { name, items } of lists) {
    const records = items.filter((item) => typeof item === 'object' && item !== null);
    if (records.length > 0 && !records.some((record) => rawFields.some(({ header }) => header in record))) {
      throw new RangeError(`${caller}: fields names no property that an item of ${name} has`);
    }
  }
  return inferKinds(rawFields);
}
