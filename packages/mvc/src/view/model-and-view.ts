import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { requireStatus } from '../http/http-status';
import { entriesOf, unnamed, type Attributes } from './model-map';

/** Writes a response from a model. */
export interface View {
  render(model: Map<string, unknown>, request: HttpServletRequest, response: HttpServletResponse): void | Promise<void>;
}

/** Finds the view for a name. */
export interface ViewResolver {
  /** `null` leaves the name to the next resolver. */
  resolveViewName(viewName: string, request: HttpServletRequest): View | null | Promise<View | null>;
}

/** A view, or its name, together with its model. */
export class ModelAndView {
  private readonly model = new Map<string, unknown>();
  private status: number | null = null;

  /** @param view Without one, the view is named after the request's path. */
  constructor(view?: string | View | null, model?: Attributes, status?: number);
  constructor(view: string | View, attributeName: string, value: unknown);
  constructor(
    private view: string | View | null = null,
    model: Attributes | string = {},
    third?: unknown,
  ) {
    if (typeof model === 'string') this.addObject(model, third);
    else this.addAllObjects(model).setStatus((third as number | undefined) ?? null);
  }

  /** A value alone goes under the name of its class, as in `Model.addAttribute`. */
  addObject(...args: [name: string, value: unknown] | [value: object]): this {
    for (const [name, value] of args.length === 1 ? unnamed(args[0]) : [args]) this.model.set(name, value ?? null);
    return this;
  }

  addAllObjects(attributes: Attributes): this {
    for (const [name, value] of entriesOf(attributes)) this.addObject(name, value);
    return this;
  }

  /** The attributes themselves: a change to the Map changes the model. */
  getModel(): Map<string, unknown> {
    return this.model;
  }

  getViewName(): string | null {
    return typeof this.view === 'string' ? this.view : null;
  }

  setViewName(viewName: string | null): void {
    this.view = viewName;
  }

  getView(): View | null {
    return typeof this.view === 'string' ? null : this.view;
  }

  setView(view: View | null): void {
    this.view = view;
  }

  getStatus(): number | null {
    return this.status;
  }

  setStatus(status: number | null): void {
    this.status = status === null ? null : requireStatus(status);
  }
}
