const NAME = /^[A-Za-z_][\w.-]*$/;

/**
 * Writes a symbol in angle brackets: `<open>`, `<42>` or `<"any text">`. A value that is neither
 * a string nor a finite number is written as its description would be.
 */
export function tokenText(symbol: unknown): string {
  if (Number.isFinite(symbol)) return `<${String(symbol)}>`;
  const text = describe(symbol);
  return `<${NAME.test(text) ? text : JSON.stringify(text)}>`;
}

function describe(symbol: unknown): string {
  try {
    const text = String(symbol);
    return typeof symbol === 'object' && text === '[object Object]' ? JSON.stringify(symbol) : text;
  } catch {
    return typeof symbol;
  }
}
