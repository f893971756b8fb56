import { AlphabetError, InvalidAutomatonError } from 'finitary';

const sorted = (numbers) => [...new Set(numbers)].sort((a, b) => a - b);

/**
 * A mutable automaton as plain lists, too simple to be wrong. A move is `{ from, on, to }`, where
 * `on` is a letter or `ε`. A pattern is `{ from, excluded, holes, to }`.
 */
export class NaiveAutomaton {
  states = [];
  nextId = 0;
  accepting = new Set();
  initials = new Set();
  moves = [];
  patterns = [];

  constructor(symbols, deterministic) {
    this.symbols = [...symbols];
    this.deterministic = deterministic;
  }

  /** The moves, with those that the patterns stand for. */
  get resolved() {
    const covered = ({ from, excluded, holes, to }) =>
      this.symbols.filter((on) => !(excluded + holes).includes(on)).map((on) => ({ from, on, to }));
    return [...this.moves, ...this.patterns.flatMap(covered)];
  }

  get hasConflict() {
    const all = this.resolved;
    const clash = (a) => all.some((b) => a.from === b.from && a.on === b.on && a.to !== b.to);
    return this.deterministic && all.some(clash);
  }

  targets(state, symbol) {
    return sorted(
      this.resolved.filter((m) => m.from === state && m.on === symbol).map((m) => m.to),
    );
  }

  sources(state, symbol) {
    return sorted(
      this.resolved.filter((m) => m.to === state && m.on === symbol).map((m) => m.from),
    );
  }

  /** The states that no path from `start` meets, along moves from `tail` to `head`. */
  missed(start, tail, head) {
    const seen = new Set(start);
    const all = this.resolved;
    for (const q of seen) for (const move of all) if (move[tail] === q) seen.add(move[head]);
    return this.states.filter((q) => !seen.has(q));
  }

  require(states, symbols = '') {
    if (states.some((q) => !this.states.includes(q))) throw new InvalidAutomatonError('state');
    if ([...symbols].some((s) => !this.symbols.includes(s))) throw new AlphabetError('symbol');
  }

  addState(accepting) {
    this.states.push(this.nextId);
    if (accepting) this.accepting.add(this.nextId);
    return this.nextId++;
  }

  removeState(state) {
    this.require([state]);
    const stays = ({ from, to }) => from !== state && to !== state;
    this.states = this.states.filter((q) => q !== state);
    this.moves = this.moves.filter(stays);
    this.patterns = this.patterns.filter(stays);
    this.accepting.delete(state);
    this.initials.delete(state);
  }

  setInitial(state, initial) {
    this.require([state]);
    if (initial && this.deterministic) this.initials.clear();
    this.initials[initial ? 'add' : 'delete'](state);
  }

  setAccepting(state, accepting) {
    this.require([state]);
    this.accepting[accepting ? 'add' : 'delete'](state);
  }

  add(from, symbols, to) {
    this.require([from, to], symbols.replace('ε', ''));
    const clashes = (m) => m.from === from && symbols.includes(m.on) && m.to !== to;
    if (this.deterministic && this.moves.some(clashes)) throw new InvalidAutomatonError('conflict');
    for (const on of symbols) this.moves.push({ from, on, to });
  }

  addPattern(from, excluded, to) {
    this.require([from, to]);
    this.patterns.push({ from, excluded, holes: '', to });
  }

  remove(from, symbols, to) {
    this.require([from, to ?? from], symbols.replace('ε', ''));
    const between = (m) => m.from === from && m.to === (to ?? m.to);
    const before = this.resolved.length;
    this.moves = this.moves.filter((m) => !(between(m) && symbols.includes(m.on)));
    for (const pattern of this.patterns.filter(between)) pattern.holes += symbols;
    return this.resolved.length < before;
  }

  removePattern(from, excluded, to) {
    this.require([from, to]);
    const before = this.patterns.length;
    this.patterns = this.patterns.filter(
      (p) => p.from !== from || p.to !== to || p.excluded !== excluded,
    );
    const covered = this.symbols.filter((s) => !excluded.includes(s)).join('');
    return this.remove(from, covered, to) || this.patterns.length < before;
  }

  clearTransitions(state) {
    this.require([state]);
    this.moves = this.moves.filter((m) => m.from !== state);
    this.patterns = this.patterns.filter((p) => p.from !== state);
  }

  resolvePatterns() {
    if (this.hasConflict) throw new InvalidAutomatonError('conflict');
    this.moves = this.resolved;
    return this.patterns.splice(0).length > 0;
  }

  setSymbols(symbols) {
    const changed = [...new Set(symbols)].join() !== this.symbols.join();
    this.symbols = [...new Set(symbols)];
    this.moves = this.moves.filter((m) => m.on === 'ε' || this.symbols.includes(m.on));
    for (const p of this.patterns)
      p.holes = this.symbols.filter((s) => p.holes.includes(s)).join('');
    return changed;
  }

  removeAll(states) {
    for (const state of states) this.removeState(state);
    return states;
  }

  complete() {
    const gaps = (q) => this.symbols.filter((s) => this.targets(q, s).length === 0).join('');
    if (!this.states.some(gaps)) return undefined;
    const trap = this.addState(false);
    for (const state of this.states) this.add(state, gaps(state), trap);
    return trap;
  }

  copySelf(states) {
    this.require(states);
    const map = new Map([...new Set(states)].map((q) => [q, this.addState(this.accepting.has(q))]));
    for (const list of [this.moves, this.patterns]) {
      for (const item of list.filter(({ from, to }) => map.has(from) && map.has(to))) {
        list.push({ ...item, from: map.get(item.from), to: map.get(item.to) });
      }
    }
    return map;
  }
}
