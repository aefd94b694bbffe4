import { ServletInputStream } from '../api/input-stream';
import type { ServletRequest } from '../api/request';
import { bodyTooLarge } from '../api/whole-body';
import type { Exchange } from '../connector/exchange';
import { ClientAbortException } from '../errors/exceptions';
import type { MaybePromise } from '../support/promises';

const cutShort = (): Error =>
  new ClientAbortException('The client closed the connection before its request was complete');

/** Passes on the body's chunks and its end, or one failure. The result stops listening. */
function listen(exchange: Exchange, onData: (chunk: Buffer) => void, onEnd: (error?: Error) => void): () => void {
  const source = exchange.body();
  const stop = (): void => {
    source.off('data', onData).off('end', ended).off('close', closed).pause();
  };
  const ended = (): void => {
    stop();
    onEnd();
  };
  const closed = (): void => {
    stop();
    onEnd(cutShort());
  };
  if (source.readableEnded) onEnd();
  else if (source.destroyed) onEnd(cutShort());
  else source.on('data', onData).on('end', ended).on('close', closed).resume();
  return stop;
}

/** Reads a whole body without the cost of a stream of its own. It never throws. */
export function collectBody(exchange: Exchange, declaredLength: number, limit: number): MaybePromise<Buffer> {
  if (declaredLength > limit) return Promise.reject(bodyTooLarge(limit));
  return exchange.arrivedBody ?? collectChunks(exchange, limit);
}

function collectChunks(exchange: Exchange, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stop = listen(
      exchange,
      (chunk) => {
        size += chunk.length;
        if (size <= limit) return void chunks.push(chunk);
        stop();
        reject(bodyTooLarge(limit));
      },
      (error) => (error ? reject(error) : resolve(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks))),
    );
  });
}

/** The body as the application sees it. Destroying it leaves the connection fit to carry the response. */
export class BodyStream extends ServletInputStream {
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly exchange: Exchange,
    request: ServletRequest,
  ) {
    super(request);
  }

  override _read(): void {
    const { exchange } = this;
    if (this.stopListening) return void exchange.body().resume();
    this.stopListening = listen(
      exchange,
      (chunk) => this.push(chunk) || exchange.body().pause(),
      (error) => (error ? this.destroy(error) : this.push(null)),
    );
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.stopListening?.();
    callback(error);
  }
}
