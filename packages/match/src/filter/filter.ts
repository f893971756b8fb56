import { badArgument, checkObject, checkText } from '@finitary/core/internal';
import type { Match } from '../matcher/match.js';
import { type Template, parseTemplate } from '../matcher/template.js';
import { DEFINITION, Definition } from './definition.js';
import { Run } from './run.js';
import { streamOf } from './stream.js';
import type { FilterAction, FilterOptions, FilterRule, FilterRunOptions } from './types.js';

/**
 * Rewrites text by many rules at once. At each position the longest match wins, and then the
 * highest priority. A filter is immutable, so any number of runs may share it.
 *
 * @typeParam S - The state that each run keeps for its actions.
 */
export class Filter<S = Record<string, unknown>> {
  /** @internal */
  readonly [DEFINITION]: Definition<S>;

  private constructor(definition: Definition<S>) {
    this[DEFINITION] = definition;
    Object.freeze(this);
  }

  /**
   * Compiles rules into one DFA, and one more for each context.
   * @throws `FilterError` if two rules tie on some word, or if a rule matches the empty string.
   */
  static compile<S = Record<string, unknown>>(
    rules: Iterable<FilterRule<NoInfer<S>>>,
    options: FilterOptions<S> = {},
  ): Filter<S> {
    return new Filter(new Definition(rules, options));
  }

  /** The action that keeps a match. */
  static readonly copy = (match: Match): string => match.text;

  /** The action that deletes a match. */
  static readonly drop = (): string => '';

  /** An action that fills in `$1`, `$<name>`, `$&` and `$$`, as `String.prototype.replace` does. */
  static template(template: string): (match: Match) => string {
    if (/\$[`']/.test(checkText(template, 'template').replaceAll('$$', ''))) {
      throw badArgument('template', "without $` and $', since a filter keeps no text", template);
    }
    // What a `$` means depends on the groups, and one action may serve several rules.
    const parsed = new Map<string, Template>();
    return (match) => {
      const { groupCount, groupNames } = match;
      const key = `${groupCount} ${groupNames.join()}`;
      let write = parsed.get(key);
      if (!write) parsed.set(key, (write = parseTemplate(template, groupCount, groupNames)));
      return write(match, '');
    };
  }

  /** An action that runs the one named for the current context, or else `otherwise`. */
  static byContext<S>(
    actions: Readonly<Record<string, FilterAction<S>>>,
    otherwise: FilterAction<S> = Filter.copy,
  ): FilterAction<S> {
    const known = new Map<string | undefined, FilterAction<S>>(
      Object.entries(checkObject(actions, 'actions')),
    );
    for (const [name, action] of known.set(undefined, otherwise)) {
      if (typeof action !== 'function')
        throw badArgument(name ?? 'otherwise', 'a function', action);
    }
    return (match, run) => (known.get(run.context) ?? otherwise)(match, run);
  }

  /** Filters a whole text. */
  run(text: string, options: FilterRunOptions<S> = {}): string {
    const run = this.start(options);
    run.finish(checkText(text));
    return run.output.takeReady();
  }

  /**
   * A run over chunks of text or of UTF-8. Its output is the same however the input is cut, and it
   * keeps only the text that is still undecided.
   */
  stream(options: FilterRunOptions<S> = {}): TransformStream<string | Uint8Array, string> {
    return streamOf(this.start(options));
  }

  private start(options: FilterRunOptions<S>): Run<S> {
    const definition = this[DEFINITION];
    const { state = definition.makeState() } = checkObject(options);
    return new Run(definition, state);
  }
}
