import { types } from 'node:util';
import { readProperty } from 'servletry/internal/beans';
import { parseMediaRange } from 'servletry/internal/http';
import type { AnyClass } from 'servletry/internal/support';
import { rootNameOf, xmlPropertiesOf, xmlRoots } from './decorators';

const MAX_DEPTH = 500;
const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
/** XML 1.0 cannot hold these, not even as references. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** An object of a class with `@XmlRootElement`, as JAXB writes it. */
export function toXml(root: object, mediaType: string): string {
  const type = root.constructor as AnyClass;
  const { namespace } = xmlRoots.inherited(type)!;
  const charset = parseMediaRange(mediaType)?.parameters.charset ?? 'UTF-8';
  const [name, declared] = namespace
    ? [`ns2:${rootNameOf(type)}`, ` xmlns:ns2="${textOf(namespace, '', true)}"`]
    : [rootNameOf(type), ''];
  const xml = `<?xml version="1.0" encoding="${charset}" standalone="yes"?>${objectElement(name, root, 0, declared)}`;
  return /^utf/i.test(charset) ? xml : xml.replace(/\P{ASCII}/gu, (char) => `&#${char.codePointAt(0)};`);
}

function elements(name: string, value: unknown, depth: number): string {
  if (value == null || typeof value === 'function') return '';
  // The keys of a plain object may come from a client.
  if (!NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot be the name of an XML element`);
  if (depth > MAX_DEPTH)
    throw new TypeError(`The property "${name}" is part of a circular structure. Give one side of it @XmlTransient`);
  if (types.isPromise(value)) throw new TypeError(`The property "${name}" is a promise: await it`);
  if (Array.isArray(value) || types.isSet(value))
    return [...value].map((item) => elements(name, item, depth + 1)).join('');
  if (types.isMap(value))
    return `<${name}>${elements(
      'entry',
      [...value].map(([key, item]) => ({ key, value: item })),
      depth + 1,
    )}</${name}>`;
  const isText = typeof value !== 'object' || types.isDate(value) || types.isUint8Array(value);
  return isText ? `<${name}>${textOf(value, name, false)}</${name}>` : objectElement(name, value, depth);
}

function objectElement(tag: string, value: object, depth: number, attributes = ''): string {
  let content = '';
  for (const { property, kind, name, wrapper } of xmlPropertiesOf(value)) {
    const own = readProperty(value, property);
    if (own == null) continue;
    if (kind === 'attribute') attributes += ` ${name}="${textOf(own, name, true)}"`;
    else if (kind === 'value') content += textOf(own, name, false);
    else content += wrapper ? element(wrapper, '', elements(name, own, depth + 1)) : elements(name, own, depth + 1);
  }
  return element(tag, attributes, content);
}

function element(tag: string, attributes: string, content: string): string {
  return content === '' ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${content}</${tag}>`;
}

function textOf(value: unknown, name: string, inAttribute: boolean): string {
  if (types.isDate(value)) return value.toISOString().replace('.000Z', 'Z');
  if (types.isUint8Array(value)) return Buffer.from(value).toString('base64');
  const text = String(value);
  if (FORBIDDEN.test(text)) throw new TypeError(`The property "${name}" holds a character that XML cannot carry`);
  return text.replace(
    inAttribute ? /[&<>"\t\n\r]/g : /[&<>\r]/g,
    (char) => ESCAPES[char] ?? `&#${char.charCodeAt(0)};`,
  );
}
