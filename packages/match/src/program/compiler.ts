import { LimitError } from '@finitary/core';
import { type Budget, NONE } from '@finitary/core/internal';
import { Assembler } from './assembler.js';
import { Emitter, type Look, type Parts, anything, unsupported } from './emitter.js';
import { type Graph, graphOfSubsets, graphOfTable } from './graph.js';
import { type Condition, MATCH, type Program } from './program.js';
import { type Node, type Source, childrenOf } from './source.js';
import { Subsets } from './subsets.js';

/** Each level of lookaround, intersection or complement takes a dozen frames of the call stack. */
const MAX_DEPTH = 100;

/** Makes the condition of a lookaround, or refuses to. `depth` counts the programs around it. */
export type ConditionMaker = (
  node: Look,
  source: Source,
  budget: Budget,
  depth: number,
) => Condition;

/** Refuses every lookaround that is wider than one character, `where` it stands. */
export function refusingLookarounds(where: string): ConditionMaker {
  return (node, source) => {
    const reason = `${where}, a lookaround can hold only one character or class`;
    throw unsupported(reason, 'lookaround', node, source);
  };
}

/** Compiles patterns. What is dear to build is kept, for when a pattern is compiled in reverse. */
export class Compiler {
  private readonly conditions = new Map<Look, Condition>();
  private readonly graphs = new Map<Node, Graph>();

  constructor(
    private readonly makeCondition: ConditionMaker,
    private readonly depth = 0,
  ) {
    if (depth > MAX_DEPTH) {
      const message = `Lookarounds, intersections and complements can nest ${MAX_DEPTH} levels deep at most.`;
      throw new LimitError(message, 'nesting', MAX_DEPTH);
    }
  }

  /** A program with two entries: `SEARCH` finds the pattern further on too, `ANCHORED` does not. */
  one(source: Source, backward: boolean, budget: Budget): Program {
    const code = new Assembler(budget);
    const emitter = new Emitter(code, source, backward, this.parts(budget));
    const anchored = emitter.emit(source.root, matchOf(code, 0));
    return code.finish([emitter.emit(anything(source, false), anchored), anchored], backward);
  }

  /** A forward program with an anchored entry for each pattern. */
  many(
    sources: readonly Source[],
    budget: Budget,
    explain?: (error: unknown, index: number) => unknown,
  ): Program {
    const code = new Assembler(budget);
    const parts = this.parts(budget);
    const entries = sources.map((source, index) => {
      try {
        return new Emitter(code, source, false, parts).emit(source.root, matchOf(code, index));
      } catch (error) {
        throw explain ? explain(error, index) : error;
      }
    });
    return code.finish(entries, false);
  }

  private parts(budget: Budget): Parts {
    return {
      conditionOf: (node, source) =>
        cached(this.conditions, node, () =>
          this.makeCondition(node, source, budget, this.depth + 1),
        ),
      graphOf: (node, source) =>
        cached(this.graphs, node, () =>
          node.type === 'table' ? graphOfTable(node) : this.combine(node, source, budget),
        ),
    };
  }

  /**
   * An intersection or a complement: the operands are determinized together. One more pattern
   * matches any whole characters, so that a complement has states where its operand has none.
   */
  private combine(node: Node, source: Source, budget: Budget): Graph {
    const roots = [anything(source, true), ...childrenOf(node)];
    const inner = new Compiler(refusingLookarounds('Inside & or ~'), this.depth + 1);
    const program = inner.many(
      roots.map((root) => ({ ...source, root })),
      budget,
    );
    const needed = node.type === 'complement' ? 1 : roots.length;
    const judge = (found: Int32Array): number =>
      found[0] === 0 && found.length === needed ? 0 : NONE;
    return graphOfSubsets(new Subsets(program, () => false, judge, budget));
  }
}

/** The index of the entry from which a match may begin anywhere further on. */
export const SEARCH = 0;
/** The index of the entry from which a match begins at once. */
export const ANCHORED = 1;

function matchOf(code: Assembler, pattern: number): number {
  const pc = code.reserve();
  code.write(pc, MATCH, pattern, NONE);
  return pc;
}

function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}
