/** What one request may cost. Each refusal names the limit, and nothing is truncated. */
export interface Limits {
  /** The request line and headers together. Past it: 431. Default 16 KiB. */
  headerBytes: number;
  /** A form, `text()`, `json()`, `bytes()`, a line of `getReader()`, or all multipart text fields. Past it: 413. Default 2 MiB. */
  bodyBytes: number;
  /** Query and form parameters together. Past it: 400. Default 10,000. */
  parameters: number;
  /** Parts of a multipart body. Past it: 413. Default 1,000. */
  parts: number;
  /** A multipart body, where `maxRequestSize` is not set. Past it: 413. Default 4 GiB. */
  uploadBytes: number;
  /** Depth of JSON, XML and form paths. Past it: 400, or a start-up error. Default 200. */
  nesting: number;
  /** Forwards and includes inside one another. Past it: 500. Default 100. */
  dispatchDepth: number;
  /** Sessions in memory. Those whose client never came back go first; with none left, 503. Default 200,000. */
  sessions: number;
  /** Time for a client to send its headers. Default 60 s. */
  headersTimeoutMs: number;
  /** Time that a client may stall while sending a body or reading a response. Default 120 s. */
  idleTimeoutMs: number;
  /** Time that a connection stays open between requests. Default 72 s. */
  keepAliveMs: number;
}
