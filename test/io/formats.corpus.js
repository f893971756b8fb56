// Every JFLAP, JSON, AT&T and Mata file of the corpora.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import {
  fromAtt,
  isEquivalent,
  isSubset,
  minimize,
  parseAutomaton,
  toAtt,
  toAttSymbols,
} from 'finitary';
import { readAutomaton, readText } from 'finitary/node';
import { randomOperand, sketchAccepts } from '../support/automata.js';
import { corpusPath } from '../support/corpora.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { expectLanguage, withWarnings } from './support.js';

const filesIn = (folder) =>
  readdirSync(corpusPath(folder), { recursive: true }).filter((name) => name.includes('.'));
const textOf = (...parts) => readFileSync(corpusPath(...parts), 'utf8');

describe('the JFLAP corpus', () => {
  /** A naive reading, in which an edge is labelled with a string. */
  function sketchOf(text) {
    const all = (pattern, within = text) =>
      [...within.matchAll(pattern)].map((match) => match.slice(1));
    const part = (type) =>
      all(/<id>(\d+)/g, text.split(`"${type}"`)[1].split('</structure>')[0]).flat();
    const marked = (tag) =>
      all(/<state id="(\d+)"(.*?)<\/state>/gs)
        .filter(([, body]) => body.includes(tag))
        .map(([id]) => id);
    if (text.includes('fsa_trans')) {
      const edges = all(/<input(?:\/>|>(.*?)<).*?<id>(\d+).*?<id>(\d+)/gs).map(
        ([read, from, to]) => [from, read ?? '', to],
      );
      return { initials: part('start_state'), accepting: part('final_states'), edges };
    }
    const edges = all(/<from>(\d+).*?<to>(\d+).*?<read(?:\/>|>(.*?)<)/gs).map(
      ([from, to, read]) => [from, read?.replace('λ', '') ?? '', to],
    );
    return { initials: marked('<initial'), accepting: marked('<final'), edges };
  }

  /** The same as Mata text, with a chain of states for each string. */
  function mataOf({ initials, accepting, edges }) {
    const lines = edges.flatMap(([from, read, to], e) =>
      Array.from(
        read || ['ε'],
        (symbol, i) =>
          `${i === 0 ? from : `e${e}_${i}`} "${symbol}" ${i >= read.length - 1 ? to : `e${e}_${i + 1}`}`,
      ),
    );
    return [
      '@NFA-explicit',
      '%Epsilon ε',
      `%Initial ${initials.join(' ')}`,
      `%Final ${accepting.join(' ')}`,
      ...lines,
    ].join('\n');
  }

  for (const name of filesIn('jflap')) {
    it(name, () => {
      const text = textOf('jflap', name);
      const { machine, warnings } = withWarnings(parseAutomaton, text);
      const sketch = sketchOf(text);
      expect([sketch.initials.length, sketch.edges.length > 0]).to.deep.equal([1, true]);
      expect(isEquivalent(machine, parseAutomaton(mataOf(sketch)))).to.equal(true);
      expect(warnings.length > 0).to.equal(/withTrap|RILinear|RegExCon|Pag12B|Pag04/.test(name));
    });
  }

  it('reads lists and ranges as their authors meant them, given the option', () => {
    const split = (name) => parseAutomaton(textOf('jflap', name), { labels: 'split' });
    expectLanguage(split('opendsa/DFA_withTrapState.jff'), /b+a/);
    expectLanguage(split('v8/Slide04Pag04.jflap'), /[+-]?(\d+\.\d*|\.\d+)/);
  });
});

describe('the JSON corpus', () => {
  for (const name of filesIn('json')) {
    it(name, () => {
      const json = JSON.parse(textOf('json', name));
      const sketch = {
        initials: json.initial_states ?? [json.initial_state],
        accepting: json.accepting_states,
        edges: json.transitions,
      };
      const automaton = parseAutomaton(textOf('json', name));
      for (const word of allWords(json.alphabet, 6))
        expect(automaton.accepts(word)).to.equal(sketchAccepts(sketch, word));
    });
  }
});

describe('AT&T text and OpenFst', () => {
  const LANGUAGES = {
    'difference-d2': /12/,
    'equivalent-e1': /a+/,
    'equivalent-e2': /a+/,
    'equivalent-e3': /a+/,
    'equivalent-e4': /aa+/,
    'equivalent-e5': /a*/,
    'equivalent-e6': /a*/,
    'equivalent-e7': /a*/,
    'equivalent-e8': /(b|aa)*(a|c[abc]*)?/,
    'equivalent-e9': /[abc]*/,
    'equivalent-e10': /[abc]*/,
    'intersect-i1': /12345{0,2}/,
    'intersect-i4': /1(2341)*/,
    'intersect-i5': /(?!)/,
    'minimize-acyclic_min': /[123]1/,
    'minimize-cyclic_min': /12*1|[23][12]/,
    'minimize-m1': /[123]1/,
    'minimize-m2': /12*1|[23][12]/,
  };
  for (const name of filesIn('att')) {
    it(name, () =>
      expectLanguage(parseAutomaton(textOf('att', name)), LANGUAGES[name.slice(0, -4)]),
    );
  }

  it('agree on the minimal automaton, by way of fstcompile and fstprint', () => {
    const folder = mkdtempSync(join(tmpdir(), 'finitary-'));
    const symbols = join(folder, 'symbols');
    const random = seeded(5);
    try {
      for (let i = 0; i < 25; i++) {
        const { automaton } = randomOperand(random, ['ab', '01', 'é<"']);
        writeFileSync(symbols, toAttSymbols(automaton));
        const options = ['--acceptor', `--isymbols=${symbols}`];
        const steps = [
          ['fstcompile', ...options],
          ['fstrmepsilon'],
          ['fstdeterminize'],
          ['fstminimize'],
          ['fstprint', ...options],
        ];
        const printed = steps.reduce(
          (input, [tool, ...args]) => execFileSync(tool, args, { input }),
          toAtt(automaton),
        );
        const back = fromAtt(String(printed), { epsilon: ['<eps>'] });
        expect([isEquivalent(back, automaton), back.size]).to.deep.equal([
          true,
          minimize(automaton).size,
        ]);
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

describe('the Mata corpus', () => {
  const pairs = JSON.parse(textOf('mata', 'inclusion', 'index.json'));

  it('has all of its inclusion files in pairs', () => {
    expect([...pairs.flatMap(({ left, right }) => [left, right]), 'index.json']).to.have.members(
      filesIn('mata/inclusion'),
    );
  });

  for (const { left, right, included } of pairs) {
    it(left, async () => {
      const [a, b] = await Promise.all(
        [left, right].map((name) => readAutomaton(corpusPath('mata', 'inclusion', name))),
      );
      expect(isSubset(a, b)).to.equal(included);
    });
  }

  for (const name of filesIn('mata/bits')) {
    it(name, async () => {
      const text = await readText(corpusPath('mata', 'bits', name));
      const nfa = parseAutomaton(text);
      const names = (states) => states.map((q) => nfa.stateName(q));
      const listed = (key) => new RegExp(`%${key} (.*)`).exec(text)[1].trim().split(' ');
      expect(names(nfa.initials)).to.have.members(listed('Initial'));
      expect(names([...nfa.states()].filter((q) => nfa.isAccepting(q)))).to.have.members(
        listed('Final'),
      );
      const moves = [...text.matchAll(/^(q\d+) (.*) (q\d+)$/gm)].map(([, from, formula, to]) => ({
        edge: `${from} ${to}`,
        holds: new Function('code', `return ${formula.replace(/a(\d+)/g, '(code >> $1 & 1)')}`),
      }));
      for (const code of [...Array(130).keys(), 0x100, 0x161, 0x8040, 0xffff]) {
        const symbol = code.toString(2).padStart(16, '0');
        const read = [...nfa.states()].flatMap((q) =>
          nfa.successors(q, symbol).map((to) => names([q, to]).join(' ')),
        );
        expect(read.sort()).to.deep.equal(
          [...new Set(moves.filter(({ holds }) => holds(code)).map(({ edge }) => edge))].sort(),
        );
      }
    });
  }
});
