import { IllegalArgumentException } from 'servletry';

/** One of Hibernate's `Restrictions`. It gives its condition in JPQL. @param bind Gives the parameter for a value. */
export type Criterion = (bind: (value: unknown) => string) => string;

/** A property's name enters the query, and may have come from a client. */
export function checkProperty(name: string): string {
  if (/^[A-Za-z_][\w.]*$/.test(name)) return name;
  throw new IllegalArgumentException(`${JSON.stringify(name)} is not a property`);
}

export function comparison(property: string, sign: string, ...value: [] | [unknown]): Criterion {
  return (bind) => [checkProperty(property), sign, ...value.map((one) => bind(one))].join(' ');
}

export function combination(word: 'and' | 'or' | 'not', ...criteria: Criterion[]): Criterion {
  return (bind) => `${word === 'not' ? 'not ' : ''}(${criteria.map((criterion) => criterion(bind)).join(` ${word} `)})`;
}
