import type { Command } from './command.ts';
import { COMMON_OPTIONS, type Option } from './options.ts';

function signature(name: string, option: Option): string {
  const short = option.short ? `-${option.short},` : '   ';
  const numeric = option.type === 'integer' || option.type === 'number';
  const value = option.value ?? (numeric ? 'n' : option.type === 'regexp' ? 'regex' : 'name');
  return `${short} --${name}${option.type === 'boolean' ? '' : ` <${value}>`}`;
}

function description(option: Option): string {
  if (option.type === 'choice') return `${option.description}: ${option.choices.join(', ')}`;
  return 'multiple' in option ? `${option.description} (repeats)` : option.description;
}

export function formatHelp({ name, summary, usage, details, options, examples }: Command): string {
  const rows = Object.entries<Option>({ ...options, ...COMMON_OPTIONS }).map(([flag, option]) => [
    signature(flag, option),
    description(option),
  ]);
  const width = Math.max(...rows.map(([left]) => left.length));
  const section = (title: string, lines: readonly string[]): string => [`${title}:`, ...lines].join('\n  ');
  const sections = [
    summary,
    section(
      'Usage',
      usage.map((line) => `${name} ${line}`),
    ),
    details,
    section(
      'Options',
      rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`),
    ),
    section('Examples', examples),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
