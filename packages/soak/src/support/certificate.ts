import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolPath } from '../../../tooling/test-support/tools';

const REQUEST = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=soak -addext subjectAltName=IP:127.0.0.1';

/** Writes a self-signed `cert.pem` for the loopback address and its `key.pem`, and gives their text. */
export function makeCertificate(folder: string): { key: string; cert: string } {
  const args = `${REQUEST} -keyout key.pem -out cert.pem`.split(' ');
  execFileSync(toolPath('openssl'), args, { cwd: folder, stdio: 'pipe' });
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  return { key: read('key.pem'), cert: read('cert.pem') };
}
