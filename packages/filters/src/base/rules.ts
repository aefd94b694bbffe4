/** What an option accepts, and how an init parameter spells it. */
export interface Rule {
  /** Completes "Give it …". */
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** Text that makes no sense is returned as it is, for `accepts` to refuse. */
  parse(text: string): unknown;
  /** Another name for the init parameter. */
  readonly alias?: string;
}

/** A rule for each option: the compiler keeps the two in step. */
export type Rules<Options> = { readonly [Name in keyof Required<Options>]: Rule };

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export const isToken = (text: string): boolean => TOKEN.test(text);

export function text(expected: string, accepts: (value: string) => boolean): Rule {
  return { expected, accepts: (value) => typeof value === 'string' && accepts(value), parse: (value) => value.trim() };
}

export const aName = text('a string that is not empty', (value) => value !== '');
export const aHeaderName = text('a header name', isToken);

export const aBoolean: Rule = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
  parse: (value) => (/^\s*(true|false)\s*$/i.test(value) ? /true/i.test(value) : value),
};

export const aFunction: Rule = {
  expected: 'a function, in code',
  accepts: (value) => typeof value === 'function',
  parse: (value) => value,
};

export function anInteger(min: number, max = Number.MAX_SAFE_INTEGER): Rule {
  return {
    expected: `a whole number ${max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`}`,
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
    parse: (value) => (/^\s*-?\d+\s*$/.test(value) ? Number(value) : value),
  };
}

export function oneOf(...values: string[]): Rule {
  return text(values.map((value) => `'${value}'`).join(' or '), (value) => values.includes(value));
}

/** An init parameter separates the items with commas or white space. */
export function listOf(item: Rule, { allowEmpty = false } = {}): Rule {
  return {
    expected: `a list${allowEmpty ? '' : ' that is not empty'}, each item ${item.expected}`,
    accepts: (value) => Array.isArray(value) && (allowEmpty || value.length > 0) && value.every(item.accepts),
    parse: (value) => value.match(/[^\s,]+/g) ?? [],
  };
}

export const mediaTypeList = listOf(
  text("a media type without parameters, such as 'text/html' or 'text/*'", (value) =>
    /^(\*\/\*|[\w.+-]+\/(\*|(\*\+)?[\w.+-]+))$/.test(value),
  ),
);
