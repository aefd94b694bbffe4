import http2 from 'node:http2';
import type { Listening, Reply, Transport } from '../../src/parity/transport';

const ANSWER_TIMEOUT_MS = 10_000;
/** HTTP/2 frames a message itself, and forbids these. */
const OF_CONNECTION = ['connection', 'transfer-encoding'];

/** HTTP/2 over TLS on loopback, with a new connection for each request. */
export function overHttp2(ca: string): Transport<Listening> {
  return ({ port }, { method, path, headers, body }) => {
    const session = http2.connect(`https://127.0.0.1:${port}`, { ca, servername: 'localhost' });
    const fields: http2.OutgoingHttpHeaders = { ':method': method, ':path': path };
    for (const [name, value] of Object.entries(headers))
      fields[name.toLowerCase().replace(/^host$/, ':authority')] = value;
    const sized = !fields['transfer-encoding'] && (body || ['POST', 'PUT', 'PATCH'].includes(method));
    if (sized) fields['content-length'] ??= body?.length ?? 0;
    for (const name of OF_CONNECTION) delete fields[name];

    return new Promise<Reply>((resolve) => {
      session.on('error', () => resolve({ failure: 'connection closed' }));
      const stream = session.request(fields, { endStream: !body });
      const chunks: Buffer[] = [];
      const received: Record<string, string[]> = {};
      let status = 0;
      stream.on('response', (head, _flags, raw: string[] = []) => {
        status = head[':status']!;
        for (let index = 2; index < raw.length; index += 2) (received[raw[index]!] ??= []).push(raw[index + 1]!);
      });
      // A reset shows as an incomplete response.
      stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', () => {});
      stream.on('close', () => {
        if (status === 0) resolve({ failure: 'connection closed' });
        else resolve({ status, headers: received, body: Buffer.concat(chunks), complete: !stream.rstCode });
      });
      stream.setTimeout(ANSWER_TIMEOUT_MS, () => resolve({ failure: 'no answer' }));
      if (body) stream.end(body);
    }).finally(() => session.destroy());
  };
}
