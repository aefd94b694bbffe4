import type { Class } from 'servletry';
import { checkPlacement, classesInUse, configurations, idleClasses, type Extension } from 'servletry/internal';
import { describeValue, Problems } from 'servletry/internal/support';
import { Shapes } from '../binding/shapes';
import { colonVariable } from '../routing/pattern-syntax';
import { checkNoConfigurer } from './configurer-checks';
import { deployRoutes } from './dispatcher-parts';
import { roleRules } from './roles';
import { mappingsOf } from './vocabulary';

/** These problems can be false without real instances, and a failed start makes none. */
const NEEDS_INSTANCES = ['NO_CONVERTER', 'INVALID_COMPONENT'];

/** What controllers and resources tell the container, and have checked, before anything starts. */
export const DISPATCH_EXTENSION: Extension = {
  configure(deployment, problems) {
    // Mistakes in mappings are left to the dispatcher, which reports them together with those in bindings.
    for (const { routes } of mappingsOf(deployment.components, new Problems())) {
      const [{ type, key, methods }] = routes;
      deployment.handlers.push({ type, key, methods });
      for (const { name, pattern } of routes) {
        const hint = colonVariable(pattern.text);
        if (hint) problems.warn(`The path ${describeValue(pattern.text)} of ${name} ${hint}.`);
      }
    }
    const configurers = deployment.components.filter((type) => configurations.own(type).length > 0);
    // A configurer may hand its work to other classes.
    if (deployment.handlers.length === 0 || configurers.some((type) => 'addInterceptors' in type.prototype)) return;
    for (const type of [...deployment.components, ...idleClasses(deployment)]) {
      if (!configurers.includes(type)) checkNoConfigurer(type, problems);
    }
  },

  review(deployment, problems) {
    const isRead = (type: Class, key: unknown): boolean =>
      deployment.handlers.some((handler) => handler.type === type && (key === null || handler.key === key));
    const remedy =
      'Put it on a controller or resource, or one of their mapped methods. For a servlet, use @ServletSecurity.';
    checkPlacement({ ...roleRules.placement(isRead, remedy), guards: true }, classesInUse(deployment), problems);
    if (problems.errors.length === 0) return;
    // A start that fails never reaches the dispatcher, so list the mistakes that it would have found.
    const found = new Problems();
    deployRoutes(deployment, {
      problems: found,
      deployment,
      limits: deployment.limits,
      logger: { debug() {}, info() {}, warn() {}, error() {} },
      shapes: new Shapes(new Map(), found),
      converters: [],
      instanceOf: <T extends object>(type: Class<T>) => Object.create(type.prototype as object) as T,
    });
    for (const { code, message, remedy } of found.errors) {
      if (!NEEDS_INSTANCES.includes(code)) problems.add(code, message, remedy);
    }
  },
};
