import { join } from 'node:path';

export const PRETTIER_OPTIONS = { singleQuote: true, printWidth: 120 };

interface Prettier {
  format(code: string, options: object): Promise<string>;
}

const copied = (file: string): object => module.require(join(__dirname, '../../vendor/prettier', file)) as object;

/** With the three files of Prettier that the build copies. @throws SyntaxError */
export function formatTypeScript(code: string): Promise<string> {
  const plugins = [copied('babel.js'), copied('estree.js')];
  return (copied('standalone.js') as Prettier).format(code, { ...PRETTIER_OPTIONS, parser: 'babel-ts', plugins });
}
