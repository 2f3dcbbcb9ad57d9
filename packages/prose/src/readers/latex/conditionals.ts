import { needHeap } from '@wordwright/shared/runtime/heap';

/** The positions after a conditional's `\else`, if it has one, and after its `\fi`. */
export interface Branches {
  afterElse?: number;
  afterEnd: number;
}

/**
 * A conditional that is only named, as by `\newif` and `\let`, comes first so that it is passed over. `\iff` is a sign,
 * and tests such as `\ifthenelse{…}` take arguments and have no `\fi`.
 */
const PART =
  /\\(?:(?:newif|let\s*\\[a-zA-Z@]+\s*=?)\s*\\[a-zA-Z@]+|(fi|else|if(?:true|false)|if(?!f\b|(?:thenelse|toggle|bool|def|undef|cs|str|blank|num|dim)[a-z]*\s*\{)[a-zA-Z@]*)(?![a-zA-Z])|\\)/g;
const BYTES_PER_CONDITIONAL = 150;

/** The branches of each conditional that is closed, by the position after its name. */
export function matchConditionals(latex: string): Map<number, Branches> {
  const closed = new Map<number, Branches>();
  const open: { start: number; afterElse?: number }[] = [];
  for (const { 0: whole, 1: name, index } of latex.matchAll(PART)) {
    const after = index + whole.length;
    const innermost = open.at(-1);
    if (name?.startsWith('if')) {
      needHeap(BYTES_PER_CONDITIONAL);
      open.push({ start: after });
    } else if (innermost && name === 'else') innermost.afterElse ??= after;
    else if (innermost && name === 'fi') {
      closed.set(innermost.start, { afterElse: innermost.afterElse, afterEnd: after });
      open.pop();
    }
  }
  return closed;
}
