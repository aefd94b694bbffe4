import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { MemberAnnotation } from 'servletry/internal/support';
import type { Binding } from './binding';

/** A binding, or `HttpServletRequest` or `HttpServletResponse` itself. */
export type Argument = Binding | typeof HttpServletRequest | typeof HttpServletResponse;

/** The values that a list of bindings gives. */
export type ArgumentValues<A extends readonly Argument[]> = {
  -readonly [I in keyof A]: A[I] extends Binding<infer T>
    ? T
    : A[I] extends typeof HttpServletRequest
      ? HttpServletRequest
      : HttpServletResponse;
};

/** Nothing if the method `M` takes exactly `Values`, and otherwise a demand that no method meets. */
export type Taking<M, Values> = M extends (...parameters: infer P) => unknown
  ? [Values] extends [P]
    ? unknown
    : { 'the parameters must match @Args, which gives': Values }
  : never;

/** Decorates only a method whose parameters take `Values`. */
export interface ArgsDecorator<Values> {
  <M>(method: M & Taking<M, Values>, context: { readonly kind: 'method' }): void;
  <M>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<M> & Taking<M, Values>): void;
}

export const argumentLists = new MemberAnnotation<readonly unknown[]>();

/** Binds all of a method's parameters, in order. Standard decorators have no parameter form, so they need it. */
export function Args<const A extends readonly Argument[]>(...bindings: A): ArgsDecorator<ArgumentValues<A>> {
  return (...target: unknown[]) => argumentLists.add(target, bindings);
}
