// SubRip and WebVTT. A cue is an optional identifier, a line of times, and lines of text up to a blank line.
import { MIB, refusal } from '../errors.ts';
import { needHeapToParse } from '../heap.ts';
import { decodeEntities } from '../markup/tokenizer.ts';
import { ProseBuilder } from '../prose-builder.ts';
import type { Source } from '../source.ts';

const MAX_BYTES = 64 * MIB;

const TIMES = /^\d+:[\d:.,]+ *--?>/;
/** The start of a comment, a style sheet, a region, or the header of a file that was joined to this one. */
const VTT_BLOCK = /^(?:NOTE|STYLE|REGION|WEBVTT)(?!\S)/;
/** Ruby, tags such as `<i>`, `<v Ann>` and `<00:01.500>`, and style overrides such as `{\an8}`. */
const MARKUP = /<rt>[^<]*|<\/?(?:[a-z]|\d+:\d)[^<>]*>|\{(?:\\|[a-z]:)[^{}]*\}/gi;
/** Automatic captions may time each word. */
const WORD_TIME = /<\d+:[\d:.]+><c>/;
/** A cue that is shown for less than this many seconds cannot be read. It is a step in scrolling. */
const MIN_READABLE_SECONDS = 0.1;
/** Captions scroll in a window of up to four lines. */
const MAX_REPEATED_LINES = 3;
const BYTES_PER_LINE = 120;

interface Cue {
  /** Its line of times. */
  times: string;
  lines: string[];
  /** Whether its last row has only white space, as when the text has just scrolled up. */
  endsBlank: boolean;
}

function cuesOf(text: string, isWebVtt: boolean): Cue[] {
  const lines = text.split('\n');
  const cues: Cue[] = [];
  let cue: Cue | undefined;
  lines.forEach((written, index) => {
    const line = written.trim();
    if (TIMES.test(line)) {
      cue = { times: line, lines: [], endsBlank: false };
      cues.push(cue);
      return;
    }
    if (!cue || written === '') return;
    // A blank line should end a cue, but editors trim the space that YouTube puts on an empty row. So what follows
    // one is still the cue's text, unless it is something else that the format has.
    const startsVttBlock = isWebVtt && lines[index - 1] === '';
    if (startsVttBlock && VTT_BLOCK.test(line)) cue = undefined;
    const mayBeIdentifier = startsVttBlock || /^\ufeff?\d+$/.test(line);
    if (!cue || (mayBeIdentifier && TIMES.test(lines[index + 1]?.trim() ?? ''))) return;
    const spoken = decodeEntities(line.replace(MARKUP, '').replace(/\\h/g, ' ').replace(/\\N/g, '\n')).trim();
    cue.endsBlank = spoken === '';
    if (spoken !== '') cue.lines.push(spoken);
  });
  return cues;
}

function secondsOf(time: string): number {
  return time
    .replace(',', '.')
    .split(':')
    .reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

function isTooBriefToRead({ times }: Cue): boolean {
  const [start, end = ''] = times.match(/\d[\d:.,]*/g) ?? [''];
  return secondsOf(end) - secondsOf(start) < MIN_READABLE_SECONDS;
}

/** How many lines at the start of a cue stay on from the cue before. Only a step in scrolling adds no new line. */
function repeatedLinesOf(cue: Cue, previous: Cue | undefined, mayBeStep = false): number {
  const { lines } = cue;
  const earlier = previous?.lines ?? [];
  for (let count = Math.min(lines.length, earlier.length, MAX_REPEATED_LINES); count > 0; count--) {
    if (earlier[earlier.length - count] !== lines[0]) continue;
    const repeats = earlier.slice(-count).every((line, index) => line === lines[index]);
    if (repeats && (count < lines.length || mayBeStep || isTooBriefToRead(cue))) return count;
  }
  return 0;
}

/**
 * Whether the captions scroll, as YouTube's automatic ones do: each cue starts with the last line of the one before.
 * In ordinary subtitles that happens only here and there, when someone says a line twice.
 */
function scrolls(cues: readonly Cue[]): boolean {
  let scrolled = 0;
  let replaced = 0;
  for (let index = 1; index < cues.length; index++) {
    const { lines } = cues[index];
    const repeated = repeatedLinesOf(cues[index], cues[index - 1]);
    if (repeated === 0) replaced += lines.length > 1 ? 1 : 0;
    // A chant, with the same lines over and over, shows nothing.
    else if (repeated === lines.length || lines[0] !== lines.at(-1)) scrolled++;
  }
  return scrolled > Math.max(1, replaced);
}

/** The lines that each of some scrolling cues adds. The step after a new line may last as long as the speaker pauses. */
function newLinesOf(cues: readonly Cue[]): string[][] {
  let added: string[] = [];
  return cues.map((cue, index) => {
    added = cue.lines.slice(repeatedLinesOf(cue, cues[index - 1], added.length > 0 && cue.endsBlank));
    return added;
  });
}

export async function* readSubtitles(source: Source): AsyncIterable<string> {
  const text = (await source.wholeText(MAX_BYTES, 'subtitles')).trimStart();
  const isWebVtt = text.startsWith('WEBVTT');
  needHeapToParse(text, { '\n': BYTES_PER_LINE });
  const cues = cuesOf(text, isWebVtt);
  const hasCues = cues.length > 0;
  if (!hasCues && !isWebVtt && text !== '') {
    throw refusal('DAMAGED', {
      before: 'has no subtitle cues; set',
      option: 'format',
      after: ' to text to read it as it is',
    });
  }
  if (hasCues && /(?:^|\n)\n\d+\n[\d:, -]+$/.test(text.trimEnd().slice(-64)))
    throw refusal('DAMAGED', 'is cut short inside the times of a cue; save or download it again');
  const spoken = WORD_TIME.test(text) || scrolls(cues) ? newLinesOf(cues) : cues.map(({ lines }) => lines);
  const prose = new ProseBuilder();
  for (const lines of spoken) {
    prose.separate('\n\n');
    prose.add(lines.join('\n'));
  }
  yield prose.take();
}
