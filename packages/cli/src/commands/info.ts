import { type Automaton, LimitError, type Limits, type Mealy } from '@finitary/core';
import { isText } from '@finitary/core/internal';
import { countWords, isFiniteLanguage, minimize, minimizeMealy, shortestWord } from '@finitary/ops';
import { type Command, Option } from 'commander';
import { OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { Notation } from '../operands/notation.js';
import { Operands } from '../operands/operands.js';
import { explain } from '../terminal/explain.js';
import type { Terminal } from '../terminal/terminal.js';
import { columns, counted, grouped, visible } from '../terminal/visible.js';

/** One line of the report: its key and value in JSON, and its text if people are shown it. */
type Fact = readonly [key: string, value: unknown, text?: string];

const KINDS = { dfa: 'DFA', nfa: 'NFA', mealy: 'Mealy machine' };
/** A count with more digits is shown rounded. JSON has all of them. */
const MAX_DIGITS = 30;

/** `finitary info`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'show the kind and size of an automaton, and count its words',
    examples: ['info machine.jff', "info '/[a-z]{2,8}/' --json"],
    flags: [new Option('--json', 'print a JSON object'), ...readingFlags()],
  })
    .argument('<operand>', OPERAND)
    .action(async (text: string, flags: ReadingFlags & { json?: boolean }) => {
      const operands = new Operands(flags, terminal);
      const [{ machine }] = await operands.read(text);
      const { kind, name, size, alphabet } = machine;
      const symbols = isText(alphabet) ? String(alphabet) : [...alphabet];
      const facts: Fact[] = [
        ['kind', kind, KINDS[kind]],
        ['name', name ?? null, name],
        ['alphabet', symbols, `${alphabet}, ${counted(alphabet.size, 'symbol')}`],
        number('states', size),
        ...(machine.kind === 'mealy'
          ? mealyFacts(machine, operands.limits())
          : [...shapeFacts(machine), ...languageFacts(machine, operands, terminal)]),
      ];
      const label = (key: string): string => key.replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);
      await terminal.print(
        flags.json
          ? [JSON.stringify(Object.fromEntries(facts))]
          : columns(facts.flatMap(([key, , text]) => (text ? [[label(key), visible(text)]] : []))),
      );
    });
}

function mealyFacts(machine: Mealy<unknown, unknown>, limits: Limits): Fact[] {
  const outputs = machine.outputAlphabet;
  return [
    number('transitions', [...machine.transitions()].length),
    ['outputs', [...outputs], `${outputs}, ${counted(outputs.size, 'symbol')}`],
    number('minimalStates', minimizeMealy(machine, limits).size),
  ];
}

function shapeFacts(automaton: Automaton<unknown>): Fact[] {
  let [accepting, transitions, epsilonMoves] = [0, 0, 0];
  for (let state = 0; state < automaton.size; state++) {
    if (automaton.isAccepting(state)) accepting++;
    for (const { symbols } of automaton.outgoing(state)) {
      if (symbols) transitions += symbols.size;
      else epsilonMoves++;
    }
  }
  return [
    number('acceptingStates', accepting),
    number('transitions', transitions),
    ['epsilonMoves', epsilonMoves, epsilonMoves > 0 ? grouped(epsilonMoves) : undefined],
  ];
}

function languageFacts(
  automaton: Automaton<unknown>,
  { limits }: Operands,
  terminal: Terminal,
): Fact[] {
  const notation = new Notation(automaton.alphabet);
  const finite = isFiniteLanguage(automaton, limits());
  const shortest = shortestWord(automaton, limits());
  let minimal, count;
  try {
    minimal = minimize(automaton, limits());
    count = finite ? countWords(minimal, limits()) : undefined;
  } catch (error) {
    // The other facts need no DFA, and are still worth having.
    if (!(error instanceof LimitError)) throw error;
    terminal.say(explain(error).message);
    terminal.exitCode = explain(error).exitCode;
  }
  return [
    minimal ? number('minimalStates', minimal.size) : ['minimalStates', null, 'unknown'],
    ['finite', finite, finite ? 'yes' : 'no'],
    ['words', count?.toString() ?? null, count === undefined ? undefined : showCount(count)],
    ['shortestWord', notation.json(shortest), shortest && notation.quoted(shortest)],
  ];
}

function number(key: string, value: number): Fact {
  return [key, value, grouped(value)];
}

function showCount(count: bigint): string {
  const digits = String(count);
  if (digits.length <= MAX_DIGITS) return grouped(count);
  return `about ${digits[0]}.${digits.slice(1, 4)}e+${digits.length - 1}`;
}
