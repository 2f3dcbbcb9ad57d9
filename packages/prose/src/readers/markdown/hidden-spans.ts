// Constructs that a reader does not see, which run from an opening delimiter to a closing one.
import { Lookahead, matchAt } from '../../lookahead.ts';

export interface HiddenSpan {
  opening: string;
  closing: string;
  /** As a block, it may hold blank lines. */
  spansParagraphs?: boolean;
  /** Whether delimiters that start at these positions really are its own. */
  isMeant?: (text: string, opening: number, closing: number) => boolean;
}

const MATH_ENVIRONMENTS = ['equation', 'align', 'aligned', 'eqnarray', 'gather', 'multline'];

/** Two percent signs are also one that is escaped, as in `50%%` and `%d%%`, or start a command, as in `%%time`. */
function isPercentComment(text: string, opening: number, closing: number): boolean {
  const isEscapedSign = matchAt(/(?<=\d|%[a-z])/y, text, opening);
  const areCommands = matchAt(/%%\w/y, text, opening) && matchAt(/(?<=\s)%%\w/y, text, closing);
  return !isEscapedSign && !areCommands;
}

/** Longer openings come before those that they start with. */
const HIDDEN_SPANS: readonly HiddenSpan[] = [
  // Maths
  { opening: '$$', closing: '$$' },
  { opening: '$`', closing: '`$' },
  ...MATH_ENVIRONMENTS.flatMap((name) => [name, `${name}*`]).map((name) => ({
    opening: `\\begin{${name}}`,
    closing: `\\end{${name}}`,
  })),
  // Comments of Obsidian and MDX
  { opening: '%%', closing: '%%', spansParagraphs: true, isMeant: isPercentComment },
  { opening: '{/*', closing: '*/}', spansParagraphs: true },
  // Shortcodes of Hugo and Quarto, and tags of Liquid
  { opening: '{{< highlight', closing: '/highlight >}}', spansParagraphs: true },
  { opening: '{% highlight', closing: 'endhighlight %}', spansParagraphs: true },
  { opening: '{% comment', closing: 'endcomment %}', spansParagraphs: true },
  { opening: '{{<', closing: '>}}' },
  { opening: '{{%', closing: '%}}' },
  { opening: '{%', closing: '%}' },
];

const lookaheads = /* @__PURE__ */ new WeakMap<object, Lookahead>();

/** The lookahead for the text of one of markdown-it's parser states. */
export function lookaheadOf(state: { src: string }): Lookahead {
  const lookahead = lookaheads.get(state) ?? new Lookahead(state.src);
  lookaheads.set(state, lookahead);
  return lookahead;
}

/** The span that opens at `start` and is closed by `limit`, with the position after it. */
export function findHiddenSpan(
  state: { src: string },
  start: number,
  limit: number,
): { span: HiddenSpan; end: number } | undefined {
  if (!'$%{\\'.includes(state.src[start])) return undefined;
  for (const span of HIDDEN_SPANS) {
    if (!state.src.startsWith(span.opening, start)) continue;
    const closing = lookaheadOf(state).find(span.closing, start + span.opening.length);
    const end = closing + span.closing.length;
    if (end <= limit && (span.isMeant?.(state.src, start, closing) ?? true)) return { span, end };
  }
  return undefined;
}
