// Infers what the columns of a table hold, from their headers and their values. It runs in browsers too.
import { findEmails } from '../split-words.ts';
import { isDate } from './dates.ts';
import { withPlainDigits } from './digits.ts';
import type { Field, FieldKind } from './field.ts';
import { type Header, readHeader } from './headers.ts';
import { isMissing } from './placeholders.ts';

/** A field whose kind may be left to inference. */
export interface RawField extends Omit<Field, 'kind'> {
  readonly kind?: FieldKind | undefined;
}

/** A column to compare, by its position from 0. */
export interface ChosenColumn {
  readonly position: number;
  readonly kind: FieldKind;
}

const SAMPLE_SIZE = 200;
const SAMPLE_LENGTH = 200;
const PART_OF_NAME_SHARE = 0.75;
const PHONE = /^[+(]?(?:\d[\s()./-]{0,3}){9,15}(?:(?:x|ext\.?) ?\d+)?$/i;
const STREET =
  /^\d+\w?,? .*\b(?:st|street|rd|road|ave|avenue|lane|ln|drive|dr|blvd|boulevard|way|close|court|place|rue)\b|(?:stra(?:ss|ß)e|str\.|weg|straat|laan|gatan|vej|katu) \d/i;

/** The FNV-1a hash of the start of a text, halved so that it is a small integer. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < Math.min(text.length, SAMPLE_LENGTH); index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 1;
}

/** The distinct values that have the lowest hashes, so the order of the rows makes no difference. */
function sampleOf(cells: readonly string[]): string[] {
  const hashes = Uint32Array.from(cells, hashOf);
  const lowest = new Set<number>();
  for (const hash of hashes.toSorted()) if (lowest.size < SAMPLE_SIZE) lowest.add(hash);
  const values = new Set(
    cells.filter((_, row) => lowest.has(hashes[row])).map((cell) => cell.slice(0, SAMPLE_LENGTH)),
  );
  return [...values].filter((value) => !isMissing(value)).map(withPlainDigits);
}

/** The kind of a column, with `text` for a name, since which column is the name depends on the others. */
function kindOf({ says }: Header, sample: readonly string[]): FieldKind {
  const most = (test: (value: string) => boolean): boolean => sample.filter(test).length > sample.length / 2;
  // The values must bear out the header: "Email Opt Out" holds no addresses, and "Birthplace" no dates.
  const allow = (test: (value: string) => boolean): boolean => sample.length === 0 || most(test);

  if (most((value) => findEmails(value)[0]?.start === 0)) return 'email';
  if (says('email') && allow((value) => value.includes('@'))) return 'email';
  if (says('phone') && allow((value) => /(?:\d\D{0,3}){5}/.test(value))) return 'phone';
  if ((says('birth') || says('date')) && allow((value) => isDate(value, true))) return 'date';
  if (says('id')) return 'id';
  if (says('birth') || says('email') || says('online')) return 'text';
  if (says('address') || most((value) => STREET.test(value))) return 'address';
  // Bare digits could be anything.
  if (most((value) => /\d\D+\d/.test(value) && value.length >= 8 && isDate(value))) return 'date';
  if (most((value) => /^\+|\d[\s()./-]+\d+[\s./-]+\d/.test(value) && PHONE.test(value))) return 'phone';
  return 'text';
}

interface Guess {
  readonly header: Header;
  readonly kind: FieldKind;
  /** Whether it is free to be the name: its kind was not given, and it holds words. */
  readonly mayBeName: boolean;
  readonly sample: readonly string[];
}

function guessAt({ header: text, kind, cells }: RawField): Guess {
  const header = readHeader(text);
  if (kind) return { header, kind, mayBeName: false, sample: [] };
  const sample = sampleOf(cells);
  const inferred = kindOf(header, sample);
  const holdsWords = sample.length === 0 || sample.some((value) => /\p{L}/u.test(value));
  return {
    header,
    kind: inferred,
    mayBeName: inferred === 'text' && holdsWords && !header.says('online'),
    sample,
  };
}

/** The columns that together hold the name: the parts of one person's name, or else one other name. */
function recogniseName(guesses: readonly Guess[]): Guess[] {
  const free = guesses.filter(({ mayBeName }) => mayBeName);
  const isPersonal = ({ header }: Guess): boolean => header.says('givenName') || header.says('personalName');
  const given = guesses.filter(({ kind }) => kind === 'name');
  // A name whose kind is given can have further parts, but no rival.
  if (!given.every(isPersonal)) return given;
  const personal = [...given, ...free.filter(isPersonal)];
  if (personal.length > 0) {
    const whose = personal.some(({ header }) => header.whose === '') ? '' : personal[0].header.whose;
    return personal.filter(({ header, kind }) => header.whose === whose || kind === 'name');
  }
  const named = free.find(({ header }) => header.says('otherName') || header.says('title'));
  const other = named ?? free.find(({ header }) => header.says('organisation'));
  return other ? [other] : [];
}

/** Whether a column looks like given names or surnames: most of its values are a single word. */
function holdsPartOfName({ mayBeName, sample, header }: Guess): boolean {
  const words = sample.filter((value) => /^[\p{L}\p{M}'’-]+$/u.test(value));
  return mayBeName && !header.says('organisation') && words.length > PART_OF_NAME_SHARE * sample.length;
}

/** The name, if no header tells: the first text, and the next column too if the two look like the halves of a name. */
function assumeName(guesses: readonly Guess[]): Guess[] {
  const first = guesses.find(({ mayBeName }) => mayBeName) ?? guesses.find(({ kind }) => kind === 'text');
  if (!first) return [];
  const next = guesses[guesses.indexOf(first) + 1];
  const isAsVaried = next !== undefined && next.sample.length >= first.sample.length / 2;
  return isAsVaried && holdsPartOfName(first) && holdsPartOfName(next) ? [first, next] : [first];
}

/** Gives each field a kind. If none is recognised as a name, the first `text` field is the name. */
export function inferKinds(fields: readonly RawField[]): Field[] {
  const guesses = fields.map(guessAt);
  const recognised = recogniseName(guesses);
  const name = recognised.length > 0 ? recognised : assumeName(guesses);
  return fields.map((field, at) => ({
    ...field,
    kind: name.includes(guesses[at]) ? 'name' : guesses[at].kind,
  }));
}

/**
 * The columns that are compared when none are chosen: those that are recognised as names, addresses, email addresses,
 * phone numbers and dates of birth. The result is empty if none is a name.
 */
export function defaultColumns(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): ChosenColumn[] {
  const guesses = header.map((text, position) =>
    guessAt({ header: text, cells: rows.map((row) => row[position] ?? '') }),
  );
  const name = recogniseName(guesses);
  // A title can be a book's, a job's or a person's, so the user must choose it.
  if (name.every((guess) => guess.header.says('title'))) return [];
  return guesses.flatMap((guess, position) => {
    const kind = name.includes(guess) ? 'name' : guess.kind;
    const isCompared = kind === 'date' ? guess.header.says('birth') : kind !== 'text' && kind !== 'id';
    return isCompared ? [{ position, kind }] : [];
  });
}
