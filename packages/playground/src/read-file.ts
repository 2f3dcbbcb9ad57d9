const MAX_BYTES = 100 * 1024 * 1024;

/** Reads plain text in UTF-8, or in UTF-16 with a byte-order mark. Anything else is refused, never guessed at. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error('is over 100 MiB');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!/^%PDF-|[\0-\x06]{2}/.test(text.slice(0, 4096))) return text;
  } catch {
    // The message below covers this too.
  }
  throw new Error('is not plain text in UTF-8 or UTF-16');
}
