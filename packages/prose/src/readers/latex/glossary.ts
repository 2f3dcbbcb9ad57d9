// The glossaries and acronym packages print a term where the text gives its key.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { Cursor } from './cursor.ts';

/** The two forms of a term, in LaTeX. */
export interface Term {
  short: string;
  long: string;
}

export type Glossary = ReadonlyMap<string, Term>;

const ENTRY =
  /\\(newacronym|newabbreviation|newglossaryentry|DeclareAcronym|acrodef|newacro|acro)(?![a-zA-Z])/g;
/** A longer one is a description, or would let a short text grow without bound. */
const MAX_TERM_LENGTH = 100;
const BYTES_PER_TERM = 200;

function settingOf(settings: string, key: string): string | undefined {
  const match = new RegExp(
    `(?:^|,)\\s*${key}\\s*=\\s*(?:\\{((?:[^{}]|\\{[^{}]*\\}){0,${MAX_TERM_LENGTH}})\\}|([^,]*))`,
  ).exec(settings);
  return (match?.[1] ?? match?.[2])?.trim();
}

function readTerm(command: string, key: string, cursor: Cursor): Partial<Term> {
  if (command === 'newacronym' || command === 'newabbreviation')
    return { short: cursor.group(), long: cursor.group() };
  if (command.includes('acro')) return { short: cursor.option() ?? key, long: cursor.group() };
  const settings = cursor.group() ?? '';
  return {
    short: settingOf(settings, 'text') ?? settingOf(settings, '(?:name|short)'),
    long: settingOf(settings, 'long'),
  };
}

export function glossaryOf(latex: string): Glossary {
  const glossary = new Map<string, Term>();
  const cursor = new Cursor(latex);
  for (const { 0: start, 1: command, index } of latex.matchAll(ENTRY)) {
    if (index < cursor.position) continue;
    cursor.position = index + start.length;
    cursor.option();
    const key = cursor.group();
    if (key === undefined) continue;
    const { short, long = short } = readTerm(command, key, cursor);
    if (!short || !long || Math.max(short.length, long.length) > MAX_TERM_LENGTH) continue;
    needHeap(BYTES_PER_TERM);
    glossary.set(key, { short, long });
  }
  return glossary;
}

/** What a command such as `\Glspl` or `\acrfull` prints for a term. */
export function formOf(command: string, { short, long }: Term): string {
  const plural = /(?:pl|plural|^ac[slf]?p)$/i.test(command) ? 's' : '';
  const isFull = /full|first|^acfp?$/i.test(command) && long !== short;
  const single = /long|^aclp?$/i.test(command) ? long : short;
  const form = isFull ? `${long}${plural} (${short}${plural})` : single + plural;
  return /^[A-Z]/.test(command) ? form[0].toUpperCase() + form.slice(1) : form;
}
