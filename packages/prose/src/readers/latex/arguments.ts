// Passes over the arguments that are not text. No list can hold the commands of every package, but the shape of an
// argument often shows that it is a setting.
import { matchAt } from '../../lookahead.ts';
import type { Cursor } from './cursor.ts';

/** The slides on which beamer shows something, as in `\only<2->`. */
export const OVERLAY = /<[\d,+-]+>/y;

/** The start of an argument that is a length, a list of keys and values, or the name of a picture or a data file. */
const SETTING =
  /\{\s*(?:(?:-?[\d.]{1,20} ?(?:pt|em|ex|[cm]m|in|bp|pc)|[\d.]{0,20}\\[a-z]{0,20}(?:width|height|skip)|[\w./-]{1,200}\.(?:png|jpe?g|pdf|eps|svg|csv|dat))\s*\}|[a-z][a-z -]{1,30}=)/y;

/** The columns of a table, such as `{l|p{3cm}}`. */
const COLUMNS = /\{(?:[\s|@*<>!lcrpmbCDLRSXY]|\{[^{}]{0,100}\}|\[[^\]]{0,100}\]){1,200}\}/y;

export function skipOptions(cursor: Cursor): void {
  for (;;) {
    if (cursor.next === '*') cursor.position++;
    else if (cursor.next === '<') cursor.take(OVERLAY);
    const end = cursor.endOfOption();
    if (end === 0) return;
    cursor.position = end + 1;
  }
}

/** Passes over some arguments with their options, and returns the last. */
export function dropArguments(cursor: Cursor, count: number): string | undefined {
  let argument: string | undefined;
  for (let index = 0; index < count; index++) {
    cursor.skipSpaces();
    skipOptions(cursor);
    // booktabs: \cmidrule(lr){2-3}
    if (cursor.next === '(') cursor.take(/\(\w{1,2}\)/y);
    argument = cursor.group();
    if (argument === undefined) cursor.take(/ ?\\[a-zA-Z@]+/y);
  }
  return argument;
}

/** Passes over all the arguments and options that follow each other with no space. */
export function skipArguments(cursor: Cursor): void {
  do skipOptions(cursor);
  while (cursor.next === '{' && cursor.group() !== undefined);
}

function isAtSetting({ text, position }: Cursor, environment: string): boolean {
  if (text[position] !== '{') return false;
  return Boolean(
    matchAt(SETTING, text, position) || (/tab|tblr/i.test(environment) && matchAt(COLUMNS, text, position)),
  );
}

/**
 * Passes over the next arguments, as long as they look like settings. Returns whether there were any.
 * @param environment The name of the environment, if they belong to one.
 */
export function skipSettings(cursor: Cursor, environment = ''): boolean {
  const start = cursor.position;
  while (isAtSetting(cursor, environment) && cursor.group() !== undefined) skipOptions(cursor);
  return cursor.position > start;
}
