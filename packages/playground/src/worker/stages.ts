import type { Dfa } from '@finitary/core';
import { determinize, minimize, partition } from '@finitary/ops';
import type { Stage } from '../state/settings.js';
import { LIMITS } from './limits.js';
import type { Language } from './operands.js';

/** The automata on the way from an operand to its minimal DFA, each built when first needed. */
export class Stages {
  #dfa: Dfa<unknown> | undefined;
  #minimal: Dfa<unknown> | undefined;

  constructor(
    private readonly given: Language,
    /** The same language in the form that is best to minimize, even where the DFA blows up. */
    private readonly tamed: () => Language,
  ) {}

  /** The automaton of a stage. State elimination starts from the minimal DFA. */
  at(stage: Stage): Language {
    return stage === 'nfa' ? this.given : stage === 'dfa' ? this.dfa : this.minimal;
  }

  /** The block of each state. A state of the minimal DFA has the block that it stands for. */
  blocks(stage: 'dfa' | 'minimal'): { blockOf(state: number): number } {
    const blocks = partition(this.dfa, LIMITS);
    if (stage === 'dfa') return blocks;
    const twins = this.twins();
    return { blockOf: (state) => blocks.blockOf(twins[state]) };
  }

  private get dfa(): Dfa<unknown> {
    return (this.#dfa ??= this.given.kind === 'dfa' ? this.given : determinize(this.given, LIMITS));
  }

  private get minimal(): Dfa<unknown> {
    return (this.#minimal ??= minimize(this.tamed(), LIMITS));
  }

  /** For each minimal state, a DFA state that the same word reaches. Numbers are breadth-first. */
  private twins(): number[] {
    const twins = [this.dfa.initial];
    for (const { from, to, symbols } of this.minimal.edges()) {
      const [symbol] = symbols ?? [];
      twins[to] ??= this.dfa.successors(twins[from], symbol)[0];
    }
    return twins;
  }
}
