import { types } from 'node:util';
import type { Class } from 'servletry';
import { classOf, readProperty, usesByProperty, type CheckContext } from 'servletry/internal/beans';
import { describeValue, isThenable, lineageOf, type AnyClass, type MaybePromise } from 'servletry/internal/support';
import {
  cascades,
  classConstraints,
  Default,
  propertyConstraints,
  type ConstraintUse,
  type ConstraintValidator,
  type ConstraintValidatorContext,
  type ConstraintViolationBuilder,
  type Group,
} from './constraint';
import { interpolate } from './messages';

/** Yields only where a validator is async, and gets its result back. */
type Steps<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

interface PropertyPlan {
  readonly name: string;
  readonly read: (bean: object) => unknown;
  readonly uses: readonly ConstraintUse[];
  readonly cascades: boolean;
}

const plans = new WeakMap<AnyClass, { properties: PropertyPlan[]; own: ConstraintUse[] }>();
const initialized = new WeakSet<object>();

/** One run of validation through an object and all that it marks with `@Valid`. */
export class Walk {
  private readonly groups: ReadonlySet<unknown>;
  /** The objects that lead to the current one, so that a cycle ends. */
  private readonly ancestors = new Set<object>();

  constructor(
    groups: readonly Group[],
    private readonly context: CheckContext,
  ) {
    this.groups = new Set(groups.length > 0 ? groups.flatMap(lineageOf) : [Default]);
  }

  /** It stays synchronous until a validator is not. */
  run(begin: (walk: this) => Steps): MaybePromise {
    const steps = begin(this);
    const resume = (result?: unknown): MaybePromise => {
      const step = steps.next(result);
      return step.done ? undefined : Promise.resolve(step.value).then(resume);
    };
    return resume();
  }

  *value(value: unknown, path: string): Steps {
    if (typeof value !== 'object' || value === null || this.ancestors.has(value)) return;
    this.ancestors.add(value);
    const [items, type] = [itemsOf(value), classOf(value)];
    for (const [key, item] of items ?? []) yield* this.value(item, `${path}[${key}]`);
    const { properties = [], own = [] } = items || !type ? {} : planOf(type);
    for (const { name, read, uses, cascades: goesOn } of properties) {
      const [property, place] = [read(value), path === '' ? name : `${path}.${name}`];
      for (const use of uses) yield* this.constraint(use, property, place);
      if (goesOn) yield* this.value(property, place);
    }
    for (const use of own) yield* this.constraint(use, value, path);
    this.ancestors.delete(value);
  }

  *constraint(use: ConstraintUse, value: unknown, path: string): Steps {
    if (!use.groups.some((group) => this.groups.has(group))) return;
    const items = use.each && Object(value) === value ? itemsOf(value as object) : null;
    if (items) for (const [key, item] of items) yield* this.check(use, item ?? null, `${path}[${key}]`);
    else if (!use.each || value != null) yield* this.check(use, value ?? null, path);
  }

  private *check(use: ConstraintUse, value: unknown, path: string): Steps {
    const { name, validatedBy } = use.definition;
    let found = [{ path, template: use.message }];
    let verdict: unknown;
    if (typeof validatedBy.prototype?.isValid !== 'function') {
      verdict = (validatedBy as (value: unknown, attributes: unknown) => unknown)(value, use.attributes);
    } else {
      const made = this.context.validatorFor(use, validatedBy as Class<ConstraintValidator>);
      const validator = (isThenable(made) ? yield made : made) as ConstraintValidator;
      if (!initialized.has(validator)) validator.initialize?.(use.attributes);
      initialized.add(validator);
      const [byDefault] = found;
      const context: ConstraintValidatorContext = {
        disableDefaultConstraintViolation: () => void (found = found.filter((one) => one !== byDefault)),
        getDefaultConstraintMessageTemplate: () => use.message,
        buildConstraintViolationWithTemplate: (template) => builderAt(path, template),
      };
      const builderAt = (place: string, template: string): ConstraintViolationBuilder => ({
        addPropertyNode: (property) => builderAt(place === '' ? property : `${place}.${property}`, template),
        addConstraintViolation: () => (found.push({ path: place, template }), context),
      });
      verdict = validator.isValid(value, context);
    }
    if (isThenable(verdict)) verdict = yield verdict;
    if (verdict === true) return;
    if (verdict !== false)
      throw new TypeError(`The validator of @${name} must give true or false, not ${describeValue(verdict)}`);
    const args = Object.keys(use.attributes)
      .sort()
      .map((attribute) => use.attributes[attribute]);
    // A validator that has refused the value must not let it pass by wording no violation.
    for (const { path: place, template } of found.length > 0 ? found : [{ path, template: use.message }]) {
      const message = interpolate(template, use, value, this.context);
      this.context.report({ path: place, code: name, message, value, arguments: args });
    }
  }
}

function itemsOf(value: object): Iterable<[unknown, unknown]> | null {
  if (Array.isArray(value) || types.isMap(value)) return value.entries();
  if (types.isSet(value)) return [...value].entries();
  return classOf(value) ? null : Object.entries(value);
}

function planOf(type: AnyClass): { properties: PropertyPlan[]; own: ConstraintUse[] } {
  let plan = plans.get(type);
  if (plan) return plan;
  const [constrained, cascading] = [usesByProperty(propertyConstraints, type), usesByProperty(cascades, type)];
  const properties = [...new Set([...constrained.keys(), ...cascading.keys()])].map((name): PropertyPlan => {
    const members = [...(constrained.get(name) ?? []), ...(cascading.get(name) ?? [])];
    const hidden = members.find((member) => String(member.name).startsWith('#') && member.kind !== 'method')?.access
      ?.get;
    const method = members.find((member) => member.kind === 'method' && member.name === name);
    if (method)
      throw new TypeError(`${describeValue(type)}.${name} has a constraint, but is no property. Name it getX or isX`);
    // Decorators are applied from the bottom up.
    const uses = (constrained.get(name) ?? []).map(({ value }) => value).reverse();
    return { name, read: hidden ?? ((bean) => readProperty(bean, name)), uses, cascades: cascading.has(name) };
  });
  plans.set(type, (plan = { properties, own: lineageOf(type).flatMap((ancestor) => classConstraints.own(ancestor)) }));
  return plan;
}
