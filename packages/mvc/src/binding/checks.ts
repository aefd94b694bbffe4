import type { Class, HttpServletRequest } from 'servletry';
import { hostOf, type Host } from 'servletry/internal';
import { bundlesOf, type CheckContext, type ParameterCheck } from 'servletry/internal/beans';
import { andThen, inTurn, type MaybePromise } from 'servletry/internal/support';
import type { HandlerCall } from '../dispatch/handler-call';
import { localeOf } from '../i18n/locale-resolvers';
import { messageSourceOf } from '../i18n/message-source';
import type { ArgumentResolver, ParameterSite } from './binding';
import { MethodArgumentNotValidException } from './binding-result';
import type { DataBinder } from './data-binder';
import { BindErrors } from './errors';
import { FieldError, fieldLabel } from './field-error';
import { ValidationUtils } from './validation-utils';

const validatorsByHost = new WeakMap<Host, Map<object, MaybePromise<object>>>();

/** Runs a parameter's `@Valid` and constraints, and then the binder's validators. */
export function runChecks(
  checks: readonly ParameterCheck[],
  value: unknown,
  field: string,
  call: HandlerCall,
  errors: BindErrors,
  binder: DataBinder | null,
): MaybePromise<unknown> {
  const context = checkContext(call.request, errors);
  const own = binder?.replacesConstraints ? checks.filter(({ cascades }) => !cascades) : checks;
  const validators = value != null && checks.some(({ cascades }) => cascades) ? (binder?.getValidators() ?? []) : [];
  return andThen(
    inTurn(own, (check) => check.run(value, field, context)),
    () =>
      inTurn(validators, (validator) => andThen(ValidationUtils.invokeValidator(validator, value, errors), () => {})),
  );
}

/** Checks a value that has no `BindingResult`, such as a path variable. */
export function checking(
  resolve: ArgumentResolver,
  field: string,
  { checks, services }: ParameterSite,
): ArgumentResolver {
  return (call, earlier) =>
    andThen(resolve(call, earlier), (value) => {
      const errors = new BindErrors(value, field || 'target');
      errors.limit = services.limits.parameters;
      return andThen(runChecks(checks, value, field, call, errors, null), () => {
        if (errors.hasErrors()) throw new MethodArgumentNotValidException(errors);
        return value;
      });
    });
}

function checkContext(request: HttpServletRequest, errors: BindErrors): CheckContext {
  const host = hostOf(request.getServletContext());
  // A field that could not be converted has its error already, and still holds its old value.
  const unbound = new Set(errors.getFieldErrors().map(({ field }) => field));
  let locale: Intl.Locale | undefined;
  return {
    messageFor(key) {
      locale ??= localeOf(request);
      return (
        bundlesOf(host.deployment.environment).find('ValidationMessages', key, locale) ??
        messageSourceOf(host).resolveCode(key, locale)
      );
    },
    validatorFor<T extends object>(use: object, type: Class<T>): MaybePromise<T> {
      if (!validatorsByHost.has(host)) validatorsByHost.set(host, new Map());
      const validators = validatorsByHost.get(host)!;
      if (!validators.has(use)) {
        const validator = host.create(type);
        validators.set(
          use,
          host.prepare(validator).then(() => (validators.set(use, validator), validator)),
        );
      }
      return validators.get(use) as MaybePromise<T>;
    },
    report({ path, code, message, value, arguments: args }) {
      if (unbound.has(path)) return;
      errors.add(new FieldError(path, code, message, value), [fieldLabel(errors.getObjectName(), path), ...args]);
    },
  };
}
