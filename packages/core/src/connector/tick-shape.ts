import { AsyncResource } from 'node:async_hooks';

const [asyncId, triggerId] = Object.getOwnPropertySymbols(new AsyncResource('servletry'));

/**
 * An object of the shape that `process.nextTick` makes. If a full garbage collection finds none alive, V8 forgets the
 * shape, and from then on each tick takes four times as long. node:http makes several for each request.
 */
export const TICK_SHAPE: object = { [asyncId!]: 1, [triggerId!]: 1, callback(): void {}, args: undefined };
