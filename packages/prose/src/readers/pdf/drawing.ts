// Takes the paths and colours out of a page's content. PDF.js would work out each shape of a map or a chart, and it
// gives up on the rest of a page at a pattern that is missing.

const NUMBERS = String.raw`(?:[-+.\d]+\s+){0,6}`;
const PATH = String.raw`[mlcvyhnSs]|re|[fBbW]\*?`;
const STYLE = String.raw`[wJjMgGkK]|rg|RG|(?:/\w+\s+)?(?:scn?|SCN?|cs|CS|sh)`;
const DRAWING = new RegExp(String.raw`(?<!\S)(?:${NUMBERS}(?:${PATH}|${STYLE})\s+){1,100}`, 'g');
/** A graphics state that is saved and restored with nothing drawn in between. */
const EMPTY_GROUP = new RegExp(String.raw`(?<!\S)q\s+(?:${NUMBERS}cm\s+)?Q\s`, 'g');

const PATH_SEGMENT = / (?:[lc]|re)\s/g;
const PATTERN = /\/\w+\s+(?:scn|SCN)\s/;
/** With fewer segments than this, it costs more to rewrite the content than to leave it. */
const MANY_SEGMENTS = 200;

/** Whether content is worth rewriting. Other kinds of stream, which must stay as they are, never look like this. */
export function hasMuchDrawing(content: string): boolean {
  let segments = 0;
  for (const _ of content.matchAll(PATH_SEGMENT)) if (++segments === MANY_SEGMENTS) return true;
  return content.includes('/Pattern') && PATTERN.test(content);
}

/** The end of the string that opens at `start`. Its parentheses are balanced or escaped. */
function endOfString(content: string, start: number): number {
  let depth = 0;
  for (let index = start; index < content.length; index++) {
    const character = content[index];
    if (character === '\\') index++;
    else if (character === '(') depth++;
    else if (character === ')' && --depth === 0) return index + 1;
  }
  return content.length;
}

export function withoutDrawing(content: string): string {
  // A string, a comment or an inline image may hold anything.
  const literals = /\(|%[^\r\n]*|(?<!\S)BI\s|$/g;
  let result = '';
  while (literals.lastIndex < content.length) {
    const start = literals.lastIndex;
    const { index, 0: opening } = literals.exec(content) as RegExpExecArray;
    if (opening === '(') literals.lastIndex = endOfString(content, index);
    // Only a parser can tell where an image ends.
    else if (opening.startsWith('BI')) literals.lastIndex = content.length;
    result += content.slice(start, index).replace(DRAWING, '').replace(EMPTY_GROUP, '');
    result += content.slice(index, literals.lastIndex);
  }
  return result;
}
