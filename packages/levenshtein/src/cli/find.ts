import { type Input, printable, toJson } from '@wordwright/cli-kit';
import { countCodePoints } from '@wordwright/shared/unicode/utf16';
import { type NearMatch, searchText } from '../find/search.ts';
import type { Settings } from '../options.ts';

/** Both count from 1, and columns count code points. */
interface Place {
  line: number;
  column: number;
}

function placeAfter({ line, column }: Place, text: string): Place {
  const lines = text.split('\n');
  const width = countCodePoints(lines[lines.length - 1]);
  return { line: line + lines.length - 1, column: (lines.length === 1 ? column : 1) + width };
}

/** The text in pieces with LF as the only line end, and then an empty piece. */
async function* piecesOf(input: Input): AsyncIterable<string> {
  let afterCarriageReturn = false;
  for await (const chunk of input.text()) {
    const piece = afterCarriageReturn ? chunk.replace(/^\n/, '') : chunk;
    if (chunk !== '') afterCarriageReturn = chunk.endsWith('\r');
    if (piece !== '') yield piece.replace(/\r\n?/g, '\n');
  }
  yield '';
}

/** A line end that only stands in for a missing first or last letter is left out. The distance stays the same. */
function withoutLineEnds({ start, end, distance }: NearMatch, text: string): NearMatch {
  while (start < end && text[start] === '\n') start++;
  while (start < end && text[end - 1] === '\n') end--;
  return { start, end, distance };
}

/** Yields the output for the matches in a text, as the text arrives. A match may run over several lines. */
export async function* listMatches(
  pattern: string,
  input: Input,
  settings: Settings,
  json: boolean,
): AsyncIterable<string> {
  let place = { line: 1, column: 1 };
  let pending = '';
  for await (const piece of piecesOf(input)) {
    pending += piece;
    const { matches, rest } = searchText(pattern, pending, settings, piece !== '');
    let output = '';
    let placed = 0;
    for (const match of matches) {
      const { start, end, distance } = pattern.includes('\n') ? match : withoutLineEnds(match, pending);
      if (start === end) continue;
      place = placeAfter(place, pending.slice(placed, start));
      placed = start;
      const text = pending.slice(start, end);
      output += json
        ? `${toJson({ ...place, distance, text })}\n`
        : `${place.line}\t${place.column}\t${distance}\t${printable(text)}\n`;
    }
    place = placeAfter(place, pending.slice(placed, rest));
    pending = pending.slice(rest);
    yield output;
  }
}
