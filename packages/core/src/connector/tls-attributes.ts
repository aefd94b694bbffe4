import type { X509Certificate } from 'node:crypto';
import type { DetailedPeerCertificate, TLSSocket } from 'node:tls';

/** The value of `jakarta.servlet.request.<name>`, or `null`. */
export function tlsAttribute(socket: TLSSocket, name: string): unknown {
  if (socket.destroyed) return null;
  switch (name) {
    case 'cipher_suite':
      return socket.getCipher().standardName;
    case 'key_size':
      return keySize(socket.getCipher().standardName);
    case 'secure_protocol':
      return socket.getProtocol();
    case 'X509Certificate':
      // With rejectUnauthorized: false, anybody can present a certificate in any name.
      return socket.authorized ? certificateChain(socket.getPeerCertificate(true)) : null;
    default:
      return null;
  }
}

function keySize(cipherSuite: string): number | null {
  if (cipherSuite.includes('CHACHA20')) return 256;
  return Number(/_(128|256)_/.exec(cipherSuite)?.[1]) || null;
}

function certificateChain(first: DetailedPeerCertificate): X509Certificate[] | null {
  const crypto = require('node:crypto') as typeof import('node:crypto');
  const chain = new Set<DetailedPeerCertificate>();
  // A root is its own issuer.
  for (let next = first; next?.raw && !chain.has(next); next = next.issuerCertificate) chain.add(next);
  return chain.size > 0 ? [...chain].map(({ raw }) => new crypto.X509Certificate(raw)) : null;
}
