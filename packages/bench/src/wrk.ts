import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { CLIENT_CORE } from './servers';

export const CONNECTIONS = 64;

/** What wrk sends: GETs of one URL, or what a script makes. */
export interface Load {
  readonly url: string;
  readonly script?: string;
}

/** Requests a second. Any failed request fails the benchmark. */
export async function measure({ url, script }: Load, seconds: number): Promise<number> {
  const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '--timeout=10s', ...(script ? ['-s', script] : []), url];
  const { stdout } = await promisify(execFile)('taskset', ['-c', CLIENT_CORE, 'wrk', ...args]);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1]);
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
