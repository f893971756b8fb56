// `npm run release -- patch|minor|major`: checks everything, gives every package the next
// version in one tagged commit, and packs the tarball. It neither pushes nor publishes.

import { spawnSync } from 'node:child_process';
import { inRoot, readJson } from './build/project.js';

const [bump, ...rest] = process.argv.slice(2);
if (!/^(patch|minor|major|\d+\.\d+\.\d+(-[\w.]+)?)$/.test(bump) || rest.length > 0) {
  stop('Usage: npm run release -- patch|minor|major|VERSION');
}
const changes = spawnSync('git', ['status', '--porcelain'], { cwd: inRoot(), encoding: 'utf8' });
if (changes.stdout !== '') stop('Commit or stash your changes first.');

run(inRoot('.ci/run'));
// lerna brings 550 packages with it, so it is fetched here and is no dependency.
run('npx', '--yes', 'lerna@9', 'version', bump, '--force-publish', '--no-push', '--yes');
run('npm', 'pack');

const { version } = readJson('package.json');
console.log(`To publish: git push --follow-tags && npm publish finitary-${version}.tgz`);

function run(program, ...args) {
  const { status } = spawnSync(program, args, { cwd: inRoot(), stdio: 'inherit' });
  if (status !== 0) stop(`${program} failed, so the release stops here.`);
}

function stop(message) {
  console.error(message);
  process.exit(1);
}
