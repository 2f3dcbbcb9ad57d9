// This takes htmlparser2's tokenizer and not its parser, whose time is quadratic in the number of unclosed tags.
import { BLOCK_ELEMENTS } from '@wordwright/shared/html-elements';
import { IGNORED_HTML_EVENTS } from '@wordwright/shared/html-tokenizer';
import { Tokenizer } from 'htmlparser2';
import { Prose } from './prose.ts';

/** Elements whose text a reader does not see. */
const UNSEEN = 'script style template title desc metadata noscript noembed noframes iframe annotation';
/** Elements that stand in a line, but never inside a word. */
const BOXES = 'img input button select option textarea label svg text math audio video object embed canvas';
/** The tokenizer reports text by the end of its chunk, but for a name or an entity that the chunk cuts. */
const KEPT_LENGTH = 4096;

/** Turns tags and text into prose. Inline tags part nothing, so `car<b>pet</b>` is one word. */
class PageReader {
  readonly prose = new Prose();
  readonly #unseen = new Set(UNSEEN.split(' '));
  readonly #boxes = new Set(BOXES.split(' '));
  readonly #blocks = new Set(BLOCK_ELEMENTS.split(' '));
  /** The outermost unseen element that is open, and how many of its name are. */
  #hidden = { name: '', depth: 0 };
  #inPre = false;
  /** Ruby readings stand beside the prose, and their end tags may be left out. */
  #inReading = false;

  tag(name: string, opens: boolean): void {
    if (this.#hidden.depth > 0) {
      if (name === this.#hidden.name) this.#hidden.depth += opens ? 1 : -1;
      return;
    }
    const isBlock = this.#blocks.has(name);
    if (opens && this.#unseen.has(name)) this.#hidden = { name, depth: 1 };
    else if (name === 'br') this.prose.part('\n');
    else if (this.#boxes.has(name)) this.prose.part(' ');
    else if (isBlock) this.prose.part('\n\n');
    if (name === 'pre') this.#inPre = opens;
    if (name === 'rt' || name === 'rp') this.#inReading = opens;
    else if (name === 'ruby' || name === 'rb' || isBlock) this.#inReading = false;
  }

  text(text: string): void {
    if (this.#hidden.depth > 0 || this.#inReading) return;
    if (this.#inPre) {
      this.prose.add(text);
      return;
    }
    const collapsed = text.replace(/[\t\n\f\r ]+/g, ' ');
    if (collapsed.startsWith(' ')) this.prose.part(' ');
    this.prose.add(collapsed.replace(/^ | $/g, ''));
    if (collapsed.endsWith(' ')) this.prose.part(' ');
  }
}

/** The prose of a page. */
export async function* htmlProse(html: AsyncIterable<string> | Iterable<string>): AsyncIterable<string> {
  const reader = new PageReader();
  let source = '';
  let offset = 0;
  let name = '';
  const slice = (start: number, end: number): string =>
    source.slice(Math.max(0, start - offset), end - offset);
  const tokenizer = new Tokenizer(
    // XHTML closes even a script with `/>`.
    { recognizeSelfClosing: true },
    {
      ...IGNORED_HTML_EVENTS,
      // An unfinished tag at the very end is reported as text that starts at -1.
      ontext: (start, end) => reader.text(start < 0 ? '' : slice(start, end)),
      ontextentity: (point) => reader.text(String.fromCodePoint(point)),
      onopentagname(start, end) {
        name = slice(start, end).toLowerCase();
      },
      onopentagend: () => reader.tag(name, true),
      onselfclosingtag() {
        reader.tag(name, true);
        reader.tag(name, false);
      },
      onclosetag: (start, end) => reader.tag(slice(start, end).toLowerCase(), false),
    },
  );

  for await (const chunk of html) {
    const kept = source.slice(-KEPT_LENGTH);
    offset += source.length - kept.length;
    source = kept + chunk;
    tokenizer.write(chunk);
    yield reader.prose.take();
  }
  // Without this, a page cut off inside a tag's name would have that name for its last word.
  tokenizer.write(' ');
  tokenizer.end();
  yield reader.prose.take();
}
