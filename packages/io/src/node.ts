/**
 * Files, streams and rendering: what needs Node.
 * @module io/node
 */

export { FileError } from './node/file-error.js';
export { type FileSource, readText } from './node/read.js';
export { type RenderOptions, renderSvg } from './node/render.js';
export { type WriteFileOptions, formatOfPath, writeAutomaton } from './node/write-automaton.js';
export { type FileDestination, type TextSink, writeText } from './node/write-text.js';
