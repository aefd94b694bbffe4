import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { CLIENT_CORE } from './servers';

export const CONNECTIONS = 64;

/** What wrk sends: GETs of one URL, or what a script makes. */
export interface Load {
  readonly url: string;
  readonly script?: string;
  readonly headers?: readonly string[];
  readonly connections?: number;
}

/** wrk's report. Any failed request fails the benchmark. */
export async function runWrk(load: Load, seconds: number): Promise<string> {
  const { url, script, headers = [], connections = CONNECTIONS } = load;
  const args = ['-t1', `-c${connections}`, `-d${seconds}s`, '--timeout=30s', ...(script ? ['-s', script] : [])];
  args.push(...headers.flatMap((header) => ['-H', header]), url);
  const { stdout } = await promisify(execFile)('taskset', ['-c', CLIENT_CORE, 'wrk', ...args]);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`);
  return stdout;
}

/** How many requests were answered. */
export async function apply(load: Load, seconds: number): Promise<number> {
  return Number(/(\d+) requests in/.exec(await runWrk(load, seconds))?.[1]);
}

/** Writes a script that sends exactly this text. */
export function rawScript(path: string, request: string): string {
  writeFileSync(path, `function request() return ${JSON.stringify(request)} end\n`);
  return path;
}

/** Writes a script that posts `form` with each of the cookies in turn. */
export function formScript(path: string, form: string, cookies: readonly string[]): string {
  writeFileSync(`${path}.cookies`, cookies.join('\n'));
  const lua = `local requests, index = {}, 0
function init()
  for cookie in io.lines(${JSON.stringify(`${path}.cookies`)}) do
    local headers = { Host = "127.0.0.1", Cookie = cookie, ["Content-Type"] = "application/x-www-form-urlencoded" }
    requests[#requests + 1] = wrk.format("POST", nil, headers, ${JSON.stringify(form)})
  end
end
function request()
  index = index % #requests + 1
  return requests[index]
end
`;
  writeFileSync(path, lua);
  return path;
}
