// XML does not say which elements are paragraphs. The names of DocBook, JATS, TEI and FictionBook are known. Any other
// element is taken to be inline if its parent has text of its own, as in `<line>un<x>believ</x>able</line>`.
import { elementNames, isBlock } from '@wordwright/shared/html/elements';
import { refusal } from '../errors.ts';
import { parseXml, type XmlCursor, type XmlHandler } from '../markup/xml-parser.ts';
import { OpenDocumentText } from '../office/odt.ts';
import { WordText } from '../office/word-text.ts';
import { ProseBuilder } from '../prose-builder.ts';
import type { Source } from '../source.ts';

/** Elements that hold running text, even where it starts with another element. */
const isParagraph = /* @__PURE__ */ elementNames('l p para simpara title');
const isOtherBlock = /* @__PURE__ */ elementNames('cell entry fn footnote item listitem note');
/** Elements that are written without spaces between them, but are words of their own. */
const isField = /* @__PURE__ */ elementNames('firstname given-names primary secondary surname');
/** FictionBook keeps its images in these, as Base64. */
const BINARY_ELEMENT = 'binary';

class ElementText implements XmlHandler {
  /** For each open element, whether it is in running text or has begun some. */
  readonly #hasText: boolean[] = [];
  #isEmpty = false;
  /** An element has ended that was a paragraph, unless text follows it in its parent. */
  #mayHaveEndedParagraph = false;

  constructor(private readonly prose: ProseBuilder) {}

  open(name: string, xml: XmlCursor): void {
    if (name === BINARY_ELEMENT && xml.attribute('content-type')) xml.skip();
    const isInline = !this.#separateKnown(name, true) && this.#hasText.at(-1) === true;
    if (!isInline || this.#mayHaveEndedParagraph) this.prose.separate('\n\n');
    this.#hasText.push(isInline || isParagraph(name));
    this.#mayHaveEndedParagraph = false;
    this.#isEmpty = true;
  }

  close(name: string): void {
    this.#hasText.pop();
    this.#separateKnown(name, false);
    if (this.#mayHaveEndedParagraph) this.prose.separate('\n\n');
    // An empty element, such as a line break, ends a word.
    if (this.#isEmpty) this.prose.separate(' ');
    this.#mayHaveEndedParagraph = !this.#hasText.at(-1);
    this.#isEmpty = false;
  }

  text(text: string): void {
    const { length } = this.prose;
    this.prose.addCollapsed(text);
    this.#isEmpty = false;
    if (this.prose.length === length) return;
    this.#hasText[this.#hasText.length - 1] = true;
    this.#mayHaveEndedParagraph = false;
  }

  /** Writes the gap for a start or end tag whose name is known, and returns whether it is that of a block. */
  #separateKnown(name: string, opens: boolean): boolean {
    if (name === 'sup' || name === 'superscript') this.prose.isSuperscript = opens;
    const endsParagraph = isBlock(name) || isParagraph(name) || isOtherBlock(name);
    if (endsParagraph || isField(name)) this.prose.separate(endsParagraph ? '\n\n' : ' ');
    return endsParagraph;
  }
}

/** Word and LibreOffice can each save a whole document as one XML file. */
function handlerFor(root: string, prose: ProseBuilder, notes: ProseBuilder): XmlHandler {
  if (root === 'office:document' || root === 'office:document-content')
    return new OpenDocumentText(prose, notes);
  const isWord = root === 'w:document' || root === 'w:wordDocument' || root === 'pkg:package';
  return isWord ? new WordText(prose) : new ElementText(prose);
}

export async function* readXml(source: Source): AsyncIterable<string> {
  const prose = new ProseBuilder();
  const notes = new ProseBuilder();
  let handler: XmlHandler | undefined;
  const byRoot: XmlHandler = {
    open(name, xml) {
      handler ??= handlerFor(name, prose, notes);
      // Data may be in attributes alone.
      if (handler instanceof ElementText) source.foundContent();
      handler.open(name, xml);
    },
    close: (name, xml) => handler?.close?.(name, xml),
    text: (text, xml) => handler?.text?.(text, xml),
  };
  const malformed = () =>
    refusal('DAMAGED', {
      before: 'is cut short or is not well-formed XML; repair it, or set',
      option: 'format',
      after: ' to html or text',
    });
  let isBlank = true;
  for await (const _ of parseXml(source, byRoot, malformed)) {
    isBlank = false;
    yield prose.take();
  }
  if (!handler && !isBlank) throw malformed();
  yield notes.take();
}
