// The macros that a document defines, and how one is filled in with its arguments.
import { needHeap } from '@wordwright/shared/runtime/heap';

export interface Macro {
  /** The body, cut at its parameters: `a #2 b` is `['a ', 1, ' b']`. */
  parts: readonly (string | number)[];
  /** For each parameter, its default if it is optional. */
  parameters: readonly (string | undefined)[];
  /** Whether the body is a standard command under a new name, so that it is not expanded any further. */
  isAlias?: boolean;
  /** Whether this begins an environment whose content is code or a comment. */
  isVerbatim?: boolean;
}

const BYTES_PER_PART = 100;
/** A command's name would run on into a letter that came after it. */
const ENDS_IN_COMMAND = /(?<!\\)\\[a-zA-Z]+$/;
const MAX_NAME_LENGTH = 40;

/** Whether two texts need a space between them, which TeX then drops. */
export function wouldRunOn(before: string, after: string): boolean {
  return /^[a-zA-Z]/.test(after) && ENDS_IN_COMMAND.test(before.slice(-MAX_NAME_LENGTH));
}

export function createMacro(body: string, parameters: Macro['parameters'] = []): Macro {
  const parts: (string | number)[] = [];
  let copied = 0;
  for (const { 1: sign, index } of body.matchAll(/\\[\s\S]|#([1-9#])/g)) {
    if (sign === undefined || (sign !== '#' && Number(sign) > parameters.length)) continue;
    needHeap(BYTES_PER_PART);
    // A definition inside this one doubles the signs of its own parameters.
    parts.push(body.slice(copied, index), sign === '#' ? '#' : Number(sign) - 1);
    copied = index + 2;
  }
  parts.push(body.slice(copied));
  return { parts, parameters };
}

/** The length of what {@link fillIn} gives, less any spaces that it adds. */
export function filledLength({ parts }: Macro, values: readonly string[]): number {
  let length = 0;
  for (const part of parts) length += (typeof part === 'string' ? part : values[part]).length;
  return length;
}

export function fillIn({ parts }: Macro, values: readonly string[]): string {
  needHeap(BYTES_PER_PART * parts.length);
  let text = '';
  let last = '';
  for (const part of parts) {
    const piece = typeof part === 'string' ? part : values[part];
    if (piece === '') continue;
    text += last !== '' && wouldRunOn(last, piece) ? ` ${piece}` : piece;
    last = piece;
  }
  return text;
}

/** The macros by name. The two halves of an environment have the names `begin{name}` and `end{name}`. */
export class Macros {
  readonly #byName = new Map<string, Macro>();
  /** The meanings that come back when the groups at these depths end. */
  readonly #outerMeanings: { depth: number; name: string; macro: Macro }[] = [];
  #depth = 0;

  /** Whether a redefinition waits for the end of its group, so that groups must be reported. */
  get followsGroups(): boolean {
    return this.#outerMeanings.length > 0;
  }

  get(name: string): Macro | undefined {
    return this.#byName.get(name);
  }

  /** Without a macro, the name becomes unknown. */
  set(name: string, macro: Macro | undefined, isLocal: boolean): void {
    needHeap(4 * BYTES_PER_PART);
    const outer = this.#byName.get(name);
    if (outer && isLocal) this.#outerMeanings.push({ depth: this.#depth, name, macro: outer });
    if (macro) this.#byName.set(name, macro);
    else this.#byName.delete(name);
  }

  openGroup(): void {
    this.#depth++;
  }

  closeGroup(): void {
    this.#depth--;
    for (
      let last = this.#outerMeanings.at(-1);
      last && last.depth > this.#depth;
      last = this.#outerMeanings.at(-1)
    ) {
      this.#byName.set(last.name, last.macro);
      this.#outerMeanings.pop();
    }
  }

  /** Whether a macro's body leads back to it. `onRead` gets the length of each text that is searched. */
  isRecursive(macro: Macro, onRead: (length: number) => void): boolean {
    const reached = new Set([macro]);
    for (const { parts, isAlias } of reached) {
      const body = isAlias ? '' : parts.join(' ');
      onRead(body.length);
      for (const [, name] of body.matchAll(/\\((?:begin|end)\{[^{}]*\}|[a-zA-Z]+)/g)) {
        const used = this.#byName.get(name);
        if (used === macro) return true;
        if (used) reached.add(used);
      }
    }
    return false;
  }
}
