import { complement } from '@finitary/ops';
import type { Command } from 'commander';
import { languageOf } from '../operands/operands.js';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary complement`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation(command, terminal, {
    summary: 'make a DFA of the words that are not accepted',
    details: 'They are the words over the alphabet of the operand, or of --alphabet.',
    examples: [
      "complement '/a*/' --alphabet ab --to regex",
      'complement machine.dot -o others.dot',
    ],
    apply: (operand, limits) => complement(languageOf(operand), limits),
  });
}
