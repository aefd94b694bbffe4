import type { AbstractClass, Class } from 'servletry';
import { ClassAnnotation, MemberAnnotation } from 'servletry/internal/support';

/** A group of constraints is a class, which may extend other groups. */
export type Group = AbstractClass<unknown>;

/** The group of the constraints that name none. */
export abstract class Default {}

/** What every constraint takes. */
export interface ConstraintOptions {
  /** It may hold `{attribute}`, `{key.of.a.bundle}` and `${validatedValue}`. */
  message?: string;
  /** Default: `Default`. */
  groups?: Group | readonly Group[];
  /** Checks each item of a list or set, or each value of a map, as Java's `List<@NotBlank String>` does. */
  each?: boolean;
}

/** Works on a field, a getter, a parameter or a class, in either decorator dialect. */
export type ConstraintDecorator = (target: object | undefined, member?: unknown, detail?: unknown) => void;

/** Makes a constraint's decorator. One that needs no attribute works without parentheses too. */
export interface ConstraintFactory<Attributes> {
  (
    options?: (Attributes & ConstraintOptions) | (Attributes extends { value: infer V } ? V : never),
  ): ConstraintDecorator;
  (target: object | undefined, member: unknown, detail?: unknown): void;
}

/** Lets a validator word its own violations. */
export interface ConstraintValidatorContext {
  disableDefaultConstraintViolation(): void;
  getDefaultConstraintMessageTemplate(): string;
  buildConstraintViolationWithTemplate(template: string): ConstraintViolationBuilder;
}

/** One violation that a validator adds. */
export interface ConstraintViolationBuilder {
  /** Puts the violation on a property of the value. */
  addPropertyNode(name: string): ConstraintViolationBuilder;
  addConstraintViolation(): ConstraintValidatorContext;
}

/** Decides a constraint of your own. In a handler's `@Valid` it is injected like a service, and may be async. */
export interface ConstraintValidator<Attributes = object, T = unknown> {
  initialize?(attributes: Attributes): void;
  isValid(value: T, context: ConstraintValidatorContext): boolean | Promise<boolean>;
}

/** What `Constraint` makes a decorator from. */
export interface ConstraintDefinition<Attributes> {
  /** The code of its errors, such as `UniqueEmail`. */
  name: string;
  message: string;
  /** A class, or a function that is also called for `null`. */
  validatedBy:
    | Class<ConstraintValidator<Attributes, never>>
    | ((value: never, attributes: Attributes) => boolean | Promise<boolean>);
  /** The default values of its attributes. */
  attributes?: Partial<Attributes>;
  /** @internal For a built-in constraint: its text where no bundle has one. */
  defaultText?(attributes: Attributes): string;
}

/** One use of a constraint. */
export interface ConstraintUse {
  readonly definition: ConstraintDefinition<never>;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly message: string;
  readonly groups: readonly Group[];
  readonly each: boolean;
}

export const classConstraints = new ClassAnnotation<ConstraintUse>();
export const propertyConstraints = new MemberAnnotation<ConstraintUse>();
export const cascades = new MemberAnnotation<null>();
