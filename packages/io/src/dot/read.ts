import type { Automaton, Mealy } from '@finitary/core';
import { type Machine, expectAutomaton, expectMealy } from '../machine.js';
import type { ReadOptions } from '../options.js';
import { Source } from '../reading/source.js';
import { Diagram } from './diagram.js';
import { readForeign } from './foreign.js';
import { readNative } from './native.js';
import { parseDot } from './parser.js';

/**
 * Reads a DFA or an NFA from Graphviz DOT, as Finitary, another tool or a person wrote it.
 * Unless the file states its kind, the result is a `Dfa` whenever it is deterministic.
 */
export function fromDot<I = string>(text: string, options: ReadOptions<I> = {}): Automaton<I> {
  return expectAutomaton(readDot(new Source(text, options)), 'mealyFromDot');
}

/** Reads a Mealy machine from Graphviz DOT. A Moore machine becomes its Mealy equivalent. */
export function mealyFromDot<I = string, O = string>(
  text: string,
  options: ReadOptions<I, O> = {},
): Mealy<I, O> {
  return expectMealy(readDot(new Source(text, options), true), 'fromDot');
}

/** Reads whatever machine a DOT text shows. */
export function readDot<I, O>(source: Source<I, O>, wantsOutputs = false): Machine<I, O> {
  const graph = parseDot(source);
  if (!graph.directed) {
    throw source.unsupported(
      'plain graph',
      'This graph is no automaton: its edges have no direction.',
    );
  }
  const diagram = new Diagram(source, graph);
  const { accepting } = source.options;
  if (accepting !== undefined) {
    diagram.accepting.fill(0);
    for (const state of diagram.choose('accepting', accepting)) diagram.accepting[state] = 1;
  }
  return graph.attributes.has('finitary')
    ? readNative(source, diagram)
    : readForeign(source, diagram, wantsOutputs);
}
