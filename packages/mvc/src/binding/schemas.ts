import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, inTurn, type MaybePromise } from 'servletry/internal/support';
import { childPath, valueAt, type BindErrors } from './errors';
import { FieldError } from './field-error';
import { BIG_INTEGER, BOOLEAN, DATE, NUMBER, splitList, type Scalar } from './scalars';
import { isSchema } from './value-type';

type Issue = StandardSchemaV1.Issue & {
  readonly expected?: unknown;
  readonly values?: unknown;
  readonly type?: unknown;
};
export type Verdict = StandardSchemaV1.Result<unknown>;

/** The schema for a schema or a list of one, such as `[z.string()]`; otherwise `null`. */
export function schemaOf(type: unknown): StandardSchemaV1 | null {
  if (isSchema(type)) return type;
  const item = Array.isArray(type) ? schemaOf(type[0]) : null;
  return item && { '~standard': { version: 1, vendor: 'servletry', validate: (list) => validateEach(item, list) } };
}

function validateEach(schema: StandardSchemaV1, list: unknown): MaybePromise<Verdict> {
  if (!Array.isArray(list)) return { issues: [{ message: 'must be a list', expected: 'array' } as Issue] };
  const value: unknown[] = [];
  const issues: Issue[] = [];
  const validated = inTurn(list, (item, index) =>
    andThen(schema['~standard'].validate(item), (verdict) => {
      if (!verdict.issues) value.push(verdict.value);
      for (const issue of verdict.issues ?? []) issues.push({ ...issue, path: [index, ...(issue.path ?? [])] });
    }),
  );
  return andThen(validated, () => (issues.length > 0 ? { issues } : { value }));
}

function keysOf({ path = [] }: Issue): PropertyKey[] {
  return path.map((segment) => (typeof segment === 'object' && segment !== null ? segment.key : segment));
}

/** A field that could not be converted has its error already, and what the schema says of its old value is noise. */
export function recordIssues(issues: readonly Issue[], input: unknown, errors: BindErrors): void {
  const reported = new Set(errors.getFieldErrors().map(({ field }) => field));
  for (const issue of issues) {
    const keys = keysOf(issue);
    const field = keys.reduce<string>(childPath, '');
    if (!reported.has(field)) errors.add(new FieldError(field, 'invalid', issue.message, valueAt(input, keys)));
  }
}

const SCALARS = new Map<string, Scalar>([
  ['number', NUMBER],
  ['boolean', BOOLEAN],
  ['bigint', BIG_INTEGER],
  ['date', DATE],
]);
/** Text may become a list, then its items numbers, and an empty one first `null` and then absent. */
const CONVERSION_ROUNDS = 3;

/**
 * Validates input whose leaves are all text. Standard Schema does not reveal types, but the issues of Zod and Valibot
 * say what they expected, so the text is converted to that and tried again. `input` is changed in place.
 */
export function validateText(schema: StandardSchemaV1, input: unknown, round = 0): MaybePromise<Verdict> {
  return andThen(schema['~standard'].validate(input), (verdict) => {
    if (!verdict.issues || round === CONVERSION_ROUNDS) return verdict;
    const holder = [input];
    const converted = verdict.issues.filter((issue) => convertFor(issue, holder));
    return converted.length > 0 ? validateText(schema, holder[0], round + 1) : verdict;
  });
}

/** Whether the schema expects a number, a date, a constant or the like, for which a blank text means "none". */
export function wantsNoText(issue: Issue): boolean {
  return SCALARS.has(String(issue.expected).toLowerCase()) || isChoice(issue);
}

/** Zod lists the choices in `values`, and Valibot names the schema in `type`. */
function isChoice({ values, type }: Issue): boolean {
  return Array.isArray(values) || type === 'enum' || type === 'picklist';
}

function convertFor(issue: Issue, holder: unknown[]): boolean {
  const keys = [0, ...keysOf(issue)];
  const key = keys.pop()!;
  const parent = valueAt(holder, keys) as Record<PropertyKey, unknown> | undefined;
  if (typeof parent !== 'object' || parent === null || !Object.hasOwn(parent, key)) return false;
  const value = parent[key];
  const expected = String(issue.expected).toLowerCase();
  const scalar = SCALARS.get(expected);
  // `null` is what a checkbox marker leaves.
  if (value === null) parent[key] = expected === 'array' ? [] : scalar === BOOLEAN ? false : undefined;
  else if (typeof value !== 'string') return false;
  else if (expected === 'array') parent[key] = splitList([value]);
  else if (scalar && value.trim() === '') parent[key] = scalar === BOOLEAN ? undefined : null;
  else if (scalar) parent[key] = scalar.parse(value) ?? value;
  else if (isChoice(issue)) parent[key] = value.trim() === '' ? null : (NUMBER.parse(value) ?? value);
  return parent[key] !== value;
}
