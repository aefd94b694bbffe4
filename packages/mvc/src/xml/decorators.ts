import type { ComponentDecorator } from 'servletry';
import { classOf, decapitalize, isBackingField, methodPropertiesOf, usesByProperty } from 'servletry/internal/beans';
import {
  aBoolean,
  aName,
  aString,
  check,
  ClassAnnotation,
  lineageOf,
  listOf,
  MemberAnnotation,
  oneOf,
  type AnyClass,
} from 'servletry/internal/support';
import { onProperty } from '../binding/field';
import { requireOptions } from '../binding/formats';
import { optionally, type OptionalPropertyAnnotation } from '../json/decorators';
import { flexible, type FlexibleDecorator } from '../support/annotation';

/** Which properties are in XML without a decorator of their own. */
export const XmlAccessType = {
  PUBLIC_MEMBER: 'PUBLIC_MEMBER',
  FIELD: 'FIELD',
  PROPERTY: 'PROPERTY',
  NONE: 'NONE',
} as const;
export type XmlAccessType = keyof typeof XmlAccessType;

/** Options of `@XmlRootElement`. */
export interface XmlRootOptions {
  /** Default: the class's name with a small first letter. */
  name?: string;
  /** The namespace of the root element alone. */
  namespace?: string;
}

/** Options of the decorators for properties. */
export interface XmlNameOptions {
  /** Default: the property's name. */
  name?: string;
  /** It only informs a schema, as in JAXB. */
  required?: boolean;
}

/** What the decorators say of one property. */
export interface XmlOptions {
  kind?: 'element' | 'attribute' | 'value' | 'transient';
  name?: string;
  /** Empty for the property's own name. */
  wrapper?: string;
}

export const xmlRoots = new ClassAnnotation<XmlRootOptions>();
const accessTypes = new ClassAnnotation<XmlAccessType>();
const orders = new ClassAnnotation<readonly string[]>();
const onProperties = new MemberAnnotation<XmlOptions>();
const anXmlName = check(
  'an XML name without a prefix',
  (value) => typeof value === 'string' && /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(value),
);

/** No application pays for XML until one of its classes asks for it. */
export const xmlUse = { hasRoots: false };

/** Lets a class be a body in XML, in both directions. It works with or without parentheses. */
export const XmlRootElement: FlexibleDecorator<[options?: XmlRootOptions]> = flexible(([type], [given]) => {
  xmlRoots.add(
    type as AnyClass,
    requireOptions<XmlRootOptions>('@XmlRootElement', given, { name: anXmlName, namespace: aName }),
  );
  xmlUse.hasRoots = true;
});

function named(
  decorator: string,
  optionsFor: (name: string | undefined) => XmlOptions,
): OptionalPropertyAnnotation<XmlNameOptions> {
  return optionally((given) =>
    onProperty(
      onProperties,
      optionsFor(requireOptions<XmlNameOptions>(decorator, given, { name: anXmlName, required: aBoolean }).name),
    ),
  );
}

/** Puts a property in an element, or in one for each item of a list. */
export const XmlElement: OptionalPropertyAnnotation<XmlNameOptions> = named('@XmlElement', (name) => ({
  kind: 'element',
  name,
}));

/** Puts a property in an attribute. */
export const XmlAttribute: OptionalPropertyAnnotation<XmlNameOptions> = named('@XmlAttribute', (name) => ({
  kind: 'attribute',
  name,
}));

/** Puts the elements of a list inside one more element. */
export const XmlElementWrapper: OptionalPropertyAnnotation<XmlNameOptions> = named('@XmlElementWrapper', (name) => ({
  wrapper: name ?? '',
}));

/** Makes a property the text of its object's element. */
export const XmlValue: OptionalPropertyAnnotation = optionally(() => onProperty(onProperties, { kind: 'value' }));

/** Leaves a property out of XML, in both directions. */
export const XmlTransient: OptionalPropertyAnnotation = optionally(
  () =>
    (...target) =>
      onProperties.add(target, { kind: 'transient' }),
);

/** Chooses the properties that are in XML without a decorator. */
export function XmlAccessorType(access: XmlAccessType): ComponentDecorator {
  requireOptions('@XmlAccessorType', { value: access ?? null }, { value: oneOf(...Object.keys(XmlAccessType)) });
  return (type) => accessTypes.add(type, access);
}

/** Gives the order of a class's elements. */
export function XmlType(options: { name?: string; propOrder?: readonly string[] }): ComponentDecorator {
  const { propOrder = [] } = requireOptions<typeof options>('@XmlType', options, {
    name: aString,
    propOrder: listOf(aString),
  });
  return (type) => orders.add(type, propOrder);
}

/** A property as XML has it. */
export interface XmlProperty {
  readonly property: string;
  readonly kind: 'element' | 'attribute' | 'value';
  readonly name: string;
  readonly wrapper: string | undefined;
}

const classPlans = new WeakMap<
  AnyClass,
  { access: XmlAccessType; order: readonly string[]; options: Map<string, XmlOptions> }
>();

/** The properties of an object that are in XML, in their order. */
export function xmlPropertiesOf(value: object, more: Iterable<string> = []): XmlProperty[] {
  const type = classOf(value) ?? Object;
  if (!classPlans.has(type)) {
    const uses = [...usesByProperty(onProperties, type)];
    const options = new Map(
      uses.map(([name, own]) => [name, Object.assign({}, ...own.map((use) => use.value)) as XmlOptions]),
    );
    classPlans.set(type, {
      access: accessTypes.inherited(type) ?? 'PUBLIC_MEMBER',
      order: lineageOf(type)
        .reverse()
        .flatMap((one) => orders.own(one).flat()),
      options,
    });
  }
  const { access, order, options } = classPlans.get(type)!;
  const methods = methodPropertiesOf(type);
  const fields = [...Object.keys(value).map((name) => (isBackingField(type, name) ? name.slice(1) : name)), ...more];
  const pairs = [...methods.values()].filter(({ read, write }) => read && write).map(({ name }) => name);
  const isPublic = (name: string): boolean => pairs.includes(name) || pairs.length === 0 || !methods.has(name);
  const implied = { PUBLIC_MEMBER: [...fields.filter(isPublic), ...pairs], FIELD: fields, PROPERTY: pairs, NONE: [] }[
    access
  ];
  const all = new Set([...implied, ...options.keys()]);
  return [...new Set([...order, ...fields, ...all])].flatMap((property) => {
    const { kind = 'element', name = property, wrapper } = options.get(property) ?? {};
    return kind === 'transient' || !all.has(property)
      ? []
      : { property, kind, name, wrapper: wrapper === '' ? property : wrapper };
  });
}

export function rootNameOf(type: AnyClass): string {
  return (
    xmlRoots.inherited(type)!.name ?? decapitalize(lineageOf(type).find((one) => xmlRoots.own(one).length > 0)!.name)
  );
}
