import type { Class } from 'servletry';
import type { MaybePromise } from 'servletry/internal/support';
import { modelMethods } from '../binding/model-attribute';
import type { Invoker } from '../binding/parameters';
import type { HandlerCall, Outcome } from '../dispatch/handler-call';
import type { Services } from '../dispatch/services';
import { checkStatus, responseStatuses, type DeclaredStatus } from '../dispatch/statuses';
import { ProblemDetail } from '../http/problem-detail';
import { HttpEntity, ResponseEntity, ResponseEntityBuilder } from '../http/response-entity';
import { isRawBody, type BodyWriter } from '../output/body-writer';
import { discard } from '../output/streams';
import type { MethodKey } from '../support/annotation';
import { ModelAndView, type View } from '../view/model-and-view';
import { attributeNameOf, ModelAttributes, unnamed, type Attributes } from '../view/model-map';
import { responseBodies } from './annotations';

/** Turns what one method returns into a body or a view. */
export class ReturnValues {
  /** The method has `@ResponseBody`, by itself or through its class. */
  readonly isBody: boolean;
  private readonly status: DeclaredStatus | undefined;
  private readonly takesResponse: boolean;
  /** Set if the method has `@ModelAttribute`, so that its result goes into the model whatever it is. */
  private readonly attribute: { name: unknown } | undefined;

  constructor(
    type: Class,
    key: MethodKey,
    invoker: Invoker,
    private readonly writer: BodyWriter,
    { problems }: Services,
  ) {
    this.isBody = responseBodies.ofMethodOrClass(type, key) !== undefined;
    this.status = responseStatuses.ofMethodOrClass(type, key);
    this.takesResponse = invoker.needs.has('response');
    this.attribute = modelMethods.ofMethod(type, key).map((name) => ({ name }))[0];
    checkStatus(this.status, invoker.name, problems);
  }

  /** The view that a value stands for, with the whole model in it, or `null` if the value is a body. */
  viewFor(call: HandlerCall, value: unknown): ModelAndView | null {
    if (this.status?.reason !== undefined || call.settled) return null;
    if (!(value instanceof ModelAndView) && (this.isBody || this.isAnswered(value))) return null;
    const given = value instanceof ModelAndView ? value : null;
    if (this.attribute && !given && value != null)
      value = { [String(this.attribute.name ?? attributeNameOf(value))]: value };
    const view = given ? (given.getView() ?? given.getViewName()) : isView(value) ? value : null;
    const result = new ModelAndView(view, call.model.asMap(), given?.getStatus() ?? this.status?.code);
    return result.addAllObjects(given?.getModel() ?? (view === null ? attributesOf(value) : {}));
  }

  write(call: HandlerCall, value: unknown): MaybePromise<Outcome> {
    const { status } = this;
    if (call.settled) return discard(value, call);
    if (status?.reason !== undefined) {
      discard(value, call);
      if (!this.isBody || status.code < 400) return call.response.sendError(status.code, status.reason);
      value = ProblemDetail.forStatusAndDetail(status.code, status.reason);
    }
    if (value instanceof ResponseEntityBuilder) value = value.build();
    if (value instanceof HttpEntity) {
      return this.writer.write(call, {
        status: value instanceof ResponseEntity ? value.getStatusCode() : (status?.code ?? null),
        headers: value.headersIfAny(),
        body: value.getBody(),
      });
    }
    const code = status === undefined || value instanceof ProblemDetail ? null : status.code;
    // A handler that writes the response itself may have committed it.
    if (value == null && ((code === null && !call.isPlainHead) || call.response.isCommitted())) return null;
    return this.writer.write(call, { status: code, headers: null, body: value });
  }

  private isAnswered(value: unknown): boolean {
    if (value == null) return this.takesResponse || this.status !== undefined;
    const isEntity = value instanceof HttpEntity || value instanceof ResponseEntityBuilder;
    return isEntity || value instanceof ProblemDetail || isRawBody(value);
  }
}

function isView(value: unknown): value is string | View {
  return typeof value === 'string' || typeof (value as Partial<View> | null)?.render === 'function';
}

/** A model, Map or plain object is merged in. Any other object goes in under the name of its class. */
export function attributesOf(value: unknown): Attributes {
  if (value == null) return {};
  if (value instanceof ModelAttributes) return value.asMap();
  const type: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor;
  if (value instanceof Map || type === undefined || (type as Class).name === 'Object') return value as Attributes;
  return Object.fromEntries(unnamed(value));
}
