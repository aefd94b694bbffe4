import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { userEnv } from '../../../packages/conformance/test/support/run';

/** Runs Node with `args` and `PORT=0`, until the process prints the address that it listens on. */
export async function startServer(cwd: string, args: string[]) {
  const child = spawn(process.execPath, args, { cwd, env: userEnv({ PORT: '0', HOST: '127.0.0.1' }) });
  const closed = once(child, 'close');
  let output = '';
  const origin = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      const address = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((output += chunk));
      if (address) resolve(address[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    closed.then(() => reject(new Error(`The server ended before it listened:\n${output}`)), reject);
  });
  const stop = async () => {
    child.kill();
    await closed;
  };
  return { origin, stop };
}
