import { gzipSync } from 'node:zlib';
import { cut } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { gunzip } from '../src/containers/gzip.ts';

async function unpack(file, chunkBytes) {
  let text = '';
  for await (const bytes of gunzip(cut(file, [chunkBytes]))) text += Buffer.from(bytes);
  return text;
}

/** A member whose header has a long extra field. */
function withExtras(member) {
  const header = Buffer.from(member.subarray(0, 10));
  header[3] = 4;
  return Buffer.concat([header, Buffer.from([0xff, 0xff]), Buffer.alloc(0xffff), member.subarray(10)]);
}

const LONG = 'rain '.repeat(40_000);

test.each([
  [1, ['one ', '', 'two'].map((text) => gzipSync(text)), 'one two'],
  [1000, ['one ', '', 'two'].map((text) => gzipSync(text)), 'one two'],
  [5000, [gzipSync(LONG, { level: 0 }), withExtras(gzipSync('two'))], `${LONG}two`],
])(
  'the checksum and length of every member are verified, in chunks of %i bytes',
  async (size, members, text) => {
    expect(await unpack(Buffer.concat(members), size)).toBe(text);
    let end = 0;
    for (const member of members) {
      end += member.length;
      for (const offset of [end - 8, end - 1]) {
        const file = Buffer.concat(members);
        file[offset] ^= 1;
        await expect(unpack(file, size)).rejects.toMatchObject({
          code: 'DAMAGED',
          message: expect.stringContaining('checksum'),
        });
      }
    }
  },
);
