import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readProse } from '../src/index.ts';
import { withoutDrawing } from '../src/readers/pdf/drawing.ts';
import { inflateAnywhere } from '../src/readers/pdf/inflater.ts';
import { prepare } from '../src/readers/pdf/prepare.ts';
import { expectRefusal, nestedForms, pdf, pdfOfStreams, pdfStream, proseOf, read } from './documents.ts';
import { at, drawn, lines, withActualText } from './pdf-pages.ts';

test.each([
  ['paragraphs', [['One line', 'goes on.', '', 'Another.']], 'One line goes on.\n\nAnother.'],
  ['a broken word', [['It is won-', 'derful.']], 'It is wonderful.'],
  ['a word broken across pages', [['It is won-'], ['derful.'], ['More.']], 'It is wonderful.\n\nMore.'],
  [
    'a compound that occurs again',
    [['At twenty-one or twenty-', 'one and a half.']],
    'At twenty-one or twenty-one and a half.',
  ],
  ['a name', [['An Anglo-', 'Saxon.']], 'An Anglo-Saxon.'],
  ['two words of the document', [['A rain coat or rain-', 'coat.']], 'A rain coat or rain-coat.'],
  ['two long halves', [['A water-', 'fall.']], 'A waterfall.'],
  ['two short words of the document', [['A car or pet car-', 'pet.']], 'A car or pet carpet.'],
  ['a word that occurs whole', [['McKay or Mc-', 'Kay.']], 'McKay or McKay.'],
  [
    'a document that breaks lines only at hyphens',
    [['One-off, one-', 'off and well-', 'known.']],
    'One-off, one-off and well-known.',
  ],
  ['a dash', [['One -', 'two.']], 'One - two.'],
])('%s', async (_name, pages, prose) => expect(await proseOf(pdf(pages))).toBe(prose));

test("the caller's bytes are left as they were", async () => {
  const bytes = new Uint8Array(pdf([['one']]));
  await readProse(bytes);
  expect(Buffer.from(bytes)).toEqual(pdf([['one']]));
});

test('pages without text get a notice', async () => {
  expect(await read(pdf([['one'], [], []]))).toEqual({
    text: 'one',
    notices: [expect.stringContaining('2 of its 3 pages')],
  });
});

const key = `<${'ab'.repeat(32)}>`;
const trailer = `/Encrypt<</Filter/Standard/V 1/R 2/P -1/O${key}/U${key}>>/ID[${key}${key}]`;
const font =
  '/Subtype/Type0/BaseFont/Ming/Encoding/UniGB-UCS2-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/Ming/FontDescriptor<</FontName/Ming/Flags 4>>>>]';

test.each([
  ['a scan', pdf([[]]), 'NO_TEXT_LAYER', /scan/],
  ['a font that needs a character map', pdf([['N-']], { font }), 'NO_TEXT_LAYER', /pdftotext/],
  ['a password', pdf([['one']], { trailer }), 'ENCRYPTED', /password/],
  ['a truncated file', pdf([['one'], ['two']]).subarray(0, -200), 'DAMAGED', /cut short/],
  ['a broken file', '%PDF-1.7\n%%EOF', 'DAMAGED', /cannot be parsed/],
  ['a header far from the start', `${'junk'.repeat(600)}${pdf([['one']])}`, 'DAMAGED', /not a PDF/],
  ['another kind of file', '<html>', 'DAMAGED', /not a PDF/],
])('refuses %s', (_kind, file, code, message) => expectRefusal(file, { name: 'a.pdf' }, code, message));

test('a font that needs a character map costs only its own text', async () => {
  const content = 'BT /F 10 Tf 50 700 Td (A name:) Tj /C 10 Tf <96e8> Tj ET';
  expect(await read(pdfOfStreams([pdfStream(content)], { fonts: `/C<</Type/Font${font}>>` }))).toEqual({
    text: 'A name:',
    notices: [expect.stringMatching(/Chinese.*left out/)],
  });
});

test('word spacing may take a space back', async () => {
  expect(await proseOf(pdfOfStreams([pdfStream('BT /F 10 Tf 50 700 Td -2.78 Tw (ra in) Tj ET')]))).toBe(
    'rain',
  );
});

describe("TeX's bitmap fonts", () => {
  /** A font whose unit is a pixel, a hundredth of an em. Its "f" has the given width, and each other glyph 55. */
  function bitmapFont(widthOfF, content) {
    const widths = Array.from({ length: 128 }, (_, code) => (code === 102 ? widthOfF : 55));
    const font = `/Subtype/Type3/FontMatrix[1 0 0 1 0 0]/FontBBox[0 0 0 0]/FirstChar 0/LastChar 127/Widths[${widths.join(' ')}]/CharProcs<<>>/Encoding<</Differences[]>>`;
    return pdfOfStreams([pdfStream(`BT /F 0.1 Tf 50 700 Td ${content} ET`)], { font });
  }

  test('have ligatures and punctuation in place of controls', async () => {
    const content = String.raw`(\020o\016ce\021\026\034ne e\013ort) Tj`;
    expect(await proseOf(bitmapFont(30, content))).toBe('“office”—fine effort');
  });

  test('have Greek letters there in formulas', async () => {
    expect(await proseOf(bitmapFont(49, String.raw`(x = \016) Tj`))).toBe('x =');
  });

  test('are measured by their widths', async () => {
    expect(await proseOf(bitmapFont(30, '[(ra) -5000 (in) -30000 (fell)] TJ 0 -12 Td (hard) Tj'))).toBe(
      'rain fell hard',
    );
  });
});

describe('signs of damage', () => {
  test.each([
    ['a glyph without a character', ['r', 'a', undefined, 'n'], 'ran', /map to no character/],
    ['a control', '\x01ain', 'ain', /map to no character/],
    ['a word of such glyphs', 'a \x01\x02\x03 b', 'a b', /map to no character/],
    ['a private character', 'ra\ue000', 'ra\ue000', /map to no character/],
    ['Cyrillic as Latin', 'Ïðèâåò', 'Ïðèâåò', /wrong alphabet/],
    ['a Thai mark as Latin', 'นéำ', 'นéำ', /wrong alphabet/],
    ['vowel signs as they are drawn', 'िकताब िस्थित िज़ला', 'किताब स्थिति ज़िला', /vowel signs/],
    ['one stray vowel sign', 'िक किस किन किताब लिखी', 'िक किस किन किताब लिखी', /vowel signs/],
    ['presentation forms in the wrong order', 'ﻧﺰﻝ ﺍﻟﻤﻄﺮ', 'رطملا لزن', /backwards/],
    ['Arabic in the wrong order', 'مدينة', 'ةنيدم', /backwards/],
  ])('%s', async (_name, glyphs, text, notice) => {
    expect(await read(drawn(at(50, 700, glyphs)))).toEqual({
      text,
      notices: [expect.stringMatching(notice)],
    });
  });

  test('a bullet or a bracket is none', async () => {
    expect(await proseOf(drawn(at(50, 700, '\uf0b7 créée \x01x\x02')))).toBe('\uf0b7 créée x');
  });

  test('one in a long text is usual', async () => {
    const page = lines([...Array(55).fill('rain '.repeat(20)), 'ra\x01n']);
    expect(await proseOf(drawn(page))).toMatch(/rain ran$/);
  });

  const unnamed =
    '/Subtype/Type0/BaseFont/A/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType2/BaseFont/A/FontDescriptor<</FontName/A/Flags 4>>>>]';
  test.each([
    ['by their place in the font', '0035 0044 0003 004c 0020 0051', '5D L Q', 1],
    ['the same in one word', '0035 0044', '5D', 1],
    ['by Unicode', '0061 0020 0062', 'a b', 0],
  ])('glyphs that are only numbered %s', async (_name, codes, text, noticeCount) => {
    const result = await read(
      pdfOfStreams([pdfStream(`BT /F 10 Tf 50 700 Td <${codes}> Tj ET`)], { font: unnamed }),
    );
    expect([result.text, result.notices.length]).toEqual([text, noticeCount]);
  });
});

describe('streams', () => {
  const deflated = (content, entries = '') =>
    pdfStream(deflateSync(content).toString('latin1'), `${entries}/Filter/FlateDecode`);
  const FORM = '/Type/XObject/Subtype/Form/BBox[0 0 600 800]';
  const replaced = (text) => withActualText(text, at(50, 700, '#'));

  test('/ActualText is found in packed pages and forms, after junk before the header', async () => {
    const objects = [deflated(replaced('fell'), FORM)];
    const file = drawn([replaced('rain'), '/X Do'], {
      objects,
      resources: '/XObject<</X 5 0 R>>',
      toStream: deflated,
    });
    expect(await proseOf(Buffer.concat([Buffer.from('junk\n'), file]), { format: 'pdf' })).toBe('rain fell');
  });

  test('a page that was changed later is read as it is now', async () => {
    const [before, after] = [replaced('old'), at(50, 700, 'new')];
    const file = drawn(before).toString('latin1');
    const object = `6 0 obj\n${pdfStream(after)}\nendobj\n`;
    const table = `xref\n6 1\n${String(file.length).padStart(10, '0')} 00000 n \n`;
    const trailer = `trailer\n<</Size 7/Root 1 0 R/Prev ${file.lastIndexOf('\nxref') + 1}>>`;
    const update = `${object}${table}${trailer}\nstartxref\n${file.length + object.length}\n%%EOF`;
    expect(await proseOf(Buffer.from(file + update, 'latin1'))).toBe('new');
  });

  test("an attached PDF's pages are not taken for the document's", async () => {
    const attachment = `7 0 obj ${pdfStream('')} endobj 6 0 obj ${pdfStream(replaced('no'))} endobj`;
    const file = drawn(replaced('rain')).toString('latin1');
    const withAttachment = file.replace(
      'trailer',
      `trailer\n<</Root 1 0 R>>\n9 0 obj ${pdfStream(attachment)} endobj\ntrailer`,
    );
    expect(await proseOf(Buffer.from(withAttachment, 'latin1'))).toBe('rain');
  });

  test('a form that only draws is not parsed', async () => {
    const file = drawn(`/X Do /X Do ${at(50, 700, 'rain')}`, {
      objects: [deflated('0 0 9 9 re f', FORM)],
      resources: '/XObject<</X 5 0 R>>',
    });
    expect(await proseOf(file)).toBe('rain');
    expect(Buffer.from(await prepare(new Uint8Array(file), inflateAnywhere)).includes('/Form')).toBe(false);
  });

  test.each([
    ['q 1 0 0 rg 0 0 m 1 1 l h f* Q BT (a) Tj ET', 'BT (a) Tj ET'],
    ['q 1 0 0 1 5 5 cm /S sh Q /f 9 Tf /X Do', '/f 9 Tf /X Do'],
    ['q 2 0 0 2 0 0 cm 0 0 9 9 re W n /X Do Q ', 'q 2 0 0 2 0 0 cm /X Do Q '],
    ['(5 m (\\) (6 m )) 7 m ) Tj 8 8 m ', '(5 m (\\) (6 m )) 7 m ) Tj '],
    ['% (\n1 1 m (2 m ) Tj', '% (\n(2 m ) Tj'],
    ['1 1 m BI /W 1 ID 2 m EI', 'BI /W 1 ID 2 m EI'],
  ])('only shapes and colours are taken out of %j', (content, rest) =>
    expect(withoutDrawing(content)).toBe(rest),
  );

  test('a page of many shapes is left without them', async () => {
    const file = drawn(`0 0 m ${'9 9 l '.repeat(200)}S ${at(50, 700, 'rain')}`, { toStream: deflated });
    const update = Buffer.from(await prepare(new Uint8Array(file), inflateAnywhere)).subarray(file.length);
    expect([update.includes('Tj'), update.includes(' l '), await proseOf(file)]).toEqual([
      true,
      false,
      'rain',
    ]);
  });

  test.each([
    ['a page of few shapes', () => drawn('0 0 m 9 9 l S ')],
    ['an encrypted file', () => drawn(replaced('rain'), { trailer })],
    [
      'a file whose trailer has no root',
      () => Buffer.from(String(drawn(replaced('rain'))).replace('/Root', '/Else')),
    ],
  ])('%s is left as it is', async (_name, create) => {
    const file = new Uint8Array(create());
    expect(await prepare(file.slice(), inflateAnywhere)).toEqual(file);
  });

  test('a stream with another filter is left to PDF.js', async () => {
    const toStream = (content) =>
      pdfStream(`${Buffer.from(content).toString('hex')}>`, '/Filter/ASCIIHexDecode');
    const objects = [toStream(at(50, 688, 'fell')).replace('<<', `<<${FORM}`)];
    const file = drawn(`${at(50, 700, 'rain')} /X Do`, {
      toStream,
      objects,
      resources: '/XObject<</X 5 0 R>>',
    });
    expect(await proseOf(file)).toBe('rain fell');
  });

  test('a stream may start after CR LF', async () => {
    const toStream = (content) => deflated(content).replace('stream\n', 'stream\r\n');
    expect(await proseOf(drawn(replaced('rain'), { toStream }))).toBe('rain');
  });

  test('a missing pattern does not end the page', async () => {
    expect(await proseOf(drawn(`/Pattern cs /P scn ${at(50, 700, 'rain')}`))).toBe('rain');
  });

  test.each([
    ['is not where the file says', (file) => file.replace(/startxref\n\d+/, 'startxref\n9')],
    ['has wrong offsets', (file) => file.replace('%PDF-1.4', '%PDF-1.4\n%moves everything')],
  ])('/ActualText is read in a file whose table %s', async (_name, damage) => {
    expect(await proseOf(Buffer.from(damage(drawn(replaced('rain')).toString('latin1')), 'latin1'))).toBe(
      'rain',
    );
  });

  test('inflating stops at its limit', async () => {
    expect(await inflateAnywhere(deflateSync('rain'), 4)).toBe('rain');
    await expect(inflateAnywhere(deflateSync('rain'), 3)).rejects.toThrow('too long');
  });

  test('forms within forms are read', async () => expect(await proseOf(nestedForms(2))).toBe('rain'));
});
