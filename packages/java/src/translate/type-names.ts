import { simpleName } from 'servletry/internal/support';
import { jdkClass } from '../jdk/library';
import type { JavaNode } from '../syntax/node';
import { arrayOf, typeNamed, UNKNOWN, type JavaType } from '../types/java-type';

const JDK_PACKAGE = /^(java|javax|jakarta)\./;

/** Tells which class a name stands for, given the imports. */
export class TypeNames {
  private readonly single = new Map<string, string>();
  private readonly packages = new Set<string>();

  /** @param isApplications Whether the application has a class of this simple name. */
  constructor(
    imports: readonly string[],
    private readonly isDeclared: (name: string) => boolean,
    private readonly isApplications: (name: string) => boolean,
  ) {
    for (const name of imports) {
      if (name.endsWith('.*')) this.packages.add(name.slice(0, -2));
      else this.single.set(simpleName(name), name);
    }
  }

  called(written: string): JavaType {
    const name = simpleName(written);
    if (this.isDeclared(name)) return typeNamed(name);
    const qualified = /^[a-z].*\./.test(written) ? written : (this.single.get(written) ?? '');
    const isSqlDate = qualified
      ? qualified === 'java.sql.Date'
      : name === 'Date' && this.packages.has('java.sql') && !this.packages.has('java.util');
    if (isSqlDate) return typeNamed('SqlDate');
    const home = jdkClass(name)?.packageName;
    if (home === undefined) return typeNamed(name);
    const isImported = qualified
      ? JDK_PACKAGE.test(qualified) && !qualified.startsWith('java.awt')
      : this.packages.has(home) || home === 'java.lang';
    // The dot keeps an application's class apart from the JDK's of that name.
    return typeNamed(isImported || (!qualified && !this.isApplications(name)) ? name : `.${name}`);
  }
}

/** The type that a node writes. @param called Resolves a name. */
export function readType(node: JavaNode, called: (name: string) => JavaType): JavaType {
  const [first, ...others] = node.parts.filter(({ type }) => !type.endsWith('annotation'));
  switch (node.type) {
    case 'array_type':
      return withDimensions(readType(node.get('element'), called), node.get('dimensions'));
    case 'generic_type':
      return typeNamed(readType(first!, called).name, ...others[0]!.parts.map((arg) => readType(arg, called)));
    case 'wildcard':
      return first && first.type !== 'super' ? readType(first, called) : UNKNOWN;
    case 'annotated_type':
      return readType(first!, called);
    case 'type_identifier':
    case 'scoped_type_identifier':
      return called(node.text.replace(/\s/g, ''));
    default:
      return typeNamed(node.text);
  }
}

/** For `int x[]`, as for `int[] x`. */
export function withDimensions(type: JavaType, dimensions: JavaNode | undefined): JavaType {
  return (dimensions?.children ?? []).filter((child) => child.type === '[').reduce((element) => arrayOf(element), type);
}
