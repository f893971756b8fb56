import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { LimitError, Matcher, UnsupportedError } from 'finitary';
import { corpusPath, readJsonLines } from '../support/corpora.js';
import { spansOf } from './oracle.js';

/** Calls `check(matcher, record)` on each record, and counts the refusals by cause. */
function refusalsOf(records, check) {
  const refusals = {};
  for (const record of records) {
    let matcher;
    try {
      matcher = new Matcher(record.source, { flags: record.flags });
    } catch (error) {
      if (!(error instanceof UnsupportedError || error instanceof LimitError)) throw error;
      const cause = error.feature ?? error.limit;
      refusals[cause] = (refusals[cause] ?? 0) + 1;
      continue;
    }
    check(matcher, record);
  }
  return refusals;
}

/** Checks the first match in each text against `RegExp`, and returns how many texts have one. */
function expectSameFirst(matcher, { source, flags }, texts) {
  const regexp = new RegExp(source, `${flags.replace('g', '')}d`);
  return texts.filter((text) => {
    const [actual, expected] = [spansOf(matcher.find(text)), regexp.exec(text)?.indices.slice()];
    if (actual || expected) expect(actual, `${matcher} on ${text}`).to.deep.equal(expected);
    return actual;
  }).length;
}

describe('Matcher on the corpora', () => {
  it('gives the results of test262', () => {
    const cases = readJsonLines('matching', 'test262-exec.jsonl');
    const refusals = refusalsOf(cases, (matcher, record) => {
      const match = matcher.find(record.input);
      const groups = spansOf(match)?.map((_, group) => match.group(group) ?? null);
      expect(groups ?? null, record.file).to.deep.equal(record.match);
      if (record.index !== undefined) expect(match.start, record.file).to.equal(record.index);
      expectSameFirst(matcher, record, [record.input]);
    });
    expect([cases.length, refusals]).to.deep.equal([222, { backreference: 14 }]);
  });

  it('decides the cases of the JSON Schema test suite', () => {
    const suites = ['pattern', 'ecmascript-regex', 'non-bmp-regex'].flatMap((name) =>
      JSON.parse(readFileSync(corpusPath('matching', `${name}.json`), 'utf8')),
    );
    let checked = 0;
    for (const { schema, tests } of suites) {
      const sources = schema.pattern
        ? [schema.pattern]
        : Object.keys(schema.patternProperties ?? {});
      for (const source of sources) {
        const matcher = new Matcher(source, { flags: 'u' });
        for (const { data, valid, description } of tests) {
          const isText = typeof data === 'string';
          if (isText && schema.pattern) expect(matcher.test(data), description).to.equal(valid);
          const texts = isText ? [data] : Object.keys(data ?? {});
          expectSameFirst(matcher, { source, flags: 'u' }, texts);
          checked += texts.length;
        }
      }
    }
    expect(checked).to.equal(92);
  });

  it('parses every user agent with every pattern of uap-core', () => {
    const agents = readFileSync(corpusPath('matching', 'user-agents.txt'), 'utf8')
      .split('\n')
      .slice(0, -1);
    const patterns = readJsonLines('regex', 'uap-core.jsonl');
    let found = 0;
    const refusals = refusalsOf(patterns, (...args) => (found += expectSameFirst(...args, agents)));
    expect([patterns.length, agents.length, found, refusals]).to.deep.equal([1257, 1876, 8923, {}]);
  });

  for (const [name, total, refused] of [
    ['regexlib', 3022, { backreference: 57, maxStates: 1 }],
    ['schemastore', 1277, {}],
  ]) {
    it(`agrees on the patterns of ${name}`, () => {
      const records = readJsonLines('regex', `${name}.jsonl`);
      const texts = ['', 'abc', '12.50', 'a@b.co', '1/2/2003', '<a b="c">', 'Ab_1 x-y'];
      const refusals = refusalsOf(records, (...args) => expectSameFirst(...args, texts));
      expect([records.length, refusals]).to.deep.equal([total, refused]);
    });
  }
});
