import { readFileSync, readdirSync } from 'node:fs';
import { expect } from 'chai';
import {
  compareMealy,
  exactOracle,
  fromDot,
  isEquivalent,
  learnDfa,
  learnMealy,
  mealyFromDot,
  minimize,
} from 'finitary';
import { corpusPath } from '../support/corpora.js';

const read = (...parts) => readFileSync(corpusPath('dot', ...parts), 'utf8');

describe('learning the models of AALpy', () => {
  for (const algorithm of ['lsharp', 'lstar']) {
    it(`${algorithm} learns the 13 protocol models`, async () => {
      const models = JSON.parse(read('aalpy-queries.json'));
      let queries = 0;
      for (const { file, states } of models) {
        const target = mealyFromDot(read(file));
        const { model } = await learnMealy({
          alphabet: target.alphabet,
          algorithm,
          membership: (word) => (queries++, target.run(word)),
          equivalence: exactOracle(target),
        });
        expect([model.size, compareMealy(model, target).equal], file).to.eql([states, true]);
      }
      const key = algorithm === 'lsharp' ? 'lSharp' : 'lStar';
      expect(models).to.have.length(13);
      expect(queries).to.be.below(models.reduce((sum, model) => sum + model[key], 0));
    });

    it(`${algorithm} learns the Tomita DFAs`, async () => {
      const files = readdirSync(corpusPath('dot/aalpy/tomitaGrammars'));
      expect(files).to.have.length(7);
      for (const file of files) {
        const target = fromDot(read('aalpy/tomitaGrammars', file));
        const membership = (word) => target.accepts(word);
        const { model } = await learnDfa({ alphabet: target.alphabet, algorithm, membership });
        expect([model.size, isEquivalent(model, target)]).to.eql([minimize(target).size, true]);
      }
    });
  }
});
