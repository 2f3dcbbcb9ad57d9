// How a grouping is judged against the true duplicates.

/** Percentages, over the pairs of values that share a group. */
export interface Accuracy {
  precision: number;
  recall: number;
  f1: number;
}

function countEqualPairs(entities: readonly string[]): number {
  const seen = new Map<string, number>();
  let pairs = 0;
  for (const entity of entities) {
    const earlier = seen.get(entity) ?? 0;
    pairs += earlier;
    seen.set(entity, earlier + 1);
  }
  return pairs;
}

/** Two rows are duplicates if they have the same entity. */
export function accuracyOf(
  { entities }: { entities: readonly string[] },
  groups: readonly { indices: number[] }[],
): Accuracy {
  let found = 0;
  let correct = 0;
  for (const { indices } of groups) {
    found += (indices.length * (indices.length - 1)) / 2;
    correct += countEqualPairs(indices.map((index) => entities[index]));
  }
  const expected = countEqualPairs(entities);
  return {
    precision: (100 * correct) / found,
    recall: (100 * correct) / expected,
    f1: (200 * correct) / (found + expected),
  };
}
