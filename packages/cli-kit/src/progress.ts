import { isatty } from 'node:tty';

const QUIET_MILLISECONDS = 700;
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

/** A bar on stderr. It appears on a terminal only, and only once the work has proved long. */
export class Progress {
  readonly #enabled = isatty(2) && process.env.TERM !== 'dumb';
  #nextDraw = Date.now() + QUIET_MILLISECONDS;
  #visible = false;

  show(fraction: number): void {
    if (!this.#enabled || Date.now() < this.#nextDraw) return;
    const done = Math.min(1, fraction);
    const bar = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(`${ERASE_LINE}${bar} ${Math.floor(done * 100)}%`);
    this.#nextDraw = Date.now() + REDRAW_MILLISECONDS;
    this.#visible = true;
  }

  /** Makes way for other output. The bar stays away for as long as such output keeps coming. */
  clear(): void {
    if (this.#visible) process.stderr.write(ERASE_LINE);
    this.#nextDraw = Date.now() + QUIET_MILLISECONDS;
    this.#visible = false;
  }
}
