import { damaged, MIB } from '../errors.ts';
import type { Source } from '../source.ts';
import { checkMarkdownLength, markdownProse } from './markdown/markdown.ts';

/** Most of a large notebook is its plots. */
const MAX_BYTES = 256 * MIB;

function member(value: unknown, name: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[name];
}

/** Version 3 of the format keeps its cells in worksheets. */
function cellsOf(json: string): unknown[] {
  let notebook: unknown;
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

/** The prose of a Jupyter notebook's Markdown cells. */
export async function* readNotebook(source: Source): AsyncIterable<string> {
  let length = 0;
  for (const cell of cellsOf(await source.wholeText(MAX_BYTES, 'a notebook'))) {
    if ([member(cell, 'source') ?? member(cell, 'input') ?? []].flat().some(Boolean)) source.foundContent();
    const type = member(cell, 'cell_type');
    if (type !== 'markdown' && type !== 'heading') continue;
    const lines = [member(cell, 'source') ?? []].flat();
    if (lines.some((line) => typeof line !== 'string')) throw damaged('the source of a cell is not text');
    const markdown = lines.join('').replace(/\r\n?/g, '\n');
    length += markdown.length;
    checkMarkdownLength(length);
    yield* markdownProse(markdown, source);
  }
}
