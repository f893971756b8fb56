import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { detectFormat, fromRegex, mealyFromDot, minimize, toDot, toJson } from 'finitary';
import {
  readAutomaton,
  readMachine,
  readText,
  renderSvg,
  writeAutomaton,
  writeText,
} from 'finitary/node';
import { expectLanguage, rejection } from './support.js';

const dfa = minimize(fromRegex(/é[ab]*/));

describe('files', () => {
  let folder;
  const at = (name) => join(folder, name);
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'finitary-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('are written by extension and read by content', async () => {
    const names = {
      'a.gv': 'dot',
      'a.JSON': 'json',
      'a.jff': 'jflap',
      'a.mata.gz': 'mata',
      'a.att': 'att',
    };
    for (const [name, format] of Object.entries(names)) {
      await writeAutomaton(at(name), dfa);
      expect(detectFormat(await readText(pathToFileURL(at(name))))).to.equal(format);
      expectLanguage(await readAutomaton(at(name)), /é[ab]*/);
    }
    expect(String(gunzipSync(readFileSync(at('a.mata.gz'))))).to.match(/^@NFA/);
    expect(readdirSync(folder)).to.have.members(Object.keys(names));
    await rejection(writeAutomaton(at('a.txt'), dfa), 'ArgumentError', /option format/);
    await writeAutomaton(at('a.txt'), dfa, { format: 'dot' });
    expectLanguage(await readAutomaton(at('a.txt')), /é[ab]*/);
  });

  it('can hold a regex or a Mealy machine', async () => {
    writeFileSync(at('literal'), '\ufeff/a\\/b+/i\r\n');
    expectLanguage(await readAutomaton(at('literal')), /a\/b+/i);
    writeFileSync(at('bare'), 'a b\n');
    expectLanguage(
      await readMachine(at('bare'), { format: 'regex', mode: 'search' }),
      /[^]*a b[^]*/,
    );
    await rejection(readAutomaton(at('bare')), 'ParseError', /option format/);
    for (const [text, word] of [
      ['/api/users/', '/api/users/'],
      ['/api/v1', '/api/v1'],
      ['//', ''],
    ]) {
      writeFileSync(at('slashes'), text);
      expect(
        (await readAutomaton(at('slashes'), { format: 'regex' })).accepts(word),
        text,
      ).to.equal(true);
    }
    await writeAutomaton(at('m.dot'), mealyFromDot('digraph { start -> p; p -> p [label="a/0"] }'));
    expect((await readMachine(at('m.dot'))).kind).to.equal('mealy');
    await rejection(readAutomaton(at('m.dot')), 'UnsupportedError', /readMachine/);
  });

  it('stay as they were when writing fails', async () => {
    writeFileSync(at('a.att'), 'old');
    await rejection(writeAutomaton(at('a.att'), fromRegex(/a b/)), 'AlphabetError');
    expect([readdirSync(folder), readFileSync(at('a.att'), 'utf8')]).to.deep.equal([
      ['a.att'],
      'old',
    ]);
  });

  it('are replaced whole, through a link and with their permissions', async function () {
    if (process.platform === 'win32') this.skip();
    writeFileSync(at('real'), 'old');
    chmodSync(at('real'), 0o600);
    symlinkSync(at('real'), at('link'));
    const before = statSync(at('real'));
    await writeText(at('link'), 'new');
    const after = statSync(at('real'));
    expect([
      readFileSync(at('real'), 'utf8'),
      lstatSync(at('link')).isSymbolicLink(),
      after.mode,
    ]).to.deep.equal(['new', true, before.mode]);
    expect(after.ino).to.not.equal(before.ino);
  });

  it('are named in errors', async () => {
    expect(await rejection(readText(at('none')), 'FileError', /no such file/)).to.include({
      code: 'FILE',
      path: at('none'),
    });
    await rejection(readText(folder), 'FileError', /is a folder/);
    await rejection(writeText(folder, ''), 'FileError', /is a folder/);
    await rejection(writeText(at('none/a'), ''), 'FileError', /Cannot write .*no such file/);
    await rejection(readText(7), 'ArgumentError', /path/);
    await rejection(writeText(at('a'), 7), 'ArgumentError', /text/);
    writeFileSync(at('a'), 'twelve bytes');
    await rejection(readText(at('a'), { maxBytes: 11 }), 'LimitError', /maxBytes/);
  });

  it('can be pictures', async () => {
    await writeAutomaton(at('a.svg'), dfa);
    expect(readFileSync(at('a.svg'), 'utf8')).to.match(/<svg[^]*>a, b</);
  });
});

describe('streams', () => {
  it('are read in any chunks, gzipped or not', async () => {
    const bytes = gzipSync(toDot(dfa));
    const streams = [
      Readable.from(Array.from(bytes, (byte) => Buffer.of(byte))),
      Readable.from([toJson(dfa)]),
      new Blob([bytes]).stream(),
    ];
    for (const stream of streams) expectLanguage(await readAutomaton(stream), /é[ab]*/);
  });

  it('are left open', async () => {
    const stream = new PassThrough();
    await writeAutomaton(stream, dfa);
    await writeText(stream, 'more');
    expect([String(stream.read()), stream.writable, stream.listenerCount('error')]).to.deep.equal([
      `${toJson(dfa)}more`,
      true,
      0,
    ]);
    stream.write('too much');
    await rejection(readText(stream, { maxBytes: 4 }), 'LimitError');
    expect(stream.destroyed).to.equal(false);
  });

  it('report their errors', async () => {
    const broken = new Writable({ write: (_chunk, _encoding, done) => done(new Error('broken')) });
    await rejection(writeText(broken, 'a'), 'FileError', /the stream: broken/);
  });
});

describe('renderSvg', () => {
  it('refuses a large graph, stops a slow layout, and passes on a fault', async () => {
    await rejection(renderSvg(fromRegex(/a{600}/)), 'LimitError', /too large to lay out/);
    await rejection(renderSvg('digraph { a b }', { maxNodes: 1 }), 'LimitError', /maxNodes/);
    await rejection(renderSvg(dfa, { timeoutMs: 1 }), 'LimitError', /timeoutMs/);
    await rejection(
      renderSvg('digraph { a [label=<<b>>] }'),
      'UnsupportedError',
      /Graphviz could not/,
    );
  });
});
