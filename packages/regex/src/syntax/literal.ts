/** The two parts of `/pattern/flags`. */
export interface PatternLiteral {
  readonly source: string;
  readonly flags: string;
}

/** The pattern between slashes, with its flags. */
export function printLiteral({ source, flags }: PatternLiteral): string {
  return `/${source}/${flags}`;
}

/**
 * Splits `/pattern/flags`. As in JavaScript, a slash inside is escaped or in a class; with that,
 * and only real flags allowed, a path such as `/home/me/a.dot` is no literal.
 */
export function parseLiteral(text: string): PatternLiteral | undefined {
  if (!text.startsWith('/')) return undefined;
  const end = text.lastIndexOf('/');
  const [source, flags] = [text.slice(1, end), text.slice(end + 1)];
  if (end === 0 || !/^[dgimsuvy]*$/.test(flags) || new Set(flags).size < flags.length)
    return undefined;
  let depth = 0;
  for (let i = 0; i < source.length; i++) {
    if (source[i] === '\\') i++;
    else if (source[i] === '[' && (depth === 0 || flags.includes('v'))) depth++;
    else if (source[i] === ']' && depth > 0) depth--;
    else if (source[i] === '/' && depth === 0) return undefined;
  }
  return { source, flags };
}

/** The literal that a file holds, if it holds just that, on one line. */
export function literalIn(fileText: string): PatternLiteral | undefined {
  const text = fileText.trim();
  return /[\r\n]/.test(text) ? undefined : parseLiteral(text);
}
