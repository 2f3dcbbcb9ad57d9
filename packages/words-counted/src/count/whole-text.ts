// Counts a text that is all in memory. It needs none of a stream's buffers, which would cost more than a short text does.
import { rulesFor, Structure } from '@wordwright/tokeniser/internal';
import type { Settings } from '../settings.ts';
import { borrowKernel, returnKernel } from './kernel/pool.ts';
import { nfcLength } from './text-length.ts';
import { createTokenCounter } from './token-counter.ts';
import type { Totals } from './totals.ts';

/** Pieces are a little longer than this, since each ends at the first safe place. */
export const PIECE_LENGTH = 20_000;
/** A space, a line end that follows no soft hyphen, or a quote after ASCII, as in JSON. `kernel/cuts.ts` finds the same in UTF-8. */
const SAFE_CUT = /[ \t]|(?<!\u00ad\r?)[\n\r]|[\0-\x7f]"/g;

function findPieceEnd(text: string, start: number): number {
  SAFE_CUT.lastIndex = start + PIECE_LENGTH;
  return SAFE_CUT.lastIndex < text.length && SAFE_CUT.test(text) ? SAFE_CUT.lastIndex : text.length;
}

export function countWholeText(text: string, settings: Settings): Totals {
  const { rules } = settings;
  const counter = createTokenCounter(settings);
  const structure = new Structure(rulesFor(rules.language));
  const kernel = rules.findsWords ? borrowKernel(rules, text.length) : undefined;
  for (let start = text.startsWith('\ufeff') ? 1 : 0, end = 0; start < text.length; start = end) {
    // The match of a custom pattern may cross any cut.
    end = rules.findsWords ? findPieceEnd(text, start) : text.length;
    const piece = text.slice(start, end);
    const encoded = kernel?.encode(piece, 0, kernel.block.length - 1);
    if (kernel && encoded?.read === piece.length) {
      const { written } = encoded;
      structure.readUtf8(kernel.block.subarray(0, written), kernel.findStops(written), counter.onStructure);
      counter.addBlock(kernel, written);
    } else {
      structure.read(piece, counter.onStructure);
      counter.addText(piece);
      counter.endChunk(piece.length, nfcLength(piece));
    }
  }
  const totals = counter.end(kernel);
  if (kernel) returnKernel(kernel, rules);
  totals.sentenceCount = structure.sentenceCount;
  totals.paragraphCount = structure.paragraphCount;
  return totals;
}
