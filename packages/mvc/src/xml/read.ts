import { parseXml, XmlDocumentType, XmlElement as ParsedElement, XmlError, type XmlDocument } from '@rgrove/parse-xml';
import { LimitExceededException, type HttpServletRequest } from 'servletry';
import { bodyText, claimHeap } from 'servletry/internal';
import { childPath, type BindErrors } from '../binding/errors';
import { FieldError } from '../binding/field-error';
import { isForbiddenKey, type ObjectShape, type Shape } from '../binding/shape';
import { HttpMessageNotReadableException } from '../http/exceptions';
import { rootNameOf, xmlPropertiesOf, type XmlProperty } from './decorators';

/** Roughly the heap that the parser and binding take for a tag, and for an attribute. */
const [TAG_BYTES, ATTRIBUTE_BYTES] = [400, 100];

/** A body as JAXB reads it. Unknown elements are passed over, and namespaces are not compared. */
export function readXml(
  bytes: Uint8Array,
  charset: string | undefined,
  shape: Shape,
  request: HttpServletRequest,
  errors: BindErrors,
): unknown {
  const root = parse(bodyText(bytes, charset ?? charsetOf(bytes), request), request);
  const object = shape.kind === 'scalar' ? shape.object : shape;
  if (object?.kind !== 'object') throw new HttpMessageNotReadableException('This body cannot be read from XML');
  const expected = rootNameOf(object.type!);
  if (localName(root.name) !== expected)
    throw new HttpMessageNotReadableException(`The root element must be <${expected}>`);
  return new XmlBinder(errors).object(object, root, '');
}

function charsetOf(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 100)).toString('latin1');
  return /^(\xfe\xff|\xff\xfe)/.test(start)
    ? 'UTF-16'
    : (/^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(start)?.[1] ?? 'UTF-8');
}

function parse(text: string, request: HttpServletRequest): ParsedElement {
  const { nesting } = request.getServletContext().getLimits();
  const tooDeep = (): Error =>
    new LimitExceededException(`The XML is nested deeper than limits.nesting (${nesting})`, 'nesting', 400);
  let heapBytes = 0;
  for (let index = 0; index < text.length; index++)
    heapBytes += text[index] === '<' ? TAG_BYTES : text[index] === '=' ? ATTRIBUTE_BYTES : 0;
  claimHeap(request, heapBytes);
  let document: XmlDocument;
  try {
    document = parseXml(text, { preserveDocumentType: true });
  } catch (error) {
    // The parser recurses, so very deep nesting overflows the stack.
    if (!(error instanceof XmlError)) throw (error as Error).name === 'RangeError' ? tooDeep() : error;
    throw new HttpMessageNotReadableException(
      `The request body is not valid XML: ${error.message.split('\n')[0]!.slice(0, 200)}`,
      error,
    );
  }
  if (document.children.some((node) => node instanceof XmlDocumentType))
    throw new HttpMessageNotReadableException('An XML body must not have a DOCTYPE');
  const checkDepth = (element: ParsedElement, depth: number): void => {
    if (depth > nesting) throw tooDeep();
    for (const child of element.children) if (child instanceof ParsedElement) checkDepth(child, depth + 1);
  };
  checkDepth(document.root!, 1);
  return document.root!;
}

class XmlBinder {
  private readonly plans = new Map<ObjectShape, XmlProperty[]>();

  constructor(private readonly errors: BindErrors) {}

  object(shape: ObjectShape, element: ParsedElement, path: string): object {
    const target = shape.create();
    if (!this.plans.has(shape)) this.plans.set(shape, xmlPropertiesOf(target, shape.fields.keys()));
    for (const described of this.plans.get(shape)!) {
      const field = shape.fields.get(described.property);
      const place = childPath(path, described.property);
      const value = field && this.property(field.shape, described, element, place);
      try {
        if (value !== undefined) field!.write(target, value);
      } catch {
        this.errors.add(new FieldError(place, 'methodInvocation', 'is not valid'));
      }
    }
    return target;
  }

  private property(shape: Shape, { kind, name, wrapper }: XmlProperty, owner: ParsedElement, path: string): unknown {
    if (kind === 'value') return this.text(shape, owner.text, path);
    if (kind === 'attribute')
      return Object.hasOwn(owner.attributes, name) ? this.text(shape, owner.attributes[name]!, path) : undefined;
    const parent = wrapper ? childrenNamed(owner, wrapper).at(-1) : owner;
    const found = parent ? childrenNamed(parent, name) : [];
    if (found.length === 0 && !(wrapper && parent)) return undefined;
    if (shape.kind !== 'list') return found[0] && this.element(shape, found.at(-1)!, path);
    const items = found.map((element, index) => this.element(shape.item, element, childPath(path, index)) ?? null);
    return shape.isSet ? new Set(items) : items;
  }

  private element(shape: Shape, element: ParsedElement, path: string): unknown {
    if (Object.entries(element.attributes).some(([name, value]) => name.endsWith(':nil') && value === 'true'))
      return null;
    if (shape.kind === 'object') return this.object(shape, element, path);
    if (shape.kind === 'record') {
      const entries = childrenNamed(element, 'entry').map(
        (entry) => ['key', 'value'].map((part) => childrenNamed(entry, part)[0]?.text ?? '') as [string, string],
      );
      return shape.isMap ? new Map(entries) : Object.fromEntries(entries.filter(([key]) => !isForbiddenKey(key)));
    }
    if (!element.children.some((child) => child instanceof ParsedElement)) return this.text(shape, element.text, path);
    if (shape.kind === 'scalar' && shape.object) return this.object(shape.object, element, path);
    return void this.errors.mismatch(
      path,
      shape.kind === 'scalar' ? shape.expected : 'text, as it has no declared type',
      null,
    );
  }

  private text(shape: Shape, text: string, path: string): unknown {
    if (shape.kind === 'unknown') return text;
    if (shape.kind !== 'scalar' || (shape.isFormatter && !shape.inBody))
      return void this.errors.mismatch(path, 'sent as elements', text);
    if (shape.inBody) return this.text(shape.inBody, text, path);
    if (shape.type !== String && text.trim() === '') return undefined;
    return shape.parse(text) ?? void this.errors.mismatch(path, shape.expected, text, shape.type);
  }
}

function childrenNamed({ children }: ParsedElement, name: string): ParsedElement[] {
  return children.filter(
    (child): child is ParsedElement => child instanceof ParsedElement && localName(child.name) === name,
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
