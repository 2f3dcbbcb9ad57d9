// The tokeniser's table of sentence cases, run against each way of counting.
import { settlesStructure } from '@wordwright/tokeniser/internal';
import { expect, test } from 'vitest';
import { CASES } from '../../tokeniser/test/sentence-cases.ts';
import { TextCounter } from '../src/count/text-counter.ts';
import { countWords, createCounter } from '../src/index.ts';
import { resolveSettings } from '../src/settings.ts';
import { describeEngines, RUN_UP } from './engines.ts';
import { referenceCount } from './reference.ts';

describeEngines('counts sentences', (withKernel) => {
  const runUp = withKernel ? RUN_UP : '';

  test.each(CASES)('$marked', ({ text, language, expected }) => {
    expect(countWords(`${runUp}\n${text}`, { language }).sentenceCount).toBe(expected.length);

    const counter = createCounter({ language, ngram: 2 });
    counter.write(`${runUp}\n`);
    for (const byte of Buffer.from(text)) counter.write(Uint8Array.of(byte));
    expect(counter.end().top()).toEqual(referenceCount(text, { language, ngram: 2 }).occurrences);
  });

  test('in two parts, as threads do, cut after any space', () => {
    const opening = `${'Some words come first, '.repeat(12)}\n\n`;
    const countPart = (leadIn, part, language) => {
      const counter = new TextCounter(resolveSettings('test', { language }));
      if (leadIn) counter.resumeAfter(leadIn);
      counter.write(part + runUp);
      return counter.end().sentenceCount;
    };
    for (const { text, language, expected } of CASES) {
      for (const { index } of text.matchAll(/ /g)) {
        const first = opening + text.slice(0, index + 1);
        expect(settlesStructure(first)).toBe(true);
        const total = countPart('', first, language) + countPart(first, text.slice(index + 1), language);
        expect(total, first).toBe(1 + expected.length);
      }
    }
  });
});
