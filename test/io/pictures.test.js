import { expect } from 'chai';
import {
  Alphabet,
  Dfa,
  MutableDfa,
  checkDrawable,
  fromDot,
  fromJson,
  fromRegex,
  isEquivalent,
  mealyFromDot,
  minimize,
  partition,
  toDot,
  toGnfa,
  toMermaid,
} from 'finitary';
import { AWKWARD, failure, graphviz } from './support.js';

const automaton = (transitions, accepting = ['r']) =>
  fromJson(JSON.stringify({ initial: 'p', accepting, transitions }));
const dfa = automaton([
  ['p', 'a', 'q'],
  ['p', 'b', 'r'],
  ['q', ['a', 'b'], 'r'],
  ['p', 'c', 's'],
  ['s', ['a', 'b'], 'r'],
]);

describe('toDot', () => {
  let viz;
  before(async () => (viz = await graphviz()));

  /** What Graphviz draws: each node and edge with its attributes and the text that it shows. */
  function drawn(subject, options) {
    const { objects = [], edges = [], ...graph } = viz.renderJSON(toDot(subject, options));
    // Graphviz doubles each backslash in its drawing operations.
    const textOf = (object) =>
      (object._ldraw_ ?? [])
        .filter((op) => op.op === 'T')
        .map((op) => op.text.replaceAll('\\\\', '\\'))
        .join('\n');
    const nodes = objects.map((node) => ({ ...node, text: textOf(node) }));
    return {
      graph,
      nodes: nodes.filter((node) => node.shape !== 'none'),
      edges: edges
        .filter((e) => nodes[e.tail].shape !== 'none')
        .map((e) => ({ ...e, text: textOf(e), ends: nodes[e.tail].text + nodes[e.head].text })),
    };
  }
  const having = (items, attribute) =>
    items.filter((item) => item[attribute]).map((item) => item.ends ?? item.text);

  it('merges parallel transitions into readable classes', () => {
    const label = (pattern, alphabet) =>
      drawn(minimize(fromRegex(pattern, { alphabet }))).edges[0].text;
    expect([/\w/, /[^"\n]/, /[^]/u, /[ ,]/].map((pattern) => label(pattern))).to.deep.equal([
      '0-9, A-Z, _, a-z',
      'not \\n, "',
      'any',
      "' ', ','",
    ]);
    expect(label(/\p{L}/u)).to.match(/^A-Z, a-z, .{1,12}…$/);
    expect(label(/./, Alphabet.from('01'))).to.equal('0, 1');
    expect(drawn(dfa).graph.rankdir).to.equal('LR');
    expect(drawn(dfa, { mergeEdges: false, direction: 'TB' }).edges).to.have.length(7);
    failure(() => toDot(fromRegex(/./), { mergeEdges: false }), 'ArgumentError', /text alphabet/);
  });

  it("shows users' text as text", () => {
    const names = [
      ...AWKWARD.filter((name) => /^[!-~é]+$/.test(name)),
      '<b>x</b>',
      '"]; x [y="',
      'x&amp;\\'.repeat(3000),
    ];
    expect(drawn({ nodes: names, edges: [] }).nodes.map((node) => node.text)).to.deep.equal(names);
  });

  it('colours the run of a word', () => {
    const { nodes, edges } = drawn(dfa, { path: 'ab' });
    expect([having(nodes, 'color'), having(edges, 'color')]).to.deep.equal([
      ['p', 'q', 'r'],
      ['pq', 'qr'],
    ]);
    const endOf = (path) => drawn(dfa, { path }).nodes.find((node) => node.fillcolor);
    expect(['ab', 'a', 'abx'].map((path) => endOf(path).text)).to.deep.equal(['r', 'q', 'r']);
    expect(endOf('abx').fillcolor)
      .to.equal(endOf('a').fillcolor)
      .and.not.equal(endOf('ab').fillcolor);
    expect(
      drawn(dfa, { path: 'ab', mergeEdges: false })
        .edges.filter((e) => e.color)
        .map((e) => e.text),
    ).to.deep.equal(['a', 'b']);
  });

  it("colours an NFA's accepting run, and a Mealy machine's", () => {
    const nfa = automaton([
      ['p', 'a', 'q'],
      ['p', null, 's'],
      ['s', 'a', 'r'],
    ]);
    expect(having(drawn(nfa, { path: 'a' }).edges, 'color')).to.have.members(['ps', 'sr']);
    const mealy = mealyFromDot(
      'digraph { start -> p; p -> q [label="a,b/0\\nc/1"]; q -> p [label="a/1"] }',
    );
    expect(drawn(mealy, { path: 'c' }).edges.find((edge) => edge.color).text).to.equal(
      'a, b / 0\nc / 1',
    );
  });

  it('colours blocks and chosen states, and still reads back', () => {
    const blocks = partition(dfa);
    const colours = drawn(dfa, { partition: blocks }).nodes.map((node) => node.fillcolor);
    expect(colours.map((colour) => colours.indexOf(colour))).to.deep.equal([0, 1, 2, 1]);
    expect(drawn(blocks.automaton).nodes).to.have.length(3);
    expect(having(drawn(dfa, { highlight: [1] }).nodes, 'fillcolor')).to.deep.equal(['q']);
    expect(
      isEquivalent(fromDot(toDot(dfa, { partition: blocks, path: 'a', idPrefix: '' })), dfa),
    ).to.equal(true);
  });

  it('gives the SVG stable ids', () => {
    const svg = viz
      .renderString(toDot(dfa, { idPrefix: 'x_', mergeEdges: false }), { format: 'svg' })
      .replaceAll('&#45;', '-');
    for (const id of ['x_node-3', 'x_edge-1-2', 'x_edge-1-2-2'])
      expect(svg).to.include(`id="${id}"`);
  });

  it('chains helpers', () => {
    const helpers = [
      {
        preamble: 'label=top;',
        node: (state, a) => Object.assign(a, { color: 'red' }) && state !== 3,
        edge: ({ to }) => to !== 1,
      },
      {
        node: (state, a) => void (a.label = { html: `<b>${a.color}${state}</b>` }),
        postamble: (idOf) => `${idOf(2)} -> note;`,
      },
      { postamble: 'note [shape=box];' },
    ];
    const { graph, nodes, edges } = drawn(dfa, { helpers });
    expect([graph.label, ...nodes.map((node) => node.text)]).to.deep.equal([
      'top',
      'red0',
      'red1',
      'red2',
      'note',
    ]);
    expect(edges.map((edge) => edge.ends)).to.have.members(['red0red2', 'red1red2', 'red2note']);
    failure(() => fromDot(toDot(dfa, { helpers })), 'UnsupportedError', /parts hidden or changed/);
  });

  it('draws GNFAs and plain graphs', () => {
    const gnfa = toGnfa(
      automaton([
        ['p', 'a', 'q'],
        ['q', 'b', 'q'],
        ['q', 'c', 'r'],
      ]),
    ).eliminate(1);
    expect(drawn(gnfa, { highlight: [0] }).edges.map((edge) => edge.text)).to.have.members([
      'ε',
      'ab*c',
      'ε',
    ]);
    failure(() => fromDot(toDot(gnfa)), 'UnsupportedError', /GNFA/);
    const { nodes, edges } = drawn(
      {
        nodes: ['z'],
        edges: [
          { from: 'x', to: 'y', label: 1 },
          { from: 'y', to: 'y' },
        ],
      },
      { highlight: ['y'] },
    );
    expect([having(nodes, 'fillcolor'), edges.map((edge) => edge.ends + edge.text)]).to.deep.equal([
      ['y'],
      ['xy1', 'yy'],
    ]);
  });

  it('explains wrong arguments', () => {
    failure(() => toDot('a'), 'ArgumentError', /nodes, edges/);
    failure(() => toDot(new MutableDfa(Alphabet.of('a'))), 'ArgumentError', /freeze/);
    failure(() => toDot({ edges: [['a', 'b']] }), 'ArgumentError', /from, to/);
    failure(() => toDot({ edges: [] }, { path: 'a' }), 'ArgumentError', /path/);
    for (const options of [{ highlight: [9] }, { partition: [] }, { direction: 'up' }]) {
      expect(failure(() => toDot(dfa, options), 'ArgumentError').argument).to.equal(
        Object.keys(options)[0],
      );
    }
  });
});

describe('toMermaid', () => {
  it('writes a flowchart in which punctuation is inert', () => {
    const odd = Dfa.builder(Alphabet.of('"', '<b>'))
      .withInitial('`p`')
      .from('`p`')
      .on('"', '<b>')
      .to('end')
      .withAccepting('end')
      .create();
    expect(toMermaid(odd).split('\n')).to.deep.equal([
      'flowchart LR',
      '  q0(("#96;p#96;"))',
      '  q1((("end")))',
      '  start0[" "] --> q0',
      '  style start0 fill:none,stroke:none',
      '  q0 -->|"#34;, #60;b#62;"| q1',
      '',
    ]);
    expect(toMermaid({ edges: [{ from: 1, to: '' }] }, { direction: 'TB' })).to.equal(
      'flowchart TB\n  q0("1")\n  q1(" ")\n  q0 --> q1\n',
    );
  });
});

describe('checkDrawable', () => {
  it('counts nodes and merged edges, and advises DOT', () => {
    for (const subject of [
      dfa,
      toGnfa(dfa),
      toDot(dfa),
      { edges: Array.from('abcde', (to) => ({ from: 'a', to })) },
    ]) {
      checkDrawable(subject);
      expect(
        failure(() => checkDrawable(subject, { maxNodes: 3 }), 'LimitError', /as DOT/).limit,
      ).to.equal('maxNodes');
      expect(failure(() => checkDrawable(subject, { maxEdges: 4 }), 'LimitError').limit).to.equal(
        'maxEdges',
      );
    }
    checkDrawable(dfa, { maxNodes: 4, maxEdges: 5 });
    failure(() => checkDrawable(fromRegex(/a{600}/)), 'LimitError', /601 states/);
  });

  it('refuses a tangle, but not a chain of the same size', () => {
    checkDrawable(minimize(fromRegex(/a{400}/)));
    const tangle = minimize(fromRegex(/[ab]*a[ab]{7}/));
    expect(failure(() => checkDrawable(tangle), 'LimitError').limit).to.equal('maxEdgeLength');
    // Three edges of a ring pass one layer each, and the one that closes it passes three.
    const ring = 'digraph { a -> b -> c -> d -> a -> a }';
    checkDrawable(ring, { maxEdgeLength: 6 });
    failure(() => checkDrawable(ring, { maxEdgeLength: 5 }), 'LimitError', /pass 6 layers/);
  });
});
