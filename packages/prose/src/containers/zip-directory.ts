// The central directory of a zip archive (PKWARE's APPNOTE, sections 4.3 and 4.5.3). Only the directory says
// reliably where an entry starts and ends: a scan for headers is fooled by a zip that is stored in the zip.
import { decodeUtf8 } from '@wordwright/shared/unicode/utf8-codec';
import { toLatin1 } from '@wordwright/text-input/internal';
import { damaged } from '../errors.ts';

export interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  /** 0 for stored data and 8 for Deflate. */
  method: number;
  checksum: number;
  /** The size once unpacked. */
  size: number;
  data: Uint8Array;
}

// Each kind of record: its signature, its fixed size, and the offsets of the fields that are read.
const END = { signature: 0x06054b50, bytes: 22, entryCount: 10, directory: 16 };
const ZIP64_LOCATOR = { signature: 0x07064b50, bytes: 20, zip64End: 8 };
const ZIP64_END = { entryCount: 32, directory: 48 };
const ENTRY = {
  signature: 0x02014b50,
  bytes: 46,
  flags: 8,
  method: 10,
  checksum: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  localHeader: 42,
};
const LOCAL_HEADER = { bytes: 30, nameLength: 26, extraLength: 28 };

const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_FIELD_ID = 1;
/** The fields of an entry that the Zip64 field may replace, in its order. */
const WIDE_FIELDS = [ENTRY.size, ENTRY.packedSize, ENTRY.localHeader];
/** A 32-bit field has this value when the real one is in the Zip64 field. */
const SEE_ZIP64 = 0xffffffff;

class DirectoryReader {
  readonly #view: DataView;

  constructor(private readonly archive: Uint8Array) {
    this.#view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  }

  *entries(): Iterable<ZipEntry> {
    let { count, offset } = this.#locateDirectory();
    for (; count > 0; count--) {
      if (this.#uint32(offset) !== ENTRY.signature) throw new RangeError('not a directory entry');
      const nameEnd = offset + ENTRY.bytes + this.#uint16(offset + ENTRY.nameLength);
      const extraEnd = nameEnd + this.#uint16(offset + ENTRY.extraLength);
      const name = this.archive.subarray(offset + ENTRY.bytes, nameEnd);
      const fields = WIDE_FIELDS.map((field) => this.#uint32(offset + field));
      const [size, packedSize, header] = this.#withZip64(fields, nameEnd, extraEnd);
      const start =
        header +
        LOCAL_HEADER.bytes +
        this.#uint16(header + LOCAL_HEADER.nameLength) +
        this.#uint16(header + LOCAL_HEADER.extraLength);
      yield {
        name: decodeUtf8(name) ?? toLatin1(name),
        isEncrypted: (this.#uint16(offset + ENTRY.flags) & 1) === 1,
        method: this.#uint16(offset + ENTRY.method),
        checksum: this.#uint32(offset + ENTRY.checksum),
        size,
        data: this.archive.subarray(start, start + packedSize),
      };
      offset = extraEnd + this.#uint16(offset + ENTRY.commentLength);
    }
  }

  #locateDirectory(): { count: number; offset: number } {
    const last = this.archive.length - END.bytes;
    let end = last;
    while (this.#uint32(end) !== END.signature) {
      if (last - --end > MAX_COMMENT_BYTES) throw new RangeError('no end record');
    }
    const locator = end - ZIP64_LOCATOR.bytes;
    if (locator < 0 || this.#uint32(locator) !== ZIP64_LOCATOR.signature) {
      return { count: this.#uint16(end + END.entryCount), offset: this.#uint32(end + END.directory) };
    }
    const zip64End = this.#uint64(locator + ZIP64_LOCATOR.zip64End);
    return {
      count: this.#uint64(zip64End + ZIP64_END.entryCount),
      offset: this.#uint64(zip64End + ZIP64_END.directory),
    };
  }

  /** Replaces the values that refer to the Zip64 field, which is among the extra fields from `start` to `end`. */
  #withZip64(values: number[], start: number, end: number): number[] {
    let field = start;
    while (field + 4 <= end && this.#uint16(field) !== ZIP64_FIELD_ID) field += 4 + this.#uint16(field + 2);
    let index = 0;
    return values.map((value) => (value === SEE_ZIP64 ? this.#uint64(field + 4 + 8 * index++) : value));
  }

  #uint16(offset: number): number {
    return this.#view.getUint16(offset, true);
  }

  #uint32(offset: number): number {
    return this.#view.getUint32(offset, true);
  }

  #uint64(offset: number): number {
    return Number(this.#view.getBigUint64(offset, true));
  }
}

/** Lists an archive without unpacking anything. */
export function listEntries(archive: Uint8Array): ZipEntry[] {
  try {
    return [...new DirectoryReader(archive).entries()];
  } catch (error) {
    // The view throws for any offset outside the archive.
    throw damaged('its zip directory is missing or broken', error);
  }
}
