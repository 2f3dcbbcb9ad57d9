// Keeps a spreadsheet from running a user's text as a formula.
import { counted } from './sheet.ts';

const FORMULA = /^[\s\0-\x1f]*[=+\-@＝＋－＠]/;
// These start like a formula, but can name no function or cell: -1,234.5, -1e-3, -$5, -5%, +44 (0)20 7946-0000 ext. 12.
const NUMBER_OR_PHONE = /^\s*[+-][\d\s\p{Sc}%().,'’/\p{Pd}]*(?:(?<=\d)e[+-]?\d+|(?:x|ext\.?) ?\d+)?$/iu;

function wouldRunAsFormula(cell: string): boolean {
  return FORMULA.test(cell) && !NUMBER_OR_PHONE.test(cell.normalize('NFKC'));
}

export class FormulaGuard {
  #guarded = 0;

  constructor(private readonly isOn: boolean) {}

  /** Puts an apostrophe before a cell if a spreadsheet would run it. `asRead` is what it would take the cell to hold. */
  apply(cell: string, asRead = cell): string {
    if (!this.isOn || !wouldRunAsFormula(asRead)) return cell;
    this.#guarded++;
    return `'${cell}`;
  }

  /** What to tell the user, if any cell was changed. */
  get notice(): string | undefined {
    if (this.#guarded === 0) return undefined;
    return `put an apostrophe before ${counted(this.#guarded, 'cell')} that a spreadsheet would run as a formula; --raw turns this off`;
  }
}
