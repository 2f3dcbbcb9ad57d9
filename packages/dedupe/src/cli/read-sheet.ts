import type { Context, Input } from '@wordwright/cli-kit';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { textOf } from './comparison.ts';
import { checkRowCount, checkTextLength } from './limits.ts';
import { BYTES_PER_ROW, type Row, type Sheet } from './sheet.ts';

export interface SheetOptions {
  /** The columns to compare. With none, the input is a plain list, or a table whose columns are recognised. */
  readonly columns: readonly string[];
  /** Reads the input as a plain list, even if it looks like a table. */
  readonly forceList: boolean;
}

/** The names under which a zip archive or an office document is taken for a spreadsheet. `-` is standard input. */
const SPREADSHEET_PATH = /^-$|\.(?:xls[xmb]?|ods|numbers|[ct]sv)$/i;

function isSpreadsheet({ path }: Input, error: unknown): boolean {
  return (
    error instanceof Error && /zip archive|office document/.test(error.message) && SPREADSHEET_PATH.test(path)
  );
}

/** Cells and lines are written back unchanged, so the text keeps any control characters. */
async function readText(input: Input): Promise<string> {
  const chunks: string[] = [];
  let length = 0;
  let bytesPerCharacter = 1;
  try {
    for await (const chunk of input.text({ keepControls: true })) {
      length += chunk.length;
      checkTextLength(length);
      if (bytesPerCharacter === 1 && /[^\0-\xff]/.test(chunk)) bytesPerCharacter = 2;
      needHeap(chunk.length * bytesPerCharacter);
      chunks.push(chunk);
    }
  } catch (error) {
    if (!isSpreadsheet(input, error)) throw error;
    throw new Error('is a spreadsheet or another packed file, not text; save it as CSV');
  }
  needHeap(length * bytesPerCharacter);
  return chunks.join('');
}

/** Reads the lines that are not blank. Unless they are to be kept whole, they lose their colour codes and padding. */
function readList(text: string, label: string, keepsWhole: boolean): Sheet {
  const rows: Row[] = [];
  let line = 0;
  for (const [, whole] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const value = textOf([whole], [0]);
    if (value === '') continue;
    needHeap(BYTES_PER_ROW);
    checkRowCount(rows.push({ cells: [keepsWhole ? whole : value], line }));
  }
  return { label, layout: undefined, rows, columns: [{ position: 0 }], isRecognised: false };
}

/** Reads a file, or standard input if there is no path. Returns `undefined` after reporting an input that fails. */
export async function readSheet(
  context: Pick<Context, 'forEachInput' | 'notice'>,
  path: string | undefined,
  { columns, forceList }: SheetOptions,
): Promise<Sheet | undefined> {
  let sheet: Sheet | undefined;
  await context.forEachInput(path === undefined ? [] : [path], async (input) => {
    const label = input.path === '-' ? 'standard input' : input.path;
    const text = await readText(input);
    if (!forceList) {
      const onNotice = (message: string): void => context.notice(`${label}: ${message}`);
      const { readTable } = await import('./table/read.ts');
      sheet = readTable(text, { label, columns, onNotice });
    }
    sheet ??= readList(text, label, forceList);
  });
  return sheet;
}
