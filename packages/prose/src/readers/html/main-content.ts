// A page's main content is its largest article, or else its main element, or else all of it.
import { elementNames } from '@wordwright/shared/html/elements';
import { MIB, tooLarge } from '../../errors.ts';
import type { Attributes } from '../../markup/tokenizer.ts';
import type { ProseBuilder } from '../../prose-builder.ts';
import { attributeOf } from './visibility.ts';

/** Which article is the largest is known only at the end, so the text is held until then. */
const MAX_LENGTH = 64 * MIB;
/** The user is told if this much text that is not navigation is left out, and it is several times what is kept. */
const NOTABLE_LENGTH = 1000;
const NOTABLE_RATIO = 2;

type Kind = 'article' | 'main' | 'form' | 'surroundings';

const isSurroundingElement = /* @__PURE__ */ elementNames('aside dialog footer nav search');
const isSurroundingRole = /* @__PURE__ */ elementNames(
  'alertdialog complementary contentinfo dialog doc-pagelist doc-toc menu menubar navigation search',
);

function kindOf(name: string, attributes: Attributes): Kind | undefined {
  // Any further roles are there for browsers that do not know the first.
  const role = attributeOf(attributes, 'role')?.trim().toLowerCase().split(/\s/, 1)[0] ?? '';
  if (role === 'main' && name !== 'article') return role;
  if (isSurroundingRole(role) || isSurroundingElement(name)) return 'surroundings';
  if (role === 'article' || role === 'form') return role;
  return name === 'article' || name === 'main' || name === 'form' ? name : undefined;
}

/** A run of the pieces of text, and the sum of their lengths. */
interface Span {
  start: number;
  end: number;
  length: number;
}

const NOTHING: Span = { start: 0, end: 0, length: 0 };

/** An open element of one of the kinds, and the state of the reading at its start. */
interface Region {
  kind: Kind;
  depth: number;
  start: number;
  lengthBefore: number;
  articleBefore: Span;
  mainBefore: Span;
  pageSignsBefore: number;
}

/** Follows the elements of a page, and takes its text out of `prose` as it comes. */
export class MainContent {
  readonly #pieces: string[] = [];
  readonly #regions: Region[] = [];
  #length = 0;
  #largestArticle = NOTHING;
  #largestMain = NOTHING;
  /** How many elements have shown that a form around them is the whole page, as it is in ASP.NET. */
  #pageSigns = 0;
  /** The length of what was left out although it might be content: forms, and elements that are never closed. */
  #doubtfulLength = 0;
  #hasLeftOut = false;

  constructor(private readonly prose: ProseBuilder) {}

  /** @param depth The element's depth, or 0 if it can have no content. */
  open(name: string, attributes: Attributes, depth: number): void {
    const kind = kindOf(name, attributes);
    const isPageState = name === 'input' && attributeOf(attributes, 'name') === '__VIEWSTATE';
    if (kind === 'article' || name === 'h1' || isPageState) this.#pageSigns++;
    if (kind === undefined || depth === 0) return;
    this.#cut();
    this.#regions.push({
      kind,
      depth,
      start: this.#pieces.length,
      lengthBefore: this.#length,
      articleBefore: this.#largestArticle,
      mainBefore: this.#largestMain,
      pageSignsBefore: this.#pageSigns,
    });
  }

  /** Ends the regions whose elements are no longer open. */
  closeBelow(depth: number, isEndOfPage = false): void {
    for (let region = this.#regions.at(-1); region && region.depth > depth; region = this.#regions.at(-1)) {
      this.#regions.pop();
      this.#cut();
      const span = {
        start: region.start,
        end: this.#pieces.length,
        length: this.#length - region.lengthBefore,
      };
      if (region.kind === 'article') {
        if (span.length > this.#largestArticle.length) this.#largestArticle = span;
      } else if (region.kind === 'main') {
        if (span.length > this.#largestMain.length) this.#largestMain = span;
      } else if (!this.#wrapsPage(region)) {
        if (region.kind === 'form' || isEndOfPage) this.#doubtfulLength += span.length;
        this.#hasLeftOut ||= span.length > 0;
        this.#leaveOut(region);
      }
    }
  }

  /** Moves the text so far out of the builder. */
  collect(): void {
    const text = this.prose.take();
    if (text === '') return;
    this.#pieces.push(text);
    this.#length += text.length;
    if (this.#length > MAX_LENGTH) throw tooLarge(MAX_LENGTH, 'the text in which main content is looked for');
  }

  /** The main content, with a notice if the rule may have missed it. */
  end(): { text: string; notice?: string } {
    this.closeBelow(0, true);
    this.collect();
    const page = { start: 0, end: this.#pieces.length, length: this.#length };
    const chosen = [this.#largestArticle, this.#largestMain].find(({ length }) => length > 0) ?? page;
    const text = this.#pieces.slice(chosen.start, chosen.end).join('');
    if (text === '' && this.#hasLeftOut) {
      return {
        text,
        notice: 'has no main content: all its text is in navigation, asides, footers, forms or dialogs',
      };
    }
    const omitted = page.length + this.#doubtfulLength - chosen.length;
    if (omitted < NOTABLE_LENGTH || omitted < NOTABLE_RATIO * chosen.length) return { text };
    const percentage = Math.ceil((100 * chosen.length) / (chosen.length + omitted));
    return {
      text,
      notice: `has only ${percentage}% of its text in its main content, so some of that may be missing`,
    };
  }

  #wrapsPage({ kind, mainBefore, pageSignsBefore }: Region): boolean {
    const holdsMain = this.#largestMain !== mainBefore;
    return holdsMain || (kind === 'form' && this.#pageSigns > pageSignsBefore);
  }

  #leaveOut({ start, lengthBefore, articleBefore }: Region): void {
    this.#pieces.length = start;
    this.#length = lengthBefore;
    this.#largestArticle = articleBefore;
  }

  /** A region is a paragraph of its own, even where a role makes one of a `span`. */
  #cut(): void {
    this.collect();
    this.prose.separate('\n\n');
  }
}
