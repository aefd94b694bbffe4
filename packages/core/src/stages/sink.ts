import { ServletOutputStream } from '../api/output-stream';
import type { HttpServletResponse } from '../api/response';
import { createDecoder } from '../http/charsets';
import { streamOf } from '../response/probes';

/** Where a body goes as it is written. */
export interface Sink {
  /** False if the writer should wait for `drain`. */
  write(bytes: Buffer): boolean;
  drain(): Promise<void>;
  flush(): void;
  /** No more will be written. `close` says whether the servlet closed its output. */
  end(close: boolean): void | Promise<void>;
  /** Drops whatever has not been passed on. */
  abandon(): void;
}

/** Passes bytes on as they are. */
export class PassingSink implements Sink {
  private stream: ServletOutputStream | undefined;

  constructor(private readonly response: HttpServletResponse) {}

  write(bytes: Buffer): boolean {
    return this.out.write(bytes);
  }

  drain(): Promise<void> {
    return this.out.drain();
  }

  flush(): void {
    if (this.stream) this.stream.flush();
    else this.response.flushBuffer();
  }

  end(close: boolean): void {
    if (close) this.out.close();
  }

  abandon(): void {}

  /** Calls `getOutputStream()` on the first write. An earlier call would stop an outer filter from using `getWriter()`. */
  private get out(): ServletOutputStream {
    return (this.stream ??= outputOf(this.response));
  }
}

/** The response's stream. If code further out has taken the writer, the body is text and goes through that. */
export function outputOf(response: HttpServletResponse): ServletOutputStream {
  const stream = streamOf(response);
  if (stream) return stream;
  const writer = response.getWriter();
  const decoder = createDecoder(response.getCharacterEncoding());
  return new ServletOutputStream({
    response,
    write(bytes: Buffer, _encoding, done): void {
      writer.write(decoder.write(bytes));
      done();
    },
    flush: () => writer.flush(),
    final(done): void {
      writer.close();
      done();
    },
    destroy(error, done): void {
      if (error && !response.isCommitted()) response.sendError(500);
      done(error);
    },
  });
}
