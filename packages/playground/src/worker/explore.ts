import { checkDrawable, formatMachine, toDot } from '@finitary/io';
import { derivativeNfa } from '@finitary/regex/internal';
import type { Explored, Inputs, Outcome, Shown } from '../protocol.js';
import { operandOf } from '../state/settings.js';
import { eliminate } from './elimination.js';
import { layOut } from './layout.js';
import { DRAW_LIMITS } from './limits.js';
import { type Language, readOperands } from './operands.js';
import { attempt, problemOf } from './problems.js';
import { runWord } from './run.js';
import { Stages } from './stages.js';

type Input = Inputs['explore'];

/** Answers with the chosen stage, and then with the sizes of the others. */
export async function* exploreJob(input: Input): AsyncIterable<Explored> {
  const { stages, notes } = open(input);
  const shown = await settle(show(stages, input));
  const sizes: Explored['sizes'] = { nfa: stages.at('nfa').size };
  yield { shown, sizes, notes };
  sizes.dfa = attempt(() => stages.at('dfa').size).value ?? null;
  sizes.minimal = attempt(() => stages.at('minimal').size).value ?? null;
  yield { shown, sizes, notes };
}

/** Answers with the chosen stage as the text of a file. */
export async function* downloadJob({
  format,
  ...input
}: Inputs['download']): AsyncIterable<string> {
  const { stages } = open(input);
  const automaton = stages.at(input.stage);
  if (format === 'json' || format === 'jflap') return yield formatMachine(automaton, format);
  if (format === 'svg') checkDrawable(automaton, DRAW_LIMITS);
  const dot = input.stage === 'regex' ? eliminate(automaton, input).dot : dotOf(stages, input);
  yield format === 'svg' ? await draw(dot) : dot;
}

function open(input: Input): { stages: Stages; notes: string[] } {
  const operand = operandOf(input, 'pattern');
  const { languages, notes } = readOperands([operand], input, derivativeNfa);
  const tamed = (): Language =>
    (operand.file ? languages : readOperands([operand], input).languages)[0];
  return { stages: new Stages(languages[0], tamed), notes };
}

async function show(stages: Stages, input: Input): Promise<Shown> {
  const automaton = stages.at(input.stage);
  if (input.stage === 'regex') {
    const { elimination, dot } = eliminate(automaton, input);
    return { elimination, svg: await settle(draw(dot)) };
  }
  const { problem } = attempt(() => checkDrawable(automaton, DRAW_LIMITS));
  const svg = problem ? { problem } : await settle(layOut(dotOf(stages, input)));
  return { svg, run: attempt(() => runWord(automaton, input.word)) };
}

function dotOf(stages: Stages, { stage, colour }: Input): string {
  // The minimal DFA has no colours when the DFA is past the limit.
  const coloured = colour === 'partition' && (stage === 'dfa' || stage === 'minimal');
  const partition = coloured ? attempt(() => stages.blocks(stage)).value : undefined;
  return toDot(stages.at(stage), { idPrefix: '', partition });
}

async function draw(dot: string): Promise<string> {
  checkDrawable(dot, DRAW_LIMITS);
  return layOut(dot);
}

function settle<T>(work: Promise<T>): Promise<Outcome<T>> {
  return work.then(
    (value) => ({ value }),
    (error: unknown) => ({ problem: problemOf(error) }),
  );
}
