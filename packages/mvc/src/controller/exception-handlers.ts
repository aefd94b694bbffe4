import { types } from 'node:util';
import type { Class, Logger } from 'servletry';
import {
  aClass,
  andThen,
  attempt,
  causesOf,
  describeValue,
  lineageOf,
  type AnyClass,
  type MaybePromise,
} from 'servletry/internal/support';
import { specOf, type BindingSpec } from '../binding/binding';
import { exceptionSpec } from '../binding/context';
import { Invoker, signatureOf, type Signature } from '../binding/parameters';
import type { HandlerCall, Outcome } from '../dispatch/handler-call';
import type { Services } from '../dispatch/services';
import { answerWithStatus, canRecover, clearBody } from '../dispatch/statuses';
import { BodyWriter } from '../output/body-writer';
import { methodName, type MethodKey } from '../support/annotation';
import { exceptionHandlers } from './annotations';
import { ReturnValues } from './return-values';

interface Handler {
  readonly invoker: Invoker;
  readonly returns: ReturnValues;
}

/** The entry for an error's own class, or else for its nearest superclass. */
export function nearestByClass<T>(entries: ReadonlyMap<unknown, T>, error: object): T | undefined {
  const nearest = lineageOf(error.constructor as AnyClass).find((type) => entries.has(type));
  // An error that Node made may come from another realm, whose Error is another class.
  return entries.get(nearest ?? (types.isNativeError(error) ? Error : null));
}

/** The `@ExceptionHandler` methods of one class. */
export class ExceptionHandlers {
  private readonly byType = new Map<unknown, Handler>();

  constructor(type: Class, services: Services) {
    const { problems } = services;
    const writer = new BodyWriter([], services.converters, true);
    for (const key of exceptionHandlers.methodsOf(type, problems)) {
      const invoker = new Invoker(services.instanceOf(type), type, key, services, { implicit: caughtError });
      const handler = { invoker, returns: new ReturnValues(type, key, invoker, writer, services) };
      for (const caught of caughtTypes(type, key, services)) {
        const rival = this.byType.get(caught)?.invoker.name;
        if (rival && rival !== invoker.name) {
          const message = `${rival} and ${invoker.name} both handle ${describeValue(caught)}.`;
          problems.add('DUPLICATE_MAPPING', message, 'Keep one handler for each class of error.');
        }
        this.byType.set(caught, handler);
      }
    }
  }

  get usesFlash(): boolean {
    return [...this.byType.values()].some(({ invoker }) => invoker.needs.has('flash'));
  }

  /** Whether a handler names exactly this class. */
  names(type: AnyClass): boolean {
    return this.byType.has(type);
  }

  /** A handler for the error itself comes before one for its causes. */
  find(error: unknown): { handler: Handler; caught: Error } | null {
    for (const caught of this.byType.size > 0 ? causesOf(error) : []) {
      const handler = nearestByClass(this.byType, caught);
      if (handler) return { handler, caught };
    }
    return null;
  }
}

/** Tries each class's handlers in turn, then the status that the error asks for, and at last throws it on. */
export function handleError(
  call: HandlerCall,
  error: unknown,
  candidates: readonly ExceptionHandlers[],
  asProblem: boolean,
  logger: Logger,
): MaybePromise<Outcome> {
  for (const handlers of canRecover(call) ? candidates : []) {
    const found = handlers.find(error);
    if (!found) continue;
    const { invoker, returns } = found.handler;
    clearBody(call.response);
    call.forgetModel();
    call.error = found.caught;
    return attempt(
      () => andThen(invoker.invoke(call), (value) => returns.viewFor(call, value) ?? returns.write(call, value)),
      (err) => {
        if (!causesOf(error).includes(err as Error)) logger.error({ err }, `@ExceptionHandler ${invoker.name} failed`);
        return answerWithStatus(call, error, asProblem);
      },
    );
  }
  return answerWithStatus(call, error, asProblem);
}

function isErrorClass(type: unknown): boolean {
  return aClass.accepts(type) && lineageOf(type as AnyClass).some(({ name }) => name === 'Error');
}

function caughtError(index: number, { emitted }: Signature): BindingSpec | undefined {
  if (index > 0) return isErrorClass(emitted[index]) ? exceptionSpec : undefined;
  // Without metadata, a first parameter is the error. Refuse one whose emitted type would make it something else.
  return specOf(emitted[0]) ? { name: 'ambiguous', compile: reportAmbiguous } : exceptionSpec;
}

const reportAmbiguous: BindingSpec['compile'] = ({ label, services }) => {
  const remedy = 'Give it a decorator, such as @Model(), or put the error first.';
  services.problems.add('UNBOUND_PARAMETER', `Without a binding, ${label} would get the error.`, remedy);
  return null;
};

function caughtTypes(type: Class, key: MethodKey, { problems }: Services): unknown[] {
  const declared = exceptionHandlers.ofMethod(type, key).flat(2);
  const caught = declared.length > 0 ? declared : signatureOf(type, key, problems).emitted.filter(isErrorClass);
  if (caught.length > 0 && caught.every(aClass.accepts)) return caught;
  const remedy = 'Name them, as in @ExceptionHandler(NotFoundError). An import cycle can leave a class undefined.';
  problems.add(
    'INVALID_HANDLER',
    `@ExceptionHandler on ${methodName(type, key)} does not say which classes it handles.`,
    remedy,
  );
  return [];
}
