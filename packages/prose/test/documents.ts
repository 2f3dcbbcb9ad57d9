// Builds small documents, and reads them.
import { cut } from '@wordwright/test-kit';
import { NODE_TOOLS } from '@wordwright/text-input';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { readProse } from '../src/index.ts';
import { streamProse } from '../src/stream-prose.ts';

/** The words of a text in lower case, separated by spaces. */
export const wordsOf = (text) =>
  (text.toLowerCase().match(/\d*\p{L}[\p{L}\p{M}\d]*(?:[-'’]\p{L}+)*/gu) ?? []).join(' ');

/** The prose and the notices of an input. Streaming it in tiny chunks must give the same prose. */
export async function read(input, options = {}) {
  const notices = [];
  const text = await readProse(input, { ...options, onNotice: (notice) => notices.push(notice) });
  async function* chunks() {
    yield* cut(Buffer.from(input), [input.length > 20_000 ? 4999 : 3]);
  }
  let streamed = '';
  for await (const piece of streamProse(chunks(), options, NODE_TOOLS)) streamed += Buffer.from(piece);
  expect(streamed).toBe(text);
  return { text, notices };
}

/** The prose of an input that must give no notice. */
export async function proseOf(input, options = {}) {
  const { text, notices } = await read(input, options);
  expect(notices).toEqual([]);
  return text;
}

export const expectRefusal = (input, options, code, message) =>
  expect(readProse(input, options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });

export const zip = (parts, options = {}) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, Buffer.from(part)])),
      options,
    ),
  );

const OOXML = 'http://schemas.openxmlformats.org';
export const NAMESPACES = `xmlns:w="${OOXML}/wordprocessingml/2006/main" xmlns:p="${OOXML}/presentationml/2006/main"
  xmlns:a="${OOXML}/drawingml/2006/main" xmlns:r="${OOXML}/officeDocument/2006/relationships"
  xmlns:mc="${OOXML}/markup-compatibility/2006"`;

/** A list of relationships from `[type, target]` pairs. Their ids are `r0`, `r1` and so on. */
export const relationships = (...pairs) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships">${pairs
    .map(
      ([type, target], index) =>
        `<Relationship Id="r${index}" Type="${OOXML}/x/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

export const wordPart = (content, root = 'document') =>
  `<?xml version="1.0"?><w:${root} ${NAMESPACES}>${content}</w:${root}>`;
export const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
export const paragraph = (...content) => `<w:p>${content.join('')}</w:p>`;

export const docx = (body, more = {}, options = {}) =>
  zip(
    {
      '_rels/.rels': relationships(['officeDocument', 'word/document.xml']),
      'word/document.xml': wordPart(`<w:body>${body}</w:body>`),
      ...more,
    },
    options,
  );

/** A stream object of a PDF. */
export const pdfStream = (content, entries = '') =>
  `<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`;

/**
 * A PDF with a page for each content stream. The font `/F` is Helvetica unless `font` says otherwise. `objects` are
 * numbered from 4, and `fonts` and `resources` may refer to them.
 */
export function pdfOfStreams(streams, options = {}) {
  const { trailer = '', font = '/Subtype/Type1/BaseFont/Helvetica', fonts = '', resources = '' } = options;
  const more = options.objects ?? [];
  const pageNumber = (index) => 4 + more.length + 2 * index;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${streams.length}/Kids[${streams.map((_, index) => `${pageNumber(index)} 0 R`).join(' ')}]>>`,
    `<</Type/Font${font}>>`,
    ...more,
    ...streams.flatMap((stream, index) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R${fonts}>>${resources}>>/Contents ${pageNumber(index) + 1} 0 R>>`,
      stream,
    ]),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, 'latin1');
}

/** A PDF in Helvetica. Each page is a list of lines, and an empty line leaves a gap. */
export function pdf(pages, options) {
  const contentOf = (lines) =>
    `BT /F 10 Tf 12 TL 50 700 Td ${lines.map((line) => `(${line}) Tj T*`).join(' ')} ET`;
  return pdfOfStreams(
    pages.map((lines) => pdfStream(contentOf(lines))),
    options,
  );
}

/** A PDF with forms in `depth` levels, of which each draws the next ten times. The last has the given content. */
export function nestedForms(depth, content = 'BT /F 10 Tf 50 700 Td (rain) Tj ET') {
  const drawing = (level) => `/X${level} Do `.repeat(10);
  const objects = Array.from({ length: depth }, (_, level) =>
    pdfStream(level === depth - 1 ? content : drawing(level + 1), '/Subtype/Form/BBox[0 0 600 800]'),
  );
  const names = objects.map((_, level) => `/X${level} ${4 + level} 0 R`).join('');
  return pdfOfStreams([pdfStream(drawing(0))], { objects, resources: `/XObject<<${names}>>` });
}
