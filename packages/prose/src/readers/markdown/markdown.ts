// Markdown is read by way of HTML, since it may hold any.
import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { MIB, tooLarge } from '../../errors.ts';
import { extensionOf } from '../../formats.ts';
import type { Source } from '../../source.ts';
import { htmlProse } from '../html.ts';
import { addBlockRules, MAX_DEPTH } from './block-rules.ts';
import { withoutFrontMatter } from './front-matter.ts';
import { addInlineRules } from './inline-rules.ts';
import { withoutEndlessBlocks, withoutUnclosedTags } from './unclosed-tags.ts';

/** markdown-it needs a whole document, and many times its size in memory. */
const MAX_BYTES = 64 * MIB;

/** R Markdown and Quarto replace such inline code with its result. */
const COMPUTED_CODE = /^(?:r|\{\w+\}) /;

interface Dialect {
  /** Whether an indented block is code. In MDX it is not. */
  indentedCode: boolean;
  fencedCode: boolean;
  computedCode: boolean;
}

/** Building a parser takes longer than reading a short file. */
const parsers = /* @__PURE__ */ new Map<string, MarkdownIt>();

function createParser({ indentedCode, fencedCode, computedCode }: Dialect): MarkdownIt {
  // markdown-it's own limit must lie beyond ours, and a list goes two levels deeper at once.
  const parser = markdownIt({ html: true, linkify: true, maxNesting: MAX_DEPTH + 3 });
  // Nothing is shown, so no link is unsafe or needs encoding. Only addresses with a scheme are links: README.md is a word.
  parser.validateLink = () => true;
  parser.normalizeLink = (url) => url;
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  addBlockRules(parser);
  addInlineRules(parser);
  if (!indentedCode) parser.disable('code');
  if (!fencedCode) parser.disable('fence');

  const { rules } = parser.renderer;
  rules.fence = () => '<hr>';
  rules.code_block = () => '<hr>';
  rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    return computedCode && COMPUTED_CODE.test(content) ? '<img>' : parser.utils.escapeHtml(content);
  };
  // The text of a bare link is its target.
  rules.link_open = (tokens, index) => (tokens[index].info === 'auto' ? '<a hidden>' : '');
  rules.link_close = (tokens, index) => (tokens[index].info === 'auto' ? '</a>' : '');
  return parser;
}

function parserFor(dialect: Dialect): MarkdownIt {
  const key = JSON.stringify(dialect);
  const parser = parsers.get(key) ?? createParser(dialect);
  parsers.set(key, parser);
  return parser;
}

/** A closed fence covers two more lines than it holds. */
function isUnclosedFence({ type, content, map }: Token): boolean {
  if (type !== 'fence' || !map || content.trim() === '') return false;
  return map[1] - map[0] < content.replace(/\n$/, '').split('\n').length + 2;
}

function toHtml(markdown: string, dialect: Dialect, source: Source): string {
  const parser = parserFor(dialect);
  const tokens = parser.parse(withoutEndlessBlocks(markdown), {});
  const last = tokens.at(-1);
  const html = parser.renderer.render(tokens, parser.options, {});
  if (!last || !isUnclosedFence(last)) return html;
  source.notice('never closes a code block, so what follows its start is read as prose');
  return html + toHtml(last.content, { ...dialect, fencedCode: false }, source);
}

export function checkMarkdownLength(length: number): void {
  if (length > MAX_BYTES) throw tooLarge(MAX_BYTES, 'Markdown');
}

/** The prose of Markdown that is already decoded, and has LF line ends. */
export function markdownProse(markdown: string, source: Source): AsyncIterable<string> {
  if (/\S/.test(markdown)) source.foundContent();
  const extension = extensionOf(source.name);
  const dialect = {
    indentedCode: extension !== '.mdx',
    fencedCode: true,
    computedCode: /^\.[rq]md$/.test(extension),
  };
  return htmlProse([withoutUnclosedTags(toHtml(withoutFrontMatter(markdown), dialect, source))], source);
}

export async function* readMarkdown(source: Source): AsyncIterable<string> {
  yield* markdownProse(await source.wholeText(MAX_BYTES, 'Markdown'), source);
}
