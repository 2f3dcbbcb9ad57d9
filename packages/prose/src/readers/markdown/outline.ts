// markdown-it keeps a token of some 200 bytes for every start and end of a block, so a long list would fill the heap.
// Here each token is written out as soon as it is complete. The result is HTML in which the text is still Markdown:
//
//   <ul><li><p>␀one *two*␀</p></li></ul>
import { needHeap } from '@wordwright/shared/runtime/heap';
import type { Env, MarkdownIt, Token } from 'markdown-it';
import { TextBuffer } from '../../text-buffer.ts';

/** Stands before and after the text of each block. */
export const TEXT_EDGE = '\0';

/** A token may leave the definition of a link behind. */
const BYTES_PER_TOKEN = 200;
const BYTES_PER_COPIED_LINE = 48;

function htmlOf({ type, tag, nesting, content }: Token): string {
  if (type === 'inline') return content && TEXT_EDGE + content + TEXT_EDGE;
  if (type === 'html_block') return content;
  if (nesting !== 0) return nesting > 0 ? `<${tag}>` : `</${tag}>`;
  // What is left is code, a rule or a definition.
  return tag && '<hr>';
}

/** A closed fence covers two more lines than it holds. */
function isUnclosedFence({ type, content, map }: Token): boolean {
  if (type !== 'fence' || !map || content.trim() === '') return false;
  return map[1] - map[0] < content.replace(/\n$/, '').split('\n').length + 2;
}

type BlockState = MarkdownIt['block']['State'];

/** The state of a block parser that has one token, which it writes to `env.outline` and uses again. */
export function outliningState(parser: MarkdownIt): BlockState {
  return class extends parser.block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const [token] = this.tokens;
      if (!token) return super.push(type, tag, nesting);
      (this.env.outline as TextBuffer).add(htmlOf(token));
      needHeap(BYTES_PER_TOKEN);
      this.level += nesting;
      return Object.assign(token, { type, tag, nesting, content: '', attrs: null });
    }

    override getLines(begin: number, end: number, indent: number, keepsLineEnd: boolean): string {
      needHeap(BYTES_PER_COPIED_LINE * (end - begin) + 2 * (this.bMarks[end] - this.bMarks[begin]));
      return super.getLines(begin, end, indent, keepsLineEnd);
    }
  };
}

export interface Outlined {
  outline: string;
  /** What the inline parser needs to know the links that the document defines. */
  definitions: Env;
  /** The content of a code block that is still open at the end. */
  unclosedCode?: string;
}

export function outlineOf(markdown: string, parser: MarkdownIt): Outlined {
  const outline = new TextBuffer();
  const tokens: Token[] = [];
  const environment: Env = { outline };
  parser.block.parse(markdown, parser, environment, tokens);
  const [last] = tokens;
  if (last) outline.add(htmlOf(last));
  return {
    outline: outline.text(),
    definitions: { references: environment.references },
    unclosedCode: last && isUnclosedFence(last) ? last.content : undefined,
  };
}
