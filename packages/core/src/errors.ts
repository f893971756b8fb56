/** The stable `code` of each kind of error. */
export type ErrorCode =
  | 'PARSE'
  | 'UNSUPPORTED'
  | 'ALPHABET'
  | 'INVALID_AUTOMATON'
  | 'INVALID_ARGUMENT'
  | 'LIMIT'
  | 'FILE'
  | 'FILTER'
  | 'LEARNING';

/** The base of every error that Finitary throws. */
export class FinitaryError extends Error {
  override readonly name: string = 'FinitaryError';

  constructor(
    /** The kind of error. Unlike the message, it never changes. */
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A place in a pattern or a file. */
export interface Position {
  /** Code units from the start of the text, counted from 0. */
  readonly offset: number;
  /** Counted from 1. */
  readonly line: number;
  /** Code units from the start of the line, counted from 1. */
  readonly column: number;
}

/** Finds the line and column of an offset. Lines end in LF, CRLF or CR. */
export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < offset && i < text.length; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) {
      line++;
      lineStart = i + 1;
    }
  }
  return { offset, line, column: offset - lineStart + 1 };
}

function located(reason: string, position: Position | undefined): string {
  return position ? `${reason} (line ${position.line}, column ${position.column})` : reason;
}

/** A pattern or a file is malformed. */
export class ParseError extends FinitaryError implements Position {
  override readonly name: string = 'ParseError';
  readonly offset: number;
  readonly line: number;
  readonly column: number;

  constructor(
    /** The message without its position. */
    readonly reason: string,
    position: Position,
    options?: ErrorOptions,
  ) {
    super('PARSE', located(reason, position), options);
    this.offset = position.offset;
    this.line = position.line;
    this.column = position.column;
  }
}

/** The input is well formed, but asks for something that cannot be done exactly. */
export class UnsupportedError extends FinitaryError {
  override readonly name: string = 'UnsupportedError';
  /** Where the feature stands, when the input is text. See {@link Position}. */
  readonly offset: number | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(
    /** The message without its position. */
    readonly reason: string,
    /** What was asked for, such as `'backreference'`. */
    readonly feature: string,
    position?: Position,
  ) {
    super('UNSUPPORTED', located(reason, position));
    this.offset = position?.offset;
    this.line = position?.line;
    this.column = position?.column;
  }
}

/** A symbol is not in the alphabet, or an alphabet does not suit the operation. */
export class AlphabetError extends FinitaryError {
  override readonly name: string = 'AlphabetError';

  constructor(
    message: string,
    /** The symbol at fault, if there is one. */
    readonly symbol?: unknown,
  ) {
    super('ALPHABET', message);
  }
}

/** An automaton breaks the rules of its kind, or a state is not one of its states. */
export class InvalidAutomatonError extends FinitaryError {
  override readonly name: string = 'InvalidAutomatonError';
  /** The id or name of the state at fault, if there is one. */
  readonly state: number | string | undefined;
  /** The symbol at fault, if there is one. */
  readonly symbol: unknown;

  constructor(message: string, facts: { state?: number | string; symbol?: unknown } = {}) {
    super('INVALID_AUTOMATON', message);
    this.state = facts.state;
    this.symbol = facts.symbol;
  }
}

/** An argument or an option has a value that makes no sense. */
export class ArgumentError extends FinitaryError {
  override readonly name: string = 'ArgumentError';

  constructor(
    message: string,
    /** The name of the argument or option. */
    readonly argument: string,
  ) {
    super('INVALID_ARGUMENT', message);
  }
}

/** Work was stopped, or refused, at a limit. */
export class LimitError extends FinitaryError {
  override readonly name: string = 'LimitError';

  constructor(
    message: string,
    /** Which limit: the name of its option, such as `'maxStates'`, if it has one. */
    readonly limit: string,
    /** The value of the limit. */
    readonly value: number,
  ) {
    super('LIMIT', message);
  }
}
