import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { Filter, fromWords } from 'finitary';
import { seeded } from '../support/random.js';
import { cut, streamed } from './chunks.js';
import { errorOf } from './work.js';

const tag = (name) => (match) => `${name}(${match.text})`;

/** Checks the output of a whole run, and of a stream that gets one code unit at a time. */
async function expectOutput(filter, text, expected) {
  expect(filter.run(text)).to.equal(expected);
  expect((await streamed(filter, text.split(''))).join('')).to.equal(expected);
}

describe('Filter', () => {
  it('prefers the longest match, and then the higher priority', async () => {
    const filter = Filter.compile([
      { pattern: /[a-z]+/, action: tag('id') },
      { pattern: fromWords(['if', 'in']), action: tag('key'), priority: 1 },
      { pattern: '<|<=', action: tag('op') },
      { pattern: 'x&[^y]', flags: 'i', dialect: 'extended', action: tag('x'), priority: -1 },
    ]);
    await expectOutput(filter, 'if ifs<=x X', 'key(if) id(ifs)op(<=)id(x) x(X)');
  });

  it('stops a rule with a lazy quantifier where RegExp would', async () => {
    const filter = Filter.compile([
      { pattern: /\/\*(.*?)\*\//, action: Filter.template('{$1}') },
      { pattern: /\/\*.\*\/!+/, action: tag('loud') },
    ]);
    await expectOutput(filter, '/*a*/ b /*cc*/ /*d*/!!', '{a} b {cc} loud(/*d*/!!)');
  });

  it('has actions that copy, drop and fill in a template', async () => {
    const swap = Filter.template('$2$1$<n>$$`');
    const rules = [
      { pattern: /(a)(b)/, action: swap },
      { pattern: /(?<n>c)/, action: swap },
      { pattern: /d/, action: Filter.copy },
      { pattern: /e/, action: Filter.drop },
      { pattern: /f/ },
    ];
    await expectOutput(
      Filter.compile(rules, { unmatched: 'drop' }),
      'ab c d e f',
      'ba$<n>$`$2cc$`df',
    );
    await expectOutput(Filter.compile([]), 'as it is', 'as it is');
  });

  it('reports a tie with both rules and a word, unless merge settles it', () => {
    const rules = [
      { pattern: /\d/ },
      { pattern: /\w+-😀/u, name: 'dashed', action: tag('first') },
      { pattern: /[^a]{2}-../, action: tag('second') },
    ];
    const error = errorOf(() => Filter.compile(rules));
    expect(error).to.deep.include({ code: 'FILTER', kind: 'tie', rules: [1, 2] });
    expect(error.word).to.match(/^[0-9b-z]{2}-😀$/);
    expect(error.message).to.contain('rule "dashed"').and.contain('rules[2] (/[^a]{2}-../)');
    const merged = (merge) => Filter.compile(rules, { merge }).run('xy-😀 a-😀');
    expect(merged((tied) => tied[1])).to.equal('second(xy-😀) first(a-😀)');
    expect(merged(() => tag('both'))).to.equal('both(xy-😀) first(a-😀)');
    expect(errorOf(() => merged(() => undefined)).kind).to.equal('tie');
    expect(errorOf(() => merged(() => rules[0])).code).to.equal('INVALID_ARGUMENT');
  });

  it('sees no tie where assertions keep rules apart', () => {
    const filter = Filter.compile([
      { pattern: /a\b/, action: () => '$' },
      { pattern: /a\B/, action: () => '-' },
    ]);
    expect(filter.run('aa a')).to.equal('-$ $');
  });

  it('keeps state for each run, and acts at the end', async () => {
    const rules = [{ pattern: /x/, action: (_, run) => String(++run.state.count) }];
    const options = { state: () => ({ count: 0 }), onEnd: (run) => `=${run.state.count}` };
    const filter = Filter.compile(rules, options);
    rules[0].action = rules.length = options.onEnd = 0;
    await expectOutput(filter, 'x x', '1 2=2');
    const state = { count: 5 };
    expect(filter.run('x', { state })).to.equal('6=6');
    expect(await streamed(filter, [], { state })).to.deep.equal(['=6']);
  });

  it('gives positions in the input, also after text is pushed back', async () => {
    const where = (_, { position: p }) => `${p.offset}:${p.line}:${p.column}`;
    const filter = Filter.compile(
      [
        { pattern: /@/, action: where },
        { pattern: /<@/, action: (_, run) => (run.pushBack('@'), '') },
        { pattern: /m/, action: (_, run) => (run.pushBack('@'), run.pushBack('\n\n'), '') },
        { pattern: /\((b)\)/, action: (match) => match.span(1).join('-') },
      ],
      { onEnd: (run) => run.pushBack(' @') },
    );
    await expectOutput(
      filter,
      '@\r\n <@\rm\n(b)@',
      '0:1:1\r\n 5:2:3\r\n\n8:3:2\n10-1112:4:4 13:4:5',
    );
  });

  it('holds output back until an action releases it', async () => {
    const filter = Filter.compile([
      { pattern: /\(/, action: (_, run) => run.hold() },
      { pattern: /\)/, action: (_, run) => [...run.release().slice(1)].reverse().join('') },
    ]);
    await expectOutput(filter, 'a(bc(de)f)g(h(i', 'afdecbg(h(i');
    expect(await streamed(filter, ['a(b', 'c', ')d'])).to.deep.equal(['a', 'cbd']);
  });

  it('switches between filters that refer to each other', async () => {
    const skip = Filter.compile([{ pattern: /</, action: (_, run) => run.switchTo(work) }], {
      unmatched: 'drop',
      onEnd: () => '.',
    });
    const work = Filter.compile([{ pattern: />/, action: (_, run) => run.switchTo(skip) }], {
      onEnd: () => '?',
    });
    await expectOutput(skip, 'a<b<c>d>e', '<b<c>.');
    await expectOutput(skip, 'a<b', '<b?.');
  });

  it('nests contexts, each with its own rules and its own use of unmatched text', async () => {
    const x = Filter.byContext({ list: (_, run) => `x${run.depth}` }, () => 'X');
    const filter = Filter.compile(
      [
        { pattern: /\[/, open: 'list' },
        { pattern: /"/, open: 'string' },
        { pattern: /x/, action: x },
        { pattern: /]/, action: () => '!' },
      ],
      {
        contexts: {
          list: { rules: [{ pattern: /]/, close: true }], inherit: true, unmatched: 'drop' },
          string: {
            rules: [
              { pattern: /"/, close: true },
              { pattern: /;/, close: true, open: 'list' },
            ],
          },
        },
      },
    );
    await expectOutput(filter, 'x [a x [x "x [" b]] ] "c;d x] e', 'X [x1[x2"x ["]] ! "c;x1] e');
  });

  it('holds a dictionary over thousands of characters', () => {
    const random = seeded(1);
    const word = () => String.fromCharCode(...[0, 1, 2].map(() => 0x4e00 + random(3000)));
    const words = [...new Set(Array.from({ length: 2000 }, word))];
    const rules = words.map((pattern, i) => ({ pattern, action: () => String(i) }));
    const filter = Filter.compile(rules, { maxMemory: 16 * 2 ** 20 });
    expect(filter.run(words.join())).to.equal(words.map((_, i) => i).join());
  });

  describe('as a stream', () => {
    const numbers = Filter.compile([{ pattern: /a\d+b/, action: (m) => `[${m.start},${m.end}]` }]);

    it('finds a match across chunks, and writes what is decided at once', async () => {
      expect(await streamed(numbers, ['aa234', '36b', 'x'])).to.deep.equal(['a', '[1,8]', 'x']);
    });

    it('gives up a pending match at maxLength', async () => {
      const filter = Filter.compile([{ pattern: /"[^"]*"/, action: Filter.drop }], {
        maxLength: 4,
      });
      expect(await streamed(filter, ['"ab', 'cd', '"e"'])).to.deep.equal(['"abcd']);
      expect(await streamed(filter, ['"abcd', 'f'])).to.deep.equal(['"abcd', 'f']);
    });

    it('never cuts a pair in its output', async () => {
      const filter = Filter.compile([{ pattern: /\ude00!/, action: Filter.copy }]);
      expect(await streamed(filter, ['a\ud83d', '\ude00', '!'])).to.deep.equal(['a', '😀!']);
    });

    it("reads UTF-8 in Node's pipeline", async () => {
      const text = '\ufeffé😀 a12b 中'.repeat(20);
      const chunks = cut(Buffer.from(text), seeded(1), 5);
      let output = '';
      await pipeline(Readable.from(chunks), numbers.stream(), async (source) => {
        for await (const chunk of source) output += chunk;
      });
      expect(output).to.equal(numbers.run(text));
    });

    it('reads no further ahead than its reader', async () => {
      let pulled = 0;
      const endless = new ReadableStream({ pull: (c) => (pulled++, c.enqueue('a1b ')) });
      const reader = endless.pipeThrough(numbers.stream()).getReader();
      expect((await reader.read()).value).to.equal('[0,3] ');
      for (let i = 0; i < 20; i++) await setImmediate();
      expect(pulled).to.be.below(5);
      await reader.cancel();
    });

    it('writes what was decided before a fault', async () => {
      const strict = Filter.compile([{ pattern: /a/, action: () => 'A' }], { unmatched: 'error' });
      const { readable, writable } = strict.stream();
      const reader = readable.getReader();
      const written = writable
        .getWriter()
        .write('aab')
        .catch((error) => error);
      expect((await reader.read()).value).to.equal('AA');
      expect(await written).to.include({ kind: 'unmatched', offset: 2 });
    });

    it('fails on bad chunks', async () => {
      const failure = (chunks) => streamed(numbers, chunks).catch((error) => error);
      expect(await failure([Uint8Array.of(0xff)])).to.include({ kind: 'encoding' });
      expect(await failure([Uint8Array.of(0xc3)])).to.include({ kind: 'encoding' });
      expect(await failure([Uint8Array.of(0xc3), 'a'])).to.include({ kind: 'encoding' });
      expect(await failure([1])).to.include({ argument: 'chunk' });
    });
  });

  describe('refuses', () => {
    const one = (rule, options) => Filter.compile([{ pattern: 'a', ...rule }], options);
    const acting = (action) => () => one({ action }).run('\n a');
    const inRun = { kind: 'action', line: 2, column: 2 };
    const strict = { contexts: { c: { rules: [], unmatched: 'error' } } };
    for (const [what, task, facts, message = ''] of [
      ['the empty match', () => one({ pattern: 'a*' }), { kind: 'empty', rules: [0] }, '/a*/'],
      ['an assertion alone', () => one({ pattern: '\\b' }), { kind: 'empty' }],
      ['a malformed rule', () => one({ pattern: 'a(' }), { code: 'PARSE' }, 'rules[0]'],
      ['a wide lookaround', () => one({ pattern: 'a(?=bc)' }), { offset: 1 }, 'rules[0]'],
      ['a blow-up', () => one({ pattern: '.*a.{20}' }, { maxStates: 999 }), { limit: 'maxStates' }],
      ['unmatched text', () => one({}, { unmatched: 'error' }).run('aa😀'), { offset: 2 }, '"😀"'],
      [
        'it in a context',
        () => one({ open: 'c' }, strict).run('xaa'),
        { kind: 'unmatched' },
        '"c"',
      ],
      ['an unknown context', () => one({ open: 'd' }, strict), { argument: 'open' }, '"c"'],
      ['opening one in a run', acting((_, run) => run.open('d')), inRun, '"d"'],
      ['closing none', acting((_, run) => run.close()), inRun],
      ['releasing nothing', acting((_, run) => run.release()), inRun],
      ['a result that is no string', acting(() => 1), inRun, 'rules[0]'],
      ['an async action', acting(async () => ''), inRun, 'a promise'],
      ['switching to no filter', acting((_, run) => run.switchTo()), { argument: 'filter' }],
      ['rules that are no list', () => Filter.compile('a'), { argument: 'rules' }],
      ['a rule without a pattern', () => Filter.compile([{}]), { argument: 'rules[0].pattern' }],
      ['a bad action', () => one({ action: 'b' }), { argument: 'rules[0].action' }],
      ['a bad priority', () => one({ priority: NaN }), { argument: 'rules[0].priority' }],
      ['a bad maxLength', () => one({}, { maxLength: 0 }), { argument: 'maxLength' }],
      ['a bad unmatched', () => one({}, { unmatched: 'keep' }), { argument: 'unmatched' }],
      ['a bad context', () => one({}, { contexts: { c: {} } }), { argument: 'contexts.c.rules' }],
      ['a bad choice of action', () => Filter.byContext({ c: 'x' }), { argument: 'c' }],
      ['a template that needs the text', () => Filter.template("$'"), { argument: 'template' }],
    ]) {
      it(what, () => {
        const error = errorOf(task);
        expect(error).to.deep.include(facts);
        expect(error.message).to.contain(message);
      });
    }
  });
});

describe('Filter, on what it cannot take', () => {
  it('refuses output, held text and pushed text that no string can hold', () => {
    const long = 'x'.repeat(2 ** 24);
    const actions = [
      () => long,
      (match, run) => (match.start === 0 && run.hold(), long),
      (_, run) => Array.from({ length: 40 }, () => run.pushBack(long)),
    ];
    for (const action of actions) {
      const filter = Filter.compile([{ pattern: 'a', action }]);
      expect(errorOf(() => filter.run('a'.repeat(40)))).to.include({ limit: 'textLength' });
    }
  });

  it('names a field of the wrong type', () => {
    const named = () => Filter.compile([{ pattern: 'a', name: 1n }]);
    expect(errorOf(named)).to.include({ argument: 'rules[0].name' });
    const inheriting = () => Filter.compile([], { contexts: { c: { rules: [], inherit: 'no' } } });
    expect(errorOf(inheriting)).to.include({ argument: 'contexts.c.inherit' });
  });
});
