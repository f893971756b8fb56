import { expect } from 'chai';
import { ArgumentError, Gnfa, InvalidAutomatonError, LimitError, toDot } from 'finitary';
import { buildDfa, buildNfa, randomNfaSketch, sketchAccepts } from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

/** Labels are sources for RegExp, which is then the judge. */
const patterns = {
  empty: '[]',
  epsilon: '',
  symbols: (symbols) => `[${[...symbols].join('')}]`,
  concat: (first, second) => first + second,
  union: (left, right) => `(?:${left}|${right})`,
  star: (loop) => `(?:${loop})*`,
  size: (label) => label.length,
};

/** Labels are the lengths of shortest paths. */
const distances = {
  empty: Infinity,
  epsilon: 0,
  symbols: () => 1,
  concat: (first, second) => first + second,
  union: Math.min,
  star: () => 0,
};

const abStar = buildDfa({
  symbols: ['a', 'b'],
  size: 2,
  initials: [0],
  accepting: [1],
  edges: [
    [0, 'a', 1],
    [1, 'b', 1],
  ],
});

describe('Gnfa', () => {
  it('adds an initial and a final state to an automaton', () => {
    const gnfa = Gnfa.from(abStar, patterns);
    expect(gnfa.states.map((state) => gnfa.stateName(state))).to.deep.equal([
      'q0',
      'q1',
      'start',
      'end',
    ]);
    expect([gnfa.initial, gnfa.final]).to.deep.equal([2, 3]);
    expect(gnfa.transitions()).to.deep.equal([
      { from: 0, to: 1, label: '[a]' },
      { from: 1, to: 1, label: '[b]' },
      { from: 1, to: 3, label: '' },
      { from: 2, to: 0, label: '' },
    ]);
    expect(gnfa.label(1, 0)).to.equal('[]');
  });

  it('eliminates a state into a new Gnfa, and keeps the numbers of the others', () => {
    const before = Gnfa.from(abStar, patterns);
    const after = before.eliminate(1);
    expect(after.states).to.deep.equal([0, 2, 3]);
    expect(after.label(0, 3)).to.equal('[a](?:[b])*');
    expect(before.transitions()).to.have.lengthOf(4);
    expect(toDot(after)).to.include('[a](?:[b])*');
  });

  it('keeps the language, in any order and in its own', () => {
    const random = seeded(1);
    const words = allWords(['a', 'b'], 3);
    for (let i = 0; i < 100; i++) {
      const sketch = randomNfaSketch(random, ['a', 'b'], 1 + random(4));
      const whole = Gnfa.from(buildNfa(sketch), patterns);
      let [shuffled, stepped] = [whole, whole];
      for (let left = sketch.size; left > 0; left--) {
        shuffled = shuffled.eliminate(shuffled.states[random(left)]);
        stepped = stepped.eliminate();
      }
      expect(stepped.nextState()).to.equal(undefined);
      const labels = [shuffled, stepped].map((gnfa) => gnfa.label(gnfa.initial, gnfa.final));
      for (const label of [...labels, whole.eliminateAll()]) {
        const regexp = new RegExp(`^${label}$`);
        const wrong = words.filter((w) => regexp.test(w.join('')) !== sketchAccepts(sketch, w));
        expect(wrong, label).to.deep.equal([]);
      }
    }
  });

  it('works over other algebras, and on long chains', () => {
    const size = 20_000;
    const transitions = Array.from({ length: size - 1 }, (_, i) => ({
      from: i,
      to: i + 1,
      label: 2,
    }));
    transitions.push(
      { from: 5, to: 10, label: 1 },
      { from: 5, to: 10, label: 7 },
      { from: 3, to: 1, label: Infinity },
    );
    const gnfa = Gnfa.of({ size, initial: 0, final: size - 1, transitions }, distances);
    expect(gnfa.eliminateAll()).to.equal(2 * (size - 1) - 9);
    expect(gnfa.stateName(7)).to.equal('7');
    expect(() => gnfa.eliminateAll({ maxMemory: 1000 })).to.throw(LimitError);
  });

  it('names the state that breaks a rule', () => {
    const make = (changes) => () =>
      Gnfa.of({ size: 3, initial: 0, final: 2, transitions: [], ...changes }, distances);
    const gnfa = make({})();
    const cases = [
      [make({ final: 0 }), 0, /must differ/],
      [make({ final: 3 }), 3, /not a state/],
      [make({ transitions: [{ from: 1, to: 0, label: 1 }] }), 0, /enter the initial/],
      [make({ transitions: [{ from: 2, to: 1, label: 1 }] }), 2, /leave the final/],
      [() => gnfa.eliminate(0), 0, /cannot be eliminated/],
      [() => gnfa.eliminate(1).label(0, 1), 1, /eliminated state/],
      [() => gnfa.eliminate().eliminate(), undefined, /No state is left/],
    ];
    for (const [call, state, message] of cases) {
      expect(call).to.throw(InvalidAutomatonError, message).with.property('state', state);
    }
  });

  it('says what an algebra lacks', () => {
    expect(() => Gnfa.from(abStar)).to.throw(ArgumentError, /toGnfa/);
    expect(() => Gnfa.from(abStar, { ...patterns, star: undefined })).to.throw(
      ArgumentError,
      /no star/,
    );
  });
});
