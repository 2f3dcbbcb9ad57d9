import { Readable } from 'node:stream';
import { chunkSizes, cut } from '@wordwright/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toLines, toText, toUtf8, withoutControls } from '../src/index.ts';
import { messageText } from '../src/message.ts';
import { sniffEncoding } from '../src/sniff.ts';

const hex = (digits) => Buffer.from(digits, 'hex');
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function read(bytes, options = {}, sizes = [Number.POSITIVE_INFINITY]) {
  const text = toText(withoutControls(toUtf8(Readable.from(cut(bytes, sizes)), options)));
  return (await Readable.from(text).toArray()).join('');
}

test.each([
  ['UTF-8 with a BOM', Buffer.from('\ufeffcafé 🙂'), 'café 🙂'],
  ['UTF-16LE', utf16('\ufeffcafé 🙂'), 'café 🙂'],
  ['UTF-16BE', utf16('\ufeffcafé 🙂').swap16(), 'café 🙂'],
  ['UTF-16LE with no BOM', utf16('café au lait'), 'café au lait'],
  ['Russian in UTF-16BE with no BOM', utf16('все люди равны').swap16(), 'все люди равны'],
  ['Windows-1252', latin1('it\x92s 5 \x80, \x93d\xe9j\xe0\x94 \xe0 c\x9cur'), 'it’s 5 €, “déjà” à cœur'],
  ['Windows-1252 that holds UTF-8 by accident', latin1('\x93CAF\xc9\x94 d\xe9j\xe0 vu'), '“CAFÉ” déjà vu'],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('naïve Жук '), latin1('caf\xe9 x')]),
    'naïve Жук café x',
  ],
  [
    'colour codes',
    Buffer.from('\x1b[1;31mre\x1b(B\x1b[md \x1b]8;;http://a b\x1b\\link\x1b]8;;\x07'),
    'red link',
  ],
  ['a stray NUL', Buffer.from('hello\0world\0'), 'hello world '],
  ['text that starts like a signature', Buffer.from('GIF89a is a format'), 'GIF89a is a format'],
  ['nothing', Buffer.alloc(0), ''],
])('reads %s', async (_name, bytes, text) => {
  expect(await read(bytes)).toBe(text);
  expect(await read(bytes, {}, [1])).toBe(text);
});

test.each([
  ['GBK', hex('d6d0cec4'), /the encoding option/],
  ['one GBK character in English', latin1('the sign \xd6\xd0 means middle'), /the encoding option/],
  ['Shift JIS', hex('834183438345'), /the encoding option/],
  ['Windows-1251', hex('e2f1e520ebfee4e8'), /the encoding option/],
  ['Windows-1250', latin1('by\xb3o du\xbfo s\xb3\xf3w'), /the encoding option/],
  ['UTF-32', hex('fffe000061000000'), /UTF-32/],
  ['truncated UTF-16', utf16('\ufeffabc').subarray(0, -1), /not valid utf-16le/],
  ['gzip', hex('1f8b0800'), /gzip.*prose/],
  ['zeros', Buffer.alloc(100), /binary/],
  ['noise', Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 167) % 256)), /binary/],
])('refuses %s', async (_name, bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

test('a BOM outranks the option, which outranks the server, which outranks the page', async () => {
  const page = latin1(
    '<!-- <meta charset=gbk> --><meta name=a content="charset=gbk"><meta charset="koi8-r">\xc4\xc1',
  );
  expect(await read(page, { html: true }, [1])).toMatch(/да$/);
  expect(await read(page, { html: true, declared: 'windows-1251' })).toMatch(/ДБ$/);
  expect(await read(page, { html: true, declared: 'windows-1251', encoding: 'latin1' })).toMatch(/ÄÁ$/);
  expect(await read(utf16('\ufeffé'), { encoding: 'gbk' })).toBe('é');
});

test('a guess gets one notice', async () => {
  const notices = [];
  await read(latin1('caf\xe9\n'.repeat(9)), { onNotice: (notice) => notices.push(messageText(notice)) }, [5]);
  expect(notices).toEqual([expect.stringContaining('Windows-1252')]);
});

test('any chunking gives the same lines', async () => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '猫', '🙂'), minLength: 1 });
  const end = fc.constantFrom('\n', '\r\n', '\r', '\x1b[0m\n', '\0\r\n');
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(line, end)), chunkSizes(), async (rows, sizes) => {
      const bytes = Buffer.from(`\ufeff${rows.flat().join('')}`);
      const batches = await Readable.from(
        toLines(toText(toUtf8(Readable.from(cut(bytes, sizes))))),
      ).toArray();
      expect(batches.flat()).toEqual(rows.map(([text]) => text));
    }),
  );
});

test('each control character counts towards binary data at every alignment, unless text uses it', () => {
  for (let byte = 1; byte < 0x100; byte++) {
    for (let offset = 0; offset < 4; offset++) {
      const head = Uint8Array.from({ length: 32 }, (_, index) => (index % 4 === offset ? byte : 0x61));
      const isControl = byte < 0x07 || (byte > 0x0d && byte < 0x20 && byte !== 0x1b);
      if (isControl) expect(() => sniffEncoding(head)).toThrow('binary');
      else expect(sniffEncoding(head)).toBeUndefined();
    }
  }
});
