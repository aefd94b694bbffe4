import { suggest } from '../support/option-checks';
import type { Problems } from '../support/problems';

export interface Origin {
  readonly file: string;
  readonly problems: Problems;
}

const MAX_INT = 2 ** 31 - 1;

/**
 * An element of a descriptor. Its readers report what is wrong, with the line, and then return `undefined`.
 * It remembers which children were asked for, so that nothing is ignored in silence.
 */
export class Element {
  readonly askedFor = new Set<string>();
  /** Whether all that it contains is accounted for. */
  isSettled = false;

  constructor(
    readonly name: string,
    readonly line: number,
    readonly attributes: ReadonlyMap<string, string>,
    /** Its own text, trimmed. */
    readonly content: string,
    readonly children: readonly Element[],
    private readonly origin: Origin,
  ) {}

  get problems(): Problems {
    return this.origin.problems;
  }

  /** The element as messages name it. */
  get label(): string {
    return `<${this.name}> on line ${this.line} of ${this.origin.file}`;
  }

  /** @param fault Completes a sentence whose subject is the element. */
  reject(fault: string, remedy: string): undefined {
    this.problems.add('INVALID_DESCRIPTOR', `${this.label} ${fault}.`, remedy);
  }

  warn(remark: string): void {
    this.problems.warn(`${this.label} ${remark}.`);
  }

  /** Leaves the rest of the element unread on purpose. */
  skip(): void {
    this.isSettled = true;
  }

  all(name: string): Element[] {
    this.askedFor.add(name);
    return this.children.filter((child) => child.name === name);
  }

  optional(name: string): Element | undefined {
    const [first, ...others] = this.all(name);
    for (const other of others) {
      other.skip();
      other.reject(`repeats the one on line ${first!.line}`, `<${this.name}> takes one only: merge or remove them.`);
    }
    return first;
  }

  required(name: string): Element | undefined {
    return this.optional(name) ?? this.reject(`has no <${name}>`, 'Add it.');
  }

  oneOrMore(name: string): Element[] {
    const found = this.all(name);
    if (found.length === 0) this.reject(`has no <${name}>`, 'Add one or more.');
    return found;
  }

  /** The children called `name`, by the text of their child `key`, which must differ. */
  byKey(name: string, key: string, canonical = (text: string): string => text): Map<string, Element> {
    const found = new Map<string, Element>();
    for (const child of this.all(name)) {
      const given = child.required(key)?.word();
      const first = given === undefined ? undefined : found.get(canonical(given));
      if (first) {
        const message = `${child.label} is named "${given}", like the one on line ${first.line}.`;
        this.problems.add('DUPLICATE_NAME', message, 'Rename or remove one of them.');
      }
      if (given === undefined || first) child.skip();
      else found.set(canonical(given), child);
    }
    return found;
  }

  /** `context-param` or `init-param` children. */
  parameters(name: string): Map<string, string> {
    const params = [...this.byKey(name, 'param-name')];
    return new Map(params.map(([key, param]) => [key, param.required('param-value')?.text() ?? '']));
  }

  text(): string {
    this.skip();
    this.children[0]?.reject(`is inside <${this.name}>, which takes text`, 'Write "<" as "&lt;", or use CDATA.');
    return this.content;
  }

  /** Text that is not empty. */
  word(): string | undefined {
    return this.text() || this.reject('is empty', 'Give it a value, or remove it.');
  }

  boolean(): boolean | undefined {
    return this.toBoolean(this.text(), 'is');
  }

  booleanAttribute(name: string): boolean | undefined {
    const value = this.attributes.get(name);
    return value === undefined ? undefined : this.toBoolean(value, `has ${name} set to`);
  }

  integer(min = -MAX_INT - 1, max = MAX_INT): number | undefined {
    const text = this.text();
    const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    return this.reject(`is ${JSON.stringify(text)}`, `Give it a whole number from ${min} to ${max}, in plain digits.`);
  }

  /** One of some upper-case words, written in any case. */
  choice<T extends string>(choices: readonly T[]): T | undefined {
    const text = this.text();
    const chosen = choices.find((choice) => choice === text.toUpperCase());
    return chosen ?? this.reject(`is ${JSON.stringify(text)}`, suggest(text, choices));
  }

  /** Besides the words of XML Schema, version 2.4 allows "yes" and "no". */
  private toBoolean(text: string, verb: string): boolean | undefined {
    if (/^(true|yes|1)$/i.test(text)) return true;
    if (/^(false|no|0)$/i.test(text)) return false;
    return this.reject(`${verb} ${JSON.stringify(text)}`, 'Give it true or false.');
  }
}
