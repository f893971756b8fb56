import { type ExtendedNode, parseInDialect } from '@finitary/regex/internal';
import {
  Alphabet,
  AlphabetError,
  ArgumentError,
  type Automaton,
  Dfa,
  type Limits,
  Nfa,
} from '@finitary/core';
import {
  CODE_UNITS,
  RangeSet,
  TEXT_SIZE,
  type Table,
  badArgument,
  codeOf,
  describeValue,
  listedSymbols,
  tableOf,
} from '@finitary/core/internal';
import { type ParseRegexOptions, Regex, fromRegex } from '@finitary/regex';

/** What a matcher or a rule looks for: a pattern's text, a `RegExp`, a term or an automaton. */
export type TextPattern = string | RegExp | Regex<string> | Automaton<string>;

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
  /** An automaton for the texts that match as a whole. */
  readonly toAutomaton: (limits: Limits) => Automaton<string>;
}

/** Parses a pattern, or checks that an automaton reads characters. */
export function readSource(
  pattern: TextPattern,
  options: ParseRegexOptions & Limits,
  name = 'pattern',
): Source {
  if (pattern instanceof Regex)
    return { ...sourceOfAutomaton(fromRegex(pattern, options)), label: `/${pattern}/` };
  if (pattern instanceof Dfa || pattern instanceof Nfa) {
    if (!options.flags) return sourceOfAutomaton(pattern);
    throw new ArgumentError('Flags apply to a pattern, not to an automaton.', 'flags');
  }
  if (
    typeof pattern !== 'string' &&
    Object.prototype.toString.call(pattern) !== '[object RegExp]'
  ) {
    throw badArgument(name, 'a string, a RegExp, a Regex, a Dfa or an Nfa', pattern);
  }
  const { dialect, flags = typeof pattern === 'string' ? '' : pattern.flags } = options;
  const parsed = parseInDialect(pattern, flags, dialect);
  return {
    root: parsed.root,
    text: parsed.source,
    unicode: parsed.flags.unicode,
    sticky: parsed.flags.sticky,
    groupCount: parsed.groupCount,
    groupNames: parsed.groupNames,
    label: `/${parsed.source}/${flags}`,
    givenSize: 0,
    toAutomaton: (limits) => fromRegex(pattern, { ...limits, flags, dialect }),
  };
}

function sourceOfAutomaton(automaton: Automaton<string>): Source {
  const table = tableOf(automaton);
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
    toAutomaton: () => automaton,
  };
}

/** False for a node that says which words match, but not which of them to prefer. */
export function hasPreferences({ type }: Node): boolean {
  return type !== 'table' && type !== 'intersection' && type !== 'complement';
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
