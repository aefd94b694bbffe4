import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { IllegalStateException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { isCumulative } from '../http/header-list';
import { NodeExchange } from './node-exchange';

/** An exchange that other middleware has had before. */
export class MountedExchange extends NodeExchange {
  /** Other middleware, such as a timeout, must see at once that the response has ended. */
  protected override readonly batches = false;
  private readonly bodyIsTaken: boolean;

  constructor(request: IncomingMessage, response: ServerResponse, idleTimeoutMs: number) {
    super(request, response, idleTimeoutMs, false);
    this.bodyIsTaken = request.readableDidRead;
  }

  override body(): Readable {
    if (!this.bodyIsTaken) return super.body();
    const message =
      'Earlier middleware has already read the body of this request. ' +
      'Mount app.handler ahead of body parsers such as express.json(), or keep them to their own routes';
    throw refuseWith(500, new IllegalStateException(message));
  }

  override writeHead(status: number, headers: string[]): void {
    const { response } = this;
    // Middleware such as a timeout may have answered meanwhile.
    if (response.headersSent) return;
    for (let index = 0; index < headers.length; index += 2) {
      if (!isCumulative(headers[index]!) && response.hasHeader(headers[index]!)) response.removeHeader(headers[index]!);
    }
    for (let index = 0; index < headers.length; index += 2) response.appendHeader(headers[index]!, headers[index + 1]!);
    response.writeHead(status);
  }

  override write(chunk: string | Uint8Array): boolean {
    return this.response.writableEnded || super.write(chunk);
  }

  override end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    if (!this.response.writableEnded) super.end(chunk, trailers);
  }
}
