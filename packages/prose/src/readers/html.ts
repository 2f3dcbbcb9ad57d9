import {
  hasFallbackContent,
  hidesForeignText,
  hidesText,
  isBlock,
  isInlineBox,
  isRubyAnnotation,
} from '@wordwright/shared/html/elements';
import { OpenElements } from '../markup/open-elements.ts';
import { type Attributes, type MarkupHandler, MarkupTokenizer } from '../markup/tokenizer.ts';
import { ProseBuilder } from '../prose-builder.ts';
import type { Source } from '../source.ts';

/** `hidden="until-found"` marks a collapsed section, which a reader can open. */
function isHiddenAttribute([name, value]: Attributes[number]): boolean {
  return name.length === 6 && name.toLowerCase() === 'hidden' && value.toLowerCase() !== 'until-found';
}

function isLinkWithinPage([name, value]: Attributes[number]): boolean {
  return value.startsWith('#') && name.toLowerCase() === 'href';
}

/** Turns tags and text into prose. */
class PageReader implements MarkupHandler {
  readonly prose = new ProseBuilder();
  readonly #elements = new OpenElements();
  /** The outermost open element whose text is not shown. */
  #hidden: { name: string; depth: number; hasText: boolean } | undefined;
  /** Ruby annotations stand beside the prose, and their end tags may be left out. */
  #inRubyAnnotation = false;

  /** The name of an element that is still open and has hidden some text. */
  get unclosedHiddenElement(): string | undefined {
    return this.#hidden?.hasText ? this.#hidden.name : undefined;
  }

  open(written: string, attributes: Attributes): void {
    const name = written.toLowerCase();
    if (this.#isIgnored(name)) return;
    this.#elements.closeImpliedBy(name);
    this.#leaveHiddenIfClosed();
    const hasContent = this.#elements.open(name);
    if (this.#hidden) return;
    // A hidden element takes no room, so it does not end a word.
    const isHidden = attributes.some(isHiddenAttribute);
    if (!isHidden) this.#separate(name, true);
    // A number that links within the page is the mark of a note, even where only CSS raises it.
    if (name === 'a' && attributes.some(isLinkWithinPage)) this.prose.isSuperscript = true;
    if (hasContent && (isHidden || this.#hidesContent(name))) {
      this.#hidden = { name, depth: this.#elements.depth, hasText: false };
    }
  }

  close(written: string): void {
    const name = written.toLowerCase();
    if (this.#isIgnored(name)) return;
    const endsHidden = this.#elements.depthOf(name) === this.#hidden?.depth;
    this.#elements.close(name);
    this.#leaveHiddenIfClosed();
    if (!this.#hidden && !endsHidden) this.#separate(name, false);
  }

  text(text: string): void {
    if (this.#hidden) this.#hidden.hasText ||= text.trim() !== '';
    if (this.#hidden || this.#inRubyAnnotation) return;
    if (this.#elements.depthOf('pre') > 0) this.prose.add(text);
    else this.prose.addCollapsed(text);
  }

  /** The root and the body stay open to the end, and the tags in a template have no effect outside it. */
  #isIgnored(name: string): boolean {
    if (name === 'html' || name === 'body') {
      this.prose.separate('\n\n');
      return true;
    }
    return this.#hidden !== undefined && name !== this.#hidden.name && hidesText(this.#hidden.name);
  }

  #hidesContent(name: string): boolean {
    if (hidesText(name) || hasFallbackContent(name)) return true;
    return hidesForeignText(name) && this.#elements.depthOf('svg') + this.#elements.depthOf('math') > 0;
  }

  #leaveHiddenIfClosed(): void {
    if (this.#hidden && this.#elements.depth < this.#hidden.depth) this.#hidden = undefined;
  }

  #separate(name: string, opens: boolean): void {
    const endsParagraph = isBlock(name);
    if (endsParagraph) this.prose.separate('\n\n');
    else if (name === 'br') this.prose.separate('\n');
    else if (isInlineBox(name)) this.prose.separate(' ');
    if (name === 'sup') this.prose.isSuperscript = opens;
    else if (endsParagraph || (name === 'a' && !opens)) this.prose.isSuperscript = false;
    if (isRubyAnnotation(name)) this.#inRubyAnnotation = opens;
    else if (name === 'ruby' || name === 'rb' || endsParagraph) this.#inRubyAnnotation = false;
  }
}

/** The prose of HTML that is already decoded. Notices go to `source`. */
export async function* htmlProse(
  html: AsyncIterable<string> | Iterable<string>,
  source: Source,
): AsyncIterable<string> {
  const reader = new PageReader();
  const tokenizer = new MarkupTokenizer(reader, false);
  for await (const chunk of html) {
    tokenizer.write(chunk);
    yield reader.prose.take();
  }
  const isComplete = tokenizer.end();
  const unclosed = reader.unclosedHiddenElement;
  if (unclosed) source.notice(`never closes a <${unclosed}> element, which hides the text after it`);
  else if (!isComplete) source.notice('ends inside a tag or a comment, so some text may be missing');
  yield reader.prose.take();
}

export function readHtml(source: Source): AsyncIterable<string> {
  return htmlProse(source.text('html'), source);
}
