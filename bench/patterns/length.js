/** The length of a pattern, with `(?:` counted as one character. */
export const lengthOf = (source) => source.replaceAll('(?:', '(').length;
