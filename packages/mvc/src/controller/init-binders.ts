import { types } from 'node:util';
import { IllegalStateException, type Class } from 'servletry';
import { isThenable } from 'servletry/internal/support';
import { specOf, type BindingSpec } from '../binding/binding';
import { WebDataBinder } from '../binding/context';
import { DataBinder } from '../binding/data-binder';
import { Invoker, type Signature } from '../binding/parameters';
import type { HandlerCall } from '../dispatch/handler-call';
import type { Services } from '../dispatch/services';
import { initBinders } from './annotations';

/** An `@InitBinder` method. */
export interface BinderMethod {
  /** The objects that it is for. None means all. */
  readonly names: readonly string[];
  readonly invoker: Invoker;
}

export function binderMethodsOf(type: Class, services: Services): BinderMethod[] {
  const implicit = (index: number, { emitted }: Signature): BindingSpec | undefined =>
    index === 0 && !specOf(emitted[0]) ? specOf(WebDataBinder) : undefined;
  return initBinders.methodsOf(type, services.problems).map((key) => {
    const invoker = new Invoker(services.instanceOf(type), type, key, services, { implicit });
    if (types.isAsyncFunction(type.prototype[key])) {
      services.problems.add(
        'INVALID_HANDLER',
        `@InitBinder ${invoker.name} is async, so binding would not wait for it.`,
        'Make it synchronous.',
      );
    }
    return { names: initBinders.ofMethod(type, key).flat(), invoker };
  });
}

export function initBinder(
  methods: readonly BinderMethod[],
  call: HandlerCall,
  name: string,
  target: unknown,
): DataBinder | null {
  const applicable = methods.filter(({ names }) => names.length === 0 || names.includes(name));
  // The parameters of such a method are bound without any binder.
  if (applicable.length === 0 || call.binder) return null;
  const binder = (call.binder = new DataBinder(target, name));
  try {
    for (const { invoker } of applicable) {
      const result = invoker.invoke(call);
      if (!isThenable(result)) continue;
      result.then(undefined, () => {});
      throw new IllegalStateException(`@InitBinder ${invoker.name} must not return a promise`);
    }
  } finally {
    call.binder = null;
  }
  return binder;
}
