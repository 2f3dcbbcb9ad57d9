import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { isPlainUtf8, proseOfBytes } from '../src/node/internal.ts';
import { docx, expectRefusal, proseOf, read, run } from './documents.ts';

const { InputError, readProse } = library;
const hex = (digits) => Buffer.from(digits, 'hex');

test('the exported names', () => expect(Object.keys(library).sort()).toEqual(['InputError', 'readProse']));

test('the format option outranks the content, which outranks the name', async () => {
  expect(await proseOf('*a*', { name: 'A.MD' })).toBe('a');
  expect(await proseOf('*a*', { name: 'a.md', format: 'text' })).toBe('*a*');
  expect(await proseOf('*a*', { name: 'a.txt', format: 'md' })).toBe('a');
  expect(await proseOf(docx(run('a')), { name: 'a.html' })).toBe('a');
  expect(await Promise.all(['a', 'b'].map(readProse))).toEqual(['a', 'b']);
});

test.each([
  ['a', 'guide.rst', /guide\.rst: .*markup included.*\.rst/],
  ['{}', 'data.json', /\.json/],
  ['<!DOCTYPE html><p>a', undefined, /looks like html.*format option/],
])('%s named %s is read as it is, with a notice', async (text, name, notice) => {
  expect(await read(text, { name })).toEqual({ text, notices: [expect.stringMatching(notice)] });
  expect(await proseOf(text, { name, format: 'text' })).toBe(text);
});

test.each([
  ['euc-kr', '8c63b9e6b0a2c7cf', '똠방각하'],
  ['big5', '8840', '㇀'],
  ['iso-8859-16', 'ba', 'ș'],
  ['koi8-u', 'ae', 'ў'],
])('decodes %s exactly', async (encoding, bytes, text) =>
  expect(await proseOf(hex(bytes), { encoding })).toBe(text),
);

test('a text that opens with many comment signs is not taken for LaTeX', async () => {
  const text = '% \n \n'.repeat(100);
  expect(await proseOf(text)).toBe(text);
});

test('a string is not decoded again', async () => {
  expect(await readProse('\ufeff<meta charset=koi8-r>да', { format: 'html', encoding: 'gbk' })).toBe('да');
});

test('a declared encoding that has no decoder is refused', () =>
  expectRefusal(
    Buffer.from('<meta charset=hz-gb-2312>~{VP~}'),
    { format: 'html' },
    'ENCODING',
    /hz-gb-2312/,
  ));

describe('gzip', () => {
  const packed = gzipSync('*one* two '.repeat(50));

  test('the name without .gz gives the format, and members are joined', async () => {
    expect(await proseOf(Buffer.concat([gzipSync('*one* '), gzipSync('two')]), { name: 'a.md.gz' })).toBe(
      'one two',
    );
  });

  test('a file cut anywhere is an error', async () => {
    for (let length = 3; length < packed.length; length++) {
      await expectRefusal(packed.subarray(0, length), {}, 'DAMAGED', /cut short/);
    }
  });

  test('two layers are refused', () => expectRefusal(gzipSync(packed), {}, 'NOT_TEXT', /twice/));
});

test.each(['markdown', 'latex', 'subtitles'])('%s has a size limit', (format) =>
  expectRefusal(Buffer.alloc(64 * 2 ** 20 + 1, 'a '), { format }, 'TOO_LARGE', /64 MiB/),
);

test.each([
  [[7], TypeError, 'readProse: input'],
  [['a', 'md'], TypeError, 'readProse: options'],
  [['a', { name: 1 }], TypeError, 'readProse: name'],
  [['a', { main: 'yes' }], TypeError, 'readProse: main'],
  [['a', { format: 'rtf' }], RangeError, 'readProse: format'],
  [['a', { encoding: 'klingon' }], RangeError, 'readProse: encoding'],
])('the wrong arguments %j', async (args, type, message) => {
  await expect(readProse(...args)).rejects.toThrow(type);
  await expect(readProse(...args)).rejects.toThrow(message);
});

test('a file that is said to be plain UTF-8 has its bytes for its prose', async () => {
  const piece = fc.constantFrom(
    'a b\n',
    'é',
    '\ufeff',
    '\0',
    '\x1b[0m',
    '\x01\x02\x03\x04',
    '%PDF-1',
    '<html>',
    hex('e9'),
    hex('1f8b08'),
  );
  const names = fc.constantFrom('a.txt', 'a', 'a.md', 'a.rst');
  const settings = fc.constantFrom({}, { format: 'text' }, { format: 'html' }, { encoding: 'gbk' });
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 3 }), names, settings, async (pieces, name, options) => {
      const bytes = Buffer.concat(pieces.map((each) => Buffer.from(each)));
      const plain = isPlainUtf8(name, bytes, options);
      fc.pre(plain !== undefined);
      const notices = [];
      const chunks = [];
      const source = (async function* () {
        yield bytes;
      })();
      for await (const chunk of proseOfBytes(
        source,
        { ...options, onNotice: (notice) => notices.push(notice) },
        name,
      ))
        chunks.push(chunk);
      expect([Buffer.concat(chunks), notices[0]]).toEqual([bytes, plain.rawMarkupNotice]);
    }),
  );
});

describe('the build', () => {
  const dist = new URL('../dist/', import.meta.url);
  const fromCommonJs = createRequire(import.meta.url)('../dist/index.cjs');

  test('an InputError from one module format is an instance of the class of another', async () => {
    const error = await fromCommonJs.readProse(hex('89504e47')).catch((failure) => failure);
    expect(fromCommonJs.InputError).not.toBe(InputError);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ name: 'InputError', code: 'NOT_TEXT' });
    expect(new Error('other')).not.toBeInstanceOf(InputError);
  });

  test("CommonJS works where Buffer exists but TextDecoder and require() of ES modules do not, as in Jest's jsdom", () => {
    const script = `delete globalThis.TextDecoder; delete globalThis.TextEncoder;
      const { readProse } = require('./index.cjs');
      Promise.all([
        readProse(Buffer.from('2a8c632a', 'hex'), { format: 'markdown', encoding: 'euc-kr' }),
        readProse(Buffer.from('one'), { encoding: 'windows-1251' }),
        readProse(Buffer.from('${docx(run('é')).toString('hex')}', 'hex')),
      ]).then((texts) => console.log(texts.join()));`;
    const output = execFileSync(process.execPath, ['--no-experimental-require-module', '-e', script], {
      cwd: dist,
      encoding: 'utf8',
    });
    expect(output).toBe('똠,one,é\n');
  });

  test("Node finds the names of CommonJS's exports, so an ES module can import them through a wrapper", () => {
    const script = "import { readProse } from './index.cjs'; console.log(typeof readProse);";
    const options = { cwd: dist, encoding: 'utf8' };
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('function\n');
  });

  test('CommonJS has no import(), nothing of Node, and the licences of what it copies', () => {
    expect(readFileSync(new URL('index.cjs', dist), 'utf8')).not.toMatch(/\bimport\(|"node:|\bBuffer\./);
    const copies = readdirSync(new URL('vendor', dist));
    expect(copies).toHaveLength(2);
    for (const copy of copies)
      expect(readFileSync(new URL(`vendor/${copy}`, dist), 'utf8')).toMatch(/^\/\*![^*]*Copyright/);
  });
});

test('a line end that is split between two chunks is one', async () => {
  async function* chunks() {
    yield* [`${'a '.repeat(10_000)}b\r`, '\nc\r', '\rd'].map((text) => Buffer.from(text));
  }
  let text = '';
  for await (const piece of proseOfBytes(chunks(), { format: 'latex' })) text += piece;
  expect(text.slice(-6)).toBe('b c\n\nd');
});
