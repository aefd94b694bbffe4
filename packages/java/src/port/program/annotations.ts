import type { JavaNode } from '../../syntax/node';
import { literalText } from '../../translate/literals';
import { withJakarta } from '../tables/library';
import type { Annotation, JavaFile } from './model';

export const isAnnotationNode = ({ type }: JavaNode): boolean => type === 'annotation' || type === 'marker_annotation';

export function readAnnotation(node: JavaNode, { imports, wildcards }: JavaFile): Annotation {
  const written = node.get('name').text;
  const [first = '', ...rest] = written.split('.');
  const names = imports.has(first)
    ? [[imports.get(first), ...rest].join('.')]
    : /^[a-z].*\./.test(written)
      ? [written]
      : [...wildcards, 'java.lang'].map((home) => `${home}.${written}`);
  const args = (node.optional('arguments')?.parts ?? []).map((arg): [string, JavaNode] =>
    arg.type === 'element_value_pair' ? [arg.get('key').text, arg.get('value')] : ['value', arg],
  );
  const name = /^(Builder\.Default|(ToString|EqualsAndHashCode)\.\w+)$/.test(written)
    ? written
    : (rest.at(-1) ?? first);
  return { name, qualified: names.map(withJakarta).join('\n'), node, args: new Map(args) };
}

export function annotationsOn(declaration: JavaNode, file: JavaFile): Annotation[] {
  return (declaration.ofType('modifiers')?.children ?? [])
    .filter(isAnnotationNode)
    .map((node) => readAnnotation(node, file));
}

/** @param home The start of a package. */
export const isFrom = ({ qualified }: Annotation, home: string): boolean =>
  qualified.split('\n').some((name) => name.startsWith(home));

/** The first annotation that has one of these names. */
export function annotated(
  { annotations }: { annotations: readonly Annotation[] },
  ...names: string[]
): Annotation | undefined {
  return annotations.find(({ name }) => names.includes(name));
}

/** The values of the first of these elements that is given. One alone counts as a list. */
export function valuesOf(annotation: Annotation | undefined, ...keys: string[]): JavaNode[] {
  const value = keys.map((key) => annotation?.args.get(key)).find(Boolean);
  return value?.type === 'element_value_array_initializer' ? value.parts : value ? [value] : [];
}

/** As `valuesOf`: the text of a string, or else the last name of a constant. */
export function textsOf(annotation: Annotation | undefined, ...keys: string[]): string[] {
  return valuesOf(annotation, ...keys).map((node) =>
    node.type === 'string_literal' ? literalText(node) : node.text.replace(/^.*\./s, ''),
  );
}
