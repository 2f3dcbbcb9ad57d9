// A document's preamble is not read, apart from what \maketitle prints.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { Cursor } from './cursor.ts';

const TITLE_PART = /\\(title|subtitle|author|abstract)(?![a-zA-Z])\*?|\\begin\{abstract\}/g;
const BYTES_PER_TITLE_PART = 200;
const PRINTS_TITLE = /\\(?:maketitle|titlepage|thetitle|@title)(?![a-zA-Z])/;

/** The preamble and the body of a whole document. A file that another includes is all body. */
export function partsOf(latex: string): { preamble: string; body: string; isCutShort: boolean } {
  const begin = /\\begin ?\{document\}/.exec(latex);
  const rest = begin ? latex.slice(begin.index + begin[0].length) : latex;
  const end = rest.search(/\\end ?\{document\}/);
  return {
    preamble: begin ? latex.slice(0, begin.index) : '',
    body: end < 0 ? rest : rest.slice(0, end),
    isCutShort: end < 0 && (begin !== null || /^\\documentclass/m.test(latex)),
  };
}

/** The parts of the title that a preamble gives, as paragraphs of LaTeX. */
function titlePartsOf(preamble: string): Record<string, string> {
  const parts: Record<string, string> = { title: '', subtitle: '', author: '', abstract: '' };
  const cursor = new Cursor(preamble);
  for (const { 0: start, 1: name = 'abstract', index } of preamble.matchAll(TITLE_PART)) {
    if (index < cursor.position) continue;
    cursor.position = index + start.length;
    cursor.option();
    const text = start.startsWith('\\begin')
      ? cursor.take(/([\s\S]*?)(?:\\end\{abstract\}|$)/y)?.[1]
      : cursor.group();
    // Many classes take an \author for each person. Of the others, the last counts.
    if (text === undefined) continue;
    needHeap(BYTES_PER_TITLE_PART);
    parts[name] = `${name === 'author' ? parts[name] : ''}\\par{${text}}\\par{}`;
  }
  return parts;
}

/** The body with the preamble's title where it is printed. An abstract is printed even where a title is not. */
export function withTitle(preamble: string, body: string): string {
  const { title, subtitle, author, abstract } = titlePartsOf(preamble);
  const heading = title + subtitle + author;
  const index = heading || abstract ? body.search(PRINTS_TITLE) : -1;
  return index < 0 ? abstract + body : body.slice(0, index) + heading + abstract + body.slice(index);
}
