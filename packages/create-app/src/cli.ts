import { checkCommand } from './check/command';
import { CommandError, UsageError } from './errors';
import { CHECK_HELP, HELP, NEW_HELP, OPENAPI_HELP, PORT_HELP, ROUTES_HELP } from './help';
import { PACKAGE_ROOT, readManifest } from './installation';
import { newCommand } from './new/command';
import { openApiCommand } from './openapi/command';
import { portCommand } from './port/command';
import { routesCommand } from './routes/command';

interface Command {
  readonly help: string;
  run(args: string[]): Promise<void>;
}

const COMMANDS = new Map<string | undefined, Command>([
  ['new', { help: NEW_HELP, run: newCommand }],
  ['port', { help: PORT_HELP, run: portCommand }],
  ['routes', { help: ROUTES_HELP, run: routesCommand }],
  ['check', { help: CHECK_HELP, run: checkCommand }],
  ['openapi', { help: OPENAPI_HELP, run: openApiCommand }],
]);

/** Runs the `servletry` command, and sets the exit code. */
export function main(args: string[]): void {
  // A reader such as `head` may leave before the output ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  dispatch(args).catch((error: unknown) => {
    process.exitCode = error instanceof CommandError ? error.exitCode : 1;
    const isExplained = error instanceof CommandError || (error as Error | null)?.name === 'DeploymentError';
    console.error(isExplained ? `servletry: ${(error as Error).message}` : error);
    if (error instanceof UsageError) {
      console.error(`See "servletry ${COMMANDS.has(args[0]) ? `${args[0]} ` : ''}--help".`);
    }
  });
}

async function dispatch(args: string[]): Promise<void> {
  const [name, ...rest] = args;
  const command = COMMANDS.get(name);
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === undefined || flags.includes('--help') || flags.includes('-h')) return console.log(command?.help ?? HELP);
  if (flags.includes('--version') || flags.includes('-v')) return console.log(readManifest(PACKAGE_ROOT).version);
  if (command) return command.run(rest);
  const names = [...COMMANDS.keys()].map((known) => `"${known}"`).join(', ');
  throw new UsageError(`${JSON.stringify(name)} is not a command. Start with one of ${names}.`);
}
