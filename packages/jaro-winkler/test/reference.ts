// The definition, step by step.

export function referenceScore(first, second, prefixWeight = 0.1) {
  if (first === second) return 1;
  const [a, b] = [[...first], [...second]];
  const reach = Math.max(0, Math.floor(Math.max(a.length, b.length) / 2) - 1);
  const taken = new Set();
  const matchedInA = a.filter((character, index) => {
    const match = b.findIndex(
      (other, position) => other === character && Math.abs(position - index) <= reach && !taken.has(position),
    );
    taken.add(match);
    return match >= 0;
  });
  const matchedInB = b.filter((_, position) => taken.has(position));
  const matches = matchedInA.length;
  if (matches === 0) return 0;

  const outOfOrder = matchedInA.filter((character, index) => character !== matchedInB[index]).length;
  const transpositions = Math.floor(outOfOrder / 2);
  const jaro = (matches / a.length + matches / b.length + (matches - transpositions) / matches) / 3;
  let prefix = 0;
  while (prefix < 4 && prefix < a.length && a[prefix] === b[prefix]) prefix++;
  return jaro > 0.7 ? jaro + prefix * prefixWeight * (1 - jaro) : jaro;
}
