import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { bin, inRoot } from '../../scripts/build/project.js';

/** A temporary folder that looks like a user's project, with Finitary and a copy of `examples/`. */
export class Scratch {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'finitary-')));

  constructor() {
    mkdirSync(this.path('node_modules/.bin'), { recursive: true });
    symlinkSync(inRoot(), this.path('node_modules/finitary'), 'junction');
    symlinkSync(bin, this.path('node_modules/.bin/finitary'));
    cpSync(inRoot('examples'), this.path('examples'), { recursive: true });
    writeFileSync(this.path('package.json'), '{ "type": "module" }');
  }

  /** The absolute path of a file in the folder. */
  path(...parts) {
    return join(this.folder, ...parts);
  }

  /** Runs a program in the folder, with `finitary` on its path, and outside test coverage. */
  run(program, args, options = {}) {
    const PATH = this.path('node_modules/.bin') + delimiter + process.env.PATH;
    const env = { ...process.env, PATH, NODE_V8_COVERAGE: '' };
    return spawnSync(program, args, {
      cwd: this.folder,
      env,
      encoding: 'utf8',
      timeout: 50_000,
      ...options,
    });
  }

  /** Deletes the folder. */
  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
