import { IllegalStateException } from 'servletry';
import { readProperty } from 'servletry/internal/beans';
import { HttpMessageNotReadableException } from '../http/exceptions';
import { FieldError, fieldLabel, messageCodes, type ObjectError } from './field-error';

/** The Java class that stands for a kind of value in message codes. */
const JAVA_TYPES: Readonly<Record<string, string>> = {
  String: 'java.lang.String',
  Number: 'java.lang.Integer',
  BigInt: 'java.lang.Long',
  Boolean: 'java.lang.Boolean',
  Date: 'java.util.Date',
};

/** Collects the faults of one object. */
export class BindErrors {
  /** @internal A body of two megabytes can hold a million faults, each of which takes time and memory. */
  limit = Infinity;
  /** @internal Shows a field's value as its formatter prints it. */
  format: ((field: string, value: unknown) => unknown) | null = null;
  /** @internal */
  readonly suppressed: string[] = [];
  readonly #errors: FieldError[] = [];
  readonly #objectName: string;
  readonly #outerPaths: string[] = [];
  #path = '';

  constructor(
    public target: unknown = null,
    objectName = 'target',
  ) {
    this.#objectName = objectName;
  }

  /** @internal @param type The field's class, if its value does not show it. */
  add(error: FieldError, args: readonly unknown[] = [fieldLabel(this.#objectName, error.field)], type?: unknown): void {
    const javaType =
      JAVA_TYPES[
        ((type ?? (error.rejectedValue as object | null)?.constructor) as { name?: string } | undefined)?.name ?? ''
      ];
    error.describe(this.#objectName, messageCodes(error.code, this.#objectName, error.field, javaType), args);
    if (this.#errors.push(error) <= this.limit) return;
    const reason = `${summarise(this.#errors.slice(0, 1))}; and more faults than limits.parameters (${this.limit})`;
    throw new HttpMessageNotReadableException(reason);
  }

  /** @internal Records a value that is not of its field's type. */
  mismatch(field: string, expected: string, rejectedValue: unknown, type?: unknown): void {
    this.add(new FieldError(field, 'typeMismatch', `must be ${expected}`, rejectedValue), undefined, type);
  }

  /** It takes Spring's `new FieldError(objectName, field, message)` too. */
  addError(error: ObjectError): void {
    if (!(error instanceof FieldError))
      return this.add(new FieldError('', error.getCode() ?? 'invalid', error.getDefaultMessage()), []);
    const isSpringForm =
      error.getObjectName() === '' &&
      error.field === this.#objectName &&
      valueAt(this.target, [error.field]) === undefined;
    this.add(
      isSpringForm ? new FieldError(error.code, 'invalid', error.message, this.getRawFieldValue(error.code)) : error,
      error.getArguments(),
    );
  }

  addAllErrors(other: { getAllErrors(): FieldError[] }): void {
    for (const error of other.getAllErrors()) this.addError(error);
  }

  getObjectName(): string {
    return this.#objectName;
  }

  getTarget(): unknown {
    return this.target;
  }

  /** The object under its name, and this under that name followed by `Errors`. */
  getModel(): Map<string, unknown> {
    return new Map([
      [this.#objectName, this.target],
      [`${this.#objectName}Errors`, this],
    ]);
  }

  /** The fields that the client sent, and that an `@InitBinder` does not allow. */
  getSuppressedFields(): string[] {
    return [...this.suppressed];
  }

  /** Until `popNestedPath`, field names start at this property. */
  pushNestedPath(path: string): void {
    this.#outerPaths.push(this.#path);
    this.setNestedPath(this.#path + path);
  }

  popNestedPath(): void {
    if (this.#outerPaths.length === 0)
      throw new IllegalStateException('popNestedPath() has no pushNestedPath() before it');
    this.#path = this.#outerPaths.pop()!;
  }

  setNestedPath(path: string): void {
    this.#path = path === '' || path.endsWith('.') ? path : `${path}.`;
  }

  getNestedPath(): string {
    return this.#path;
  }

  hasErrors(): boolean {
    return this.#errors.length > 0;
  }

  getErrorCount(): number {
    return this.#errors.length;
  }

  getAllErrors(): FieldError[] {
    return [...this.#errors];
  }

  hasGlobalErrors(): boolean {
    return this.getGlobalError() !== null;
  }

  getGlobalErrorCount(): number {
    return this.getGlobalErrors().length;
  }

  /** The faults of the object as a whole. */
  getGlobalErrors(): FieldError[] {
    return this.#errors.filter(({ field }) => field === '');
  }

  getGlobalError(): FieldError | null {
    return this.getGlobalErrors()[0] ?? null;
  }

  /** Without a name, for any field. A final `*` stands for any rest of the name. */
  hasFieldErrors(field?: string): boolean {
    return this.getFieldError(field) !== null;
  }

  // With a default value, a method has no required parameter at run time, and so EL reads it as a property.
  getFieldErrorCount(field: string | undefined = undefined): number {
    return this.getFieldErrors(field).length;
  }

  getFieldErrors(field: string | undefined = undefined): FieldError[] {
    const wanted = field === undefined ? '*' : this.#path + field;
    if (!wanted.endsWith('*')) return this.#errors.filter((error) => error.field === wanted);
    return this.#errors.filter((error) => error.field !== '' && error.field.startsWith(wanted.slice(0, -1)));
  }

  getFieldError(field: string | undefined = undefined): FieldError | null {
    return this.getFieldErrors(field)[0] ?? null;
  }

  /** What to show in the field again: the rejected text if there is one, and otherwise the bound value, formatted. */
  getFieldValue(field: string): unknown {
    const error = this.getFieldError(field);
    if (error?.isBindingFailure() && error.rejectedValue !== null) return error.rejectedValue;
    const value = error?.rejectedValue ?? this.getRawFieldValue(field);
    return value === null || !this.format ? value : this.format(this.#path + field, value);
  }

  getRawFieldValue(field: string): unknown {
    return valueAt(this.target, (this.#path + field).match(/[^.[\]]+/g) ?? []) ?? null;
  }

  /** Adds a fault of the object as a whole. `code` is a key of the `MessageSource`. */
  reject(code: string, message?: string): void;
  reject(code: string, args: readonly unknown[] | null, message?: string): void;
  reject(code: string, ...rest: unknown[]): void {
    const [args, message] = argumentsAndMessage(rest);
    this.add(new FieldError('', code, message ?? code), args);
  }

  rejectValue(field: string, code: string, message?: string): void;
  rejectValue(field: string, code: string, args: readonly unknown[] | null, message?: string): void;
  rejectValue(field: string, code: string, ...rest: unknown[]): void {
    const [args, message] = argumentsAndMessage(rest);
    const path = field ? this.#path + field : this.#path.slice(0, -1);
    const value = this.getFieldError(field ?? '')?.rejectedValue ?? this.getRawFieldValue(field ?? '');
    this.add(new FieldError(path, code, message ?? code, value), args);
  }
}

function argumentsAndMessage([first, second]: unknown[]): [unknown[], string | undefined] {
  return typeof first === 'string' ? [[], first] : [(first ?? []) as unknown[], second as string | undefined];
}

export function valueAt(root: unknown, path: readonly PropertyKey[]): unknown {
  const step = (value: unknown, key: PropertyKey): unknown =>
    typeof value !== 'object' || value === null
      ? undefined
      : value instanceof Map
        ? value.get(key)
        : readProperty(value, String(key));
  return path.reduce(step, root);
}

export function childPath(parent: string, key: PropertyKey): string {
  if (typeof key === 'number') return `${parent}[${key}]`;
  return parent === '' ? String(key) : `${parent}.${String(key)}`;
}

const MAX_SUMMARISED = 3;

export function summarise(errors: readonly FieldError[]): string {
  const faults = errors
    .slice(0, MAX_SUMMARISED)
    .map(({ field, message }) => (field ? `${field}: ${message}` : message));
  if (errors.length > MAX_SUMMARISED) faults.push(`and ${errors.length - MAX_SUMMARISED} more`);
  return `The request is not valid: ${faults.join('; ')}`;
}

/** The part of `BindErrors` that applications see. */
export type ErrorReport = Omit<BindErrors, 'target' | 'limit' | 'format' | 'suppressed' | 'add' | 'mismatch'>;
