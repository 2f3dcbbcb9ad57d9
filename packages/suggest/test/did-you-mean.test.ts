import { expect, test } from 'vitest';
import { didYouMean } from '../src/index.ts';

const COMMANDS = [
  'list',
  'uninstall',
  'install',
  'init',
  'ls',
  'rm',
  'status',
  'stash',
  'commit',
  'checkout',
];
const FLAGS = ['--format', '--force', '--dry-run', '--verbose', '--version', '-x'];

test.each([
  ['isntall', COMMANDS, 'install'],
  ['unistall', COMMANDS, 'uninstall'],
  ['stauts', COMMANDS, 'status'],
  ['comit', COMMANDS, 'commit'],
  ['sl', COMMANDS, 'ls'],
  ['check', COMMANDS, 'checkout'],
  ['inst', ['init', 'install'], 'install'],
  ['stat', ['stash', 'status'], 'status'],
  ['instal', ['installation', 'install'], 'install'],
  ['Stat', ['status', 'stat'], 'stat'],
  ['che', COMMANDS, 'checkout'],
  ['rn', ['add', 'rm'], 'rm'],
  ['ks', COMMANDS, 'ls'],
  ['lz', COMMANDS, 'ls'],
  ['INSTALL', COMMANDS, 'install'],
  ['install', COMMANDS, 'install'],
  ['--fromat', FLAGS, '--format'],
  ['-dryRun', FLAGS, '--dry-run'],
  ['--verison', FLAGS, '--version'],
  ['usrName', ['userId', 'userName'], 'userName'],
  ['name', ['Name', 'name'], 'name'],
  ['zurich', ['Munich', 'Zürich'], 'Zürich'],
  ['масква', ['Минск', 'Москва'], 'Москва'],
  ['isntall', new Set(COMMANDS), 'install'],
])('%j', (query, candidates, expected) => {
  expect(didYouMean(query, candidates)).toBe(expected);
});

test.each([
  ['banana', COMMANDS],
  ['cp', COMMANDS],
  ['up', ['cp']],
  ['in', COMMANDS],
  ['kost', ['lodt']],
  ['push', COMMANDS],
  ['12345', COMMANDS],
  ['привет', COMMANDS],
  ['', COMMANDS],
  ['--', FLAGS],
  ['-y', FLAGS],
  ['--help', FLAGS],
  ['install', []],
])('nothing is near %j', (query, candidates) => {
  expect(didYouMean(query, candidates)).toBeUndefined();
});

test('a string of over 256 characters must match exactly', () => {
  expect([256, 257].map((length) => didYouMean('aaa', ['a'.repeat(length)])?.length)).toEqual([
    256,
    undefined,
  ]);
  const long = 'ab'.repeat(200_000);
  expect(didYouMean(long, [`x${long}y`, 'ab'])).toBeUndefined();
  expect(didYouMean(long, [`x${long}y`, long])).toBe(long);
});

test.each([
  [() => didYouMean(1, []), 'didYouMean: query must be a string'],
  [() => didYouMean('a', 'abc'), 'didYouMean: candidates must be an array'],
  [() => didYouMean('a', ['a', 1]), 'didYouMean: candidates[1] must be a string'],
])('wrong arguments %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
