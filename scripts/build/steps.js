// The steps from a fresh clone to a working command. Each is skipped when it has nothing to do,
// so every npm script can start with them. They need only Node, and leave standard output alone.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bin, filesUnder, inRoot, manifest, projects, readJson, runQuietly } from './project.js';

/** Installs, compiles and bundles, as far as the checkout needs it. */
export async function build({ playground = false } = {}) {
  if (!isInstalled()) install();
  const library = [
    'package.json',
    'tsconfig.base.json',
    'scripts/build',
    ...projects.flatMap((project) => [join(project, 'src'), join(project, 'tsconfig.json')]),
  ];
  const outputs = [bin, ...projects.map((project) => inRoot(project, 'dist/index.js'))];
  await whenChanged('library', library, outputs, async () => {
    projects.forEach(removeOrphans);
    runQuietly(process.execPath, [inRoot('node_modules/typescript/bin/tsc'), '-b']);
    const { bundleCommand } = await import('./bundle.js');
    await bundleCommand();
  });
  if (!playground) return;
  const page = inRoot('dist/playground/index.html');
  await whenChanged('playground', [...library, 'packages/playground'], [page], () =>
    runQuietly('npm', ['run', 'build:playground']),
  );
}

/** Whether every direct dependency is present, in the version that the lockfile names. */
function isInstalled() {
  const locked = readJson('package-lock.json').packages;
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(inRoot(folder, 'package.json'))) return false;
    return (
      locked[folder]?.link || locked[folder]?.version === readJson(folder, 'package.json').version
    );
  });
}

function install() {
  console.error('Installing dependencies…');
  // When `prepare` runs inside another npm command, that command's settings are inherited.
  const here = ['--global=false', '--location=project', '--install-links=false', '--dry-run=false'];
  const quick = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'];
  runQuietly('npm', ['install', '--no-save', '--include=dev', ...here, ...quick]);
}

/** Runs `step`, unless its outputs exist and its inputs are as they were when it last ran. */
async function whenChanged(name, inputs, outputs, step) {
  const stamp = inRoot('dist', `.${name}-stamp`);
  const current = fingerprint(inputs);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === current) return;
  console.error(`Building the ${name}…`);
  await step();
  writeFileSync(stamp, current);
}

function fingerprint(inputs) {
  const hash = createHash('sha1');
  for (const input of inputs.map((path) => inRoot(path)).filter(existsSync)) {
    for (const file of statSync(input).isDirectory() ? filesUnder(input) : ['']) {
      const { size, mtimeMs } = statSync(join(input, file));
      hash.update(`${input} ${file} ${size} ${mtimeMs}\n`);
    }
  }
  return hash.digest('hex');
}

/** Deletes output whose source is gone, which `tsc` would leave to be tested and packed. */
function removeOrphans(project) {
  for (const file of filesUnder(inRoot(project, 'dist'))) {
    // The root's subfolders hold the bundles.
    if (project === '.' && dirname(file) !== '.') continue;
    const source = file.replace(/\.(js|d\.ts)(\.map)?$/, '.ts');
    if (source !== file && !existsSync(inRoot(project, 'src', source))) {
      rmSync(inRoot(project, 'dist', file));
    }
  }
}
