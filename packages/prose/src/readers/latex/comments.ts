// The first step that TeX takes: it drops comments, and reads verbatim text.
import { Lookahead, matchAt } from '../../lookahead.ts';
import { TextBuffer } from '../../text-buffer.ts';
import { isVerbatim } from './vocabulary.ts';

/** A comment takes its line end with it, unless a blank line follows. Escapes are matched so that `\%` is passed over. */
const COMMENT_OR_COMMAND =
  /%.*(?:\n[ \t]*(?![ \t\n]))?|\\(?:begin ?\{([a-zA-Z]+)(\*?)\}|(verb|lstinline|mintinline|url|nolinkurl|href)(?![a-zA-Z])|[%\\])/g;
/** `|code|` or `{code}`, after any options and the language of `\mintinline`. */
const INLINE_CODE =
  /\*?(?:\[[^\]\n]{0,200}\])?(?:(?:\{\w+\}(?=\{))?\{([^}\n]{0,500})\}|([^\s\w{])(.{0,500}?)\2)/y;
const ADDRESS = /\{([^{}\s]{0,2000})\}/y;

/** Writes text so that none of its characters has a meaning to TeX. In a macro, `#1` is still a parameter. */
function literal(text: string): string {
  return `{${text.replace(/[\\{}$&%~`'"-]/g, (character) => `\\symbol{${character.charCodeAt(0)}}`)}}`;
}

/** What replaces a construct, and where the construct ends. */
interface Replacement {
  text: string;
  end: number;
}

/** The plain text for a command whose argument, which starts at `position`, is code or an address. */
function replaceArgument(command: string, latex: string, position: number): Replacement | undefined {
  if (/^(?:verb|lstinline|mintinline)$/.test(command)) {
    const code = matchAt(INLINE_CODE, latex, position);
    return code ? { text: literal(code[1] ?? code[3]), end: position + code[0].length } : undefined;
  }
  const address = matchAt(ADDRESS, latex, position);
  if (!address) return undefined;
  // The text of \href is its second argument.
  const text = command === 'href' ? '' : literal(address[1].replace(/\\(?=\W)/g, ''));
  return { text, end: position + address[0].length };
}

function withBlankLinesEmpty(latex: string): string {
  const result = new TextBuffer();
  let copied = 0;
  for (const { 0: line, index } of latex.matchAll(/\n[ \t]+(?=\n)/g)) {
    result.add(latex.slice(copied, index + 1));
    copied = index + line.length;
  }
  result.add(latex.slice(copied));
  return result.text();
}

/** Drops comments and blocks of code, and makes inline code and addresses plain text. */
export function withoutComments(written: string): string {
  const latex = withBlankLinesEmpty(written);
  const lookahead = new Lookahead(latex);
  function replace(
    [token, environment, star, command]: RegExpExecArray,
    end: number,
  ): Replacement | undefined {
    if (token.startsWith('%')) return { text: '', end };
    if (command) return replaceArgument(command, latex, end);
    if (!environment || !isVerbatim(environment)) return undefined;
    const closing = `\\end{${environment}${star}}`;
    const index = lookahead.find(closing, end);
    return index < latex.length ? { text: '\n\n', end: index + closing.length } : undefined;
  }

  const result = new TextBuffer();
  let copied = 0;
  let match = matchAt(COMMENT_OR_COMMAND, latex, 0);
  while (match) {
    const end = match.index + match[0].length;
    const replacement = replace(match, end);
    if (replacement) {
      result.add(latex.slice(copied, match.index));
      result.add(replacement.text);
      copied = replacement.end;
    }
    match = matchAt(COMMENT_OR_COMMAND, latex, Math.max(end, copied));
  }
  result.add(latex.slice(copied));
  return result.text();
}
