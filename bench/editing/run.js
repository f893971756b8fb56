// Builds and edits automata one call at a time, at two sizes, to show that the cost of a call does
// not grow. refa does the same work where it can. Each figure is the least CPU time of three runs.

import { Alphabet, MutableDfa, MutableNfa } from 'finitary';
import { CharSet, DFA, NFA } from 'refa';
import { figure, table } from '../operations/format.js';

const SIZES = [100_000, 1_000_000];
const RUNS = 3;

/** Targets are scattered, as they are in a random automaton. */
const targetOf = (state, symbol, size) => (Math.imul(2 * state + symbol, 0x9e3779b1) >>> 0) % size;

function build(Kind, size) {
  const automaton = new Kind(Alphabet.of(0, 1));
  for (let q = 0; q < size; q++) automaton.addState({ initial: q === 0, accepting: q % 3 === 0 });
  for (let q = 0; q < size; q++) {
    for (let s = 0; s < 2; s++) automaton.addTransition(q, s, targetOf(q, s, size));
  }
  return automaton;
}

function buildRefa(Kind, size) {
  const sets = [0, 1].map((symbol) => CharSet.fromCharacter(1, symbol));
  const builder = new Kind.Builder(Kind.nodeFactory);
  const nodes = Array.from({ length: size }, (_, q) =>
    q ? builder.createNode() : builder.initial,
  );
  for (let q = 0; q < size; q++) {
    if (q % 3 === 0) builder.makeFinal(nodes[q]);
    for (let s = 0; s < 2; s++) builder.linkNodes(nodes[q], nodes[targetOf(q, s, size)], sets[s]);
  }
  return Kind.fromBuilder(builder, { maxCharacter: 1 });
}

/** A workload that does `action` for each state of a DFA that is already built. */
const eachState = (action) => (size) => {
  const dfa = build(MutableDfa, size);
  return () => {
    for (let q = 0; q < size; q++) action(dfa, q, size);
  };
};

/** Each takes a size, prepares, and returns the work to be timed. */
const workloads = {
  'Build a DFA and freeze it': (size) => () => build(MutableDfa, size).freeze(),
  'Build a DFA in refa': (size) => () => buildRefa(DFA, size),
  'Build an NFA and freeze it': (size) => () => build(MutableNfa, size).freeze(),
  'Build an NFA in refa': (size) => () => buildRefa(NFA, size),
  'Redirect a transition of each state': eachState((dfa, q, n) =>
    dfa.setTransition(q, 0, n - 1 - q),
  ),
  'Remove each state': eachState((dfa, q) => dfa.removeState(q)),
};

function milliseconds(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const best = (prepare, size) =>
  Math.min(...Array.from({ length: RUNS }, () => milliseconds(prepare(size))));

console.log(
  table(
    ['Two symbols, ms', ...SIZES.map((size) => `${figure(size)} states`)],
    Object.entries(workloads).map(([name, prepare]) => [
      name,
      ...SIZES.map((size) => figure(best(prepare, size))),
    ]),
  ),
);
