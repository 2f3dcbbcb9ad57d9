// A set of bytes in 32 bytes of memory: byte b is a member if bit (b >> 4 & 7) is set in the byte at
// (b >> 7) * 16 + (b & 15). Three table lookups then test 16 bytes at once.

function membersOf16(at: usize, low: v128, high: v128): u64 {
  const bytes = v128.load(at);
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  // A swizzle gives 0 for an index of 16 or more, so the top bit of a byte picks which half answers.
  const index = v128.and(bytes, i8x16.splat(<i8>0x8f));
  const row = v128.or(i8x16.swizzle(low, index), i8x16.swizzle(high, v128.xor(index, i8x16.splat(-128))));
  const bit = i8x16.swizzle(bits, i8x16.shr_u(bytes, 4));
  return <u64>i8x16.bitmask(i8x16.eq(v128.and(row, bit), bit));
}

/** One bit for each of the 64 bytes at `at`, set if that byte is in the set. */
export function members(at: usize, set: usize): u64 {
  const low = v128.load(set);
  const high = v128.load(set, 16);
  return (
    inline.always(membersOf16(at, low, high)) |
    (inline.always(membersOf16(at + 16, low, high)) << 16) |
    (inline.always(membersOf16(at + 32, low, high)) << 32) |
    (inline.always(membersOf16(at + 48, low, high)) << 48)
  );
}
