import { ResponseStatusException } from '../http/exceptions';
import { contextType, type ArgumentResolver, type ContextType } from './binding';
import { BindErrors, summarise, type ErrorReport } from './errors';
import type { FieldError } from './field-error';

/** The faults of the form or body in the parameter just before it. With it, the handler runs despite them. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- A program may add to an interface.
export interface BindingResult extends ErrorReport {}

/** What a `Validator` reports to. */
export type Errors = BindingResult;

const latestResult: ArgumentResolver = (call) => call.bindingResult;

/** Binds the `BindingResult` of the `ModelAttribute`, `RequestBody` or `RequestPart` just before it. */
export const BindingResult: ContextType<BindingResult> = contextType(BindErrors, {
  name: 'BindingResult',
  role: 'result',
  compile({ previous, label, services }) {
    if (previous?.role === 'bound') return latestResult;
    const remedy = 'Put it right after a ModelAttribute, RequestBody or RequestPart.';
    services.problems.add(
      'INVALID_BINDING',
      `The BindingResult in ${label} follows nothing that it reports on.`,
      remedy,
    );
    return null;
  },
});

/** Another name for `BindingResult`. */
export const Errors: ContextType<Errors> = BindingResult;

/** A `BindingResult` of your own, as for the test of a `Validator`. */
export const BeanPropertyBindingResult: new (target: unknown, objectName: string) => BindingResult = BindErrors;

/** Keeps a problem small, however many faults a request has. */
const MAX_LISTED = 100;

/** 400: a form or body has faults, and the handler takes no `BindingResult`. */
export class MethodArgumentNotValidException extends ResponseStatusException {
  override name = 'MethodArgumentNotValidException';

  constructor(private readonly bindingResult: BindingResult) {
    super(400, summarise(bindingResult.getAllErrors()));
    const listed = bindingResult.getAllErrors().slice(0, MAX_LISTED);
    this.getBody().setProperty(
      'errors',
      listed.map(({ field, message }) => ({ field, message })),
    );
  }

  getFieldErrors(): FieldError[] {
    return this.bindingResult.getFieldErrors();
  }

  getAllErrors(): FieldError[] {
    return this.bindingResult.getAllErrors();
  }

  getBindingResult(): BindingResult {
    return this.bindingResult;
  }
}
