// What the check must know of each markup language: how to tell its code from its prose, and where a word may start.
// It parses nothing. It only inserts text into the source, and the reader decides what that text is part of.
import { anyOf } from './any-of.ts';

export interface Insertion {
  /** An index into the source. */
  at: number;
  text: string;
}

export interface Markup {
  /** What to insert so that the reader leaves out inline code, or shows where it is. */
  hideCode(source: string): Insertion[];
  /** Removes from the reader's text what those insertions revealed. */
  cleanUp(prose: string): string;
  /** An entity or a command that may stand for a letter. */
  escape: RegExp;
  /** What is nearly always syntax, although it has letters, such as a tag. */
  syntax: RegExp;
  /** Letters that can be put before a word without joining what precedes it. */
  markerLetters: string;
}

/** Stands for code. Words with digits are not checked, so the "ed" of `mmap`ed is not taken for a word. */
const CODE = '0';

const TAG = /(?<!\\)<\/?[a-zA-Z][a-zA-Z\d-]*(?:[\s/][^<>]{0,2000})?>/;
const ENTITY = /&#?[a-zA-Z\d]{1,32};|&#\d{1,7}/;
/** The name in a start tag that does not close itself, or a whole end tag. */
const CODE_TAG =
  /(?<!\\)<(code|kbd|pre|samp|tt|var)(?=>|\s(?![^<>]{0,2000}\/>))|<\/(code|kbd|pre|samp|tt|var)\s*>/gi;

/** A start tag with no end tag hides nothing, since it is often a placeholder, as in "exit <code>". */
function hideCodeElements(source: string): Insertion[] {
  const insertions: Insertion[] = [];
  const open = new Map<string, number[]>();
  for (const { 0: tag, 1: opened, 2: closed, index } of source.matchAll(CODE_TAG)) {
    const [name, at] = [(opened ?? closed).toLowerCase(), index + tag.length];
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    if (opened !== undefined) starts.push(at);
    const start = closed === undefined ? undefined : starts.pop();
    if (start === undefined) continue;
    insertions.push({ at: start, text: ' hidden' }, { at, text: name === 'pre' ? '<br>' : CODE });
  }
  return insertions;
}

// An entity is decoded in text, but not in code. With one after each run of backticks, the reader itself shows which
// of them open code:
//
//     source    Call `&#xF8F3;mmap`&#xF8F3; twice.
//     prose     Call &#xF8F3;mmap□ twice.
//                    ^^^^^^^^^^^^^
const PROBE = '&#xF8F3;';
const DECODED_PROBE = '\uf8f3';
/** A fence is left alone, since nothing may follow the one that closes a block. */
const FENCE_OR_BACKTICKS = /^[ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?`{3,}[^`\n]*$|(`+)/gm;
/** Code ends with its paragraph at the latest, and may have attributes: `x`{=html}. */
const PROBED_CODE = new RegExp(`${PROBE}.*?(?:${DECODED_PROBE}(?:\\{[^{}\\n]*\\})?|$)`, 'gm');

function probeBackticks(source: string): Insertion[] {
  return [...source.matchAll(FENCE_OR_BACKTICKS)].flatMap(({ 1: backticks, index }) =>
    backticks === undefined ? [] : { at: index + backticks.length, text: PROBE },
  );
}

const LATEX_CODE = anyOf('g', [
  // \texttt{code}, where the group may hold others
  /\\(?:texttt|code|path|url|nolinkurl)\{(?:[^{}\\]|\\.|\{[^{}]{0,200}\}){0,500}\}/,
  // {\tt code}, unless the group is a command's argument
  /(?<![a-zA-Z\]}\\])\{\\tt(?:family)?\b(?:[^{}\\]|\\.){0,500}\}/,
  // \verb|code|, \lstinline[language=C]{code}, \mintinline{c}{code}
  /\\(?:verb\*?|lstinline(?:\[[^\]\n]{0,200}\])?|mintinline\{\w+\})(?:\{[^}\n]{0,500}\}|([^\s\w{]).{0,500}?\1)/,
  // A comment and an escape are passed over, so that nothing is found in them.
  /(%.*|\\[\\%])/,
]);

/** `\phantom` shows nothing of its argument. */
function hideLatexCode(source: string): Insertion[] {
  return [...source.matchAll(LATEX_CODE)].flatMap(({ 0: code, 2: passedOver, index }) =>
    passedOver === undefined
      ? [
          { at: index, text: `{${CODE}\\phantom{` },
          { at: index + code.length, text: '}}' },
        ]
      : [],
  );
}

const html: Markup = {
  hideCode: hideCodeElements,
  cleanUp: (prose) => prose,
  escape: ENTITY,
  syntax: TAG,
  markerLetters: 'zq',
};

const markdown: Markup = {
  ...html,
  hideCode: (source) => [...hideCodeElements(source), ...probeBackticks(source)],
  cleanUp: (prose) => prose.replace(PROBED_CODE, CODE).replaceAll(DECODED_PROBE, ''),
  syntax: anyOf('', [
    TAG,
    // The label of a link, where it is used and where it is defined
    /(?<=\])\[[^[\]]{1,200}\]|\[[^[\]\n]{1,200}\]:/,
    // The name of a directive
    /```\{[\w-]+\}/,
  ]),
};

const latex: Markup = {
  hideCode: hideLatexCode,
  cleanUp: (prose) => prose,
  escape: anyOf('', [
    // An accent with its letter: \'e, \c{c}
    /\\(?:[`'^"~=.]|[bcdHkruv](?![a-zA-Z]))\s?\{?\s?(?:\\[ij]|[a-zA-Z])/,
    // A letter or a name of its own: \ae, \LaTeX
    /\\(?:aa|AA|ae|AE|oe|OE|dh|DH|dj|DJ|th|TH|[oOlL]|(?:La|Bib)?TeX)(?![a-zA-Z])/,
    // An umlaut of German babel: "a
    /"[aouAOU]/,
  ]),
  syntax: /\\(?:begin|end) ?\{[^{}]{0,60}\}|\\[a-zA-Z@]+|\\./,
  // A letter of ASCII would lengthen the name of a command before it.
  markerLetters: 'ȥɋ',
};

export const MARKUPS = { html, markdown, latex };

/** The source with the insertions made. Those at one index keep their order. */
export function withInsertions(source: string, insertions: readonly Insertion[]): string {
  let result = '';
  let copied = 0;
  for (const { at, text } of insertions.toSorted((a, b) => a.at - b.at)) {
    result += source.slice(copied, at) + text;
    copied = at;
  }
  return result + source.slice(copied);
}
