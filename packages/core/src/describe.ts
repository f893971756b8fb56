// Values in messages. However large a value is, only as much of it is read as can be shown.

/** What fits in a line of a message. */
const MAX_LENGTH = 80;

/** Writes any value briefly: data as in JSON, and an object without a text by its class. */
export function describeValue(value: unknown): string {
  let text = '';
  try {
    for (const piece of piecesOf(value)) {
      text += piece;
      if (text.length > MAX_LENGTH) return `${text.slice(0, MAX_LENGTH - 1)}…`;
    }
  } catch {
    return 'an object';
  }
  return text;
}

/** Each level yields before it descends, so the reader's stop also ends a cycle. */
function* piecesOf(value: unknown): Generator<string> {
  if (typeof value === 'string') yield JSON.stringify(value.slice(0, MAX_LENGTH));
  else if (typeof value === 'function') yield 'a function';
  else if (typeof value === 'bigint') yield `${value}n`;
  else if (typeof value !== 'object' || value === null) yield String(value);
  else if (Array.isArray(value)) {
    yield '[';
    for (let i = 0; i < value.length; i++) {
      if (i > 0) yield ',';
      yield* piecesOf(value[i]);
    }
    yield ']';
  } else if (isPlainObject(value)) {
    yield '{';
    for (const [i, key] of Object.keys(value).entries()) {
      yield `${i > 0 ? ',' : ''}${describeValue(key)}:`;
      yield* piecesOf(value[key]);
    }
    yield '}';
  } else yield describeInstance(value);
}

function describeInstance(value: object): string {
  const { length, size } = value as { length?: unknown; size?: unknown };
  const isLarge = [length, size].some((count) => typeof count === 'number' && count > MAX_LENGTH);
  const hasText = value.toString !== Object.prototype.toString && !ArrayBuffer.isView(value);
  if (hasText && !isLarge) return String(value);
  const name = value.constructor.name || 'object';
  return `${/^([aeio]|Nfa)/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** Whether a value is an object literal, of this realm or another, and no instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
