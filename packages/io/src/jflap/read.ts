import type { Automaton, Mealy } from '@finitary/core';
import { EPSILON, describeValue } from '@finitary/core/internal';
import { type Machine, expectAutomaton } from '../machine.js';
import type { ReadOptions } from '../options.js';
import { chooseStates } from '../reading/choose.js';
import { Draft } from '../reading/draft.js';
import { MEALY_TRANSITION_BYTES, mealyOfTexts, warnOfMoore } from '../reading/mealy-draft.js';
import { Source } from '../reading/source.js';
import { wordsOf } from './reads.js';
import { type JflapStructure, parseStructure } from './structure.js';

/**
 * Reads a finite automaton from JFLAP 4, 6, 7 or 8. As in JFLAP, an empty read is an epsilon move
 * and a read of several characters is a string, for which unnamed states are added.
 */
export function fromJflap<I = string>(text: string, options: ReadOptions<I> = {}): Automaton<I> {
  return expectAutomaton(readJflap(new Source(text, options)), 'parseMachine');
}

/** A transition with its states numbered and its read spelled out. */
interface Move {
  readonly from: number;
  readonly to: number;
  readonly word: readonly string[];
  readonly output: string | undefined;
  readonly offset: number;
}

/** Reads whatever machine a JFLAP file holds. */
export function readJflap<I, O>(source: Source<I, O>): Machine<I, O> {
  const structure = parseStructure(source);
  source.ignores('accepting');
  const moves = movesOf(source, structure);
  const initials = initialsOf(source, structure);
  if (structure.type !== 'fa') return readWithOutputs(source, structure, initials, moves);

  const draft = new Draft(source);
  if (source.options.labels !== 'split') draft.declare(structure.symbols?.filter(Boolean) ?? []);
  for (const { name, accepting } of structure.states) draft.names[draft.addState(accepting)] = name;
  for (const state of initials) draft.addInitial(state);
  for (const { from, to, word } of moves) {
    if (word.length === 0) draft.add(from, EPSILON, to);
    word.reduce((state, symbol, i) => {
      const next = i === word.length - 1 ? to : draft.addState();
      draft.add(state, draft.symbol(symbol), next);
      return next;
    }, from);
  }
  return draft.finish();
}

function movesOf(source: Source, { states, transitions, symbols }: JflapStructure): Move[] {
  const byId = new Map<string, number>();
  for (const { id, offset } of states) {
    if (byId.has(id))
      throw source.malformed(`Two states have the id ${describeValue(id)}.`, offset);
    byId.set(id, byId.size);
  }
  return transitions.flatMap((transition) => {
    const { output, offset } = transition;
    const [from, to] = [transition.from, transition.to].map((id) => {
      const state = byId.get(id);
      if (state === undefined)
        throw source.malformed(`No state has the id ${describeValue(id)}.`, offset);
      return state;
    });
    const words = wordsOf(source, transition, symbols);
    source.budget.reserve(MEALY_TRANSITION_BYTES * words.length);
    return words.map((word) => ({ from, to, word, output, offset }));
  });
}

function initialsOf(source: Source, { states }: JflapStructure): number[] {
  const { initial } = source.options;
  if (initial !== undefined) {
    return chooseStates('initial', initial, [states.map((s) => s.name), states.map((s) => s.id)]);
  }
  const marked = states.flatMap((state, q) => (state.initial ? [q] : []));
  if (marked.length > 0) return marked;
  throw source.ambiguous(
    'initial',
    'The file marks no initial state. Name one with the option initial.',
  );
}

function readWithOutputs<I, O>(
  source: Source<I, O>,
  { type, states }: JflapStructure,
  initials: number[],
  moves: readonly Move[],
): Mealy<I, O> {
  const transitions = moves.map(({ from, to, word, output, offset }) => {
    if (word.length !== 1) {
      throw source.unsupported(
        'string input',
        'A transition with an output must read one character.',
        offset,
      );
    }
    return {
      from,
      to,
      input: word[0],
      output: (type === 'moore' ? states[to].output : output) ?? '',
    };
  });
  const metadata = { stateNames: states.map((state) => state.name) };
  const machine = mealyOfTexts(source, { size: states.length, initials, transitions, metadata });
  if (type === 'moore') warnOfMoore(source);
  return machine;
}
