import { HttpServletRequest, HttpServletResponse, ServletContext } from 'servletry';
import { describeValue } from 'servletry/internal/support';
import type { Binding, BindingOptions, ValueType } from 'servletry/mvc';
import {
  bindingFactory,
  bodySpec,
  checkPathVariable,
  contextSpec,
  cookieTexts,
  fieldTexts,
  headerTexts,
  isUploadType,
  namedBinding,
  partResolver,
  pathTexts,
  specOf,
  textConverter,
  unreadForm,
  type BindingSpec,
  type BodyBinding,
  type HandlerCall,
  type NamedBinding,
  type NamedOptions,
  type ParameterSite,
  type TextConverter,
  type Texts,
  type ValueOf,
} from 'servletry/mvc/internal';
import { defaultValues } from './annotations';
import { HttpHeaders, SecurityContext, securityContextOf, UriInfo } from './contexts';

/** The value of a type where the client may send nothing: a list is then empty, and anything else `null`. */
export type OrAbsent<T> = T extends readonly unknown[] ? ValueOf<T> : ValueOf<T> | null;

/** Makes the binding for a value that is optional, unless it has a default or is `required`. */
export interface OptionalBinding {
  (name: string): Binding<never>;
  <const T extends ValueType>(name: string, type: T): Binding<OrAbsent<T>>;
  <const O extends BindingOptions>(
    name: string,
    options: O,
  ): Binding<
    O extends { type: infer T }
      ? O extends { required: true } | { defaultValue: NonNullable<unknown> }
        ? ValueOf<T>
        : OrAbsent<T>
      : never
  >;
}

/** The text to use where the client sends none. In `@Args`, give the binding `defaultValue` in its place. */
export function DefaultValue(
  text: string,
): (
  target: object | undefined,
  member: string | symbol | undefined | ClassFieldDecoratorContext,
  index?: number,
) => void {
  return (...target) => defaultValues.add(target, text);
}

function converter(binding: string, kind: string, options: NamedOptions, site: ParameterSite): TextConverter | null {
  const declared = defaultValues
    .own(site.owner)
    .find(({ name, parameterIndex }) => name === site.key && parameterIndex === site.index);
  return textConverter({ defaultValue: declared?.value, ...options, binding, kind, rules: 'jaxrs' }, site);
}

function textBinding<F>(binding: string, kind: string, read: (call: HandlerCall, name: string) => Texts): F {
  return namedBinding<F>(binding, (options, site) => {
    if (read === pathTexts) checkPathVariable(options, site);
    const convert = converter(binding, kind, options, site);
    return convert && ((call) => convert(read(call, options.name), call));
  });
}

/** The container lists a parameter's values from the query first, and then those from the form. */
function split(request: HttpServletRequest, name: string): [query: Texts, form: Texts] {
  const all = request.getParameterValues(name);
  if (all === null || request.getContentType() === null) return [all, null];
  const count = new URLSearchParams(request.getQueryString() ?? '').getAll(name).length;
  return [count > 0 ? all.slice(0, count) : null, count < all.length ? all.slice(count) : null];
}

export const PATH_PARAMETER = 'path parameter';

/** Binds a `{variable}` of the path. One that does not fit its type gives 404. */
export const PathParam: NamedBinding = textBinding('PathParam', PATH_PARAMETER, pathTexts);

/** Binds a parameter of the query. */
export const QueryParam: OptionalBinding = textBinding(
  'QueryParam',
  'parameter',
  (call, name) => split(call.request, name)[0],
);

/** Binds a `;name=value` of the path's last segment. */
export const MatrixParam: OptionalBinding = textBinding('MatrixParam', 'matrix parameter', ({ request }, name) => {
  const [, ...pairs] = request.getRequestURI().replace(/\/$/, '').split('/').at(-1)!.split(';');
  // A plus sign is no space in a path.
  const values = new URLSearchParams(pairs.map((pair) => pair.replace(/[+&]/g, encodeURIComponent)).join('&')).getAll(
    name,
  );
  return values.length > 0 ? values : null;
});

/** Binds a request header. */
export const HeaderParam: OptionalBinding = textBinding('HeaderParam', 'header', (call, name) =>
  headerTexts(call.request, name),
);

/** Binds the value of a cookie. */
export const CookieParam: OptionalBinding = textBinding('CookieParam', 'cookie', (call, name) =>
  cookieTexts(call.request, name),
);

/** Binds a field of the form in the body. With the type `MultipartFile`, it binds an upload. */
export const FormParam: OptionalBinding = namedBinding('FormParam', (options, site) => {
  const { name, type = site.emitted as ValueType } = options;
  if (isUploadType(type)) {
    return partResolver(
      { required: false, defaultValue: Array.isArray(type) && !options.required ? [] : undefined, ...options, type },
      site,
    );
  }
  const convert = converter('FormParam', 'form field', options, site);
  if (!convert) return null;
  return ({ request }) => {
    const form = unreadForm(request, site);
    return form ? form.then((fields) => convert(fieldTexts(fields, name))) : convert(split(request, name)[1]);
  };
});

/** Binds the body, as `RequestBody` does. With emitted type metadata, a parameter without any binding gets it too. */
export const Entity: BodyBinding = bindingFactory((given) => bodySpec('Entity', given));

/** Makes the binding for something that the container supplies. */
export interface ContextBindingFactory {
  (target: object, method: string | symbol | undefined, index: number): void;
  (): Binding<never>;
  (type: typeof HttpServletRequest): Binding<HttpServletRequest>;
  (type: typeof HttpServletResponse): Binding<HttpServletResponse>;
  (type: typeof ServletContext): Binding<ServletContext>;
  <T extends UriInfo | HttpHeaders | SecurityContext>(type: { prototype: T }): Binding<T>;
}

const CONTEXTS = new Map<unknown, BindingSpec | undefined>([
  [HttpServletRequest, specOf(HttpServletRequest)],
  [HttpServletResponse, specOf(HttpServletResponse)],
  [ServletContext, contextSpec('Context', ({ request }) => request.getServletContext())],
  [UriInfo, contextSpec('Context', (call) => new UriInfo(call.request, call.getPathVariables()))],
  [HttpHeaders, contextSpec('Context', ({ request }) => new HttpHeaders(request))],
  [SecurityContext, contextSpec('Context', ({ request }) => securityContextOf(request))],
]);

/** Binds `UriInfo`, `HttpHeaders`, `SecurityContext`, `HttpServletRequest`, `HttpServletResponse` or `ServletContext`. */
export const Context: ContextBindingFactory = bindingFactory((type) => ({
  name: 'Context',
  compile(site) {
    const spec = CONTEXTS.get(type ?? site.emitted);
    if (spec) return spec.compile(site);
    const message = `Context on ${site.label} ${type === undefined ? 'does not say what it wants' : `cannot give ${describeValue(type)}`}.`;
    const remedy =
      'Write Context(HttpServletRequest), or name HttpServletResponse, ServletContext, UriInfo, HttpHeaders or ' +
      'SecurityContext. With "emitDecoratorMetadata", the last three need only be the type of the parameter.';
    site.services.problems.add('UNKNOWN_PARAMETER_TYPE', message, remedy);
    return null;
  },
}));
