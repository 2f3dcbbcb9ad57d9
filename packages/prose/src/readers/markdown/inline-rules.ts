// Widespread inline syntax that CommonMark would read as text, as rules for markdown-it.
import type { MarkdownIt, StateInline } from 'markdown-it';
import { matchAt } from '../../lookahead.ts';
import { OMISSION } from '../../omissions.ts';
import { findHiddenSpan } from './hidden-spans.ts';

interface Extension {
  /** The character that it starts with. */
  starts: string;
  pattern: RegExp;
  /** The HTML that stands for it. Without this it leaves nothing. */
  render?: (match: RegExpExecArray, escapeHtml: (text: string) => string) => string;
}

/** Stands for something that is left out and ends a word. */
export const OMITTED_WORD = ` ${OMISSION}`;

/** These look like links, so they are tried before markdown-it's own rules. */
const EARLY: readonly Extension[] = [
  // The mark of a footnote: [^1]
  { starts: '[', pattern: /\[\^[^\s\][]{1,100}\]/y },
  // A task box or an alert at the start of a block: [x], [!NOTE]
  { starts: '[', pattern: /^(?:\[[ xX]\](?= )|\[![A-Za-z-]+\](?!\()[+-]?)/y },
  // An embedded file: ![[map.png]]
  { starts: '!', pattern: /!\[\[[^[\]\n]{1,500}\]\]/y, render: () => OMITTED_WORD },
  // A wikilink: [[Page]], [[Page#Heading]], [[Page|label]]
  {
    starts: '[',
    pattern: /\[\[([^[\]|\n]{1,500})(?:\|([^[\]\n]{0,500}))?\]\](?!\(|\[[^[])/y,
    render: ([, page, label], escapeHtml) =>
      escapeHtml(label || page.replace(/#\^.*/, '').replaceAll('#', ' ')),
  },
];

/** These are tried where markdown-it's own rules find nothing. */
const LATE: readonly Extension[] = [
  // Maths, by pandoc's rule, which leaves "$5 or $6" alone, extended to variables such as "$HOME/$USER"
  {
    starts: '$',
    pattern: /\$(?![\s$])(?:[^$\\`]|\\[\s\S]){1,2000}?(?<!\s)\$(?![\d{]|[A-Z]{2})/y,
    render: () => OMITTED_WORD,
  },
  // Attributes: {#id}, {.class}, {-}, and {width=50%} after a link or an image
  { starts: '{', pattern: /\{(?::? ?[#.][a-z][^{}]{0,300}|-)\}|(?<=[)`])\{(?:=|[\w-]+=)[^{}]{0,300}\}/iy },
  // A role of MyST that prints a formula, a citation or a number: {math}`x`, {cite}`key`, {numref}`label`
  {
    starts: '{',
    pattern: /\{(?:math|eq|cite[a-z:]*|numref|ref|doc)\}`[^`<]{1,500}`/y,
    render: () => OMITTED_WORD,
  },
  // Any other role, whose text may be followed by a target: {term}`rain`, {ref}`the map <label>`
  {
    starts: '{',
    pattern: /\{[a-z][\w:-]{0,40}\}`([^`]{1,500}?)(?: ?<[^`<>]{1,200}>)?`/y,
    render: ([, text], escapeHtml) => escapeHtml(text),
  },
  // A citation: [@key, p. 3]
  { starts: '[', pattern: /\[-?@[^[\]]{1,300}\]/y },
  // A superscript: 2^nd^
  { starts: '^', pattern: /\^([\p{L}\p{N}]{1,30})\^/uy, render: ([, text]) => `<sup>${text}</sup>` },
  // A JSX tag with expressions: <Chart data={{ year: 2020 }} />
  {
    starts: '<',
    pattern: /<\/?[A-Z][\w.]*(?:\s(?:[^<>{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,500})?>/y,
  },
];

function consume(state: StateInline, end: number, html: string, silent: boolean): true {
  if (!silent) state.push('html_inline', '', 0).content = html;
  state.pos = end;
  return true;
}

function ruleFor(extensions: readonly Extension[]): (state: StateInline, silent: boolean) => boolean {
  return (state, silent) => {
    // markdown-it takes any token that starts with a bracket inside a link's text for another link, and gives up.
    if (silent && state.src[state.pos] === '[') return false;
    for (const { starts, pattern, render } of extensions) {
      const match = starts === state.src[state.pos] && matchAt(pattern, state.src, state.pos);
      if (!match || pattern.lastIndex > state.posMax) continue;
      return consume(
        state,
        pattern.lastIndex,
        render?.(match, state.md.utils.escapeHtml) ?? OMISSION,
        silent,
      );
    }
    return false;
  };
}

function hiddenSpan(state: StateInline, silent: boolean): boolean {
  const found = findHiddenSpan(state, state.pos, state.posMax);
  return (
    found !== undefined &&
    consume(state, found.end, found.span.opening === '%%' ? OMISSION : OMITTED_WORD, silent)
  );
}

export function addInlineRules({ inline: { ruler } }: MarkdownIt): void {
  ruler.after('text', 'hidden_span', hiddenSpan);
  ruler.before('link', 'early_extensions', ruleFor(EARLY));
  ruler.push('late_extensions', ruleFor(LATE));
}
