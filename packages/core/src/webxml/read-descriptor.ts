import { readFileSync } from 'node:fs';
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { messageOf } from '../support/describe';
import type { Problems } from '../support/problems';
import { Element, type Origin } from './element';
import { MalformedXml, sourceText } from './source-text';

class TooDeep extends Error {
  constructor(readonly line: number) {
    super();
  }
}

/** The `web-app` element of a file. `null` if there is none to be had, which is reported. */
export function readDescriptor(
  file: string,
  maxDepth: number,
  problems: Problems,
  properties: Properties = {},
): Element | null {
  const bytes = readBytes(file, problems);
  if (!bytes) return null;
  try {
    const { text, doubtfulEncoding } = sourceText(bytes);
    if (doubtfulEncoding) {
      problems.warn(`${file} is read as ${doubtfulEncoding}, as it declares, but its bytes look like UTF-8.`);
    }
    const root = toElements(parse(text), text, maxDepth, { file, problems }, properties);
    if (root.name === 'web-app') return root;
    root.reject('is the root element', 'A deployment descriptor starts with <web-app>.');
  } catch (error) {
    reportUnreadable(error, file, maxDepth, problems);
  }
  return null;
}

function readBytes(file: string, problems: Problems): Buffer | null {
  try {
    return readFileSync(file);
  } catch (error) {
    const message = `The option "webXml" names ${file}, which cannot be read: ${messageOf(error)}`;
    problems.add('MISSING_DESCRIPTOR', message, 'Correct the path; a relative one starts at the working directory.');
    return null;
  }
}

/** The parser fetches nothing, and knows only the five entities that XML itself defines. */
function parse(text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)\n[^]*$/, '');
    const remedy = /entity|reference/.test(reason)
      ? 'Custom entities are never expanded: write the text itself. Write "&" as "&amp;", or use CDATA.'
      : 'Mend the XML there.';
    // Compute the line here: the parser's own line and column are wrong after characters outside the BMP.
    throw new MalformedXml(reason, remedy, [...text].slice(0, error.pos).join(''));
  }
}

function toElements(root: XmlElement, text: string, maxDepth: number, origin: Origin, properties: Properties): Element {
  let line = 1;
  let counted = 0;
  const convert = (node: XmlElement, depth: number): Element => {
    for (; counted < node.start; counted++) if (text[counted] === '\n') line++;
    if (depth > maxDepth) throw new TooDeep(line);
    const start = line;
    const children = node.children.flatMap((child) => (child instanceof XmlElement ? convert(child, depth + 1) : []));
    const content = node.children.map((child) => (child instanceof XmlText ? child.text : '')).join('');
    const attributes = new Map(Object.entries(node.attributes).map(([name, value]) => [localName(name), value.trim()]));
    return new Element(localName(node.name), start, attributes, filled(content.trim(), properties), children, origin);
  };
  return convert(root, 1);
}

type Properties = Readonly<Record<string, unknown>>;

/** As in Tomcat, `${name}` and `${name:-default}` are filled in, and a name that has no value stays as it is. */
function filled(text: string, properties: Properties): string {
  return text.replace(/\$\{([^{}:]+)(?::-([^{}]*))?\}/g, (whole, name: string, fallback?: string) => {
    const source = [properties, process.env].find(
      (values) => Object.hasOwn(values, name) && values[name] !== undefined,
    );
    return source ? String(source[name]) : (fallback ?? whole);
  });
}

/** Each version has its own namespace, or none, and all mean the same. */
function localName(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

function reportUnreadable(error: unknown, file: string, maxDepth: number, problems: Problems): void {
  if (error instanceof MalformedXml) {
    problems.add('MALFORMED_DESCRIPTOR', `${file} is malformed at ${error.position}: ${error.message}.`, error.remedy);
    return;
  }
  // The parser recurses, so that nesting by the thousand overflows the stack before the limit is looked at.
  if (!(error instanceof TooDeep) && (error as Error).name !== 'RangeError') throw error;
  const message =
    error instanceof TooDeep
      ? `Line ${error.line} of ${file} nests elements deeper than the limit "nesting", which is ${maxDepth}.`
      : `${file} nests elements too deeply to be read at all. The limit "nesting" is ${maxDepth}.`;
  problems.add('DESCRIPTOR_TOO_DEEP', message, 'A descriptor needs five levels at most: look for a runaway generator.');
}
