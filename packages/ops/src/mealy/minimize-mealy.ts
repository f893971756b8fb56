import { Alphabet, type Limits, Mealy } from '@finitary/core';
import { Budget, CREATE, NONE, OUTPUTS, type Table, ints } from '@finitary/core/internal';
import { quotient } from '../minimize/quotient.js';
import { findLeaders } from '../minimize/refine.js';
import { SubsetTable } from '../tables/subset-table.js';
import { mealyTableOf } from './operand.js';

/**
 * The smallest Mealy machine that behaves like `machine`, missing transitions included. States
 * are numbered breadth-first in input order, and the output alphabet lists the outputs in the
 * order of their first use, so equal behaviours over one input alphabet give identical machines.
 */
export function minimizeMealy<I, O>(machine: Mealy<I, O>, options?: Limits): Mealy<I, O> {
  const table = mealyTableOf(machine);
  const budget = new Budget('minimizeMealy', options, table.size);
  const leaders = ints(table.size, budget);
  findLeaders(table, groupByOutputs(table, machine[OUTPUTS], budget), leaders, budget);
  const minimal = quotient(table, leaders, NONE, budget);

  // Each state of the result reads its outputs from a state of `machine` that it stands for.
  const origins = ints(minimal.size, budget);
  origins[0] = machine.initial;
  const outputs = ints(minimal.targets.length, budget);
  const newIndices = ints(machine.outputAlphabet.size, budget).fill(NONE);
  const used: O[] = [];
  for (let state = 0, at = 0; state < minimal.size; state++) {
    for (let from = table.offsets[origins[state]]; at < minimal.offsets[state + 1]; at++, from++) {
      origins[minimal.targets[at]] = table.targets[from];
      const output = machine[OUTPUTS][from];
      if (newIndices[output] === NONE) {
        newIndices[output] = used.push(machine.outputAlphabet.symbolAt(output)) - 1;
      }
      outputs[at] = newIndices[output];
    }
  }
  return Mealy[CREATE](minimal, Alphabet.from(used), outputs);
}

/** A number for each state, which is equal where the rows of outputs are. */
function groupByOutputs(table: Table<unknown>, outputs: Int32Array, budget: Budget): Int32Array {
  const rows = new SubsetTable(budget);
  const row = ints(table.classes.count, budget);
  return ints(table.size, budget).map((_, state) => {
    const start = table.offsets[state];
    const length = table.offsets[state + 1] - start;
    for (let i = 0; i < length; i++) row[i] = outputs[start + i];
    return rows.intern(row, length);
  });
}
