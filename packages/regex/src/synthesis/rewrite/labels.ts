import type { LabelAlgebra } from '@finitary/ops';
import type { Rewriter } from './rewriter.js';
import { Term } from './term.js';

/** A concatenation or union that is put off until all of its operands are known. */
interface Pending {
  readonly kind: 'sequence' | 'choice';
  readonly left: Label;
  readonly right: Label;
  /** An estimate. */
  readonly cost: number;
  term?: Term;
}

/** The label of a transition during elimination. */
export type Label = Term | Pending;

/** Growing a longer list one operand at a time would take quadratic time. */
const MAX_EAGER_ITEMS = 24;

/** The algebra of labels that simplifies as it goes. */
export class Labels implements LabelAlgebra<Label> {
  readonly empty: Term;
  readonly epsilon: Term;

  constructor(private readonly rewriter: Rewriter) {
    this.empty = rewriter.store.empty;
    this.epsilon = rewriter.store.epsilon;
  }

  concat(first: Label, second: Label): Label {
    if (first === this.epsilon) return second;
    return second === this.epsilon ? first : this.join('sequence', first, second);
  }

  union(left: Label, right: Label): Label {
    return this.join('choice', left, right);
  }

  star(loop: Label): Label {
    return this.rewriter.repeat(this.settle(loop), 0, Infinity);
  }

  size(label: Label): number {
    return label.cost + 1;
  }

  /** Carries out what was put off. */
  settle(label: Label): Term {
    if (label instanceof Term) return label;
    const operands: Term[] = [];
    const stack: Label[] = [label];
    for (let next = stack.pop(); next; next = stack.pop()) {
      if (next instanceof Term) operands.push(next);
      else if (next.term) operands.push(next.term);
      else stack.push(next.right, next.left);
    }
    return (label.term ??= this.apply(label.kind, operands));
  }

  private join(kind: Pending['kind'], a: Label, b: Label): Label {
    const left = a.kind === kind ? a : this.settle(a);
    const right = b.kind === kind ? b : this.settle(b);
    if (isShort(left, kind) && isShort(right, kind)) return this.apply(kind, [left, right]);
    this.rewriter.store.steps++;
    return { kind, left, right, cost: left.cost + right.cost + (kind === 'choice' ? 1 : 0) };
  }

  private apply(kind: Pending['kind'], operands: readonly Term[]): Term {
    return kind === 'choice' ? this.rewriter.union(operands) : this.rewriter.concat(operands);
  }
}

function isShort(label: Label, kind: Pending['kind']): label is Term {
  if (!(label instanceof Term)) return false;
  const list = kind === 'choice' ? label.base : label;
  if (kind === 'choice' && list.indices) return list.indices.bounds.length <= 8 * MAX_EAGER_ITEMS;
  return list.kind !== kind || list.items.length <= MAX_EAGER_ITEMS;
}
