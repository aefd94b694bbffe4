import { generateCases } from '../src/generate/generate';
import { filterClass, servletClass } from '../src/servletry/components';
import { createKit } from '../src/servletry/kit';

const programsOf = (seed: number) => generateCases(seed, 20).map(({ servlets }) => servlets);

test('a seed always gives the same programs, and the next seed gives others', () => {
  expect(programsOf(7)).toEqual(programsOf(7));
  expect(programsOf(7)).not.toEqual(programsOf(8));
});

test('every kind of case is made, and every program compiles', () => {
  const cases = generateCases(7, 100);
  const kit = createKit([]);
  for (const { servlets = [], filters = [] } of cases) {
    servlets.forEach((spec) => servletClass(kit, spec));
    filters.forEach((spec) => filterClass(kit, spec));
  }
  const kinds = new Set(cases.map(({ name }) => name.split(' ')[0]));
  expect(kinds).toEqual(new Set(['response', 'dispatch', 'mapping', 'session']));
});
