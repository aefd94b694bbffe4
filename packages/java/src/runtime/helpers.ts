/** All that translated code can name. A template in `jdk/` writes one as `#name`. */
export { createHash, randomUUID } from 'node:crypto';
export {
  Cookie,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  NumberFormatException,
  ServletException,
  UnsupportedEncodingException,
  UnsupportedOperationException,
} from 'servletry';
export { formatMessage, shortestFloat } from 'servletry/internal/beans';
export * from './big-decimal';
export * from './collections';
export * from './collectors';
export * from './construction';
export * from './dates';
export * from './enums';
export * from './exceptions';
export * from './formats';
export * from './functions';
export * from './jdbc';
export * from './local-times';
export * from './numbers';
export * from './objects';
export * from './ordered-collections';
export * from './random';
export * from './regex';
export * from './strings';
export * from './unknown-values';
