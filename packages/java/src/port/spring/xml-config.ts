import { decapitalize } from 'servletry/internal/beans';
import { simpleName } from 'servletry/internal/support';
import { adviceOn, type Finding } from '../findings';
import { capitalize } from '../program/model';
import type { Program } from '../program/program';
import type { DatabaseSettings } from '../project/database';
import type { Settings } from '../project/settings';
import type { Xml } from '../project/xml';
import type { Declared } from './beans';
import { NEEDLESS_CLASS } from './needless';
import type { WebSettings } from './web-settings';
import { beanId, BeanWriter, propertiesOf, UnsupportedBean } from './xml-beans';

export interface XmlContext {
  readonly program: Program;
  readonly declared: Declared;
  readonly web: WebSettings;
  readonly database: DatabaseSettings;
  readonly settings: Settings;
  readonly findings: Finding[];
}

const SPRING = 'org.springframework';
const IS_DATA_SOURCE = /DataSource$|JndiObjectFactoryBean$/;
/** Elements that ask for what is always so. */
const ALWAYS_ON = /^(annotation-driven|annotation-config|default-servlet-handler|import|description)$/;
const GUARDING = /security|shiro|interceptor|filter/i;

/** The elements of a file of beans, with those of the active profiles. */
export function activeElements(root: Xml, profiles: readonly string[]): Xml[] {
  const active = profiles.length > 0 ? profiles : ['default'];
  const isActive = (list: string | undefined): boolean =>
    list
      ?.split(/[\s,]+/)
      .some((one) => (one.startsWith('!') ? !active.includes(one.slice(1)) : active.includes(one))) ?? true;
  return isActive(root.attribute('profile'))
    ? root.children.flatMap((child) => (child.name === 'beans' ? activeElements(child, profiles) : [child]))
    : [];
}

/** Reads one file of Spring's beans. */
export class XmlConfig {
  /** Java for each line of the XML, so that a message about one names the other. */
  private readonly members = new Map<number, string>();
  private readonly interceptors = { fields: [] as string[], statements: [] as string[] };
  private readonly formatters: string[] = [];

  /** @param everyBean Those of all files, by their names. */
  constructor(
    private readonly file: string,
    private readonly context: XmlContext,
    private readonly everyBean: ReadonlyMap<string, Xml>,
  ) {}

  read(element: Xml): void {
    try {
      this.readElement(element);
    } catch (error) {
      if (!(error instanceof UnsupportedBean)) throw error;
      const subject = `${element.namespace} ${element.name} ${element.attribute('class') ?? ''}`;
      const isGuard = GUARDING.test(subject) && !/Encoder/.test(subject);
      this.context.findings.push({
        kind: isGuard ? 'guard' : 'untranslated',
        file: this.file,
        line: element.line,
        message: error.message,
        advice: /security|shiro|mail|batis|hibernate|aop/i.test(subject)
          ? adviceOn(subject.replace('/schema/', '.').replace('.org.security', '.security').replace('aop', 'aspectj'))
          : 'Write it as a @Bean method, if the application needs it.',
      });
    }
  }

  /** Java for the beans that need code, or nothing. */
  source(className: string): string {
    const { fields, statements } = this.interceptors;
    if (this.members.size + statements.length + this.formatters.length === 0) return '';
    const lines = Array.from(
      { length: Math.max(1, ...this.members.keys()) },
      (_, at) => this.members.get(at + 1) ?? '',
    );
    const config = `${SPRING}.web.servlet.config.annotation`;
    const methods = [
      statements.length > 0 &&
        `public void addInterceptors(${config}.InterceptorRegistry registry) { ${statements.join(' ')} }`,
      this.formatters.length > 0 &&
        `public void addFormatters(${SPRING}.format.FormatterRegistry registry) { ${this.formatters.join(' ')} }`,
    ].filter(Boolean);
    const head = `@${SPRING}.context.annotation.Configuration public class ${className}${methods.length > 0 ? ` implements ${config}.WebMvcConfigurer` : ''} {`;
    return `${head} ${fields.join(' ')} ${lines.join('\n')}\n${methods.join('\n')}\n}`;
  }

  private readElement(element: Xml): void {
    const { web, declared, database, settings } = this.context;
    const attribute = (name: string): string => settings.resolve(element.attribute(name) ?? '');
    const list = (name: string): string[] =>
      attribute(name)
        .split(/[\s,;]+/)
        .filter(Boolean);
    if (element.namespace.includes('/security'))
      throw new UnsupportedBean(`Spring Security's <${element.name}> is not supported`);
    if (element.name === 'bean') this.readBean(element);
    else if (/^(component-scan|repositories)$/.test(element.name))
      declared.scannedPackages.push(...list('base-package'));
    else if (element.name === 'resources')
      web.resources.push({
        mapping: attribute('mapping'),
        locations: list('location'),
        file: this.file,
        line: element.line,
      });
    else if (element.name === 'view-controller')
      web.views.set(attribute('path'), attribute('view-name') || attribute('path').slice(1));
    else if (element.name === 'redirect-view-controller')
      web.views.set(attribute('path'), `redirect:${attribute('redirect-url')}`);
    else if (element.name === 'property-placeholder') this.addPropertySources(list('location'));
    else if (element.name === 'interceptors') for (const child of element.children) this.readInterceptor(child);
    else if (element.name === 'view-resolvers') this.readViewResolvers(element);
    else if (element.name === 'jndi-lookup') database.names.push(attribute('id'));
    else if (/^(embedded|initialize)-database$/.test(element.name)) {
      if (element.name === 'embedded-database')
        Object.assign(database, { url: 'sqlite::memory:', names: [...database.names, attribute('id')] });
      database.scripts = [
        ...(database.scripts ?? []),
        ...element.all('script').map((one) => settings.resolve(one.attribute('location') ?? '')),
      ];
    } else if (!ALWAYS_ON.test(element.name) || /\/(cache|task)$/.test(element.namespace))
      throw new UnsupportedBean(`<${element.written}> is not supported`);
  }

  private addPropertySources(locations: readonly string[]): void {
    const { web, settings } = this.context;
    web.propertySources.push(
      ...locations.flatMap((location) => settings.classPathName(location) ?? []).map((name) => `classpath:${name}`),
    );
  }

  private readBean(bean: Xml): void {
    const { program, declared, database, web } = this.context;
    const [className, id, properties] = [bean.attribute('class') ?? '', beanId(bean), propertiesOf(bean)];
    const own = program.classCalled(className);
    const texts = (name: string): string[] => {
      const value = properties.get(name) ?? [];
      return typeof value === 'string' ? [value] : 'children' in value ? value.children.map(({ text }) => text) : [];
    };
    if (/scope/.test(Object.keys(bean.attributes).join()) && bean.attribute('scope') !== 'singleton')
      throw new UnsupportedBean(`The scope ${bean.attribute('scope')} is not supported`);
    if (own && properties.size + bean.children.length === 0 && !bean.attribute('init-method'))
      return void declared.beans.set(own, [...(declared.beans.get(own) ?? []), ...(id ? [id] : [])]);
    if (!own && IS_DATA_SOURCE.test(className)) return void database.names.push(id ?? 'dataSource');
    if (/Placeholder\w*Configurer$/.test(className))
      return this.addPropertySources([...texts('location'), ...texts('locations')]);
    if (!own && NEEDLESS_CLASS.test(className)) return;
    if (className.endsWith('SimpleMappingExceptionResolver') && !properties.has('exceptionMappings'))
      return void (web.errorView = texts('defaultErrorView')[0]);
    if (className.endsWith('FormattingConversionServiceFactoryBean') && !properties.has('converters')) {
      for (const formatter of (properties.get('formatters') as Xml | undefined)?.children ?? [])
        this.formatters.push(`registry.addFormatter(${this.member(formatter)});`);
      return;
    }
    this.addBeanMethod(bean, id ?? decapitalize(simpleName(className)));
  }

  private addBeanMethod(bean: Xml, id: string): void {
    const writer = this.writer();
    const variable = writer.bean(bean);
    const hooks = ['init', 'destroy'].flatMap((kind) =>
      bean.attribute(`${kind}-method`) ? `, ${kind}Method = "${bean.attribute(`${kind}-method`)}"` : [],
    );
    const head = `@${SPRING}.context.annotation.Bean(name = ${JSON.stringify(id)}${hooks.join('')}) public ${bean.attribute('class')!.replaceAll('$', '.')} ${id.replace(/\W+(.?)/g, (_, next: string) => next.toUpperCase())}`;
    const method = `${head}(${writer.parameters.join(', ')}) { ${writer.statements.join(' ')} return ${variable}; }`;
    this.members.set(bean.line, `${this.members.get(bean.line) ?? ''} ${method}`);
  }

  private writer(): BeanWriter {
    const { program, database, settings } = this.context;
    const typeOfBean = (name: string): string | undefined => {
      const className = this.everyBean.get(name)?.attribute('class');
      if (database.names.includes(name) || IS_DATA_SOURCE.test(className ?? '')) return 'javax.sql.DataSource';
      if (/(SessionFactory|EntityManagerFactory)Bean$/.test(className ?? '')) return 'org.hibernate.SessionFactory';
      return (
        className ??
        program.classes
          .find(
            (type) =>
              decapitalize(type.name) === name || type.annotations.some(({ node }) => node.text.includes(`"${name}"`)),
          )
          ?.model.name.replace(/^\./, '')
      );
    };
    return new BeanWriter(program, typeOfBean, (text) => settings.resolve(text));
  }

  /** Makes a bean that stands inside another one injectable, and gives the field that has it. */
  private member(element: Xml): string {
    const bean = element.name === 'ref' ? this.everyBean.get(element.attribute('bean') ?? '') : element;
    const className = bean?.attribute('class');
    if (!bean || !className) throw new UnsupportedBean('This bean was not found');
    const id = beanId(bean) ?? `${decapitalize(simpleName(className))}${this.interceptors.fields.length || ''}`;
    const own = this.context.program.classCalled(className);
    if (bean === element && own && propertiesOf(bean).size + bean.children.length === 0)
      this.context.declared.beans.set(own, [id]);
    else if (bean === element) this.addBeanMethod(bean, id);
    const field = `the${capitalize(id.replace(/\W/g, ''))}`;
    const annotations = `@${SPRING}.beans.factory.annotation.Autowired @${SPRING}.beans.factory.annotation.Qualifier(${JSON.stringify(id)})`;
    // A class cannot be given a bean that it makes itself, so it calls that method.
    if (!own || !this.context.declared.beans.has(own))
      return bean === element || this.members.has(bean.line)
        ? `${id.replace(/\W+(.?)/g, (_, next: string) => next.toUpperCase())}()`
        : (this.interceptors.fields.push(`${annotations} private ${className} ${field};`), field);
    this.interceptors.fields.push(`${annotations} private ${className} ${field};`);
    return field;
  }

  private readInterceptor(element: Xml): void {
    const paths = (name: string, method: string): string => {
      const patterns = element.all(name).map((one) => JSON.stringify(one.attribute('path')));
      return patterns.length > 0 ? `.${method}(${patterns.join(', ')})` : '';
    };
    const interceptor = this.member(
      element.name === 'interceptor' ? (element.first('bean') ?? element.first('ref') ?? element) : element,
    );
    this.interceptors.statements.push(
      `registry.addInterceptor(${interceptor})${paths('mapping', 'addPathPatterns')}${paths('exclude-mapping', 'excludePathPatterns')};`,
    );
  }

  private readViewResolvers(element: Xml): void {
    const jsp = element.first('jsp');
    const type = `${SPRING}.web.servlet.view.InternalResourceViewResolver`;
    const [prefix, suffix] = [jsp?.attribute('prefix') ?? '/WEB-INF/', jsp?.attribute('suffix') ?? '.jsp'].map((text) =>
      JSON.stringify(text),
    );
    if (jsp)
      this.members.set(
        jsp.line,
        `@${SPRING}.context.annotation.Bean public ${type} jspViewResolver() { return new ${type}(${prefix}, ${suffix}); }`,
      );
    const other = element.children.find((child) => child !== jsp);
    if (other) throw new UnsupportedBean(`<${other.written}> is not supported`);
  }
}
