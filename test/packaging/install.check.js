// Gets the package in each way that users do, outside the checkout, and uses it there.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProgram } from '@finitary/cli';
import { expect } from 'chai';
import { inRoot, manifest, projects, readJson } from '../../scripts/build/project.js';

const THREES = '/(0|1(01*0)*1)*/';
const FILE = 'divisible-by-3.dot';

/** For each command, arguments and what it should print. `playground` has a test of its own. */
const USES = {
  compare: [[FILE, THREES], /equal/],
  minimize: [[THREES], /digraph/],
  determinize: [[THREES, '--to', 'json'], /"dfa"/],
  complement: [[FILE, '--to', 'regex'], /^\/.+\/\n$/],
  reverse: [[FILE, '--to', 'mata'], /@NFA-explicit/],
  trim: [[FILE, '--to', 'mermaid'], /r2/],
  complete: [['/a/'], /digraph/],
  convert: [[FILE, '--to', 'jflap'], /<type>fa<\/type>/],
  combine: [['and', '/a+b?/', '/a?b+/', '--to', 'regex'], /^\/ab\/\n$/],
  regex: [['/aa*/'], /^\/a\+\/\n$/],
  info: [[FILE], /states +3/],
  accepts: [[FILE, '110'], /accepted/],
  words: [['/[ab]c/'], /^ac\nbc\n$/],
  sample: [['/a*/', '--length', '3'], /^aaa\n$/],
  draw: [[FILE], /<svg/],
  grep: [['-c', 'label', FILE], /^6\n$/],
  learn: [['--alphabet', 'ab', '--to', 'regex', '--', 'grep', '-qx', 'ab'], /^\/ab\/\n$/],
};

// npm's settings for this checkout must not reach the installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);
const tool = (name) => inRoot('node_modules/.bin', name);

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).to.equal(0);
  return stdout;
}

const install = (cwd, ...args) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);

describe('the package', () => {
  let temporary, tarball, repository;

  before(() => {
    temporary = mkdtempSync(join(tmpdir(), 'finitary-packaging-'));
    run(inRoot(), 'npm', 'pack', '--silent', '--pack-destination', temporary);
    tarball = join(temporary, `finitary-${manifest.version}.tgz`);

    // A repository of the working tree, so that what is not yet committed is tested too.
    repository = join(temporary, 'repository');
    const filter = (path) =>
      !['node_modules', 'dist', '.git', 'coverage', '.cache'].includes(basename(path));
    cpSync(inRoot(), repository, { recursive: true, filter });
    run(repository, 'git', 'init', '-q');
    run(repository, 'git', 'add', '.');
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', 'commit', '-qm', 'Test');
  });
  after(() => rmSync(temporary, { recursive: true, force: true }));

  function newProject(name) {
    const folder = join(temporary, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    cpSync(inRoot('examples', FILE), join(folder, FILE));
    return folder;
  }

  async function expectCommandsToWork(cwd, finitary) {
    for (const [name, [args, output]] of Object.entries(USES)) {
      expect(run(cwd, finitary, name, ...args), name).to.match(output);
    }
    expect(run(cwd, finitary, '--version')).to.equal(`${manifest.version}\n`);
    const server = spawn(finitary, ['playground', '--port', '0'], {
      cwd,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
      expect(String(line)).to.match(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
      expect(await (await fetch(String(line).trim())).text()).to.match(/<title>[^<]*Finitary/);
    } finally {
      server.kill();
    }
  }

  function expectLibraryToWork(cwd) {
    cpSync(new URL('consumer.mts', import.meta.url), join(cwd, 'consumer.mts'));
    const types = ['--typeRoots', inRoot('node_modules/@types'), '--types', 'node'];
    run(
      cwd,
      tool('tsc'),
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      ...types,
      'consumer.mts',
    );
    expect(run(cwd, process.execPath, 'consumer.mjs')).to.equal('true true true bb ab*\n');
    expect(run(cwd, process.execPath, '-p', `typeof require('finitary').minimize`)).to.equal(
      'function\n',
    );
  }

  it('has each of its commands tried here', async () => {
    const names = (await createProgram()).commands.map((command) => command.name());
    expect(names).to.have.members([...Object.keys(USES), 'playground']);
  });

  it("repeats the workspaces' third-party dependencies in the root", () => {
    for (const project of projects) {
      const { dependencies, peerDependencies } = readJson(project, 'package.json');
      for (const [name, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
        if (!name.startsWith('@finitary/'))
          expect(manifest.dependencies[name], name).to.equal(range);
      }
    }
  });

  it('passes publint', () => {
    run(temporary, tool('publint'), 'run', tarball, '--strict');
  });

  it('passes attw', () => {
    run(temporary, tool('attw'), tarball, '--profile', 'esm-only');
  });

  it('answers from a fresh clone with npm start, and hands on the exit code', () => {
    run(temporary, 'git', 'clone', '-q', repository, 'clone');
    const cwd = join(temporary, 'clone');
    expect(run(cwd, 'npm', 'start', '--', 'compare', `examples/${FILE}`, THREES)).to.match(/equal/);
    const again = spawnSync('npm', ['start', '--', 'compare', '/a/', '/b/'], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(again).to.include({ status: 1, stderr: '' });
    expect(run(cwd, 'git', 'status', '--porcelain')).to.equal('');
  });

  it('works when installed from the tarball', async () => {
    const cwd = newProject('from-tarball');
    install(cwd, tarball);
    await expectCommandsToWork(cwd, join(cwd, 'node_modules/.bin/finitary'));
    expectLibraryToWork(cwd);
    expect(existsSync(join(cwd, 'node_modules/typescript'))).to.equal(false);
    expect(readFileSync(join(cwd, 'node_modules/finitary/LICENSE'), 'utf8')).to.include('MIT');
  });

  it('works when installed from a git URL', async () => {
    const cwd = newProject('from-git');
    install(cwd, `git+${pathToFileURL(repository)}`);
    await expectCommandsToWork(cwd, join(cwd, 'node_modules/.bin/finitary'));
    expectLibraryToWork(cwd);
  });

  it('works when installed globally from a git URL', async () => {
    const cwd = newProject('global');
    install(
      cwd,
      '--global',
      '--prefix',
      cwd,
      '--install-links',
      `git+${pathToFileURL(repository)}`,
    );
    await expectCommandsToWork(cwd, join(cwd, 'bin/finitary'));
  });
});
