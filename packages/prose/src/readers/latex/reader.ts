// Turns LaTeX whose macros are expanded into prose, in one pass and without recursion. A construct that is never closed
// hides nothing.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { Lookahead, matchAt } from '../../lookahead.ts';
import { OMISSION, ProseWithOmissions } from '../../omissions.ts';
import { flattened, TextBuffer } from '../../text-buffer.ts';
import { dropArguments, OVERLAY, skipArguments, skipOptions, skipSettings } from './arguments.ts';
import { Cursor } from './cursor.ts';
import { GERMAN_SHORTHANDS, HYPHENATED_CONSONANTS, isGerman } from './german.ts';
import { formOf, type Glossary } from './glossary.ts';
import {
  ENVIRONMENT_ARGUMENTS,
  isHiddenEnvironment,
  isVerbatim,
  LIGATURES,
  type Meaning,
  meaningOf,
} from './vocabulary.ts';

const COMMAND_NAME = /@?[a-zA-Z]+|[\s\S]|$/y;
/** Plain text up to the end of a word. It holds no white space but single spaces, so it needs no collapsing. */
const WORDS = /[\s\S][^\\{}\]$&~`'"\n\t\f -]*(?:[ -][^\\{}\]$&~`'"\n\t\f -]+){0,100}/y;
const LIGATURE = /-{1,3}|``?|''?/y;
const NAME = /\{([\w*@:-]{1,60})\}/y;
const ACCENTED_LETTER = /\{? ?(?:\\([ij])\b ?|(\p{L}))/uy;
const LENGTH =
  /(?: (?:height|width|depth))? ?=? ?-?[\d.]{1,20} ?(?:pt|em|ex|[cm]m|in|bp|pc)?(?: (?:plus|minus|height|width|depth) ?[\d.]{1,20} ?[a-z]{2,5}){0,2}/y;
/** What sets a length or a counter, as in `\topsep=0pt` and `\hbox to 2cm`. */
const ASSIGNMENT =
  / ?= ?-?[\d.]{1,20} ?(?:(?:pt|em|ex|[cm]m|in|bp|pc)\b)?|(?: to ?)?-?[\d.]{1,20}(?:pt|em|ex|[cm]m|in|bp|pc)\b| to ?(?=\\)/y;
/** What follows `\tikz` without braces, and `\tikzstyle{name}`. */
const DRAWING = / ?\\[^;]{0,2000};/y;
const STYLE = /\s*=?\s*\[[^\]]{0,2000}\]/y;
const FURTHER_CITATION = /(?:\[[^[\]]{0,200}\]){0,2}\{[^{}]{0,500}\}/y;
const NEXT_ARGUMENT = /(?:\[[^[\]]{0,200}\])?\{/y;
const MAX_INLINE_MATHS = 2000;
/** The prose is passed on after so many tokens. */
const TOKENS_PER_PIECE = 8192;
const BYTES_PER_OPEN_GROUP = 200;
const MAX_REMEMBERED_COMMANDS = 10_000;

export interface ReaderSettings {
  /** Whether the text starts in German, with babel's shorthands. */
  isGerman: boolean;
  glossary: Glossary;
}

export class LatexReader extends Cursor {
  /** An environment that would have hidden its content if it had been closed. */
  unclosedEnvironment: string | undefined;
  readonly #body = new ProseWithOmissions();
  readonly #notes = new ProseWithOmissions();
  readonly #lookahead: Lookahead;
  readonly #meanings = new Map<string, Meaning>();
  /** What to do at the `}` or `]` in each of these positions. */
  readonly #onClosing = new Map<number, () => void>();
  readonly #glossary: Glossary;
  #prose = this.#body;
  #isGerman: boolean;
  /** Whether German was the language outside each open `otherlanguage` environment. */
  readonly #outerLanguages: boolean[] = [];

  constructor(latex: string, { isGerman, glossary }: ReaderSettings) {
    super(latex);
    this.#lookahead = new Lookahead(latex);
    this.#isGerman = isGerman;
    this.#glossary = glossary;
  }

  /** The prose of the body, and then that of the notes. */
  *read(): Iterable<string> {
    const notes = new TextBuffer();
    while (this.position < this.text.length) {
      for (let count = 0; count < TOKENS_PER_PIECE && this.position < this.text.length; count++)
        this.#token();
      notes.add(flattened(this.#notes.take()));
      yield this.#body.take();
    }
    this.#body.settle();
    this.#notes.settle();
    yield this.#body.take();
    yield notes.text() + this.#notes.take();
  }

  #token(): void {
    const start = this.position++;
    const character = this.text[start];
    switch (character) {
      case '\\':
        this.#command(this.#readFrom(start + 1, COMMAND_NAME));
        break;
      case '{':
        break;
      case '}':
        this.#close(start);
        break;
      case ']':
        if (this.#onClosing.has(start)) this.#close(start);
        else this.#prose.add(character);
        break;
      case '$':
        this.#skipMaths(this.#readFrom(start, /\$\$?/y));
        break;
      case '&':
        this.#prose.separate('\n\n');
        break;
      case ' ':
      case '\t':
      case '\f':
      case '~':
        this.#prose.separate(' ');
        break;
      case '\n':
        this.#prose.separate(this.next === '\n' ? '\n\n' : ' ');
        break;
      case '"':
        this.#prose.add(this.#isGerman ? this.#germanShorthand() : character);
        break;
      case '-':
      case '`':
      case "'":
        this.#prose.add(LIGATURES.get(this.#readFrom(start, LIGATURE)) ?? character);
        break;
      default:
        this.#prose.add(this.#readFrom(start, WORDS));
    }
  }

  /** Reads what a sticky pattern matches at `start`, as it must. Unlike `take`, this makes no array. */
  #readFrom(start: number, pattern: RegExp): string {
    pattern.lastIndex = start;
    pattern.test(this.text);
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  #close(position: number): void {
    const action = this.#onClosing.get(position);
    if (!action) return;
    this.#onClosing.delete(position);
    action();
  }

  #meaningOf(name: string): Meaning {
    let meaning = this.#meanings.get(name);
    if (meaning) return meaning;
    meaning = meaningOf(name);
    if (this.#meanings.size < MAX_REMEMBERED_COMMANDS) this.#meanings.set(name, meaning);
    return meaning;
  }

  #command(name: string): void {
    const meaning = this.#meaningOf(name);
    switch (meaning.kind) {
      case 'accent':
        this.#accent(meaning.text);
        break;
      case 'character':
        this.#prose.add(meaning.text);
        if (name !== 'xspace') this.skipSpaces();
        break;
      case 'sign':
        this.#prose.add(meaning.text);
        break;
      case 'drops':
        this.#commandWithSettings(name, meaning.count);
        break;
      case 'citations':
        this.#citations();
        break;
      case 'term':
        this.#term(name);
        break;
      case 'heading':
        this.#heading();
        break;
      case 'note':
        this.#note();
        break;
      case 'paragraph':
        this.#prose.separate('\n\n');
        if (name === 'item') this.#itemLabel();
        break;
      case 'length':
        this.take(LENGTH);
        this.#omitWord();
        break;
      case 'firstOfTwo':
        skipOptions(this);
        this.#afterArgument(() => dropArguments(this, 1));
        this.#prose.add(OMISSION);
        break;
      case 'joined':
        skipOptions(this);
        break;
      case 'captioned':
        this.#itemLabel();
        break;
      case 'settings':
        skipArguments(this);
        this.#prose.add(OMISSION);
        break;
      case 'special':
        this.#special(name);
        break;
      default:
        this.#unknown();
    }
  }

  #unknown(): void {
    skipOptions(this);
    let closing = this.closingOf(this.position);
    // A lone argument is text whatever it looks like, as in `\texttt{a.pdf}`.
    if (closing > 0 && this.text[closing + 1] === '{' && skipSettings(this)) {
      this.#omitWord();
      closing = this.closingOf(this.position);
    }
    if (closing === 0) this.take(ASSIGNMENT);
    else this.#separateArguments(closing);
    // An empty group only keeps the space after a command.
    if (closing <= this.position + 1) this.#omitWord();
  }

  #special(name: string): void {
    if (name === 'begin' || name === 'end') this.#environment(name === 'begin');
    else if (name === '(') this.#skipMaths('\\)');
    else if (name === '[') this.#skipMaths('\\]');
    else if (name === '\\' || name === 'newline' || name === 'linebreak') {
      skipOptions(this);
      this.#prose.separate('\n');
    } else if (name === 'symbol')
      this.#prose.add(String.fromCharCode(Number(this.take(/\{(\d{1,4})\}/y)?.[1] ?? 32)));
    else if (name === 'vadjust') this.take(/ pre/y);
    // A long table repeats its head for later pages.
    else if (name === 'endfirsthead')
      this.#skipPast('\\endhead', this.#lookahead.find('\\end{longtable}', this.position));
    else if (name.startsWith('tikz')) {
      skipOptions(this);
      if (this.group() === undefined || name === 'tikzstyle') this.take(name === 'tikz' ? DRAWING : STYLE);
      this.#omitWord();
    } else if (name === 'textsuperscript') this.#superscript();
    else if (/^[%&$#_{}]$/.test(name)) this.#prose.add(name);
    else if (/^[\s,;:]$/.test(name)) this.#prose.separate(' ');
  }

  /** Leaves out something that ends a word, such as a formula. */
  #omitWord(): void {
    this.#prose.separate(' ');
    this.#prose.add(OMISSION);
  }

  /** A command whose first arguments are not text. */
  #commandWithSettings(name: string, count: number): void {
    const last = dropArguments(this, count);
    // After a command such as \label or \cite, a bracket is part of the text.
    if (name.endsWith('box') || name === 'multirow') skipOptions(this);
    if (name === 'selectlanguage') this.#isGerman = isGerman(last ?? '');
    if (name === 'foreignlanguage') this.#inLanguage(last ?? '');
    else if (name === 'hspace') this.#omitWord();
    else if (!this.#separateArguments()) this.#prose.add(OMISSION);
  }

  /** Reads the next argument in a language. */
  #inLanguage(language: string): void {
    const outer = this.#isGerman;
    const restore = (): void => {
      this.#isGerman = outer;
    };
    if (this.#afterArgument(restore)) this.#isGerman = isGerman(language);
  }

  /** biblatex: `\cites(before)(after)[3]{one}[4]{two}` */
  #citations(): void {
    this.take(/\*?(?:\([^()\n]{0,200}\)){0,2}/y);
    dropArguments(this, 1);
    while (this.take(FURTHER_CITATION));
    this.#prose.add(OMISSION);
  }

  #term(command: string): void {
    const term = this.#glossary.get(dropArguments(this, 1) ?? '');
    const latex = term ? formOf(command, term) : '';
    const reader = new LatexReader(latex, { isGerman: this.#isGerman, glossary: new Map() });
    this.#prose.addCollapsed([...reader.read()].join('').trim() || OMISSION);
  }

  #heading(): void {
    const prose = this.#prose;
    skipOptions(this);
    this.skipSpaces();
    prose.separate('\n\n');
    this.#afterArgument(() => prose.separate('\n\n'));
  }

  #note(): void {
    const outer = this.#prose;
    skipOptions(this);
    this.skipSpaces();
    const goBack = (): void => {
      this.#prose = outer;
    };
    if (!this.#afterArgument(goBack)) return;
    outer.add(OMISSION);
    this.#notes.separate('\n\n');
    this.#prose = this.#notes;
  }

  #superscript(): void {
    const prose = this.#prose;
    prose.isSuperscript = this.#afterArgument(() => {
      prose.isSuperscript = false;
    });
  }

  /** What a quotation mark stands for, with what follows it. */
  #germanShorthand(): string {
    if (matchAt(HYPHENATED_CONSONANTS, this.text, this.position)) return '';
    const text = GERMAN_SHORTHANDS[this.next ?? ''];
    if (text !== undefined) this.position++;
    return text ?? '"';
  }

  /** Ends a word between each two arguments of a command. Returns false if it has none. */
  #separateArguments(closing = this.closingOf(this.position)): boolean {
    if (closing > 0 && matchAt(NEXT_ARGUMENT, this.text, closing + 1)) {
      this.#atClosing(closing, () => {
        skipOptions(this);
        skipSettings(this);
        if (this.#separateArguments()) this.#prose.separate(' ');
      });
    }
    return closing > 0;
  }

  #environment(begins: boolean): void {
    this.skipSpaces();
    const name = this.take(NAME)?.[1] ?? '';
    const baseName = name.replace('*', '');
    const isHidden = isHiddenEnvironment(baseName) || isVerbatim(baseName);
    // A sentence may run on through a formula.
    if (isHidden) this.#omitWord();
    else this.#prose.separate('\n\n');
    if (baseName === 'otherlanguage' && !begins)
      this.#isGerman = this.#outerLanguages.pop() ?? this.#isGerman;
    if (!begins) return;
    if (isHidden) {
      if (!this.#skipPast(`\\end{${name}}`)) this.unclosedEnvironment = name;
      return;
    }
    const argument = dropArguments(this, ENVIRONMENT_ARGUMENTS.get(name) ?? 0);
    if (baseName === 'otherlanguage') {
      this.#outerLanguages.push(this.#isGerman);
      this.#isGerman = isGerman(argument ?? '');
    }
    // The option of a theorem is its title. Others give a placement or settings.
    if (/^(?:theorem|lemma|definition|corollary|proposition|proof|example|remark)$/.test(baseName))
      this.#itemLabel();
    else skipOptions(this);
    skipSettings(this, name);
    this.#afterArgument(() => this.#prose.separate('\n\n'));
  }

  /** Reads the text between brackets, as in `\item[term]`, without them. */
  #itemLabel(): void {
    this.take(OVERLAY);
    this.skipSpaces();
    const end = this.endOfOption();
    if (end === 0) return;
    this.#atClosing(end, () => this.#prose.separate(' '));
    this.position++;
  }

  #accent(mark: string): void {
    const start = this.position;
    this.skipSpaces();
    const match = this.take(ACCENTED_LETTER);
    if (match) this.#prose.add(((match[1] ?? match[2]) + mark).normalize());
    else this.position = start;
  }

  /** Maths cannot hold a blank line, which bounds the harm of a stray dollar sign. */
  #skipMaths(closing: string): void {
    const start = this.position;
    const limit = Math.min(this.#lookahead.find('\n\n', start), this.text.length);
    this.#omitWord();
    if (closing !== '$') {
      this.#skipPast(closing, limit);
      return;
    }
    if (this.#lookahead.find('$', start) >= limit) return;
    // A group is passed over whole, since `\text{…}` may hold maths of its own.
    let index = start;
    while (index < limit && index < start + MAX_INLINE_MATHS && this.text[index] !== '$') {
      index = this.text[index] === '\\' ? index + 2 : (this.closingOf(index) || index) + 1;
    }
    if (index < limit && this.text[index] === '$') this.position = index + 1;
  }

  /** Moves past the next `closing` if that starts before `limit`, and returns whether it did. */
  #skipPast(closing: string, limit = this.text.length): boolean {
    const index = this.#lookahead.find(closing, this.position);
    if (index < limit) this.position = index + closing.length;
    return index < limit;
  }

  /** Runs `action` at the end of the group that opens here. Returns false if there is none. */
  #afterArgument(action: () => void): boolean {
    const closing = this.closingOf(this.position);
    if (closing > 0) this.#atClosing(closing, action);
    return closing > 0;
  }

  #atClosing(position: number, action: () => void): void {
    needHeap(BYTES_PER_OPEN_GROUP);
    this.#onClosing.set(position, action);
  }
}
