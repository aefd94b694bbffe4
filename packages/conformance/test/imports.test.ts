import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const PACKAGES = join(__dirname, '../..');
const INTERFACES = join(PACKAGES, 'core/src/api');

/** From each source file to the files that it imports by relative path, types and lazy requires included. */
function importGraph(): Map<string, string[]> {
  const files = readdirSync(PACKAGES)
    .map((name) => join(PACKAGES, name, 'src'))
    .filter((folder) => existsSync(folder) && !/(example|soak|bench|conformance)[^/]*\/src$/.test(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    // The specification's interfaces refer to each other.
    .filter((file) => file.endsWith('.ts') && !file.startsWith(INTERFACES));
  const importsOf = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import |import\()'(\.[^']*)'/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

test('no files import each other in a circle', () => {
  const graph = importGraph();
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file))
      circles.push([...path.slice(path.indexOf(file)), file].map((one) => relative(PACKAGES, one)).join(' -> '));
    else if (!done.has(file)) for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  expect(graph.size).toBeGreaterThan(300);
  expect(circles).toEqual([]);
});
