import type { Position } from '@finitary/core';
import { CREATE, NONE, badArgument, checkText, describeValue } from '@finitary/core/internal';
import { Match } from '../matcher/match.js';
import { joinText } from '../text-builder.js';
import { DEFINITION, type Definition, noSuchContext } from './definition.js';
import { FilterError } from './filter-error.js';
import type { Filter } from './filter.js';
import { Input } from './input.js';
import { Muncher } from './muncher.js';
import { Output } from './output.js';
import type { RuleSet } from './rule-set.js';
import type { Outcome } from './rule.js';
import type { FilterRun } from './types.js';

/** An open context, or the level outside all of them. */
interface Frame<S> {
  readonly name: string | undefined;
  readonly filter: Definition<S>;
  readonly rules: RuleSet<S>;
}

/** All that changes while a filter reads one input. */
export class Run<S> implements FilterRun<S> {
  readonly output = new Output();
  private readonly input = new Input();
  private readonly muncher = new Muncher(this.input);
  private readonly outer: Frame<S>[] = [];
  private frame: Frame<S>;
  /** Where the next match may start. */
  private at = 0;
  /** The text from here to `at` is unmatched, and not yet written. */
  private settled = 0;
  /** What the running action has pushed back. */
  private pushed = '';

  constructor(
    private readonly first: Definition<S>,
    public state: S,
  ) {
    this.frame = { name: undefined, filter: first, rules: first.root };
  }

  get position(): Position {
    return this.input.positionAt(this.at);
  }

  get context(): string | undefined {
    return this.frame.name;
  }

  get depth(): number {
    return this.outer.length;
  }

  open(name: string): void {
    const { filter } = this.frame;
    const rules = filter.contexts.get(name);
    if (!rules) throw this.fault('action', noSuchContext(name, filter.contexts.keys()));
    this.outer.push(this.frame);
    this.frame = { name, filter, rules };
  }

  close(): void {
    if (this.outer.length === 0) throw this.fault('action', 'There is no open context to close');
    this.frame = this.outer.pop() as Frame<S>;
  }

  switchTo(other: Filter<S>): void {
    const filter = (other as Filter<S> | undefined)?.[DEFINITION];
    if (!filter) throw badArgument('filter', 'a Filter', other);
    this.frame = { name: this.frame.name, filter, rules: filter.root };
  }

  pushBack(text: string): void {
    this.pushed = joinText(checkText(text), this.pushed);
  }

  hold(): void {
    this.output.hold();
  }

  release(): string {
    const held = this.output.release();
    if (held === undefined) throw this.fault('action', 'There is no hold to release');
    return held;
  }

  /** Reads a chunk of the input, as far as can be decided without the next. */
  feed(chunk: string): void {
    this.input.append(chunk);
    this.advance();
    this.input.forgetBefore(this.at);
    this.muncher.forgetBefore(this.at);
  }

  /** Reads the last chunk, after which all the output is ready. */
  finish(chunk: string): void {
    this.input.append(chunk);
    this.input.close();
    this.advance();
    for (const { onEnd } of new Set([this.frame.filter, this.first])) {
      this.emit(onEnd?.(this), '', 'onEnd');
      this.moveTo(this.at, '');
      this.advance();
    }
    this.output.close();
  }

  private advance(): void {
    const { input, muncher } = this;
    while (this.at < input.available) {
      const { filter, rules } = this.frame;
      if (!muncher.waiting && rules.unmatched !== 'error') {
        this.at = muncher.skim(rules.dfa, this.at);
        if (this.at === input.available) break;
      }
      if (!muncher.munch(rules.dfa, this.at, filter.maxLength)) break;
      if (muncher.verdict !== NONE) this.act(rules.outcomes[muncher.verdict], muncher.end);
      else if (rules.unmatched === 'error') throw this.unmatched();
      else this.at++;
    }
    this.settle();
  }

  private settle(): void {
    if (this.settled < this.at && this.frame.rules.unmatched === 'copy') {
      this.output.write(this.input.slice(this.settled, this.at));
    }
    this.settled = this.at;
  }

  private act({ rule, action, close, open }: Outcome<S>, end: number): void {
    const { at } = this;
    this.settle();
    const { text, start } = this.input.around(at, end);
    const match = Match[CREATE](rule, text, at - start, end - start, at);
    this.emit(action?.(match, this), match.text, rule.title);
    if (close) this.close();
    if (open !== undefined) this.open(open);
    this.moveTo(end, match.text);
  }

  private emit(result: unknown, kept: string, author: string): void {
    if (result !== undefined && typeof result !== 'string') {
      const value = result instanceof Promise ? 'a promise' : describeValue(result);
      throw this.fault(
        'action',
        `An action must return a string or nothing, but that of ${author} returned ${value}`,
      );
    }
    this.output.write(result ?? kept);
  }

  /** Goes past a match. Giving back its own tail is only a step back, so positions stay exact. */
  private moveTo(end: number, matched: string): void {
    const { pushed } = this;
    if (pushed !== '' && !matched.endsWith(pushed)) {
      this.muncher.forgetBefore(end + 1);
      this.input.insert(end, pushed);
    }
    this.at = this.settled = end - pushed.length;
    this.pushed = '';
  }

  /** It shows one character only, since what follows may not have come yet. */
  private unmatched(): FilterError {
    const [character] = this.input.slice(this.at, this.at + 2);
    const where =
      this.context === undefined ? '' : ` in the context ${describeValue(this.context)}`;
    return this.fault('unmatched', `No rule matches at ${describeValue(character)}${where}`);
  }

  private fault(kind: FilterError['kind'], reason: string): FilterError {
    return new FilterError(kind, reason, { position: this.position });
  }
}
