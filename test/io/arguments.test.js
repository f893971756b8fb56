import { expect } from 'chai';
import * as F from 'finitary';
import { readText, renderSvg, writeAutomaton } from 'finitary/node';
import { failure, rejection, withWarnings } from './support.js';

describe('wrong arguments of readers and writers', () => {
  const dfa = F.symbolLanguage('a', 'a');
  const refuses = (call, message) => failure(call, 'ArgumentError', message);

  for (const format of ['Dot', 'Json', 'Jflap', 'Mata', 'Att']) {
    it(`from${format} names the option at fault`, () => {
      const read = (options) => () => F[`from${format}`](F[`to${format}`](dfa), options);
      refuses(read(null), /options must be an object/);
      refuses(read({ alphabet: ['a'] }), /Expected an Alphabet/);
      refuses(read({ codec: { encode: String } }), /codec needs a method decode/);
      refuses(read({ onWarning: true }), /onWarning must be a function/);
      refuses(read({ epsilon: [null] }), /epsilon must be an array of strings/);
    });
  }

  for (const format of ['Dot', 'Json', 'Jflap', 'Mata', 'Att', 'AttSymbols', 'Mermaid']) {
    it(`to${format} names the argument at fault`, () => {
      const write = F[`to${format}`];
      refuses(() => write(), /but got undefined/);
      refuses(() => write(dfa, 'file.txt'), /options must be an object/);
      refuses(() => write(dfa, { codec: String }), /codec needs a method encode/);
    });
  }

  it('an option that would change the language is obeyed, or gets a warning', () => {
    const options = { initial: '1', accepting: ['0'], alphabet: F.Alphabet.of('a', 'b') };
    for (const format of ['dot', 'json', 'jflap', 'mata', 'att']) {
      const text = F.formatMachine(dfa, format).replaceAll(/\bq(?=\d)/g, '');
      for (const [name, value] of Object.entries(options)) {
        const { machine, warnings } = withWarnings(F.parseAutomaton, text, { [name]: value });
        const obeyed = name === 'alphabet' ? machine.alphabet.size === 2 : machine.accepts('');
        const expected = obeyed ? [] : [`This kind of file does not take the option ${name}.`];
        expect(warnings, `${format} ${name}`).to.deep.equal(expected);
      }
    }
  });

  it('helpers are an array of objects', () => {
    for (const helpers of [{}, [null], [{ node: false }]])
      refuses(() => F.toDot(dfa, { helpers }), /helpers/);
  });

  it('the asynchronous functions reject', async () => {
    const calls = [
      () => F.decodeText(new Uint8Array(), null),
      () => readText('a.dot', 'utf8'),
      () => renderSvg(dfa, null),
      () => writeAutomaton('a.dot', dfa, 'json'),
    ];
    for (const call of calls) await rejection(call(), 'ArgumentError', /options must be an object/);
  });
});
