import { deepStrictEqual as same } from 'node:assert';
import { expect } from 'chai';
import {
  Alphabet,
  FinitaryError,
  InvalidAutomatonError,
  LabelPattern,
  MutableDfa,
  MutableNfa,
  SymbolSet,
} from 'finitary';
import { seeded } from '../support/random.js';
import { NaiveAutomaton } from './naive-automaton.js';
import { spelled } from './support.js';

const LETTERS = 'abcde';
const setOf = (letters) => SymbolSet.from(Alphabet.from(LETTERS), letters);

/** Every kind of edit, with its weight, as a call to the real automaton and one to the model. */
function edits(real, model, { p, q, letter, letters, flag }) {
  const pattern = LabelPattern.except(...letters);
  const to = flag ? q : undefined;
  const order = flag ? letters : [...letters].reverse().join('');
  // prettier-ignore
  const common = {
    addState: [5, () => real.addState({ accepting: flag }), () => model.addState(flag)],
    removeState: [1, () => real.removeState(p), () => model.removeState(p)],
    setInitial: [3, () => real.setInitial(p, flag || p !== q), () => model.setInitial(p, flag || p !== q)],
    setAccepting: [2, () => real.setAccepting(p, flag), () => model.setAccepting(p, flag)],
    addSymbol: [12, () => real.addTransition(p, letter, q), () => model.add(p, letter, q)],
    addSet: [6, () => real.addTransition(p, setOf(letters), q), () => model.add(p, letters, q)],
    addPattern: [2, () => real.addTransition(p, pattern, q), () => model.addPattern(p, letters, q)],
    removeSymbol: [6, () => real.removeTransition(p, letter, to), () => model.remove(p, letter, to)],
    removeSet: [3, () => real.removeTransition(p, setOf(letters), to), () => model.remove(p, letters, to)],
    removePattern: [2, () => real.removeTransition(p, pattern, q), () => model.removePattern(p, letters, q)],
    clearTransitions: [1, () => real.clearTransitions(p), () => model.clearTransitions(p)],
    resolvePatterns: [1, () => real.resolvePatterns(), () => model.resolvePatterns()],
    grow: [4, () => real.addSymbols(...letters), () => model.setSymbols([...model.symbols, ...letters])],
    shrink: [1, () => real.removeSymbols(letter), () => model.setSymbols(model.symbols.filter((s) => s !== letter))],
    setAlphabet: [1, () => real.setAlphabet(Alphabet.from(order)), () => void model.setSymbols(order)],
    complete: [1, () => real.complete(), () => model.complete()],
    copy: [1, () => real.copyFrom(real, { states: [p, q] }), () => model.copySelf([p, q])],
    flip: [1, () => real.flipAcceptance(), () => model.states.forEach((s) => model.setAccepting(s, !model.accepting.has(s)))],
    dead: [1, () => real.removeDeadStates(), () => model.removeAll(model.missed(model.accepting, 'to', 'from').filter((s) => !model.initials.has(s)))],
    unreachable: [1, () => real.removeUnreachableStates(), () => {
      if (model.deterministic && model.initials.size === 0) throw new InvalidAutomatonError('initial');
      return model.removeAll(model.missed(model.initials, 'from', 'to'));
    }],
  };
  // prettier-ignore
  const own = model.deterministic ? {
    setTransition: [4, () => real.setTransition(p, setOf(letters), q), () => {
      model.require([q]);
      model.remove(p, letters);
      model.add(p, letters, q);
    }],
  } : {
    addEpsilon: [4, () => real.addEpsilon(p, q), () => model.add(p, 'ε', q)],
    removeEpsilon: [3, () => real.removeEpsilon(p, q), () => model.remove(p, 'ε', q)],
  };
  return Object.entries({ ...common, ...own }).flatMap(([name, [weight, ...calls]]) =>
    Array(weight).fill([name, ...calls]),
  );
}

/** What a call returns, or `'refused'` for one of the library's errors. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof FinitaryError) return 'refused';
    throw error;
  }
}

/** Compares all that `real` says with the model, whose state `q` is `id(q)` there. */
function compareStates(real, model, id) {
  const moves = model.resolved;
  same([...real.alphabet], model.symbols);
  same([...real.states()], model.states.map(id));
  same(real.size, model.states.length);
  same(real.initials, model.states.filter((q) => model.initials.has(q)).map(id));
  const triples = (list) =>
    [...new Set(list.map((m) => `${id(m.from)} ${m.on} ${id(m.to)}`))].sort();
  const listed = (edges) =>
    spelled(edges)
      .flatMap(([f, on, t]) => [...on].map((s) => `${f} ${s} ${t}`))
      .sort();
  for (const q of model.states) {
    const row = moves.filter((m) => m.from === q);
    same(real.isAccepting(id(q)), model.accepting.has(q));
    same(listed(real.outgoing(id(q))), triples(row));
    same(listed(real.incoming(id(q))), triples(moves.filter((m) => m.to === q)));
    for (const letter of LETTERS)
      same(real.successors(id(q), letter), model.targets(q, letter).map(id));
  }
}

function compareQueries(real, model, id) {
  const moves = model.resolved;
  for (const q of model.states) {
    const inputs = model.symbols.filter((s) => model.targets(q, s).length > 0);
    const isDeterministic =
      model.targets(q, 'ε').length === 0 && inputs.every((s) => model.targets(q, s).length === 1);
    same(real.predecessors(id(q), 'a'), model.sources(q, 'a').map(id));
    same(real.epsilonSuccessors(id(q)), model.targets(q, 'ε').map(id));
    same(real.epsilonPredecessors(id(q)), model.sources(q, 'ε').map(id));
    same([...real.localInputs(id(q))], inputs);
    same(real.isComplete(id(q)), inputs.length === model.symbols.length);
    same(real.isDeterministic(id(q)), isDeterministic);
    same(
      real.isSink(id(q)),
      moves.every((m) => m.from !== q || m.to === q),
    );
    same(
      real.hasTransition({ from: id(q), symbol: 'b', to: id(q) }),
      model.targets(q, 'b').includes(q),
    );
  }
  const states = [...real.states()];
  same(
    real.isComplete(),
    states.every((q) => real.isComplete(q)),
  );
  same(
    real.isDeterministic(),
    model.initials.size === 1 && states.every((q) => real.isDeterministic(q)),
  );
}

/** Compares the report and the frozen copy. Returns whether there was one. */
function compareFrozen(real, model) {
  const report = real.validate();
  const isWellFormed = !model.hasConflict && (!model.deterministic || model.initials.size > 0);
  same(report.isWellFormed, isWellFormed);
  same(report.unreachableStates, model.missed(model.initials, 'from', 'to'));
  same(report.deadStates, model.missed(model.accepting, 'to', 'from'));
  compareQueries(real, model, (q) => q);
  const frozen = outcome(() => real.freeze());
  same(frozen !== 'refused', isWellFormed);
  if (!isWellFormed) return false;
  const rank = (q) => model.states.indexOf(q);
  compareStates(frozen, model, rank);
  compareQueries(frozen, model, rank);
  compareStates(frozen.toMutable(), model, rank);
  same(
    spelled(frozen.edges()),
    spelled(real.edges()).map(([p, on, q]) => [rank(p), on, rank(q)]),
  );
  return true;
}

describe('random edit sequences', () => {
  for (const Kind of [MutableDfa, MutableNfa]) {
    it(`on a ${Kind.name} agree with a naive model, refused edits included`, () => {
      const succeeded = new Set();
      const tried = new Set();
      let frozen = 0;
      for (let seed = 0; seed < 40; seed++) {
        const random = seeded(seed);
        const real = new Kind(Alphabet.from('abcd'));
        const model = new NaiveAutomaton('abcd', Kind === MutableDfa);
        const state = () =>
          model.states[random(model.states.length + 1)] ?? random(model.nextId + 1);
        for (let step = 1; step <= 100; step++) {
          const choices = edits(real, model, {
            p: state(),
            q: state(),
            letter: LETTERS[random(5)],
            letters: [...LETTERS].filter(() => random(2)).join(''),
            flag: random(2) === 0,
          });
          const [name, onReal, onModel] = choices[random(choices.length)];
          const expected = outcome(onModel);
          expect(outcome(onReal), `${name} at step ${step} of seed ${seed}`).to.deep.equal(
            expected,
          );
          tried.add(name);
          if (expected !== 'refused') succeeded.add(name);
          compareStates(real, model, (q) => q);
          if (step % 10 === 0 && compareFrozen(real, model)) frozen++;
        }
      }
      expect(succeeded).to.deep.equal(tried);
      expect(frozen).to.be.above(50);
    });
  }
});
