// Which HTML elements are open. This follows the standard's rules for omitted end tags, in constant time per tag.
import { isBlock, isVoid } from '@wordwright/shared/html/elements';
import { tooDeep } from '../errors.ts';

/** Real pages leave thousands of inline elements unclosed, so this only bounds the memory. */
const MAX_DEPTH = 1_000_000;

/** A start tag closes the open elements in `ends`, but does not reach beyond an element in `within`. */
interface ImpliedEnd {
  ends: readonly string[];
  within: readonly string[];
}

const PARAGRAPH: ImpliedEnd = { ends: ['p'], within: ['button', 'object', 'table'] };
const DEFINITION: ImpliedEnd = { ends: ['dd', 'dt'], within: ['dl', 'table'] };
const CELL: ImpliedEnd = { ends: ['td', 'th', 'caption', 'colgroup'], within: ['table'] };
const ROW: ImpliedEnd = { ends: [...CELL.ends, 'tr'], within: ['table'] };
const ROW_GROUP: ImpliedEnd = { ends: [...ROW.ends, 'thead', 'tbody', 'tfoot'], within: ['table'] };

const IMPLIED_ENDS: ReadonlyMap<string, ImpliedEnd> = /* @__PURE__ */ new Map([
  ['li', { ends: ['li'], within: ['ul', 'ol', 'menu', 'table'] }],
  ['option', { ends: ['option'], within: ['select', 'datalist'] }],
  ['dd', DEFINITION],
  ['dt', DEFINITION],
  ['td', CELL],
  ['th', CELL],
  ['tr', ROW],
  ['thead', ROW_GROUP],
  ['tbody', ROW_GROUP],
  ['tfoot', ROW_GROUP],
]);

export class OpenElements {
  /** These two are asked about for every tag and every text, so they need no look-up by name. */
  readonly #openParagraphs: number[] = [];
  readonly #openPreformatted: number[] = [];
  /** For each name, the depths at which it is open. */
  readonly #depthsByName = new Map([
    ['p', this.#openParagraphs],
    ['pre', this.#openPreformatted],
  ]);
  /** For each open element, the list in which its depth stands last. */
  readonly #stack: number[][] = [];

  get depth(): number {
    return this.#stack.length;
  }

  get isPreformatted(): boolean {
    return this.#openPreformatted.length > 0;
  }

  /** The depth of the innermost open element of this name, counted from 1, or 0 if there is none. */
  depthOf(name: string): number {
    return this.#depthsByName.get(name)?.at(-1) ?? 0;
  }

  /** Closes the elements that a start tag of this name ends. */
  closeImpliedBy(name: string): void {
    const implied = IMPLIED_ENDS.get(name);
    if (implied) this.#apply(implied);
    if (this.#openParagraphs.length > 0 && isBlock(name)) this.#apply(PARAGRAPH);
  }

  /** Returns false for an element that can have no content, such as `img`. */
  open(name: string): boolean {
    if (isVoid(name)) return false;
    if (this.depth === MAX_DEPTH) throw tooDeep(MAX_DEPTH);
    let depths = this.#depthsByName.get(name);
    if (!depths) {
      depths = [];
      this.#depthsByName.set(name, depths);
    }
    depths.push(this.#stack.push(depths));
    return true;
  }

  /** Closes the innermost element of this name, if there is one, and everything in it. */
  close(name: string): void {
    const depth = this.depthOf(name);
    while (depth > 0 && this.depth >= depth) this.#stack.pop()?.pop();
  }

  #apply({ ends, within }: ImpliedEnd): void {
    for (const name of ends) {
      const depth = this.depthOf(name);
      if (depth > 0 && within.every((limit) => this.depthOf(limit) < depth)) this.close(name);
    }
  }
}
