// Widespread block syntax that CommonMark would read as text or as code, as rules for markdown-it.
import { needHeap } from '@wordwright/shared/runtime/heap';
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { tooDeep } from '../../errors.ts';
import { matchAt } from '../../lookahead.ts';
import { contentOfDirective } from './directives.ts';
import { findHiddenSpan, lookaheadOf } from './hidden-spans.ts';

/** A quotation is one level, and an item of a list is two. */
export const MAX_DEPTH = 100;
const INDENT = 4;
const BYTES_PER_QUOTED_LINE = 64;

type BlockRule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean;

/** `[^1]: ` */
const FOOTNOTE = /\[\^[^\s\][]{1,100}\]:[ \t]*/y;
/** MkDocs: `!!! note "Title"`, its collapsed forms with `???`, and `=== "Tab"`. */
const ADMONITION = /(?:(?:!!!|\?\?\?\+?) ?([a-z][\w-]*)(?: [\w-]+){0,4}|===(?= "))(?: +"(.*)")? *$/imy;
/** Pandoc and Docusaurus: `::: {.note}`, `:::tip Title`, `:::tip[Title]` and the closing `:::`. */
const DIVISION = /:{3,} *(?:\{.*|[\w-]+(.*))?$/my;
/** MyST: a fence of backticks, tildes or colons, and `{name} argument`. */
const DIRECTIVE = /(`{3,}|~{3,}|:{3,}) *\{([a-z][\w:-]*)\}(.*)/y;
const DIRECTIVE_OPTION = /:[\w-]+:(?: |$)/my;
const YAML_FENCE = /--- *$/my;
/** MyST: `(label)=` */
const TARGET = /\([^\s()]{1,200}\)= *$/my;
/** MDX */
const MODULE_STATEMENT =
  /import (?:(?:[\w$]+|\* as [\w$]+|(?:[\w$]+, )?\{[\w$,\s]{0,2000}\}) from )?['"][^\s'"]+['"];? *$|export (?:(?:const|let|var) [\w$]+ *[=:]|(?:default )?(?:async )?function [\w$]* ?\(|default (?:[({]|[\w$]+;)|[{*])/my;

function startOf(state: StateBlock, line: number): number {
  return state.bMarks[line] + state.tShift[line];
}

function matchLine(pattern: RegExp, state: StateBlock, line: number): RegExpExecArray | null {
  return matchAt(pattern, state.src, startOf(state, line));
}

function addTitle(state: StateBlock, title: string): void {
  state.push('paragraph_open', 'p', 1);
  Object.assign(state.push('inline', '', 0), { content: title, children: [] });
  state.push('paragraph_close', 'p', -1);
}

/** Parses the lines from `line` on as blocks of their own, for as long as they are indented. */
function addIndentedBlocks(state: StateBlock, line: number, endLine: number, indent: number): void {
  const outerIndent = state.blkIndent;
  state.blkIndent = indent;
  state.line = line;
  state.push('indented_open', 'div', 1);
  state.md.block.tokenize(state, line, endLine);
  state.push('indented_close', 'div', -1);
  state.blkIndent = outerIndent;
}

/** Past its own limit, markdown-it drops the rest of the document without a word. */
const depthLimit: BlockRule = (state) => {
  if (state.level > MAX_DEPTH) throw tooDeep(MAX_DEPTH);
  return false;
};

/** For each parser state, the first blank line after the latest quotation's start. */
const blankLines = /* @__PURE__ */ new WeakMap<StateBlock, number>();

/** markdown-it keeps some numbers for each line of a quotation, at each level. None goes on past a blank line. */
const quotationMemory: BlockRule = (state, line) => {
  if (state.src[startOf(state, line)] !== '>') return false;
  let blank = Math.max(line, blankLines.get(state) ?? 0);
  while (blank < state.lineMax && !state.isEmpty(blank)) blank++;
  blankLines.set(state, blank);
  needHeap(BYTES_PER_QUOTED_LINE * (blank - line));
  return false;
};

const footnote: BlockRule = (state, line, endLine, silent) => {
  const label = matchLine(FOOTNOTE, state, line)?.[0];
  if (label === undefined || silent) return label !== undefined;
  const { bMarks, tShift, sCount } = state;
  const saved = [bMarks[line], tShift[line], sCount[line]];
  // The text after the label is treated as the first indented line.
  bMarks[line] += tShift[line] + label.length;
  tShift[line] = 0;
  sCount[line] = state.blkIndent + INDENT;
  addIndentedBlocks(state, line, endLine, sCount[line]);
  [bMarks[line], tShift[line], sCount[line]] = saved;
  return true;
};

const admonition: BlockRule = (state, line, endLine, silent) => {
  const match = matchLine(ADMONITION, state, line);
  if (!match || silent) return match !== null;
  addTitle(state, match[2] ?? match[1] ?? '');
  addIndentedBlocks(state, line + 1, endLine, state.sCount[line] + INDENT);
  return true;
};

/** The first line from `line` on that closes a fence, or is outside the block that the fence is in. */
function endOfFence(state: StateBlock, fence: string, line: number, endLine: number): number {
  let end = line;
  for (; end < endLine; end++) {
    if (state.isEmpty(end)) continue;
    if (state.sCount[end] < state.blkIndent) break;
    const start = startOf(state, end);
    if (
      state.src.startsWith(fence, start) &&
      state.skipSpaces(state.skipChars(start, fence.charCodeAt(0))) >= state.eMarks[end]
    )
      break;
  }
  return end;
}

/** The first line of a directive's content that is not one of its options. */
function afterOptions(state: StateBlock, line: number, endLine: number): number {
  let next = line;
  if (next < endLine && matchLine(YAML_FENCE, state, next)) {
    do next++;
    while (next < endLine && !matchLine(YAML_FENCE, state, next));
    return next < endLine ? next + 1 : line;
  }
  while (next < endLine && matchLine(DIRECTIVE_OPTION, state, next)) next++;
  return next;
}

const directive: BlockRule = (state, line, endLine) => {
  const [, fence, name, argument] = matchLine(DIRECTIVE, state, line) ?? [];
  const content = name && contentOfDirective(name);
  if (!content) return false;
  const end = endOfFence(state, fence, line + 1, endLine);
  if (content === 'title and text') addTitle(state, argument.trim());
  const { lineMax } = state;
  state.lineMax = end;
  addIndentedBlocks(state, afterOptions(state, line + 1, end), end, state.blkIndent);
  state.lineMax = lineMax;
  state.line = end < endLine && state.sCount[end] >= state.blkIndent ? end + 1 : end;
  return true;
};

const target: BlockRule = (state, line) => {
  if (!matchLine(TARGET, state, line)) return false;
  state.line = line + 1;
  return true;
};

const division: BlockRule = (state, line, _endLine, silent) => {
  const match = matchLine(DIVISION, state, line);
  if (!match || silent) return match !== null;
  addTitle(state, (match[1] ?? '').replace(/^ *\[|\]? ?\{.*|\]$| :+$/g, ''));
  state.line = line + 1;
  return true;
};

const moduleStatement: BlockRule = (state, line, endLine) => {
  if (state.level > 0 || !matchLine(MODULE_STATEMENT, state, line)) return false;
  // The statement runs to a blank line that is not followed by the indented rest of it.
  let next = line + 1;
  while (next < endLine && !(state.isEmpty(next - 1) && /[^\s)}]/.test(state.src[state.bMarks[next]])))
    next++;
  state.line = next;
  return true;
};

/** A hidden span that fills whole lines. Those lines may look like lists or headings, so it is found before them. */
const hiddenBlock: BlockRule = (state, line, endLine) => {
  const start = startOf(state, line);
  const found = findHiddenSpan(state, start, state.eMarks[endLine - 1]);
  if (!found || !matchAt(/[ \t]*(?:\{#[\w-]+\})?$/my, state.src, found.end)) return false;
  if (!found.span.spansParagraphs && lookaheadOf(state).find('\n\n', start) < found.end) return false;
  let last = line;
  while (state.eMarks[last] < found.end) last++;
  state.line = last + 1;
  return true;
};

export function addBlockRules({ block: { ruler } }: MarkdownIt): void {
  const interrupting = { alt: ['paragraph', 'reference'] };
  ruler.before('table', 'depth_limit', depthLimit);
  ruler.before('blockquote', 'quotation_memory', quotationMemory);
  ruler.before('fence', 'footnote', footnote, interrupting);
  ruler.before('fence', 'admonition', admonition, interrupting);
  ruler.before('fence', 'directive', directive);
  ruler.before('fence', 'target', target);
  ruler.before('fence', 'division', division, interrupting);
  ruler.before('fence', 'module_statement', moduleStatement);
  ruler.before('fence', 'hidden_block', hiddenBlock);
}
