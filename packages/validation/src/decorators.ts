import { types } from 'node:util';
import { IllegalArgumentException } from 'servletry';
import {
  checkedBindings,
  declaredConstraints,
  parameterChecks,
  propertyMarks,
  type ParameterCheck,
} from 'servletry/internal/beans';
import {
  aBoolean,
  aClass,
  aString,
  checkOptions,
  decoratesClass,
  decoratesMember,
  isRecord,
  oneOrMore,
  Problems,
  toList,
  type AnyClass,
  type Checks,
} from 'servletry/internal/support';
import {
  cascades,
  classConstraints,
  Default,
  propertyConstraints,
  type ConstraintDecorator,
  type ConstraintDefinition,
  type ConstraintFactory,
  type ConstraintOptions,
  type ConstraintUse,
  type Group,
} from './constraint';
import { Walk } from './walk';

const COMMON: Checks<ConstraintOptions> = { message: aString, groups: oneOrMore(aClass), each: aBoolean };

/**
 * Makes the decorator for a constraint of your own.
 * @example
 * ```ts
 * const Even = Constraint({ name: 'Even', message: 'must be even', validatedBy: (value: number) => value % 2 === 0 });
 * ```
 */
export function Constraint<Attributes extends object = object>(
  definition: ConstraintDefinition<Attributes>,
): ConstraintFactory<Attributes> {
  return constraintFactory(definition, null);
}

/** @param checks Those of its attributes, each of which is required unless it has a default. `null` takes any. */
export function constraintFactory<Attributes extends object>(
  definition: ConstraintDefinition<Attributes>,
  checks: Checks<Attributes> | null,
  refusesNull = false,
): ConstraintFactory<Attributes> {
  const useFor = (given: unknown): ConstraintUse => {
    const options =
      isRecord(given) && !types.isRegExp(given)
        ? given
        : { [checks && 'regexp' in checks ? 'regexp' : 'value']: given };
    const { message, groups, each, ...rest } = options;
    const attributes = {
      ...definition.attributes,
      ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
    };
    const [owner, problems] = [`@${definition.name}`, new Problems()];
    const common = checkOptions(owner, { message, groups, each }, COMMON, problems);
    if (checks)
      checkOptions(
        owner,
        { ...Object.fromEntries(Object.keys(checks).map((name) => [name, null])), ...attributes },
        checks,
        problems,
      );
    problems.throwIfAny();
    const named = toList(common.groups);
    return {
      definition: definition as ConstraintDefinition<never>,
      attributes,
      message: common.message ?? definition.message,
      groups: named.length > 0 ? named : [Default],
      each: common.each ?? false,
    };
  };
  const apply = (use: ConstraintUse, target: unknown[]): void => {
    if (use.groups.includes(Default) && !decoratesClass(target)) {
      declaredConstraints.add(target, { name: definition.name, attributes: use.attributes, each: use.each });
    }
    if (typeof target[2] === 'number') {
      if (!use.groups.includes(Default)) {
        const remedy = 'Remove "groups", or put the value in a class that the handler takes with @Validated.';
        throw new IllegalArgumentException(
          `@${definition.name} on a parameter is not in the group Default, so it would never be checked. ${remedy}`,
        );
      }
      parameterChecks.add(target, {
        cascades: false,
        run: (value, path, context) => new Walk([Default], context).run((walk) => walk.constraint(use, value, path)),
      });
    } else if (decoratesClass(target)) classConstraints.add(target[0] as AnyClass, use);
    else {
      propertyConstraints.add(target, use);
      propertyMarks.add(target, refusesNull && !use.each ? 'presence' : 'constraint');
    }
  };
  return ((...args: unknown[]) => {
    if (args.length > 1 || decoratesClass(args)) return apply(useFor(undefined), args);
    const use = useFor(args[0]);
    return (...target: unknown[]) => apply(use, target);
  }) as ConstraintFactory<Attributes>;
}

function cascade(groups: readonly Group[]): ParameterCheck {
  if (!groups.every(aClass.accepts)) throw new IllegalArgumentException('A validation group must be a class');
  return {
    cascades: true,
    run: (value, path, context) => new Walk(groups, context).run((walk) => walk.value(value, path)),
  };
}

/**
 * On a handler's parameter, it checks the constraints of the bound object. On a property, it goes on into that value,
 * or into each item of a list. In `@Args`, it wraps a binding: `Valid(RequestBody(Order))`.
 */
export function Valid(): ConstraintDecorator;
export function Valid<B extends (target: object, method: undefined, index: number) => void>(
  binding: B,
  ...groups: Group[]
): B;
export function Valid(target: object | undefined, member: unknown, detail?: unknown): void;
export function Valid(...args: unknown[]): unknown {
  if (args.length === 0) return Valid;
  if (typeof args[2] === 'number') return parameterChecks.add(args, cascade([]));
  if (decoratesMember(args)) {
    cascades.add(args, null);
    return propertyMarks.add(args, 'cascade');
  }
  const [binding, ...groups] = args as [(...target: unknown[]) => void, ...Group[]];
  const check = cascade(groups);
  const checked = (...target: unknown[]): void => {
    binding(...target);
    parameterChecks.add(target, check);
  };
  checkedBindings.set(checked, { binding, check });
  return checked;
}

/** `@Valid` for a parameter, with the groups to check. On a class it does nothing: parameters are always checked. */
export function Validated(...groups: Group[]): ConstraintDecorator {
  const check = cascade(groups);
  return (...target) => {
    if (typeof target[2] === 'number') parameterChecks.add(target, check);
    else if (!decoratesClass(target) || groups.length > 0)
      throw new IllegalArgumentException('Put @Validated with groups on a parameter');
  };
}
