import { spawnSync } from 'node:child_process';
import { binOf, run, scratchFile, trickyText } from '@wordwright/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const count = (args, input = '') => run('words-counted', args, { input });

// On Linux, CI installs GNU parallel. Elsewhere the test runs if it is there.
const hasParallel = /GNU/.test(spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '');

test.runIf(hasParallel || (process.env.CI && process.platform === 'linux')).each(['tsv', 'json'])(
  '--merge reduces the %s of GNU parallel',
  (format) => {
    const path = scratchFile(
      'book.txt',
      fc
        .sample(trickyText, 2000)
        .map((text) => `Line ${text.replace(/[\0\x1b]/g, '')}.\n\n`)
        .join(''),
    );
    const mapper = [process.execPath, binOf('words-counted'), '--format', format];
    const options = [
      '--pipepart',
      '-a',
      path,
      '--block',
      '60k',
      '--recend',
      '\n\n',
      '--recstart',
      'Line',
      '-q',
    ];
    const { stdout } = spawnSync('parallel', [...options, ...mapper], { encoding: 'utf8' });
    const single = count(['--format', format, path]).stdout;
    expect(stdout.length).toBeGreaterThan(single.length);
    expect(count(['--merge', '--format', format], stdout).stdout).toBe(single);
  },
);
