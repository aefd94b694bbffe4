import type { JavaNode } from '../../syntax/node';
import { isClassNode } from '../../translate/class-reader';
import type { Finding } from '../findings';
import type { AppClass, JavaFile } from '../program/model';
import { replacedClass } from '../spring/java-config';
import type { Survey } from '../survey';
import { writeClass } from './classes';
import { asComment, commentedOut, isComment } from './comments';
import { moduleExpression } from './expressions';
import { invoke } from './invocations';
import { PortTranslator } from './translator';

export interface Module {
  readonly code: string;
  /** What it imports. */
  readonly modules: readonly string[];
  readonly findings: readonly Finding[];
}

/** A Java file as TypeScript, not yet formatted. */
export function writeModule(file: JavaFile, survey: Survey): Module {
  const t = new PortTranslator(file, survey, { expression: moduleExpression, invoke, writeClass });
  const nodes = file.root.children.filter(({ isNamed }) => isNamed);
  const start = nodes.findLastIndex(({ type }) => /^(package|import)_declaration$/.test(type)) + 1;
  const header = t.comments.sequence(nodes.slice(0, start).filter(isComment), () => '');
  const written = new Set<AppClass>();
  /** A nested class follows its outer one, unless that needs it to be defined: as a superclass, or for a static field. */
  const withNested = (type: AppClass): string[] => {
    if (written.has(type)) return [];
    written.add(type);
    const parent = t.program.classOf(type.superclass);
    const isNeeded = (inner: AppClass): boolean =>
      !t.program.lineage(inner).includes(type) && inner.node.source === type.node.source;
    const before = [...(parent?.file === file ? [parent] : []), ...[...type.nested.values()].filter(isNeeded)].flatMap(
      withNested,
    );
    const replaced = replacedClass(t, type);
    const own = replaced ? `${asComment(replaced)}\n${commentedOut(type.node)}` : writeClass(t, type);
    if (replaced) t.comments.within(type.node);
    return [...before, own, ...[...type.nested.values()].flatMap(withNested)];
  };
  const write = (node: JavaNode): string => {
    if (isClassNode(node)) return withNested(file.classes.find((type) => type.node === node)!).join('\n\n');
    const reason =
      node.type === 'annotation_type_declaration'
        ? "An annotation of the application's own is not supported"
        : 'This is not supported';
    return node.type === 'module_declaration' ? '' : t.giveUp(node, node.error(reason)).comment;
  };
  const body = t.comments.sequence(nodes.slice(start), write, isClassNode);
  const { first, last, modules } = t.imports.statements(body);
  const parts = [header, first, body, last, /^export /m.test(body) ? '' : 'export {};'];
  return { code: `${parts.filter(Boolean).join('\n\n')}\n`, modules, findings: t.findings };
}
