import type { Automaton } from '@finitary/core';
import { EPSILON, describeValue } from '@finitary/core/internal';
import type { ReadOptions } from '../options.js';
import { Draft, automatonOf, labelsOfSet } from '../reading/draft.js';
import { Source } from '../reading/source.js';
import { Assignments } from './bits.js';
import { type Section, type Tokens, parseSection, valuesOf } from './section.js';
import { constantOf, isOperator, unquote } from './tokens.js';

/**
 * Reads Mata's `@NFA-explicit`, or `@NFA-bits` with up to 16 variables. A symbol of the latter is
 * a string of `0` and `1` with a digit for each variable, the highest-numbered first.
 */
export function fromMata<I = string>(text: string, options: ReadOptions<I> = {}): Automaton<I> {
  return readMata(new Source(text, options));
}

/** Reads an automaton from a source. */
export function readMata<I>(source: Source<I>): Automaton<I> {
  const draft = new Draft(source);
  const section = parseSection(source, draft);
  source.ignores('initial', 'accepting');
  const { keys, transitions } = section;
  const [initial, final] = ['%Initial', '%Final'].map((key) =>
    (keys.get(key) ?? []).map((line) => stateSet(source, draft, line)),
  );
  if (initial.length === 0) throw source.malformed('The file has no line %Initial.', 0);
  for (let state = 0; state < draft.size; state++) {
    if (initial.some((has) => has(state))) draft.addInitial(state);
    if (final.some((has) => has(state))) draft.setAccepting(state);
  }
  const addTransitions = (labels: readonly (readonly number[])[]): void => {
    for (let i = 0; i < transitions.length; i += 3) {
      for (const label of labels[transitions[i + 1]])
        draft.add(transitions[i], label, transitions[i + 2]);
    }
  };
  const name = valuesOf(section, '%Name').at(0);
  if (!section.bits) {
    addTransitions(explicitLabels(source, draft, section));
    return draft.finish({ name });
  }
  source.ignores('alphabet');
  const assignments = new Assignments(
    source,
    source.options.variables ?? variablesOf(source, section),
  );
  const { alphabet } = assignments;
  addTransitions(
    section.labels.map(({ tokens, offset }) =>
      labelsOfSet(draft, assignments.satisfying(tokens, offset), alphabet.size),
    ),
  );
  return automatonOf(draft.buildOver(alphabet), {
    name,
    stateNames: draft.names,
  }) as Automaton<unknown> as Automaton<I>;
}

/** A list or disjunction of states, a conjunction of negated states, or a constant. */
function stateSet<I>(
  source: Source,
  draft: Draft<I>,
  { tokens, offset }: Tokens,
): (state: number) => boolean {
  const constant = tokens.length === 1 ? constantOf(tokens[0]) : undefined;
  if (constant !== undefined) return () => constant;
  const shape = tokens.map((token) => (isOperator(token) ? token : 'q')).join('');
  const negated = shape.includes('!');
  if (
    negated
      ? shape
          .replace(/^\((.*)\)$/, '$1')
          .split('&')
          .some((part) => part !== '!q')
      : shape.includes('&')
  ) {
    const reason = 'Initial and final states must be a list, "p | q" or "!p & !q".';
    throw source.unsupported('state formula', reason, offset);
  }
  const states = new Set(
    tokens.filter((token) => !isOperator(token)).map((token) => draft.stateNamed(unquote(token))),
  );
  return (state) => states.has(state) !== negated;
}

function explicitLabels<I>(source: Source, draft: Draft<I>, section: Section): number[][] {
  const epsilon = new Set(valuesOf(section, '%Epsilon'));
  const declared = new Set([
    ...valuesOf(section, '%Alphabet-enum'),
    ...valuesOf(section, '%Alphabet'),
  ]);
  draft.declare([...declared].filter((symbol) => !epsilon.has(symbol)));
  return section.labels.map(({ tokens, offset }) => {
    const symbol = unquote(tokens[0]);
    if (tokens.join('') === '()' || (tokens.length === 1 && epsilon.has(symbol))) return [EPSILON];
    if (tokens.length > 1)
      throw source.malformed('Expected one symbol between two states.', offset);
    if (declared.size === 0 || declared.has(symbol)) return [draft.symbol(symbol)];
    throw source.malformed(`The symbol ${describeValue(symbol)} is not in %Alphabet-enum.`, offset);
  });
}

/** From the highest-numbered down. */
function variablesOf(source: Source, section: Section): string[] {
  const epsilon = section.keys.get('%Epsilon')?.[0];
  if (epsilon)
    throw source.unsupported(
      'epsilon formula',
      '%Epsilon cannot be read in @NFA-bits.',
      epsilon.offset,
    );
  const tokens = section.labels.flatMap((label) => label.tokens);
  const used = tokens
    .filter((token) => !isOperator(token) && constantOf(token) === undefined)
    .map(unquote);
  const names = new Set([...valuesOf(section, '%Alphabet-enum'), ...used]);
  return [...names].sort((a, b) => b.length - a.length || (a < b ? 1 : -1));
}
