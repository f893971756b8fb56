import { expect } from 'chai';
import {
  Alphabet,
  fromDot,
  fromRegex,
  isEquivalent,
  mealyFromDot,
  minimize,
  parseMachine,
  toDot,
} from 'finitary';
import { ENFA, JS, NFA } from 'refa';
import { expectLanguage, failure, withWarnings } from './support.js';

/** A graph in which the edges lead from the initial state `p` to the accepting state `q`. */
const graph = (edges, start = 'i') =>
  `digraph { ${start} [shape=point]; ${start} -> p; q [shape=doublecircle]; ${edges} }`;
const edge = (label) => `p -> q [label=${label}]`;
const symbolsOf = (label, options) => [...fromDot(graph(edge(label)), options).alphabet];

describe('fromDot', () => {
  const ab = 'p -> q [label=a]; q -> q [label=b];';
  const marks = {
    'an edge from __start0': `__start0 [label="" shape=none]; __start0 -> p [label=x]; q [shape=doublecircle];`,
    'an invisible node': `fake [style=invisible]; fake -> p [style=bold]; q [shape=doublecircle];`,
    'an undeclared node': `fake -> p; q [shape=doublecircle];`,
    'the node ""': `"" [shape=none]; "" -> p [label=start]; q [shape=doubleoctagon];`,
    'a point with a random id': `"5c1f" [shape=point]; "5c1f" -> p; q [shape=doublecircle];`,
    'a node of no width': `I [label="", width=0]; I -> p; q [peripheries=2];`,
    'root=true': `p [root=True]; q [shape=doublecircle]; unused [style=invis];`,
    'scoped defaults': `node [shape=doublecircle]; q; node [shape=circle]; init [shape=plaintext]; init -> p;`,
    'an arrow that leaves the accepting state': `{ node [shape=point]; I0; F1 } I0 -> p; q -> F1;`,
    'arrows drawn backwards': `i [shape=point]; p -> i [dir=back]; q [shape=doublecircle]; q -> p [style=invis];`,
  };
  for (const [name, text] of Object.entries(marks)) {
    it(`finds the states that are marked by ${name}`, () => {
      const dfa = fromDot(`digraph { ${text} ${ab} }`);
      expect([dfa.kind, dfa.size]).to.deep.equal(['dfa', 2]);
      expectLanguage(dfa, /ab*/);
    });
  }

  it('keeps a state that only looks like a marker', () => {
    const text = 'digraph { node [shape=plaintext]; start -> end [label=a]; end [peripheries=2] }';
    expect(failure(() => fromDot(text), 'ArgumentError', /option initial/).argument).to.equal(
      'initial',
    );
    expectLanguage(fromDot(text, { initial: 'start' }), /a/);
    expectLanguage(fromDot(graph('p -> q [xlabel=a, dir=both]')), /a(aa)*/);
  });

  it('takes initial and accepting states by id or by label', () => {
    const text =
      'digraph fsm { 1 [label="one"]; 2 [label="\\N!"]; 3 [label=one]; 1 -> 2 [label=a]; 3 -> 2 [label=b] }';
    const nfa = fromDot(text, { initial: ['1', '3'], accepting: ['2!'] });
    expectLanguage(nfa, /a|b/);
    expect([nfa.name, nfa.stateName(0), nfa.stateName(1)]).to.deep.equal(['fsm', 'one', '2!']);
    failure(() => fromDot(text, { initial: 'one' }), 'ArgumentError', /more than one state/);
    failure(() => fromDot(text, { initial: 'x' }), 'ArgumentError', /no such state/);
    failure(() => fromDot(text, { accepting: '2' }), 'ArgumentError', /array/);
  });

  const labels = [
    ['"a,b"', ['a', 'b']],
    ['" a , b "', ['a', 'b']],
    ['"a,\\nb\\lc"', ['a', 'b', 'c']],
    ['"a-c, 8..9"', ['8', '9', 'a', 'b', 'c']],
    ['"[a-b0-1]"', ['0', '1', 'a', 'b']],
    ['"[a-b_], +"', ['+', '_', 'a', 'b']],
    ['"a-bA-B"', ['A', 'B', 'a', 'b']],
    ['"0,1,...,4"', ['0', '1', '2', '3', '4']],
    ['"x, a, …, c"', ['a', 'b', 'c', 'x']],
    ['"(,)"', ['(', ')']],
    ['"(, ab"', ['(', 'ab']],
    ['"f(a,b), \\"x,y\\""', ['"x,y"', 'f(a,b)']],
    ['<<b>a</b><br/>&lt;&#98;&#x63;&x;>', ['<bc&x;', 'a']],
    ['"10,9"', ['9', '10']],
    ...['{a, b}', ',', 'a,', 'z-a', 'a-Z', 'log-in', '-', '/', '007', 'a & !b'].map((s) => [
      `"${s}"`,
      [s],
    ]),
  ];
  for (const [label, symbols] of labels) {
    it(`reads the label ${label}`, () => expect(symbolsOf(label)).to.deep.equal(symbols));
  }

  it('reads the usual spellings of epsilon, or those that it is given', () => {
    for (const label of [
      'ε',
      'λ',
      'eps',
      '""',
      '" "',
      '"&epsilon;"',
      '"<eps>"',
      '𝜀',
      '"$\\epsilon$"',
    ])
      expectLanguage(fromDot(graph(edge(label))), /(?:)/);
    expectLanguage(fromDot(graph(`p -> q; ${edge('"a,ε"')}`)), /a?/);
    expectLanguage(fromDot(graph(edge('"e,λ"')), { epsilon: ['e'] }), /λ?/);
  });

  it('leaves labels whole on request, and warns where that may be meant', () => {
    expect(symbolsOf('"a-c,d"', { labels: 'whole' })).to.deep.equal(['a-c,d']);
    const text = graph(edge('"a,b"'), '__start0');
    expect(withWarnings(fromDot, text).warnings).to.match(
      /"a,b" was read as 2 symbols.*labels.*line 1/,
    );
    expect(withWarnings(fromDot, text, { labels: 'split' }).warnings).to.deep.equal([]);
    failure(() => fromDot(text, { labels: 'both' }), 'ArgumentError', /split, whole/);
  });

  it('warns of a label that may stand for several symbols', () => {
    const warningsOf = (label) => withWarnings(fromDot, graph(edge(`"${label}"`))).warnings;
    for (const label of ['0|1', '0 | 1', '0 1', '0;1', '0+1', '0 or 1']) {
      expect(warningsOf(label), label).to.match(/one symbol.*labels to split/);
      expect(symbolsOf(`"${label}"`, { labels: 'split' })).to.deep.equal(['0', '1']);
    }
    for (const label of ['Σ', 'Σ - {a}', 'a, else', '[^a]', '[abc]', 'not a', '0,2,...,8'])
      expect(warningsOf(label), label).to.match(/one symbol.*list them/);
    for (const label of ['a', '|', '.', 'log in', 'a,b', '[a-z]'])
      expect(warningsOf(label), label).to.deep.equal([]);
  });

  it('takes no edge for an epsilon move that shows its symbols elsewhere', () => {
    for (const name of ['xlabel', 'taillabel', 'headlabel']) {
      expectLanguage(fromDot(graph(`p -> q [${name}=a]`)), /a/);
      expectLanguage(
        fromDot(graph(`p -> q [label="", ${name}=a]`)),
        name === 'xlabel' ? /a/ : /(?:)/,
      );
      expectLanguage(fromDot(graph(`p -> q [label=b, ${name}=a]`)), /b/);
    }
    failure(() => fromDot(graph('p -> q [texlbl="$a$"]')), 'ParseError', /texlbl/);
    expectLanguage(fromDot(graph('p -> q [label=a, texlbl="$a$"]')), /a/);
  });

  it('does not quietly take a remark or a legend for an initial state', () => {
    const pointing = (text) => graph(`${ab} n [shape=plaintext, label="${text}"]; n -> q`);
    failure(() => fromDot(pointing('seen a')), 'ArgumentError', /"seen a".*option initial/);
    expectLanguage(fromDot(pointing('seen a'), { initial: 'p' }), /ab*/);
    expectLanguage(fromDot(pointing('or start here')), /a?b*/);
    const legend = graph(`${ab} subgraph cluster { j [shape=point]; j -> key }`);
    expect(withWarnings(fromDot, legend).warnings).to.match(/"key".*legend/);
    expect(withWarnings(fromDot, legend, { initial: 'p' }).warnings).to.deep.equal([]);
  });

  it('takes the alphabet that it is given', () => {
    const alphabet = Alphabet.of('b', 'a');
    expect(fromDot(graph(edge('a')), { alphabet }).alphabet).to.equal(alphabet);
    failure(() => fromDot(graph(edge('c')), { alphabet }), 'AlphabetError', /"c"/);
  });

  it('keeps the formulas of MONA and Spot as symbols', () => {
    const mona = `digraph MONA_DFA { node [shape=doublecircle]; 1; node [shape=circle]; 0; init [shape=plaintext, label=""];
      init -> 0; 0 -> 1 [label="0 1\\nX,1"]; 1 -> 1 [label="~a | b"]; }`;
    expect(fromDot(mona).accepts(['0 1\nX,1', '~a | b'])).to.equal(true);
    const spot = `digraph "" { label=<[Büchi]>; labelloc="t"; I [label="", style=invis, width=0]; I -> 0;
      0 [peripheries=2]; 0 -> 0 [label=<a &amp; !b>] }`;
    const { machine, warnings } = withWarnings(fromDot, spot);
    expect(machine.accepts(['a & !b'])).to.equal(true);
    expect(warnings).to.match(/infinite words/);
  });

  it('reads the ranges of dk.brics', () => {
    const brics = (
      label,
    ) => `digraph Automaton { 0 [label=""]; 1 [shape=doublecircle,label=""]; initial [shape=plaintext,label=""];
      initial -> 0; 0 -> 1 [label="\\u0000-,"]; 0 -> 1 [label="--/"]; 1 -> 1 [label="${label}"] }`;
    expectLanguage(fromDot(brics('\\u005c')), /[\0-/]\\*/);
    expect(fromDot(brics('long')).alphabet.has('long')).to.equal(true);
  });

  it('reads what refa writes', () => {
    const cases = [
      [/[^]a*/],
      [/[\w ]+[^a]/],
      [/['",\-\n\\é]./],
      [/[\u{1F600}-\u{1F610}][^b]/u],
      [/[^a]ε/u, { alphabet: Alphabet.codePoints }],
    ];
    for (const [pattern, options] of cases) {
      const { expression, maxCharacter } = JS.Parser.fromLiteral(pattern).parse();
      expectLanguage(
        fromDot(NFA.fromRegex(expression, { maxCharacter }).toDot(), options),
        pattern,
      );
    }
  });

  it("does not take the priorities of refa's epsilon moves for symbols", () => {
    const { expression, maxCharacter } = JS.Parser.fromLiteral(/(a|b)*c?/).parse();
    expectLanguage(fromDot(ENFA.fromRegex(expression, { maxCharacter }).toDot()), /[ab]*c?/);
  });

  it('reads the acceptors that fstdraw writes', () => {
    const fst = (...arcs) =>
      `digraph FST { 0 [style=bold]; 1 [label="1/2", shape=doublecircle]; ${arcs.map((arc) => `0 -> 1 [label="${arc}"]`).join(';')} }`;
    const { machine, warnings } = withWarnings(fromDot, fst('1:1/0.5', '0:0', '2:2/Infinity'));
    expectLanguage(machine, /1?/);
    expect(warnings).to.match(/Weights/);
    expectLanguage(fromDot(fst('a', '0', '<eps>')), /[a0]?/);
    failure(() => fromDot(fst('a:b')), 'UnsupportedError', /transducer/);
  });

  it('warns that no state accepts', () => {
    expect(withWarnings(fromDot, 'digraph { start -> p; p -> p [label=a] }').warnings).to.match(
      /no accepting state/,
    );
  });

  const refusals = [
    ['digraph {}', 'plain graph'],
    ['graph { a -- b }', 'plain graph'],
    ['digraph { a -> b -> c }', 'plain graph'],
    [graph(edge('"a, Z → AZ"')), 'pushdown automaton'],
    [graph(edge('"( / push(x)"')), 'pushdown automaton'],
    [graph(edge('"0 → 1, R"')), 'Turing machine'],
    [graph('p -> q [label=a, modality=MAY]'), 'modal transition system'],
    [graph('p [label="F 0"]; p -> q [label=F, style=bold]'), 'system of procedural automata'],
    [
      'digraph { start -> p; p [label="0 / x"]; p -> p [label="a / y"] }',
      'subsequential transducer',
    ],
    ['digraph { start -> p; p -> p [label="a/0"] }', 'Mealy machine'],
    ['digraph { start -> p; p [shape=record, label="p|0"]; p -> p [label=a] }', 'Mealy machine'],
  ];
  for (const [text, feature] of refusals) {
    it(`refuses ${text}`, () => {
      expect(failure(() => fromDot(text, { onWarning() {} }), 'UnsupportedError').feature).to.equal(
        feature,
      );
    });
  }

  it('names the option that settles a doubt', () => {
    const slashes = graph(edge('"text/html"'));
    expect(failure(() => fromDot(slashes), 'ArgumentError').argument).to.equal('labels');
    expect(fromDot(slashes, { labels: 'whole' }).accepts(['text/html'])).to.equal(true);
    expect([...mealyFromDot(slashes).run(['text'])]).to.deep.equal(['html']);
    const shapes = 'digraph { start -> p; q [shape=box]; p -> q [label=a] }';
    expect(failure(() => fromDot(shapes), 'ArgumentError').argument).to.equal('accepting');
    expectLanguage(fromDot(shapes, { accepting: ['q'] }), /a/);
  });
});

describe('mealyFromDot', () => {
  const loop = (label) => `digraph { __start0 -> p; p -> p [label=${label}] }`;
  const table = (machine) =>
    Object.fromEntries(Array.from(machine.transitions(), (t) => [t.input, t.output]));
  const labels = [
    ['"a/0"', { a: '0' }],
    ['"GET /x / 200 / OK"', { 'GET /x': '200 / OK' }],
    ['"ACK(V,V,0)/RST(0,0)"', { 'ACK(V,V,0)': 'RST(0,0)' }],
    ['"a,b/x,y"', { a: 'x,y', b: 'x,y' }],
    ['"a/0, b/1\\nc/"', { a: '0', b: '1', c: '' }],
    ['<a | b<br />x / y>', { a: 'x / y', b: 'x / y' }],
  ];
  for (const [label, expected] of labels) {
    it(`reads the label ${label}`, () =>
      expect(table(mealyFromDot(loop(label)))).to.deep.equal(expected));
  }

  it('leaves inputs whole on request', () => {
    expect(table(mealyFromDot(loop('"a,b/0"'), { labels: 'whole' }))).to.deep.equal({ 'a,b': '0' });
  });

  it('gives a Moore transition the output of its target', () => {
    for (const labels of [
      ['p|0', '{ q | 1 }', '{r|1}'],
      ['p / 0', 'q / 1', 'r / 1'],
      ['0', '1', '1'],
    ]) {
      const states = labels.map((label, i) => `${'pqr'[i]} [label="${label}"];`).join('');
      const { machine, warnings } = withWarnings(
        parseMachine,
        `digraph { ${states} start -> p; p -> q -> r -> p [label="a,b"] }`,
      );
      expect([machine.run('aba').toText(), machine.stateName(1)]).to.deep.equal(['110', 'q']);
      expect(warnings).to.match(/Moore/);
    }
  });

  it('refuses what is no deterministic Mealy machine', () => {
    failure(
      () => mealyFromDot(loop('"a/0, a/1"')),
      'UnsupportedError',
      /two different transitions on "a"/,
    );
    failure(
      () => mealyFromDot('digraph { start -> {p q}; p -> q [label="a/0"] }'),
      'UnsupportedError',
      /one initial state/,
    );
    failure(() => mealyFromDot(loop('"ε/0"')), 'ParseError', /an input, a slash and an output/);
    failure(() => mealyFromDot(graph(edge('a'))), 'UnsupportedError', /a DFA.*fromDot/);
  });
});

describe("Finitary's DOT, edited by hand", () => {
  const dfa = minimize(fromRegex(/a/, { alphabet: Alphabet.from('acbd') }));
  const edited = (from, to, machine = dfa) => parseMachine(toDot(machine).replace(from, to));

  it('follows its labels', () => {
    expectLanguage(edited('label=a', 'label="a-c"'), /[a-c]/);
    expectLanguage(edited('label=a', 'label="not a, c"'), /[bd]/);
    const longer = edited(/}\s*$/, 'end [shape=doublecircle]; 1 -> end [label=d] }');
    expectLanguage(longer, /ad?/);
    expect(longer.stateName(2)).to.equal('end');
    const letter = minimize(fromRegex(/\p{L}/u));
    expect(isEquivalent(edited(/label="A-Z[^"]*"/, 'label=x', letter), fromRegex(/x/))).to.equal(
      true,
    );
    failure(
      () => edited('symbols0="', 'other="', letter),
      'ParseError',
      /lacks this edge's symbols/,
    );
  });

  it('says what no longer fits', () => {
    for (const label of ['x', '"a-x"', '"d..a"', '"c-b"', '"a..b..c"'])
      failure(
        () => edited('label=a', `label=${label}`),
        'ParseError',
        /not in the graph's attribute alphabet/,
      );
    failure(() => edited('[label=a]', ''), 'ParseError', /lacks a symbol/);
    failure(() => edited('label=a', 'label="ε"'), 'InvalidAutomatonError', /epsilon move/);
    failure(() => edited('alphabet="[', 'alphabet="'), 'ParseError', /JSON array/);
    failure(() => edited('finitary=1', 'finitary=2'), 'UnsupportedError', /later release/);
    const mealy = mealyFromDot('digraph { start -> p; p -> p [label="a/0"] }');
    failure(() => edited('a / 0', 'a', mealy), 'ParseError', /input \/ output/);
    failure(() => edited('a / 0', 'ε / 0', mealy), 'ParseError', /no epsilon moves/);
  });
});
