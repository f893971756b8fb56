import { Alphabet, AlphabetError, ArgumentError, type Automaton, Dfa, Nfa } from '@finitary/core';
import {
  CODE_UNITS,
  RangeSet,
  TEXT_SIZE,
  type Table,
  codeOf,
  describeValue,
  listedSymbols,
  tableOf,
} from '@finitary/core/internal';
import { type ExtendedNode, parsePattern } from '@finitary/regex/internal';

/** What a matcher or a rule looks for: a pattern's text, a `RegExp`, or an automaton. */
export type TextPattern = string | RegExp | Automaton<string>;

/** How the text of a pattern is read. */
export interface PatternSyntax {
  /** The flags of a `RegExp`. They replace those that the pattern has. */
  readonly flags?: string;
  /** The syntax. Default: `'ecmascript'`. */
  readonly dialect?: 'ecmascript';
}

/** An automaton, standing where a pattern's tree would. */
export interface TableNode {
  readonly type: 'table';
  readonly table: Table<string>;
  /** The characters of a set of the table's symbol indices. */
  readonly charactersOf: (indices: RangeSet) => RangeSet;
}

/** A node that the compiler takes. */
export type Node = ExtendedNode | TableNode;

/** A pattern or an automaton, ready to compile. */
export interface Source {
  readonly root: Node;
  /** The pattern's text, to which the nodes' positions refer. */
  readonly text: string;
  /** Whether characters are code points. */
  readonly unicode: boolean;
  readonly sticky: boolean;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, readonly number[]>;
  /** How a message shows it. */
  readonly label: string;
  /** The instructions that an automaton is sure to need, which the default limit allows. */
  readonly givenSize: number;
}

/** Parses a pattern, or checks that an automaton reads characters. */
export function readSource(pattern: TextPattern, syntax: PatternSyntax): Source {
  if (pattern instanceof Dfa || pattern instanceof Nfa) {
    if (!syntax.flags) return sourceOfTable(tableOf(pattern));
    throw new ArgumentError('Flags apply to a pattern, not to an automaton.', 'flags');
  }
  if (typeof pattern !== 'string' && !(pattern instanceof RegExp)) {
    throw new ArgumentError(
      `A pattern must be a string, a RegExp, a Dfa or an Nfa, but is ${describeValue(pattern)}.`,
      'pattern',
    );
  }
  const own = typeof pattern === 'string' ? { source: pattern, flags: '' } : pattern;
  const flagText = syntax.flags ?? own.flags;
  const { root, flags, groupCount, groupNames } = parsePattern(own.source, flagText);
  const { unicode, sticky } = flags;
  const label = `/${own.source}/${flagText}`;
  return { root, text: own.source, unicode, sticky, groupCount, groupNames, label, givenSize: 0 };
}

function sourceOfTable(table: Table<string>): Source {
  const { alphabet } = table;
  const listed = listedSymbols(alphabet);
  const codes = listed.map(codeOf);
  if (codes.includes(-1)) {
    const symbol = listed[codes.indexOf(-1)];
    throw new AlphabetError(
      `To run on text, an automaton's symbols must be characters, but one is ${describeValue(symbol)}.`,
      symbol,
    );
  }
  const charactersOf = (indices: RangeSet): RangeSet =>
    alphabet[TEXT_SIZE] > 0
      ? indices
      : RangeSet.fromRanges(Array.from(indices, (index) => [codes[index], codes[index]]));
  return {
    root: { type: 'table', table, charactersOf },
    text: '',
    unicode: alphabet === Alphabet.codePoints || codes.some((code) => code >= CODE_UNITS),
    sticky: false,
    groupCount: 0,
    groupNames: new Map(),
    label: `an automaton of ${table.size} states`,
    givenSize: 6 * (table.size + table.targets.length),
  };
}

/** The nodes right below a node. */
export function childrenOf(node: Node): readonly Node[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

/** The nodes of a tree, each before its children. `known` keeps the walk out of a subtree. */
export function nodesOf(root: Node, known: (node: Node) => boolean = () => false): Node[] {
  const nodes = [root];
  for (const node of nodes)
    for (const child of childrenOf(node)) if (!known(child)) nodes.push(child);
  return nodes;
}
