import { expect } from 'chai';
import fc from 'fast-check';
import {
  Alphabet,
  AlphabetError,
  Dfa,
  MutableNfa,
  SymbolSet,
  compareMealy,
  determinize,
  formatMachine,
  fromAtt,
  fromDot,
  fromJflap,
  fromJson,
  fromMata,
  fromRegex,
  isEquivalent,
  minimize,
  parseMachine,
  toAtt,
  toAttSymbols,
  toDot,
  toJflap,
  toJson,
  toMata,
} from 'finitary';
import { List } from 'immutable';
import {
  AWKWARD,
  automata,
  awkwardText,
  check,
  contents,
  failure,
  graphviz,
  mealyMachines,
  textAlphabets,
} from './support.js';

const strict = { onWarning: expect.fail };

for (const format of ['json', 'dot']) {
  describe(`a round trip through ${format}`, () => {
    const trip = (machine, options) =>
      parseMachine(formatMachine(machine, format, options), { ...strict, ...options });
    const keeps = (machine) => expect(contents(trip(machine))).to.deep.equal(contents(machine));

    it('keeps automata over listed symbols', () => check(automata(), keeps));
    it('keeps automata over text', () => check(automata({ alphabet: textAlphabets }), keeps));
    it('keeps Mealy machines', () => check(mealyMachines(), keeps));

    it('keeps long runs of tokens', () => {
      const alphabets = [
        Alphabet.integers(-50, 300),
        Alphabet.from(Array.from({ length: 99 }, (_, i) => `.t${i}.`)),
      ];
      check(automata({ alphabet: fc.constantFrom(...alphabets) }), keeps, 40);
    });

    it('keeps every awkward symbol, alone and in a range', () => {
      for (const alphabet of [Alphabet.from(AWKWARD), Alphabet.codePoints]) {
        const nfa = new MutableNfa(alphabet);
        nfa.addState({ initial: true });
        for (const symbol of AWKWARD.filter((s) => alphabet.has(s))) {
          const last = alphabet.symbolAt(Math.min(alphabet.size - 1, alphabet.indexOf(symbol) + 4));
          nfa.addTransition(0, symbol, nfa.addState({ name: symbol }));
          nfa.addTransition(0, SymbolSet.range(alphabet, symbol, last), nfa.addState());
        }
        keeps(nfa.freeze());
      }
    });

    it('writes a large class once', () => {
      const dfa = minimize(fromRegex(/\p{L}{1000}/u));
      expect(formatMachine(dfa, format).length).to.be.below(100_000);
      expect(isEquivalent(trip(dfa), dfa)).to.equal(true);
    });

    it('gives equal minimal DFAs the same bytes, however their classes arose', () => {
      const texts = [/[a-f]x*/, /(a|[b-d]|e|f)(x|xx)*/, /[a-c]x*|[c-f]x*|q(?!)/].map((pattern) =>
        formatMachine(minimize(fromRegex(pattern)), format),
      );
      expect(new Set(texts).size).to.equal(1);
    });

    it('takes arrays and objects as symbols, and others through a codec', () => {
      const over = (...symbols) =>
        Dfa.builder(Alphabet.from(symbols))
          .withInitial('p')
          .from('p')
          .on(symbols[0])
          .to('q')
          .withAccepting('q')
          .create();
      const pairs = trip(over([1, 'a'], { b: [null] }));
      expect([...pairs.alphabet]).to.deep.equal([[1, 'a'], { b: [null] }]);
      expect(pairs.accepts([pairs.alphabet.symbolAt(0)])).to.equal(true);

      const lists = over(List.of(1, 2), List.of(3));
      const codec = { encode: (list) => list.toArray(), decode: List };
      expect(isEquivalent(trip(lists, { codec }), lists)).to.equal(true);
      for (const symbol of [List.of(1), NaN, 1n, new Date(0), [undefined]]) {
        failure(() => trip(over(symbol)), 'AlphabetError', /no JSON value.*codec/);
      }
      failure(() => trip(over([1], [1])), 'AlphabetError', /like another symbol/);
      failure(
        () => trip(lists, { codec: { ...codec, decode: () => 0 } }),
        'AlphabetError',
        /one symbol of two/,
      );
    });
  });
}

describe('DOT that has been through Graphviz', () => {
  it('is accepted, and still reads back', async () => {
    const viz = await graphviz();
    const machines = fc.oneof(automata(), automata({ alphabet: textAlphabets }), mealyMachines());
    check(
      machines,
      (machine) => {
        const { status, output, errors } = viz.render(toDot(machine), { format: 'dot' });
        expect([status, errors.filter((e) => e.level === 'error')]).to.deep.equal(['success', []]);
        const back = parseMachine(output, strict);
        const names = (m) => Array.from(m.states(), (q) => m.stateName(q));
        expect(names(back)).to.have.members(names(machine));
        expect(
          machine.kind === 'mealy'
            ? compareMealy(back, machine).equal
            : isEquivalent(back, machine),
        ).to.equal(true);
      },
      60,
    );
  });

  it('reads back with one edge for each symbol', () => {
    check(
      fc.oneof(automata(), mealyMachines()),
      (machine) => {
        expect(contents(parseMachine(toDot(machine, { mergeEdges: false })))).to.deep.equal(
          contents(machine),
        );
      },
      40,
    );
  });
});

describe('formats with one transition for each symbol', () => {
  const formats = [
    ['Mata', toMata, fromMata, (s) => !/[\r\n\0\p{Cs}]/u.test(s)],
    ['AT&T', toAtt, fromAtt, (s) => /^[^\s\p{Cc}\p{Cs}]+$/u.test(s) && !/^(ε|<eps>|@.+@)$/.test(s)],
    ['JFLAP', toJflap, fromJflap, (s) => /^[\t\n\r\P{C}]$/u.test(s) && !'ελ'.includes(s)],
  ];
  const plainName = awkwardText.filter((name) => /^\P{C}*$/u.test(name));

  for (const [name, write, read, holds] of formats) {
    it(`${name} keeps the language`, () => {
      check(
        automata({ symbol: awkwardText.filter(holds), text: plainName }),
        (automaton) => {
          expect(isEquivalent(read(write(automaton), strict), automaton)).to.equal(true);
        },
        100,
      );
    });

    it(`${name} keeps each symbol or refuses it`, () => {
      for (const symbol of [...AWKWARD, 1, null]) {
        const dfa = Dfa.builder(Alphabet.of(symbol))
          .withInitial('p')
          .from('p')
          .on(symbol)
          .to('q')
          .withAccepting('q')
          .create();
        try {
          expect(isEquivalent(read(write(dfa), strict), dfa), symbol).to.equal(true);
        } catch (error) {
          if (!(error instanceof AlphabetError) || (typeof symbol === 'string' && holds(symbol)))
            throw error;
          expect(error.symbol).to.equal(symbol);
        }
      }
    });

    it(`${name} takes numbers through a codec, and spells out small classes`, () => {
      const dfa = Dfa.builder(Alphabet.of(0, 1))
        .withInitial('p')
        .from('p')
        .on(0)
        .loop()
        .on(1)
        .to('q')
        .withAccepting('q')
        .create();
      const options = { codec: { encode: String, decode: Number } };
      const back = read(write(dfa, options), options);
      expect([back.kind, isEquivalent(back, dfa)]).to.deep.equal(['dfa', true]);
      failure(() => write(dfa, { codec: { encode: () => 'x' } }), 'AlphabetError', /same text/);
      expect(isEquivalent(read(write(fromRegex(/\d[a-c]*/))), fromRegex(/\d[a-c]*/))).to.equal(
        true,
      );
      failure(() => write(fromRegex(/.{20}/u)), 'LimitError', /one transition for each symbol/);
    });
  }

  it('Mata keeps the alphabet, and Mata and JFLAP keep names', () => {
    check(
      fc.uniqueArray(plainName, { minLength: 2, maxLength: 2 }),
      (names) => {
        const dfa = Dfa.builder(Alphabet.of('z', 'a'))
          .withInitial(names[0])
          .from(names[0])
          .on('a')
          .to(names[1])
          .create();
        expect(contents(fromMata(toMata(dfa)))).to.deep.equal(contents(dfa));
        expect(contents(fromJflap(toJflap(dfa), { alphabet: dfa.alphabet }))).to.deep.equal(
          contents(dfa),
        );
      },
      60,
    );
  });

  it('JFLAP keeps a Mealy machine, which Mata and AT&T refuse', () => {
    const machines = mealyMachines({ symbol: fc.constantFrom(...'ab<&" ,/\n'), text: plainName });
    check(
      machines,
      (machine) => {
        const back = parseMachine(toJflap(machine), strict);
        expect([...back.transitions()]).to.have.deep.members([...machine.transitions()]);
        for (const write of [toMata, toAtt])
          failure(() => write(machine), 'ArgumentError', /outputs/);
      },
      20,
    );
  });

  it('an NFA with no initial state, or no state at all, stays empty', () => {
    for (const states of [0, 1]) {
      const nfa = fromJson(
        JSON.stringify({
          kind: 'nfa',
          states,
          initial: [],
          accepting: states ? [0] : [],
          transitions: [],
        }),
      );
      expect(contents(fromDot(toDot(nfa)))).to.deep.equal(contents(nfa));
      expect(contents(fromJson(toJson(nfa)))).to.deep.equal(contents(nfa));
      for (const [, write, read] of formats) expect(read(write(nfa)).accepts('')).to.equal(false);
    }
  });

  it('numbers the symbols of an AT&T table from 1', () => {
    expect(toAttSymbols(determinize(fromRegex(/b0/)))).to.equal('<eps>\t0\n0\t1\nb\t2\n');
  });
});
