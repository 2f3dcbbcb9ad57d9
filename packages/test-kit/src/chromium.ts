import { execFileSync } from 'node:child_process';

/** The options with which Playwright starts the machine's Chromium. */
export const chromiumOptions = () => ({
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-quic'],
});
