import { damaged, MIB } from '../errors.ts';
import { needHeapToParse } from '../heap.ts';
import type { Source } from '../source.ts';
import { checkMarkdownLength, markdownProse } from './markdown/markdown.ts';
import { createOutputFilter } from './notebook-outputs.ts';

/** Most of a large notebook is its plots. */
const MAX_BYTES = 256 * MIB;
/** The bytes that parsed JSON takes for each value, and for each list or object. */
const JSON_COSTS = { ',:': 40, '[{': 80 };

function member(value: unknown, name: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[name];
}

/** Version 3 of the format keeps its cells in worksheets. */
function cellsOf(json: string): unknown[] {
  let notebook: unknown;
  needHeapToParse(json, JSON_COSTS);
  try {
    notebook = JSON.parse(json);
  } catch (error) {
    throw damaged('it is not valid JSON', error);
  }
  const worksheets = member(notebook, 'worksheets');
  const cells = Array.isArray(worksheets)
    ? worksheets.flatMap((sheet) => member(sheet, 'cells'))
    : member(notebook, 'cells');
  if (!Array.isArray(cells)) throw damaged('it has no list of cells');
  return cells;
}

/** Version 3 calls the source of a code cell its input. */
function linesOf(cell: unknown): unknown[] {
  const lines = member(cell, 'source') ?? member(cell, 'input') ?? [];
  return Array.isArray(lines) ? lines : [lines];
}

/** The prose of a Jupyter notebook's Markdown cells. */
export async function* readNotebook(source: Source): AsyncIterable<string> {
  let length = 0;
  const cells = cellsOf(await source.wholeText(MAX_BYTES, 'a notebook', createOutputFilter()));
  for (const cell of cells) {
    if (linesOf(cell).some(Boolean)) source.foundContent();
    const type = member(cell, 'cell_type');
    if (type !== 'markdown' && type !== 'heading') continue;
    const lines = linesOf(cell);
    if (lines.some((line) => typeof line !== 'string')) throw damaged('the source of a cell is not text');
    const written = lines.join('');
    length += written.length;
    checkMarkdownLength(length);
    needHeapToParse(written, { '\r\0': 32 });
    const markdown = written.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd');
    // In a later cell, a line of hyphens is a rule.
    yield* markdownProse(markdown, source, cell === cells[0]);
  }
}
