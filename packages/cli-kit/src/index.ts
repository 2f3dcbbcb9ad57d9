export { type Command, defineCommand } from './command.ts';
export type { Context, Input } from './context.ts';
export { ShowHelp, UsageError } from './errors.ts';
export { hintFor } from './hint.ts';
export { defineKeyCommand } from './key-command.ts';
export type { Flags, OptionTable } from './options.ts';
export { definePairCommand, type PairAnswer } from './pair-command.ts';
export { runCommand } from './run.ts';
export { paint, printable, type Style, toJson } from './terminal.ts';
