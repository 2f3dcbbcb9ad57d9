import { MarkupTokenizer } from '../markup/tokenizer.ts';
import { ProseBuilder } from '../prose-builder.ts';
import type { Source } from '../source.ts';
import { MainContent } from './html/main-content.ts';
import { PageReader } from './html/page-reader.ts';

/** The prose of HTML that is already decoded. Notices go to `source`. */
export async function* htmlProse(
  html: AsyncIterable<string> | Iterable<string>,
  source: Source,
  { prose = new ProseBuilder(), onlyMain = false } = {},
): AsyncIterable<string> {
  const main = onlyMain ? new MainContent(prose) : undefined;
  const reader = new PageReader(prose, main);
  const tokenizer = new MarkupTokenizer(reader, false);
  for await (const chunk of html) {
    tokenizer.write(chunk);
    if (main) main.collect();
    else yield prose.take();
  }
  const isComplete = tokenizer.end();
  prose.settle();
  const unclosed = reader.unclosedHiddenElement;
  if (unclosed) source.notice(`never closes a <${unclosed}> element, which hides the text after it`);
  else if (!isComplete) source.notice('ends inside a tag or a comment, so some text may be missing');
  // With no text at all, it gets the notice that every format has.
  if (prose.length > 0 && reader.placeholder.isAllThereIs)
    source.notice('seems to be made by scripts, which are not run; save the finished page from a browser');
  if (reader.hasContent) source.foundContent();
  const { text, notice } = main?.end() ?? { text: prose.take() };
  if (notice) source.notice(notice);
  else if (main && reader.hasStreamedText)
    source.notice('has parts that scripts move into place, so some of its main content may be missing');
  yield text;
}

export function readHtml(source: Source): AsyncIterable<string> {
  return htmlProse(source.text('html'), source, { onlyMain: source.settings.main });
}
