// HTML input. This file is loaded on first use, because it imports htmlparser2.
import type { Input } from '@wordwright/cli-kit';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { type Bytes, declaredHtmlEncoding, limitBytes, toText, toUtf8 } from '@wordwright/text-input';
import { readBlocks, type Source } from '../html/blocks.ts';
import { markPage } from '../html/highlight-html.ts';
import { locateMatches } from '../html/locate.ts';
import type { Finder } from '../match/finder.ts';
import { rejoinWords } from '../match/words.ts';
import type { Mark } from '../render/markup.ts';
import type { Passage } from './passage-stream.ts';

const MAX_PAGE_BYTES = 100 * 1024 * 1024;
/** The page, its text and the output are all in memory, at up to two bytes for each character. */
const BYTES_PER_CHARACTER = 6;
/** A match with its ranges, and its pieces of the output. */
const BYTES_PER_MATCH = 400;
const SAMPLE_LENGTH = 64 * 1024;

export interface Page extends Source {
  /** Whether the page was stored with a byte-order mark, on which browsers may rely. */
  hadByteOrderMark: boolean;
}

function tooLarge(): RangeError {
  return new RangeError('is over the limit of 100 MiB for HTML; split it first');
}

export async function readPage(input: Input): Promise<Page> {
  let head = '';
  async function* bytes(): Bytes {
    for await (const chunk of limitBytes(input.bytes(), MAX_PAGE_BYTES, tooLarge)) {
      if (head.length < 3) head += String.fromCharCode(...chunk.subarray(0, 3));
      yield chunk;
    }
  }
  let html = '';
  for await (const chunk of toText(toUtf8(bytes(), { ...input.decoding, html: true }))) html += chunk;
  needHeap(html.length * BYTES_PER_CHARACTER);
  return {
    html,
    isXhtml: /\.xhtml$/i.test(input.path),
    hadByteOrderMark: /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(head),
  };
}

/** The same finder, which also announces the memory that all its matches so far will need. */
export function watchingHeap(find: Finder): Finder {
  let found = 0;
  let announced = 0;
  return (text) => {
    if (text.length > SAMPLE_LENGTH * 4) {
      // The matches of one huge block could fill the heap by themselves, so its start stands for all of it.
      const sample = find(text.slice(0, SAMPLE_LENGTH));
      needHeap((sample.length * BYTES_PER_MATCH * text.length) / SAMPLE_LENGTH);
    }
    const matches = find(text);
    found += matches.length;
    if (found > announced * 1.1) {
      announced = found;
      needHeap(found * BYTES_PER_MATCH);
    }
    return matches;
  };
}

/**
 * The output is UTF-8, whatever encoding the page declares. Where that matters it starts with a byte-order mark,
 * which browsers trust over `<meta charset>`, so that the markup can stay as it is.
 */
export function markedPage(page: Page, find: Finder, mark: Mark): string {
  const { html, hadByteOrderMark } = page;
  const marked = markPage(page, find, mark);
  const declared = declaredHtmlEncoding(Buffer.from(html.slice(0, 4096))) ?? 'utf-8';
  const isMislabelled = !/^utf-?8$/i.test(declared) && /[^\0-\x7f]/.test(marked);
  return hadByteOrderMark || isMislabelled ? `\ufeff${marked}` : marked;
}

/** The page's source. A match that crosses tags stays in one piece if `whole` is set, and is otherwise split at them. */
export function sourcePassage(page: Page, find: Finder, whole: boolean): Passage {
  const matches = locateMatches(page, find).flatMap(({ match, ranges }) => (whole ? match : ranges));
  matches.sort((a, b) => a.start - b.start);
  return { text: page.html, matches, codes: [] };
}

/** What a reader sees of the page: a line for each block that has a match. */
export function blockPassages(page: Page, find: Finder): Passage[] {
  const passages: Passage[] = [];
  readBlocks(page, (block) => {
    const line = rejoinWords(block.text).replace(/[\t\n\f\r ]+/g, ' ');
    const matches = find(line);
    if (matches.length > 0) passages.push({ text: `${line}\n`, matches, codes: [] });
  });
  return passages;
}
