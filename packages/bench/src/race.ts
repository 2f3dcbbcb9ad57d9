export interface Race<Answer> {
  title: string;
  /** Ours first, then the peers. Give each its own loop: a shared one would call through a megamorphic site. */
  runners: Record<string, () => Answer>;
  /** Throws unless the answers, by runner, are right. */
  check(answers: Record<string, Answer>): void;
  /** By peer: how many times its speed ours should reach. */
  targets?: Record<string, number>;
  rounds?: number;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** How a result stands to its target, for the end of a line. */
export function verdict(target: string, met: boolean): string {
  return `  (target ${target}: ${met ? 'met' : 'MISSED'})`;
}

/**
 * Checks the answers of a warm-up round, then times the runners in turn, round after round, so that a change in
 * the machine's load falls on all alike. Prints and returns the median milliseconds.
 */
export function race<Answer>({
  title,
  runners,
  check,
  targets = {},
  rounds = 7,
}: Race<Answer>): Record<string, number> {
  const entries = Object.entries(runners);
  check(Object.fromEntries(entries.map(([name, run]) => [name, run()])));

  const samples = entries.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    entries.forEach(([, run], index) => {
      globalThis.gc?.();
      const start = performance.now();
      run();
      samples[index].push(performance.now() - start);
    });
  }

  const times = samples.map(median);
  const width = Math.max(...entries.map(([name]) => name.length));
  console.log(`\n${title}`);
  entries.forEach(([name], index) => {
    const ratio = times[index] / times[0];
    const standing = index === 0 ? '' : `  ours is ${ratio.toFixed(2)}× as fast`;
    const target = name in targets ? verdict(`${+targets[name].toFixed(2)}×`, ratio >= targets[name]) : '';
    console.log(`  ${name.padEnd(width)} ${times[index].toFixed(2).padStart(10)} ms${standing}${target}`);
  });
  return Object.fromEntries(entries.map(([name], index) => [name, times[index]]));
}
