// For browsers and bundlers, which need to see the import. Node gets `../node/saxes-lazy.ts`.

import { SaxesParser } from 'saxes';

/** A new XML parser. */
export function createXmlParser(): SaxesParser {
  return new SaxesParser();
}
