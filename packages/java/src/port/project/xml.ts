import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { sourceText } from 'servletry/internal';

/** An element of a descriptor. Prefixes do not count. */
export class Xml {
  readonly name: string;
  /** With its prefix. */
  readonly written: string;
  readonly namespace: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Xml[];
  readonly line: number;

  private constructor(
    private readonly element: XmlElement,
    lineAt: (offset: number) => number,
    around: Readonly<Record<string, string>>,
  ) {
    const [name, prefix] = element.name.split(':').reverse();
    const scope = { ...around, ...element.attributes };
    [this.name, this.written, this.attributes, this.line] = [
      name!,
      element.name,
      element.attributes,
      lineAt(element.start),
    ];
    this.namespace = scope[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? '';
    this.children = element.children.flatMap((child) =>
      child instanceof XmlElement ? new Xml(child, lineAt, scope) : [],
    );
  }

  /** Nothing is fetched. @throws Error if it is malformed */
  static read(bytes: Buffer): Xml {
    const { text } = sourceText(bytes);
    let [line, counted] = [1, 0];
    const lineAt = (offset: number): number => {
      for (; counted < offset; counted++) if (text[counted] === '\n') line++;
      return line;
    };
    return new Xml(parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root!, lineAt, {});
  }

  get text(): string {
    return this.element.text.trim();
  }

  attribute(name: string): string | undefined {
    return this.attributes[name];
  }

  all(name: string): Xml[] {
    return this.children.filter((child) => child.name === name);
  }

  first(name: string): Xml | undefined {
    return this.all(name)[0];
  }

  /** At any depth. */
  descendants(): Xml[] {
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }
}
