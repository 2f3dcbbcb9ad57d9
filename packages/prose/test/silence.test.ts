// An input gives its text, or the user is told why not.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { docx, expectRefusal, paragraph, proseOf, read, run } from './documents.ts';

const notebook = (...cells) => JSON.stringify({ cells });

test.each([
  ['picture.docx', docx(paragraph('<w:r><w:drawing/></w:r>'))],
  ['hidden.docx', docx(paragraph(run('no', '<w:vanish/>')))],
  ['app.html', '<title>App</title><div id="root"></div><script src="app.js"></script>'],
  ['app.html.gz', gzipSync('<script src="app.js"></script>')],
  ['scan.html', '<p>&nbsp;&#x200b;<img src="scan.png">'],
  ['hidden.html', '<div style="display:none">no</div>'],
  ['data.xml', '<list><item name="no"/></list>'],
  ['code.md', '```\nno\n```'],
  ['code.ipynb', notebook({ cell_type: 'code', source: ['no'] })],
  ['figure.tex', '\\includegraphics{no}'],
])('%s has content but no text, and gets a notice', async (name, input) => {
  const { text, notices } = await read(input, { name });
  expect(text).not.toMatch(/\w/);
  expect(notices).toEqual([expect.stringContaining(`${name}: has content but no text`)]);
});

test.each([
  ['a.docx', docx(paragraph())],
  ['a.html', '<title>Empty</title><style>p {}</style><body> <p></p></body>'],
  ['a.ipynb', notebook({ cell_type: 'code', source: [] })],
  ['a.xml', ''],
  ...['a.md', 'a.tex', 'a.srt'].map((name) => [name, ' \n']),
])('an empty %s gets no notice', async (name, input) => expect(await proseOf(input, { name })).toBe(''));

test('a notice that explains the lack of text is the only one', async () =>
  expect((await read('<script>no', { name: 'a.html' })).notices).toEqual([
    expect.stringContaining('never closes'),
  ]));

test.each(['a.fountain', 'a.sbv', 'a.ttml'])('%s is read with its markup, with a notice', async (name) =>
  expect(await read('one', { name })).toEqual({
    text: 'one',
    notices: [expect.stringContaining('markup included')],
  }),
);

describe.each(['a.srt', 'a.vtt', 'a.ipynb', 'a.xml'])('plain text named %s', (name) => {
  const notices = [expect.stringMatching(/is read as plain text, since it is not in the \w+ format/)];

  test.each(['Rain fell.\n', '[Intro] 1 --> 2, says <ann@example.org>', '{Rain}'])(
    '%j is read, with a notice',
    async (text) => expect(await read(text, { name })).toEqual({ text, notices }),
  );

  test('may be in UTF-16', async () =>
    expect(await read(Buffer.from('\ufeffRain', 'utf16le'), { name })).toEqual({ text: 'Rain', notices }));
});

test.each([
  ['a.srt', `${'A long note. '.repeat(100)}\n\n1\n00:00:01,000 --> 00:00:02,000\none`],
  ['a.xml', '\n<a>one</a>'],
  ['a.xml', 'A warning\n<a>one</a>'],
  ['a.ipynb', notebook({ cell_type: 'markdown', source: 'one' })],
])('%s is not taken for plain text (%#)', async (name, text) => {
  expect(await proseOf(text, { name })).toBe('one');
  expect(await proseOf(Buffer.from(`\ufeff${text}`, 'utf16le'), { name })).toBe('one');
});

test('markup that is cut short is not taken for plain text', async () => {
  await expectRefusal('<a>one', { name: 'a.xml' }, 'DAMAGED', /cut short/);
  await expectRefusal('{"cel', { name: 'a.ipynb' }, 'DAMAGED', /cut short/);
});
