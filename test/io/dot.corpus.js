// Every DOT file of the corpora. The expected machine is Graphviz's own parse of the file, read
// naively in the manner of the tool that wrote it.

import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  fromDot,
  fromRegex,
  isEquivalent,
  minimize,
  parseMachine,
  toDot,
  toRegExp,
} from 'finitary';
import { corpusPath } from '../support/corpora.js';
import {
  automata,
  check,
  expectLanguage,
  failure,
  graphviz,
  mealyMachines,
  textAlphabets,
  withWarnings,
} from './support.js';

const files = readdirSync(corpusPath('dot'), { recursive: true }).filter((name) =>
  /\.(dot|gv)$/.test(name),
);
const textOf = (name) => readFileSync(corpusPath('dot', name), 'utf8');

/** The class of the error, and its `feature` or `argument`. */
const REFUSED = {
  'aalpy/arithmetics.dot': ['UnsupportedError', 'pushdown automaton'],
  ...Object.fromEntries(
    [1, 2, 4, 5].map((n) => [
      `aalpy/onfsm_${n}.dot`,
      ['UnsupportedError', 'nondeterministic Mealy machine'],
    ]),
  ),
  'automatalib/cfmps.dot': ['ArgumentError', 'accepting'],
  'automatalib/pmpg.dot': ['ArgumentError', 'accepting'],
  'automatalib/cluster.dot': ['UnsupportedError', 'modal transition system'],
  'automatalib/mts.dot': ['UnsupportedError', 'modal transition system'],
  'automatalib/empty.dot': ['UnsupportedError', 'plain graph'],
  'automatalib/graph_global.dot': ['UnsupportedError', 'plain graph'],
  'automatalib/faulty_automaton.dot': ['ParseError'],
  'automatalib/faulty_graph.dot': ['ParseError'],
  'automatalib/graph.dot': ['ArgumentError', 'initial'],
  'automatalib/graph_html.dot': ['ArgumentError', 'initial'],
  'automatalib/nfa2.dot': ['ArgumentError', 'initial'],
  'automatalib/parser.dot': ['ArgumentError', 'initial'],
  'automatalib/sba.dot': ['UnsupportedError', 'system of procedural automata'],
  'automatalib/spa.dot': ['UnsupportedError', 'system of procedural automata'],
  'automatalib/spmm.dot': ['UnsupportedError', 'system of procedural automata'],
  'automatalib/sst.dot': ['UnsupportedError', 'subsequential transducer'],
  'graphviz/fsm.gv': ['ArgumentError', 'initial'],
  'pysimpleautomata/dfa_co_reachable_test_03.dot': ['UnsupportedError', 'plain graph'],
  'pysimpleautomata/dfa_complementation_test_02_complemented.dot': ['ArgumentError', 'initial'],
  'pysimpleautomata/dfa_completion_test_02_completed.dot': ['ArgumentError', 'initial'],
};

/** The patterns of `brics/inputs.tsv` that JavaScript writes differently. */
const BRICS = { '.*[à-ÿ] x': '[^]*[à-ÿ] x', '~(a*)&[ab]{0,3}': '(?!a*$)[ab]{0,3}', '#': '[]' };

function patternOf(name) {
  const [tool, file] = name.split('/');
  const rows = textOf(`${tool}/inputs.tsv`)
    .split('\n')
    .map((row) => row.split('\t'));
  const [, pattern] = rows.find(([key]) => key[0] === file[0]);
  return tool === 'refa' ? pattern.slice(1, -1) : (BRICS[pattern] ?? pattern);
}

async function naive(name) {
  const { objects, edges = [] } = JSON.parse(
    (await graphviz()).renderString(textOf(name), { format: 'dot_json' }),
  );
  const isMarker = (node) => /^(__start|fake)/.test(node.name);
  const states = objects.filter((node) => !isMarker(node));
  const stateOf = (index) => states.indexOf(objects[index]);
  const arrows = edges
    .filter((edge) => isMarker(objects[edge.tail]))
    .map((edge) => stateOf(edge.head));
  return {
    states,
    initials: arrows.length > 0 ? arrows : [states.findIndex((node) => node.root)],
    edges: edges
      .filter((edge) => stateOf(edge.tail) >= 0)
      .map((edge) => [stateOf(edge.tail), edge.label, stateOf(edge.head)]),
  };
}

function stepsOf(label, target, isMoore) {
  if (isMoore) return [[label, target.label.replace(/[{} ]/g, '').split(/[|/]/).at(-1)]];
  const [inputs, output] = label.split(label.includes('<br />') ? '<br />' : '/');
  return inputs.split('|').map((input) => [input.trim(), output.trim()]);
}

describe('the DOT corpus', () => {
  for (const name of files) {
    it(name, async () => {
      if (name in REFUSED) {
        const error = failure(() => parseMachine(textOf(name)), REFUSED[name][0]);
        return expect(error.feature ?? error.argument).to.equal(REFUSED[name][1]);
      }
      const { machine, warnings } = withWarnings(parseMachine, textOf(name));
      if (/^(brics|refa)/.test(name)) return expectLanguage(machine, patternOf(name));
      if (name.startsWith('openfst')) return expectLanguage(machine, /12*3|45/);

      const { states, initials, edges } = await naive(name);
      const isMoore = /moore|car_alarm/i.test(name);
      expect(machine.kind === 'mealy').to.equal(isMoore || /mealy|MQTT|TCP|TLS|onfsm/i.test(name));
      expect(warnings).to.have.length(isMoore || name.includes('no_state') ? 1 : 0);
      expect([machine.size, machine.initials]).to.deep.equal([states.length, initials.sort()]);
      if (machine.kind === 'mealy') {
        const expected = edges.flatMap(([from, label, to]) =>
          stepsOf(label, states[to], isMoore).map(([input, output]) => ({
            from,
            input,
            output,
            to,
          })),
        );
        const sorted = (list) =>
          [...new Set(Array.from(list, (t) => String([t.from, t.input, t.output, t.to])))].sort();
        return expect(sorted(machine.transitions())).to.deep.equal(sorted(expected));
      }
      const read = [...machine.edges()].flatMap(({ from, to, symbols }) =>
        Array.from(symbols, (s) => [from, s, to]),
      );
      expect(read).to.have.deep.members(edges);
      return expect(states.map((_, q) => machine.isAccepting(q))).to.deep.equal(
        states.map((node) => node.shape === 'doublecircle'),
      );
    });
  }

  it('opens, given the option, the files that mark no initial state', () => {
    const fsm = fromDot(textOf('graphviz/fsm.gv'), { initial: 'LR_0' });
    const words = [[], ['SS(S)', 'S($end)'], ['SS(B)', 'SS(a)', 'S(b)', 'S(b)'], ['SS(B)']];
    expect(words.map((word) => fsm.accepts(word))).to.deep.equal([true, true, true, false]);
    const loops = ['s0', 's1', 's2'];
    expectLanguage(
      fromDot(textOf('automatalib/nfa2.dot'), { initial: loops, accepting: loops }),
      /a*|b*|c*/,
    );
  });

  it('gives the Tomita DFAs back as regexes', () => {
    for (let n = 1; n <= 7; n++) {
      const dfa = fromDot(textOf(`aalpy/tomitaGrammars/tomita_${n}.dot`));
      expect(isEquivalent(fromRegex(toRegExp(minimize(dfa))), dfa)).to.equal(true);
    }
  });
});

describe("the system's Graphviz", () => {
  it('accepts what toDot writes', () => {
    const texts = [toDot(minimize(fromRegex(/\p{L}\p{Cn}/u)))];
    check(fc.oneof(automata(), automata({ alphabet: textAlphabets }), mealyMachines()), (machine) =>
      texts.push(toDot(machine)),
    );
    const svg = execFileSync('dot', ['-Tsvg'], {
      input: texts.join(''),
      stdio: 'pipe',
      maxBuffer: 2 ** 26,
    });
    expect(String(svg).match(/<svg /g)).to.have.length(texts.length);
  });
});
