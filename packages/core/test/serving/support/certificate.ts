import { execFileSync } from 'node:child_process';

/** A new self-signed certificate for 127.0.0.1, which is also its own authority. */
export function selfSigned(commonName = 'localhost') {
  const pem = execFileSync(
    'openssl',
    [
      ...['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-days', '2'],
      ...['-subj', `/CN=${commonName}`, '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost', '-keyout', '-'],
    ],
    { encoding: 'utf8', stdio: 'pipe' },
  );
  const [key, cert] = pem.split(/(?=-----BEGIN CERTIFICATE)/) as [string, string];
  return { key, cert };
}
