import type { SymbolTableBuilder } from '@finitary/core/internal';
import type { Diagram } from './diagram.js';

/**
 * Copies a diagram into a builder. `read` gives the builder's labels for an edge, and is called
 * once for each distinct `keyOf`, which is by default the atom of the edge's label.
 */
export function assemble(
  builder: SymbolTableBuilder,
  diagram: Diagram,
  initials: readonly number[],
  read: (edge: number) => readonly number[],
  keyOf: (edge: number) => number = diagram.labelOf,
): void {
  for (let state = 0; state < diagram.size; state++)
    builder.addState(diagram.accepting[state] === 1);
  for (const state of initials) builder.addInitial(state);
  const known = new Map<number, readonly number[]>();
  diagram.forEachTransition((from, to, edge) => {
    const key = keyOf(edge);
    let labels = known.get(key);
    if (labels === undefined) known.set(key, (labels = read(edge)));
    for (let i = 0; i < labels.length; i++) builder.add(from, labels[i], to);
  });
}
