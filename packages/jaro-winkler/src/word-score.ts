// The fast path, for two strings of up to 32 characters. Positions in b are bit sets, so a character of a finds
// its match without a loop or a branch: it is the lowest position that is equal, near and not taken.
import { reachOf, scoreOf } from './score.ts';

function lowestOf(bits: number): number {
  return bits & (~bits + 1);
}

/** 1 for an empty set, and otherwise 0. */
function isEmpty(bits: number): number {
  return Math.clz32(bits) >> 5;
}

// The tables live in a closure, where V8 compiles their addresses into the loops.
function createWordScore(): (a: string, b: string, prefixWeight: number) => number {
  const wordBits = 32;
  const firstSurrogate = 0xd800;
  // For each code unit, its positions in b. An entry is valid only if it has the current stamp, which saves clearing
  // the table. `((entryStamp ^ stamp) - 1) >> 31` is all ones if it has, and otherwise 0.
  const positionsOf = new Int32Array(firstSurrogate);
  const stamps = new Uint16Array(firstSurrogate);
  let lastStamp = 0;
  /** For each match in the order of a, the positions in b that hold its character. */
  const matched = new Int32Array(wordBits);

  return (a, b, prefixWeight) => {
    if (a.length > wordBits || b.length > wordBits) return NaN;
    if (lastStamp === 0xffff) {
      stamps.fill(0);
      lastStamp = 0;
    }
    const stamp = ++lastStamp;

    // Each character of a shared prefix matches its twin, so the loops start after it.
    let prefix = 0;
    for (; prefix < a.length && prefix < b.length; prefix++) {
      const unit = a.charCodeAt(prefix);
      if (unit !== b.charCodeAt(prefix) || unit >= firstSurrogate) break;
    }

    for (let index = prefix; index < b.length; index++) {
      const unit = b.charCodeAt(index);
      if (unit >= firstSurrogate) return NaN;
      positionsOf[unit] =
        (positionsOf[unit] & (((stamps[unit] ^ stamp) - 1) >> 31)) | (1 << (index - prefix));
      stamps[unit] = stamp;
    }

    const reach = reachOf(a.length, b.length);
    // Bit 0 stands for the first position after the prefix.
    let near = (2 << reach) - 1;
    let taken = 0;
    let matches = 0;
    for (let index = prefix; index < a.length; index++) {
      const unit = a.charCodeAt(index);
      if (unit >= firstSurrogate) return NaN;
      const positions = positionsOf[unit] & (((stamps[unit] ^ stamp) - 1) >> 31);
      const free = positions & near & ~taken;
      taken |= lowestOf(free);
      matched[matches] = positions;
      matches += 1 - isEmpty(free);
      // The window grows until it has its full width, and then slides.
      near = (near << 1) | ((index - prefix - reach) >>> 31);
    }

    let outOfOrder = 0;
    for (let match = 0; match < matches; match++) {
      outOfOrder += isEmpty(matched[match] & lowestOf(taken));
      taken ^= lowestOf(taken);
    }
    return scoreOf(a.length, b.length, prefix + matches, outOfOrder, prefix, prefixWeight);
  };
}

/** The score, or NaN if a string is too long or may hold surrogate pairs. */
export const wordScore = /* @__PURE__ */ createWordScore();
