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
