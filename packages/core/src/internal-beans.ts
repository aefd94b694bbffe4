/** `servletry/internal/beans`: properties, bundles, and Java's formats. It may change in any release. */
export * from './beans/parameter-checks';
export * from './beans/properties';
export * from './text/bundles';
export * from './text/date-pattern';
export * from './text/date-printer';
export * from './text/decimal-format';
export * from './text/floats';
export * from './text/message-format';
export * from './text/number-pattern';
export * from './text/number-styles';
export * from './text/time-zones';
export { format as formatJava } from './support/java-format';
export { decapitalize } from './support/strings';
export { bundlesOf } from './settings/environment';
export * from './beans/value-forms';
export { decodeProperties, findProperties } from './text/properties-file';
