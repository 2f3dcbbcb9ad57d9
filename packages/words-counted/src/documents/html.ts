import { BLOCK_ELEMENTS } from '@wordwright/shared/html-elements';
import { Parser } from 'htmlparser2';
import { Prose } from './prose.ts';

/** Elements whose text a reader does not see, or, for ruby, sees as a reading aid beside the prose. */
const UNSEEN = 'script style template title desc metadata noscript noembed noframes iframe annotation rp rt';
/** Elements that stand in a line, but never inside a word. */
const BOXES = 'img input button select option textarea label svg text math audio video object embed canvas';

/** The prose of a page. Inline tags part nothing, so `car<b>pet</b>` is one word. */
export async function* htmlProse(html: AsyncIterable<string> | Iterable<string>): AsyncIterable<string> {
  const unseen = new Set(UNSEEN.split(' '));
  const boxes = new Set(BOXES.split(' '));
  const blocks = new Set(BLOCK_ELEMENTS.split(' '));
  const prose = new Prose();
  let unseenDepth = 0;
  let preDepth = 0;

  const cross = (name: string, step: 1 | -1): void => {
    if (unseen.has(name)) unseenDepth += step;
    else if (unseenDepth > 0) return;
    else if (name === 'br') prose.part('\n');
    else if (boxes.has(name)) prose.part(' ');
    else if (blocks.has(name)) prose.part('\n\n');
    if (name === 'pre') preDepth += step;
  };
  const parser = new Parser({
    onopentagname: (name) => cross(name, 1),
    onclosetag: (name) => cross(name, -1),
    ontext(text) {
      if (unseenDepth > 0) return;
      if (preDepth > 0) return prose.add(text);
      const collapsed = text.replace(/[\t\n\f\r ]+/g, ' ');
      if (collapsed.startsWith(' ')) prose.part(' ');
      prose.add(collapsed.replace(/^ | $/g, ''));
      if (collapsed.endsWith(' ')) prose.part(' ');
    },
  });

  for await (const chunk of html) {
    parser.write(chunk);
    yield prose.take();
  }
  parser.end();
  yield prose.take();
}
