import type { Class } from 'servletry';
import { checkedBindings, parameterChecks, type ParameterCheck } from 'servletry/internal/beans';
import {
  describeValue,
  isThenable,
  lineageOf,
  toList,
  type AnyClass,
  type MaybePromise,
  type Problems,
} from 'servletry/internal/support';
import type { HandlerCall, Need } from '../dispatch/handler-call';
import type { Services } from '../dispatch/services';
import type { PathPattern } from '../routing/path-pattern';
import { methodName, type MethodKey } from '../support/annotation';
import { argumentLists } from './args';
import { parameterBindings, specOf, type ArgumentResolver, type BindingSpec } from './binding';
import { checking } from './checks';

export type Method = (...args: unknown[]) => unknown;

/** What a method's declaration says of its parameters. */
export interface Signature {
  readonly owner: AnyClass;
  readonly specs: readonly (BindingSpec | undefined)[];
  readonly emitted: readonly unknown[];
  /** By the index of the parameter. */
  readonly checks: readonly ParameterCheck[][];
}

/** An override that declares no bindings keeps those of the method that it overrides. */
export function signatureOf(type: Class, key: MethodKey, problems: Problems): Signature {
  const isOurs = ({ name, isStatic }: { name: unknown; isStatic: boolean }): boolean => name === key && !isStatic;
  const declares = (ancestor: AnyClass): boolean =>
    [argumentLists, parameterBindings, parameterChecks].some((mark) => mark.own(ancestor).some(isOurs));
  const owner = lineageOf(type).find(declares) ?? type;
  const name = methodName(type, key);
  const invalid = (message: string, remedy: string): void => problems.add('INVALID_BINDING', message, remedy);

  const [list, secondList] = argumentLists.own(owner).filter(isOurs);
  const decorated = parameterBindings.own(owner).filter(isOurs);
  if (list && (secondList || decorated.length > 0)) {
    invalid(
      `${name} has @Args and other bindings too.`,
      'Bind all its parameters in one @Args, or each with a decorator.',
    );
  }
  const specs = (list?.value ?? []).map((binding, index) => {
    const spec = specOf(checkedBindings.get(binding as object)?.binding ?? binding);
    if (spec) return spec;
    const message = `Argument ${index + 1} of @Args on ${name} is ${describeValue(binding)}, which is no binding.`;
    invalid(message, "Give it a binding, such as RequestParam('name', String).");
    return { name: 'invalid', compile: () => null };
  });
  for (const { parameterIndex, value } of list ? [] : decorated) {
    if (parameterIndex === undefined) {
      invalid(`@${value.name} is on the method ${name}.`, 'Put it on a parameter, or inside @Args.');
    } else if (specs[parameterIndex]) {
      invalid(`Parameter ${parameterIndex + 1} of ${name} has two bindings.`, 'Remove one of them.');
    } else specs[parameterIndex] = value;
  }
  const emitted = (Reflect.getMetadata('design:paramtypes', owner.prototype, key) ?? []) as unknown[];
  // Use only what every compiler emits. A last parameter with a default value and no binding keeps its default.
  const length = Math.max(specs.length, (type.prototype[key] as Method).length);
  const checks = Array.from({ length }, (_, index) => [
    ...toList(checkedBindings.get(list?.value[index] as object)?.check),
    ...parameterChecks.own(owner).flatMap((use) => (isOurs(use) && use.parameterIndex === index ? use.value : [])),
  ]);
  return { owner, emitted, checks, specs: Array.from({ length }, (_, index) => specs[index]) };
}

export interface InvokerOptions {
  readonly patterns?: readonly PathPattern[];
  /** The binding of a parameter that declares none. */
  implicit?(index: number, signature: Signature, services: Services): BindingSpec | undefined;
}

/** Calls one method with the arguments that its bindings give. */
export class Invoker {
  readonly name: string;
  readonly needs = new Set<Need>();
  readonly modelNames = new Set<string>();
  private readonly method: Method;
  private readonly resolvers: readonly ArgumentResolver[];

  constructor(
    private readonly instance: object,
    type: Class,
    key: MethodKey,
    services: Services,
    { patterns, implicit }: InvokerOptions = {},
  ) {
    const { problems } = services;
    const signature = signatureOf(type, key, problems);
    const { owner, emitted } = signature;
    const specs = signature.specs.map(
      (spec, index) => spec ?? implicit?.(index, signature, services) ?? specOf(emitted[index]),
    );
    this.name = methodName(type, key);
    this.method = (instance as Record<MethodKey, Method>)[key]!;
    if (specs.filter((spec) => spec?.body).length > 1) {
      problems.add(
        'INVALID_BINDING',
        `${this.name} binds the body twice.`,
        'Give each other parameter its own binding.',
      );
    }
    this.resolvers = specs.flatMap((spec, index) => {
      const label = `parameter ${index + 1} of ${this.name}`;
      if (!spec) {
        const remedy =
          'Decorate it, as with @RequestParam or @CurrentRequest (this needs "experimentalDecorators"), ' +
          'or list a binding for each parameter in @Args.';
        problems.add('UNBOUND_PARAMETER', `Nothing says where ${label} comes from.`, remedy);
      }
      const neighbours = { previous: specs[index - 1], next: specs[index + 1] };
      const site = { label, owner, key, index, emitted: emitted[index], patterns: patterns ?? null, ...neighbours };
      const whole = {
        ...site,
        needs: this.needs,
        modelNames: this.modelNames,
        checks: [...signature.checks[index]!],
        services,
      };
      const resolver = spec?.compile(whole);
      if (!resolver) return [];
      return whole.checks.length > 0 ? checking(resolver, spec!.field ?? '', whole) : resolver;
    });
  }

  invoke(call: HandlerCall, args: unknown[] = []): MaybePromise<unknown> {
    const { resolvers } = this;
    while (args.length < resolvers.length) {
      const value = resolvers[args.length]!(call, args);
      if (isThenable(value)) return Promise.resolve(value).then((settled) => this.invoke(call, [...args, settled]));
      args.push(value);
    }
    return this.method.apply(call.resource ?? this.instance, args);
  }
}
