/**
 * File formats and pictures.
 * @module io
 */

export { fromAtt } from './att/read.js';
export { toAtt, toAttSymbols } from './att/write.js';
export { fromDot, mealyFromDot } from './dot/read.js';
export {
  type ParseMachineOptions,
  type ReadFormat,
  type WriteFormat,
  detectFormat,
  formatMachine,
  parseAutomaton,
  parseMachine,
} from './formats.js';
export { fromJflap } from './jflap/read.js';
export { toJflap } from './jflap/write.js';
export { fromJson, mealyFromJson } from './json/read.js';
export { toJson } from './json/write.js';
export type { Machine } from './machine.js';
export { fromMata } from './mata/read.js';
export { toMata } from './mata/write.js';
export type {
  DecodeOptions,
  JsonValue,
  ReadOptions,
  SymbolCodec,
  WriteOptions,
} from './options.js';
export { toDot } from './pictures/dot.js';
export { type DrawLimits, checkDrawable } from './pictures/guard.js';
export { toMermaid } from './pictures/mermaid.js';
export type * from './pictures/types.js';
export { decodeText } from './text/decode.js';
