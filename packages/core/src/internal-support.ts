/** `servletry/internal/support`: tools for writing decorators and options. It may change in any release. */
export { causesOf, refusalOf, refuseWith } from './errors/refusal';
export * from './registry/annotation';
export type { ClassOrMethodDecorator } from './registry/decorators';
export * from './support/describe';
export * from './support/memoize';
export * from './support/option-checks';
export * from './support/problems';
export { andThen, attempt, guarded, inTurn, isThenable, type MaybePromise } from './support/promises';
export { closingBrace, simpleName } from './support/strings';
