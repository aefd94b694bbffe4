import { classOf, methodPropertiesOf, readProperty } from 'servletry/internal/beans';
import { andThen } from 'servletry/internal/support';
import { callStatic, constructed, getProperty, isWritable, setProperty, toText } from 'servletry/java/internal/runtime';
import { JspException } from '../api/tags';
import { attributeRules, type TagDefinition } from '../compile/definitions';
import { fitted } from '../el/members';
import type { Page } from '../runtime/page';
import { checkScope, runtimeTag } from '../tags/runtime-tag';

function beanNamed(page: Page, name: string): object {
  const bean = page.findAttribute<object>(name);
  if (bean === null) throw new JspException(`No scope has the bean "${name}"`);
  return bean;
}

function createBean(page: Page, id: string, scope: number, type: string | object | null): unknown {
  if (type === null)
    throw new JspException(`The bean "${id}" is not in its scope, and <jsp:useBean> names no class to make one of`);
  return andThen(constructed(callStatic(type, 'new', []) as object), (bean) => {
    page.setAttribute(id, bean, scope);
    return bean;
  });
}

export const USE_BEAN: TagDefinition = {
  attributes: attributeRules('id!= scope= class= type='),
  body: 'jsp',
  generate(site) {
    const { writer, node } = site;
    const [id, className, scope] = [site.literal('id') ?? '', site.literal('class'), checkScope(site)];
    const type = site.literal('type') ?? className;
    if (!type || !/^[\p{L}\d_$.<>,?[\] ]+$/u.test(type) || !/^[\p{L}_][\p{L}\d_]*$/u.test(id))
      throw site.error('needs a Java name as its id, and a class or a type');
    const [isNew, where] = [writer.temporary(), `${JSON.stringify(id)}, ${scope}`];
    const made = writer.constant(className === undefined ? null : writer.classNamed(className, node.place));
    return `const ${isNew} = ($b = $p.getAttribute(${where})) === null;
      if (${isNew}) $b = ${writer.wait(`${writer.constant(createBean)}($p, ${where}, ${made})`)};
      ${writer.java(`${type} ${id} = $b;`, node.place)}if (${isNew}) {\n${writer.nodes(site.body)}}`;
  },
};

/** A parameter that is absent or empty leaves the property as it is. */
function setFromParameter({ request }: Page, bean: object, property: string, parameter: string): void {
  const values = request.getParameterValues(parameter);
  if (!values || values[0] === '') return;
  setProperty(bean, property, Array.isArray(readProperty(bean, property)) ? values : fitted(bean, property, values[0]));
}

/** As in Java, `*` reaches setters. A class that has none shows its fields instead. */
function isOpenToAll(bean: object, name: string): boolean {
  const type = classOf(bean);
  const setters = [...(type ? methodPropertiesOf(type).values() : [])].filter(({ write }) => write);
  return (
    isWritable(bean, name) &&
    (setters.length > 0 ? setters.some((setter) => setter.name === name) : Object.hasOwn(bean, name))
  );
}

export const SET_PROPERTY = runtimeTag<{ name: string; property: string; param?: string; value?: unknown }>({
  attributes: 'name!= property!= param= value:any',
  body: 'empty',
  end(page, tag) {
    const { property, param = property } = tag;
    const bean = beanNamed(page, tag.name);
    if ('value' in tag) setProperty(bean, property, fitted(bean, property, tag.value));
    else if (property !== '*') setFromParameter(page, bean, property, param);
    else
      for (const name of page.request.getParameterNames())
        if (isOpenToAll(bean, name)) setFromParameter(page, bean, name, name);
  },
});

export const GET_PROPERTY = runtimeTag<{ name: string; property: string }>({
  attributes: 'name!= property!=',
  body: 'empty',
  end: (page, { name, property }) =>
    page.out.showText(toText(getProperty(beanNamed(page, name), property, 'box doubles'))),
});
