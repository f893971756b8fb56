import { Writable } from 'node:stream';
import { createProgram } from '@finitary/cli';
import { expect } from 'chai';
import {
  parseBound,
  parseCount,
  parseDuration,
  parseSize,
} from '../../packages/cli/dist/flags/values.js';
import { manifest } from '../../scripts/build/project.js';
import { build } from '../../scripts/build/steps.js';
import { Scratch } from '../support/scratch.js';
import { finitary, hostWith, output, refusal } from './harness.js';

const BLOW_UP = '/[ab]*a[ab]{40}/';

describe('the finitary command', () => {
  it('has help with examples, for itself and for each command', async () => {
    const help = await output('--help');
    for (const command of (await createProgram()).commands) {
      expect(help).to.include(`\n  ${command.name()} `);
      expect(await output(command.name(), '--help')).to.include(
        `Examples:\n  finitary ${command.name()} `,
      );
    }
    expect(await output('help', 'words')).to.include('--min-length');
    expect(await output('--version')).to.equal(`${manifest.version}\n`);
  });

  it('exits with 2 on a bad command line', async () => {
    expect(await refusal(2, 'minimise', '/a/')).to.include('minimize');
    expect(await refusal(2, 'compare', '/a/')).to.include('finitary compare --help');
    expect(await refusal(2, 'info', '/a/', '/b/')).to.include('too many');
    expect(await refusal(2, 'info', '/a/', '--max-states', 'many')).to.include('whole number');
    expect(await finitary()).to.include({ code: 2, out: '' });
  });

  it('reads counts, times and sizes with their units', () => {
    expect(['0', '5,000', '5_000', '5e3', '1.1k', '2M'].map(parseCount)).to.deep.equal([
      0, 5000, 5000, 5000, 1100, 2e6,
    ]);
    expect(['2', '0.5s', '20ms', '2min', 'none'].map(parseDuration)).to.deep.equal([
      2000,
      500,
      20,
      120_000,
      Infinity,
    ]);
    expect(['1', '1k', '2GB', '1 MiB'].map(parseSize)).to.deep.equal([
      2 ** 20,
      1024,
      2 ** 31,
      2 ** 20,
    ]);
    expect(parseBound('none')).to.equal(Infinity);
    for (const parse of [parseCount, parseDuration, parseSize]) {
      for (const bad of ['', '-1', '1,5', '1x', 'k', '1constructor'])
        expect(() => parse(bad), bad).to.throw('Give');
    }
  });

  it('exits with 3 at a limit, and names its flag', async () => {
    for (const limit of [
      ['--max-states', '1000'],
      ['--max-memory', '1'],
      ['--timeout', '20ms'],
    ]) {
      expect(await refusal(3, 'minimize', BLOW_UP, ...limit)).to.include(`Raise ${limit[0]} `);
    }
  });

  it('shows progress only on a terminal, and takes it away', async () => {
    const args = ['minimize', BLOW_UP, '--timeout', '0.7', '--max-states', 'none'];
    const { err } = await finitary(...args, hostWith({ isTTY: true }));
    expect(err.split('\r\x1b[K').slice(-2).join('|')).to.match(/^\w+: [\d,]+ states\|finitary: /);
    expect((await finitary(...args)).err).to.match(/^finitary: [ -~]*\n$/);
  });

  it('keeps its answer when nobody reads, and reports other failures to write', async () => {
    const failing = (code) => {
      const stdout = new Writable({
        write: (chunk, _, done) => done(Object.assign(new Error(code), { code })),
      });
      return Object.assign(hostWith(), { stdout });
    };
    expect(await finitary('compare', '/a/', '/b/', failing('EPIPE'))).to.include({
      code: 1,
      err: '',
    });
    expect(await finitary('regex', '/a/', failing('ENOSPC'))).to.include({ code: 2 });
  });

  describe('as a process', () => {
    let scratch;
    before(async function () {
      this.timeout(0);
      await build();
      scratch = new Scratch();
    });
    after(() => scratch.remove());
    const shell = (script) => scratch.run('sh', ['-c', script]);

    it('works in a pipe', () => {
      const result = shell("finitary minimize '/a+/' | finitary compare - '/a*/' --json");
      expect(result).to.include({ status: 1, stderr: '' });
      expect(JSON.parse(result.stdout).onlyRight).to.equal('');
    });

    it('ends quietly when its reader does', () => {
      const words = shell("(finitary words '/[ab]+/' -n none; echo $? >&2) | head -n 2");
      expect(words).to.include({ stdout: 'a\nb\n', stderr: '0\n' });
      expect(shell('yes | finitary grep y | head -n 1')).to.include({ stdout: 'y\n', stderr: '' });
    });

    it('refuses a blow-up under the default limits', () => {
      const { status, stderr } = shell(`finitary minimize '${BLOW_UP}'`);
      expect(status).to.equal(3);
      expect(stderr).to.include('--max-states');
    });
  });
});
