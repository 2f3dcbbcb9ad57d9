import fc from 'fast-check';

const range = (first, count) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));

const alphabet = fc.constantFrom(
  [...'ab'],
  [...'abAB'],
  range(0x61, 26),
  // Letters whose low bytes are equal.
  [...'aБбѢ\u0161\u0261\u0431\u0531\0'],
  ['a', 'b', '😀', '😁', '𝒳', 'ｘ'],
  ['a', '\ud83d', '\ude00', '😀'],
  ['e', 'é', 'É', '\u0301', '\r', '\n', '🇫', '\u200d', '👩'],
  [...'sSßeé\u0301'],
  [...'fiﬃsß'],
  range(0x4e00, 700),
);

/** Lengths on and beside the given ones. */
export const around = (...lengths) =>
  fc
    .tuple(fc.constantFrom(...lengths), fc.integer({ min: -2, max: 2 }))
    .map(([at, off]) => Math.max(0, at + off));

// Drawing long texts a character at a time is slow, so fast-check draws a seed.
export function createWriter(letters, seed) {
  let state = seed;
  const draw = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const characters = (length) => Array.from({ length }, () => letters[draw(letters.length)]);
  return {
    draw,
    text: (length) => characters(length).join(''),
    /** Swaps, inserts, deletes and replaces, now and then a long run. */
    edit(text, edits) {
      const result = [...text];
      for (let edit = 0; edit < edits; edit++) {
        const place = draw(result.length + 1);
        const run = () => (draw(12) === 0 ? draw(result.length / 4) : draw(2));
        if (draw(3) === 0) result.splice(place, 2, ...result.slice(place, place + 2).reverse());
        else result.splice(place, run(), ...characters(run()));
      }
      return result.join('');
    },
  };
}

export const writer = fc.tuple(alphabet, fc.nat()).map(([letters, seed]) => createWriter(letters, seed));

/** Two texts, unrelated or anywhere from a slip to a rewrite apart. */
export const textPair = (length) =>
  fc
    .tuple(writer, length, length, fc.constantFrom(undefined, 0.02, 0.1, 0.5))
    .map(([{ text, edit }, first, second, change]) => {
      const a = text(first);
      return [a, change === undefined ? text(second) : edit(a, Math.ceil(change * first))];
    });

export const shortPair = textPair(around(1, 8, 16, 32, 64, 128));
export const longPair = textPair(around(100, 256, 384, 512, 1024, 1300));

const cost = fc.constantFrom(0, 0.5, 1, 2, 3.25);
const optional = (value) => fc.option(value, { nil: undefined, freq: 2 });

export const distanceOptions = fc.record({
  maxDistance: optional(fc.oneof(fc.nat(4), fc.nat(100))),
  transpositions: fc.boolean(),
  ignoreCase: fc.boolean(),
  ignoreAccents: fc.constantFrom(false, false, true),
  graphemes: fc.constantFrom(false, false, true),
  costs: optional(fc.record({ insert: cost, delete: cost, replace: cost }, { requiredKeys: [] })),
});

/** A list, and a query that is near one of its entries or like none. */
export const listAndQuery = fc
  .tuple(writer, fc.constantFrom(0, 1, 20, 64, 150), around(2, 8, 16, 24, 32), fc.nat(6))
  .map(([{ draw, text, edit }, count, length, edits]) => {
    const stem = text(length);
    const list = Array.from({ length: count }, () =>
      draw(3) === 0 ? text(draw(2 * length)) : edit(stem, draw(7)),
    );
    return { list, query: edits === 6 ? text(length) : edit(stem, edits) };
  });
