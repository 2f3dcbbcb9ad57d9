// Cuts a text file into ranges that threads can count separately, with the same sum as one pass.
import { closeSync, openSync, readSync } from 'node:fs';
import { startsAsPlainUtf8 } from '@wordwright/prose/internal';
import { inspect, SNIFF_BYTES } from '@wordwright/text-input';
import { settlesStructure } from '@wordwright/tokeniser/internal';
import { isSafeCut } from '../../count/kernel/cuts.ts';
import type { ReadSettings } from '../sources/read-settings.ts';
import { threadLimit } from './thread-limit.ts';

export interface FileRange {
  path: string;
  start: number;
  end: number;
  /** The text just before the range, which tells whether it starts inside a sentence. */
  leadIn: string;
}

/** A thread takes about as long to start as this much text takes to count. */
const WORTHWHILE_RANGE_BYTES = 32 * 1024 * 1024;
const SMALLEST_RANGE_BYTES = 64 * 1024;
/** This is longer than any escape code, so if the lead-in has no escape character, the cut is not inside a code. */
const LEAD_IN_BYTES = 4096;
const SPACE = 0x20;
const LINE_FEED = 0x0a;
const SEARCH_BYTES = 16 * 1024;

function read(file: number, position: number, length: number): Buffer {
  const buffer = Buffer.alloc(length);
  return buffer.subarray(0, readSync(file, buffer, 0, length, position));
}

/** The first place from `target` on that follows a space or line feed, if it is near and safe. */
function findCut(file: number, target: number): Pick<FileRange, 'start' | 'leadIn'> | undefined {
  const window = read(file, target - LEAD_IN_BYTES, LEAD_IN_BYTES + SEARCH_BYTES);
  const cut =
    window.findIndex(
      (byte, index) =>
        index >= LEAD_IN_BYTES && (byte === SPACE || byte === LINE_FEED) && isSafeCut(window, index),
    ) + 1;
  const leadIn = window.toString('utf8', 0, cut);
  if (/[\0\x1b]/.test(leadIn) || !settlesStructure(leadIn)) return undefined;
  return { start: target - LEAD_IN_BYTES + cut, leadIn };
}

/** The ranges of a file; fewer than two if it is better counted, or can only be counted, in one pass. */
export function splitFile(path: string, { settings, decoding, jobs }: ReadSettings): FileRange[] {
  const { size } = inspect(path);
  const count = Math.min(
    threadLimit(jobs),
    Math.floor(size / (jobs === undefined ? WORTHWHILE_RANGE_BYTES : SMALLEST_RANGE_BYTES)),
  );
  // A phrase, or the match of a custom pattern, may cross any cut.
  if (count < 2 || !settings.rules.findsWords || settings.ngram > 1) return [];

  const file = openSync(path, 'r');
  try {
    const head = read(file, 0, SNIFF_BYTES);
    if (!startsAsPlainUtf8(path, head, decoding)) return [];
    const cuts = [{ start: head.toString('utf8', 0, 3) === '\ufeff' ? 3 : 0, leadIn: '' }];
    for (let index = 1; index < count; index++) {
      const cut = findCut(file, Math.floor((size * index) / count));
      if (cut) cuts.push(cut);
    }
    return cuts.map((cut, index) => ({ ...cut, path, end: cuts[index + 1]?.start ?? size }));
  } finally {
    closeSync(file);
  }
}
