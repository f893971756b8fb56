// Finds the contenders that this machine can run, and compiles the drivers of the native ones.

import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cachePath } from './cache.js';

/** What installs the native contenders. */
export const INSTALL =
  'apt-get install g++ zlib1g-dev libfoma-dev libfst-dev libautomaton-java default-jdk-headless';

const BRICS_JAR = '/usr/share/java/automaton.jar';
const source = (name) => fileURLToPath(new URL(`contenders/${name}`, import.meta.url));

function compiled(output, file, compiler, ...flags) {
  if (existsSync(output) && statSync(output).mtimeMs > statSync(source(file)).mtimeMs) return true;
  return spawnSync(compiler, [source(file), ...flags]).status === 0;
}

function native(name, file, compiler, library) {
  const output = cachePath(name);
  return compiled(output, file, compiler, '-O2', '-o', output, library) && [output];
}

const COMMANDS = {
  Finitary: () => [process.execPath, source('finitary.js')],
  foma: () => native('foma', 'foma.c', 'cc', '-lfoma'),
  OpenFst: () => native('openfst', 'openfst.cc', 'c++', '-lfst'),
  'dk.brics': () =>
    compiled(
      cachePath('Brics.class'),
      'Brics.java',
      'javac',
      '-cp',
      BRICS_JAR,
      '-d',
      cachePath(),
    ) && ['java', '-Xmx8g', '-Xss512m', '-cp', `${BRICS_JAR}:${cachePath()}`, 'Brics'],
  refa: () => [process.execPath, '--max-old-space-size=8192', source('refa.js')],
};

/** The names of all contenders. */
export const NAMES = Object.keys(COMMANDS);

/** `{ name, command }` for those of `names` that can run here. */
export function findContenders(names) {
  return names.flatMap((name) => {
    const command = COMMANDS[name]();
    if (!command) console.error(`${name} is left out. To run it: ${INSTALL}`);
    return command ? [{ name, command }] : [];
  });
}
