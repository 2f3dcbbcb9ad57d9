// Reads the commands that define macros. Only simple macros are kept: those that stand for text and other commands.
// One that computes is left unknown, so its arguments are read as text.
import type { Cursor } from './cursor.ts';
import { createMacro, type Macro, type Macros } from './macros.ts';
import { hasFixedMeaning, isKnownCommand } from './vocabulary.ts';

/** A name and its new meaning, which is `undefined` if it is not simple. */
export type Definition = readonly [name: string, macro: Macro | undefined];

type DefinitionReader = (cursor: Cursor, macros: Macros) => Definition[];

const COMMAND_NAME = /\*?\s*(?:\{\s*\\([a-zA-Z@]+|.)\s*\}|\\([a-zA-Z@]+|.))/y;
const INTERNAL_COMMAND = /\\(?:[a-zA-Z]+@|@[a-zA-Z]|[a-z]+_[a-z_]+:)/;
/** The primitives with which macros compute. */
const PROGRAMMING =
  /\\(?:If[A-Z]|(?:csname|expandafter|futurelet|catcode|setbox|advance|foreach|whiledo|write|ExplSyntaxOn)\b)/;
/** A conditional that can be decided only if the document has defined it. */
const CONDITIONAL = /\\(if(?!(?:f|true|false)\b)[a-zA-Z]+)/g;
/** A short macro without parameters usually stands for a word, whatever else it does. */
const MAX_ABBREVIATION_LENGTH = 200;

const VERBATIM: Macro = { parts: [''], parameters: [], isVerbatim: true };

function readName(cursor: Cursor): string | undefined {
  const match = cursor.take(COMMAND_NAME);
  return match?.[1] ?? match?.[2];
}

/** A body is a group, or else one command. */
function readBody(cursor: Cursor): string | undefined {
  return cursor.group() ?? cursor.take(/ ?\\[a-zA-Z@]+/y)?.[0].trim();
}

function isSimple(body: string, macros: Macros): boolean {
  if (INTERNAL_COMMAND.test(body) || PROGRAMMING.test(body)) return false;
  for (const [, name] of body.matchAll(CONDITIONAL)) if (!macros.get(name)) return false;
  return true;
}

function simpleMacro(
  body: string | undefined,
  parameters: Macro['parameters'] | undefined,
  macros: Macros,
): Macro | undefined {
  if (body === undefined || parameters === undefined) return undefined;
  const isAbbreviation =
    parameters.length === 0 && body.length <= MAX_ABBREVIATION_LENGTH && !INTERNAL_COMMAND.test(body);
  return isAbbreviation || isSimple(body, macros) ? createMacro(body, parameters) : undefined;
}

/** `[2][default]` */
function readCountedParameters(cursor: Cursor): Macro['parameters'] {
  const count = Number(/^\s*(\d)\s*$/.exec(cursor.option() ?? '')?.[1] ?? 0);
  const firstDefault = cursor.option();
  return Array.from({ length: count }, (_, index) => (index === 0 ? firstDefault : undefined));
}

/** `{O{default} m}`. Other kinds of parameter need a test in the body. */
function readSpecifiedParameters(cursor: Cursor): Macro['parameters'] | undefined {
  const specification = cursor.group() ?? '';
  if (!/^(?:[\s+!]*(?:m|O\{[^{}]*\})){0,9}\s*$/.test(specification)) return undefined;
  return [...specification.matchAll(/m|O\{([^{}]*)\}/g)].map(([, fallback]) => fallback);
}

/** `#1#2`. Parameters with delimiters between them are not simple. */
function readNumberedParameters(cursor: Cursor): Macro['parameters'] | undefined {
  const written = cursor.take(/[^{}\n]{0,100}/y)?.[0].trim() ?? '';
  return /^(?:#\d){0,9}$/.test(written) ? Array.from({ length: written.length / 2 }) : undefined;
}

type ParameterReader = (cursor: Cursor) => Macro['parameters'] | undefined;

/** When a definition takes effect. */
type Condition = (name: string, macros: Macros) => boolean;

/** The author's word counts over the vocabulary: a document that can define `\todo` has no package for it. */
const always: Condition = () => true;
const ifUndefined: Condition = (name, macros) => !macros.get(name) && !isKnownCommand(name);

function command(readParameters: ParameterReader, applies: Condition): DefinitionReader {
  return (cursor, macros) => {
    const name = readName(cursor);
    if (name === undefined) return [];
    const parameters = readParameters(cursor);
    const macro = simpleMacro(readBody(cursor), parameters, macros);
    return applies(name, macros) && !hasFixedMeaning(name) ? [[name, macro]] : [];
  };
}

function environmentOf(name: string, begin?: Macro, end?: Macro): Definition[] {
  return [
    [`begin{${name}}`, begin],
    [`end{${name}}`, end],
  ];
}

function environment(readParameters: ParameterReader, isNew: boolean): DefinitionReader {
  return (cursor, macros) => {
    cursor.take(/\*/y);
    const name = cursor.group() ?? '';
    const parameters = readParameters(cursor);
    const [begin, end] = [readBody(cursor), readBody(cursor)];
    // A standard environment is redefined for its looks.
    if (begin === undefined || end === undefined || !(isNew || macros.get(`begin{${name}}`))) return [];
    if (/\\end(?:[vV]erbatim|comment)\b/.test(end)) return environmentOf(name, VERBATIM, VERBATIM);
    if (parameters === undefined || !isSimple(begin + end, macros)) return environmentOf(name);
    // Like any other, it is a group and a paragraph.
    return environmentOf(name, createMacro(`{\\par{}${begin}`, parameters), createMacro(`${end}\\par}`));
  };
}

/** The environments for code that listings and fancyvrb define. */
function codeEnvironment(cursor: Cursor): Definition[] {
  const name = cursor.group() ?? '';
  readCountedParameters(cursor);
  cursor.group();
  cursor.group();
  return environmentOf(name, VERBATIM, VERBATIM);
}

/** `\let\new\old` copies the present meaning. */
const copy: DefinitionReader = (cursor, macros) => {
  const name = readName(cursor);
  const original = name && cursor.take(/ ?=? ?\\([a-zA-Z@]+|.)/y)?.[1];
  if (!name || !original || hasFixedMeaning(name)) return [];
  if (original.includes('@')) return [[name, undefined]];
  return [[name, macros.get(original) ?? { parts: [`\\${original}`], parameters: [], isAlias: true }]];
};

/** `\newif\ifdraft` also defines `\drafttrue` and `\draftfalse`. */
const conditional: DefinitionReader = (cursor) => {
  const name = readName(cursor);
  if (!name?.startsWith('if')) return [];
  const setters = ['true', 'false'].map(
    (value): Definition => [name.slice(2) + value, createMacro(`\\let\\${name}\\if${value}`)],
  );
  return [[name, { parts: ['\\iffalse'], parameters: [], isAlias: true }], ...setters];
};

const ROWS: [DefinitionReader, string][] = [
  [command(readCountedParameters, always), 'newcommand renewcommand DeclareRobustCommand newrobustcmd'],
  [command(readCountedParameters, ifUndefined), 'providecommand'],
  [
    command(readSpecifiedParameters, always),
    'NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand',
  ],
  [command(readSpecifiedParameters, ifUndefined), 'ProvideDocumentCommand'],
  [command(readNumberedParameters, always), 'def gdef edef xdef'],
  [environment(readCountedParameters, true), 'newenvironment'],
  [environment(readCountedParameters, false), 'renewenvironment'],
  [environment(readSpecifiedParameters, true), 'NewDocumentEnvironment'],
  [environment(readSpecifiedParameters, false), 'RenewDocumentEnvironment'],
  [codeEnvironment, 'lstnewenvironment DefineVerbatimEnvironment'],
  [copy, 'let'],
  [conditional, 'newif'],
];

/** For each command that defines something, the function that reads what follows it. */
export const DEFINITION_READERS: ReadonlyMap<string, DefinitionReader> = /* @__PURE__ */ new Map(
  ROWS.flatMap(([reader, names]) => names.split(' ').map((name) => [name, reader] as const)),
);
