// The two layouts of JFLAP's XML. Versions 4 to 7 list `<state>` and `<transition>` elements, from
// version 6 on within `<automaton>`. Version 8 nests `<structure>` elements that differ by `type`.

import { describeValue } from '@finitary/core/internal';
import type { Source } from '../reading/source.js';
import { type XmlElement, parseXml } from './xml.js';

/** A state. */
export interface JflapState {
  readonly id: string;
  readonly name: string | undefined;
  readonly initial: boolean;
  readonly accepting: boolean;
  /** In a Moore machine. */
  readonly output?: string;
  readonly offset: number;
}

/** A transition between the states with two ids. */
export interface JflapTransition {
  readonly from: string;
  readonly to: string;
  readonly read: string;
  /** In a Mealy machine. */
  readonly output?: string;
  readonly offset: number;
}

/** What a file of any version holds. */
export interface JflapStructure {
  readonly type: 'fa' | 'mealy' | 'moore';
  /** Only version 8 lists its symbols, which can have several characters. */
  readonly symbols?: readonly string[];
  readonly states: readonly JflapState[];
  readonly transitions: readonly JflapTransition[];
}

const OTHER_TYPES: readonly [RegExp, string][] = [
  [/^pda$/, 'pushdown automaton'],
  [/turing|^(block_?)?tm$/, 'Turing machine'],
  [/grammar/, 'grammar'],
  [/^(re|regex)$/, 'regular expression'],
  [/^lsystem$/, 'Lindenmayer system'],
  [/^(mealy|moore)/, 'JFLAP 8 Mealy or Moore machine'],
];

/** Parses a JFLAP file, and refuses one that holds no finite-state machine. */
export function parseStructure(source: Source): JflapStructure {
  const root = parseXml(source);
  if (root.name !== 'structure') {
    const reason = `This XML is no JFLAP file: it starts with <${root.name}>, not <structure>.`;
    throw source.unsupported('XML', reason, root.offset);
  }
  if (root.attributes.type !== undefined) return version8(source, root);
  const type = required(source, root, 'type').text.trim();
  if (type !== 'fa' && type !== 'mealy' && type !== 'moore') throw refusal(source, type);
  const body = root.child('automaton') ?? root;
  const block = body.child('block');
  if (block)
    throw source.unsupported('building block', 'Building blocks cannot be read.', block.offset);
  const states = body.all('state').map((state): JflapState => {
    const { id, name } = state.attributes;
    if (id === undefined) throw source.malformed('This <state> has no id.', state.offset);
    const [initial, accepting] = ['initial', 'final'].map(
      (mark) => state.child(mark) !== undefined,
    );
    return {
      id: id.trim(),
      name,
      initial,
      accepting,
      output: state.child('output')?.text,
      offset: state.offset,
    };
  });
  const transitions = body.all('transition').map((transition) => {
    const [from, to] = ['from', 'to'].map((end) => required(source, transition, end).text.trim());
    const read = transition.child('read')?.text ?? '';
    return {
      from,
      to,
      read,
      output: transition.child('transout')?.text,
      offset: transition.offset,
    };
  });
  return { type, states, transitions };
}

function version8(source: Source, root: XmlElement): JflapStructure {
  let machine = root;
  while (['editor_panel', 'transition_graph'].includes(machine.attributes.type ?? '')) {
    machine = required(source, machine, 'structure');
  }
  if (machine.attributes.type !== 'fsa') throw refusal(source, machine.attributes.type ?? '');
  const part = (type: string, name: string): XmlElement[] =>
    machine.children.find((child) => child.attributes.type === type)?.all(name) ?? [];
  const idOf = (state: XmlElement): string => required(source, state, 'id').text.trim();
  const [initial, final] = ['start_state', 'final_states'].map(
    (type) => new Set(part(type, 'state').map(idOf)),
  );
  return {
    type: 'fa',
    symbols: part('input_alph', 'symbol').map((symbol) => symbol.text),
    states: part('state_set', 'state').map((state) => {
      const id = idOf(state);
      const name = state.child('name')?.text;
      return { id, name, initial: initial.has(id), accepting: final.has(id), offset: state.offset };
    }),
    transitions: part('transition_set', 'fsa_trans').map((transition) => {
      const [from, to] = ['from', 'to'].map((end) => idOf(required(source, transition, end)));
      return { from, to, read: transition.child('input')?.text ?? '', offset: transition.offset };
    }),
  };
}

function required(source: Source, parent: XmlElement, name: string): XmlElement {
  const child = parent.child(name);
  if (child) return child;
  throw source.malformed(`This <${parent.name}> has no <${name}>.`, parent.offset);
}

function refusal(source: Source, type: string): Error {
  const what = OTHER_TYPES.find(([pattern]) => pattern.test(type))?.[1];
  const held = what ? `a ${what}` : `a structure of type ${describeValue(type)}`;
  return source.unsupported(
    what ?? 'JFLAP type',
    `This JFLAP file holds ${held}, not a finite automaton.`,
  );
}
