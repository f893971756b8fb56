import { Map as ImmutableMap } from 'immutable';
import { badArgument } from '../checks.js';

/**
 * Names one kind of annotation, and fixes the type of its values. Keys are compared by identity,
 * so those of two libraries cannot collide.
 */
export class AnnotationKey<T> {
  /** Ties the key to its type. It is never set. */
  declare protected readonly type?: T;

  constructor(
    /** For people, and to find the key again on another thread. */
    readonly name: string,
  ) {}
}

/** A transition. Without `symbol`, it is an epsilon move. */
export interface TransitionRef<I> {
  readonly from: number;
  readonly symbol?: I;
  readonly to: number;
}

/** What an annotation is attached to: a state, a transition or, if left out, the automaton. */
export type AnnotationTarget<I> = number | TransitionRef<I> | undefined;

/** The annotations of one automaton, state or transition. */
export type Annotations = ImmutableMap<AnnotationKey<unknown>, unknown>;

/** The annotations of the transitions that leave a state: by target, and then by symbol. */
export type RowAnnotations = ImmutableMap<number, ImmutableMap<unknown, Annotations>>;

/** Stands for the symbol of an epsilon move in {@link RowAnnotations}. */
export const NO_SYMBOL: unique symbol = /* @__PURE__ */ Symbol('epsilon');

/** The symbol under which a transition's annotations are kept. */
export function symbolKey(transition: TransitionRef<unknown>): unknown {
  return 'symbol' in transition ? transition.symbol : NO_SYMBOL;
}

/** The inverse of {@link symbolKey}. */
export function transitionRef<I>(from: number, symbol: unknown, to: number): TransitionRef<I> {
  return symbol === NO_SYMBOL ? { from, to } : { from, symbol: symbol as I, to };
}

/** A map with no entries. */
export function noAnnotations(): Annotations {
  return ImmutableMap();
}

/** Returns `key` if it is an annotation key, and throws otherwise. */
export function checkKey<T>(key: AnnotationKey<T>): AnnotationKey<T> {
  if (key instanceof AnnotationKey) return key;
  throw badArgument('key', 'an AnnotationKey', key);
}
