import checks from './checks.cjs';

/** Runs the checks on the entries of a bundle. */
export async function check(entries) {
  for (const run of Object.values(checks((name) => entries[name], { pdf: true }))) await run();
  console.log('passed');
}
