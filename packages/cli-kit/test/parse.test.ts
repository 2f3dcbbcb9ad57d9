import { expect, test } from 'vitest';
import { printable, toJson } from '../src/index.ts';
import { parseArguments } from '../src/parse.ts';

const TABLE = {
  json: { type: 'boolean' },
  jobs: { type: 'integer', min: 1 },
  top: { type: 'integer' },
  score: { type: 'number', max: 1 },
  format: { type: 'choice', choices: ['tsv', 'csv'] },
  file: { type: 'string' },
  word: { type: 'string', short: 'w', multiple: true },
  pattern: { type: 'regexp' },
};
const parse = (line) => parseArguments(line.split(' '), TABLE);

test('values get their types, and `--` ends the options', () => {
  expect(parse('a --json -w x --word=--y --top 0 --score .5 - -- --jobs')).toEqual({
    flags: { json: true, word: ['x', '--y'], top: 0, score: 0.5 },
    operands: ['a', '-', '--jobs'],
  });
});

test.each([
  ['\\p{L}', /\p{L}/u],
  ['/a.b/i', /a.b/iu],
  ['[\\w-.]', /[\w-.]/],
])('the regular expression %s', (source, regExp) => {
  expect(parse(`--pattern ${source}`).flags.pattern).toEqual(regExp);
});

test.each([
  ['--jsno', 'did you mean --json?'],
  ['--tpo=3', 'unknown option --tpo; did you mean --top?'],
  ['--form', 'did you mean --format?'],
  ['--qqqq', /^unknown option --qqqq$/],
  ['--constructor', 'unknown option'],
  ['--json=no', '--json takes no value'],
  ['--top', '--top needs a value'],
  ['--file --json', '--file needs a value'],
  ['--file a --file b', 'only once'],
  ['--top 1e3', 'a whole number'],
  ['--jobs 0', 'at least 1'],
  ['--score 2', 'from 0 to 1'],
  ['--format xml', 'takes tsv, csv'],
  ['--pattern \\p{Nope}', 'not a valid regular expression'],
])('%s is wrong usage', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('control characters are spelt out for terminals', () => {
  expect(printable('a\x1b[2J\n\u202e')).toBe('a\\u001b[2J\\u000a\\u202e');
  expect(toJson('\x9b')).toBe('"\\u009b"');
});
