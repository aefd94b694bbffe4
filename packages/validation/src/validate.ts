import { resolve } from 'node:path';
import { IllegalArgumentException, IllegalStateException, type Class } from 'servletry';
import { Bundles, type Violation } from 'servletry/internal/beans';
import {
  aClass,
  aName,
  andThen,
  anObject,
  checkOptions,
  describeValue,
  either,
  isThenable,
  memoize,
  oneOrMore,
  Problems,
  toList,
  type Checks,
  type MaybePromise,
} from 'servletry/internal/support';
import type { Group } from './constraint';
import { Walk } from './walk';

/** A constraint that a value does not meet. */
export class ConstraintViolation {
  /** Such as `items[0].quantity`. It is empty for the object as a whole. */
  readonly propertyPath: string;
  readonly message: string;
  /** The constraint's name, such as `NotBlank`. */
  readonly code: string;
  readonly invalidValue: unknown;

  /** @internal */
  constructor({ path, message, code, value }: Violation) {
    this.propertyPath = path;
    this.message = message;
    this.code = code;
    this.invalidValue = value;
  }

  getPropertyPath(): string {
    return this.propertyPath;
  }

  getMessage(): string {
    return this.message;
  }

  getInvalidValue(): unknown {
    return this.invalidValue;
  }
}

/** Options of `validate`. */
export interface ValidateOptions {
  groups?: Group | readonly Group[];
  /** The language of the messages from `ValidationMessages.properties`. Default: English. */
  locale?: string | Intl.Locale;
  /** The folders with that bundle. Default `./resources`. */
  resources?: string | readonly string[];
}

const CHECKS: Checks<ValidateOptions> = {
  groups: oneOrMore(aClass),
  locale: either(aName, anObject),
  resources: oneOrMore(aName),
};

const validators = new WeakMap<object, object>();
const bundlesIn = memoize((folders) => new Bundles(JSON.parse(folders) as string[]));

/**
 * Checks an object's constraints, outside any request. Validator classes are made without injection.
 * @throws IllegalStateException if a validator is async: use `validateAsync` then
 */
export function validate(object: object, ...groups: Group[]): ConstraintViolation[];
export function validate(object: object, options: ValidateOptions): ConstraintViolation[];
export function validate(object: object, ...rest: (Group | ValidateOptions)[]): ConstraintViolation[] {
  const result = run(object, typeof rest[0] === 'object' ? rest[0] : { groups: rest as Group[] });
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  throw new IllegalStateException('A validator is async: use validateAsync');
}

/** As `validate`, for constraints with async validators. */
export async function validateAsync(object: object, options: ValidateOptions = {}): Promise<ConstraintViolation[]> {
  return run(object, options);
}

function run(object: object, options: ValidateOptions): MaybePromise<ConstraintViolation[]> {
  const problems = new Problems();
  const { groups, locale = 'en', resources = 'resources' } = checkOptions('validate', options, CHECKS, problems);
  const [problem] = problems.errors;
  if (problem) throw new IllegalArgumentException(`${problem.message} ${problem.remedy}`);
  if (Object(object) !== object)
    throw new IllegalArgumentException(`validate needs an object, not ${describeValue(object)}`);
  const violations: ConstraintViolation[] = [];
  const bundles = (): Bundles => bundlesIn(JSON.stringify(toList(resources).map((folder) => resolve(folder))));
  const walk = new Walk(toList(groups), {
    messageFor: (key) => bundles().find('ValidationMessages', key, new Intl.Locale(locale)),
    validatorFor<T extends object>(use: object, type: Class<T>): T {
      if (!validators.has(use)) validators.set(use, new type());
      return validators.get(use) as T;
    },
    report: (violation) => void violations.push(new ConstraintViolation(violation)),
  });
  return andThen(
    walk.run(() => walk.value(object, '')),
    () => violations,
  );
}
