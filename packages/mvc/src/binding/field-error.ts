/** Something whose text a `MessageSource` can find. */
export interface MessageSourceResolvable {
  /** The keys to try, most specific first. */
  getCodes(): readonly string[];
  getArguments?(): readonly unknown[];
  getDefaultMessage?(): string | null;
}

/** A fault of an object as a whole, for `addError`. */
export class ObjectError implements MessageSourceResolvable {
  #objectName: string;
  #codes: readonly string[];
  #arguments: readonly unknown[] = [];
  readonly #message: string;

  constructor(objectName: string, defaultMessage: string) {
    this.#objectName = objectName;
    this.#codes = [];
    this.#message = defaultMessage;
  }

  getObjectName(): string {
    return this.#objectName;
  }

  /** Such as `NotBlank.owner.name`, `NotBlank.name`, `NotBlank.java.lang.String` and `NotBlank`. */
  getCodes(): readonly string[] {
    return this.#codes;
  }

  getCode(): string | null {
    return this.#codes.at(-1) ?? null;
  }

  getArguments(): readonly unknown[] {
    return this.#arguments;
  }

  getDefaultMessage(): string {
    return this.#message;
  }

  /** @internal */
  describe(objectName: string, codes: readonly string[], args: readonly unknown[]): this {
    [this.#objectName, this.#codes, this.#arguments] = [objectName, codes, args];
    return this;
  }
}

/** One fault in a form or body. */
export class FieldError extends ObjectError {
  constructor(
    /** A path such as `items[0].quantity`. It is empty for a fault of the whole object. */
    readonly field: string,
    /** `typeMismatch` from conversion, `invalid` from a schema, a constraint's name, or what `rejectValue` was given. */
    readonly code: string,
    readonly message: string,
    /** What the client sent. */
    readonly rejectedValue: unknown = null,
  ) {
    super('', message);
    this.describe('', [code], []);
  }

  getField(): string {
    return this.field;
  }

  getRejectedValue(): unknown {
    return this.rejectedValue;
  }

  /** The value could not be converted or set, as opposed to failing validation. */
  isBindingFailure(): boolean {
    return ['typeMismatch', 'methodInvocation', 'invalidIndex'].includes(this.code);
  }

  override getDefaultMessage(): string {
    return this.message;
  }
}

/** The keys that Spring's `DefaultMessageCodesResolver` makes. */
export function messageCodes(code: string, objectName: string, field: string, javaType: string | undefined): string[] {
  if (field === '') return [`${code}.${objectName}`, code];
  const spellings = (path: string): string[] => [...new Set([path, path.replace(/\[[^\]]*\]/g, '')])];
  const leaves = field.includes('.') ? spellings(field.slice(field.lastIndexOf('.') + 1)) : [];
  const suffixes = [
    ...spellings(field).map((path) => `${objectName}.${path}`),
    ...spellings(field),
    ...leaves,
    ...(javaType ? [javaType] : []),
  ];
  return [...suffixes.map((suffix) => `${code}.${suffix}`), code];
}

/** Argument 0 of an error's message: the field's label from the bundle, or else its name. */
export function fieldLabel(objectName: string, field: string): MessageSourceResolvable {
  return { getCodes: () => [`${objectName}.${field}`, field], getDefaultMessage: () => field };
}
