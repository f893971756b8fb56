import { LimitError } from '@finitary/core';
import { checkDrawable, toDot } from '@finitary/io';
import type { Gnfa } from '@finitary/ops';
import { type Dialect, Regex, toGnfa } from '@finitary/regex';
import type { Elimination, Inputs } from '../protocol.js';
import { shorten } from '../text.js';
import { DRAW_LIMITS, LIMITS, MAX_PATTERN_LENGTH } from './limits.js';
import { printPattern } from './notation.js';
import type { Language } from './operands.js';

/** A longer label would shrink the rest of the picture out of sight. */
const MAX_LABEL_LENGTH = 60;

type Graph = Gnfa<Regex<unknown>>;

/** Eliminates the states that the user chose. A number that names no inner state is passed over. */
export function eliminate(
  automaton: Language,
  { eliminated: chosen, dialect }: Inputs['explore'],
): { elimination: Elimination; dot: string } {
  checkDrawable(automaton, DRAW_LIMITS);
  let gnfa = toGnfa(automaton, LIMITS);
  const eliminated: number[] = [];
  for (const state of (chosen.match(/\d+/g) ?? []).map(Number)) {
    if (!innerStates(gnfa).includes(state)) continue;
    gnfa = checkLabels(gnfa.eliminate(state, LIMITS));
    eliminated.push(state);
  }
  const next = gnfa.nextState();
  const remaining = innerStates(gnfa).map((state) => ({ state, name: gnfa.stateName(state) }));
  const last = gnfa.label(gnfa.initial, gnfa.final);
  const result = next === undefined ? printPattern(last, dialect) : undefined;
  return { elimination: { eliminated, remaining, next, result }, dot: dotOf(gnfa, dialect) };
}

function innerStates({ states, initial, final }: Graph): number[] {
  return states.filter((state) => state !== initial && state !== final);
}

/** Each step can make the labels four times as long, so each is checked. */
function checkLabels(gnfa: Graph): Graph {
  if (gnfa.transitions().every(({ label }) => String(label).length <= MAX_PATTERN_LENGTH)) {
    return gnfa;
  }
  const message = `A label has grown past ${MAX_PATTERN_LENGTH.toLocaleString('en-US')} characters.`;
  throw new LimitError(message, 'maxLength', MAX_PATTERN_LENGTH);
}

function dotOf(gnfa: Graph, dialect: Dialect): string {
  return toDot(gnfa, {
    idPrefix: '',
    helpers: [
      {
        edge({ from, to }, attributes) {
          const label = gnfa.label(from, to);
          if (label.equals(Regex.epsilon)) return;
          attributes.label = shorten(printPattern(label, dialect).source, MAX_LABEL_LENGTH);
        },
      },
    ],
  });
}
