import { isRubyAnnotation } from '@wordwright/shared/html/elements';
import { IGNORED_HTML_EVENTS } from '@wordwright/shared/html/tokenizer-events';
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { attributeOf } from './attribute.ts';
import { endsMatch } from './elements.ts';
import { Nesting } from './nesting.ts';
import { cdataEnd, endTagEnd, noscriptEnd, scriptEnd } from './raw-text.ts';

/** A page or a fragment. */
export interface Source {
  html: string;
  /** In XHTML any element can close itself, as `<title/>` does, and CDATA sections can be anywhere. */
  isXhtml?: boolean;
}

/** A part of the source that is either literal text or one character reference, such as `&amp;`. */
export interface Piece {
  /** Where it begins in the block's text. */
  index: number;
  start: number;
  end: number;
  isReference: boolean;
}

/** Decoded text that a match can span, such as a paragraph, and the parts of the source that it comes from. */
export interface Block {
  text: string;
  pieces: Piece[];
}

function emptyBlock(): Block {
  return { text: '', pieces: [] };
}

/**
 * Calls `onBlock` for each block of text in which marks are allowed. A ruby annotation is a block of its own, and comes
 * after the block that runs on around it.
 */
export function readBlocks({ html, isXhtml }: Source, onBlock: (block: Block) => void): void {
  const nesting = new Nesting();
  let running = emptyBlock();
  let annotations: Block[] = [];
  /** The last of `annotations`, while more text may follow in it. */
  let annotation: Block | undefined;
  let tagName = '';
  let tagStart = 0;
  /** The index in `html` at which the tokenizer last started. Its offsets count from there. */
  let origin = 0;
  let restart: number | undefined = 0;

  function endBlock(): void {
    if (running.text === '' && annotations.length === 0) return;
    for (const block of [running, ...annotations]) onBlock(block);
    running = emptyBlock();
    annotations = [];
    annotation = undefined;
  }

  function currentBlock(): Block {
    if (!nesting.inAnnotation) return running;
    if (!annotation) {
      annotation = emptyBlock();
      annotations.push(annotation);
    }
    return annotation;
  }

  function addText(text: string, start: number, end: number, isReference: boolean): void {
    nesting.text(text);
    if (!nesting.allowsMarks) return;
    const block = currentBlock();
    const last = block.pieces.at(-1);
    // A few references stand for two code points, and are reported once for each.
    if (last?.end !== end) block.pieces.push({ index: block.text.length, start, end, isReference });
    block.text += text;
  }

  function skipTo(index: number): void {
    restart = index;
    tokenizer.pause();
  }

  function openTag(end: number, selfClosing: boolean): void {
    if (endsMatch(tagName)) endBlock();
    if (isRubyAnnotation(tagName)) annotation = undefined;
    if (selfClosing && isXhtml) {
      skipTo(origin + end + 1);
      return;
    }
    // This is the only attribute that affects parsing.
    const encoding =
      tagName === 'annotation-xml'
        ? attributeOf(html.slice(tagStart, origin + end + 1), 'encoding')
        : undefined;
    nesting.open(tagName, selfClosing, encoding?.toLowerCase());
    if (nesting.isForeign) return;
    if (tagName === 'script') skipTo(scriptEnd(html, origin + end + 1));
    if (tagName === 'noscript') skipTo(noscriptEnd(html, origin + end + 1));
  }

  const lowerCaseSlice = (start: number, end: number): string =>
    html.slice(origin + start, origin + end).toLowerCase();

  const callbacks: TokenizerCallbacks = {
    ...IGNORED_HTML_EVENTS,
    ontext(start, end) {
      // An unfinished tag at the very end is reported as text, which starts at -1 or at the tag's name.
      const isAtEnd = origin + end === html.length;
      if (start < 0 || (isAtEnd && /^<[a-z]/i.test(html.slice(origin + start - 1, origin + start + 1))))
        return;
      // A `</` at the very end is text, but a mark after it would turn it into a tag.
      const isLast = isAtEnd && html.endsWith('</');
      const stop = origin + end - (isLast ? 2 : 0);
      if (stop > origin + start) addText(html.slice(origin + start, stop), origin + start, stop, false);
    },
    ontextentity(codePoint, end) {
      addText(String.fromCodePoint(codePoint), html.lastIndexOf('&', origin + end - 1), origin + end, true);
    },
    onopentagname(start, end) {
      tagName = lowerCaseSlice(start, end);
      tagStart = origin + start - 1;
    },
    onopentagend: (end) => openTag(end, false),
    onselfclosingtag: (end) => openTag(end, true),
    onclosetag(start, end) {
      const name = lowerCaseSlice(start, end);
      if (endsMatch(name)) endBlock();
      if (isRubyAnnotation(name)) annotation = undefined;
      nesting.close(name);
      if (html[origin + end] !== '>') skipTo(endTagEnd(html, origin + end));
    },
    oncomment(start) {
      const isCdata = (isXhtml || nesting.isForeign) && html.startsWith('<![CDATA[', origin + start - 2);
      if (!isCdata) return;
      endBlock();
      const end = cdataEnd(html, origin + start);
      nesting.text(html.slice(origin + start, end));
      skipTo(end);
    },
    isInForeignContext: () => nesting.isForeign,
  };
  const tokenizer = new Tokenizer({}, callbacks);

  // Outside SVG and MathML, `<![CDATA[` opens a comment that the first `>` ends. htmlparser2
  // reads it that way only if it is in lower case.
  const source = html.replaceAll('<![CDATA[', '<![cdata[');
  while (restart !== undefined) {
    origin = restart;
    restart = undefined;
    tokenizer.reset();
    tokenizer.write(source.slice(origin));
    tokenizer.end();
  }
  endBlock();
}
