// Puts macros and included files in their places, and drops the branches of conditionals that are not taken. As in TeX,
// the input is a stack: a macro's body or a file goes on top, and is read before the rest of what named it.
import { MIB, refusal, tooDeep } from '../../errors.ts';
import { needHeapForText } from '../../heap.ts';
import { Lookahead } from '../../lookahead.ts';
import { OMISSION } from '../../omissions.ts';
import { TextBuffer } from '../../text-buffer.ts';
import { type Branches, matchConditionals } from './conditionals.ts';
import { Cursor } from './cursor.ts';
import { DEFINITION_READERS } from './definitions.ts';
import { partsOf } from './document.ts';
import {
  INCLUDING_COMMANDS,
  type IncludedFiles,
  type Inclusion,
  MAX_BYTES,
  type OpenFile,
  readInclusion,
} from './included-files.ts';
import { filledLength, fillIn, type Macro, Macros, wouldRunOn } from './macros.ts';

/** Macros and repeated files may add this much for each character of the source, besides the allowance. */
const MAX_GROWTH = 100;
const ALLOWANCE = 4 * MIB;
/** Even an empty macro or file takes time, so it counts as this many characters. */
const MIN_COST = 16;
const FILE_COST = 1000;
const MAX_DEPTH = 1000;

const COMMAND = /\\([a-zA-Z]+)|\\[\s\S]/g;
const COMMAND_OR_BRACE = /\\([a-zA-Z]+)|\\[\s\S]|[{}]/g;
/** An argument without braces. */
const SINGLE_TOKEN = /\\[a-zA-Z]+|\\.|[^{}\s]/uy;
/** Only the loading of packages may come before the class. */
const STARTS_DOCUMENT =
  /^\s*(?:\\(?:Require|PassOptionsTo|makeat|def|providecommand).*\n\s*){0,20}\\documentclass/;
const ENVIRONMENT_NAME = / ?\{([^{}\\\n]{1,60})\}/y;

/** The commands that act here, besides the macros and those that define them. */
const ACTIVE_COMMANDS = /* @__PURE__ */ new Set([
  ...INCLUDING_COMMANDS,
  ...'begin end begingroup endgroup documentclass endinput iftrue iffalse else fi ifx ifdefined'.split(' '),
]);

/** A file or the body of a macro, on the stack. */
class Frame extends Cursor {
  /** The text up to here has been written or dropped. */
  copied = 0;
  lookahead: Lookahead | undefined;
  conditionals: Map<number, Branches> | undefined;
  /** For the position after an `\else` or `\fi` of a conditional that has been decided, where to go on. */
  jumps: Map<number, number> | undefined;

  constructor(
    text: string,
    readonly macro?: Macro,
    readonly file?: OpenFile,
  ) {
    super(text);
  }
}

export class Expander {
  readonly #macros = new Macros();
  readonly #frames: Frame[] = [];
  readonly #output = new TextBuffer();
  #lastWritten = '';
  #cost = 0;
  #part: 'fragment' | 'preamble' | 'body' = 'fragment';
  /** How many documents are open inside the body. Manuals show them as examples, and they do not end it. */
  #exampleDepth = 0;

  constructor(private readonly files: IncludedFiles) {}

  /** @param latex The main file, without its comments. */
  async expand(latex: string): Promise<string> {
    this.#frames.push(new Frame(latex, undefined, this.files.main));
    for (let inclusion = this.#readOn(); inclusion; inclusion = this.#readOn())
      await this.#include(inclusion);
    return this.#output.text();
  }

  /** Reads until a file is asked for, or to the end. */
  #readOn(): Inclusion | undefined {
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      const pattern = this.#macros.followsGroups ? COMMAND_OR_BRACE : COMMAND;
      pattern.lastIndex = frame.position;
      const match = pattern.exec(frame.text);
      if (!match) {
        this.#write(frame.text.slice(frame.copied));
        this.#frames.pop();
        continue;
      }
      frame.position = pattern.lastIndex;
      if (match[0] === '{') this.#macros.openGroup();
      else if (match[0] === '}') this.#macros.closeGroup();
      else if (match[1] !== undefined) {
        const inclusion = this.#command(match[1], frame, match.index);
        if (inclusion) return inclusion;
      }
    }
    return undefined;
  }

  /** Acts on the command that starts at `start`. A command that is left alone is written with the text around it. */
  #command(written: string, frame: Frame, start: number): Inclusion | undefined {
    let name = written;
    const macro = this.#macros.get(name);
    if (macro) {
      const original = macro.isAlias ? fillIn(macro, []).slice(1) : '';
      if (!ACTIVE_COMMANDS.has(original)) return this.#expandMacro(macro, frame, start);
      name = original;
    }
    const readDefinitions = DEFINITION_READERS.get(name);
    if (readDefinitions) {
      // The groups of a preamble are mostly the arguments of hooks and tests.
      const isLocal =
        this.#part !== 'preamble' && !/^[gx]def$/.test(name) && !frame.text.endsWith('\\global', start);
      for (const [defined, meaning] of readDefinitions(frame, this.#macros))
        this.#macros.set(defined, meaning, isLocal);
      this.#drop(frame, start);
      // Its line must not become a blank one.
      this.#write('{}');
    } else if (ACTIVE_COMMANDS.has(name)) return this.#act(name, frame, start);
    return undefined;
  }

  #act(name: string, frame: Frame, start: number): Inclusion | undefined {
    switch (name) {
      case 'begin':
      case 'end':
        return this.#environment(name, frame, start);
      case 'begingroup':
        this.#macros.openGroup();
        return;
      case 'endgroup':
        this.#macros.closeGroup();
        return;
      case 'documentclass':
        if (this.#part === 'fragment') this.#part = 'preamble';
        return;
      case 'endinput':
        // One that shares its line with other things is usually in a test of whether the file has been read before.
        if (start > 0 && frame.text[start - 1] !== '\n') return;
        frame.position = frame.text.length;
        return this.#drop(frame, start);
      case 'iftrue':
      case 'iffalse':
        return this.#decide(name === 'iftrue', frame, start);
      case 'else':
      case 'fi':
        return this.#jump(frame, start);
      case 'ifx':
      case 'ifdefined':
        // The macros that these compare are not expanded.
        frame.take(name === 'ifx' ? /(?: ?\\[a-zA-Z@]+){1,2}/y : / ?\\[a-zA-Z@]+/y);
        return this.#drop(frame, start);
      default: {
        const inclusion = readInclusion(name, frame);
        this.#drop(frame, start);
        return inclusion;
      }
    }
  }

  #environment(side: 'begin' | 'end', frame: Frame, start: number): undefined {
    const name = frame.take(ENVIRONMENT_NAME)?.[1];
    const macro = this.#macros.get(`${side}{${name}}`);
    if (name === 'document') this.#document(side, frame, start);
    else if (macro?.isVerbatim) this.#skipVerbatim(side === 'begin' ? `\\end{${name}}` : '', frame, start);
    else if (macro) this.#expandMacro(macro, frame, start);
    else if (side === 'begin') this.#macros.openGroup();
    else this.#macros.closeGroup();
  }

  #document(side: 'begin' | 'end', frame: Frame, start: number): void {
    if (side === 'begin' && this.#part !== 'body') this.#part = 'body';
    else if (side === 'begin' || this.#exampleDepth > 0) {
      this.#exampleDepth += side === 'begin' ? 1 : -1;
      this.#drop(frame, start);
    } else {
      this.#write(frame.text.slice(frame.copied, frame.position));
      this.#frames.length = 0;
    }
  }

  #skipVerbatim(closing: string, frame: Frame, start: number): void {
    frame.lookahead ??= new Lookahead(frame.text);
    const index = frame.lookahead.find(closing, frame.position);
    if (index < frame.text.length) frame.position = index + closing.length;
    this.#drop(frame, start);
    this.#write('\n\n');
  }

  /** A conditional that is never closed hides nothing. */
  #decide(isTrue: boolean, frame: Frame, start: number): undefined {
    frame.conditionals ??= matchConditionals(frame.text);
    const branches = frame.conditionals.get(frame.position);
    if (branches) {
      const { afterElse, afterEnd } = branches;
      frame.jumps ??= new Map();
      if (isTrue || afterElse !== undefined)
        frame.jumps.set(isTrue ? (afterElse ?? afterEnd) : afterEnd, afterEnd);
      if (!isTrue) frame.position = afterElse ?? afterEnd;
    }
    this.#drop(frame, start);
    this.#write(OMISSION);
  }

  #jump(frame: Frame, start: number): undefined {
    const target = frame.jumps?.get(frame.position);
    if (target === undefined) return;
    frame.position = target;
    this.#drop(frame, start);
    this.#write(OMISSION);
  }

  #expandMacro(macro: Macro, frame: Frame, start: number): undefined {
    const isInUse = this.#frames.some((outer) => outer.macro === macro);
    if (isInUse && this.#macros.isRecursive(macro, (length) => this.#charge(length))) return;
    this.#drop(frame, start);
    const values = macro.parameters.map((fallback) => this.#readArgument(fallback));
    this.#charge(filledLength(macro, values) + macro.parts.length + this.#frames.length);
    const body = fillIn(macro, values);
    if (macro.isAlias || !/[\\{}]/.test(body)) this.#write(body || OMISSION);
    else this.#push(new Frame(body, macro));
  }

  /** @param fallback The default, if the argument is optional. */
  #readArgument(fallback: string | undefined): string {
    // A macro at the end of another's body takes its arguments from what follows that one.
    const frame =
      this.#frames.findLast(({ file, position, text }) => file || position < text.length) ?? this.#frames[0];
    let value = fallback === undefined ? frame.group() : (frame.option() ?? fallback);
    if (value === undefined) {
      frame.skipSpaces();
      value = frame.take(SINGLE_TOKEN)?.[0] ?? '';
    }
    frame.copied = frame.position;
    return value;
  }

  async #include({ command, folder, name }: Inclusion): Promise<void> {
    const openFiles = this.#frames.flatMap(({ file }) => file ?? []);
    const opened = await this.files.open(
      { command, folder: this.#expandPath(folder), name: this.#expandPath(name) },
      openFiles,
    );
    const written = opened?.text ?? '';
    // A subfile is a document of its own, whose preamble is the main file's.
    const mayBeDocument = command.startsWith('subfile') || this.#part === 'body';
    const text = mayBeDocument && STARTS_DOCUMENT.test(written) ? partsOf(written).body : written;
    this.#charge(written.length + FILE_COST);
    // \include starts a new page. The end of any other file ends a word, with the line that it is on.
    const edge = command.includes('include') ? '\\par{}' : '';
    this.#write(edge);
    this.#push(
      new Frame(`${text.replace(/\n$/, '')}${edge || '{} '}`, undefined, opened?.file ?? openFiles.at(-1)),
    );
  }

  /** A path may be made of macros without parameters. */
  #expandPath(path: string, depth = 0): string {
    return path.replace(/\\([a-zA-Z]+) *(?:\{\})?/g, (written, name: string) => {
      const macro = this.#macros.get(name);
      if (!macro || macro.parameters.length > 0 || depth === MAX_DEPTH) return written;
      this.#charge(filledLength(macro, []));
      return this.#expandPath(fillIn(macro, []), depth + 1);
    });
  }

  #push(frame: Frame): void {
    if (this.#frames.push(frame) > MAX_DEPTH) throw tooDeep(MAX_DEPTH);
  }

  #charge(length: number): void {
    needHeapForText(length);
    this.#cost += Math.max(length, MIN_COST);
    const limit = Math.min(ALLOWANCE + MAX_GROWTH * this.files.length, MAX_BYTES);
    if (this.#cost <= limit) return;
    throw refusal(
      'TOO_LARGE',
      `has macros or included files that expand past the limit of ${Math.round(limit / MIB)} MiB; simplify them`,
    );
  }

  /** Writes the text before `start`, and drops what lies between there and the frame's position. */
  #drop(frame: Frame, start: number): undefined {
    this.#write(frame.text.slice(frame.copied, start));
    frame.copied = frame.position;
  }

  #write(text: string): void {
    if (text === '') return;
    if (wouldRunOn(this.#lastWritten, text)) this.#output.add(' ');
    this.#output.add(text);
    this.#lastWritten = text;
  }
}
