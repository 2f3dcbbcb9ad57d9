import { expect, test } from 'vitest';
import { toFindings } from '../src/cli/check/findings.ts';
import { terminalReport } from '../src/cli/check/terminal-report.ts';
import { finderWith } from './checker.ts';

const english = await finderWith();

function report(text, colour = false) {
  const { format, summary } = terminalReport(english, 40, colour);
  return {
    lines: toFindings(text, english(text)).map((finding) => format('-', finding)),
    summary: summary(),
  };
}

test.each([
  ['  teh\tend  ', 'teh end'],
  [`teh ${'1234567890'.repeat(9)}`, 'teh 12345678901234567890123…'],
  [`${'1234567890'.repeat(9)} teh`, '…89012345678901234567890 teh'],
  [`${'😀'.repeat(30)} teh ${'😀'.repeat(30)}`, `…${'😀'.repeat(5)} teh ${'😀'.repeat(5)}…`],
])('%j is shown as %j', (text, shown) => {
  expect(report(text).lines[0].split('\n')[2].trim()).toBe(shown);
});

test('the word is coloured in its line', () => {
  expect(report('A teh!', true).lines[0]).toContain('\x1b[2mA \x1b[0m\x1b[31mteh\x1b[0m\x1b[2m!\x1b[0m\n');
  expect(report('A teh!').lines).toEqual(['standard input\n  1:3      teh\n           A teh!\n']);
});

test('a word with markup in it is coloured up to the next space', () => {
  const finding = {
    word: 'teh',
    suggestions: [],
    line: 1,
    column: 3,
    lineText: 'A t*e*h b',
    start: 2,
  };
  const text = terminalReport(english, 40, true).format('-', finding);
  expect(text).toContain('\x1b[31mt*e*h\x1b[0m');
});

test('the words at the end allow what was reported', async () => {
  const text = "Zorp zorp-quarp pre-zorp Blorf's Blorf";
  const allow = report(text).summary.trim().split('\n\n')[1].split('\n');
  expect(allow).toEqual(['zorp', 'Blorf', 'quarp']);
  expect((await finderWith({ allow }))(text)).toEqual([]);
});

test('a correct text gives no output', () => {
  expect(report('Fine')).toEqual({ lines: [], summary: '' });
});
