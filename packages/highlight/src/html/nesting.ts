import { isRubyAnnotation, isVoid } from '@wordwright/shared/html/elements';
import {
  boundsScope,
  closesNothing,
  holdsHtml,
  isTableCell,
  isTablePart,
  isUnmarkable,
  leavesForeignContent,
} from './elements.ts';

interface OpenElement {
  name: string;
  /** The language of its content, unless that is HTML. */
  foreign?: 'svg' | 'math';
  /** Whether it is one of MathML's text elements, such as `mi`. They hold HTML and two MathML elements. */
  isMathText: boolean;
  /** Whether it is, or is inside, an element whose content is left unmarked. */
  unmarkable: boolean;
  /** The depth of the nearest table, or 0. */
  table: number;
  /** Whether it is in a table but in no cell. Browsers move such text, and would move marked text elsewhere. */
  outsideCell: boolean;
  inSelect: boolean;
  inAnnotation: boolean;
  /** How many elements of each name an end tag can reach from here. */
  inScope: Map<string, number>;
}

/**
 * Tracks the open elements, to decide whether text may be marked. htmlparser2's own stack takes quadratic time on
 * deep nesting, and does not handle text outside table cells or the tags that end an open `svg`.
 */
export class Nesting {
  readonly #stack: OpenElement[] = [
    {
      name: '',
      unmarkable: false,
      table: 0,
      outsideCell: false,
      inSelect: false,
      inAnnotation: false,
      isMathText: false,
      inScope: new Map(),
    },
  ];
  /** Set after markup that browsers parse in different ways. From there on, no place is safe for a mark. */
  #isAmbiguous = false;

  get #current(): OpenElement {
    return this.#stack[this.#stack.length - 1];
  }

  get allowsMarks(): boolean {
    return !this.#isAmbiguous && !this.#current.unmarkable && !this.#current.outsideCell;
  }

  get inAnnotation(): boolean {
    return this.#current.inAnnotation;
  }

  get isForeign(): boolean {
    return this.#current.foreign !== undefined;
  }

  /** `encoding` is the value of that attribute, in lower case. */
  open(name: string, selfClosing: boolean, encoding?: string): void {
    if (leavesForeignContent(name)) this.#leaveForeignContent();
    const language = this.#languageOf(name);
    if (language) {
      // Older browsers ignore `svg` and `math` in a `select`, so for them these start raw text.
      this.#isAmbiguous ||= this.#current.inSelect && (name === 'script' || name === 'textarea');
      if (selfClosing) return;
      const isIntegrationPoint = holdsHtml(language, name, encoding);
      const isMathAnnotation = language === 'math' && name === 'annotation-xml';
      this.#push(name, isIntegrationPoint || isMathAnnotation, {
        foreign: isIntegrationPoint ? undefined : language,
        isMathText: isIntegrationPoint && language === 'math' && !isMathAnnotation,
      });
    } else if (isTablePart(name)) {
      if (this.#returnToTable() && isTableCell(name)) this.#push(name, false, { outsideCell: false });
    } else if (name === 'table') {
      if (this.#current.outsideCell) this.close('table');
      this.#push(name, true, { table: this.#stack.length, outsideCell: true });
    } else if (!isVoid(name) && !closesNothing(name)) {
      if (name === 'option' && this.#current.name === name) this.#pop();
      if (this.#endsAnnotation(name)) this.#pop();
      this.#push(
        name,
        boundsScope(name),
        name === 'template' ? { table: 0 } : name === 'select' ? { inSelect: true } : {},
      );
    }
  }

  /** Call this for all text. In a `select`, older browsers read the content of `style`, CDATA and the like as markup. */
  text(source: string): void {
    this.#isAmbiguous ||= this.#current.inSelect && /<[!/a-z]/i.test(source);
  }

  close(name: string): void {
    if (name === 'p' || name === 'br') this.#leaveForeignContent();
    if (name === 'table') {
      if (this.#returnToTable()) this.#pop();
    } else if (isTablePart(name) && !isTableCell(name)) {
      this.#returnToTable();
    } else if (this.#current.inScope.get(name)) {
      while (this.#pop() !== name);
    }
  }

  /** In a `ruby`, the end tag of an annotation may be left out before the next part. */
  #endsAnnotation(name: string): boolean {
    const { name: open, inScope } = this.#current;
    return (
      isRubyAnnotation(open) && (isRubyAnnotation(name) || name === 'rb') && Boolean(inScope.get('ruby'))
    );
  }

  /** The language of an element that opens here, unless that is HTML. */
  #languageOf(name: string): OpenElement['foreign'] {
    const { foreign, name: parent, isMathText } = this.#current;
    if (foreign === 'math' && parent === 'annotation-xml' && name === 'svg') return 'svg';
    if (isMathText && (name === 'mglyph' || name === 'malignmark')) return 'math';
    return foreign ?? (name === 'svg' || name === 'math' ? name : undefined);
  }

  #push(name: string, startsScope: boolean, changes: Partial<OpenElement>): void {
    const parent = this.#current;
    const inScope = startsScope ? new Map<string, number>() : parent.inScope;
    inScope.set(name, (inScope.get(name) ?? 0) + 1);
    // The fields are listed one by one, which is much faster than spreading `parent`.
    this.#stack.push({
      name,
      foreign: changes.foreign,
      isMathText: changes.isMathText ?? false,
      unmarkable: parent.unmarkable || isUnmarkable(name),
      table: changes.table ?? parent.table,
      outsideCell: changes.outsideCell ?? parent.outsideCell,
      inSelect: changes.inSelect ?? parent.inSelect,
      inAnnotation: parent.inAnnotation || isRubyAnnotation(name),
      inScope,
    });
  }

  #pop(): string {
    const { name, inScope } = this.#stack.pop() as OpenElement;
    inScope.set(name, (inScope.get(name) as number) - 1);
    return name;
  }

  #leaveForeignContent(): void {
    while (this.isForeign) this.#pop();
  }

  /** Closes every element that is open inside the nearest table. Returns whether there is such a table. */
  #returnToTable(): boolean {
    const { table } = this.#current;
    while (table > 0 && this.#stack.length > table + 1) this.#pop();
    return table > 0;
  }
}
