import { join } from 'node:path';
import ts from 'typescript';
import { run } from '../../conformance/test/support/run';

jest.setTimeout(240_000);

const folder = join(__dirname, 'fixtures/compilers');

/** The compiler's complaints about one file. The packages that it imports are checked by the build. */
function errorsIn(file: string, tsconfig: string) {
  const { config } = ts.readConfigFile(join(folder, tsconfig), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = ts.createProgram([join(folder, file)], options);
  const source = program.getSourceFile(join(folder, file))!;
  return program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
    return `${source.getLineAndCharacterOfPosition(start!).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

describe.each([
  ['standard', 'tsconfig.json'],
  ['legacy', 'tsconfig.legacy.json'],
])('with %s decorators', (_, tsconfig) => {
  test('a mismatch between @Args and the parameters is a compile error, and a match is none', () => {
    expect(errorsIn('types.ts', tsconfig)).toEqual([]);
  });

  test('tsx runs typed bindings, and an untyped one fails the start with the parameter and both remedies', async () => {
    const output = await run(folder, process.execPath, [require.resolve('tsx/cli'), '--tsconfig', tsconfig, 'app.ts']);
    const { answers, failure } = JSON.parse(output);
    expect(answers).toEqual(['200 [1,"shop"]', '200 zero', '201 {"ids":[1]}', '409 n is 2', '403 ']);
    expect(failure).toMatch(/parameter 2 of Untyped\.find[^]*PathVariable\('b', Number\)[^]*emitDecoratorMetadata/);
  });
});
