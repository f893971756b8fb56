import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect } from 'chai';
import {
  FinitaryError,
  fromDot,
  fromRegex,
  fromWords,
  isEquivalent,
  minimize,
  sample,
  shortestWord,
  toRegExp,
  toRegex,
} from 'finitary';
import { corpusPath, readJsonLines } from '../support/corpora.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { oracle } from './support/oracle.js';

const lengthOf = (source) => source.replaceAll('(?:', '(').length;

/** The minimal DFA of a record and what `convert` makes of it; nothing after a typed error. */
function roundTrip({ source, flags }, convert) {
  const limits = { maxStates: 20_000 };
  try {
    const dfa = minimize(fromRegex(source, { flags, ...limits }), limits);
    return { dfa, result: convert(dfa) };
  } catch (error) {
    if (error instanceof FinitaryError) return undefined;
    throw error;
  }
}

/** Short members of a language, since some originals backtrack, and each with one edit. */
function wordsNear(dfa, random) {
  const shortest = shortestWord(dfa);
  if (!shortest) return [''];
  const others = [1, 2, 3].map((seed) =>
    sample(dfa, { maxLength: shortest.length + 2 * seed, seed }),
  );
  return [shortest, ...others].flatMap((word) => {
    const text = word.toText();
    const at = random(text.length + 1);
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    return [text, head + tail.slice(1), head + 'a0-. A'[random(6)] + tail];
  });
}

describe('toRegex on the corpora', () => {
  it('takes the SchemaStore patterns to minimal DFAs and back', () => {
    const random = seeded(1);
    let returned = 0;
    for (const record of readJsonLines('regex', 'schemastore.jsonl')) {
      const trip = roundTrip(record, toRegExp);
      if (!trip) continue;
      returned++;
      const matches = oracle(record.source, record.flags, 'full');
      const wrong = wordsNear(trip.dfa, random).filter((w) => trip.result.test(w) !== matches(w));
      expect(wrong, record.source).to.deep.equal([]);
      expect(isEquivalent(fromRegex(trip.result), trip.dfa), record.source).to.equal(true);
    }
    expect(returned).to.be.at.least(1250);
  });

  it('is right and short on every twentieth RegExLib pattern', () => {
    const ratios = [];
    for (const record of readJsonLines('regex', 'regexlib.jsonl').filter((_, i) => i % 20 === 0)) {
      const trip = roundTrip(record, toRegex);
      if (!trip) continue;
      const text = String(trip.result);
      expect(isEquivalent(fromRegex(text), trip.dfa), record.source).to.equal(true);
      ratios.push(text.length / lengthOf(record.source));
    }
    ratios.sort((a, b) => a - b);
    expect(ratios[Math.floor(0.5 * ratios.length)]).to.be.at.most(0.9);
    expect(ratios[Math.floor(0.9 * ratios.length)]).to.be.at.most(1.5);
  });

  it('gives the seven Tomita DFAs back as equivalent patterns', () => {
    for (let number = 1; number <= 7; number++) {
      const path = corpusPath('dot', 'aalpy', 'tomitaGrammars', `tomita_${number}.dot`);
      const dfa = fromDot(readFileSync(path, 'utf8'));
      const regexp = toRegExp(minimize(dfa));
      expect(isEquivalent(fromRegex(regexp), dfa)).to.equal(true);
      const wrong = allWords(['0', '1'], 8).filter(
        (w) => regexp.test(w.join('')) !== dfa.accepts(w),
      );
      expect(wrong).to.deep.equal([]);
    }
  });

  it('writes a dictionary of 100,000 words', () => {
    const text = gunzipSync(
      readFileSync(corpusPath('words', 'american-english.txt.gz')),
    ).toString();
    const dfa = fromWords(text.split('\n').filter(Boolean));
    const regex = toRegex(dfa);
    expect(String(regex)).to.have.lengthOf.below(text.length / 3);
    expect(isEquivalent(fromRegex(regex), dfa)).to.equal(true);
  });
});
