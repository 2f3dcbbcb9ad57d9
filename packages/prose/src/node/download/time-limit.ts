import { refusal } from '../../errors.ts';

const MAX_STEP_MILLISECONDS = 100;
const MIN_STEPS = 20;

/**
 * A limit on the total time spent waiting for a server. The clock runs only during {@link TimeLimit.wait}, so our own
 * work and a slow reader cost nothing. It advances in steps, and a step that ends late counts only for its length,
 * because the program was then busy with something else, such as another download.
 */
export class TimeLimit {
  readonly #step: number;
  #spent = 0;

  constructor(private readonly milliseconds: number) {
    this.#step = Math.min(MAX_STEP_MILLISECONDS, milliseconds / MIN_STEPS);
  }

  /** Gives the answer to `ask`, or fails when the time is used up. */
  async wait<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
    // A server that trickles its answer may never keep us waiting for a whole step.
    if (this.#spent >= this.milliseconds) throw this.#error();
    let stepStart = performance.now();
    const endStep = (): void => {
      const now = performance.now();
      this.#spent += Math.min(now - stepStart, this.#step);
      stepStart = now;
    };
    let timer: ReturnType<typeof setInterval> | undefined;
    const expiry = new Promise<never>((_resolve, reject) => {
      timer = setInterval(() => {
        endStep();
        if (this.#spent >= this.milliseconds) reject(this.#error());
      }, this.#step);
    });
    try {
      return await Promise.race([ask(), expiry]);
    } finally {
      clearInterval(timer);
      endStep();
    }
  }

  #error(): Error {
    const before = `timed out after the limit of ${this.milliseconds / 1000} s; try again, or raise`;
    return refusal('TIMEOUT', { before, option: 'timeout' });
  }
}
