import { simpleName } from 'servletry/internal/support';
import { describeType, primitiveOf, typeNamed, type JavaType } from '../../types/java-type';
import { capitalize } from '../program/model';
import type { Program } from '../program/program';
import type { Xml } from '../project/xml';
import { library, libraryName } from '../tables/library';

// A <bean> is written as a @Bean method in Java, which is then translated like any other.

export class UnsupportedBean extends Error {}

const SPRING = 'org.springframework';

export const beanId = (bean: Xml): string | undefined =>
  bean.attribute('id') ?? bean.attribute('name')?.split(/[\s,;]+/)[0];

/** The properties of a bean, from its elements and its `p:` attributes. A reference's name ends in `-ref`. */
export function propertiesOf(bean: Xml): Map<string, Xml | string> {
  const short = Object.entries(bean.attributes).flatMap(([name, value]) =>
    name.startsWith('p:') ? [[name.slice(2), value] as const] : [],
  );
  const long = bean.all('property').map((one): [string, Xml | string] => {
    const [name, ref] = [
      one.attribute('name') ?? '',
      one.attribute('ref') ?? one.first('ref')?.attribute('bean') ?? one.first('ref')?.attribute('local'),
    ];
    return ref
      ? [`${name}-ref`, ref]
      : [name, one.attribute('value') ?? one.first('value')?.text ?? one.children[0] ?? ''];
  });
  return new Map([...short, ...long]);
}

/** Builds the body of one method. */
export class BeanWriter {
  /** The references and settings that it needs. */
  readonly parameters: string[] = [];
  readonly statements: string[] = [];
  private count = 0;

  /** @param typeOfBean The class of another bean, as Java writes it. */
  constructor(
    private readonly program: Program,
    private readonly typeOfBean: (name: string) => string | undefined,
    private readonly resolve: (text: string) => string,
  ) {}

  /** Gives the variable that holds it. */
  bean(bean: Xml): string {
    const className = bean.attribute('class') ?? '';
    const type = typeNamed(this.program.classCalled(className)?.model.name ?? libraryName(className) ?? '!');
    const unread = ['factory-method', 'factory-bean', 'parent', 'autowire'].find((name) => bean.attribute(name));
    if (type.name === '!' || unread)
      throw new UnsupportedBean(unread ? `A bean with ${unread} is not supported` : `${className} is not supported`);
    const args = bean.all('constructor-arg');
    const constructor = this.program
      .model(type.name)!
      .methods.get('new')
      ?.find(({ params }) => params.length === args.length);
    if (!constructor || (args.some((arg) => arg.attribute('name') ?? arg.attribute('index')) && args.length > 1))
      throw new UnsupportedBean(`The constructor of ${className} is not supported`);
    const values = args.map((arg, at) => {
      const ref = arg.attribute('ref') ?? arg.first('ref')?.attribute('bean');
      return ref
        ? this.reference(ref)
        : this.value(
            arg.attribute('value') ?? arg.first('value')?.text ?? arg.children[0] ?? '',
            constructor.params[at]!,
            false,
          );
    });
    const name = this.count++ === 0 ? 'bean' : `bean${this.count}`;
    const written = className.replaceAll('$', '.');
    this.statements.push(`${written} ${name} = new ${written}(${values.join(', ')});`);
    for (const [key, value] of propertiesOf(bean)) {
      const setter = `set${capitalize(key.replace(/-ref$/, ''))}`;
      const setters = this.program.ancestors(type).flatMap(({ model }) => model?.methods.get(setter) ?? []);
      const method = setters.find(({ params }) => params[0]?.name === 'String') ?? setters[0];
      if (!method) throw new UnsupportedBean(`The property ${key} of ${simpleName(className)} is not supported`);
      if (method.template === 'undefined') continue;
      this.statements.push(
        `${name}.${setter}(${key.endsWith('-ref') ? this.reference(value as string) : this.value(value, method.params[0]!, method.isVariadic)});`,
      );
    }
    return name;
  }

  reference(name: string): string {
    const type = this.typeOfBean(name);
    if (!type) throw new UnsupportedBean(`It needs the bean ${name}, which was not translated`);
    const variable = name.replace(/\W/g, '_');
    const parameter = `@${SPRING}.beans.factory.annotation.Qualifier(${JSON.stringify(name)}) ${type} ${variable}`;
    if (!this.parameters.includes(parameter)) this.parameters.push(parameter);
    return variable;
  }

  private value(value: Xml | string, type: JavaType, isVariadic: boolean): string {
    if (typeof value === 'string')
      return isVariadic
        ? value
            .split(',')
            .map((one) => this.text(one.trim(), type))
            .join(', ')
        : this.text(value, type);
    if (value.name === 'bean') return this.bean(value);
    if (value.name === 'ref') return this.reference(value.attribute('bean') ?? '');
    if (value.name === 'value') return this.text(value.text, type);
    if (!/^(list|set|array)$/.test(value.name)) throw new UnsupportedBean(`<${value.name}> is not supported`);
    const items = value.children
      .map((item) => this.value(item, isVariadic ? type : (type.args[0] ?? typeNamed('String')), false))
      .join(', ');
    if (isVariadic) return items;
    return type.name === '[]'
      ? `new ${describeType(type)} {${items}}`
      : `java.util.${type.name === 'Set' ? 'Set' : 'List'}.of(${items})`;
  }

  private text(given: string, type: JavaType): string {
    const primitive = primitiveOf(type);
    if (!primitive && library.find(type.name)?.typeScript !== 'string' && type.name !== 'Object')
      throw new UnsupportedBean(`A ${describeType(type)} cannot be made from text`);
    if (given.includes('${') && this.resolve(given) !== given) {
      const variable = `setting${this.parameters.length + 1}`;
      this.parameters.push(
        `@${SPRING}.beans.factory.annotation.Value(${JSON.stringify(given)}) ${primitive ?? 'String'} ${variable}`,
      );
      return variable;
    }
    if (/[$#]\{/.test(given) || (primitive && !/^\s*(-?[\d.]+|true|false)\s*$/.test(given)))
      throw new UnsupportedBean(`The value ${given} is not supported`);
    return primitive
      ? `${primitive === 'boolean' ? '' : `(${primitive}) `}${given.trim()}${primitive === 'long' ? 'L' : ''}`
      : JSON.stringify(given);
  }
}
