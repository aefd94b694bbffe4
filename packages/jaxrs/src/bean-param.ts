import type { Class } from 'servletry';
import { propertyNameOf, writeProperty } from 'servletry/internal/beans';
import { aClass, andThen, describeValue, inTurn, lineageOf } from 'servletry/internal/support';
import type { Binding } from 'servletry/mvc';
import { bindingFactory, methodName, parameterBindings, typeAt } from 'servletry/mvc/internal';

/** Makes the binding for an object whose fields have bindings. */
export interface BeanParamBinding {
  (target: object, method: string | symbol | undefined, index: number): void;
  (): Binding<never>;
  <T extends object>(type: Class<T>): Binding<T>;
}

/** The classes whose fields are being compiled, so that one that holds itself is noticed. */
const compiling = new Set<unknown>();

/** Makes an object for each request, and fills the fields that have `@QueryParam`, `@HeaderParam` and the like. */
export const BeanParam: BeanParamBinding = bindingFactory((declared) => ({
  name: 'BeanParam',
  compile(site) {
    const type = typeAt(site, declared, 'BeanParam(Paging)') as Class | undefined;
    if (type === undefined) return null;
    const uses = aClass.accepts(type)
      ? lineageOf(type).flatMap((owner) => parameterBindings.own(owner).map((use) => ({ ...use, owner })))
      : [];
    if (uses.length === 0 || uses.some(({ kind }) => kind === 'parameter') || compiling.has(type)) {
      const message = `${describeValue(type)}, the type of ${site.label}, cannot be filled.`;
      site.services.problems.add(
        'INVALID_BINDING',
        message,
        'Put the bindings on its fields or setters. It must not hold itself.',
      );
      return null;
    }
    compiling.add(type);
    const fields = uses.map((use) => {
      const { owner, name: key, kind, value: spec, access } = use;
      const emitted: unknown =
        kind === 'method'
          ? Reflect.getMetadata('design:paramtypes', owner.prototype, key!)?.[0]
          : Reflect.getMetadata('design:type', owner.prototype, key!);
      const place = {
        owner,
        key: key!,
        index: undefined,
        emitted,
        label: methodName(owner, key),
        previous: undefined,
        next: undefined,
        checks: [],
      };
      const write =
        kind === 'field' && access?.set
          ? access.set
          : (bean: object, value: unknown): void => writeProperty(bean, propertyNameOf(use), value);
      return { resolve: spec.compile({ ...site, ...place }), write };
    });
    compiling.delete(type);
    return (call, earlier) => {
      const bean = new type();
      const filled = inTurn(fields, ({ resolve, write }) =>
        andThen(resolve!(call, earlier), (value) => void write(bean, value)),
      );
      return andThen(filled, () => bean);
    };
  },
}));
