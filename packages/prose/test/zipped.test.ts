import { gzipSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  docx,
  expectRefusal,
  NAMESPACES,
  paragraph,
  proseOf,
  read,
  relationships,
  run,
  wordPart,
  zip,
} from './documents.ts';

describe('Word', () => {
  const field = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const [begin, separate, end] = ['begin', 'separate', 'end'].map(field);
  const alternatives = (...branches) =>
    `<mc:AlternateContent>${branches.map((branch) => `<mc:Choice>${branch}</mc:Choice>`).join('')}<mc:Fallback>${run('old')}</mc:Fallback></mc:AlternateContent>`;
  const row = (properties, text) =>
    `<w:tr><w:trPr>${properties}</w:trPr><w:tc>${paragraph(run(text))}</w:tc></w:tr>`;
  const related = (...pairs) => ({ 'word/_rels/document.xml.rels': relationships(...pairs) });
  const framed = (attribute, text) => paragraph(`<w:pPr><w:framePr ${attribute}/></w:pPr>`, run(text));
  const symbol = (font, code) => `<w:r><w:sym w:font="${font}" w:char="${code}"/></w:r>`;

  test.each([
    [['SYMBOL 109 \\f "Symbol" \\s 12'], '', 'μ'],
    [[' symbol 0x6d ', '\\f Symbol'], '', 'μ'],
    [['SYMBOL 233'], '', 'é'],
    [['SYMBOL 109 \\f "Wingdings"'], '', ''],
    [['SYMBOL 109 \\f "Symbol"'], separate + run('u'), 'u'],
    [['PAGE'], '', ''],
    [['IF '], `${begin}<w:r><w:instrText>SYMBOL 233</w:instrText></w:r>${end}`, ''],
  ])('the field %j gives its character once', async (code, result, character) => {
    const codeRuns = code.map((part) => `<w:r><w:instrText>${part}</w:instrText></w:r>`).join('');
    const body = paragraph(run('5 '), begin, codeRuns, result, end, run('g'));
    expect(await proseOf(docx(body))).toBe(`5 ${character}g`);
  });

  test('a style may set the Symbol font, and a run may set another', async () => {
    const style = '<w:style w:styleId="Greek"><w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr></w:style>';
    const body =
      paragraph(run('a', '<w:rStyle w:val="Greek"/>'), run('a')) +
      paragraph(
        '<w:pPr><w:pStyle w:val="Greek"/></w:pPr>',
        run('b', '<w:rFonts w:cs="Arial"/>'),
        run('b', '<w:rFonts w:asciiTheme="minorHAnsi"/>'),
      );
    const parts = { ...related(['styles', 'styles.xml']), 'word/styles.xml': wordPart(style, 'styles') };
    expect(await proseOf(docx(body, parts))).toBe('αa\n\nβb');
  });

  test.each([
    [
      'runs',
      paragraph(run('car'), '<w:proofErr/>', run('pet')) + paragraph(run('a &amp; b')),
      'carpet\n\na & b',
    ],
    [
      'changes',
      paragraph(
        '<w:del><w:r><w:delText>no</w:delText><w:tab/></w:r></w:del>',
        `<w:ins>${run('yes')}</w:ins>`,
      ),
      'yes',
    ],
    [
      'a move',
      paragraph(`<w:moveFrom>${run('once ')}</w:moveFrom><w:moveTo>${run('once')}</w:moveTo>`),
      'once',
    ],
    [
      'a deleted paragraph mark',
      paragraph('<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>', run('car')) + paragraph(run('pet')),
      'carpet',
    ],
    ['a deleted row', `<w:tbl>${row('<w:del/>', 'no')}${row('', 'yes')}</w:tbl>`, 'yes'],
    [
      'breaks',
      paragraph(
        '<w:r><w:t>a</w:t><w:tab/><w:t>b</w:t><w:br/><w:t>c</w:t><w:noBreakHyphen/><w:t>d</w:t></w:r>',
      ),
      'a b\nc-d',
    ],
    [
      'hidden runs',
      paragraph(
        run('no', '<w:vanish/>'),
        run('a', '<w:vanish w:val="0"/>'),
        run('b', '<w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>'),
      ),
      'ab',
    ],
    ['superscript', paragraph(run('Snow'), run('3', '<w:vertAlign w:val="superscript"/>')), 'Snow 3'],
    [
      'a field in a field code',
      paragraph(begin, begin, separate, run('no'), end, run('no'), separate, run('a'), end, run('b')),
      'ab',
    ],
    ['a field in a result', paragraph(begin, separate, run('a'), begin, run('no'), end, run('b'), end), 'ab'],
    ['an unclosed field', paragraph(run('a'), begin) + paragraph(run('b')), 'a\n\nb'],
    [
      'a field code that spans paragraphs',
      paragraph(run('a'), begin, run('no')) +
        paragraph(run('no'), begin, run('no'), separate, run('no'), end, run('no')) +
        paragraph(run('no'), separate, run('b'), end, run('c')),
      'abc',
    ],
    ['such a code without a result', paragraph(run('a'), begin) + paragraph(run('no'), end, run('b')), 'ab'],
    [
      'a result that spans paragraphs',
      paragraph(begin, separate, run('a')) + paragraph(run('b'), end, run('c')),
      'a\n\nbc',
    ],
    [
      'fields after an unclosed one',
      paragraph(run('a'), begin) +
        paragraph(begin, run('no'), separate, run('b'), end) +
        paragraph(alternatives(run('c'))),
      'a\n\nb\n\nc',
    ],
    [
      'deleted formatting that is not the paragraph mark',
      paragraph('<w:sdtPr><w:rPr><w:del/></w:rPr></w:sdtPr>', run('a')) + paragraph(run('b')),
      'a\n\nb',
    ],
    ['the end of no field', paragraph(end, run('a'), begin, run('no'), end, run('b')), 'ab'],
    ...['w:dropCap="drop"', 'w:dropCap="margin"', 'w:drop-cap="drop"'].map((attribute) => [
      `a capital with ${attribute}`,
      framed(attribute, 'O') + paragraph(run('nce')) + paragraph(run('more')),
      'Once\n\nmore',
    ]),
    ['another frame', framed('w:dropCap="none"', 'O') + paragraph(run('nce')), 'O\n\nnce'],
    [
      'symbols',
      paragraph(symbol('Symbol', 'F06D'), run('g TNF-'), symbol('Symbol', '0061'), symbol('Arial', '2013')),
      'μg TNF-α–',
    ],
    [
      'symbols that are pictures',
      paragraph(
        ...[
          symbol('Wingdings', '004A'),
          symbol('Arial', 'F04A'),
          symbol('Symbol', 'F0E6'),
          symbol('Symbol', '61x'),
        ].map((picture) => run('a') + picture),
        run('a'),
      ),
      'a a a a a',
    ],
    [
      'runs in the Symbol font',
      paragraph(
        run('b \uf044\uf0b0\uf0d2\uf0f2я', '<w:rFonts w:ascii="Symbol"/>'),
        run('b', '<w:rFonts w:cs="Symbol"/>'),
        run('b', '<w:rFonts w:ascii="Segoe UI Symbol"/>'),
      ),
      'β Δ°®∫яbb',
    ],
    ['two choices', paragraph(alternatives(run('one'), run('two'))), 'one'],
    ['a choice without text', paragraph(alternatives('<w16se:symEx/>')), 'old'],
    [
      'a text box',
      paragraph(
        run('a'),
        `<w:r><w:pict><w:txbxContent>${paragraph(run('b'))}</w:txbxContent></w:pict></w:r>`,
      ),
      'a\n\nb',
    ],
  ])('%s', async (_name, body, prose) => expect(await proseOf(docx(body))).toBe(prose));

  test('styles may hide text', async () => {
    const styles =
      '<w:style w:styleId="A"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>';
    const body =
      paragraph(run('no', '<w:rStyle w:val="B"/>'), run('a')) +
      paragraph('<w:pPr><w:pStyle w:val="A"/></w:pPr>', run('no'), run('b', '<w:rStyle w:val="A"/>'));
    expect(
      await proseOf(
        docx(body, { ...related(['styles', 's.xml']), 'word/s.xml': wordPart(styles, 'styles') }),
      ),
    ).toBe('a\n\nb');
  });

  test('only the notes that the text refers to are read, and no comments', async () => {
    const note = (id, text) => `<w:footnote w:id="${id}">${paragraph(run(text))}</w:footnote>`;
    const reference = (id) => `<w:r><w:footnoteReference w:id="${id}"/></w:r>`;
    const file = docx(paragraph(run('a'), reference(1), `<w:del>${reference(2)}</w:del>`), {
      ...related(['footnotes', '/notes/f.xml'], ['endnotes', 'e.xml'], ['comments', 'comments.xml']),
      'notes/f.xml': wordPart(note(1, 'b') + note(2, 'no') + note(3, 'no'), 'footnotes'),
      'word/e.xml': `<w:endnotes ${NAMESPACES}/>`,
      'word/comments.xml': wordPart(paragraph(run('no')), 'comments'),
    });
    expect(await proseOf(file)).toBe('a\n\nb');
  });

  test('the main part may have any name, prefix, namespace and encoding', async () => {
    const xml =
      '\ufeff<document xmlns="http://purl.oclc.org/ooxml/wordprocessingml/main" xmlns:w="other"><p><r><t>é</t><w:t>no</w:t></r></p></document>';
    const file = zip({
      '_rels/.rels': relationships(['officeDocument', '/a/../My%20Text.xml']),
      'my text.XML': Buffer.from(xml, 'utf16le'),
      'word/document.xml': wordPart(run('no')),
    });
    expect(await proseOf(file, { name: 'macros.docm' })).toBe('é');
  });

  test('a package without relationships or namespaces is read by the usual names', async () => {
    expect(await proseOf(zip({ 'word/document.xml': `<w:document>${run('a')}</w:document>` }))).toBe('a');
  });

  const importing = (name, part) =>
    docx(`${paragraph(run('a'))}<w:altChunk r:id="r0"/>${paragraph(run('c'))}`, {
      ...related(['aFChunk', name]),
      [`word/${name}`]: part,
      '[Content_Types].xml': '<Types><Default Extension="dat" ContentType="text/html"/></Types>',
    });

  test.each([
    ['b.html', '<p>é'],
    ['b.dat', '<p>é'],
    ['b.txt', 'é'],
    ['b.docx', docx(run('é'))],
    [
      'b.mht',
      'Content-Type: multipart/related; boundary="x"\n\n--x\nContent-Type: text/html; charset="utf-8"\nContent-Transfer-Encoding: quoted-printable\n\n<p a=3D"b">=C3=\n=A9</p>\n--x--',
    ],
  ])('the imported %s is read in its place', async (name, part) =>
    expect(await proseOf(importing(name, part))).toBe('a\n\né\n\nc'),
  );

  test('imported RTF gets a notice', async () => {
    expect(await read(importing('b.rtf', '{\\rtf1 b}'))).toEqual({
      text: 'a\n\nc',
      notices: [expect.stringContaining('b.rtf')],
    });
  });

  test('a zip stored in the zip, with data descriptors, is not mistaken for its parts', async () => {
    const chunks = [];
    const archive = new Zip((_error, chunk) => chunks.push(chunk));
    for (const [name, part] of [
      ['word/embedded.docx', docx(run('no'))],
      ['word/document.xml', wordPart(run('yes'))],
    ]) {
      const entry = new ZipPassThrough(name);
      archive.add(entry);
      entry.push(Buffer.from(part), true);
    }
    archive.end();
    expect(await proseOf(Buffer.concat(chunks))).toBe('yes');
  });

  test('may have extra fields and comments', async () => {
    const archive = docx(run('a'), {}, { extra: { 7: new Uint8Array(5) }, comment: 'on an entry' });
    const comment = Buffer.from('on the archive');
    archive.writeUInt16LE(comment.length, archive.length - 2);
    expect(await proseOf(Buffer.concat([archive, comment]))).toBe('a');
  });

  test('may be in gzip', async () => expect(await proseOf(gzipSync(docx(run('a'))))).toBe('a'));

  /** An archive with one field of its main part's directory entry overwritten. */
  function withField(offset, value) {
    const archive = docx(run('a '.repeat(60_000)));
    archive.writeUInt32LE(value, archive.lastIndexOf('PK\x01\x02') + offset);
    return archive;
  }
  const compoundFile = (stream) =>
    Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from(stream, 'utf16le')]);

  test.each([
    ['cut short', docx(run('a')).subarray(0, -30), 'DAMAGED', /cut short/],
    ['empty', Buffer.alloc(0), 'DAMAGED', /damaged/],
    ['some other zip', zip({ 'a.txt': 'a' }), 'DAMAGED', /no \.docx/],
    [
      'unfinished XML',
      zip({ 'word/document.xml': wordPart(run('a')).slice(0, -13) }),
      'DAMAGED',
      /well-formed/,
    ],
    ['corrupted', withField(16, 1), 'DAMAGED', /checksum/],
    ['nested without end', docx('<w:p>'.repeat(2000)), 'TOO_LARGE', /1000 levels/],
    ['a bomb', withField(24, 2 ** 30), 'TOO_LARGE', /512 MiB/],
    ['a bomb that hides its size', withField(24, 100), 'DAMAGED', /damaged/],
    ['zipped with a password', withField(8, 0x80001), 'ENCRYPTED', /password/],
    ['saved with a password', compoundFile('EncryptedPackage'), 'ENCRYPTED', /password/],
    ['in the old binary format', compoundFile('WordDocument'), 'NOT_TEXT', /old/],
  ])('refuses a file that is %s', (_kind, file, code, message) =>
    expectRefusal(file, { name: 'a.docx' }, code, message),
  );
});

test('PowerPoint gives the slides that are shown, in order, with their diagrams', async () => {
  const text = (content) => `<a:p><a:r><a:t>${content}</a:t></a:r></a:p>`;
  const shape = (content, properties = '') =>
    `<p:sp><p:nvSpPr>${properties}</p:nvSpPr><p:txBody>${text(content)}</p:txBody></p:sp>`;
  const slide = (content, attributes = '') => `<p:sld ${NAMESPACES} ${attributes}>${content}</p:sld>`;
  const file = zip({
    '_rels/.rels': relationships(['officeDocument', 'ppt/p.xml']),
    'ppt/p.xml': `<p:presentation ${NAMESPACES}>${[2, 1, 0].map((id) => `<p:sldId id="9" r:id="r${id}"/>`).join('')}</p:presentation>`,
    'ppt/_rels/p.xml.rels': relationships(['slide', '1.xml'], ['slide', '2.xml'], ['slide', '3.xml']),
    'ppt/1.xml': slide(`${shape('two')}<dgm:relIds r:dm="r0"/>`),
    'ppt/_rels/1.xml.rels': relationships(['diagramData', 'd.xml'], ['notesSlide', 'n.xml']),
    'ppt/d.xml': `<dgm:dataModel>${text('three')}</dgm:dataModel>`,
    'ppt/n.xml': slide(shape('no')),
    'ppt/2.xml': slide(shape('no'), 'show="0"'),
    'ppt/3.xml': slide(
      shape('no', '<p:cNvPr hidden="1"/>') +
        shape('no', '<p:nvPr><p:ph type="ftr"/></p:nvPr>') +
        shape('one'),
    ),
  });
  expect(await proseOf(file)).toBe('one\n\ntwo\n\nthree');
  await expectRefusal(file, { format: 'docx' }, 'DAMAGED', /pptx format, not docx/);
});

describe('OpenDocument', () => {
  const odt = (body, more = {}) =>
    zip({
      mimetype: 'application/vnd.oasis.opendocument.text',
      'styles.xml': `<office:document-styles><style:style style:name="Hidden" style:family="text"><style:text-properties text:display="none"/></style:style>
        <office:master-styles><text:p>no</text:p></office:master-styles></office:document-styles>`,
      'content.xml': `<office:document-content xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0">${body}</office:document-content>`,
      ...more,
    });

  test.each([
    [
      '<t:h>One</t:h>\n<t:p>car<t:span>pet</t:span><t:s t:c="2"/>a<t:tab/>b<t:line-break/>c</t:p>',
      'One\n\ncarpet  a b\nc',
    ],
    [
      '<t:p>a<t:note><t:note-citation>i</t:note-citation><t:note-body><t:p>note</t:p></t:note-body></t:note> b</t:p>',
      'a b\n\nnote',
    ],
    [
      '<t:tracked-changes><t:p>no</t:p></t:tracked-changes><t:p>a<office:annotation><t:p>no</t:p></office:annotation>b</t:p>',
      'ab',
    ],
    [
      '<t:p>a<t:span t:style-name="Hidden">no<t:span>no</t:span></t:span></t:p><t:section t:display="none"><t:p>no</t:p></t:section>',
      'a',
    ],
  ])('%s', async (body, prose) => expect(await proseOf(odt(body))).toBe(prose));

  test('a template may have no content', async () => {
    const template = zip({
      mimetype: 'application/vnd.oasis.opendocument.text-template',
      'styles.xml': '<styles/>',
    });
    expect(await proseOf(template)).toBe('');
  });

  test('a password and a spreadsheet are refused', async () => {
    await expectRefusal(
      odt('', { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' }),
      {},
      'ENCRYPTED',
      /password/,
    );
    await expectRefusal(
      odt('', { mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }),
      {},
      'NOT_TEXT',
      /spreadsheet/,
    );
  });
});

describe('EPUB', () => {
  const epub = (more = {}) =>
    zip({
      'META-INF/container.xml':
        '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfile full-path="book/p.opf"/></container>',
      'book/p.opf': `<package xmlns="http://www.idpf.org/2007/opf"><item id="a" href="a%20b.xhtml"/><item id="b" href="../b.xhtml"/>
        <item id="n" href="n.xhtml" properties="nav"/><itemref idref="n"/><itemref idref="b"/><itemref idref="a"/></package>`,
      'book/a b.xhtml': '<title>no</title>two',
      'b.xhtml': Buffer.from('<?xml version="1.0" encoding="koi8-r"?><p>\xc4\xc1</p>', 'latin1'),
      'book/n.xhtml': 'no',
      ...more,
    });
  const encrypting = (part) => ({
    'META-INF/encryption.xml': `<encryption><CipherReference URI="${part}"/></encryption>`,
  });

  test('gives the spine in order, without the navigation page', async () => {
    expect(await proseOf(epub())).toBe('да\n\ntwo');
    expect(await proseOf(epub(encrypting('font.otf')))).toBe('да\n\ntwo');
  });

  test('DRM is refused by name', () => expectRefusal(epub(encrypting('b.xhtml')), {}, 'ENCRYPTED', /DRM/));

  test('a missing page is an error', () =>
    expectRefusal(
      epub({ 'book/p.opf': '<p><item id="a" href="gone.xhtml"/><itemref idref="a"/></p>' }),
      {},
      'DAMAGED',
      /gone/,
    ));
});

test('Zip64 sizes and offsets are read', async () => {
  const plain = zip({ 'word/document.xml': wordPart(run('a')) });
  const [directory, end] = ['PK\x01\x02', 'PK\x05\x06'].map((signature) => plain.lastIndexOf(signature));
  const uint64s = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const entry = Buffer.from(plain.subarray(directory, end));
  const fields = [24, 20, 42];
  const extra = Buffer.concat([
    Buffer.of(1, 0, 24, 0),
    uint64s(...fields.map((field) => entry.readUInt32LE(field))),
  ]);
  for (const field of fields) entry.writeUInt32LE(0xffffffff, field);
  entry.writeUInt16LE(extra.length, 30);
  const zip64End = [
    Buffer.from('PK\x06\x06'),
    Buffer.alloc(20),
    uint64s(1, 1, entry.length + extra.length, directory),
  ];
  const locator = [Buffer.from('PK\x06\x07\0\0\0\0'), uint64s(end + extra.length), Buffer.of(1, 0, 0, 0)];
  const lastRecord = Buffer.from(plain.subarray(end)).fill(0xff, 8, 20);
  expect(
    await proseOf(
      Buffer.concat([plain.subarray(0, directory), entry, extra, ...zip64End, ...locator, lastRecord]),
    ),
  ).toBe('a');
});
