import type { Limits } from '@finitary/core';
import { type Command, Option } from 'commander';
import { type Expectation, compareLanguages, expectRelation } from '../comparison/languages.js';
import { OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { type Operand, Operands, languageOf } from '../operands/operands.js';
import { EXIT, Failure } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';
import type { Verdict } from '../comparison/verdict.js';

interface Flags extends ReadingFlags {
  readonly expect?: Expectation;
  readonly json?: boolean;
}

/** `finitary compare`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'tell how two languages relate, with words that show it',
    details:
      'The exit code is 0 if they are equal, or as expected. For two Mealy machines it finds a shortest input on which they part.',
    examples: [
      "compare '/\\d{3}/' '/\\d+/'",
      "compare machine.dot '/(0|1(01*0)*1)*/'",
      "compare --search --expect subset '/^v\\d+$/' '/^v\\d/'",
    ],
    flags: [
      new Option('--expect <relation>', 'decide only whether left is this to right').choices([
        'equal',
        'subset',
        'superset',
        'disjoint',
      ]),
      new Option('--json', 'print { relation, onlyLeft, onlyRight, both }'),
      ...readingFlags(),
    ],
  })
    .argument('<left>', OPERAND)
    .argument('<right>', 'another')
    .action(async (left: string, right: string, flags: Flags) => {
      const operands = new Operands(flags, terminal);
      const [a, b] = await operands.read(left, right);
      const { holds, lines, json } = await decide(a, b, flags, operands.limits());
      const notes = [a.note, b.note].filter((note) => note !== undefined);
      if (flags.json) notes.forEach((note) => terminal.say(note));
      terminal.exitCode = holds ? EXIT.yes : EXIT.no;
      await terminal.print(flags.json ? [JSON.stringify(json)] : [...lines, ...notes]);
    });
}

async function decide(a: Operand, b: Operand, flags: Flags, limits: Limits): Promise<Verdict> {
  if (a.machine.kind === 'mealy' && b.machine.kind === 'mealy') {
    if (flags.expect && flags.expect !== 'equal') {
      throw new Failure(
        `Mealy machines are equal or not, so --expect ${flags.expect} has no meaning.`,
      );
    }
    const { compareMachines } = await import('../comparison/machines.js');
    return compareMachines(a.machine, b.machine, limits);
  }
  return flags.expect
    ? expectRelation(flags.expect, languageOf(a), languageOf(b), limits)
    : compareLanguages(languageOf(a), languageOf(b), limits);
}
