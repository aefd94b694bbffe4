import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { DOCS, ROOT } from './pages';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The source of each public entry point, by the name that it is imported as. */
export const ENTRY_POINTS = new Map(
  Object.entries<{ types?: string }>(manifest.exports)
    .filter(([subpath, { types }]) => types && !subpath.includes('/internal'))
    .map(([subpath, { types }]) => [
      `servletry${subpath.slice(1)}`,
      join(ROOT, types!.replace('/dist/', '/src/').replace('.d.ts', '.ts')),
    ]),
);

/** What the published source says of its options and error codes. */
export function readSource() {
  const { config } = ts.readConfigFile(join(DOCS, 'tsconfig.api.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, DOCS);
  // Whole folders, since a module that is loaded on first use need not be imported.
  const files = [...ENTRY_POINTS.values()].flatMap((entry) => ts.sys.readDirectory(join(entry, '..'), ['.ts']));
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const optionTypes = new Map<string, ts.Type>();
  for (const entry of ENTRY_POINTS.values()) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)) {
      if (!/(Options|RequestInit)$/.test(symbol.name)) continue;
      optionTypes.set(symbol.name, checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return {
    optionTypes: [...optionTypes.keys()],
    /** Such as `port`, `session.cookie.name` and `errorPages[].status`. */
    optionsOf: (type: string) => [...new Set(optionPaths(checker, optionTypes.get(type)!, ''))].sort(),
    errorCodes: [...new Set(files.flatMap((file) => errorCodes(program.getSourceFile(file)!)))].sort(),
  };
}

const isOurs = (symbol: ts.Symbol) => !symbol.declarations?.[0].getSourceFile().fileName.includes('/node_modules/');
const isInternal = (symbol: ts.Symbol) => symbol.getJsDocTags().some(({ name }) => name === 'internal');

/** Descends into plain data only: an object with methods, such as a logger, is one value. */
function optionPaths(checker: ts.TypeChecker, type: ts.Type, path: string): string[] {
  if (type.isUnion()) return type.types.flatMap((member) => optionPaths(checker, member, path));
  if (checker.isArrayType(type)) return optionPaths(checker, type.getNumberIndexType()!, `${path}[]`);
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  const properties = type.getProperties();
  const isValue =
    properties.some(({ flags, name }) => flags & ts.SymbolFlags.Method || name === 'prototype') ||
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    // A list of these is another way to write a record, and a constant such as ServletContext is a token.
    type.symbol?.name === 'WebInitParam' ||
    type.aliasSymbol?.name === 'EnumType' ||
    type.symbol?.flags & ts.SymbolFlags.ObjectLiteral;
  if (path && isValue) return [];
  return properties
    .filter((property) => isOurs(property) && !isInternal(property))
    .flatMap((property) => {
      const name = path ? `${path}.${property.name}` : property.name;
      return [name, ...optionPaths(checker, checker.getTypeOfSymbol(property), name)];
    });
}

/** The codes of `problems.add(code, message, remedy)` and of `{ code, message, remedy }`. */
function errorCodes(file: ts.SourceFile): string[] {
  const codes: string[] = [];
  const take = (code: ts.Expression) => {
    if (ts.isConditionalExpression(code)) [code.whenTrue, code.whenFalse].forEach(take);
    else if (ts.isStringLiteral(code)) codes.push(code.text);
    // A variable of this name passes on a problem that was raised elsewhere.
    else if (code.getText(file) !== 'code') throw new Error(`${file.fileName} has a code that is not a literal`);
  };
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && /problems[!?]?\.add$/i.test(node.expression.getText(file))) {
      take(node.arguments[0]);
    } else if (ts.isObjectLiteralExpression(node)) {
      const [code, remedy] = ['code', 'remedy'].map((key) =>
        node.properties.find((p) => p.name?.getText(file) === key),
      );
      if (code && remedy && ts.isPropertyAssignment(code)) take(code.initializer);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return codes;
}
