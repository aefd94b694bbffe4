import { decapitalize } from 'servletry/internal/beans';
import { arrayOf, describeType, type JavaType } from '../../types/java-type';
import { handlerParameters } from '../decorators/handlers';
import { methodDecorators } from '../decorators/methods';
import { noteUnsavedEntities } from '../decorators/unsaved-entities';
import type { AppClass, AppMethod, Place } from '../program/model';
import { asComment, commentedOut } from './comments';
import type { PortTranslator } from './translator';
import { visibilityOf } from './visibility';
import { replacedByPorter } from '../spring/java-config';

/** `<T extends Bound>` for the variables that a class or a method declares. */
export function typeParameters(t: PortTranslator, { node, place }: { node: AppClass['node']; place: Place }): string {
  const declared = (node.optional('type_parameters')?.parts ?? []).map((one) => {
    const name = one.ofType('type_identifier')!.text;
    const supers = t.classNamed(place.variables.get(name)!.name)!.supers;
    const bounds = supers.filter((bound) => !/^(unknown|#Untranslated)$/.test(t.typeTemplate(bound)));
    return bounds.length === 0 ? name : `${name} extends ${bounds.map((bound) => t.typeScript(bound)).join(' & ')}`;
  });
  return declared.length === 0 ? '' : `<${declared.join(', ')}>`;
}

/** @param isSignature It stands in an `interface`. */
export function writeMethod(t: PortTranslator, method: AppMethod, isSignature: boolean): string {
  const { node, family, returns, key, name } = method;
  const replaced = replacedByPorter(t.program, method);
  if (replaced) return (t.comments.within(node), `${asComment(replaced)}\n${commentedOut(node)}`);
  t.target.enter(node);
  return t.with({ place: method.place, unit: family }, () => {
    const waits = t.survey.waiting.has(family);
    const given = node.optional('body');
    const handler = handlerParameters(t, method);
    let parameters: string[] = [];
    const body = t.functionBody({ canWait: family.library?.waits !== false, returns }, () => {
      parameters = method.parameters.flatMap((parameter, index) => {
        const isVariadic = method.isVariadic && index === method.parameters.length - 1;
        const type: JavaType = isVariadic ? arrayOf(parameter.type) : parameter.type;
        const declared = t.target.declared(t.scope.declare(parameter.name, type), type);
        return handler.declare(parameter, isVariadic ? `...${declared}` : declared) ?? [];
      });
      return given ? handler.prologue() + t.statements(given.children) : '';
    });
    if (waits && node.hasModifier('synchronized')) t.noteLock(node);
    if (family.library && key !== name)
      t.note(
        'untranslated',
        node.line,
        `The container will not call ${name}(${method.params.map(describeType).join(', ')}), since the class has another ${name}`,
        'Merge the two methods.',
      );
    if (waits) noteWaitingGetter(t, method);
    noteUnsavedEntities(t, method);
    const result = waits ? `Promise<${t.typeScript(returns)}>` : t.typeScript(returns);
    const signature = `${key}${typeParameters(t, method)}(${parameters.join(', ')}): ${result}`;
    const decorators = methodDecorators(t, method, given !== undefined);
    if (isSignature) return `${decorators}${signature};`;
    const head = `${decorators}${modifiersOf(t, method)}`;
    return given ? `${head}${waits ? 'async ' : ''}${signature} {\n${body}\n}` : `${head}${signature};`;
  });
}

function modifiersOf(t: PortTranslator, method: AppMethod): string {
  const { node, owner, family, name, isStatic } = method;
  const parents = t.program.lineage(owner).slice(1);
  const extendsLibrary = t.program.isA(owner, 'GenericServlet', 'GenericFilter') && family.library !== undefined;
  const overrides = extendsLibrary || family.methods.some((other) => parents.includes(other.owner));
  // TypeScript does not let an override be less visible than any method above it.
  const isOpen =
    !isStatic &&
    (family.methods.some((other) => !other.node.hasModifier('protected') && !other.node.hasModifier('private')) ||
      (family.library && !/^do(?!Filter$)|^shouldNot|^getLastModified/.test(name)));
  const visibility = isOpen ? '' : visibilityOf(t, owner, node, name);
  return `${visibility}${isStatic ? 'static ' : ''}${node.optional('body') ? '' : 'abstract '}${overrides ? 'override ' : ''}`;
}

/** EL reads a property without waiting. */
function noteWaitingGetter(t: PortTranslator, { name, params, owner, node }: AppMethod): void {
  const property = params.length === 0 ? /^(?:get|is)(\p{Lu}.*)/u.exec(name)?.[1] : undefined;
  const hasSetters = [...owner.model.methods.keys()].some((other) => /^set\p{Lu}/u.test(other));
  const isBean = hasSetters && !t.survey.beans.isComponent(owner) && !/dao|service|repos/i.test(owner.name);
  if (!property || !isBean || !t.survey.pageWords.has(decapitalize(property))) return;
  t.note(
    'check',
    node.line,
    `${name} waits, so a page cannot read it as a property`,
    `In the page, call it as a method: \${bean.${name}()}.`,
  );
}
