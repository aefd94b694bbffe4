import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { toolPath } from '../../../tooling/test-support/tools';
import { makeCertificate } from '../support/certificate';
import { Client } from '../support/client';
import { until } from '../support/deadline';
import type { Scope } from '../support/scope';

const SAMPLE = join(__dirname, '../../../../docs/samples/deployment/nginx.conf');

export interface Nginx {
  readonly client: Client;
  /** The latest errors, less the refused connections that any restart brings. */
  errors(): string;
}

function substitute(text: string, replacements: Record<string, string>): string {
  for (const [from, to] of Object.entries(replacements)) {
    if (!text.includes(from)) throw new Error(`${SAMPLE} no longer has "${from}"`);
    text = text.replaceAll(from, () => to);
  }
  return text;
}

/** What a system's own nginx.conf would supply, with every path inside the prefix. */
function mainConfiguration(site: string): string {
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  return `daemon off; pid nginx.pid; error_log stderr; events {} http { access_log off; ${paths.join(' ')}\n${site}}`;
}

/** nginx cannot be given port 0. */
function unusedPort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const holder = createServer().on('error', reject);
    holder.listen(0, '127.0.0.1', () => {
      const { port } = holder.address() as AddressInfo;
      holder.close(() => resolve(port));
    });
  });
}

/** Runs the documented configuration in front of two instances. */
export async function startNginx(scope: Scope, [first, second]: readonly number[]): Promise<Nginx> {
  const folder = scope.folder();
  // Started by root, its worker runs as another user.
  chmodSync(folder, 0o755);
  const { cert } = makeCertificate(folder);
  const port = await unusedPort();
  const site = substitute(readFileSync(SAMPLE, 'utf8'), {
    ':8081 ': `:${first} `,
    ':8082 ': `:${second} `,
    'listen 443': `listen 127.0.0.1:${port}`,
    '/etc/ssl/app': folder,
  });
  writeFileSync(join(folder, 'nginx.conf'), mainConfiguration(site));

  const child = spawn(toolPath('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  scope.defer(() => child.kill() && exited);
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));
  const client = new Client(scope, port, cert);
  await until('nginx to start', async () => {
    if (child.exitCode !== null) throw new Error(`nginx did not start:\n${log}`);
    return (await client.send({ path: '/health/ready' }).catch(() => null))?.status === 200;
  });
  const errors = (): string =>
    log
      .split('\n')
      .filter((line) => !line.includes('Connection refused'))
      .slice(-6)
      .join('\n');
  return { client, errors };
}
