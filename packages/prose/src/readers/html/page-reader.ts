import {
  elementNames,
  hasFallbackContent,
  hidesForeignText,
  hidesText,
  isBlock,
  isInlineBox,
  isRubyAnnotation,
} from '@wordwright/shared/html/elements';
import { OpenElements } from '../../markup/open-elements.ts';
import type { Attributes, MarkupHandler } from '../../markup/tokenizer.ts';
import type { ProseBuilder } from '../../prose-builder.ts';
import type { MainContent } from './main-content.ts';
import { Placeholder } from './placeholder.ts';
import { attributeOf, isHidden, isShadowTree, isStreamedPart } from './visibility.ts';

/** Elements that put something other than text on a page. */
const embedsContent = /* @__PURE__ */ elementNames(
  'audio canvas embed frame iframe image img math object script svg video',
);

/** Longer text in a link is not kept, since it is no number. */
const MAX_LINK_NUMBER_LENGTH = 10;

/** Turns tags and text into prose. */
export class PageReader implements MarkupHandler {
  /** Whether the page has a picture, a script, hidden text or the like. */
  hasContent = false;
  readonly placeholder = new Placeholder();
  readonly #elements = new OpenElements();
  /** The outermost open element whose text is not shown. */
  #hidden: { name: string; depth: number; hasText: boolean } | undefined;
  /** An element with fallback text that only the end of its parent closed. It was probably meant to be empty. */
  #unclosedFallback: string | undefined;
  /** Ruby annotations stand beside the prose, and their end tags may be left out. */
  #inRubyAnnotation = false;
  /** The address of the open link, and that of a link which has ended with no text after it yet. */
  #openAddress: string | undefined;
  #endedAddress: string | undefined;
  /** The length of the prose before the first part that was streamed. */
  #lengthInPlace = Number.POSITIVE_INFINITY;
  /** A link within the page, from its start until the first text after it. */
  #link: { text: string; isClosed: boolean } | undefined;

  constructor(
    private readonly prose: ProseBuilder,
    private readonly main?: MainContent,
  ) {}

  /** The name of an element that was never closed and has hidden some text. */
  get unclosedHiddenElement(): string | undefined {
    return this.#hidden?.hasText ? this.#hidden.name : this.#unclosedFallback;
  }

  /** Whether some text came at the end of the page, and not in its place. */
  get hasStreamedText(): boolean {
    return this.prose.length > this.#lengthInPlace;
  }

  open(written: string, attributes: Attributes): void {
    const name = written.toLowerCase();
    if (this.#isIgnored(name)) return;
    this.hasContent ||= embedsContent(name);
    this.placeholder.hasScript ||= name === 'script';
    this.#elements.closeImpliedBy(name);
    this.#afterClosing(false);
    const isContainer = this.#elements.open(name);
    // The rows of a table are streamed inside a hidden table.
    if (this.#hidden?.name === 'table' && this.#isStreamedPart(attributes)) this.#hidden = undefined;
    if (this.#hidden) return;
    // A hidden element takes no room, so it does not end a word.
    const takesRoom = !isHidden(name, attributes) || this.#isStreamedPart(attributes);
    if (takesRoom) {
      this.main?.open(name, attributes, isContainer ? this.#elements.depth : 0);
      this.#separate(name, true);
      if (name === 'a') this.#openLink(attributeOf(attributes, 'href'));
    }
    if (isContainer && (!takesRoom || this.#hidesContent(name, attributes))) {
      this.#hidden = { name, depth: this.#elements.depth, hasText: false };
    }
  }

  close(written: string): void {
    const name = written.toLowerCase();
    if (this.#isIgnored(name)) return;
    const endsHidden = this.#hidden !== undefined && this.#elements.depthOf(name) === this.#hidden.depth;
    this.#elements.close(name);
    this.#afterClosing(endsHidden);
    if (!this.#hidden && !endsHidden) this.#separate(name, false);
  }

  text(text: string): void {
    if (!this.#hidden || this.#hidden.name === 'noscript') this.placeholder.add(text);
    if (this.#hidden) this.#hidden.hasText ||= text.trim() !== '';
    if (this.#hidden || this.#inRubyAnnotation) {
      this.hasContent ||= this.#hidden?.hasText === true && !/^(?:style|title)$/.test(this.#hidden.name);
      return;
    }
    const { isPreformatted } = this.#elements;
    this.#endedAddress = undefined;
    if (this.#link) this.#followLink(this.#link, text, isPreformatted);
    if (isPreformatted) this.prose.add(text);
    else this.prose.addCollapsed(text);
  }

  #isStreamedPart(attributes: Attributes): boolean {
    const isPart = isStreamedPart(attributes);
    if (isPart) this.#lengthInPlace = Math.min(this.#lengthInPlace, this.prose.length);
    return isPart;
  }

  #openLink(address: string | undefined): void {
    // Frameworks put no space between the links of a menu. A word processor may split one link in the middle of a word.
    if (address && this.#endedAddress && address !== this.#endedAddress) this.prose.separate(' ');
    this.#openAddress = address;
    if (address?.startsWith('#')) this.#openLinkWithinPage();
  }

  /** A number that links within the page may be the mark of a note, even where only CSS raises it. */
  #openLinkWithinPage(): void {
    this.#link = this.prose.isSuperscript ? undefined : { text: '', isClosed: false };
    this.prose.isSuperscript = true;
  }

  /** The link ends a word in `<a>1</a>Nobody` and as the number of a line of code, but not in `<a>1990</a>s`. */
  #followLink(link: { text: string; isClosed: boolean }, text: string, isPreformatted: boolean): void {
    if (!link.isClosed) {
      if (link.text.length < MAX_LINK_NUMBER_LENGTH) link.text += text;
      return;
    }
    const isMark = isPreformatted
      ? /^\s*\d+$/.test(link.text)
      : /^\s*\d{1,3}$/.test(link.text) && !/^\p{Ll}/u.test(text);
    if (!isMark) this.prose.continueWord();
    this.#link = undefined;
  }

  /** The root and the body stay open to the end, and the tags in a template have no effect outside it. */
  #isIgnored(name: string): boolean {
    if (name === 'html' || name === 'body') {
      this.prose.separate('\n\n');
      return true;
    }
    return this.#hidden !== undefined && name !== this.#hidden.name && hidesText(this.#hidden.name);
  }

  #hidesContent(name: string, attributes: Attributes): boolean {
    if (hidesText(name) || hasFallbackContent(name)) return !isShadowTree(name, attributes);
    return hidesForeignText(name) && this.#elements.depthOf('svg') + this.#elements.depthOf('math') > 0;
  }

  /** @param endsHidden Whether the tag is the end tag of the hidden element itself. */
  #afterClosing(endsHidden: boolean): void {
    const { depth } = this.#elements;
    this.main?.closeBelow(depth);
    if (!this.#hidden || depth >= this.#hidden.depth) return;
    const { name, hasText } = this.#hidden;
    if (hasText && !endsHidden && hasFallbackContent(name)) this.#unclosedFallback ??= name;
    this.#hidden = undefined;
  }

  #separate(name: string, opens: boolean): void {
    const endsParagraph = isBlock(name);
    if (endsParagraph) this.prose.separate('\n\n');
    else if (name === 'br') this.prose.separate('\n');
    else if (isInlineBox(name)) this.prose.separate(' ');
    if (name === 'a' && !opens) this.#endedAddress = this.#openAddress;
    if (name === 'sup') this.prose.isSuperscript = opens;
    else if (endsParagraph || (name === 'a' && !opens)) this.prose.isSuperscript = false;
    if (this.#link && (name === 'sup' || endsParagraph)) this.#link = undefined;
    else if (this.#link && name === 'a' && !opens) this.#link.isClosed = true;
    if (isRubyAnnotation(name)) this.#inRubyAnnotation = opens;
    else if (name === 'ruby' || name === 'rb' || endsParagraph) this.#inRubyAnnotation = false;
  }
}
