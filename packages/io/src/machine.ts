import { ArgumentError, type Automaton, Mealy, UnsupportedError } from '@finitary/core';
import { METADATA, type Metadata, TABLE, type Table, tableOf } from '@finitary/core/internal';

/** Whatever a file can hold: a DFA, an NFA or a Mealy machine. Its `kind` tells which. */
export type Machine<I, O = string> = Automaton<I> | Mealy<I, O>;

/** The table of any machine. It explains a wrong argument. */
export function tableOfMachine<I>(machine: Machine<I, unknown>): Table<I> {
  return machine instanceof Mealy ? machine[TABLE] : tableOf(machine);
}

/** The names of the states, if every state has one and no two are alike. */
export function distinctNames(machine: Machine<unknown, unknown>): readonly string[] | undefined {
  const { stateNames }: Metadata = machine[METADATA];
  const names = stateNames?.filter((name) => name !== undefined);
  return names && new Set(names).size === machine.size ? names : undefined;
}

/** Returns a machine that was read if it is a DFA or an NFA. `reader` reads the other kind. */
export function expectAutomaton<I>(machine: Machine<I, unknown>, reader: string): Automaton<I> {
  if (machine.kind !== 'mealy') return machine;
  throw new UnsupportedError(
    `This is a Mealy or Moore machine, which gives outputs and accepts nothing. ${reader} reads it.`,
    'Mealy machine',
  );
}

/** Returns a machine that was read if it is a Mealy machine. `reader` reads the other kinds. */
export function expectMealy<I, O>(machine: Machine<I, O>, reader: string): Mealy<I, O> {
  if (machine.kind === 'mealy') return machine;
  throw new UnsupportedError(
    `This is ${machine.kind === 'dfa' ? 'a DFA' : 'an NFA'}, which gives no outputs. ${reader} reads it.`,
    'acceptor',
  );
}

/** Refuses a Mealy machine for a format that has no place for outputs. */
export function refuseOutputs(machine: unknown, format: string): void {
  if (!(machine instanceof Mealy)) return;
  const message = `${format} cannot hold the outputs of a Mealy machine. Write DOT or JSON.`;
  throw new ArgumentError(message, 'format');
}
