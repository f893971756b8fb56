/** For each operation. Lower than the library's, so that a blow-up is reported while you type. */
export const LIMITS = { maxStates: 100_000, maxMemory: 2 ** 28, timeoutMs: 10_000 };

/** A larger picture cannot be read in a browser window, and takes many seconds to lay out. */
export const DRAW_LIMITS = { maxNodes: 200, maxEdges: 500, maxEdgeLength: 3000 };

/** The longest pattern to print: about a screenful. */
export const MAX_PATTERN_LENGTH = 5000;

/** The longest word to step through. Each of its symbols is a cell of the tape. */
export const MAX_WORD_LENGTH = 500;

/** The most matches to highlight. The rest are only counted. */
export const MAX_MATCHES = 2000;
