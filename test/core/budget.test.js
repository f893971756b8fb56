import { expect } from 'chai';
import { ArgumentError, LimitError } from 'finitary';
import { Budget, IntList } from '@finitary/core/internal';
import { errorOf } from './support.js';

/** Runs `action` with a clock that it sets by hand. */
function withClock(action) {
  const clock = { now: 0 };
  performance.now = () => clock.now;
  try {
    action(clock);
  } finally {
    delete performance.now;
  }
}

const MANY_STEPS = 1e6;

describe('Budget', () => {
  it('allows exactly maxStates, and names the limit', () => {
    const budget = new Budget('work', { maxStates: 5 }, 100);
    budget.checkStates(5);
    const error = errorOf(() => budget.checkStates(6), LimitError);
    expect(error).to.include({ limit: 'maxStates', value: 5 });
    expect(error.message).to.equal('work needs more than 5 states. Raise maxStates to allow it.');
  });

  it('lets only the default give way to a larger input, in nested calls too', () => {
    expect(new Budget('work').maxStates).to.equal(2e6);
    expect(new Budget('inner', new Budget('work'), 3e6).maxStates).to.equal(3e6);
    expect(new Budget('inner', new Budget('work', { maxStates: 5 }), 3e6).maxStates).to.equal(5);
  });

  it('can lift the limit on states alone', () => {
    const lifted = new Budget('work', { maxStates: 5, maxMemory: 10 }).withoutStateLimit();
    lifted.checkStates(6);
    expect(() => lifted.reserve(11)).to.throw(LimitError);
  });

  it('counts memory, and lends what is left to a nested call', () => {
    const budget = new Budget('work', { maxMemory: 100 });
    budget.reserve(70);
    budget.release(10);
    const inner = new Budget('inner', budget);
    inner.reserve(40);
    expect(errorOf(() => inner.reserve(1), LimitError)).to.include({
      limit: 'maxMemory',
      value: 100,
    });
    expect(budget.memoryLeft).to.equal(40);
  });

  it('is charged for a list as it grows', () => {
    const budget = new Budget('work', { maxMemory: 1000 });
    const list = new IntList(budget);
    expect(() => {
      for (let i = 0; i < 1000; i++) list.push(i);
    }).to.throw(LimitError);
    expect(budget.memoryLeft).to.equal(1000 - list.data.byteLength);
  });

  it('times a nested call from the start of the outer one', () => {
    withClock((clock) => {
      const budget = new Budget('work', { timeoutMs: 50 });
      clock.now = 40;
      const inner = new Budget('inner', budget);
      inner.tick(MANY_STEPS);
      clock.now = 51;
      expect(errorOf(() => inner.tick(MANY_STEPS), LimitError).limit).to.equal('timeoutMs');
    });
  });

  it('reports progress at intervals', () => {
    withClock((clock) => {
      const reports = [];
      const budget = new Budget('work', { onProgress: (progress) => reports.push(progress) });
      budget.checkStates(7);
      for (clock.now = 0; clock.now < 250; clock.now += 50) budget.tick(MANY_STEPS);
      expect(reports).to.deep.equal(
        [100, 200].map((elapsedMs) => ({ operation: 'work', states: 7, elapsedMs })),
      );
    });
  });

  it('refuses a limit that is no number from 0 up', () => {
    for (const name of ['maxStates', 'maxMemory', 'timeoutMs']) {
      for (const value of [-1, NaN, '5', null]) {
        expect(
          errorOf(() => new Budget('work', { [name]: value }), ArgumentError).argument,
        ).to.equal(name);
      }
    }
  });
});
