import type { JavaNode } from '../../syntax/node';
import type { AppClass } from '../program/model';
import type { PortTranslator } from './translator';

/** Java's modifier, unless something uses the member that TypeScript would keep out: a nested class, or the package. */
export function visibilityOf(t: PortTranslator, type: AppClass, member: JavaNode, name: string): string {
  if (type.kind === 'interface' || type.isLocal) return '';
  const isUsedOutside = t.survey.qualifiedNames.has(name);
  if (member.hasModifier('protected')) return isUsedOutside ? '' : 'protected ';
  if (!member.hasModifier('private')) return '';
  const mentions = ({ node }: AppClass): boolean =>
    node.source === member.source && node.text.split(/[^\p{L}\d_$]+/u).includes(name);
  const isShared = [...type.nested.values()].some(mentions) || (type.outer !== null && isUsedOutside);
  return isShared ? '' : 'private ';
}
