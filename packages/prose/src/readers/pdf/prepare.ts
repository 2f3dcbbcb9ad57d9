// Makes three changes to a PDF before PDF.js reads it.
//
// - A form that only draws, such as the marker of a scatter plot, becomes a picture of one pixel. PDF.js would parse
//   the form again at each of its thousands of uses.
// - Content that draws many shapes is left without them.
// - /ActualText gives the characters of glyphs that stand for something else, such as a syllable of Hindi. PDF.js
//   ignores it, but passes on whatever stands under the key /MCID beside it. So the key is renamed.
import { concatenate, fromLatin1, toLatin1 } from '@wordwright/text-input/internal';
import { MIB } from '../../errors.ts';
import { hasMuchDrawing, withoutDrawing } from './drawing.ts';
import { type ContentStream, contentStreamsOf, type Inflater, isForm } from './streams.ts';

const MAX_UPDATE_BYTES = 256 * MIB;
const TRAILER_BYTES = 4096;
const SPACE = 0x20;

/** The operators that begin text and that draw another form. */
const MAY_SHOW_TEXT = /BT|Do/;
const PIXEL = fromLatin1('<</Subtype/Image/IM true/W 1/H 1/Length 1>>stream\n\0');
const MARKED_CONTENT_PROPERTIES = /<<(?:(?!<<).){0,65536}?>>\s*BDC/gs;

function replaceWithPixel({ bytes }: ContentStream): void {
  if (bytes.length > PIXEL.length) bytes.fill(SPACE).set(PIXEL);
}

function withKeyRenamed(content: string): string {
  if (!content.includes('/ActualText')) return content;
  return content.replace(MARKED_CONTENT_PROPERTIES, (properties) =>
    properties.includes('/ActualText')
      ? properties.replace('/MCID', '/Unused').replace('/ActualText', '/MCID')
      : properties,
  );
}

/** The stream as an object of a file, with new content and no filter. */
function rewritten({ number, generation, dictionary }: ContentStream, content: string): string {
  const entries = dictionary.slice(0, -2).replace(/\/(?:Filter|Length)\b/g, '/Unused');
  return `${number} ${generation} obj\n${entries}/Length ${content.length}>>stream\n${content}\nendstream endobj\n`;
}

/** The entries that the trailer of an update needs. It is `undefined` if the file is encrypted or has no trailer. */
function trailerEntriesOf(data: Uint8Array): string | undefined {
  const end = toLatin1(data.subarray(-TRAILER_BYTES));
  const table = /startxref\s+(\d+)(?!.*startxref)/s.exec(end)?.[1];
  // The trailer is at the end of the file, or else where its newest table is.
  const trailers = end + toLatin1(data.subarray(Number(table)).subarray(0, TRAILER_BYTES));
  const root = /\/Root\s+\d+\s+\d+\s+R(?!.*\/Root)/s.exec(trailers)?.[0];
  return table && root && !trailers.includes('/Encrypt') ? `${root}/Prev ${table}` : undefined;
}

/** Appends new versions of some objects, as an incremental update (ISO 32000-1, section 7.5.6). */
function withUpdate(data: Uint8Array, objects: ReadonlyMap<number, string>, trailer: string): Uint8Array {
  const pieces = [data, fromLatin1('\n')];
  let offset = data.length + 1;
  let table = 'xref\n0 1\n0000000000 65535 f \n';
  for (const [number, object] of objects) {
    const generation = object.split(' ', 2)[1];
    table += `${number} 1\n${String(offset).padStart(10, '0')} ${generation.padStart(5, '0')} n \n`;
    pieces.push(fromLatin1(object));
    offset += object.length;
  }
  pieces.push(fromLatin1(`${table}trailer\n<<${trailer}>>\nstartxref\n${offset}\n%%EOF\n`));
  return concatenate(pieces);
}

/** @param data A PDF from its header on. It is changed in place. */
export async function prepare(data: Uint8Array, inflate: Inflater): Promise<Uint8Array> {
  const trailer = trailerEntriesOf(data);
  if (trailer === undefined) return data;
  const objects = new Map<number, string>();
  let updateBytes = 0;
  for await (const stream of contentStreamsOf(data, inflate)) {
    const { number, content } = stream;
    // A later version of an object replaces an earlier one.
    objects.delete(number);
    if (content === undefined) continue;
    if (isForm(stream) && !MAY_SHOW_TEXT.test(content)) {
      replaceWithPixel(stream);
      continue;
    }
    const changed = withKeyRenamed(hasMuchDrawing(content) ? withoutDrawing(content) : content);
    if (changed === content || updateBytes > MAX_UPDATE_BYTES) continue;
    objects.set(number, rewritten(stream, changed));
    updateBytes += changed.length;
  }
  return objects.size === 0 ? data : withUpdate(data, objects, trailer);
}
