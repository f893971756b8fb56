import type { Inputs, Machine } from '../machine/machine.js';

/** A set of states. Once it is split, `word` tells any two of its parts apart. */
interface Block {
  readonly states: number[];
  readonly parent: Block | undefined;
  readonly depth: number;
  word: Inputs | undefined;
}

/** The words that tell the states of a machine apart, each by the label of its end. */
export interface Separators {
  /** A characterizing set: for any two states that differ, one of these words shows it. */
  readonly all: Inputs[];
  /** For each state, those of `all` that tell it from every other. */
  readonly byState: Inputs[][];
}

/**
 * Refines a partition as Moore's algorithm does, and keeps the word behind each split. If an input
 * takes two states of a block to different blocks, then that input, followed by the word that once
 * split those blocks, splits this one.
 */
export function separators(machine: Machine): Separators {
  const states = Array.from({ length: machine.size }, (_, state) => state);
  const root: Block = { states, parent: undefined, depth: 0, word: undefined };
  const blockOf = states.map(() => root);
  const all = new Map<string, Inputs>();

  function split(parent: Block, word: Inputs): void {
    const parts = new Map<number, Block>();
    for (const state of parent.states) {
      const label = machine.run(word, state)[word.length];
      let part = parts.get(label);
      part ??= { states: [], parent, depth: parent.depth + 1, word: undefined };
      parts.set(label, part);
      part.states.push(state);
      blockOf[state] = part;
    }
    parent.word = word;
    all.set(word.join(), word);
  }

  function splittingWord({ states: [first, ...others] }: Block): Inputs | undefined {
    let best: Inputs | undefined;
    for (let input = 0; input < machine.inputs; input++) {
      const label = machine.label(first, input);
      if (others.some((state) => machine.label(state, input) !== label)) return [input];
      const block = blockOf[machine.step(first, input)];
      const other = others.find((state) => blockOf[machine.step(state, input)] !== block);
      if (other === undefined) continue;
      const rest = wordBetween(block, blockOf[machine.step(other, input)]);
      if (!best || rest.length + 1 < best.length) best = [input, ...rest];
    }
    return best;
  }

  if (machine.isAcceptor) split(root, []);
  for (let changed = true; changed;) {
    changed = false;
    for (const block of new Set(blockOf)) {
      const word = block.states.length > 1 ? splittingWord(block) : undefined;
      if (word) split(block, word);
      changed ||= word !== undefined;
    }
  }
  // With one state there is nothing to tell apart, but a test still needs an end.
  if (all.size === 0) return { all: [[]], byState: states.map(() => [[]]) };
  return { all: [...all.values()], byState: blockOf.map(wordsAbove) };
}

/** The word of the lowest block that holds two others. */
function wordBetween(left: Block, right: Block): Inputs {
  while (left !== right) {
    if (left.depth < right.depth) [left, right] = [right, left];
    left = left.parent ?? right;
  }
  return left.word ?? [];
}

function wordsAbove(leaf: Block): Inputs[] {
  const words = [];
  for (let block = leaf.parent; block; block = block.parent) words.push(block.word ?? []);
  return words;
}
