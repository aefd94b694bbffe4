import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, describeValue, isThenable, messageOf } from 'servletry/internal/support';
import { MethodArgumentTypeMismatchException, MissingRequestValueException } from '../http/exceptions';
import { typeAt, type ParameterSite } from './binding';
import { BOOLEAN, NUMBER, splitList, STRING, type Scalar } from './scalars';
import { schemaOf, validateText } from './schemas';
import { CONVERTER_REMEDY } from './shapes';
import type { BindingOptions } from './value-type';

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

/** Makes the function that turns a request's texts into an argument, or a promise of one. */
export function textConverter(value: TextValue, site: ParameterSite): ((texts: Texts) => unknown) | null {
  const { kind, name, defaultValue, rules } = value;
  const type = typeAt(site, value.type, `${value.binding}('${name}', Number)`);
  if (type === undefined) return null;
  const schema = schemaOf(type);
  const scalar = schema ? null : site.services.shapes.scalarOf(Array.isArray(type) ? type[0] : type);
  if (!schema && !scalar) {
    const message = `Nothing converts text to ${describeValue(type)}, the type of ${site.label}.`;
    site.services.problems.add('NO_CONVERTER', message, CONVERTER_REMEDY);
    return null;
  }
  const convert = schema ? bySchema(schema, value) : byScalar(scalar!, Array.isArray(type), value);
  const required = value.required ?? (rules === 'spring' && defaultValue === undefined);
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

  const emptyIsAbsent = rules === 'spring' && (defaultValue !== undefined || (!required && isNeverEmpty(type, scalar)));
  return (texts) =>
    texts === null || (emptyIsAbsent && texts.length === 1 && texts[0] === '') ? absent() : convert(texts);
}

function isNeverEmpty(type: unknown, scalar: Scalar | null): boolean {
  return scalar !== null && scalar !== STRING && !Array.isArray(type);
}

/** The value for empty text. An emitted type cannot be `null`, so it is treated like a Java primitive. */
function emptyValue(type: unknown, scalar: Scalar | null, { type: declared, rules }: TextValue): unknown {
  if (rules === 'jaxrs' && Array.isArray(type)) return [];
  if (declared !== undefined) return null;
  if (scalar === BOOLEAN) return false;
  return rules === 'jaxrs' && scalar === NUMBER ? 0 : null;
}

function byScalar(scalar: Scalar, isList: boolean, value: TextValue): (texts: readonly string[]) => unknown {
  const parse = (text: string): unknown => {
    const parsed = scalar.parse(text);
    if (parsed !== undefined) return parsed;
    throw new MethodArgumentTypeMismatchException(value.kind, value.name, `must be ${scalar.expected}`);
  };
  const isSpring = value.rules === 'spring';
  if (isList) {
    return (texts) => {
      const values = (isSpring ? splitList(texts) : texts).map(parse);
      return values.some(isThenable) ? Promise.all(values) : values;
    };
  }
  if (scalar === STRING && isSpring) return (texts) => (texts.length === 1 ? texts[0] : texts.join(','));
  return (texts) => parse(texts[0]!);
}

function bySchema(schema: StandardSchemaV1, { kind, name }: TextValue): (texts: readonly string[]) => unknown {
  return (texts) =>
    andThen(validateText(schema, texts.length === 1 ? texts[0] : [...texts]), (verdict) => {
      if (!verdict.issues) return verdict.value;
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
