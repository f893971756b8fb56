import { expect } from 'chai';
import {
  Alphabet,
  Dfa,
  compare,
  complement,
  fromRegex,
  isEmpty,
  isEquivalent,
  isUniversal,
  minimize,
  or,
  xor,
} from 'finitary';
import { shapeOf } from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

const TEXTS = allWords(['a', '\ud83d', '\ud83e', '\ude00', '\ude01'], 4).map((w) => w.join(''));
const ATOMS = String.raw`a . [^a] [\ud83d] [\ude00] [\ud800-\udbff] [\udc00-\udfff] 😀 [^😀]`;

function randomRegExp(random) {
  const atoms = ATOMS.split(' ');
  const piece = () => `(?:${atoms[random(atoms.length)]})${['', '', '*', '?'][random(4)]}`;
  const branch = () => Array.from({ length: 1 + random(3) }, piece).join('');
  return new RegExp(`^(?:${branch()}|${branch()})$`, random(3) > 0 ? 'u' : '');
}

describe('code units and code points', () => {
  it('meet in answers that are true of JavaScript strings', () => {
    const random = seeded(51);
    for (let i = 0; i < 120; i++) {
      const regExps = [randomRegExp(random), randomRegExp(random)];
      const [a, b] = regExps.map((regExp) => fromRegex(regExp));
      const verdicts = (text) => regExps.map((regExp) => Number(regExp.test(text))).join('');
      const result = compare(a, b);
      for (const [part, wanted] of Object.entries({
        onlyLeft: '10',
        onlyRight: '01',
        both: '11',
      })) {
        const found = result[part] && verdicts(result[part].toText());
        if (found || TEXTS.some((text) => verdicts(text) === wanted)) {
          expect(found, `${part} of ${regExps}`).to.equal(wanted);
        }
      }
      const either = minimize(xor(a, b));
      const wrong = TEXTS.find((text) => either.accepts(text) !== /01|10/.test(verdicts(text)));
      expect(wrong, String(regExps)).to.equal(undefined);
    }
  });

  it('convert both ways without changing the minimal DFA', () => {
    const random = seeded(52);
    for (let i = 0; i < 60; i++) {
      const regExp = randomRegExp(random);
      const automaton = fromRegex(regExp);
      const { alphabet } = automaton;
      const opposite = regExp.unicode ? Alphabet.codeUnits : Alphabet.codePoints;
      const rejected = complement(automaton, { alphabet: opposite });
      expect(TEXTS.find((t) => rejected.accepts(t) === regExp.test(t))).to.equal(undefined);
      const back = minimize(complement(rejected, { alphabet }));
      expect(shapeOf(back), String(regExp)).to.deep.equal(shapeOf(minimize(automaton)));
    }
  });

  it('count a high surrogate followed by a low one as no string', () => {
    const pair = Dfa.builder(Alphabet.codePoints)
      .withInitial(0)
      .from(0).on('\ud83d').to(1)
      .from(1).on('\ude00').to(2)
      .withAccepting(2)
      .create(); // prettier-ignore
    expect(isEmpty(pair)).to.equal(true);
    expect(minimize(pair).size).to.equal(1);
    expect(isUniversal(complement(pair))).to.equal(true);
    expect(minimize(or(pair, fromRegex(/.{3}/u))).size).to.equal(4);
    expect(isEquivalent(fromRegex(/[^]*/u), fromRegex(/[^]*/))).to.equal(true);
  });

  it('meet lists of characters and of tokens', () => {
    const loop = (...symbols) =>
      Dfa.builder(Alphabet.from(symbols)).withInitial(0).from(0).on(...symbols).loop().withAccepting(0).create(); // prettier-ignore
    expect(isEquivalent(loop('😀', 'a'), fromRegex(/(?:a|😀)*/))).to.equal(true);
    expect(complement(loop('😀'), { alphabet: Alphabet.codeUnits }).accepts('😀')).to.equal(false);
    const mixed = or(or(loop('open', 7, 'a'), fromRegex(/b./)), fromRegex(/😀/u));
    const accepted = [['open', 7, 'a'], 'bb', '😀', ['b', 'open'], 'b😀'].map((w) =>
      mixed.accepts(w),
    );
    expect(accepted).to.deep.equal([true, true, true, false, false]);
    expect([...compare(mixed, fromRegex(/[^]*/)).onlyLeft]).to.deep.equal(['open']);
  });
});
