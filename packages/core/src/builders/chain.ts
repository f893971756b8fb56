import { checkOptional } from '../checks.js';
import { describeValue } from '../describe.js';
import { ArgumentError, InvalidAutomatonError } from '../errors.js';
import type { TransitionLabel } from '../mutable/label-pattern.js';
import type { Label } from '../mutable/labels.js';
import { EPSILON } from '../table/table.js';
import type { Plan } from './plans.js';
import type { StateName } from './stages.js';

/** How far a chain has come in spelling out a transition. */
type Step = 'between' | 'from' | 'on' | 'output' | 'to';

/** What may follow each step, for messages. */
const EXPECTED: Record<Step, string> = {
  between: 'from',
  from: 'on',
  on: 'to or loop',
  output: 'to or loop',
  to: 'on or from',
};

/**
 * One link in the chain of calls to a fluent builder, for every kind of machine. The types in
 * `stages.ts` hide the calls that cannot come next; for JavaScript callers it checks them too.
 * Links share the plan and nothing else, so one that is kept can be continued later.
 */
export class Chain<I, O, Machine> {
  constructor(
    private readonly plan: Plan<I, O, Machine>,
    private readonly ids = new Map<string, number>(),
    private readonly step: Step = 'between',
    private readonly sources: readonly number[] = [],
    private readonly labels: readonly Label<I>[] = [],
    private readonly output?: O,
  ) {}

  withStates(...states: StateName[]): Chain<I, O, Machine> {
    return this.declare('withStates', () => this.statesOf(states));
  }

  withName(name: string): Chain<I, O, Machine> {
    const { metadata } = this.plan.draft;
    return this.declare('withName', () => (metadata.name = checkOptional(name, 'string', 'name')));
  }

  withDescription(text: string): Chain<I, O, Machine> {
    const { metadata } = this.plan.draft;
    return this.declare(
      'withDescription',
      () => (metadata.description = checkOptional(text, 'string', 'description')),
    );
  }

  withInitial(...states: StateName[]): Chain<I, O, Machine> {
    const { draft } = this.plan;
    return this.declare('withInitial', () => {
      for (const state of this.statesOf(states)) {
        if (draft.deterministic && draft.initials.size > 0 && !draft.initials.has(state)) {
          const names = [...draft.initials, state].map((q) => describeValue(draft.nameOf(q)));
          throw new InvalidAutomatonError(
            `${names.join(' and ')} are both initial, but only an NFA can have two initial states.`,
            { state: draft.nameOf(state) },
          );
        }
        draft.addInitial(state);
      }
    });
  }

  withAccepting(...states: StateName[]): Chain<I, O, Machine> {
    if (this.plan.hasOutputs) throw misuse('withAccepting', 'is not for a Mealy machine');
    return this.declare('withAccepting', () => {
      for (const state of this.statesOf(states)) this.plan.draft.setAccepting(state, true);
    });
  }

  from(...states: StateName[]): Chain<I, O, Machine> {
    this.expect('from', 'between', 'to');
    return new Chain(this.plan, this.ids, 'from', this.statesOf(states));
  }

  on(...labels: TransitionLabel<I>[]): Chain<I, O, Machine> {
    this.expect('on', 'from', 'to');
    const encoded = labels.map((label) => this.plan.draft.labels.encode(label));
    return new Chain(this.plan, this.ids, 'on', this.sources, encoded);
  }

  onEpsilon(): Chain<I, O, Machine> {
    if (this.plan.draft.deterministic) throw misuse('onEpsilon', 'is only for an NFA');
    this.expect('onEpsilon', 'from', 'to');
    return new Chain(this.plan, this.ids, 'on', this.sources, [EPSILON]);
  }

  withOutput(output: O): Chain<I, O, Machine> {
    if (!this.plan.hasOutputs) throw misuse('withOutput', 'is only for a Mealy machine');
    this.expect('withOutput', 'on');
    return new Chain(this.plan, this.ids, 'output', this.sources, this.labels, output);
  }

  to(...states: StateName[]): Chain<I, O, Machine> {
    this.expect('to', this.plan.hasOutputs ? 'output' : 'on');
    if (this.plan.draft.deterministic && states.length !== 1) {
      throw misuse('to', 'takes exactly one state, except in an NFA');
    }
    const targets = this.statesOf(states);
    return this.connect(() => targets);
  }

  loop(): Chain<I, O, Machine> {
    this.expect('loop', this.plan.hasOutputs ? 'output' : 'on');
    return this.connect((source) => [source]);
  }

  create(): Machine {
    this.expect('create', 'between', 'to');
    return this.plan.create();
  }

  private connect(targetsOf: (source: number) => number[]): Chain<I, O, Machine> {
    for (const from of this.sources) {
      for (const to of targetsOf(from)) {
        for (const label of this.labels) this.plan.connect(from, label, to, this.output as O);
      }
    }
    return new Chain(this.plan, this.ids, 'to', this.sources);
  }

  /** Runs a call that stands between transitions. */
  private declare(call: string, action: () => void): Chain<I, O, Machine> {
    this.expect(call, 'between', 'to');
    action();
    return new Chain(this.plan, this.ids);
  }

  private expect(call: string, ...steps: Step[]): void {
    if (steps.includes(this.step)) return;
    const next = this.step === 'on' && this.plan.hasOutputs ? 'withOutput' : EXPECTED[this.step];
    throw misuse(call, `cannot come here: call ${next} first`);
  }

  /** The states with these names, which are added if they are new. */
  private statesOf(names: StateName[]): number[] {
    const { draft } = this.plan;
    return names.map(checkName).map((name) => {
      let state = this.ids.get(name);
      if (state === undefined) {
        this.ids.set(name, (state = draft.addState(false)));
        (draft.metadata.stateNames ??= [])[state] = name;
      }
      return state;
    });
  }
}

function checkName(name: StateName): string {
  if (typeof name === 'string' || typeof name === 'number') return String(name);
  throw new ArgumentError(
    `A state's name must be a string or a number, but is ${describeValue(name)}.`,
    'state',
  );
}

function misuse(call: string, reason: string): ArgumentError {
  return new ArgumentError(`In a builder, ${call} ${reason}.`, call);
}
