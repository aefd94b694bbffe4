import { describeParity, servletryHost, type Transport } from '../../conformance/test/support/parity';
import { MemoryConnector } from '../src/memory-connector';

const CONNECTION = {
  id: '1',
  secure: false,
  remoteAddress: '127.0.0.1',
  remotePort: 49152,
  localAddress: '127.0.0.1',
  localPort: 80,
  forwardedHost: null,
  streamId: '',
};

/** Beneath `fetch`, which would tidy the odd paths and headers that the cases send. */
const inMemory: Transport<MemoryConnector> = async (connector, { method, path, headers, body }) => {
  const framed = Object.keys(headers).some((name) => /^(content-length|transfer-encoding)$/i.test(name));
  const length =
    framed || (!body && !['POST', 'PUT', 'PATCH'].includes(method))
      ? {}
      : { 'Content-Length': String(body?.length ?? 0) };
  const rawHeaders = Object.entries({ Connection: 'keep-alive', ...headers, ...length }).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => [name, value!]),
  );
  const stream = body ? new Blob([body]).stream() : null;
  const answer = await connector.exchange({ method, target: path, rawHeaders, body: stream, connection: CONNECTION });
  const chunks: Uint8Array[] = [];
  const reading = answer.body?.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  const complete =
    (await reading?.then(
      () => true,
      () => false,
    )) ?? true;
  const received = Object.fromEntries(
    [...answer.headers].map(([name, value]) => [name, name === 'set-cookie' ? answer.headers.getSetCookie() : [value]]),
  );
  return { status: answer.status, headers: received, body: Buffer.concat(chunks), complete };
};

describeParity({
  host: servletryHost(MemoryConnector.start),
  transport: inMemory,
  // The random programs exercise the container, and nothing more of an adapter than the other cases do.
  filter: (_, topic) => topic !== 'generated',
});
