import {
  DispatcherType,
  type Filter,
  type FilterChain,
  type FilterEntry,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import type { BindingResult } from 'servletry/mvc';

/** What the application did with one request. */
export interface Recording {
  viewName: string | null;
  model: Record<string, unknown>;
  fieldErrors: Record<string, Record<string, string[]>>;
  forwardedPath: string | null;
  attributes: Record<string, unknown>;
}

const MODEL_AND_VIEW = 'servletry.mvc.modelAndView';
const CONTAINER_ATTRIBUTE = /^(?:jakarta\.servlet|servletry)\./;

/** The outermost filter of an application under test. It changes nothing, unless views are off. */
export class Recorder implements Filter {
  rendersViews = true;
  /** By connection id: each request has a connection of its own. */
  private readonly recordings = new Map<string, Recording>();

  entry(): FilterEntry {
    return {
      filter: this,
      filterName: 'servletry.testing',
      dispatcherTypes: [DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.ERROR, DispatcherType.ASYNC],
      order: Number.MIN_SAFE_INTEGER,
    };
  }

  /** Records what happens on a connection until `run` settles. */
  async record<T>(connectionId: string, run: () => Promise<T>): Promise<[T, Recording]> {
    const recording: Recording = { viewName: null, model: {}, fieldErrors: {}, forwardedPath: null, attributes: {} };
    this.recordings.set(connectionId, recording);
    try {
      return [await run(), recording];
    } finally {
      this.recordings.delete(connectionId);
    }
  }

  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Promise<void> {
    const recording = this.recordings.get(request.getServletConnection().getConnectionId());
    if (recording && !response.isCommitted()) {
      if (request.getDispatcherType() === DispatcherType.FORWARD) {
        recording.forwardedPath = request.getServletPath() + (request.getPathInfo() ?? '');
        recording.model = attributesOf(request, (name) => !CONTAINER_ATTRIBUTE.test(name));
      }
      response.beforeCommit(() => {
        recording.attributes = attributesOf(request, () => true);
        const chosen = request.getAttribute<Pick<Recording, 'viewName' | 'model'>>(MODEL_AND_VIEW);
        if (chosen)
          Object.assign(recording, {
            viewName: chosen.viewName,
            model: { ...chosen.model },
            fieldErrors: fieldErrorsIn(chosen.model),
          });
      });
    }
    const viewName = request.getAttribute<Recording>(MODEL_AND_VIEW)?.viewName;
    const isView = request.getDispatcherType() === DispatcherType.FORWARD && viewName?.startsWith('forward:') === false;
    if (isView && !this.rendersViews) return Promise.resolve();
    return chain.doFilter(request, response);
  }
}

function attributesOf(request: HttpServletRequest, wanted: (name: string) => boolean): Record<string, unknown> {
  const names = request.getAttributeNames().filter(wanted);
  return Object.fromEntries(names.map((name) => [name, request.getAttribute(name)]));
}

function fieldErrorsIn(model: Record<string, unknown>): Recording['fieldErrors'] {
  const results = Object.values(model).filter(
    (value) => typeof (value as BindingResult | null)?.getAllErrors === 'function',
  ) as BindingResult[];
  const byField = (result: BindingResult): Record<string, string[]> => {
    const codes = new Map<string, string[]>();
    for (const { field, code } of result.getAllErrors()) codes.set(field, [...(codes.get(field) ?? []), code]);
    return Object.fromEntries(codes);
  };
  return Object.fromEntries(results.map((result) => [result.getObjectName(), byField(result)]));
}
