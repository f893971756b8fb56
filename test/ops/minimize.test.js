import { expect } from 'chai';
import { Budget, tableOf } from '@finitary/core/internal';
import { refine } from '@finitary/ops/internal';
import {
  ArgumentError,
  complete,
  determinize,
  fromRegex,
  minimize,
  or,
  partition,
  union,
} from 'finitary';
import { hopcroft } from '../../packages/ops/dist/minimize/hopcroft.js';
import {
  allDfaSketches,
  buildDfa,
  randomDfaSketch,
  randomOperand,
  shapeOf,
  sketchAccepts,
} from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

/** The language of each state, written out up to the length that can tell states apart. */
function residuals(sketch) {
  const words = allWords(sketch.symbols, sketch.size);
  return Array.from({ length: sketch.size }, (_, state) =>
    words.map((word) => Number(sketchAccepts({ ...sketch, initials: [state] }, word))).join(''),
  );
}

function reachable({ initials, edges }) {
  const states = new Set(initials);
  for (const state of states) for (const [from, , to] of edges) if (from === state) states.add(to);
  return [...states];
}

/** Numbers values in the order of their first appearance. */
const numbered = (values) => values.map((value) => [...new Set(values)].indexOf(value));

/** Moore's refinement, as plainly as it can be written. */
function naiveRefine({ symbols, edges }, keys) {
  const next = (state, symbol) => edges.find(([q, s]) => q === state && s === symbol)?.[2];
  for (let blocks = numbered(keys); ;) {
    const known = blocks;
    blocks = numbered(known.map((b, q) => [b, ...symbols.map((s) => known[next(q, s)])].join()));
    if (blocks.join() === known.join()) return blocks;
  }
}

function expectMinimal(sketch) {
  const minimal = minimize(buildDfa(sketch));
  const languages = residuals(sketch);
  const live = reachable(sketch).filter((state) => languages[state].includes('1'));
  const wrong = allWords(sketch.symbols, sketch.size + 1).find(
    (word) => minimal.accepts(word) !== sketchAccepts(sketch, word),
  );
  expect([minimal.size, wrong], JSON.stringify(sketch)).to.deep.equal([
    Math.max(1, new Set(live.map((state) => languages[state])).size),
    undefined,
  ]);
}

describe('minimize', () => {
  it('has one state for each live residual of every tiny DFA', () => {
    for (const sketch of allDfaSketches(['a', 'b'], 2)) expectMinimal(sketch);
    for (const sketch of allDfaSketches(['a'], 3)) expectMinimal(sketch);
  });

  it('has one state for each live residual of random partial DFAs', () => {
    const random = seeded(21);
    for (let i = 0; i < 300; i++) expectMinimal(randomDfaSketch(random, ['a', 'b']));
  });

  it('gives identical automata for equal languages, numbered breadth-first', () => {
    const random = seeded(22);
    for (let i = 0; i < 200; i++) {
      const { automaton } = randomOperand(random);
      for (const options of [{}, { complete: true }]) {
        const shape = shapeOf(minimize(automaton, options));
        const detour = or(complete(determinize(automaton)), automaton);
        expect(shapeOf(minimize(detour, options))).to.deep.equal(shape);
        const met = [...new Set([0, ...shape.edges.map(([, , to]) => to)])];
        expect(met).to.deep.equal(shape.accepting.map((_, state) => state));
      }
    }
  });

  it('does not depend on how the symbol classes arose', () => {
    const shapes = ['[ac]x|by', 'ax|by|cx', '[a-c][xy](?<![ac]y|bx)'].map((pattern) =>
      shapeOf(minimize(fromRegex(pattern))),
    );
    expect(shapes).to.deep.equal([shapes[0], shapes[0], shapes[0]]);
  });

  it('keeps the dead state on request', () => {
    expect(minimize(fromRegex('ab'), { complete: true }).size).to.equal(4);
    expect(minimize(fromRegex('[^]*'), { complete: true }).size).to.equal(1);
    const empty = minimize(fromRegex('[]'), { complete: true });
    expect([empty.size, empty.successor(0, 'a')]).to.deep.equal([1, 0]);
  });
});

describe('refine', () => {
  /** Shapes that end in each method: no cycle, a few rounds, and rounds that give way. */
  const SHAPES = {
    'a ring with 0 to 20% of chords, on both sides of the degree that skips the rounds': ({
      size,
      edges,
    }) => [
      ...Array.from({ length: size }, (_, q) => [q, 'a', (q + 1) % size]),
      ...edges.filter(([, symbol]) => symbol === 'b').slice(0, ((size % 3) * size) / 10),
    ],
    acyclic: (sketch) => sketch.edges.filter(([from, , to]) => to < from),
    random: (sketch) => sketch.edges,
    'a long cycle': ({ size }) => Array.from({ length: size }, (_, q) => [q, 'a', (q + 1) % size]),
    'a cycle with chords': (sketch) => [
      ...SHAPES['a long cycle'](sketch),
      ...sketch.edges.filter(([from, symbol]) => symbol === 'b' && from % 19 === 0),
    ],
  };

  for (const [name, edgesOf] of Object.entries(SHAPES)) {
    it(`agrees with naive refinement and with Hopcroft alone: ${name}`, () => {
      const random = seeded(23);
      for (let i = 0; i < 60; i++) {
        const sketch = randomDfaSketch(random, ['a', 'b'], 1 + random(40));
        sketch.edges = edgesOf(sketch);
        const period = 1 + random(20);
        const keys = Array.from({ length: sketch.size }, (_, q) => (q % period === 0 ? -7 : 99));
        const table = tableOf(buildDfa(sketch));
        const expected = naiveRefine(sketch, keys);
        expect([...refine(table, keys, new Budget('test')).blocks]).to.deep.equal(expected);
        const blocks = Int32Array.from(numbered(keys));
        hopcroft(table, blocks, new Set(keys).size);
        expect(numbered([...blocks])).to.deep.equal(expected);
      }
    });
  }
});

describe('partition', () => {
  it('groups all states by their languages, and gives the block automaton', () => {
    const random = seeded(24);
    for (let i = 0; i < 200; i++) {
      const sketch = randomDfaSketch(random, ['a', 'b']);
      const result = partition(buildDfa(sketch));
      const blocks = numbered(residuals(sketch));
      const states = blocks.map((_, state) => state);
      expect(states.map((state) => result.blockOf(state))).to.deep.equal(blocks);
      expect(result.automaton.size).to.equal(result.size);
      result.blocks().forEach((members, block) => {
        expect(members).to.deep.equal(states.filter((state) => blocks[state] === block));
        expect(result.representative(block)).to.equal(members[0]);
      });
      for (const word of allWords(['a', 'b'], 4)) {
        expect(result.automaton.accepts(word)).to.equal(sketchAccepts(sketch, word));
      }
    }
  });

  const edges = [0, 1, 2, 3].map((state) => [state, 'a', (state + 1) % 4]);
  const cycle = () =>
    buildDfa({ symbols: ['a'], size: 4, initials: [0], accepting: [0, 2], edges });

  it('refines an initial partition, given as lists or as a function', () => {
    expect(partition(cycle()).size).to.equal(2);
    expect(partition(cycle(), { initial: [[0, 1, 2, 3]] }).size).to.equal(2);
    expect(partition(cycle(), { initial: [[1]] }).size).to.equal(4);
    expect(partition(cycle(), { initial: (state) => state === 3 }).size).to.equal(4);
  });

  it('refuses overlapping blocks, a foreign block and an NFA', () => {
    expect(() => partition(cycle(), { initial: [[1], [1]] })).to.throw(ArgumentError, 'two blocks');
    expect(() => partition(cycle()).statesOf(2)).to.throw(ArgumentError, 'not a block');
    expect(() => partition(union(cycle(), cycle()))).to.throw(ArgumentError, 'determinize');
  });
});
