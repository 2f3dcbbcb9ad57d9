// SubRip and WebVTT. A cue is an optional identifier, a line of times, and lines of text up to a blank line.
import { MIB, refusal } from '../errors.ts';
import { decodeEntities } from '../markup/tokenizer.ts';
import { ProseBuilder } from '../prose-builder.ts';
import type { Source } from '../source.ts';

const MAX_BYTES = 64 * MIB;

const TIMES = /^\d+:[\d:.,]+ *--?>/;
/** Ruby, tags such as `<i>`, `<v Ann>` and `<00:01.500>`, and style overrides such as `{\an8}`. */
const MARKUP = /<rt>[^<]*|<\/?(?:[a-z]|\d+:\d)[^<>]*>|\{(?:\\|[a-z]:)[^{}]*\}/gi;
/** Automatic captions time each word, and start each cue with the line before, so that it scrolls up. */
const WORD_TIME = /<\d+:[\d:.]+><c>/;

export async function* readSubtitles(source: Source): AsyncIterable<string> {
  const text = (await source.wholeText(MAX_BYTES, 'subtitles')).trim();
  const isWebVtt = text.startsWith('WEBVTT');
  const repeatsLines = WORD_TIME.test(text);
  const lines = text.split('\n');
  const prose = new ProseBuilder();
  let hasCues = false;
  let inCue = false;
  let previous = '';
  lines.forEach((written, index) => {
    const line = written.trim();
    if (TIMES.test(line)) {
      hasCues = true;
      inCue = true;
      prose.separate('\n\n');
      return;
    }
    // Between the cues of WebVTT stand comments and styles. SubRip has none, so text after a blank line still counts.
    if (written === '' && isWebVtt) inCue = false;
    const isCueNumber = /^\ufeff?\d+$/.test(line) && TIMES.test(lines[index + 1]?.trim() ?? '');
    if (!inCue || isCueNumber) return;
    const spoken = decodeEntities(line.replace(MARKUP, '').replace(/\\h/g, ' ').replace(/\\N/g, '\n')).trim();
    if (spoken === '' || (repeatsLines && spoken === previous)) return;
    previous = spoken;
    prose.add(spoken);
    prose.separate('\n');
  });
  if (!hasCues && !isWebVtt && text !== '') {
    throw refusal('DAMAGED', {
      before: 'has no subtitle cues; set',
      option: 'format',
      after: ' to text to read it as it is',
    });
  }
  if (hasCues && /(?:^|\n)\n\d+\n[\d:, -]+$/.test(text.slice(-64)))
    throw refusal('DAMAGED', 'is cut short inside the times of a cue; save or download it again');
  yield prose.take();
}
