import { posix } from 'node:path';
import type { HttpServletRequest } from '../../api/request';
import type { HttpServletResponse } from '../../api/response';
import { IOException, ServletException } from '../../errors/exceptions';
import type { WebRoot } from '../../static/web-root';
import { describeValue } from '../../support/describe';
import { guarded, type MaybePromise } from '../../support/promises';
import type { CompiledView } from '../view-servlet';
import type { RenderOptions, Template, TemplateHost } from './compile';
import { ServletIncludes } from './include-servlet';
import { scopeFor } from './scope';
import { EXTENSION, Templates } from './templates';

export function openViews(webRoot: WebRoot, development: boolean): (path: string) => CompiledView | null {
  const templates = new Templates(webRoot, development);
  return (path) => {
    const template = templates.find(path);
    return template && ((req, resp) => new Rendering(templates, req, resp).page(template));
  };
}

/** The rendering of one view, with its layouts and partials. */
class Rendering {
  private includes: ServletIncludes | undefined;

  constructor(
    private readonly templates: Templates,
    private readonly req: HttpServletRequest,
    private readonly resp: HttpServletResponse,
  ) {}

  page(template: Template): MaybePromise<string> {
    const text = this.run(template);
    // Includes that are still waiting when the view fails must not run into its error page.
    return typeof text === 'string' ? text : text.finally(() => this.includes?.idle);
  }

  private run(template: Template, locals: object = {}, options: RenderOptions = {}, depth = 0): MaybePromise<string> {
    const render: TemplateHost['render'] = (name, data, passed) => {
      const { dispatchDepth } = this.req.getServletContext().getLimits();
      if (depth >= dispatchDepth) {
        throw new ServletException(
          `Layouts and partials are nested deeper than limits.dispatchDepth (${dispatchDepth})`,
        );
      }
      return this.run(this.find(name, template), data, passed, depth + 1);
    };
    const host: TemplateHost = {
      config: template.config,
      render,
      renderAsync: (name, data, passed) => guarded(new Promise((resolve) => resolve(render(name, data, passed)))),
      includeServlet: (path) => (this.includes ??= new ServletIncludes(this.req, this.resp)).add(path),
      RuntimeErr: (error, _source, line) => {
        throw template.locate(error, line);
      },
    };
    const text = template.run.call(host, scopeFor(this.req, this.resp, locals), options);
    return typeof text === 'string' ? text : guarded(text);
  }

  /** A name is relative to the template that uses it, or to `webRoot` if it starts with a slash. */
  private find(name: unknown, from: Template): Template {
    const file = String(name).endsWith(EXTENSION) ? String(name) : `${String(name)}${EXTENSION}`;
    const path = file.startsWith('/') ? file : `${posix.join(posix.dirname(from.path), '/')}${file}`;
    const template = this.templates.find(path);
    if (!template)
      throw new IOException(`The template ${describeValue(name)} is not in webRoot: looked for ${describeValue(path)}`);
    return template;
  }
}
