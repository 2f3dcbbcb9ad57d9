import { MIB } from '../../errors.ts';

const BASE_SECONDS = 20;
const SECONDS_PER_MIB = 60;

/** How long a command may work on a PDF of some size, in milliseconds. Ordinary files need less than a tenth of it. */
export function pdfTimeLimit(bytes: number): number {
  return Math.round(BASE_SECONDS + (SECONDS_PER_MIB * bytes) / MIB) * 1000;
}
