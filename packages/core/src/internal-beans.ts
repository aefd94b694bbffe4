/** `servletry/internal/beans`: properties, bundles, and Java's formats. It may change in any release. */
export * from './beans/parameter-checks';
export * from './beans/properties';
export * from './text/bundles';
export * from './text/date-pattern';
export * from './text/message-format';
export * from './text/number-pattern';
export { bundlesOf } from './settings/environment';
