import { reverse } from '@finitary/ops';
import type { Command } from 'commander';
import { languageOf } from '../operands/operands.js';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary reverse`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation(command, terminal, {
    summary: 'make an NFA of the words read backwards',
    details: 'It is not determinized.',
    examples: ["reverse '/ab+c/' --to regex"],
    apply: (operand, limits) => reverse(languageOf(operand), limits),
  });
}
