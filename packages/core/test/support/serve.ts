import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  bootstrap,
  DeploymentError,
  HttpServlet,
  WebFilter,
  WebServlet,
  type BootstrapOptions,
  type Filter,
  type HttpServletRequest,
  type HttpServletResponse,
  type WebFilterOptions,
  type WebServletOptions,
} from 'servletry';

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Runs when the current test ends, before whatever was set up earlier is taken down. */
export function defer(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export interface Sent {
  method?: string;
  headers?: http.OutgoingHttpHeaders;
  body?: string | Uint8Array;
  agent?: http.Agent;
}

export interface Answer {
  status: number;
  headers: http.IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** False if the response was cut off. */
  complete: boolean;
}

/** One request, with the path sent exactly as given and the body not decoded. */
export function send(port: number, path: string, { method = 'GET', headers, body, agent }: Sent = {}) {
  return new Promise<Answer>((resolve, reject) => {
    const request = http.request(
      { host: '127.0.0.1', port, path, method, headers, agent: agent ?? false },
      (response) => {
        const chunks: Buffer[] = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
        response.on('close', () => {
          const bytes = Buffer.concat(chunks);
          const { statusCode, headers, complete } = response;
          resolve({ status: statusCode!, headers, bytes, text: bytes.toString(), complete });
        });
      },
    );
    request.on('error', reject).end(body);
  });
}

/** A raw connection, for what an HTTP client would not send. */
export async function connect(port: number) {
  const socket = net.connect(port, '127.0.0.1');
  defer(() => socket.destroy());
  let received = '';
  socket.on('data', (chunk) => (received += chunk.toString('latin1'))).on('error', () => {});
  const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)));
  await new Promise((resolve) => socket.once('connect', resolve));
  return { socket, closed, received: () => received };
}

export function recordingLogger() {
  const logs: { level: string; message: string; fields: any }[] = [];
  const at = (level: string) => (fields: object, message: string) => void logs.push({ level, message, fields });
  const logged = (level: string) => logs.filter((log) => log.level === level).map((log) => log.message);
  return { logs, logged, logger: { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') } };
}

/** Starts an application on a free port, and stops it when the test ends. */
export async function serve(options: BootstrapOptions) {
  const { logs, logged, logger } = recordingLogger();
  const app = await bootstrap({
    components: [],
    port: 0,
    host: '127.0.0.1',
    logger,
    shutdownGraceMs: 1000,
    ...options,
  });
  defer(() => app.stop());
  return {
    app,
    port: app.port,
    url: app.url,
    logs,
    logged,
    request: (path: string, sent?: Sent) => send(app.port, path, sent),
  };
}

/** The error of a start that must fail. */
export async function failedStart(options: BootstrapOptions) {
  const error = await serve(options).then(
    () => null,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(DeploymentError);
  return error as DeploymentError;
}

export type Handler = (req: HttpServletRequest, resp: HttpServletResponse) => unknown;

/** A servlet class that answers every method with `handler`. */
export function servlet(options: string | WebServletOptions, handler: Handler) {
  @WebServlet(options)
  class TestServlet extends HttpServlet {
    override service(req: HttpServletRequest, resp: HttpServletResponse) {
      return handler(req, resp) as void;
    }
  }
  return TestServlet;
}

export function filter(
  options: string | WebFilterOptions,
  doFilter: (...args: Parameters<Filter['doFilter']>) => unknown,
) {
  @WebFilter(options)
  class TestFilter implements Filter {
    doFilter(...args: Parameters<Filter['doFilter']>) {
      return doFilter(...args) as void;
    }
  }
  return TestFilter;
}

/** A folder with these files in it, removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'test-')));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Waits for a condition, in place of sleeping for a guessed time. */
export async function until(condition: () => unknown) {
  for (const deadline = Date.now() + 15_000; !(await condition()); await sleep(5)) {
    if (Date.now() > deadline) throw new Error(`Still not true: ${condition}`);
  }
}
