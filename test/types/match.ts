import { Alphabet, Dfa, Filter, type FilterRule, Matcher, fromRegex } from 'finitary';

export const group: string | undefined = new Matcher(fromRegex(/a/)).find('a')?.group(0);

// @ts-expect-error An automaton must read characters.
new Matcher(Dfa.builder(Alphabet.of(1, 2)).withInitial('p').create());

const counting = Filter.compile(
  [
    { pattern: /a/, action: (_, run) => String(++run.state.count) },
    { pattern: /b/, action: (_, run) => run.hold() },
    { pattern: /c/, action: Filter.byContext({ quoted: Filter.drop }, Filter.template('$&')) },
    // @ts-expect-error The state has no such field.
    { pattern: /d/, action: (_, run) => run.state.name },
  ],
  { state: () => ({ count: 0 }), onEnd: (run) => run.state.count.toFixed() },
);

// @ts-expect-error The state is of another type.
counting.run('a', { state: 'none' });

// @ts-expect-error An action returns a string or nothing.
export const rule: FilterRule<unknown> = { pattern: /a/, action: () => 1 };

export const piped: ReadableStream<string> = new Blob([]).stream().pipeThrough(counting.stream());
