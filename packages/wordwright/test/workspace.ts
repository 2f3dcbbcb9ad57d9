import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The manifests of the public packages, each with the name of its `folder`, which is also its bin's. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'))
  .filter((folder) => !folder.startsWith('.'))
  .map((folder) => ({ folder, ...readJson(ROOT, 'packages', folder, 'package.json') }))
  .filter((manifest) => !manifest.private);
