import { isToken } from 'servletry/internal/http';
import { aBoolean, aName, anInteger, check, listOf, type Check } from 'servletry/internal/support';

/** What an option of a filter accepts, and how an init parameter spells it. */
export interface Rule extends Check {
  /** Text that makes no sense is returned as it is, for `accepts` to refuse. */
  parse(text: string): unknown;
  /** Another name for the init parameter. */
  readonly alias?: string;
}

/** A rule for each option: the compiler keeps the two in step. */
export type Rules<Options> = { readonly [Name in keyof Required<Options>]: Rule };

/** For an option whose init parameter is taken exactly as it is written. */
export const verbatim = (accepted: Check): Rule => ({ ...accepted, parse: (value) => value });

export function text(expected: string, accepts: (value: string) => boolean): Rule {
  return { expected, accepts: (value) => typeof value === 'string' && accepts(value), parse: (value) => value.trim() };
}

export const nameRule = text(aName.expected, aName.accepts);
export const headerNameRule = text('a header name', isToken);
export const functionRule = verbatim(check('a function, in code', (value) => typeof value === 'function'));

export const booleanRule: Rule = {
  ...aBoolean,
  parse: (value) => (/^\s*(true|false)\s*$/i.test(value) ? /true/i.test(value) : value),
};

export function integerRule(min: number, max?: number): Rule {
  return { ...anInteger(min, max), parse: (value) => (/^\s*-?\d+\s*$/.test(value) ? Number(value) : value) };
}

export function choiceRule(...values: string[]): Rule {
  return text(values.map((value) => `'${value}'`).join(' or '), (value) => values.includes(value));
}

/** An init parameter separates the items with commas or white space. */
export function listRule(item: Rule, { allowEmpty = false } = {}): Rule {
  return {
    expected: `a list${allowEmpty ? '' : ' that is not empty'}, each item ${item.expected}`,
    accepts: (value) => listOf(item).accepts(value) && (allowEmpty || (value as unknown[]).length > 0),
    parse: (value) => value.match(/[^\s,]+/g) ?? [],
  };
}

export const mediaTypeList = listRule(
  text("a media type without parameters, such as 'text/html' or 'text/*'", (value) =>
    /^(\*\/\*|[\w.+-]+\/(\*|(\*\+)?[\w.+-]+))$/.test(value),
  ),
);
