/** The array itself if it has this length at least, and otherwise a larger copy. */
export function withRoom(array: Uint32Array, length: number): Uint32Array {
  if (length <= array.length) return array;
  const larger = new Uint32Array(Math.max(length, array.length * 3));
  larger.set(array);
  return larger;
}
