import { type Budget, NONE } from '@finitary/core/internal';
import { ANCHORED, Compiler, SEARCH } from '../program/compiler.js';
import type { Look } from '../program/emitter.js';
import { FactFinder, type Facts } from '../program/facts.js';
import type { Condition, Program } from '../program/program.js';
import type { Source } from '../program/source.js';
import { GroupFinder } from './groups.js';
import { Scanner } from './scanner.js';
import { StateCache, unlimited } from './state-cache.js';

/** Holds the DFA of nearly any pattern in use, and is small beside a text worth searching fast. */
const DEFAULT_CACHE_SIZE = 8 * 2 ** 20;

/** The ways of running one pattern in one direction. Each is built when it is first used. */
export class Engine {
  readonly program: Program;
  private readonly compiler: Compiler;
  private searching: Scanner | undefined = undefined;
  private preferring: Scanner | undefined = undefined;
  private exhausting: Scanner | undefined = undefined;
  private reversing: Scanner | undefined = undefined;
  private finder: GroupFinder | undefined = undefined;

  constructor(
    private readonly source: Source,
    budget: Budget,
    private readonly cacheSize = DEFAULT_CACHE_SIZE,
    backward = false,
    depth = 0,
  ) {
    this.compiler = new Compiler((...parts) => new Lookaround(...parts, cacheSize), depth);
    this.program = this.compiler.one(source, backward, budget);
  }

  /** Finds the end of the match that `RegExp` would find, wherever it begins. */
  get search(): Scanner {
    return (this.searching ??= this.scanner(this.program, SEARCH, true));
  }

  /** Finds the end of the match that `RegExp` would find at the start of the scan. */
  get preferred(): Scanner {
    return (this.preferring ??= this.scanner(this.program, ANCHORED, true));
  }

  /** Finds the end of the longest match at the start of the scan. */
  get longest(): Scanner {
    return (this.exhausting ??= this.scanner(this.program, ANCHORED, false));
  }

  /** Reads the other way, from the end of a match to its furthest start. */
  get reverse(): Scanner {
    return (this.reversing ??= this.opposite(ANCHORED));
  }

  /** Marks every position of a text at which a match starts. */
  allStarts(text: string): Uint8Array {
    return this.opposite(SEARCH).sweep(text);
  }

  /** Writes into `slots` the groups of a match. */
  fillGroups(text: string, from: number, to: number, slots: number[]): void {
    (this.finder ??= new GroupFinder(this.program)).fill(text, from, to, slots);
  }

  /** The opposite program is as large as the one that the budget has already allowed. */
  private opposite(entry: number): Scanner {
    const program = this.compiler.one(this.source, !this.program.backward, unlimited());
    return this.scanner(program, entry, false);
  }

  private scanner(program: Program, entry: number, ordered: boolean): Scanner {
    return new Scanner(new StateCache(program, program.entries[entry], ordered, this.cacheSize));
  }
}

/** How many times over the probes may read a text before it is swept. */
const PROBE_ALLOWANCE = 4;
/** A sweep builds a DFA of its own, which is worth about this many steps. */
const SWEEP_COST = 4096;

/**
 * Decides a lookaround. A probe from the position asked about is usually over in a few steps. If
 * the probes on one text come to more than a few times its length, one sweep in the opposite
 * direction decides every position at once. Either way the total is linear.
 */
class Lookaround implements Condition {
  private readonly engine: Engine;
  private readonly facts: Facts;
  private text = '';
  private steps = 0;
  private starts: Uint8Array | undefined = undefined;

  constructor(
    private readonly node: Look,
    source: Source,
    budget: Budget,
    depth: number,
    cacheSize: number,
  ) {
    this.engine = new Engine({ ...source, root: node.body }, budget, cacheSize, node.behind, depth);
    this.facts = new FactFinder(source.unicode).of(node);
  }

  holds(text: string, at: number): boolean {
    if (text !== this.text) [this.steps, this.starts] = [0, undefined];
    // Equal strings take long to compare unless they are one object, so keep the latest.
    this.text = text;
    if (this.steps > PROBE_ALLOWANCE * text.length + SWEEP_COST) {
      this.starts ??= this.engine.allStarts(text);
      return (this.starts[at] === 1) !== this.node.negate;
    }
    const scanner = this.engine.longest;
    const found = scanner.scan(text, at, this.limit(text), true) !== NONE;
    this.steps += Math.abs(scanner.at - at);
    return found !== this.node.negate;
  }

  fillGroups(text: string, slots: number[]): void {
    const { firstGroup, lastGroup } = this.facts;
    if (firstGroup > lastGroup || slots[2 * firstGroup] === NONE) return;
    const at = slots[2 * firstGroup];
    slots[2 * firstGroup] = NONE;
    this.engine.fillGroups(text, at, this.engine.preferred.scan(text, at, this.limit(text)), slots);
  }

  private limit(text: string): number {
    return this.node.behind ? 0 : text.length;
  }
}
