import { trickyText } from '@wordwright/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findDuplicates, nameSimilarity } from '../src/index.ts';
import { DIFFERENT, SAME } from './pairs.ts';

test.each(SAME)('%s matches %s', (a, b) => {
  expect(nameSimilarity(a, b)).toBeGreaterThanOrEqual(0.8);
});

test.each(DIFFERENT)('%s does not match %s', (a, b) => {
  expect(nameSimilarity(a, b)).toBeLessThan(0.8);
});

test.each([
  ['Smith, John', ' john\u00a0SMITH. '],
  ['René Müller', 'Rene\u0301 Muller'],
  ['Łukasz Weiß', 'LUKASZ WEISS'],
  ['İpek Yıldız', 'IPEK YILDIZ'],
  ['Nguyễn Đức', 'Nguyen Duc'],
  ['Οδυσσέας', 'ΟΔΥΣΣΕΑΣ'],
  ['Пётр', 'ПЕТР'],
  ['مُحَمَّد', 'محمد'],
  ['O’Brien', "o'brien"],
  ['Ａｃｍｅ Ofﬁce', 'Acme Office'],
  ['Ander\u00adson', 'Anderson'],
  ['I.B.M.', 'IBM'],
  ['ﾔﾏﾀﾞ', 'ヤマダ'],
  ['山田 太郎', '山田太郎'],
  ['建国路88号', '建国路 88 号'],
  ['김민수'.normalize('NFD'), '김민수'],
])('%s is a perfect match for %s', (a, b) => {
  expect(nameSimilarity(a, b)).toBe(1);
});

test.each([
  ['राम', 'रमा'],
  ['カトウ', 'ガトウ'],
  ['1.5', '15'],
  ['A1B2', 'B2A1'],
])('%s is spelt differently from %s', (a, b) => {
  expect(nameSimilarity(a, b)).toBeLessThan(0.9);
});

test.each(['', ' ', '-', '???'])('%j matches nothing, not even itself', (empty) => {
  expect([nameSimilarity(empty, empty), nameSimilarity(empty, 'Ann')]).toEqual([0, 0]);
});

test('a typo costs more in a number than in a word', () => {
  expect(nameSimilarity('Order 48213', 'Order 48913')).toBeLessThan(
    nameSimilarity('Order Plant', 'Order Plont'),
  );
});

test('a digit that differs inside a number is likelier a typo than its last digit', () => {
  expect(nameSimilarity('Order 48213', 'Order 48913')).toBeGreaterThan(
    nameSimilarity('Order 48213', 'Order 48219'),
  );
});

test('a word is aligned only once', () => {
  expect(nameSimilarity('Jon Smith', 'Jonn Jonh Smith')).toBeLessThan(
    nameSimilarity('Jon Smith', 'Jonn Smith'),
  );
});

test('a repeated word adds little', () => {
  expect(nameSimilarity('Ann Lee, Leeds, Leeds', 'Ann Lee, Leeds')).toBeGreaterThan(0.99);
});

test('very long values are compared to their end', () => {
  const words = Array.from({ length: 20_000 }, (_, index) => `w${index}`).join(' ');
  expect(nameSimilarity(words, words.toUpperCase())).toBe(1);
  expect(nameSimilarity(`${words} one`, `${words} two`)).toBeLessThan(1);
  expect(nameSimilarity('a'.repeat(1e6), `${'a'.repeat(1e6)}b`)).toBe(0);
});

test('is symmetric, lies between 0 and 1, and is the score of a list of two', () => {
  fc.assert(
    fc.property(trickyText, trickyText, (a, b) => {
      const similarity = nameSimilarity(a, b);
      expect(similarity >= 0 && similarity <= 1).toBe(true);
      expect(nameSimilarity(b, a)).toBe(similarity);
      expect(findDuplicates([a, b], { threshold: 0 })[0]?.score ?? 0).toBe(similarity);
    }),
  );
});
