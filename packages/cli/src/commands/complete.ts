import { complete } from '@finitary/ops';
import type { Command } from 'commander';
import { languageOf } from '../operands/operands.js';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary complete`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation(command, terminal, {
    summary: 'add a dead state for the missing transitions',
    details: 'Every state then has one for each symbol of the operand, or of --alphabet.',
    examples: ['complete machine.jff -o total.jff', 'complete machine.dot --alphabet abc'],
    apply: (operand, limits) => complete(languageOf(operand), limits),
  });
}
