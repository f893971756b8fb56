const QUANTIFIERS = ['*', '+', '?', '{2}', '{0,2}', '{1,3}', '{2,}', '{2,3}', '*?', '??', '{0}'];
const LOOKAROUNDS = ['?=', '?!', '?<=', '?<!'];
const ASSERTIONS = ['^', '$', '\\b', '\\B'];

/**
 * A random pattern over `atoms`. With `references` it has capturing groups and backreferences to
 * them; the caller must skip a pattern that has fewer groups than it refers to.
 */
export function randomPattern(random, atoms, depth, { references = false } = {}) {
  const pick = (list) => list[random(list.length)];
  const next = () => randomPattern(random, atoms, depth - 1, { references });
  if (depth === 0) {
    if (references && random(4) === 0) return `\\${1 + random(2)}`;
    return random(5) === 0 ? pick(ASSERTIONS) : pick(atoms);
  }
  switch (random(references ? 10 : 8)) {
    case 0:
    case 1:
      return next() + next();
    case 2:
      return next() + next() + next();
    case 3:
      return `(?:${next()}|${random(6) === 0 ? '' : next()})`;
    case 4:
    case 5:
      return `(?:${next()})${pick(QUANTIFIERS)}`;
    case 6:
      return `(${pick(LOOKAROUNDS)}${next()})`;
    case 7:
      return next();
    default:
      return `(${next()})${next()}`;
  }
}
