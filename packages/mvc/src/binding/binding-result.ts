import { ResponseStatusException } from '../http/exceptions';
import { contextType, type ArgumentResolver, type ContextType } from './binding';
import { Errors, summarise, type FieldError } from './errors';

/** The faults of the form or body in the parameter just before it. With it, the handler runs despite them. */
export interface BindingResult {
  hasErrors(): boolean;
  getErrorCount(): number;
  getAllErrors(): FieldError[];
  /** The faults of the object as a whole. */
  getGlobalErrors(): FieldError[];
  /** Without a name, for any field. */
  hasFieldErrors(field?: string): boolean;
  getFieldErrors(field?: string): FieldError[];
  getFieldError(field?: string): FieldError | null;
  /** What to show in the field again: the rejected text if there is one, and otherwise the bound value. */
  getFieldValue(field: string): unknown;
  /** Adds a fault of the object as a whole. */
  reject(code: string, message?: string): void;
  rejectValue(field: string, code: string, message?: string): void;
}

const latestResult: ArgumentResolver = (call) => call.bindingResult;

/** Binds the `BindingResult` of the `ModelAttribute`, `RequestBody` or `RequestPart` just before it. */
export const BindingResult: ContextType<BindingResult> = contextType(Errors, {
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

  getBindingResult(): BindingResult {
    return this.bindingResult;
  }
}
