// Sorts words by count, highest first, and ties by code point, which in UTF-8 is the order of the bytes. It is a
// bottom-up merge sort of items like this:
//
//     0                            8       12
//     | first 8 bytes, big-endian  | count | address of the word |
//
// The space after a word sorts before every byte of a word, so two words differ at or before it.

const ITEM_BYTES: usize = 16;
const COUNT: usize = 8;
const ADDRESS: usize = 12;
const SPACE: u8 = 0x20;

function wordOf(item: usize): usize {
  return load<u32>(item, ADDRESS);
}

function comesFirst(a: usize, b: usize): bool {
  const countA = load<u32>(a, COUNT);
  const countB = load<u32>(b, COUNT);
  if (countA !== countB) return countA > countB;
  let bytesA = load<u64>(a);
  let bytesB = load<u64>(b);
  for (let done: usize = 8; bytesA === bytesB; done += 8) {
    bytesA = bswap(load<u64>(wordOf(a) + done));
    bytesB = bswap(load<u64>(wordOf(b) + done));
  }
  return bytesA < bytesB;
}

function merge(start: usize, middle: usize, end: usize, target: usize): void {
  let left = start;
  let right = middle;
  for (; left < middle && right < end; target += ITEM_BYTES) {
    const takesLeft = inline.always(comesFirst(left, right));
    v128.store(target, v128.load(select<usize>(left, right, takesLeft)));
    left += ITEM_BYTES * <usize>takesLeft;
    right += ITEM_BYTES * <usize>!takesLeft;
  }
  for (; left < middle; left += ITEM_BYTES, target += ITEM_BYTES) v128.store(target, v128.load(left));
  for (; right < end; right += ITEM_BYTES, target += ITEM_BYTES) v128.store(target, v128.load(right));
}

/** Sorts `size` bytes of items, with as much room again after them. Returns where they are now. */
function sortItems(items: usize, size: usize): usize {
  let source = items;
  let target = items + size;
  for (let width = ITEM_BYTES; width < size; width *= 2) {
    for (let start: usize = 0; start < size; start += 2 * width) {
      merge(
        source + start,
        source + min(start + width, size),
        source + min(start + 2 * width, size),
        target + start,
      );
    }
    const merged = target;
    target = source;
    source = merged;
  }
  return source;
}

/** Copies a word with its space, and returns the end of the copy. */
function copyWord(word: usize, target: usize): usize {
  let byte: u8 = 0;
  while (byte !== SPACE) {
    byte = load<u8>(word++);
    store<u8>(target++, byte);
  }
  return target;
}

/**
 * Ranks a list of distinct words, as lists.ts describes it, whose text is at address 0. It writes the sorted text to
 * `sorted`, and the new `counts` and `ends` over the old. `items` needs 32 bytes for each word.
 */
export function rank(words: usize, counts: usize, ends: usize, items: usize, sorted: usize): void {
  for (let index: usize = 0, word: usize = 0; index < words; index++) {
    const item = items + index * ITEM_BYTES;
    store<u64>(item, bswap(load<u64>(word)));
    store<u32>(item, load<u32>(counts + index * 4), COUNT);
    store<u32>(item, word, ADDRESS);
    word = load<u32>(ends + index * 4) + 1;
  }
  const first = sortItems(items, words * ITEM_BYTES);
  for (let index: usize = 0, next = sorted; index < words; index++) {
    const item = first + index * ITEM_BYTES;
    next = copyWord(wordOf(item), next);
    store<u32>(counts + index * 4, load<u32>(item, COUNT));
    store<u32>(ends + index * 4, next - 1 - sorted);
  }
}
