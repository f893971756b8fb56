import { trim } from '@finitary/ops';
import type { Command } from 'commander';
import { languageOf } from '../operands/operands.js';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary trim`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation(command, terminal, {
    summary: 'drop the states that no accepted word passes',
    details: 'A DFA stays a DFA, and states keep their names.',
    examples: ['trim machine.dot -o trimmed.dot'],
    apply: (operand, limits) => trim(languageOf(operand), limits),
  });
}
