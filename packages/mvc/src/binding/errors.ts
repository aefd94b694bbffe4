import { HttpMessageNotReadableException } from '../http/exceptions';

/** One fault in a form or body. */
export class FieldError {
  constructor(
    /** A path such as `items[0].quantity`. It is empty for a fault of the whole object. */
    readonly field: string,
    /** `typeMismatch` from conversion, `invalid` from a schema, or what `rejectValue` was given. */
    readonly code: string,
    readonly message: string,
    /** What the client sent. */
    readonly rejectedValue: unknown = null,
  ) {}

  getField(): string {
    return this.field;
  }

  getDefaultMessage(): string {
    return this.message;
  }
}

export class Errors {
  target: unknown = null;
  private readonly errors: FieldError[] = [];

  /** @param limit A body of two megabytes can hold a million faults, each of which takes time and memory. */
  constructor(private readonly limit = Infinity) {}

  add(error: FieldError): void {
    if (this.errors.push(error) <= this.limit) return;
    const reason = `${summarise(this.errors.slice(0, 1))}; and more faults than limits.parameters (${this.limit})`;
    throw new HttpMessageNotReadableException(reason);
  }

  /** Records a value that is not of its field's type. */
  mismatch(field: string, expected: string, rejectedValue: unknown): void {
    this.add(new FieldError(field, 'typeMismatch', `must be ${expected}`, rejectedValue));
  }

  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  getErrorCount(): number {
    return this.errors.length;
  }

  getAllErrors(): FieldError[] {
    return [...this.errors];
  }

  getGlobalErrors(): FieldError[] {
    return this.errors.filter(({ field }) => field === '');
  }

  hasFieldErrors(field?: string): boolean {
    return this.getFieldError(field) !== null;
  }

  getFieldErrors(field?: string): FieldError[] {
    return this.errors.filter((error) => (field === undefined ? error.field !== '' : error.field === field));
  }

  getFieldError(field?: string): FieldError | null {
    return this.getFieldErrors(field)[0] ?? null;
  }

  getFieldValue(field: string): unknown {
    return this.getFieldError(field)?.rejectedValue ?? valueAt(this.target, field.match(/[^.[\]]+/g) ?? []) ?? null;
  }

  reject(code: string, message = code): void {
    this.add(new FieldError('', code, message));
  }

  rejectValue(field: string, code: string, message = code): void {
    this.add(new FieldError(field, code, message, this.getFieldValue(field)));
  }
}

export function valueAt(root: unknown, path: readonly PropertyKey[]): unknown {
  const step = (value: unknown, key: PropertyKey): unknown =>
    typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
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
