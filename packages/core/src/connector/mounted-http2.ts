import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import type { Socket } from 'node:net';
import { findHeader, isCumulative } from '../http/header-list';
import { Http2Exchange } from './http2-exchange';
import { connectionOf } from './socket-connection';

/** An exchange on somebody else's node:http2 server. It goes to the stream beneath that module's HTTP/1 look-alikes. */
export class MountedHttp2Exchange extends Http2Exchange {
  constructor(
    { stream, headers, rawHeaders, url }: Http2ServerRequest,
    private readonly response: Http2ServerResponse,
    idleTimeoutMs: number,
  ) {
    const socket = stream.session!.socket as Socket;
    // The server has already answered an expectation.
    super(stream, { ...headers, ':path': url, expect: undefined }, rawHeaders, socket, idleTimeoutMs);
    connectionOf(socket);
    // Node's compatibility response would otherwise send trailers of its own.
    stream.removeAllListeners('wantTrailers');
  }

  /** Keeps the headers that earlier code has set on the response. */
  override writeHead(status: number, headers: string[]): void {
    const earlier = Object.entries(this.response.getHeaders())
      .filter(([name]) => isCumulative(name) || findHeader(headers, name) < 0)
      .flatMap(([name, values]) => [values].flat().flatMap((value) => [name, String(value)]));
    super.writeHead(status, [...earlier, ...headers]);
  }
}
