// Decides, again and again while transitions are deleted, whether a subautomaton of the universal
// automaton still accepts the whole language.
//
// The proof is an inductive invariant, as in antichain inclusion checking: a set of claims "these
// states together accept all that this DFA state does", where each successor of a claim is implied
// by some claim. After a deletion only the claims that used the transition are examined again.

import type { Link, Universal } from './universal.js';

interface Claim {
  readonly dfaState: number;
  readonly states: readonly number[];
  /** Set once a claim with fewer states has made this one needless. */
  implied: boolean;
}

/** A transition that can be switched off, class by class. */
interface Switch {
  readonly to: number;
  readonly reads: boolean[];
}

/** A subautomaton with a proof that it accepts the language. */
export class Coverage {
  private readonly moves: Switch[][] = [];
  private readonly skips: number[][] = [];
  private readonly switches = new Map<Link, Switch>();
  /** By DFA state. */
  private readonly claims: Claim[][];
  /** The claims that reach each state by epsilon moves, or once did. */
  private readonly users: Claim[][] = [];
  private readonly marks: number[];
  private mark = 0;
  private readonly reached: number[] = [];

  private constructor(
    private readonly universal: Universal,
    links: readonly Link[],
    private readonly effort: { steps: number },
    /** Once the effort has come this far, every check fails, which is safe. */
    private readonly deadline: number,
  ) {
    const { dfa, size } = universal;
    this.claims = dfa.next.map(() => []);
    this.marks = new Array<number>(size).fill(0);
    for (let state = 0; state < size; state++) {
      this.moves.push([]);
      this.skips.push([]);
      this.users.push([]);
    }
    for (const link of links) {
      if (link.labels.length === 0) {
        this.skips[link.from].push(link.to);
        continue;
      }
      const move = { to: link.to, reads: dfa.classes.map(() => false) };
      for (const label of link.labels) move.reads[label] = true;
      this.moves[link.from].push(move);
      this.switches.set(link, move);
    }
    effort.steps += size + links.length;
  }

  /** The proof for these transitions, if they accept the whole language. */
  static of(
    universal: Universal,
    links: readonly Link[],
    effort: { steps: number },
    deadline: number,
  ): Coverage | undefined {
    const coverage = new Coverage(universal, links, effort, deadline);
    const start = { dfaState: 0, states: [universal.initial], implied: false };
    coverage.claims[0].push(start);
    return coverage.holds([], undefined, [start]) ? coverage : undefined;
  }

  /** Deletes a transition, unless the language needs it. Tells whether it did. */
  drop(link: Link): boolean {
    const move = this.switches.get(link);
    if (move) {
      if (!this.dropLabels(link, link.labels)) return false;
      this.moves[link.from] = this.moves[link.from].filter((other) => other !== move);
      return true;
    }
    const skips = this.skips[link.from];
    this.skips[link.from] = skips.filter((to) => to !== link.to);
    if (this.holds(this.usersOf(link.from))) return true;
    this.skips[link.from] = skips;
    return false;
  }

  /** Stops a transition from reading some classes, unless the language needs one of them. */
  dropLabels(link: Link, labels: readonly number[]): boolean {
    this.setLabels(link, labels, false);
    if (this.holds(this.usersOf(link.from), labels)) return true;
    this.setLabels(link, labels, true);
    return false;
  }

  /** Switches classes of a transition on or off, with no check. Switching on is always safe. */
  setLabels(link: Link, labels: readonly number[], on: boolean): void {
    const { reads } = this.switches.get(link) as Switch;
    for (const label of labels) reads[label] = on;
  }

  /** Examines claims, if given only on `labels`, and all new ones that they lead to. */
  private holds(
    doubted: readonly Claim[],
    labels?: readonly number[],
    added: Claim[] = [],
  ): boolean {
    const { exits } = this.universal.dfa;
    const closures: number[][] = [];
    // New claims are examined before further old ones, to find a failure near where it starts.
    let holds = true;
    for (let i = 0; holds && (i < doubted.length || closures.length < added.length);) {
      const isNew = closures.length < added.length;
      const { dfaState, states } = isNew ? added[closures.length] : doubted[i++];
      const closure = this.close(states);
      if (isNew) closures.push(closure);
      const toFollow = isNew || !labels ? exits[dfaState] : labels;
      holds = this.effort.steps < this.deadline && this.follow(dfaState, closure, toFollow, added);
    }
    if (!holds) {
      for (const { dfaState } of added) this.claims[dfaState].pop();
      return false;
    }
    added.forEach((claim, i) => {
      for (const state of closures[i]) this.users[state].push(claim);
      this.retireWeakerThan(claim);
    });
    return true;
  }

  /** The claims that may use a state, latest first, since those tend to fail soonest. */
  private usersOf(state: number): Claim[] {
    this.users[state] = this.users[state].filter((claim) => !claim.implied);
    return this.users[state].toReversed();
  }

  private retireWeakerThan(claim: Claim): void {
    if (claim.implied) return;
    const known = this.claims[claim.dfaState];
    for (const other of known) {
      if (other.states.length <= claim.states.length) continue;
      other.implied = claim.states.every((state) => other.states.includes(state));
    }
    this.claims[claim.dfaState] = known.filter((other) => !other.implied);
  }

  /** Checks one step from a closure that is still marked, and adds the claims that it needs. */
  private follow(
    dfaState: number,
    closure: readonly number[],
    labels: readonly number[],
    added: Claim[],
  ): boolean {
    const { marks, moves, reached, universal } = this;
    if (universal.dfa.accepting[dfaState] && marks[universal.final] !== this.mark) return false;
    const row = universal.dfa.next[dfaState];
    for (const label of labels) {
      if (row[label] < 0) continue;
      const mark = ++this.mark;
      let count = 0;
      for (const state of closure) {
        for (const { to, reads } of moves[state]) {
          if (!reads[label] || marks[to] === mark) continue;
          marks[to] = mark;
          reached[count++] = to;
        }
      }
      if (count === 0) return false;
      const known = this.claims[row[label]];
      this.effort.steps += 1 + ((closure.length + count + known.length) >> 2);
      if (hasMarkedClaim(known, marks, mark)) continue;
      const claim = { dfaState: row[label], states: reached.slice(0, count), implied: false };
      known.push(claim);
      added.push(claim);
    }
    return true;
  }

  /** The epsilon closure, which is left marked. */
  private close(states: readonly number[]): number[] {
    const { marks, skips } = this;
    const mark = ++this.mark;
    const closure = [...states];
    for (const state of states) marks[state] = mark;
    for (const state of closure) {
      for (const to of skips[state]) {
        if (marks[to] === mark) continue;
        marks[to] = mark;
        closure.push(to);
      }
    }
    return closure;
  }
}

/** Whether all the states of some claim bear the mark. */
function hasMarkedClaim(claims: readonly Claim[], marks: readonly number[], mark: number): boolean {
  for (const { states } of claims) {
    let i = 0;
    while (i < states.length && marks[states[i]] === mark) i++;
    if (i === states.length) return true;
  }
  return false;
}
