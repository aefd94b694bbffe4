import { execFile } from 'node:child_process';

/** What npm, pnpm, jest and git hooks set for this checkout, and what would make a child resolve modules in it. */
const OF_THIS_CHECKOUT = /^(npm_(package|lifecycle)_.*|npm_config_local_prefix|INIT_CWD|NODE_PATH|NODE_ENV|GIT_.*)$/;

/** The environment that a user's own shell would have. */
export function userEnv(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_THIS_CHECKOUT.test(name));
  return { ...Object.fromEntries(inherited), ...extra };
}

/** Runs a command and gives its standard output. A failure carries all that it printed. */
export function run(cwd: string, command: string, args: string[], env?: NodeJS.ProcessEnv) {
  return new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnv(env), maxBuffer: Infinity }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
