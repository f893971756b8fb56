import { type Command, Option } from 'commander';
import { OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { Notation } from '../operands/notation.js';
import { Operands } from '../operands/operands.js';
import { EXIT } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';

/** `finitary accepts`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'tell whether words are in a language',
    details: 'The exit code is 0 if all of them are.',
    examples: [
      "accepts machine.dot 110 111 ''",
      "accepts protocol.json 'open read close'",
      "accepts '/-?\\d+/' -- -12",
    ],
    flags: [new Option('--json', 'print [{ word, accepted }]'), ...readingFlags()],
  })
    .argument('<operand>', OPERAND)
    .argument('<words...>', 'strings; over tokens, the tokens with spaces between, or a JSON array')
    .action(async (text: string, words: string[], flags: ReadingFlags & { json?: boolean }) => {
      const automaton = await new Operands(flags, terminal).language(text);
      const notation = new Notation(automaton.alphabet);
      const answers = words
        .map((word) => notation.parse(word))
        .map((word) => ({ word, accepted: automaton.accepts(word) }));
      terminal.exitCode = answers.every(({ accepted }) => accepted) ? EXIT.yes : EXIT.no;
      await terminal.print(
        flags.json
          ? [JSON.stringify(answers)]
          : answers.map(
              ({ word, accepted }) =>
                `${accepted ? 'accepted' : 'rejected'}  ${notation.quoted(word)}`,
            ),
      );
    });
}
