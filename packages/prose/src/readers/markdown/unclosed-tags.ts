// Authors write placeholders such as `<title>` or `<script>` in Markdown without escaping them. Taken for HTML, one
// such tag would hide the rest of the document, so a tag that is never closed is disarmed.
import { hasFallbackContent, hidesText } from '@wordwright/shared/html/elements';
import { needHeapForText } from '../../heap.ts';
import { isClosedAtFirst } from '../html/visibility.ts';

/** At the start of a line, CommonMark takes everything from one of these to its closing as raw HTML. */
const RAW_BLOCKS: readonly (readonly [opening: RegExp, closing: RegExp])[] = [
  [/^ {0,3}(?=<(?:script|pre|style|textarea)[\s>])/gim, /<\/(?:script|pre|style|textarea)>/gi],
  [/^ {0,3}(?=<!--)/gm, /-->/g],
  [/^ {0,3}(?=<\?)/gm, /\?>/g],
  [/^ {0,3}(?=<!\[CDATA\[)/gm, /\]\]>/g],
];

/** Puts an empty element before each opening that has no closing after it, so that its line starts a paragraph. */
export function withoutEndlessBlocks(markdown: string): string {
  if (!markdown.includes('<')) return markdown;
  return RAW_BLOCKS.reduce((text, [opening, closing]) => {
    let lastClosing = -1;
    for (const { index } of text.matchAll(closing)) lastClosing = index;
    return text.replace(opening, (indent, index: number) =>
      index > lastClosing ? `${indent}<wbr>` : indent,
    );
  }, markdown);
}

/** Whether an element's content is hidden, or is taken as it stands. */
function takesContent(name: string): boolean {
  return (
    hidesText(name) ||
    hasFallbackContent(name) ||
    isClosedAtFirst(name) ||
    /^(?:pre|textarea|xmp|plaintext)$/.test(name)
  );
}

/** Renames each such element that has no end tag, and turns an endless comment or CDATA section into text. */
export function withoutUnclosedTags(html: string): string {
  const unclosed = new Map<string, number[]>();
  for (const { 1: slash, 2: written, index } of html.matchAll(/<(\/?)([a-z]{3,9})(?=[\s/>])/gi)) {
    const name = written.toLowerCase();
    if (!takesContent(name)) continue;
    const starts = unclosed.get(name) ?? [];
    unclosed.set(name, starts);
    if (slash) starts.pop();
    else starts.push(index + 1);
  }
  const cuts = [0, ...[...unclosed.values()].flat().sort((a, b) => a - b)];
  needHeapForText(2 * html.length);
  const renamed = cuts.map((cut, index) => html.slice(cut, cuts[index + 1])).join('x-');
  const lastEnds: Record<string, number> = {
    '!--': renamed.lastIndexOf('-->'),
    '![CDATA[': renamed.lastIndexOf(']]>'),
  };
  return renamed.replace(/<(!--|!\[CDATA\[)/g, (opening, kind: string, index: number) =>
    index > lastEnds[kind] ? `&lt;${kind}` : opening,
  );
}
