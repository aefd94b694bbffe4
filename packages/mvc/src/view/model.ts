import { contextSpec, contextType, specOf, type ContextType } from '../binding/binding';
import { CompletionFlag, ModelAttributes, RedirectModel, type Attributes } from './model-map';

/** What a view is given. Each attribute becomes a request attribute. */
export interface Model {
  // Not two overloads, which a program's own Model with `addAttribute(name, value)` would not satisfy.
  /** A value alone goes under the name of its class: `pet` for a Pet, and `petList` for a list of them. */
  addAttribute(...args: [name: string, value: unknown] | [value: object]): this;
  addAllAttributes(attributes: Attributes): this;
  containsAttribute(name: string): boolean;
  getAttribute<T = unknown>(name: string): T | null;
  /** The attributes themselves: a change to the Map changes the model. */
  asMap(): Map<string, unknown>;
}

/** Binds the `Model`. */
export const Model: ContextType<Model> = contextType(
  ModelAttributes,
  contextSpec('Model', (call) => call.model, 'model'),
);

/** The `Model`, with the methods of a Java map too. */
export interface ModelMap extends Model {
  put(name: string, value: unknown): void;
  get<T = unknown>(name: string): T | null;
  containsKey(name: string): boolean;
  remove(name: string): void;
  clear(): void;
  /** Adds those that are not there yet. */
  mergeAttributes(attributes: Attributes): this;
}

/** Binds the model as a `ModelMap`. */
export const ModelMap: ContextType<ModelMap> = contextType(ModelAttributes, specOf(Model)!);

/** What a redirect carries. Attributes fill its `{variables}`, and the rest of them become its query. */
export interface RedirectAttributes extends Model {
  /** Keeps a value in the session until the redirect's target takes it into its model. */
  addFlashAttribute(name: string, value: unknown): this;
  getFlashAttributes(): Map<string, unknown>;
}

/** Binds the `RedirectAttributes`. */
export const RedirectAttributes: ContextType<RedirectAttributes> = contextType(
  RedirectModel,
  contextSpec('RedirectAttributes', (call) => (call.redirectAttributes ??= new RedirectModel()), 'flash'),
);

/** Tells `@SessionAttributes` that the work is over. */
export interface SessionStatus {
  /** Removes the controller's attributes from the session, once the handler has returned. */
  setComplete(): void;
  isComplete(): boolean;
}

/** Binds the `SessionStatus`. */
export const SessionStatus: ContextType<SessionStatus> = contextType(
  CompletionFlag,
  contextSpec('SessionStatus', (call) => (call.sessionStatus ??= new CompletionFlag())),
);
