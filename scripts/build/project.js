// Where things are in the checkout, and how to run its tools.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The absolute path of a file of the checkout. */
export const inRoot = (...parts) =>
  join(fileURLToPath(new URL('../..', import.meta.url)), ...parts);

/** Reads a JSON file of the checkout. */
export const readJson = (...parts) => JSON.parse(readFileSync(inRoot(...parts), 'utf8'));

/** The root's package.json. */
export const manifest = readJson('package.json');

/** The built `finitary` command. */
export const bin = inRoot(manifest.bin.finitary);

/** The folders that `tsc -b` compiles, each from its `src` to its `dist`. */
export const projects = ['.', ...readJson('tsconfig.json').references.map(({ path }) => path)];

/** The files under a folder, as paths relative to it. A missing folder has none. */
export function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules') return [];
    if (!entry.isDirectory()) return [entry.name];
    return filesUnder(join(folder, entry.name)).map((file) => join(entry.name, file));
  });
}

/** Runs a program in the root. If it fails, shows its output and ends this process. */
export function runQuietly(program, args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: inRoot(),
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
    shell: program === 'npm' && process.platform === 'win32',
  });
  if (status === 0) return;
  console.error(error?.message ?? stdout + stderr);
  // 1 would read as the answer "no" after `npm start`.
  process.exit(70);
}
