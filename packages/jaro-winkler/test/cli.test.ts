import { describeContract, run } from '@wordwright/test-kit';
import { expect, test } from 'vitest';

const jaroWinkler = (line, input = '') => run('jaro-winkler', line.split(' '), { input });
const NAMES = 'Lee\nDuane\nWayne\nDwayne\n';

describeContract('jaro-winkler', {
  fileArgs: (path) => ['--file', path],
  sample: 'café\tcafés\nnaïve\tnative\n',
  manyFiles: false,
});

test.each([
  ['MARTHA MARHTA', '', '0.9611111111111111\n'],
  ['MARTHA MARHTA --prefix-weight 0', '', '0.9444444444444445\n'],
  ['--json -i --ignore-accents', 'Été\tete\n', '{"a":"Été","b":"ete","score":1}\n'],
  ['--closest dwayne -i --limit 2', NAMES, 'Dwayne\t1\nWayne\t0.9444444444444445\n'],
  ['--closest Dwayne --min-score 1 --json', NAMES, '{"item":"Dwayne","score":1}\n'],
])('%j', (line, input, stdout) => {
  expect(jaroWinkler(line, input)).toEqual({ status: 0, stdout, stderr: '' });
});

test.each(['--min-score 0.5 a b', '--prefix-weight 0.3 a b'])('%j is wrong usage', (line) => {
  const [flag] = line.split(' ');
  expect(jaroWinkler(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(flag) });
});
