import { type Alphabet, ArgumentError } from '@finitary/core';
import { ValueIndex } from '@finitary/core/internal';
import { ObservationTree } from './observation-tree.js';

/** What is known of one system. */
export interface Observations<I> {
  readonly alphabet: Alphabet<I>;
  /** The answers that the labels of `tree` stand for. An acceptor's are `false` and `true`. */
  readonly answers: ValueIndex<unknown>;
  readonly tree: ObservationTree;
}

/**
 * Keeps a system's answers from one run to the next, so that a run which was stopped, or which
 * failed, can be repeated without paying for its queries again.
 */
export class QueryCache {
  private observations: Observations<unknown> | undefined = undefined;

  /** Forgets every answer, for when the system has changed. */
  clear(): void {
    this.observations = undefined;
  }

  /**
   * The answers so far. The first run fixes the alphabet and the kind of machine.
   * @internal
   */
  open<I>(alphabet: Alphabet<I>, isAcceptor: boolean): Observations<I> {
    if (!this.observations) {
      const answers = new ValueIndex<unknown>();
      if (isAcceptor) for (const answer of [false, true]) answers.add(answer);
      const tree = new ObservationTree(alphabet.size, isAcceptor);
      this.observations = { alphabet, answers, tree };
    }
    const known = this.observations;
    if (known.alphabet.equals(alphabet) && known.tree.isAcceptor === isAcceptor) {
      return known as Observations<I>;
    }
    const kind = known.tree.isAcceptor ? 'DFA' : 'Mealy machine';
    throw new ArgumentError(
      `This cache holds the answers of a ${kind} over ${known.alphabet}. Use a new QueryCache.`,
      'cache',
    );
  }
}
