export const FIELD_KINDS = ['name', 'address', 'email', 'phone', 'date', 'id', 'text'] as const;

/** What a field holds, which decides how it is compared. */
export type FieldKind = (typeof FIELD_KINDS)[number];

/** A column of a table, or a property of the items. */
export interface Field {
  readonly header: string;
  readonly kind: FieldKind;
  /** The text of each row. */
  readonly cells: readonly string[];
}

export function isFieldKind(value: unknown): value is FieldKind {
  return FIELD_KINDS.some((kind) => kind === value);
}

// How well two values of a field agree.
export const EQUAL = 0;
/** A typo or an abbreviation apart. */
export const CLOSE = 1;
/** Alike in part, as two houses in one street are. */
export const PARTIAL = 2;
export const DIFFERENT = 3;
/** One of the two is empty. */
export const MISSING = 4;

export type Level = typeof EQUAL | typeof CLOSE | typeof PARTIAL | typeof DIFFERENT | typeof MISSING;

/** The id of an empty cell, where other values have ids from 0. */
export const NO_VALUE = -1;
