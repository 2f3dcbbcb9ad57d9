// With a small heap, a command either works or asks for a larger one. V8 must never abort it.
import { run, scratchFile } from '@wordwright/test-kit';
import { expect, test } from 'vitest';

const letters = (number) => number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
const distinctWords = (count, separator) =>
  Array.from({ length: count }, (_, index) => letters(index + 26 ** 4)).join(separator);

test.each([
  ['words-counted', ['--format', 'json'], 'a.txt', () => distinctWords(2_000_000, ' ')],
  ['words-counted', ['--format', 'tsv', '--ngram', '3'], 'a.txt', () => distinctWords(1_000_000, ' ')],
  ['words-counted', ['--stem'], 'a.txt', () => distinctWords(1_000_000, ' ')],
  ['words-counted', ['--merge'], 'a.tsv', () => `${distinctWords(2_000_000, '\t1\n')}\t1\n`],
  ['metaphone', ['--group', '--file'], 'a.txt', () => distinctWords(2_000_000, '\n')],
  ['levenshtein', ['--closest', 'word', '--file'], 'a.txt', () => distinctWords(4_000_000, '\n')],
  ['dice-coefficient', ['--closest', 'word', '--file'], 'a.txt', () => distinctWords(4_000_000, '\n')],
  ['jaro-winkler', ['--closest', 'word', '--file'], 'a.txt', () => distinctWords(2_000_000, '\n')],
  ['suggest', ['word', '--dictionary'], 'a.txt', () => distinctWords(2_000_000, '\n')],
  ['highlight', ['--word', 'a'], 'a.html', () => '<p>a b a</p>'.repeat(1_000_000)],
  ['highlight', ['--word', 'a'], 'a.html', () => 'a '.repeat(3_000_000)],
  ['prose', [], 'a.srt', () => '1\n00:00:01,000 --> 00:00:02,000\nRain\n\n'.repeat(700_000)],
])('%s %j on a large %s', (name, args, file, contents) => {
  const path = scratchFile(file, contents());
  const { status, stderr } = run(name, [...args, path], { node: ['--max-old-space-size=128'] });
  if (status === 0) expect(stderr).toBe('');
  else
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^.*needs a larger heap.*\n$/),
    });
});
