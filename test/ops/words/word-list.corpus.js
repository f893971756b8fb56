import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import * as F from 'finitary';
import { shapeOf } from '../../support/automata.js';
import { corpusPath } from '../../support/corpora.js';
import { texts } from '../cases.js';
import { editDistance } from './edit-distance.js';

const shortlex = (u, v) => u.length - v.length || (u < v ? -1 : 1);

describe('the American English word list', () => {
  let list, dictionary;
  before(() => {
    const file = readFileSync(corpusPath('words', 'american-english.txt.gz'));
    list = gunzipSync(file).toString().split('\n').filter(Boolean);
    dictionary = F.fromWords(list);
  });

  it('has a minimal DFA of 33,166 states, numbered as minimize does', () => {
    expect(dictionary.size).to.equal(33_166);
    expect(shapeOf(dictionary)).to.eql(shapeOf(F.minimize(dictionary)));
  });

  it('comes back whole, in shortlex order', () => {
    expect(F.countWords(dictionary)).to.equal(104_334n);
    expect(texts(F.words(dictionary))).to.eql(list.toSorted(shortlex));
    expect(F.longestWord(dictionary).toText()).to.equal(list.toSorted(shortlex).at(-1));
  });

  for (const [word, k] of [
    ['automata', 2],
    ['café', 1],
    ['regular', 3],
  ]) {
    it(`has the words within ${k} of "${word}" that a scan finds`, () => {
      const found = texts(F.words(F.intersect(dictionary, F.levenshtein(word, k))));
      const scanned = list.filter((other) => editDistance(word, other) <= k);
      expect(found).to.eql(scanned.sort(shortlex)).and.include(word);
    });
  }
});
