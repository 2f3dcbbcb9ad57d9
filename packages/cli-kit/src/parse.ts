import { parseArgs } from 'node:util';
import { explain, UsageError } from './errors.ts';
import { hintFor } from './hint.ts';
import type { Option, OptionTable } from './options.ts';

/** Takes `source` or `/source/flags`. Unicode mode is on, unless the source is valid only without it. */
function parseRegExp(flag: string, text: string): RegExp {
  const [, source = text, flags = ''] = /^\/(.+)\/([gimsu]*)$/s.exec(text) ?? [];
  const modes = flags.includes('u') ? [''] : /\\[pPu]\{/.test(source) ? ['u'] : ['u', ''];
  let problem = '';
  for (const mode of modes) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      problem = explain(error).replace(/^.*: /s, '').toLowerCase();
    }
  }
  throw new UsageError(`${flag} "${text}" is not a valid regular expression: ${problem}`);
}

function parseNumber(flag: string, text: string, option: Option & { type: 'integer' | 'number' }): number {
  const { type, min = 0, max = Number.MAX_SAFE_INTEGER } = option;
  const form = type === 'integer' ? /^-?\d+$/ : /^-?(?:\d+\.?\d*|\.\d+)$/;
  const number = Number(text);
  if (form.test(text) && number >= min && number <= max) return number;
  const range = option.max === undefined ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new UsageError(`${flag} takes a ${type === 'integer' ? 'whole ' : ''}number ${range}, not "${text}"`);
}

function parseValue(flag: string, text: string | undefined, option: Option): unknown {
  if (option.type === 'boolean') {
    if (text !== undefined) throw new UsageError(`${flag} takes no value`);
    return true;
  }
  if (text === undefined) throw new UsageError(`${flag} needs a value`);
  switch (option.type) {
    case 'string':
      return text;
    case 'regexp':
      return parseRegExp(flag, text);
    case 'choice':
      if (option.choices.includes(text)) return text;
      throw new UsageError(`${flag} takes ${option.choices.join(', ')}; not "${text}"`);
    default:
      return parseNumber(flag, text, option);
  }
}

export function parseArguments(
  args: readonly string[],
  table: OptionTable,
): { flags: Record<string, unknown>; operands: string[] } {
  const options = Object.fromEntries(
    Object.entries(table).map(([name, { type, short }]) => [
      name,
      { type: type === 'boolean' ? type : ('string' as const), ...(short && { short }) },
    ]),
  );
  // Strict mode would throw Node's own messages, which run to several lines and suggest nothing.
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue, index } = token;
    if (!Object.hasOwn(table, name)) {
      const typed = args[index].replace(/=.*/s, '');
      const hint = hintFor(typed.replace(/^-+/, ''), Object.keys(table), (meant) => `--${meant}`);
      throw new UsageError(`unknown option ${typed}${hint}`);
    }
    const option = table[name];
    const tookNextFlag = !inlineValue && value !== undefined && /^--[a-z]/.test(value);
    const parsed = parseValue(rawName, tookNextFlag ? undefined : value, option);
    const repeats = 'multiple' in option;
    // Letting the last one win would drop the first without a word.
    if (!repeats && name in flags && (option.type === 'string' || option.type === 'regexp')) {
      throw new UsageError(`${rawName} can be given only once`);
    }
    flags[name] = repeats ? [...((flags[name] as unknown[] | undefined) ?? []), parsed] : parsed;
  }
  return { flags, operands: positionals };
}
