// Tells the formats that are zip archives apart by their parts.
import { Zip } from '../containers/zip.ts';
import { refusal } from '../errors.ts';
import { formatOfName, type ZipFormat } from '../formats.ts';
import { rootOf } from '../markup/xml-parser.ts';
import { readDocx } from '../office/docx.ts';
import { isOpenDocumentText, readOdt } from '../office/odt.ts';
import { readPptx } from '../office/pptx.ts';
import { mainPartOf } from '../office/relationships.ts';
import type { Source } from '../source.ts';
import { EPUB_CONTAINER, readEpub } from './epub.ts';

async function recognise(zip: Zip): Promise<[ZipFormat, AsyncIterable<string>] | []> {
  const main = await mainPartOf(zip);
  const root = main && (await rootOf(zip.part(main)));
  if (main && root === 'w:document') return ['docx', readDocx(zip, main)];
  if (main && root === 'p:presentation') return ['pptx', readPptx(zip, main)];
  if (zip.has(EPUB_CONTAINER)) return ['epub', readEpub(zip)];
  return (await isOpenDocumentText(zip)) ? ['odt', readOdt(zip)] : [];
}

export async function* readZipped(source: Source, format: ZipFormat): AsyncIterable<string> {
  const [found, prose] = await recognise(await Zip.open(source));
  if (prose && (format === 'zip' || format === found)) return yield* prose;
  const expected = format === 'zip' ? formatOfName(source.name) : format;
  if (found)
    throw refusal('DAMAGED', {
      before: `is in ${found} format, not ${expected}; leave out`,
      option: 'format',
    });
  if (expected) throw refusal('DAMAGED', `is a zip archive, but no .${expected} file; check its name`);
  throw refusal(
    'NOT_TEXT',
    'is a zip archive, a spreadsheet or another format that has no reader; unpack it or save it as text',
  );
}
