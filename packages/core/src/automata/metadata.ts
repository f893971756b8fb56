import { Map as ImmutableMap } from 'immutable';
import {
  type AnnotationTarget,
  type Annotations,
  type RowAnnotations,
  noAnnotations,
  symbolKey,
  transitionRef,
} from './annotations.js';

/**
 * What an automaton carries besides its language. Algorithms pass it on and never read it.
 * The lists are by state; each may be short or have holes, and is absent until it is needed.
 */
export interface Metadata {
  readonly name?: string;
  readonly description?: string;
  readonly annotations?: Annotations;
  /** Names need not be distinct. */
  readonly stateNames?: readonly (string | undefined)[];
  readonly stateProperties?: readonly unknown[];
  readonly stateAnnotations?: readonly (Annotations | undefined)[];
  readonly transitionAnnotations?: readonly (RowAnnotations | undefined)[];
}

/** Metadata that is being edited. Its maps are persistent, so a copy needs only new lists. */
export type MutableMetadata = {
  -readonly [K in keyof Metadata]: Metadata[K] extends readonly (infer T)[] | undefined
    ? T[]
    : Metadata[K];
};

/** The metadata of an automaton that has none. */
export const NO_METADATA: Metadata = {};

/**
 * The metadata of a copy whose states were dropped, added or reordered.
 * State `q` of the copy was state `origins[q]`, or is new if that is negative.
 */
export function selectStates(metadata: Metadata, origins: ArrayLike<number>): MutableMetadata {
  const { stateNames, stateProperties, stateAnnotations, transitionAnnotations, ...own } = metadata;
  const select = <T>(list: readonly T[]): T[] => Array.from(origins, (q) => list[q]);
  const copy: MutableMetadata = own;
  if (stateNames) copy.stateNames = select(stateNames);
  if (stateProperties) copy.stateProperties = select(stateProperties);
  if (stateAnnotations) copy.stateAnnotations = select(stateAnnotations);
  if (transitionAnnotations) {
    const renamed: number[] = [];
    for (let q = 0; q < origins.length; q++) if (origins[q] >= 0) renamed[origins[q]] = q;
    copy.transitionAnnotations = select(transitionAnnotations).map((row) =>
      row?.filter((_, to) => to in renamed).mapKeys((to) => renamed[to]),
    );
  }
  return copy;
}

/** The annotations of the automaton, a state or a transition. */
export function annotationsAt(metadata: Metadata, at: AnnotationTarget<unknown>): Annotations {
  if (at === undefined) return metadata.annotations ?? noAnnotations();
  if (typeof at === 'number') return metadata.stateAnnotations?.[at] ?? noAnnotations();
  const row = metadata.transitionAnnotations?.[at.from];
  return row?.get(at.to)?.get(symbolKey(at)) ?? noAnnotations();
}

/** Replaces the annotations of the automaton, a state or a transition. */
export function setAnnotations(
  metadata: MutableMetadata,
  at: AnnotationTarget<unknown>,
  annotations: Annotations,
): void {
  if (at === undefined) {
    metadata.annotations = annotations;
  } else if (typeof at === 'number') {
    (metadata.stateAnnotations ??= [])[at] = annotations;
  } else {
    const rows = (metadata.transitionAnnotations ??= []);
    const row: RowAnnotations = rows[at.from] ?? ImmutableMap();
    rows[at.from] = row.update(at.to, ImmutableMap(), (bySymbol) =>
      annotations.isEmpty()
        ? bySymbol.delete(symbolKey(at))
        : bySymbol.set(symbolKey(at), annotations),
    );
  }
}

/** Everything that has annotations, with them. */
export function* annotated<I>(metadata: Metadata): Generator<[AnnotationTarget<I>, Annotations]> {
  if (metadata.annotations) yield [undefined, metadata.annotations];
  for (const [state, annotations] of metadata.stateAnnotations?.entries() ?? []) {
    if (annotations) yield [state, annotations];
  }
  for (const [from, row] of metadata.transitionAnnotations?.entries() ?? []) {
    for (const [to, bySymbol] of row ?? []) {
      for (const [symbol, annotations] of bySymbol) {
        yield [transitionRef(from, symbol, to), annotations];
      }
    }
  }
}
