import type { TlsOptions } from 'node:tls';
import { describeValue, messageOf } from '../support/describe';
import { isRecord, suggest } from '../support/option-checks';
import type { Problems } from '../support/problems';

/** What `tls.createServer` takes, less what follows from the options `http2` and `limits`. */
const TLS_OPTIONS = [
  ...['key', 'cert', 'ca', 'crl', 'pfx', 'passphrase', 'SNICallback', 'requestCert', 'rejectUnauthorized'],
  ...['minVersion', 'maxVersion', 'ciphers', 'honorCipherOrder', 'sigalgs', 'ecdhCurve', 'dhparam', 'secureOptions'],
  ...['secureProtocol', 'sessionIdContext', 'sessionTimeout', 'ticketKeys', 'allowPartialTrustChain', 'enableTrace'],
];
const PEM_OPTIONS = ['key', 'cert', 'ca', 'crl'];
const REMEDY = 'Give it { key, cert } with the contents of the PEM files, such as readFileSync("key.pem"), or { pfx }.';

/** No message shows a value, which may be a private key. */
export function resolveTls(given: unknown, problems: Problems): TlsOptions | null {
  if (given === undefined || given === false) return null;
  const refuse = (fault: string): null => (problems.add('INVALID_OPTION', `The option ${fault}.`, REMEDY), null);
  if (!isRecord(given) || ArrayBuffer.isView(given)) return refuse('"tls" is not an object of options');

  const tls = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const unknown = Object.keys(tls).filter((name) => !TLS_OPTIONS.includes(name));
  for (const name of unknown) {
    problems.add('UNKNOWN_OPTION', `The option "${name}" of tls is unknown.`, suggest(name, TLS_OPTIONS));
  }
  if (unknown.length > 0) return null;
  const notPem = PEM_OPTIONS.find((name) => [tls[name]].flat().some(isOtherThanPem));
  if (notPem) return refuse(`"${notPem}" of tls does not hold PEM text`);
  if (!tls.pfx && !tls.SNICallback && !(tls.key && tls.cert)) return refuse('"tls" needs both "key" and "cert"');
  try {
    (require('node:tls') as typeof import('node:tls')).createServer(tls);
    return tls;
  } catch (error) {
    return refuse(`"tls" cannot be used: ${messageOf(error).replace(/\. Received .*/s, '')}`);
  }
}

export function checkHttp2(http2: boolean, tls: unknown, problems: Problems): void {
  if (!http2 || tls) return;
  const remedy = 'Add "tls": clients choose HTTP/2 in the TLS handshake. Behind a proxy that ends TLS, remove "http2".';
  problems.add('INVALID_OPTION', `The option "http2" is true, but "tls" is ${describeValue(tls)}.`, remedy);
}

/** Node ignores a `ca` that is a path, and then trusts no client. */
function isOtherThanPem(value: unknown): boolean {
  if (typeof value === 'string') return !value.includes('-----BEGIN');
  return ArrayBuffer.isView(value) && !Buffer.from(value as Uint8Array).includes('-----BEGIN');
}
