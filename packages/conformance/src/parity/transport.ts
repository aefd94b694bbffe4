import http from 'node:http';

export interface Outgoing {
  method: string;
  /** To be sent exactly as it is. */
  path: string;
  /** `Host` is among them. */
  headers: Record<string, string | string[]>;
  body?: Buffer;
}

export interface Received {
  status: number;
  /** By lower-case name, with one value for each header line. */
  headers: Record<string, string[] | undefined>;
  body: Buffer;
  /** False if the response was cut off. */
  complete: boolean;
}

export type Reply = Received | { failure: 'no answer' | 'connection closed' };

/** Carries one request to whatever a host started. */
export type Transport<Target> = (target: Target, request: Outgoing) => Promise<Reply>;

export interface Listening {
  readonly port: number;
}

const ANSWER_TIMEOUT_MS = 10_000;

/** HTTP/1.1 on loopback, with a new connection for each request. */
export const overHttp: Transport<Listening> = ({ port }, { body, ...head }) => {
  const agent = new http.Agent({ keepAlive: true });
  return new Promise<Reply>((resolve) => {
    let answered = false;
    const request = http.request({ ...head, host: '127.0.0.1', port, agent, timeout: ANSWER_TIMEOUT_MS });
    request.on('response', (response) => {
      answered = true;
      const chunks: Buffer[] = [];
      // An error here shows as an incomplete response.
      response.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', () => {});
      response.on('close', () => {
        const { statusCode = 0, headersDistinct, complete } = response;
        resolve({ status: statusCode, headers: headersDistinct, body: Buffer.concat(chunks), complete });
      });
    });
    request.on('timeout', () => resolve({ failure: 'no answer' }));
    request.on('error', () => {
      if (!answered) resolve({ failure: 'connection closed' });
    });
    request.end(body);
  }).finally(() => agent.destroy());
};
