import type { Command } from 'commander';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary convert`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation(command, terminal, {
    summary: 'write an automaton in another format',
    details: 'It is left as it is.',
    examples: ['convert answer.jff -o answer.json', 'convert model.dot --to mermaid'],
    apply: ({ machine }) => machine,
  });
}
