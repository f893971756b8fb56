// Black boxes for the tests, and naive checks of what is learned from them. A system is a plain
// table, `{ symbols, next, accepting }` or `{ symbols, next, outputs }`, with state 0 initial.

import { expect } from 'chai';

const range = (length) => Array.from({ length }, (_, i) => i);

/** The seven languages of Tomita (1982) over 0 and 1, with the size of each minimal partial DFA. */
export const TOMITA = [
  [1, (w) => !w.includes('0')],
  [2, (w) => /^(10)*$/.test(w)],
  [4, (w) => !/(^|0)1(11)*0(00)*(1|$)/.test(w)],
  [3, (w) => !w.includes('000')],
  [4, (w) => w.length % 2 === 0 && w.replaceAll('1', '').length % 2 === 0],
  [3, (w) => (2 * w.replaceAll('1', '').length - w.length) % 3 === 0],
  [4, (w) => /^0*1*0*1*$/.test(w)],
].map(([size, test]) => ({ size, test }));

/** A random acceptor, or with `outputs` a Mealy machine with that many. */
export function randomSystem(random, size, symbols, outputs) {
  const next = range(size).map(() => symbols.map(() => random(size)));
  return outputs === undefined
    ? { symbols, next, accepting: range(size).map(() => random(2) === 1) }
    : { symbols, next, outputs: next.map((row) => row.map(() => `o${random(outputs)}`)) };
}

/** The system as an object with `reset` and `step`. */
export function stepped({ symbols, next, accepting, outputs }) {
  let state = 0;
  return {
    reset() {
      state = 0;
      return accepting?.[0];
    },
    step(symbol) {
      const [from, input] = [state, symbols.indexOf(symbol)];
      state = next[from][input];
      return accepting ? accepting[state] : outputs[from][input];
    },
  };
}

/** The system as a function of whole words. */
export function whole(system) {
  return (word) => {
    const { reset, step } = stepped(system);
    const initial = reset();
    const answers = [...word].map(step);
    return system.accepting ? (answers.at(-1) ?? initial) : answers;
  };
}

/** A shortest word on which a learned model departs from the system, or `undefined`. */
export function difference({ symbols, next, accepting, outputs }, model) {
  const queue = [[0, model.initial, []]];
  const seen = new Set();
  for (const [state, learned, word] of queue) {
    if (seen.has(`${state} ${learned}`)) continue;
    seen.add(`${state} ${learned}`);
    const dead = learned === undefined;
    if (accepting && accepting[state] !== (!dead && model.isAccepting(learned))) return word;
    for (const [input, symbol] of symbols.entries()) {
      const longer = [...word, symbol];
      if (outputs && model.output(learned, symbol) !== outputs[state][input]) return longer;
      queue.push([next[state][input], dead ? learned : model.successor(learned, symbol), longer]);
    }
  }
  return undefined;
}

/** The size of the minimal model, by Moore's refinement. A DFA's dead state is left out. */
export function minimalSize({ next, accepting, outputs }) {
  const reachable = new Set([0]);
  for (const state of reachable) for (const target of next[state]) reachable.add(target);
  let classes = next.map((_, state) => String((accepting ?? outputs)[state]));
  for (let round = 0; round < next.length; round++) {
    const keys = next.map((row, state) => [state, ...row].map((q) => classes[q]).join('/'));
    classes = keys.map((key) => keys.indexOf(key));
  }
  const isDead = (q) => !accepting[q] && next[q].every((target) => classes[target] === classes[q]);
  const kept = [...reachable].filter((state) => !accepting || !isDead(state));
  return Math.max(1, new Set(kept.map((state) => classes[state])).size);
}

/** The error with which a promise is rejected. */
export function rejection(promise) {
  return promise.then(
    () => expect.fail('The promise was not rejected.'),
    (error) => error,
  );
}
