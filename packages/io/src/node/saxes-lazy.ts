import { createRequire } from 'node:module';
import type * as saxes from 'saxes';

/** A new XML parser. saxes is loaded on first use, so that other work starts sooner. */
export function createXmlParser(): saxes.SaxesParser {
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof saxes;
  return new SaxesParser();
}
