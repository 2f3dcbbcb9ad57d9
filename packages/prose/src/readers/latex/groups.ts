const BACKSLASH = 0x5c;
const OPENING_BRACE = 0x7b;
const CLOSING_BRACE = 0x7d;
const NONE = -1;

/** The position of the `}` that closes the `{` at `opening`, or the length of the text if there is none. */
export function findClosing(latex: string, opening: number): number {
  let depth = 0;
  for (let index = opening; index < latex.length; index++) {
    const code = latex.charCodeAt(index);
    if (code === BACKSLASH) index++;
    else if (code === OPENING_BRACE) depth++;
    else if (code === CLOSING_BRACE && --depth === 0) return index;
  }
  return latex.length;
}

/** For the position of each `{` that is closed, the position of its `}`. Other positions hold 0. */
export function matchBraces(latex: string): Int32Array {
  const closings = new Int32Array(latex.length + 1);
  // Until a brace is closed, its entry holds the position of the open brace around it, so no stack is needed.
  let innermost = NONE;
  function close(position: number): void {
    const outer = closings[innermost];
    closings[innermost] = position;
    innermost = outer;
  }
  for (let index = 0; index < latex.length; index++) {
    const code = latex.charCodeAt(index);
    if (code === BACKSLASH) index++;
    else if (code === CLOSING_BRACE && innermost !== NONE) close(index);
    else if (code === OPENING_BRACE) {
      closings[index] = innermost;
      innermost = index;
    }
  }
  while (innermost !== NONE) close(0);
  return closings;
}
