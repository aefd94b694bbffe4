import { contextSpec, contextType, type ContextType } from '../binding/binding';

/** Attributes as a record or a Map. */
export type Attributes = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

/** What a view is given. Each attribute becomes a request attribute. */
export interface Model {
  addAttribute(name: string, value: unknown): this;
  addAllAttributes(attributes: Attributes): this;
  containsAttribute(name: string): boolean;
  getAttribute<T = unknown>(name: string): T | null;
  /** The attributes themselves: a change to the Map changes the model. */
  asMap(): Map<string, unknown>;
}

export class ModelMap implements Model {
  private readonly attributes = new Map<string, unknown>();

  addAttribute(name: string, value: unknown): this {
    this.attributes.set(name, value ?? null);
    return this;
  }

  addAllAttributes(attributes: Attributes): this {
    for (const [name, value] of entriesOf(attributes)) this.addAttribute(name, value);
    return this;
  }

  containsAttribute(name: string): boolean {
    return this.attributes.has(name);
  }

  getAttribute<T = unknown>(name: string): T | null {
    return (this.attributes.get(name) as T | undefined) ?? null;
  }

  asMap(): Map<string, unknown> {
    return this.attributes;
  }
}

export function entriesOf(attributes: Attributes): Iterable<[string, unknown]> {
  return Symbol.iterator in attributes ? (attributes as ReadonlyMap<string, unknown>) : Object.entries(attributes);
}

export function defaultAttributeName(type: unknown): string {
  return String((type as { name?: string }).name).replace(/^./, (first) => first.toLowerCase());
}

/** Binds the `Model`. */
export const Model: ContextType<Model> = contextType(
  ModelMap,
  contextSpec('Model', (call) => call.model, 'model'),
);

/** What a redirect carries. Attributes fill its `{variables}`, and the rest of them become its query. */
export interface RedirectAttributes extends Model {
  /** Keeps a value in the session until the redirect's target takes it into its model. */
  addFlashAttribute(name: string, value: unknown): this;
  getFlashAttributes(): Map<string, unknown>;
}

export class RedirectModel extends ModelMap implements RedirectAttributes {
  private readonly flash = new Map<string, unknown>();

  addFlashAttribute(name: string, value: unknown): this {
    this.flash.set(name, value ?? null);
    return this;
  }

  getFlashAttributes(): Map<string, unknown> {
    return this.flash;
  }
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

class CompletionFlag implements SessionStatus {
  private complete = false;

  setComplete(): void {
    this.complete = true;
  }

  isComplete(): boolean {
    return this.complete;
  }
}

/** Binds the `SessionStatus`. */
export const SessionStatus: ContextType<SessionStatus> = contextType(
  CompletionFlag,
  contextSpec('SessionStatus', (call) => (call.sessionStatus ??= new CompletionFlag())),
);
