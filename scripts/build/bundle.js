// Bundles the command. Loading the library's modules one by one takes longer than most answers
// do, so they are joined into a few CommonJS files, and each command loads only those it needs.

import { chmodSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { build } from 'rolldown';
import { bin, inRoot, manifest } from './project.js';

/** Writes `dist/bin`. Third-party packages stay outside it. */
export async function bundleCommand() {
  await build({
    input: inRoot('packages/cli/dist/bin.js'),
    platform: 'node',
    external: Object.keys(manifest.dependencies).filter((name) => !name.startsWith('@finitary/')),
    logLevel: 'warn',
    output: {
      dir: dirname(bin),
      cleanDir: true,
      format: 'cjs',
      entryFileNames: basename(bin),
      chunkFileNames: '[name].cjs',
      comments: false,
    },
  });
  chmodSync(bin, 0o755);
}
