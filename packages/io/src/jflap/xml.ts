import { createXmlParser } from '#saxes';
import { type Source, checkNesting } from '../reading/source.js';

/** What an element costs in memory, roughly. */
const ELEMENT_BYTES = 250;

/** An XML element. */
export class XmlElement {
  readonly children: XmlElement[] = [];
  /** Its own text, without that of its children. */
  text = '';

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Partial<Record<string, string>>>,
    /** Where it starts in the file. */
    readonly offset: number,
  ) {}

  /** The first child with this name. */
  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** The children with this name. */
  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }
}

/** The root element of a document. Entities that a DTD declares are never expanded. */
export function parseXml(source: Source): XmlElement {
  // Text that was pasted often has a blank line before the XML declaration.
  const skipped = source.text.search(/\S|$/);
  const parser = createXmlParser();
  const open = [new XmlElement('', {}, 0)];
  const addText = (text: string): void => void (open[open.length - 1].text += text);
  parser.on('opentag', ({ name, attributes }) => {
    checkNesting(open.length);
    source.budget.reserve(ELEMENT_BYTES);
    source.budget.tick();
    const offset = source.text.lastIndexOf('<', skipped + parser.position - 1);
    const element = new XmlElement(name, attributes as Record<string, string>, offset);
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const reason = `This is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}.`;
    throw source.malformed(
      reason,
      Math.min(source.text.length, Math.max(0, skipped + parser.position - 1)),
    );
  });
  parser.write(source.text.slice(skipped)).close();
  return open[0].children[0];
}

/** Text that is safe within an element, or within an attribute in double quotes. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r\x85\u2028]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Whether XML 1.0 can hold the text at all. */
export function isXmlText(text: string): boolean {
  return !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text);
}
