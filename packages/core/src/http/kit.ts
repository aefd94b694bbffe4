/** `servletry/internal/http`: the rules of HTTP, for Servletry's own packages. It may change in any release. */
export { createDecoder, decodeBody, decodeText, encodeText, isKnownCharset, isUtf8 } from './charsets';
export { evaluatePreconditions, quoteETag, tagsIn, validatorsOf } from './conditions';
export { formatHttpDate, parseHttpDate } from './dates';
export { isCumulative } from './header-list';
export * from './media-range';
export { essenceOf, parseContentType } from './media-type';
export * from './methods';
export * from './negotiation';
export { canonicalPath, encodePath, escapeUrl } from './paths';
export * from './statuses';
export { isToken, membersOf } from './syntax';
