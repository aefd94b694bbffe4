/** The engine, for Servletry's own packages. Not for applications: anything here may change in any release. */
export * from './binding/binding';
export { bodySpec, type BodyBinding } from './binding/body';
export { fieldTexts, unreadForm } from './binding/form-body';
export * from './binding/named-values';
export { Invoker, type Signature } from './binding/parameters';
export { isUploadType, partResolver } from './binding/parts';
export { textConverter, type TextConverter, type Texts } from './binding/text-values';
export { aValueType, isEnum, isSchema, type NamedOptions, type ValueOf } from './binding/value-type';
export { nearestByClass } from './controller/exception-handlers';
export {
  HandlerCall,
  type DeployedRoute,
  type Endpoint,
  type Handling,
  type Need,
  type Outcome,
} from './dispatch/handler-call';
export { describeHandlers } from './dispatch/describe-handlers';
export * from './dispatch/description';
export { isDispatcher, plainHandling } from './dispatch/dispatcher-servlet';
export { deployWithDispatcher } from './dispatch/initializer';
export * from './dispatch/route-report';
export { canRecover, clearBody, statusOf } from './dispatch/statuses';
export { admitsRoles, rolesFor } from './dispatch/roles';
export type { Services } from './dispatch/services';
export type { StartedVocabulary, Vocabulary } from './dispatch/vocabulary';
export { requestHeaders } from './http/http-headers';
export { requireStatus } from './http/http-status';
export * from './json/describe';
export { toJson } from './json/write';
export type { RegisteredConverter } from './output/converters';
export { BodyWriter } from './output/body-writer';
export { discard } from './output/streams';
export { GuardedPaths, twinOf } from './routing/guarded-paths';
export { isUnderPrefix, lookupPath, prefixOf } from './routing/lookup-path';
export { errorFor, isAutomaticOptions, optionsHeaders } from './routing/mismatch-answers';
export { joinPaths } from './routing/path-pattern';
export { tokenize } from './routing/pattern-syntax';
export { checkDistinct, compileRoutes, rangesOf, type MappingDeclaration, type Route } from './routing/route';
export { Mismatch, RouteTable } from './routing/route-table';
export * from './routing/sample-paths';
export * from './support/annotation';
export { MODEL_AND_VIEW_ATTRIBUTE } from './view/render';
export type { BindErrors } from './binding/errors';
export { localeOf } from './i18n/locale-resolvers';
export { messageSourceOf } from './i18n/message-source';
export { EscapedErrors, escapeTexts } from './view/escaped-errors';
export { bindingResultOf, formatField } from './view/field-texts';
