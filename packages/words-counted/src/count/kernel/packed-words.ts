import { decodeUtf8 } from '../decode.ts';
import { type PackedWords, WordCounts } from '../word-counts.ts';

export function splitList(text: Uint8Array): string[] {
  return text.length === 0 ? [] : decodeUtf8(text.subarray(0, -1)).split(' ');
}

export function unpackLazily(packed: PackedWords): WordCounts {
  const { text, ends, counts, codePoints } = packed;
  return new WordCounts([], counts, {
    codePoints,
    at: (index) => decodeUtf8(text.subarray(index === 0 ? 0 : ends[index - 1] + 1, ends[index])),
    all: () => splitList(text),
    packed,
  });
}
