import { describe, expect, test } from 'vitest';
import { expectRefusal, paragraph, proseOf, read, run, wordPart, wordsOf, zip } from './documents.ts';

describe('HTML', () => {
  const format = 'html';

  test.each([
    ['car<b>pet</b><p>car</p><p>pet<br>s<td>a<td>b', 'carpet\n\ncar\n\npet\ns\n\na\n\nb'],
    [
      '<ruby>a<rt>no</ruby> <script src="x"/>b AT&T <template><template></template>no</template>c',
      'a b AT&T c',
    ],
    ['caf&eacute; &lt;b&gt; hy&shy;phen a&nbsp;b &amp', 'café <b> hy\xadphen a\xa0b &'],
    ['<!-- no --><template>no<p>no</p></template><a title="no">yes</a><img alt=no>too', 'yes too'],
    ['<ruby>猫<rt>ねこ</rt></ruby><svg><desc>no</desc><text>a</text><text>b</text></svg>', '猫 a b'],
    ['a<br> b <br>c<p><br>d', 'a\nb\nc\n\nd'],
    ['<p>a\n\nb</p><pre>c\n  d</pre>', 'a b\n\nc\n  d'],
    ['Snow<sup>3</sup> on the 2<sup>nd</sup>', 'Snow 3 on the 2nd'],
    ['fell.<sup>[1]</sup> <sup>12</sup>Then H<sub>2</sub>O', 'fell.[1] 12 Then H2O'],
    ['<a href="#note">1</a>Nobody <a href="#c">car</a>pet', '1 Nobody carpet'],
    ['add <desc> one', 'add one'],
    ['a<div hidden>no<div>no</div>no</div><span HIDDEN="">no</span>b <img hidden>c', 'ab c'],
    ['<div hidden="until-found">a</div>', 'a'],
    ['<p hidden>no<p>a<ul><li hidden>no<ul><li>no</ul><li>b</ul>', 'a\n\nb'],
    ['<table><tr hidden><td>no<tr><td hidden>no<td>a</table><dl><dt hidden>no<dd>b</dl>', 'a\n\nb'],
    ['<div><span hidden>no</div>a', 'a'],
    ['<p>a<noscript><div>no</div></noscript>b', 'ab'],
    ['a<video><source><p>no</video>b<audio>no</audio>c', 'a b c'],
    ['<body hidden>a', 'a'],
  ])('%s', async (html, prose) => expect(await proseOf(html, { format })).toBe(prose));

  test.each(['<script>b', '<title>b', '<div hidden>b</body>', '<!-- b', '<a href="b>c', '<i'])(
    'tells of an unclosed %s',
    async (rest) =>
      expect(await read(`a ${rest}`, { format })).toEqual({
        text: 'a',
        notices: [expect.stringMatching(/never closes|ends inside/)],
      }),
  );

  test('long comments and attributes may span chunks', async () => {
    const unit = `<!-- ${'no '.repeat(2000)}--><p title="${'no '.repeat(2000)}">caf&eacute; &notit; a < b<style>no</style>`;
    expect(wordsOf(await proseOf(unit.repeat(3), { format }))).toBe('café it a b '.repeat(3).trim());
  });

  test.each([
    ['<meta http-equiv=Content-Type content="text/html; charset=windows-1251">\xe4\xe0', 'да'],
    ['<meta http-equiv=Content-Type content="text/html; charset=unicode">caf\xc3\xa9', 'café'],
    ['<meta charset="utf8mb4">caf\xc3\xa9', 'café'],
    ['<meta charset="nonsense"><meta charset=koi8-r>\xc4\xc1', 'да'],
    ['<meta http-equiv=refresh content="0; url=?charset=koi8-r">caf\xc3\xa9', 'café'],
    ['<meta charset=x-user-defined>\x80', '€'],
    ['<?xml version="1.0" encoding="koi8-r"?><html>\xc4\xc1', 'да'],
  ])('decodes %j', async (bytes, prose) =>
    expect(await proseOf(Buffer.from(bytes, 'latin1'), { format })).toBe(prose),
  );
});

describe('XML', () => {
  const format = 'xml';
  const ODF = 'urn:oasis:names:tc:opendocument:xmlns';

  test.each([
    ['<a><b>one</b><c d="no">two</c><!-- no --><?no no?></a>', 'one\n\ntwo'],
    ['<line>un<x><y>believ</y></x>able<lb/>rain</line>', 'unbelievable rain'],
    ['<para><emphasis>Un</emphasis>able<footnote><para>note</para></footnote></para>', 'Unable\n\nnote'],
    ['<a><![CDATA[x < &y; z]]> &amp;lt; &#233;</a>', 'x < &y; z &lt; é'],
    [
      '<!DOCTYPE a [<!ENTITY one "first"> <!ENTITY two \'caf&#233;\'>]><a>&one; &two;&mdash;x</a>',
      'first café—x',
    ],
    ['<a><b>Un</b>able <c>to</c></a>', 'Unable to'],
    ['<book><p>one</p><binary content-type="image/png">bm8=</binary></book>', 'one'],
    [wordPart(paragraph(run('car'), run('pet'), run('no', '<w:vanish/>'))), 'carpet'],
    ['<a>\n<b>one</b>\n<c>two</c>\n</a>', 'one\n\ntwo'],
    [
      '<a><b xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"/>one<para>two</para></a>',
      'one\n\ntwo',
    ],
    ['<para>one<footnote>two</footnote></para>', 'one\n\ntwo'],
    ...['document', 'document-content'].map((root) => [
      `<office:${root} xmlns:office="${ODF}:office:1.0" xmlns:text="${ODF}:text:1.0"><office:body><office:text><text:p>a<text:s/>b<office:annotation><text:p>no</text:p></office:annotation></text:p></office:text></office:body></office:${root}>`,
      'a b',
    ]),
    ['', ''],
  ])('%s', async (xml, prose) => expect(await proseOf(xml, { format })).toBe(prose));

  test('honours the declared encoding', async () => {
    const xml = Buffer.from('<?xml version="1.0"\nencoding="windows-1251"?><a>\xe4\xe0</a>', 'latin1');
    expect(await proseOf(xml, { format })).toBe('да');
  });

  test('an entity that is made of others is not expanded, with a notice', async () => {
    const xml = '<!DOCTYPE a [<!ENTITY x "lol"><!ENTITY y "&x;&x;">]><a>one&y;two</a>';
    expect(await read(xml, { format })).toEqual({
      text: 'one two',
      notices: [expect.stringContaining('&y;')],
    });
  });

  test.each(['<a><b>one</b>', '<a></b>', '<a>one</a><!-- two', 'no tags'])('refuses %s', (xml) =>
    expectRefusal(xml, { format }, 'DAMAGED', /well-formed/),
  );

  test('refuses nesting past its limit', () =>
    expectRefusal('<a>'.repeat(1001), { format }, 'TOO_LARGE', /1000/));
});

describe('subtitles', () => {
  const format = 'subtitles';
  const times = '00:00:01,000 --> 00:00:02,000';

  test.each([
    [`1\n${times}\n{\\an8}<i>Run home</i>`, 'Run home'],
    [
      `1\r\n${times} X1:40\r\nOne\r\n2\r\n\r\n2\r\n${times}\r\n<font color="red">a < b</font>\r\n\r\nstill`,
      'One\n2\n\na < b\nstill',
    ],
    [
      'WEBVTT - no\nKind: no\n\nNOTE no\n\nSTYLE\n::cue { no }\n\nintro\n00:01.000 --> 00:02.000 line:0\n<v Ann>Tom &amp; <00:01.500>Jerry\n\nNOTE no',
      'Tom & Jerry',
    ],
    [
      'WEBVTT\n\n00:01.000 --> 00:02.000\n \none<00:01.5><c> two</c>\n\n00:02.000 --> 00:03.000\none two\nthree',
      'one two\n\nthree',
    ],
    ['WEBVTT\n', ''],
  ])('%j', async (subtitles, prose) => expect(await proseOf(subtitles, { format })).toBe(prose));

  test('refuses a text without cues', () =>
    expectRefusal('Just text.', { format }, 'DAMAGED', /no subtitle cues/));
  test('refuses a file cut short', () =>
    expectRefusal(`1\n${times}\nOne\n\n2\n00:00:0`, { format }, 'DAMAGED', /cut short/));
});

test.each([
  ['toc.html', 'two'],
  ['toc.html#start', 'one\n\ntwo'],
])('the guide of an EPUB 2 book points to %s', async (href, prose) => {
  const book = zip({
    'META-INF/container.xml': '<container><rootfile full-path="p.opf"/></container>',
    'p.opf': `<package><item id="a" href="toc.html"/><item id="b" href="b.html"/><itemref idref="a"/><itemref idref="b"/>
      <reference type="text" href="toc.html"/><reference type="toc" href="${href}"/></package>`,
    'toc.html': 'one',
    'b.html': 'two',
  });
  expect(await proseOf(book)).toBe(prose);
});
