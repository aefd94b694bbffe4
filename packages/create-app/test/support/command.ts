import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { userEnv } from '../../../conformance/test/support/run';
import { defer } from '../../../core/test/support/serve';

export const BIN = join(__dirname, '../../bin/servletry.js');

/** Runs the checkout's command with no terminal. Its input stays open, so a question would hang. */
export function servletry(cwd: string, args: string[], env?: NodeJS.ProcessEnv) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [BIN, ...args], { cwd, env: userEnv(env) }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** A program that keeps running. It and its children are ended with the test. */
export function launch(cwd: string, command: string, args: string[], env?: NodeJS.ProcessEnv) {
  const child = spawn(command, args, { cwd, env: userEnv(env), detached: true });
  let output = '';
  let read = 0;
  let isOver = false;
  let wake = () => {};
  const exitCode = once(child, 'close').then(([code]) => {
    isOver = true;
    wake();
    return code;
  });
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += stripVTControlCharacters(String(chunk));
      wake();
    });
  }
  const stop = async () => {
    if (!isOver) process.kill(-child.pid!, 'SIGKILL');
    await exitCode;
  };
  defer(stop);

  /** The next match in what it prints, after the one before. */
  async function prints(pattern: RegExp) {
    for (;;) {
      const match = pattern.exec(output.slice(read));
      if (match) {
        read += match.index + match[0].length;
        return match;
      }
      if (isOver) throw new Error(`${command} ended without printing ${pattern}:\n${output}`);
      await new Promise<void>((resolve) => (wake = resolve));
    }
  }
  return { prints, exitCode, stop, output: () => output, type: (text: string) => child.stdin.write(text) };
}
