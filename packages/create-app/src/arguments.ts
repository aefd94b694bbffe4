import { parseArgs, type ParseArgsConfig } from 'node:util';
import { UsageError } from './errors';

type Options = NonNullable<ParseArgsConfig['options']>;
type Values<T extends Options> = ReturnType<typeof parseArgs<{ options: T }>>['values'];

/** Reads the options of a command, and its folders. */
export function parseArguments<T extends Options>(
  args: string[],
  options: T,
  mostFolders: 1 | 2 = 1,
): { folder: string | undefined; folders: string[]; values: Values<T> } {
  // Node's own message for an unknown option advises on positional arguments, and lists no options.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(`There is no option ${token.rawName}. This command takes ${known.join(', ')}.`);
  }
  let parsed: { positionals: string[]; values: unknown };
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const { positionals, values } = parsed;
  if (positionals.length > mostFolders) {
    const given = positionals.map((text) => JSON.stringify(text)).join(' and ');
    throw new UsageError(
      `Give ${mostFolders === 1 ? 'one folder' : 'two folders'}, not ${given}. Put quotes around a path with spaces.`,
    );
  }
  return { folder: positionals[0], folders: positionals, values: values as Values<T> };
}
