import { determinize } from '@finitary/ops';
import type { Command } from 'commander';
import { languageOf } from '../operands/operands.js';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary determinize`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation(command, terminal, {
    summary: 'make a DFA by the subset construction',
    details: 'For the smallest DFA, use minimize.',
    examples: ['determinize nfa.jff -o dfa.jff'],
    apply: (operand, limits) => determinize(languageOf(operand), limits),
  });
}
