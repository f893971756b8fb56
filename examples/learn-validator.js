// Learns what a validator of JSON numbers, written as plain code, really accepts, only by calling it, and
// then checks that against the grammar in the JSON standard.

import { compare, fromRegex, learnDfa, toRegex } from 'finitary';

function isJsonNumber(text) {
  let at = 0;
  const skip = (characters) => at < text.length && characters.includes(text[at]) && ++at > 0;
  const skipDigits = () => {
    const start = at;
    while (skip('0123456789'));
    return at - start;
  };

  skip('-');
  const digits = skipDigits();
  if (digits === 0 || (digits > 1 && text[0] === '0')) return false;
  if (skip('.') && skipDigits() === 0) return false;
  if (skip('eE')) {
    skip('+-');
    if (skipDigits() === 0) return false;
  }
  return at === text.length;
}

const { model, verdict } = await learnDfa({
  alphabet: '0123456789+-.eE',
  membership: (word) => isJsonNumber(word.toText()),
});
console.log(`Learned ${model.size} states (${verdict}): ${toRegex(model)}`);

const specification = fromRegex(/-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/);
const { relation, onlyLeft, onlyRight } = compare(model, specification);
if (relation === 'equal') console.log('It meets the specification.');
if (onlyLeft) console.log(`It accepts ${onlyLeft.toText()}, which is no JSON number.`);
if (onlyRight) console.log(`It rejects ${onlyRight.toText()}, which is a JSON number.`);
