// LaTeX is a programming language, so only TeX can read it exactly. This reads the way that documents are usually
// written, in one pass and without recursion. A construct that is never closed hides nothing.
import { Lookahead, matchAt } from '../../lookahead.ts';
import { ProseBuilder } from '../../prose-builder.ts';
import type { Source } from '../../source.ts';
import { matchBraces } from './groups.ts';
import { MAX_BYTES, withMacrosExpanded, withoutComments } from './preprocess.ts';
import {
  ACCENTS,
  CHARACTERS,
  CITATION,
  DROPPED_ARGUMENTS,
  ENVIRONMENT_ARGUMENTS,
  endsParagraph,
  isHeading,
  isHiddenEnvironment,
  isInvisible,
  isNote,
  isVerbatim,
  LIGATURES,
  SIGNS,
  takesLength,
} from './vocabulary.ts';

/** A command, a run of plain text, a ligature, or any other character. */
const TOKEN = /\\([a-zA-Z]+|[\s\S])|[^\\{}\]$&~`'\n-]+|\n\n+|-{2,3}|``|''|\$\$|[\s\S]/y;
const SPACES = /[ \t]*(?:\n(?!\n)[ \t]*)?/y;
const OPTION = /\*?(?:\[(?:[^\]{}]|\{[^{}]{0,500}\}){0,500}\])?/y;
const NAME = /\{([\w*@:-]{1,60})\}/y;
const ACCENTED_LETTER = /\{? ?(?:\\([ij])\b ?|(\p{L}))/uy;
const LENGTH =
  / ?=? ?-?[\d.]{1,20} ?(?:pt|em|ex|[cm]m|in|bp|pc)?(?: (?:plus|minus) ?[\d.]{1,20} ?[a-z]{2,5}){0,2}/y;
const MAX_INLINE_MATHS = 2000;

class LatexReader {
  readonly body = new ProseBuilder();
  readonly notes = new ProseBuilder();
  /** What the user should know, in phrases that follow the file's name. */
  readonly notices = new Map<'input' | 'unclosed', string>();
  readonly #closings: Int32Array;
  readonly #lookahead: Lookahead;
  /** What to do at the `}` or `]` in each of these positions. */
  readonly #onClosing = new Map<number, () => void>();
  #prose = this.body;
  #position = 0;
  /** Whether an `\iffalse` had no end. The search is then not repeated for later ones. */
  #hasEndlessBranch = false;

  constructor(private readonly latex: string) {
    this.#closings = matchBraces(latex);
    this.#lookahead = new Lookahead(latex);
  }

  read(): void {
    for (let match = this.#take(TOKEN); match; match = this.#take(TOKEN)) {
      const { 0: token, 1: command, index } = match;
      if (command !== undefined) this.#command(command);
      else if (token === '}' || (token === ']' && this.#onClosing.has(index))) this.#close(index);
      else if (token === '$' || token === '$$') this.#skipMaths(token);
      else if (token === '&' || token.startsWith('\n\n')) this.#prose.separate('\n\n');
      else if (token === '~') this.#prose.separate(' ');
      else if (token !== '{') this.#prose.addCollapsed(LIGATURES.get(token) ?? token);
    }
  }

  #close(position: number): void {
    const action = this.#onClosing.get(position);
    this.#onClosing.delete(position);
    action?.();
  }

  #command(name: string): void {
    const character = CHARACTERS.get(name);
    const accent = ACCENTS.get(name);
    if (accent) this.#accent(accent);
    else if (!/^[a-z]/i.test(name)) this.#controlSymbol(name);
    else if (character || isInvisible(name)) {
      this.#prose.add(character ?? '');
      if (name !== 'xspace') this.#take(SPACES);
    } else if (SIGNS.has(name)) this.#prose.add(SIGNS.get(name) ?? '');
    else if (name === 'begin' || name === 'end') this.#environment(name === 'begin');
    else if (name === 'symbol')
      this.#prose.add(String.fromCharCode(Number(this.#take(/\{(\d{1,4})\}/y)?.[1] ?? 32)));
    else if (name === 'vadjust') this.#take(/ pre/y);
    else if (name === 'iffalse') this.#skipFalseBranch();
    // A long table repeats its head for later pages.
    else if (name === 'endfirsthead')
      this.#skipPast('\\endhead', this.#lookahead.find('\\end{longtable}', this.#position));
    else if (takesLength(name)) {
      this.#take(LENGTH);
      this.#prose.separate(' ');
    } else if (/^[egx]?def$/.test(name)) {
      this.#take(/[^{}\n]{0,100}/y);
      this.#dropArguments(1);
    } else if (endsParagraph(name)) {
      this.#prose.separate('\n\n');
      if (name === 'item') this.#itemLabel();
    } else this.#commandWithArguments(name);
  }

  #controlSymbol(symbol: string): void {
    if (symbol === '(') this.#skipMaths('\\)');
    else if (symbol === '[') this.#skipMaths('\\]');
    else if (symbol === '\\') {
      this.#take(OPTION);
      this.#prose.separate('\n');
    } else if (/[%&$#_{}]/.test(symbol)) this.#prose.add(symbol);
    else if (/[\s,;:]/.test(symbol)) this.#prose.separate(' ');
  }

  #commandWithArguments(name: string): void {
    if (/^(?:input|include|subfile|(?:sub)?import)$/.test(name)) {
      this.notices.set('input', `includes other files with \\${name}, which are not read; name them too`);
      if (name === 'input' && this.#take(/ [\w./-]+/y)) return;
    }
    const dropped = DROPPED_ARGUMENTS.get(name) ?? (CITATION.test(name) ? 1 : 0);
    const isSpecial = dropped > 0 || isHeading(name) || isNote(name);
    this.#dropArguments(dropped);
    // After a command such as \label or \cite, a bracket is part of the text.
    if (dropped === 0 || /box$|^multirow$/.test(name)) this.#skipOptions();
    if (isSpecial && dropped === 0) this.#take(SPACES);

    const outer = this.#prose;
    if (isHeading(name)) {
      outer.separate('\n\n');
      this.#afterArgument(() => outer.separate('\n\n'));
    } else if (isNote(name)) {
      if (!this.#afterArgument(() => this.#writeTo(outer))) return;
      this.notes.separate('\n\n');
      this.#writeTo(this.notes);
    } else if (name === 'textsuperscript') {
      outer.isSuperscript = this.#afterArgument(() => {
        outer.isSuperscript = false;
      });
    } else if (name === 'texorpdfstring') this.#afterArgument(() => this.#dropArguments(1));
    else if (name === 'newline' || name === 'linebreak') outer.separate('\n');
    else if (!this.#separateArguments() && (!isSpecial || name === 'hspace')) outer.separate(' ');
  }

  #writeTo(prose: ProseBuilder): void {
    this.#prose = prose;
  }

  /** Ends a word between each two arguments of a command. Returns false if it has none. */
  #separateArguments(): boolean {
    return this.#afterArgument(() => {
      if (this.#separateArguments()) this.#prose.separate(' ');
    });
  }

  #environment(begins: boolean): void {
    this.#take(SPACES);
    const name = this.#take(NAME)?.[1] ?? '';
    const baseName = name.replace('*', '');
    const isHidden = isHiddenEnvironment(baseName) || isVerbatim(baseName);
    // A sentence may run on through a formula.
    this.#prose.separate(isHidden ? ' ' : '\n\n');
    if (!begins) return;
    if (isHidden) {
      if (!this.#skipPast(`\\end{${name}}`))
        this.notices.set('unclosed', `never ends its ${name} environment, so that is read as prose`);
      return;
    }
    this.#dropArguments(ENVIRONMENT_ARGUMENTS.get(name) ?? 0);
    // The option of a theorem is its title. Others give a placement or settings.
    if (/^(?:theorem|lemma|definition|corollary|proposition|proof|example|remark)$/.test(baseName))
      this.#itemLabel();
    else this.#skipOptions();
    this.#afterArgument(() => this.#prose.separate('\n\n'));
  }

  /** Reads the text between brackets, as in `\item[term]`, without them. */
  #itemLabel(): void {
    this.#take(/<[\d,+-]+>/y);
    this.#take(SPACES);
    const label = matchAt(OPTION, this.latex, this.#position)?.[0] ?? '';
    if (!label.startsWith('[')) return;
    this.#onClosing.set(this.#position + label.length - 1, () => this.#prose.separate(' '));
    this.#position++;
  }

  #accent(mark: string): void {
    const start = this.#position;
    this.#take(SPACES);
    const match = this.#take(ACCENTED_LETTER);
    if (match) this.#prose.add(((match[1] ?? match[2]) + mark).normalize());
    else this.#position = start;
  }

  /** Maths cannot hold a blank line, which bounds the harm of a stray dollar sign. */
  #skipMaths(closing: string): void {
    const start = this.#position;
    const limit = Math.min(this.#lookahead.find('\n\n', start), this.latex.length);
    this.#prose.separate(' ');
    if (closing !== '$') {
      this.#skipPast(closing, limit);
      return;
    }
    if (this.#lookahead.find('$', start) >= limit) return;
    // A group is passed over whole, since `\text{…}` may hold maths of its own.
    let index = start;
    while (index < limit && index < start + MAX_INLINE_MATHS && this.latex[index] !== '$') {
      index = this.latex[index] === '\\' ? index + 2 : (this.#closings[index] || index) + 1;
    }
    if (index < limit && this.latex[index] === '$') this.#position = index + 1;
  }

  #skipFalseBranch(): void {
    let depth = 1;
    const conditional = /\\(?:(fi|else)|if(?!f\b|thenelse)[a-z]*)\b/g;
    for (
      let match = matchAt(conditional, this.latex, this.#position);
      match && !this.#hasEndlessBranch;
      match = conditional.exec(this.latex)
    ) {
      if (match[1] === undefined) depth++;
      else if (match[1] === 'fi' || depth === 1) depth--;
      if (depth > 0) continue;
      this.#position = conditional.lastIndex;
      return;
    }
    this.#hasEndlessBranch = true;
  }

  /** Moves past the next `closing` if that starts before `limit`, and returns whether it did. */
  #skipPast(closing: string, limit = this.latex.length): boolean {
    const index = this.#lookahead.find(closing, this.#position);
    if (index < limit) this.#position = index + closing.length;
    return index < limit;
  }

  #skipOptions(): void {
    while (this.#take(OPTION)?.[0]);
  }

  #dropArguments(count: number): void {
    for (let index = 0; index < count; index++) {
      this.#take(SPACES);
      this.#skipOptions();
      // booktabs: \cmidrule(lr){2-3}
      this.#take(/\(\w{1,2}\)/y);
      this.#take(SPACES);
      const closing = this.#closings[this.#position];
      if (closing > 0) this.#position = closing + 1;
      else this.#take(/\\[a-zA-Z@]+/y);
    }
  }

  /** Runs `action` at the end of the group that opens here. Returns false if there is none. */
  #afterArgument(action: () => void): boolean {
    const closing = this.#closings[this.#position];
    if (closing > 0) this.#onClosing.set(closing, action);
    return closing > 0;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.latex, this.#position);
    if (match) this.#position += match[0].length;
    return match;
  }
}

/** The body of a whole document, or all of a file that another includes. */
function bodyOf(latex: string, source: Source): string {
  const begin = /\\begin ?\{document\}/.exec(latex);
  const body = begin ? latex.slice(begin.index + begin[0].length) : latex;
  const end = body.search(/\\end ?\{document\}/);
  if (end < 0 && (begin || /^\\documentclass/m.test(latex)))
    source.notice('has no \\end{document}, so it may be cut short');
  return end < 0 ? body : body.slice(0, end);
}

export async function* readLatex(source: Source): AsyncIterable<string> {
  const latex = withMacrosExpanded(withoutComments(await source.wholeText(MAX_BYTES, 'LaTeX')));
  const body = bodyOf(latex, source).replace(/^[ \t]+$/gm, '');
  if (/\S/.test(body)) source.foundContent();
  const reader = new LatexReader(body);
  reader.read();
  for (const notice of reader.notices.values()) source.notice(notice);
  yield reader.body.take() + reader.notes.take();
}
