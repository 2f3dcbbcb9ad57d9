import { run } from '@wordwright/cli-kit/testing';
import { expect, test } from 'vitest';
import { describeKeyCommand } from '../../cli-kit/test/key-contract.ts';
import { stemmer } from '../src/index.ts';

describeKeyCommand('stemmer', stemmer);

test('spells out the controls in a stem', () => {
  expect(run('stemmer', ['\x1b[2jcats']).stdout).toBe('\\u001b[2jcat\n');
});
