import { runCommand } from '@wordwright/cli-kit';
import { describeContract, run, scratchFile } from '@wordwright/test-kit';
import { expect, test, vi } from 'vitest';
import { command } from '../src/cli/command.ts';

/** Runs the command in this process, which is far quicker than starting another. It reads its input from a file. */
async function levenshtein(args, input = undefined) {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    vi.spyOn(process[name], 'on').mockReturnThis();
    vi.spyOn(process[name], 'write').mockImplementation((text, done) => {
      output[name] += text;
      done?.();
    });
  }
  await runCommand(
    command,
    input === undefined ? args : [...args, '--file', scratchFile('input.txt', input)],
  );
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  vi.restoreAllMocks();
  return { status, ...output };
}

const WORDS = 'deceive\r\n\r\nrelieve\r\nreceive\r\nrecipe\r\n';

describeContract('levenshtein', {
  fileArgs: (path) => ['--file', path],
  sample: 'Émile\tEmil\nnaïve\tnative\n',
  manyFiles: false,
});

test.each([
  ['kitten sitting', '3'],
  ['-- -a -b', '1'],
  ['- +', '1'],
  ['form from --transpositions', '1'],
  ['ABC abc --ignore-case', '0'],
  ['é e\u0301 --graphemes', '0'],
  ['kitten sitting --max-distance 1', '2'],
  ['abc bd --insert-cost 4 --delete-cost 0.5 --replace-cost 2', '2.5'],
  ['abcd abcx --similarity', '0.75'],
  ['kitten sitting --json', '{"a":"kitten","b":"sitting","distance":3}'],
  ['kitten sitting --diff', '3\t[-k-]{+s+}itt[-e-]{+i+}n{+g+}'],
  ['kitten sitting --diff --max-distance 1', '2'],
  ['😀Abcd 😀axyd --diff -i', '2\t😀A[-bc-]{+xy+}d'],
  ['a🇫🇷 a🇫🇮 --diff --graphemes', '1\ta[-🇫🇷-]{+🇫🇮+}'],
  ['été ete --ignore-accents', '0'],
  ['e\u0301te\u0301s eta --diff --ignore-accents', '2\te\u0301t[-e\u0301s-]{+a+}'],
  ['Maße Mase --diff --ignore-accents', '1\tMa[-ß-]{+s+}e'],
  ['Cesar Cæsar --diff --ignore-accents', '1\tC[-e-]{+æ+}sar'],
  ['a\x1b a --diff --color always', '1\ta\x1b[31m[-\\u001b-]\x1b[0m'],
  [
    'ab a --diff --json',
    '{"a":"ab","b":"a","distance":1,"diff":[{"type":"keep","text":"a"},{"type":"delete","text":"b"}]}',
  ],
])('%j', async (line, output) => {
  expect(await levenshtein(line.split(' '))).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
});

test('--closest lists the nearest words of a file or of standard input', async () => {
  const args = ['--closest', 'recieve', '--transpositions'];
  expect(run('levenshtein', args, { input: WORDS }).stdout).toBe(
    'relieve\t1\nreceive\t1\ndeceive\t2\nrecipe\t2\n',
  );
  expect((await levenshtein([...args, '--max-distance', '1'], WORDS)).stdout).toBe(
    'relieve\t1\nreceive\t1\n',
  );
  expect((await levenshtein([...args, '--limit', '1', '--json'], WORDS)).stdout).toBe(
    '{"item":"relieve","distance":1}\n',
  );
  expect(await levenshtein([...args, '--limit', '0'], WORDS)).toMatchObject({ status: 0, stdout: '' });
});

test('--find gives the place of each match, also over a line end', async () => {
  const text = '😀 HÁRRY POTTER\r\narry potte\rand harry\r\npotter\n';
  expect(await levenshtein(['--find', 'harry potter', '-i', '--ignore-accents'], text)).toEqual({
    status: 0,
    stdout: '1\t3\t0\tHÁRRY POTTER\n2\t1\t2\tarry potte\n3\t5\t1\tharry\\u000apotter\n',
    stderr: '',
  });
  expect((await levenshtein(['--find', 'a\n', '--json'], 'ba\r\n')).stdout).toBe(
    '{"line":1,"column":2,"distance":0,"text":"a\\n"}\n',
  );
  expect((await levenshtein(['--find', 'a', '--max-distance', '1'], '\nb')).stdout).toBe('2\t1\t1\tb\n');
});

test('--find loses nothing at the edges of the chunks of a file', async () => {
  // Lines of 11 bytes put each of their bytes at the edge of some chunk.
  const file = scratchFile('book.txt', 'a colour.\r\n'.repeat(40_000));
  const expected = Array.from({ length: 40_000 }, (_, index) => `${index + 1}\t3\t1\tcolour\n`);
  expect((await levenshtein(['--find', 'color', file])).stdout).toBe(expected.join(''));
});

test('answers stay in line with their pairs, and spaces count', async () => {
  expect((await levenshtein([], 'a\tb\n\nabc\t\n\t\n a\ta')).stdout).toBe('1\n\n3\n0\n1\n');
});

test.each([
  ['a b', 'no tab'],
  ['a\tb\tc', '2 tabs'],
])('stops at the line %j', async (line, problem) => {
  expect(await levenshtein([], `a\tb\n${line}\nc\td\n`)).toEqual({
    status: 1,
    stdout: '1\n',
    stderr: expect.stringContaining(`input.txt: line 2: found ${problem}`),
  });
});

test('refuses oversize work unless it has --max-distance', async () => {
  const pair = `${'a'.repeat(320_000)}\t${'b'.repeat(640_000)}\n`;
  expect(await levenshtein([], pair)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^[^\n]*10\^11 cells; set --max-distance\n$/),
  });
  expect((await levenshtein(['--max-distance', '5'], pair)).stdout).toBe('6\n');
});

test.each([
  ['one', 'expected two strings'],
  ['a b c', 'expected two strings'],
  ['a b --file pairs.txt', 'not both'],
  ['a b --limit 2', '--limit needs --closest'],
  ['--closest a words.txt', '--file'],
  ['--closest a --similarity', '--similarity'],
  ['--find a --closest b', '--find cannot be used with --closest'],
  ['--find=', 'not empty'],
  ['--find white whale --file book.txt', 'quote a pattern'],
  ['a b --diff -t', '--transpositions'],
  ['a b --max-distance=-1', 'at least 0'],
  ['a b --insert-cost=-1', 'at least 0'],
])('%j is wrong usage', async (line, message) => {
  expect(await levenshtein(line.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
