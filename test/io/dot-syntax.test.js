import { expect } from 'chai';
import { fromDot } from 'finitary';
import { parseDot } from '../../packages/io/dist/dot/parser.js';
import { SliceIndex } from '../../packages/io/dist/dot/slice-index.js';
import { Source } from '../../packages/io/dist/reading/source.js';
import { seeded } from '../support/random.js';
import { failure, graphviz } from './support.js';

/** A random text that uses every part of the grammar. */
function randomDot(random) {
  const pick = (...choices) => choices[random(choices.length)];
  const some = (most, make, separator) =>
    Array.from({ length: random(most + 1) }, make).join(separator);
  const space = () => pick(' ', ' ', '\n', '\t', ' /* a -> b */ ', ' // ]\n', '\n# 1 "x"\n');
  const id = () =>
    pick(
      'a',
      '"a"',
      'b',
      'é_1',
      '7',
      '"7"',
      '007',
      '-.5',
      '1.',
      '"a" + "b"',
      'ab',
      '"a\\\nb"',
      '<h>',
      '"node"',
      '"x\\"y"',
      '"\\\\"',
      '""',
      '99999999999',
    );
  const attribute = () =>
    `${pick('label', 'shape', '"style"', 'color')}${space()}=${pick(id(), '<<i>x</i>>')}`;
  const list = () => `[${some(2, attribute, pick(',', ';', ' '))}]`;
  const node = () => id() + pick('', '', '', ':p', ':p:ne');
  const subgraph = (depth) =>
    `${pick('', 'subgraph', 'subgraph s', 'SubGraph t')} {${statements(depth + 1)}}`;
  const operand = (depth) =>
    depth < 2 && random(4) === 0 ? subgraph(depth) : node() + pick('', '', '', `, ${node()}`);
  const statement = (depth) =>
    [
      () => `${pick('node', 'edge', 'NODE', 'graph')} ${list()}`,
      () => `rankdir = LR`,
      () => `${node()} ${some(2, list, '')}`,
      () =>
        `${operand(depth)} -> ${operand(depth)}${pick('', ` -> ${operand(depth)}`)} ${some(2, list, '')}`,
      () => `${node()}->${node()} [key=${pick('k', 'l')}] ${list()}`,
      () => (depth < 2 ? subgraph(depth) : node()),
    ][random(6)]();
  const statements = (depth) =>
    some(depth === 0 ? 7 : 3, () => `${statement(depth)};${space()}`, '');
  const body = statements(0);
  return `${body.includes('key=') ? '' : pick('', '', 'strict ')}${pick('digraph', 'DiGraph g', 'digraph "g h"')} {${body}}`;
}

const KEPT = ['label', 'shape', 'style'];

function ours(text) {
  const graph = parseDot(new Source(text, {}));
  const values = (rows, row) => KEPT.map((name) => graph.atoms.text(rows.column(name)(row)));
  const { ids, tails, heads } = graph;
  return {
    nodes: Array.from(ids.view(), (_, node) =>
      String([graph.id(node), values(graph.nodes, node)]),
    ).sort(),
    edges: Array.from(tails.view(), (tail, e) =>
      String([graph.id(tail), graph.id(heads.data[e]), values(graph.edges, e)]),
    ).sort(),
  };
}

function theirs(viz, text) {
  const {
    objects = [],
    edges = [],
    _subgraph_cnt: subgraphs,
  } = JSON.parse(viz.renderString(text, { format: 'dot_json' }));
  const values = (object) => KEPT.map((name) => (object[name] ?? '').replace(/^\\N$/, ''));
  return {
    nodes: objects
      .slice(subgraphs)
      .map((node) => String([node.name, values(node)]))
      .sort(),
    edges: edges
      .map((edge) => String([objects[edge.tail].name, objects[edge.head].name, values(edge)]))
      .sort(),
  };
}

describe('the DOT parser', () => {
  it('finds the nodes, edges and attributes that Graphviz finds', async () => {
    const viz = await graphviz();
    const random = seeded(7);
    for (let i = 0; i < 150; i++) {
      const text = randomDot(random);
      expect(ours(text), text).to.deep.equal(theirs(viz, text));
    }
  });

  const faults = [
    ['digraph {\n  a -> \n}', /Expected a node/, 3, 1],
    ['digraph {\r\n  a -- b }', /"->"/, 2, 5],
    ['graph { a -> b }', /"digraph" at the top/, 1, 11],
    ['digraph { a [label] }', /Expected "="/, 1, 19],
    ['digraph { a [label=] }', /Expected a value/, 1, 20],
    ['digraph { a [label="x] }', /never closed/, 1, 20],
    ['digraph { a [label=<x] }', /never closed/, 1, 20],
    ['digraph { /* a }', /never closed/, 1, 11],
    ['digraph { "a" + b }', /after "\+"/, 1, 17],
    ['digraph { a -> b [label=5c] }', /needs double quotes/, 1, 25],
    ['digraph { node; }', /Expected "\["/, 1, 15],
    ['digraph { a - b }', /Expected a statement/, 1, 13],
    ['digraph { a ', /the end of the text/, 1, 13],
    ['digraph { a } b', /nothing more/, 1, 15],
    ['digraph a b {}', /Expected "{"/, 1, 11],
    ['hello', /Expected "digraph"/, 1, 1],
  ];
  for (const [text, message, line, column] of faults) {
    it(`locates the fault in ${JSON.stringify(text)}`, () => {
      expect(failure(() => fromDot(text), 'ParseError', message)).to.include({ line, column });
    });
  }

  it('refuses deep nesting, a product of huge subgraphs, and a second graph', () => {
    expect(failure(() => fromDot(`digraph ${'{'.repeat(100_000)}`), 'LimitError').limit).to.equal(
      'nesting',
    );
    const nodes = `{${Array.from({ length: 30_000 }, (_, i) => i).join(' ')}}`;
    expect(failure(() => fromDot(`digraph { ${nodes} -> ${nodes} }`), 'LimitError').limit).to.equal(
      'maxMemory',
    );
    failure(
      () => fromDot('digraph { a } digraph { b }'),
      'UnsupportedError',
      /more than one graph/,
    );
  });

  it('reads a chain of 100,000 edges in one statement', () => {
    const chain = Array.from({ length: 100_001 }, (_, i) => `s${i}`).join(' -> ');
    const dfa = fromDot(`digraph { ${chain} [label=a] }`, {
      initial: 's0',
      accepting: ['s100000'],
    });
    expect([dfa.accepts('a'.repeat(100_000)), dfa.accepts('a'.repeat(99_999))]).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe('SliceIndex', () => {
  it('numbers slices as a Map would', () => {
    const random = seeded(2);
    const text = Array.from({ length: 5000 }, () => 'abc€'[random(4)]).join('');
    const [index, map] = [new SliceIndex(), new Map()];
    for (let start = 0; start < 4990; start++) {
      const end = start + random(8);
      const slice = text.slice(start, end);
      if (!map.has(slice)) map.set(slice, map.size);
      expect(index.add(text, start, end)).to.equal(map.get(slice));
    }
  });
});
