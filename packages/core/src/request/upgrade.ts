import type { Duplex } from 'node:stream';
import { ServletInputStream } from '../api/input-stream';
import { ServletOutputStream } from '../api/output-stream';
import type { HttpServletRequest } from '../api/request';
import { runListenersWith } from '../api/stream-listeners';
import type { Class } from '../api/types';
import type { HttpUpgradeHandler, WebConnection } from '../api/upgrade';
import { switchProtocol } from '../connector/protocol-switch';
import type { ProtocolSpeaker } from '../connector/upgraded-connections';
import { ClientAbortException, IllegalArgumentException } from '../errors/exceptions';
import { createComponent, hostOf } from '../extension/host';
import { describeValue } from '../support/describe';
import { aClass } from '../support/option-checks';

/** Once the client has closed its side, a handler that reads may go on answering until it is silent for this long. */
const LINGER_MS = 1000;

/** `HttpServletRequest.upgrade` */
export function upgrade<T extends HttpUpgradeHandler>(request: HttpServletRequest, type: Class<T>): T {
  const handler = aClass.accepts(type) ? createComponent(request.getServletContext(), type) : null;
  if (typeof handler?.init !== 'function') {
    throw new IllegalArgumentException(`upgrade() needs a class with init(connection), not ${describeValue(type)}`);
  }
  switchProtocol(request, (socket) => new HandledConnection(socket, request, handler));
  return handler;
}

/** A socket as an `HttpUpgradeHandler` sees it. */
class HandledConnection implements WebConnection, ProtocolSpeaker {
  readonly finished: Promise<void>;
  readonly #socket: Duplex;
  readonly #input: ServletInputStream;
  readonly #output: ServletOutputStream;
  readonly #fail: (error: unknown) => void;

  constructor(socket: Duplex, request: HttpServletRequest, handler: HttpUpgradeHandler) {
    this.#socket = socket;
    let linger: NodeJS.Timeout | undefined;
    const input = (this.#input = new ServletInputStream(request, { read: () => void socket.resume() }));
    const output = (this.#output = new ServletOutputStream({
      write: (bytes: Buffer, _encoding, done) => {
        linger?.refresh();
        socket.write(bytes, (error) => done(error && gone()));
      },
      final: (done) => void socket.end(() => (done(), socket.destroy())),
    }));
    this.#fail = (err) => {
      socket.destroy();
      if (err instanceof ClientAbortException) return;
      const fields = { requestId: request.getRequestId(), err };
      request
        .getServletContext()
        .getLogger()
        .error(fields, `${describeValue(handler.constructor)} failed`);
    };
    for (const stream of [input, output]) runListenersWith(stream, (loop) => void loop().catch(this.#fail));
    socket.on('data', (bytes: Buffer) => input.push(bytes) || socket.pause());
    socket.on('end', () => {
      input.push(null);
      if (input.readableFlowing === null) this.close();
      else linger = setTimeout(() => (socket.writableLength > 0 ? linger!.refresh() : this.close()), LINGER_MS);
    });
    const closed = new Promise<void>((resolve) => socket.once('close', resolve)).then(() => {
      clearTimeout(linger);
      if (!socket.readableEnded) input.destroy(gone());
      if (!output.writableFinished) output.destroy(gone());
    });
    this.finished = this.#run(handler, request, closed);
  }

  getInputStream(): ServletInputStream {
    return this.#input;
  }

  getOutputStream(): ServletOutputStream {
    return this.#output;
  }

  close(): void {
    if (this.#output.destroyed) this.#socket.destroy();
    else this.#output.close();
  }

  farewell(): void {
    this.close();
  }

  async #run(handler: HttpUpgradeHandler, request: HttpServletRequest, closed: Promise<void>): Promise<void> {
    const host = hostOf(request.getServletContext());
    const prepared = host.prepare(handler);
    // Not awaited: `init` may serve the connection until `destroy` tells it to stop.
    prepared.then(() => handler.init(this)).catch(this.#fail);
    await closed;
    try {
      await prepared.then(
        () => handler.destroy?.(),
        () => {},
      );
    } catch (error) {
      this.#fail(error);
    }
    await host.release(handler);
  }
}

function gone(): Error {
  return new ClientAbortException('The connection has closed');
}
