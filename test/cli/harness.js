import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { run } from '@finitary/cli';
import { expect } from 'chai';
import { inRoot } from '../../scripts/build/project.js';

/** The multiples of 3 in binary, as a file and as a pattern. */
export const THREES = inRoot('examples/divisible-by-3.dot');
export const THREES_PATTERN = '/(0|1(01*0)*1)*/';

/** A stand-in for `process`. `input` is a text, bytes, or a list of chunks. */
export function hostWith({ input = [], isTTY = false } = {}) {
  const host = new EventEmitter();
  host.stdin = Readable.from([input].flat().map((chunk) => Buffer.from(chunk)));
  for (const name of ['stdout', 'stderr']) {
    const write = (chunk, _, done) => {
      host[name].text += chunk;
      host.emit(name, String(chunk));
      done();
    };
    host[name] = Object.assign(new Writable({ write }), { text: '', isTTY });
  }
  return host;
}

/** Runs the command in this process. The last argument may be a host. */
export async function finitary(...args) {
  const host = typeof args.at(-1) === 'object' ? args.pop() : hostWith();
  const code = await run(args, host);
  return { code, out: host.stdout.text, err: host.stderr.text };
}

/** The output of a run that must succeed without a message. */
export async function output(...args) {
  const { code, out, err } = await finitary(...args);
  expect({ code, err }).to.deep.equal({ code: 0, err: '' });
  return out;
}

/** The message of a run that must end with `code`, no output and no stack trace. */
export async function refusal(code, ...args) {
  const result = await finitary(...args);
  expect(result, result.err).to.include({ code, out: '' });
  expect(result.err)
    .to.match(/^finitary: /)
    .and.not.match(/^\s+at /m);
  return result.err;
}

/** In a suite, gives `file(name, content?)`: a path in a temporary folder, written if there is content. */
export function temporaryFiles() {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'finitary-cli-'))));
  after(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

/** DOT for the edges `from label to`, starting in `a`. */
export function dot(accepting, ...edges) {
  const lines = edges.map((edge) => edge.replace(/^(\S+) (.*) (\S+)$/, '$1 -> $3 [label="$2"];'));
  const finals = [...accepting].map((state) => `${state} [shape=doublecircle];`);
  return `digraph { start [shape=point]; start -> a; ${[...finals, ...lines].join('\n')} }`;
}
