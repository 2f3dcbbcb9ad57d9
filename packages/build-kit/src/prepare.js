// Builds the umbrella when npm installs this repository from git. npm cannot install a pnpm workspace, so it
// calls pnpm. pnpm's own install runs this script too, and then there is nothing to do.
import { execSync } from 'node:child_process';

// These describe the outer install, and would redirect the inner one.
const OUTER_SETTINGS =
  /^npm_config_(?:global|location|prefix|local_prefix|omit|production|user_agent|dry_run)$/i;

if (/npm-cli\.js$/.test(process.env.npm_execpath ?? '')) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  // With CI set, pnpm replaces npm's node_modules without asking.
  const env = { ...Object.fromEntries(inherited), CI: 'true' };
  for (const command of ['install --prod=false --ignore-scripts', 'build --filter=wordwright']) {
    execSync(`npx -y pnpm@10 ${command}`, { env, stdio: ['ignore', 2, 2] });
  }
}
