import { expect } from 'chai';
import {
  Alphabet,
  ArgumentError,
  LimitError,
  Mealy,
  compareMealy,
  fromWords,
  minimizeMealy,
} from 'finitary';
import { seeded } from '../../support/random.js';

const range = (length) => Array.from({ length }, (_, i) => i);

function build({ inputs, size, initial, transitions }) {
  let chain = Mealy.builder(Alphabet.from(inputs))
    .withStates(...range(size))
    .withInitial(initial);
  for (const t of transitions) chain = chain.from(t.from).on(t.input).withOutput(t.output).to(t.to);
  return chain.create();
}

/** Mostly one output and few gaps, so that differences lie deep. */
function randomSketch(random, inputs, size = 1 + random(7)) {
  const transitions = range(size)
    .flatMap((from) => [...inputs].map((input) => ({ from, input, to: random(size) })))
    .map((transition) => ({ ...transition, output: random(6) === 0 ? 'y' : 'x' }))
    .filter(() => random(12) > 0);
  return { inputs, size, initial: random(size), transitions };
}

/** The same behaviour with every state doubled, and the outputs first met in another order. */
function doubled(random, { inputs, size, initial, transitions }) {
  const copy = (t, half) => ({ ...t, from: t.from + half * size, to: t.to + random(2) * size });
  const copies = transitions.flatMap((t) => [copy(t, 0), copy(t, 1)]).reverse();
  return { inputs, size: 2 * size, initial: initial + size, transitions: copies };
}

const step = (sketch, state, input) =>
  sketch.transitions.find((t) => t.from === state && t.input === input);

function outputs(sketch, word) {
  let transition = { to: sketch.initial };
  return word.flatMap((input) => (transition = step(sketch, transition.to, input))?.output ?? []);
}

/** The length of a shortest separating input, by a search of all pairs of states. */
function distance(a, b, p = a.initial, q = b.initial) {
  const found = new Map([[`${p} ${q}`, [p, q, 0]]]);
  for (const [p, q, length] of found.values()) {
    for (const input of 'abc') {
      const [s, t] = [step(a, p, input), step(b, q, input)];
      if (s?.output !== t?.output) return length + 1;
      const key = s && `${s.to} ${t.to}`;
      if (key && !found.has(key)) found.set(key, [s.to, t.to, length + 1]);
    }
  }
  return undefined;
}

describe('compareMealy', () => {
  it('finds a shortest separating input and both outputs, or none', () => {
    const random = seeded(8);
    const lengths = new Set();
    for (let round = 0; round < 900; round++) {
      const a = randomSketch(random, 'ab');
      let b = { ...doubled(random, a), inputs: ['ab', 'ba', 'cab'][random(3)] };
      if (round % 3 === 0) b = randomSketch(random, b.inputs);
      if (round % 3 === 1) b.transitions.splice(random(b.transitions.length), 1);
      for (const [left, right] of [
        [a, b],
        [b, a],
      ]) {
        const result = compareMealy(build(left), build(right));
        expect(result.input?.length).to.equal(distance(left, right));
        expect(result.equal).to.equal(result.input === undefined);
        lengths.add(result.input?.length);
        if (result.equal) continue;
        expect([...result.left]).to.eql(outputs(left, [...result.input]));
        expect([...result.right]).to.eql(outputs(right, [...result.input]));
        expect(result.left.equals(result.right)).to.equal(false);
      }
    }
    expect([...lengths]).to.include.members([undefined, 1, 2, 3, 4, 5]);
  });
});

describe('minimizeMealy', () => {
  it('keeps the behaviour, and leaves one state for each that is reachable', () => {
    const random = seeded(9);
    for (let round = 0; round < 300; round++) {
      const sketch = randomSketch(random, 'ab');
      const minimal = minimizeMealy(build(sketch));
      const result = { initial: minimal.initial, transitions: [...minimal.transitions()] };
      expect(distance(sketch, result)).to.equal(undefined);
      const reachable = new Set([sketch.initial]);
      for (const state of reachable) {
        for (const t of sketch.transitions) if (t.from === state) reachable.add(t.to);
      }
      const distinct = [...reachable].filter((p, i, all) =>
        all.slice(0, i).every((q) => distance(sketch, sketch, p, q) !== undefined),
      );
      expect(minimal.size).to.equal(distinct.length);
    }
  });

  it('gives identical machines for equal behaviours', () => {
    const random = seeded(10);
    const shape = (m) => [m.initial, [...m.outputAlphabet], [...m.transitions()]];
    for (let round = 0; round < 200; round++) {
      const sketch = randomSketch(random, 'ba');
      const [a, b] = [sketch, doubled(random, sketch)].map((s) => shape(minimizeMealy(build(s))));
      expect(a).to.eql(b);
    }
  });
});

describe('the Mealy operations', () => {
  const transitions = range(9).map((from) => ({ from, input: 'a', output: 0, to: from + 1 }));
  const chain = build({ inputs: 'a', size: 10, initial: 0, transitions });

  it('refuse other operands', () => {
    expect(() => minimizeMealy(fromWords(['a']))).to.throw(ArgumentError, 'without outputs');
    expect(() => compareMealy(chain, 'b.dot')).to.throw(ArgumentError, '"b.dot"');
  });

  it('stop at the limits', () => {
    expect(() => compareMealy(chain, chain, { maxStates: 5 })).to.throw(LimitError);
    expect(() => minimizeMealy(chain, { maxMemory: 50 })).to.throw(LimitError);
  });
});
