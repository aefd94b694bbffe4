import { IllegalArgumentException, type AbstractClass } from 'servletry';
import { attempt, describeValue, type AnyClass } from 'servletry/internal/support';
import { childPath, type BindErrors, type ErrorReport } from './errors';
import { FieldError } from './field-error';
import type { FormNode } from './form-tree';
import { formatterScalar, type Formatter } from './formats';
import type { Scalar } from './scalars';

/** Spring's validator, for `@InitBinder`. It runs for a parameter that has `@Valid`, and may be async. */
export interface Validator {
  supports(type: AbstractClass<unknown>): boolean;
  validate(target: never, errors: ErrorReport): void | Promise<void>;
}

/** Java's property editor: `setAsText` takes the client's text or throws, and `getValue` gives the result. */
export interface PropertyEditor {
  setAsText(text: string): void;
  getValue(): unknown;
}

interface CustomScalar {
  readonly type: unknown;
  readonly field: string | null;
  readonly scalar: Scalar;
}

/** How one object of one request is bound and validated. An `@InitBinder` method sets it up. */
export class DataBinder {
  /** @internal `setValidator` was called, so constraints are not checked. */
  replacesConstraints = false;
  #validators: Validator[] = [];
  #allowed: string[] = [];
  #disallowed: string[] = [];
  #required: string[] = [];
  readonly #scalars: CustomScalar[] = [];
  readonly #target: unknown;
  readonly #objectName: string;

  constructor(target: unknown = null, objectName = 'target') {
    this.#target = target;
    this.#objectName = objectName;
  }

  getTarget(): unknown {
    return this.#target;
  }

  getObjectName(): string {
    return this.#objectName;
  }

  /** Only these fields of a form are bound. `*` stands for any text, as in `address.*`. */
  setAllowedFields(...fields: (string | readonly string[])[]): void {
    this.#allowed = fields.flat();
  }

  getAllowedFields(): string[] {
    return [...this.#allowed];
  }

  /** These fields of a form, and all beneath them, are never bound, in any case of their letters. */
  setDisallowedFields(...fields: (string | readonly string[])[]): void {
    this.#disallowed = fields.flat();
  }

  getDisallowedFields(): string[] {
    return [...this.#disallowed];
  }

  /** Each that is absent or blank gets the error `required`. */
  setRequiredFields(...fields: (string | readonly string[])[]): void {
    this.#required = fields.flat();
  }

  getRequiredFields(): string[] {
    return [...this.#required];
  }

  /** As in Spring, it takes the place of the object's constraints. `addValidators` keeps them. */
  setValidator(validator: Validator): void {
    this.replaceValidators(validator);
  }

  replaceValidators(...validators: Validator[]): void {
    this.replacesConstraints = true;
    this.#validators = validators;
  }

  addValidators(...validators: Validator[]): void {
    this.#validators.push(...validators);
  }

  getValidators(): Validator[] {
    return [...this.#validators];
  }

  /** For the fields with these names, and for all of these types. */
  addCustomFormatter<T>(
    formatter: Formatter<T>,
    ...fieldsOrTypes: [string | { readonly prototype: unknown }, ...(string | { readonly prototype: unknown })[]]
  ): void {
    if (fieldsOrTypes.length === 0)
      throw new IllegalArgumentException('addCustomFormatter needs the names or the types of its fields');
    for (const one of fieldsOrTypes) {
      const [type, field] = typeof one === 'string' ? [undefined, one] : [one as unknown as AnyClass, null];
      this.#scalars.unshift({ type, field, scalar: formatterScalar(type, formatter as Formatter<unknown>) });
    }
  }

  registerCustomEditor(
    type: { readonly prototype: unknown },
    ...rest: [editor: PropertyEditor] | [field: string, editor: PropertyEditor]
  ): void {
    const editor = rest.at(-1) as PropertyEditor;
    const parse = (text: string): unknown =>
      attempt(
        () => (editor.setAsText(text), editor.getValue() ?? null),
        () => undefined,
      );
    const scalar: Scalar = {
      kind: 'scalar',
      type,
      expected: `a valid ${describeValue(type)}`,
      parse,
      takesBlank: true,
    };
    this.#scalars.unshift({ type, field: rest.length > 1 ? (rest[0] as string) : null, scalar });
  }

  /** @internal One for the field's name comes before one for its type. */
  scalarFor(path: string, type: unknown): Scalar | undefined {
    const names = [path, path.replace(/\[\d+\]/g, '')];
    const byName = this.#scalars.find(({ field }) => field !== null && names.includes(field));
    return (byName ?? this.#scalars.find((custom) => custom.field === null && custom.type === type))?.scalar;
  }

  /** @internal Takes out of a form what may not be bound, and reports what is missing from it. */
  restrict(form: FormNode, errors: BindErrors): void {
    const allowed = this.#allowed.map(dotted);
    const disallowed = this.#disallowed.map((pattern) => dotted(pattern).toLowerCase());
    const prune = (node: FormNode, parent: string, shown: string): void => {
      for (const [key, child] of node.children) {
        const step = /^\d+$/.test(key) ? Number(key) : key;
        const [path, name] = [parent === '' ? String(step) : `${parent}.${step}`, childPath(shown, step)];
        const isRefused = disallowed.some((pattern) => fits(pattern, path.toLowerCase()));
        const isAllowed = !isRefused && (allowed.length === 0 || allowed.some((pattern) => fits(pattern, path)));
        if (!isAllowed && (isRefused || child.values || child.files)) errors.suppressed.push(name);
        if (!isAllowed) child.texts = child.fallback = child.files = null;
        const isLeaf = child.children.size === 0;
        if (!isRefused) prune(child, path, name);
        // An empty node would count as a checkbox marker, and clear the field.
        if (isRefused || (child.children.size === 0 && !child.values && !child.files && !(isLeaf && isAllowed)))
          node.children.delete(key);
      }
    };
    prune(form, '', '');
    for (const field of this.#required) {
      const keys = dotted(field).split('.');
      const parent = keys.slice(0, -1).reduce<FormNode | undefined>((node, key) => node?.children.get(key), form);
      const node = parent?.children.get(keys.at(-1)!);
      if (node?.values?.[0]?.trim() || node?.files?.[0]?.getSize()) continue;
      parent?.children.delete(keys.at(-1)!);
      errors.add(new FieldError(field, 'required', `Field '${field}' is required`, ''));
    }
  }
}

/** `a[0]['b']` as `a.0.b`, since a form may spell one path in several ways. */
function dotted(path: string): string {
  return path.replace(/\[['"]?([^\]'"]*)['"]?\]/g, '.$1');
}

function fits(pattern: string, path: string): boolean {
  const [first = '', ...others] = pattern.split('*');
  const last = others.pop();
  if (last === undefined || !path.startsWith(first)) return pattern === path;
  let position = first.length;
  for (const piece of others) {
    const found = path.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return path.length - last.length >= position && path.endsWith(last);
}
