// A callback may change the page, which changes the matches, which calls the callback. All of that happens in
// microtasks, and the browser can neither paint nor handle input until they end. So only a few rounds may follow each
// other without a break. The count is shared, because a callback can start a new highlighter each time.

const MAX_ROUNDS_WITHOUT_BREAK = 40;

let rounds = 0;
/** A round lasts until the microtasks that were waiting at its start have run, so many highlighters can share one. */
let isInRound = false;

function run(step: () => void, count: number): void {
  if (!isInRound) {
    isInRound = true;
    rounds = count;
    queueMicrotask(() => {
      isInRound = false;
    });
    setTimeout(() => {
      rounds = 0;
    });
  }
  step();
}

/** Takes a step now, or else after a break. */
export function pace(step: () => void): void {
  if (isInRound || rounds < MAX_ROUNDS_WITHOUT_BREAK) run(step, rounds + 1);
  else setTimeout(() => run(step, MAX_ROUNDS_WITHOUT_BREAK));
}
