import type { Duplex, Readable } from 'node:stream';

/** The connection of an exchange, after any trusted proxy's headers are taken into account. */
export interface Connection {
  readonly id: string;
  readonly secure: boolean;
  readonly remoteAddress: string;
  readonly remotePort: number;
  readonly localAddress: string;
  readonly localPort: number;
  /** The host and port that a trusted proxy reports, in place of the Host header. */
  readonly forwardedHost: string | null;
  /** The path prefix that a trusted proxy has taken off. */
  readonly forwardedPrefix?: string | null;
  /** The HTTP/2 stream id, or empty. */
  readonly streamId: string;
  /** What section 3.11 tells a servlet about TLS that ends here, by the last part of the attribute's name. */
  tlsAttribute?(name: string): unknown;
}

/** One request and its response, as the container sees them. Each connector implements it; it knows no servlets. */
export interface Exchange {
  readonly method: string;
  /** The request target as it was sent, one character for each byte. */
  readonly target: string;
  /** Such as `HTTP/1.1`. */
  readonly protocol: string;
  /** Names and values in turn, with a Host header and no pseudo-headers. */
  readonly rawHeaders: readonly string[];
  /** The client went away before the response was complete. */
  readonly aborted: boolean;
  /** The client holds its body back until it gets `100 Continue`, which any answer with a body sends first. */
  readonly awaitsContinue?: boolean;

  connection(): Connection;
  /** The request's body. The container pauses it, but never destroys it; the connector discards what is left. */
  body(): Readable;
  /** The whole body, if it came with the head. That spares the stream of `body`, which must not be used as well. */
  readonly arrivedBody?: Buffer;
  /** Names and values in turn, or `null` while the body is incomplete. */
  rawTrailers(): readonly string[] | null;

  /** Sets the head, which leaves with the next `write`, `flush`, `end` or `abort`. Headers are names and values in turn. */
  writeHead(status: number, headers: string[]): void;
  /** Strings are UTF-8. Returns false when the caller should wait for `onDrain`. */
  write(chunk: string | Uint8Array): boolean;
  /** Sends the head without waiting for a body. */
  flush(): void;
  end(chunk?: string | Uint8Array, trailers?: [string, string][]): void;
  /** Sends what was written, and then cuts the response off, so that the client can tell that it is incomplete. */
  abort(): void;
  /**
   * In place of a response: answers 101 with these headers, and hands over the connection. The client must wait for
   * that answer before it sends more. `null` if the connection cannot change its protocol; nothing is sent then.
   */
  upgrade(headers: readonly string[]): Duplex | null;

  /** Calls back once, when `write` can take more. It may never call back if the client goes away. */
  onDrain(callback: () => void): void;
  /** Calls back once, if the client goes away later, before the response is complete. */
  onAbort(callback: () => void): void;
}

/** What a connector hands its exchanges to. It never throws. */
export type ExchangeHandler = (exchange: Exchange) => void;
