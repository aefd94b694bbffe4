import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, describeValue, guarded, isThenable, messageOf } from 'servletry/internal/support';
import type { HandlerCall } from '../dispatch/handler-call';
import { MethodArgumentTypeMismatchException, MissingRequestValueException } from '../http/exceptions';
import { typeAt, type ParameterSite } from './binding';
import { textFormats } from './formats';
import { BOOLEAN, splitList, STRING, type Scalar } from './scalars';
import { schemaOf, validateText, wantsNoText } from './schemas';
import { CONVERTER_REMEDY } from './shapes';
import { isValueType, type BindingOptions } from './value-type';

/** What a request has under one name, or `null` for nothing. */
export type Texts = readonly string[] | null;

export interface TextValue extends BindingOptions {
  /** Such as `parameter`. */
  readonly kind: string;
  readonly name: string;
  /** The binding's name, for messages. */
  readonly binding: string;
  /** Spring splits lists at commas, joins repeated strings and takes empty for absent. JAX-RS does none of it. */
  readonly rules: 'spring' | 'jaxrs';
}

export type TextConverter = (texts: Texts, call?: HandlerCall) => unknown;

/** Makes the function that turns a request's texts into an argument, or a promise of one. */
export function textConverter(value: TextValue, site: ParameterSite): TextConverter | null {
  const { kind, name, defaultValue, rules } = value;
  const format = textFormats
    .own(site.owner)
    .find((use) => use.name === site.key && use.parameterIndex === site.index)?.value;
  const implied = format && !isValueType(site.emitted === Object ? null : site.emitted) ? format(null).type : undefined;
  const type = typeAt(site, value.type ?? implied, `${value.binding}('${name}', Number)`);
  if (type === undefined) return null;
  const schema = schemaOf(type);
  const required = value.required ?? (rules === 'spring' && defaultValue === undefined);
  const asksSchema = schema !== null && required && value.required === undefined;
  const input = { kind, name, type, defaultValue, hasFormat: format !== undefined };
  site.services.noteInput?.({ ...input, required: asksSchema ? undefined : required }, site);
  const plain = schema ? null : site.services.shapes.scalarOf(Array.isArray(type) ? type[0] : type);
  const scalar = plain && format ? format(plain) : plain;
  if (!schema && !scalar) {
    const message = `Nothing converts text to ${describeValue(type)}, the type of ${site.label}.`;
    site.services.problems.add('NO_CONVERTER', message, CONVERTER_REMEDY);
    return null;
  }
  const convert = schema ? bySchema(schema, value, () => absent()) : byScalar(scalar!, Array.isArray(type), value);
  const missing = (): never => {
    throw new MissingRequestValueException(kind, name);
  };

  let absent: () => unknown;
  if (typeof defaultValue === 'string') {
    absent = () => convert([defaultValue]);
    if (!schema) checkDefault(absent, defaultValue, site);
  } else if (defaultValue !== undefined)
    absent = () => (Array.isArray(defaultValue) ? [...defaultValue] : defaultValue);
  else {
    const nothing = required ? missing : (): unknown => emptyValue(type, scalar, value);
    // A schema may have a default of its own, or be optional.
    const askSchema = (): unknown =>
      andThen(schema!['~standard'].validate(undefined), (verdict) => (verdict.issues ? nothing() : verdict.value));
    absent = schema && value.required === undefined ? askSchema : nothing;
  }

  const isOptional = !required && isNeverEmpty(type, scalar);
  const emptyIsAbsent = isOptional || (rules === 'spring' && defaultValue !== undefined);
  return (texts, call) =>
    texts === null || (emptyIsAbsent && texts.length === 1 && texts[0] === '') ? absent() : convert(texts, call);
}

function isNeverEmpty(type: unknown, scalar: Scalar | null): boolean {
  return scalar !== null && scalar.type !== String && !Array.isArray(type);
}

/** The value for empty text. An emitted type cannot be `null`, so it is treated like a Java primitive. */
function emptyValue(type: unknown, scalar: Scalar | null, { type: declared, rules }: TextValue): unknown {
  if (rules === 'jaxrs' && Array.isArray(type)) return [];
  if (declared !== undefined) return null;
  if (scalar === BOOLEAN) return false;
  return rules === 'jaxrs' && scalar?.type === Number ? 0 : null;
}

type Converter = (texts: readonly string[], call?: HandlerCall) => unknown;

function byScalar(own: Scalar, isList: boolean, { kind, name, rules }: TextValue): Converter {
  const isSpring = rules === 'spring';
  return (texts, call) => {
    const scalar = call?.binderFor(name, null)?.scalarFor(name, own.type) ?? own;
    const checked = (value: unknown): unknown => {
      if (value !== undefined) return value;
      throw new MethodArgumentTypeMismatchException(kind, name, `must be ${scalar.expected}`);
    };
    const parse = (text: string): unknown => {
      const value = scalar.parse(text, call?.request);
      return scalar.isFormatter && isThenable(value) ? guarded(Promise.resolve(value).then(checked)) : checked(value);
    };
    if (!isList) return parse(own === STRING && isSpring && texts.length > 1 ? texts.join(',') : texts[0]!);
    const values = (isSpring ? splitList(texts) : texts).map(parse);
    return values.some(isThenable) ? Promise.all(values) : values;
  };
}

function bySchema(schema: StandardSchemaV1, { kind, name }: TextValue, absent: () => unknown): Converter {
  return (texts) =>
    andThen(validateText(schema, texts.length === 1 ? texts[0] : [...texts]), (verdict) => {
      if (!verdict.issues) return verdict.value;
      if (texts.length === 1 && texts[0]!.trim() === '' && verdict.issues.every(wantsNoText)) return absent();
      throw new MethodArgumentTypeMismatchException(kind, name, verdict.issues[0]?.message ?? 'is not valid');
    });
}

function checkDefault(convert: () => unknown, text: string, { label, services }: ParameterSite): void {
  try {
    convert();
  } catch (error) {
    const message = `The default ${describeValue(text)} of ${label} does not fit. ${messageOf(error)}.`;
    services.problems.add('INVALID_OPTION', message, "Give it a value of the parameter's type.");
  }
}
