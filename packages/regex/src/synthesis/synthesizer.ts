// From an automaton to a short term. The minimal DFA is cut into segments, each segment is
// written by state elimination, and a search then looks for something shorter. The reversed DFA
// and the input NFA compete where they are the smaller description.

import { LimitError } from '@finitary/core';
import { Budget, type Table } from '@finitary/core/internal';
import { minimizeTable, reverseTable } from '@finitary/ops/internal';
import { foldTree } from '../terms/fold.js';
import { Eliminator } from './eliminator.js';
import { mirror } from './rewrite/mirror.js';
import type { Term, TermStore } from './rewrite/term.js';
import type { Translator } from './rewrite/translator.js';
import { Search, isSearchable } from './search/search.js';
import { segmentsOf } from './segments.js';

/** A DFA this much larger than twice its NFA is abandoned. Its regex would be larger still. */
const SPARE_DFA_STATES = 5000;
/** A state of the reversed DFA may take a step for each transition. All of them get this many. */
const REVERSAL_STEPS = 10_000_000;
/** The memory for determinizing: a base, and so much for each transition of the NFA. */
const DFA_BYTES = 2 ** 24;
const DFA_BYTES_PER_TRANSITION = 256;

/** Finds a short term for the language of a table. */
export class Synthesizer {
  private readonly store: TermStore;
  private readonly eliminator: Eliminator;
  private readonly search: Search;
  /** Segments recur, as the four numbers of an IP address do. */
  private readonly solved = new Map<string, Term | undefined>();

  constructor(
    private readonly translator: Translator<unknown>,
    /** An elimination whose labels add up to more is abandoned. */
    private readonly maxSize: number,
  ) {
    this.store = translator.store;
    this.eliminator = new Eliminator(translator);
    this.search = new Search(this.eliminator);
  }

  /** A term for a trim table, unless all that were tried are too large. */
  run(table: Table<unknown>): Term | undefined {
    const forward = this.minimalDfa(table, 2 * table.size + SPARE_DFA_STATES);
    let best: Term | undefined;
    if (!forward || !isSearchable(forward)) {
      const maxStates = Math.min(
        SPARE_DFA_STATES,
        Math.ceil(REVERSAL_STEPS / table.targets.length),
      );
      const backward = this.minimalDfa(reverseTable(table), maxStates);
      const term =
        backward && backward.size < (forward?.size ?? Infinity)
          ? this.fromDfa(backward)
          : undefined;
      best = term && mirror(this.store, term);
    }
    if (forward)
      best = this.shorter(best, this.fromDfa(forward, this.maxSizeToBeat(best, forward)));
    if (table.isDeterministic) return best;
    const network = this.eliminator.networkOf(table);
    const direct = this.eliminator.greedily(network, this.maxSizeToBeat(best, table))?.term;
    return !best || (direct && this.eliminator.isSafe(direct)) ? this.shorter(best, direct) : best;
  }

  /** The minimal DFA, unless finding it takes more states than this. */
  private minimalDfa(table: Table<unknown>, maxStates: number): Table<unknown> | undefined {
    const { budget } = this.store;
    if (table.isDeterministic) return minimizeTable(table, budget);
    const limits = {
      maxStates: Math.min(budget.maxStates, maxStates),
      maxMemory: Math.min(
        budget.memoryLeft,
        DFA_BYTES + DFA_BYTES_PER_TRANSITION * table.targets.length,
      ),
      timeoutMs: budget.timeoutMs,
    };
    try {
      return minimizeTable(table, new Budget('toRegex', limits));
    } catch (error) {
      if (error instanceof LimitError && error.limit !== 'timeoutMs') return undefined;
      throw error;
    }
  }

  private fromDfa(dfa: Table<unknown>, maxSize = this.maxSize): Term | undefined {
    const factors: Term[] = [];
    let size = 0;
    for (const segment of segmentsOf(dfa)) {
      const factor =
        typeof segment === 'number'
          ? this.store.set(dfa.edgesFrom(segment)[0][1])
          : this.fromSegment(segment, maxSize);
      if (!factor || (size += factor.cost) > this.maxSize) return undefined;
      if (factor !== this.store.epsilon) factors.push(factor);
    }
    const joined = this.translator.rewriter.concat(factors);
    // A loop may be shorter for what follows it: `[^@]*@` may become `.*@` in front of `.*`.
    if (factors.length < 2 || !isSearchable(dfa) || !hasLoop(joined)) return joined;
    return this.search.below(dfa, this.lengthOf(joined)) ?? joined;
  }

  private fromSegment(table: Table<unknown>, maxSize: number): Term | undefined {
    const { eliminator, solved } = this;
    const network = eliminator.networkOf(table);
    if (!isSearchable(table)) return eliminator.greedily(network, maxSize)?.term;
    const key = [table.offsets, table.labels, table.targets, table.accepting].join(';');
    if (!solved.has(key)) {
      const plain = eliminator.greedily(network, maxSize);
      solved.set(key, this.search.below(table, plain?.cost ?? maxSize, plain) ?? plain?.term);
    }
    return solved.get(key);
  }

  /** When there is a result already, an elimination that is far past it need not go on. */
  private maxSizeToBeat(best: Term | undefined, { targets, size }: Table<unknown>): number {
    return best
      ? Math.min(this.maxSize, 4 * best.cost + 32 * (targets.length + size))
      : this.maxSize;
  }

  private shorter(a: Term | undefined, b: Term | undefined): Term | undefined {
    return a && (!b || this.lengthOf(a) <= this.lengthOf(b)) ? a : b;
  }

  private lengthOf(term: Term): number {
    return this.translator.layout.of(term).cost;
  }
}

function hasLoop(root: Term): boolean {
  return foldTree<Term, boolean>(
    root,
    (term) => term.items,
    (term, inner) => term.max === Infinity || inner.includes(true),
  );
}
