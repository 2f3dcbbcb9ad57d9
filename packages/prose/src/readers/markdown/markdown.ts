// Markdown is read by way of HTML, since it may hold any.

import { isHighSurrogate } from '@wordwright/shared/unicode/utf16';
import markdownIt, { type Env, type MarkdownIt } from 'markdown-it';
import { MIB, tooLarge } from '../../errors.ts';
import { extensionOf } from '../../formats.ts';
import { needHeapToParse } from '../../heap.ts';
import { OMISSION, ProseWithOmissions } from '../../omissions.ts';
import type { Source } from '../../source.ts';
import { flattened, TextBuffer } from '../../text-buffer.ts';
import { htmlProse } from '../html.ts';
import { addBlockRules, MAX_DEPTH } from './block-rules.ts';
import { withoutFrontMatter } from './front-matter.ts';
import { addInlineRules, OMITTED_WORD } from './inline-rules.ts';
import { outlineOf, outliningState, TEXT_EDGE } from './outline.ts';
import { withoutEndlessBlocks, withoutUnclosedTags } from './unclosed-tags.ts';

/** markdown-it needs a whole document, and many times its size in memory. */
const MAX_BYTES = 64 * MIB;
/** The bytes that it takes to find the blocks: for each line, each cell of a table, and each tag. */
const BLOCK_COSTS = { '\n': 72, '|': 32, '<': 100 };
/** The bytes that it takes to parse the text of one block: for what may give tokens, and for what it only stops at. */
const INLINE_COSTS = { '\n*_~`[<&\\:@$^{%': 500, '!"#+-=>]}': 80 };
const SLICE_LENGTH = 64 * 1024;

/** Every inline construct has one of these, so the text of a block without any is its own HTML. */
const INLINE_SYNTAX = /[\\`*_~[<&$%^{]|\/\/|mailto:| \n/i;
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
  parser.block.State = outliningState(parser);

  const { rules } = parser.renderer;
  rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    return computedCode && COMPUTED_CODE.test(content) ? OMITTED_WORD : parser.utils.escapeHtml(content);
  };
  // The text of a bare link is its target.
  rules.link_open = (tokens, index) => (tokens[index].info === 'auto' ? `${OMISSION}<a hidden>` : '');
  rules.link_close = (tokens, index) => (tokens[index].info === 'auto' ? '</a>' : '');
  return parser;
}

function parserFor(dialect: Dialect): MarkdownIt {
  const key = JSON.stringify(dialect);
  const parser = parsers.get(key) ?? createParser(dialect);
  parsers.set(key, parser);
  return parser;
}

function renderInline(text: string, parser: MarkdownIt, definitions: Env): string {
  needHeapToParse(text, INLINE_COSTS);
  return flattened(parser.renderInline(text, definitions));
}

/** The blocks are found first, because a link may be defined after its use. Then the text of each is parsed in turn. */
function toHtml(markdown: string, dialect: Dialect, source: Source): string {
  const parser = parserFor(dialect);
  needHeapToParse(markdown, BLOCK_COSTS);
  const { outline, definitions, unclosedCode } = outlineOf(withoutEndlessBlocks(markdown), parser);
  const html = new TextBuffer();
  let copied = 0;
  for (let start = outline.indexOf(TEXT_EDGE); start >= 0; start = outline.indexOf(TEXT_EDGE, copied)) {
    const end = outline.indexOf(TEXT_EDGE, start + 1);
    const text = outline.slice(start + 1, end);
    html.add(outline.slice(copied, start));
    html.add(INLINE_SYNTAX.test(text) ? renderInline(text, parser, definitions) : text);
    copied = end + 1;
  }
  html.add(outline.slice(copied));
  if (unclosedCode !== undefined) {
    source.notice('never closes a code block, so what follows its start is read as prose');
    html.add(toHtml(unclosedCode, { ...dialect, fencedCode: false }, source));
  }
  return html.text();
}

function* inSlices(html: string): Iterable<string> {
  for (let start = 0, end = 0; start < html.length; start = end) {
    end = start + SLICE_LENGTH;
    if (isHighSurrogate(html.charCodeAt(end - 1))) end++;
    yield html.slice(start, end);
  }
}

export function checkMarkdownLength(length: number): void {
  if (length > MAX_BYTES) throw tooLarge(MAX_BYTES, 'Markdown');
}

/** The prose of Markdown that is already decoded, with LF line ends and no NULs. */
export function markdownProse(
  markdown: string,
  source: Source,
  mayHaveFrontMatter = true,
): AsyncIterable<string> {
  if (/\S/.test(markdown)) source.foundContent();
  const extension = extensionOf(source.name);
  const dialect = {
    indentedCode: extension !== '.mdx',
    fencedCode: true,
    computedCode: /^\.[rq]md$/.test(extension),
  };
  const html = toHtml(mayHaveFrontMatter ? withoutFrontMatter(markdown) : markdown, dialect, source);
  return htmlProse(inSlices(withoutUnclosedTags(html)), source, { prose: new ProseWithOmissions() });
}

export async function* readMarkdown(source: Source): AsyncIterable<string> {
  yield* markdownProse(await source.wholeText(MAX_BYTES, 'Markdown'), source);
}
