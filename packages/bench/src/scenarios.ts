import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerKind } from './servers';
import { formScript, rawScript, type Load } from './wrk';

const FORM = 'quantity=1&note=gift+wrap';
const STATIC_FILE = 'x'.repeat(10 * 1024);
const BROWSER_HEADERS = [
  'Connection: keep-alive',
  'sec-ch-ua: "Chromium";v="140", "Not=A?Brand";v="24"',
  'sec-ch-ua-mobile: ?0',
  'sec-ch-ua-platform: "Linux"',
  'Upgrade-Insecure-Requests: 1',
  'User-Agent: Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
  'Accept: text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8',
  'Sec-Fetch-Site: same-origin',
  'Sec-Fetch-Mode: navigate',
  'Sec-Fetch-User: ?1',
  'Sec-Fetch-Dest: document',
  'Referer: http://127.0.0.1/products?page=2',
  'Accept-Encoding: gzip, deflate, br, zstd',
  'Accept-Language: en-GB,en;q=0.9',
  'Cookie: theme=dark; consent=necessary; visitor=7f3c9a1e5b2d4c68',
];

export interface Scenario {
  readonly title: string;
  readonly servers: readonly ServerKind[];
  /** The application to run, if it is not named like the scenario. */
  readonly app?: string;
  /** Checks a server's answer, and returns the load that asks for it. */
  prepare(url: string, folder: string): Promise<Load>;
}

async function checked(url: string, body: string, headers: readonly string[] = []): Promise<Load> {
  const response = await fetch(url);
  assert.deepEqual([response.status, await response.text()], [200, body]);
  for (const name of headers) assert.equal(response.headers.get(name), 'on');
  return { url };
}

export function jsonLoad(url: string, route = 73): Promise<Load> {
  return checked(`${url}/api/items${route}/42`, '{"id":42,"name":"Teapot","inStock":true}');
}

/** Makes `count` sessions, checks that one of them keeps its total, and posts to them in turn. */
export async function sessionLoad(base: string, folder: string, count = 1000): Promise<Load> {
  const url = `${base}/cart`;
  const post = async (cookie?: string): Promise<[string, string]> => {
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded', ...(cookie && { Cookie: cookie }) };
    const response = await fetch(url, { method: 'POST', headers, body: FORM });
    return [await response.text(), response.headers.getSetCookie()[0]?.split(';')[0] ?? ''];
  };
  const cookies: string[] = [];
  while (cookies.length < count) {
    for (const [, cookie] of await Promise.all(Array.from({ length: 50 }, () => post()))) cookies.push(cookie);
  }
  assert.equal(new Set(cookies).size, count);
  assert.equal((await post(cookies[0]))[0], '2');
  return { url, script: formScript(join(folder, `${new URL(base).port}.lua`), FORM, cookies) };
}

export function writeStaticFile(folder: string): void {
  writeFileSync(join(folder, 'file.txt'), STATIC_FILE);
}

export function helloLoad(url: string): Promise<Load> {
  return checked(`${url}/hello`, 'Hello, world');
}

/** The hello servlet, under another kind of traffic. */
function helloWith(title: string, traffic: (folder: string) => Omit<Load, 'url'>): Scenario {
  return {
    title,
    app: 'hello',
    servers: ['servletry', 'slow', 'fastify', 'tomcat'],
    prepare: async (url, folder) => ({ ...(await helloLoad(url)), ...traffic(folder) }),
  };
}

export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  hello: {
    title: 'Hello servlet',
    servers: ['servletry', 'slow', 'fastify', 'bare', 'hono', 'nest', 'express', 'tomcat'],
    prepare: helloLoad,
  },
  filters: {
    title: 'Five async filters',
    servers: ['servletry', 'slow', 'fastify', 'bare', 'hono', 'express', 'tomcat'],
    prepare: (url) =>
      checked(
        `${url}/hello`,
        'Hello, world',
        [1, 2, 3, 4, 5].map((n) => `X-Filter-${n}`),
      ),
  },
  json: {
    title: 'JSON controller, 100 routes',
    servers: ['servletry', 'slow', 'fastify', 'bare', 'hono', 'nest', 'express', 'tomcat'],
    prepare: (url) => jsonLoad(url),
  },
  session: {
    title: 'Form POST with a session',
    servers: ['servletry', 'slow', 'fastify', 'tomcat'],
    prepare: (url, folder) => sessionLoad(url, folder),
  },
  static: {
    title: '10 KiB static file',
    servers: ['servletry', 'slow', 'fastify', 'bare', 'express', 'tomcat'],
    prepare: (url) => checked(`${url}/file.txt`, STATIC_FILE),
  },
  browser: helloWith("Hello, with a browser's headers", () => ({ headers: BROWSER_HEADERS })),
  single: helloWith('Hello, on one connection', () => ({ connections: 1 })),
  close: helloWith('Hello, with Connection: close', () => ({ headers: ['Connection: close'] })),
  http10: helloWith('Hello, over HTTP/1.0', (folder) => ({
    script: rawScript(join(folder, 'http10.lua'), 'GET /hello HTTP/1.0\r\nHost: 127.0.0.1\r\n\r\n'),
  })),
};
