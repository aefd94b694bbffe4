import { annotated } from '../program/annotations';
import { capitalize, type AppClass, type AppField } from '../program/model';
import type { JavaType } from '../../types/java-type';
import type { PortTranslator } from '../write/translator';
import { bindingTemplate } from '../write/type-script';
import { decoratorFor, writeAnnotations } from './annotation-table';
import { columnOf, isMapped, MAPPING_NAMES } from './entities';
import { INJECTING, isInjected } from './injection';

/** `@Field`, by which a property that starts as `null` shows its type. */
export function typeDecorator(t: PortTranslator, type: JavaType, isSetAlready: boolean): string {
  const template = t.program.isA(type, 'Set') && !isSetAlready ? undefined : bindingTemplate(t.program, type);
  const own = [type, ...type.args].flatMap((one) => t.program.classOf(one) ?? [])[0];
  const canBeFilled =
    !own ||
    own.kind === 'enum' ||
    own.node.type === 'record_declaration' ||
    t.survey.readFromJson.has(own) ||
    t.program.lineage(own).some(({ methods }) => [...methods.values()].some(({ name }) => /^set\p{Lu}/u.test(name)));
  if (!template || !canBeFilled || own?.node.hasModifier('abstract')) return '';
  const isLater = own && (own.file === t.file || t.survey.loads(own.file, t.file));
  return `${t.fill(`@#mvc.Field(${isLater ? '() => ' : ''}${template})`)}\n`;
}

/** Whether objects of a class may become JSON, or be filled from a form. */
export function mayMeetClients({ survey, program }: PortTranslator, type: AppClass): boolean {
  const hasGetter = program
    .lineage(type)
    .some(({ model }) => [...model.methods.keys()].some((name) => /^(get|is)\p{Lu}/u.test(name)));
  const isPlain = program.lineage(type).every(({ superclass }) => !superclass || program.classOf(superclass));
  const isService =
    survey.beans.isComponent(type) ||
    type.annotations.some(({ name }) => /^(Repository|Service|Component)$/.test(name));
  return (
    survey.beans.hasControllers &&
    type.kind === 'class' &&
    hasGetter &&
    isPlain &&
    !isService &&
    !type.fields.some(isInjected)
  );
}

export function fieldDecorators(t: PortTranslator, type: AppClass, field: AppField): string {
  const { name, node, isStatic } = field;
  const methods = t.program.lineage(type).flatMap((one) => [...one.methods.values()]);
  const has = (...verbs: string[]): boolean =>
    methods.some((one) => one.node.hasModifier('public') && verbs.some((verb) => one.name === verb + capitalize(name)));
  const isPublic = node.hasModifier('public');
  const isTyped =
    t.survey.readFromJson.has(type) ||
    (t.survey.bound.has(type) && (has('set') || isPublic)) ||
    annotated(field, 'DateTimeFormat', 'JsonFormat');
  const isHidden =
    !isPublic &&
    (field.key !== name || !has('get', 'is')) &&
    !annotated(field, 'JsonProperty', 'XmlElement', 'XmlAttribute');
  const column = isMapped(type)
    ? t.attempt(
        () => columnOf(t, type, field),
        (error) => t.giveUp(node, error).comment,
      )
    : '';
  const written = writeAnnotations(t, field.annotations, (annotation) => {
    if (INJECTING.test(annotation.name) || MAPPING_NAMES.test(annotation.name)) return '';
    // Java reads a date without a zone in that of the machine.
    const isMoment = annotation.name === 'DateTimeFormat' && /^(Sql)?Date$|^Timestamp$/.test(field.type.name);
    return isMoment
      ? decoratorFor(t, annotation, ['timezone: Intl.DateTimeFormat().resolvedOptions().timeZone'])
      : undefined;
  });
  if (isStatic) return written;
  const typed = isTyped ? typeDecorator(t, field.type, field.declarator.optional('value') !== undefined) : '';
  return `${column && `${column}\n`}${written}${typed}${isHidden && mayMeetClients(t, type) ? t.fill('@#Hidden\n') : ''}`;
}
