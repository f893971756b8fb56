import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { toDot } from '@finitary/io';
import { renderSvg } from '@finitary/io/node';
import { minimize, minimizeMealy, partition } from '@finitary/ops';
import { type Command, Option } from 'commander';
import { OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { parseBound } from '../flags/values.js';
import { Notation } from '../operands/notation.js';
import { Operands } from '../operands/operands.js';
import { open } from '../output/open.js';
import { Destination, outputFlag } from '../output/result.js';
import { Failure } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';

interface Flags extends ReadingFlags {
  readonly output?: string;
  readonly to?: 'svg' | 'dot';
  readonly open?: boolean;
  readonly minimize?: boolean;
  readonly path?: string;
  readonly partition?: boolean;
  readonly direction?: 'LR' | 'TB';
  readonly maxNodes?: number;
  readonly maxEdges?: number;
  readonly maxEdgeLength?: number;
}

/** `finitary draw`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'draw an automaton as SVG',
    details: 'Graphviz need not be installed.',
    examples: [
      "draw '/(a|b)*abb/' --minimize --open",
      'draw machine.dot --path 110 -o machine.svg',
    ],
    flags: [
      outputFlag(),
      new Option('--to <format>', 'the picture, or its source').choices(['svg', 'dot']),
      new Option('--open', 'show the picture'),
      new Option('--minimize', 'draw the smallest equivalent machine'),
      new Option('--path <word>', 'colour the path of a word'),
      new Option('--partition', "give a DFA's equivalent states one colour"),
      new Option('--direction <way>', 'left to right, or top to bottom').choices(['LR', 'TB']),
      new Option('--max-nodes <n>', 'the most states to lay out').argParser(parseBound),
      new Option('--max-edges <n>', 'the most edges to lay out').argParser(parseBound),
      new Option('--max-edge-length <n>', 'the most layers for all edges to pass').argParser(
        parseBound,
      ),
      ...readingFlags(),
    ],
  })
    .argument('<operand>', OPERAND)
    .action((text: string, flags: Flags) => draw(text, flags, terminal));
}

async function draw(text: string, flags: Flags, terminal: Terminal): Promise<void> {
  let destination = new Destination(flags, terminal, 'svg');
  const { format } = destination;
  if (format !== 'svg' && format !== 'dot') {
    throw new Failure(`draw writes SVG or DOT. For ${format}, use convert.`);
  }
  const operands = new Operands(flags, terminal);
  let [{ machine }] = await operands.read(text);
  if (flags.minimize) {
    machine =
      machine.kind === 'mealy'
        ? minimizeMealy(machine, operands.limits())
        : minimize(machine, operands.limits());
  }
  if (flags.partition && machine.kind !== 'dfa') {
    throw new Failure('--partition needs a DFA. Make one with determinize.');
  }
  const style = {
    direction: flags.direction,
    path: flags.path === undefined ? undefined : new Notation(machine.alphabet).parse(flags.path),
    partition:
      flags.partition && machine.kind === 'dfa' ? partition(machine, operands.limits()) : undefined,
  };
  const { maxNodes, maxEdges, maxEdgeLength, timeout: timeoutMs } = flags;
  const picture =
    format === 'dot'
      ? toDot(machine, style)
      : await renderSvg(machine, { ...style, maxNodes, maxEdges, maxEdgeLength, timeoutMs });

  if (flags.open && destination.path === undefined) {
    const output = join(mkdtempSync(join(tmpdir(), 'finitary-')), `automaton.${format}`);
    destination = new Destination({ output }, terminal);
  }
  await destination.write(picture);
  if (flags.open && destination.path) await open(resolve(destination.path), terminal);
}
