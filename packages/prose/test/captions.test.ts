import { expect, test } from 'vitest';
import { proseOf } from './documents.ts';

const time = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23).replace('.', ',');

/** SubRip from cues such as `a|b`, which has two lines. One that starts with `~` is shown for a hundredth of a second. */
function subRip(cues) {
  let end = 57.995;
  return cues
    .split(' ')
    .map((cue, index) => {
      const start = end;
      end += cue.startsWith('~') ? 0.01 : 2;
      return `${index + 1}\n${time(start)} --> ${time(end)}\n${cue.replace('~', '').replaceAll('|', '\n')}\n \n\n`;
    })
    .join('');
}

test.each([
  ["YouTube's captions", 'a ~a a|b ~b b|c', 'a b c'],
  ['the same with a line that is said twice', 'a ~a a|a ~a a|a ~a a|b', 'a a a b'],
  ['the same with a line that is said again after a pause', 'a ~a a|b ~b b ~b b|c', 'a b b c'],
  ['steps that last as long as a pause', 'a a a|b b b|b b b|c c', 'a b b c'],
  ['captions that scroll without steps', 'a a|b b|b b|c', 'a b b c'],
  ['a window of four lines', 'a a|b a|b|c a|b|c|d b|c|d|e', 'a b c d e'],
  ['a line that is said three times', 'no no no stop', 'no no no stop'],
  ['one echo', 'no no|stop', 'no no stop'],
  ['a few echoes among other cues', 'a|b b|c d|e f|g g|h', 'a b b c d e f g g h'],
  ['a chant', 'go|go go|go go|go', 'go go go go go go'],
  ['cues that share only their first lines', 'a|b a|c a|d', 'a b a c a d'],
])('%s', async (_name, cues, words) => {
  expect((await proseOf(subRip(cues), { name: 'a.srt' })).replace(/\n+/g, ' ')).toBe(words);
});

test('a line that is said twice counts twice where no blank row shows a step', async () => {
  const captions = subRip('a ~a a|b ~b b|c c c|d').replaceAll('\n \n', '\n');
  expect((await proseOf(captions, { name: 'a.srt' })).replace(/\n+/g, ' ')).toBe('a b c c d');
});

test('a line that is said twice counts twice where words are timed', async () => {
  const line = 'thank<00:01.500><c> you</c>';
  const captions = `WEBVTT\n\n00:01.000 --> 00:02.000\n \n${line}\n\n00:02.000 --> 00:03.000\nthank you\n${line}`;
  expect(await proseOf(captions, { name: 'a.vtt' })).toBe('thank you\n\nthank you');
});

test.each([
  ['text after an empty first row', '\none\n\n00:02.000 --> 00:03.000\ntwo', 'one\n\ntwo'],
  [
    'text after an empty row inside a cue',
    'one\n\ntwo\n\nthird\n00:02.000 --> 00:03.000\nthree',
    'one\ntwo\n\nthree',
  ],
  [
    'no comment of several paragraphs',
    'one\n\nNOTE\nno\n\nno\n\n00:02.000 --> 00:03.000\nNOTE well',
    'one\n\nNOTE well',
  ],
  [
    'no header of a later segment',
    'one\n\nWEBVTT\nX-TIMESTAMP-MAP=no\n\n00:02.000 --> 00:03.000\ntwo',
    'one\n\ntwo',
  ],
])('WebVTT gives %s', async (_name, rest, prose) => {
  expect(await proseOf(`WEBVTT\n\n00:01.000 --> 00:02.000\n${rest}`, { name: 'a.vtt' })).toBe(prose);
});
