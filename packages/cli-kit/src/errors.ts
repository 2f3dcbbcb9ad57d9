import { InputError, type Message, messageText, type OptionNames } from '@wordwright/text-input';

/** The command was called wrongly. It exits with 2. */
export class UsageError extends Error {}

/** Ends the command at once, without a failure. */
export class Stop extends Error {}

/** The command has nothing to work on, so it shows its help. */
export class ShowHelp extends Stop {}

/** A failure that ends the whole command, because every later input would fail in the same way. */
export class FatalError extends Error {}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file; check the path',
  ENOTDIR: 'no such file; check the path',
  EISDIR: 'is a folder; name the files in it',
  EACCES: 'permission denied; check who may read it',
  ELOOP: 'is a link that leads back to itself',
  ENAMETOOLONG: 'the name is too long for a file; pipe text to standard input',
  ENOSPC: 'no space left on the device',
};

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

const FLAG_NAMES: Required<OptionNames> = {
  encoding: '--encoding',
  format: '--input-format',
  timeout: '--timeout',
  followIncludes: '--follow-includes',
};

/** The text of a library's message, which names the command's flag for any option that it recommends. */
export function withFlags(message: Message): string {
  return messageText(message, FLAG_NAMES);
}

/** What went wrong, for a person and without a stack. */
export function explain(error: unknown): string {
  if (error instanceof InputError) return withFlags(error.advice ?? error.message);
  return SYSTEM_ERRORS[errorCode(error)] ?? (error instanceof Error ? error.message : String(error));
}
