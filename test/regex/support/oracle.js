import { expect } from 'chai';
import { fromRegex } from 'finitary';
import { allWords } from '../../support/words.js';

/**
 * What `RegExp` says of a word, in either mode. A search tries the start of each character in turn,
 * as ECMAScript defines it: V8's own loop also stops between the halves of a surrogate pair.
 */
export function oracle(source, flags, mode) {
  const sticky = flags.includes('y') ? flags : `${flags}y`;
  const whole = mode === 'full';
  const regexp = new RegExp(whole ? `(?:${source})(?![\\s\\S])` : source, sticky);
  const unicode = /[uv]/.test(flags);
  return (word) => {
    const last = whole || flags.includes('y') ? 0 : word.length;
    for (let at = 0; at <= last; at += unicode && word.codePointAt(at) > 0xffff ? 2 : 1) {
      regexp.lastIndex = at;
      if (regexp.test(word)) return true;
    }
    return false;
  };
}

/** Fails on the first word on which the automaton and `matches` differ. */
export function expectSameWords(automaton, matches, words, title) {
  for (const word of words) {
    const expected = matches(word);
    if (automaton.accepts(word) === expected) continue;
    expect.fail(`${title} should ${expected ? 'accept' : 'reject'} ${JSON.stringify(word)}`);
  }
}

/** Checks a pattern against `RegExp` in both modes. `same` is the pattern to give to `RegExp`. */
export function expectLikeRegExp(source, flags, words, same = { source, flags }) {
  for (const mode of ['full', 'search']) {
    const matches = oracle(same.source, same.flags, mode);
    const title = `/${source}/${flags} (${mode})`;
    expectSameWords(fromRegex(source, { flags, mode }), matches, words, title);
  }
}

/** Every string of up to `length` of these pieces. */
export const strings = (pieces, length) => allWords([...pieces], length).map((w) => w.join(''));

/** The error that `work` throws. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}
