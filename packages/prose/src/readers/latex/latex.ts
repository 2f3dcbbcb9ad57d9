// LaTeX is a programming language, so only TeX can read it exactly. This reads the way that documents are usually
// written, in three passes: it drops comments, expands macros and included files, and turns what is left into prose.

import { needHeapForText } from '../../heap.ts';
import type { Source } from '../../source.ts';
import { withoutComments } from './comments.ts';
import { partsOf, withTitle } from './document.ts';
import { Expander } from './expander.ts';
import { startsInGerman } from './german.ts';
import { glossaryOf } from './glossary.ts';
import { IncludedFiles, MAX_BYTES } from './included-files.ts';
import { LatexReader } from './reader.ts';

async function expanded(source: Source): Promise<string> {
  const written = await source.wholeText(MAX_BYTES, 'LaTeX');
  return new Expander(new IncludedFiles(source, written.length)).expand(withoutComments(written));
}

export async function* readLatex(source: Source): AsyncIterable<string> {
  const latex = await expanded(source);
  const { preamble, body, isCutShort } = partsOf(latex);
  if (isCutShort) source.notice('has no \\end{document}, so it may be cut short');
  if (/\S/.test(body)) source.foundContent();
  // Putting in the title takes a copy.
  needHeapForText(latex.length);
  const reader = new LatexReader(withTitle(preamble, body), {
    isGerman: startsInGerman(preamble || body),
    glossary: glossaryOf(latex),
  });
  yield* reader.read();
  if (reader.unclosedEnvironment) {
    source.notice(`never ends its ${reader.unclosedEnvironment} environment, so that is read as prose`);
  }
}
