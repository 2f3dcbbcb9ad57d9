import { elementNames } from '@wordwright/shared/html/elements';
import type { InputError } from '@wordwright/text-input/internal';
import { damaged, tooDeep } from '../errors.ts';
import type { Source } from '../source.ts';
import { Namespaces } from './namespaces.ts';
import { type Attributes, decodeEntities, type MarkupHandler, MarkupTokenizer } from './tokenizer.ts';

/** Far deeper than any editor nests. */
const MAX_DEPTH = 1000;

/** The elements with which Word, PowerPoint and OpenDocument embed pictures, charts and other objects. */
const embedsContent = /* @__PURE__ */ elementNames(
  'a:blip draw:frame p:graphicFrame p:pic w:drawing w:object w:pict w:subDoc',
);

const ENTITY_REFERENCE = /&([\w.-]{1,40});/g;
const UNFINISHED_REFERENCE = /&[\w.-]{0,40}$/;
/** Only short values without further entities are taken, so no reference can expand without bound. */
const ENTITY_DECLARATION = /ENTITY\s+([\w.-]+)\s+(?:"((?:[^"<&]|&#){0,200})"|'((?:[^'<&]|&#){0,200})')$/;

/** What a handler can ask about the element that it is called for. */
export interface XmlCursor {
  /** The names of the open elements, from the root to the current one. */
  readonly path: readonly string[];
  /** An attribute of the element that has just opened. */
  attribute(name: string): string | undefined;
  /** Passes over the rest of the current element, or of its ancestor `levels` above. Their ends are still reported. */
  skip(levels?: number): void;
}

/** Receives names with their usual prefixes, as `Namespaces` gives them. */
export interface XmlHandler {
  open(name: string, xml: XmlCursor): void;
  close?(name: string, xml: XmlCursor): void;
  text?(text: string, xml: XmlCursor): void;
}

/** Checks that tags are balanced, and resolves namespaces and entities. */
class XmlParser implements MarkupHandler, XmlCursor {
  readonly path: string[] = [];
  readonly #namesAsWritten: string[] = [];
  readonly #namespaces = new Namespaces();
  readonly #entities = new Map<string, string>();
  #attributes: Attributes = [];
  #hasUnknownEntity = false;
  /** Whether this is a part that may hold prose, and nothing has been found in it yet. */
  #looksEmpty: boolean;
  /** The depth of the element whose content is being skipped, or 0. */
  #skippedDepth = 0;
  /** The depth of the innermost open element that the handler knows of. */
  #reportedDepth = 0;

  constructor(
    private readonly source: Source,
    private readonly handler: XmlHandler,
    private readonly malformed: () => InputError,
  ) {
    this.#looksEmpty = handler.text !== undefined;
  }

  attribute(name: string): string | undefined {
    // An attribute without a prefix is in no namespace, not in the default one.
    const resolve = (written: string): string =>
      written.includes(':') ? this.#namespaces.resolve(written) : written;
    return this.#attributes.find(([written]) => resolve(written) === name)?.[1];
  }

  skip(levels = 0): void {
    this.#skippedDepth = Math.max(1, this.path.length - levels);
  }

  open(written: string, attributes: Attributes): void {
    const depth = this.#namesAsWritten.push(written);
    if (depth > MAX_DEPTH) throw tooDeep(MAX_DEPTH);
    this.#namespaces.enter(attributes, depth);
    const name = this.#namespaces.resolve(written);
    this.path.push(name);
    if (this.#looksEmpty && embedsContent(name)) this.#foundContent();
    if (this.#skippedDepth > 0) return;
    this.#attributes = attributes;
    this.#reportedDepth = depth;
    this.handler.open(name, this);
  }

  close(written: string): void {
    if (this.#namesAsWritten.pop() !== written) throw this.malformed();
    const depth = this.path.length;
    if (depth === this.#reportedDepth) {
      this.handler.close?.(this.path[depth - 1], this);
      this.#reportedDepth--;
    }
    if (depth === this.#skippedDepth) this.#skippedDepth = 0;
    this.#namespaces.leave(depth);
    this.path.pop();
  }

  text(text: string): void {
    const hasReference = this.#skippedDepth === 0 && text.includes('&');
    this.cdata(
      hasReference ? text.replace(ENTITY_REFERENCE, (_reference, name) => this.#expand(name)) : text,
    );
  }

  cdata(text: string): void {
    if (this.#looksEmpty && text.trim() !== '') this.#foundContent();
    if (this.#skippedDepth === 0 && this.path.length > 0) this.handler.text?.(text, this);
  }

  declaration(text: string): void {
    const [, name, ...values] = ENTITY_DECLARATION.exec(text.trimEnd()) ?? [];
    if (name) this.#entities.set(name, decodeEntities(values.join('')));
  }

  #foundContent(): void {
    this.#looksEmpty = false;
    this.source.foundContent();
  }

  /** DocBook and TEI take most of their entities from external lists, whose names HTML shares. */
  #expand(name: string): string {
    const value = this.#entities.get(name) ?? decodeEntities(`&${name};`);
    if (this.#entities.has(name) || !value.endsWith(';')) return value;
    if (!this.#hasUnknownEntity) this.source.notice(`has entities such as &${name}; whose text is not read`);
    this.#hasUnknownEntity = true;
    return ' ';
  }
}

/** Parses XML, and yields after each chunk so that the caller can pass on what the handler has collected. */
export async function* parseXml(
  source: Source,
  handler: XmlHandler,
  malformed = (): InputError => damaged(`its part ${source.name} is not well-formed XML`),
): AsyncIterable<void> {
  const parser = new XmlParser(source, handler, malformed);
  const tokenizer = new MarkupTokenizer(parser, true);
  let held = '';
  for await (const chunk of source.text('xml')) {
    const text = held + chunk;
    held = UNFINISHED_REFERENCE.exec(text.slice(-41))?.[0] ?? '';
    tokenizer.write(text.slice(0, text.length - held.length));
    yield;
  }
  if (!tokenizer.end() || parser.path.length > 0) throw malformed();
}

/** Calls `open` for each element of a part that holds no prose. */
export async function scanXml(source: Source, open: XmlHandler['open']): Promise<void> {
  for await (const _ of parseXml(source, { open }));
}

/** The name of the root element, for which only the start of the part is read. */
export async function rootOf(source: Source): Promise<string | undefined> {
  let root: string | undefined;
  const open = (name: string, xml: XmlCursor): void => {
    root ??= name;
    xml.skip();
  };
  for await (const _ of parseXml(source, { open })) if (root) break;
  return root;
}
