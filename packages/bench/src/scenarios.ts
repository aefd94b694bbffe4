import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerKind } from './servers';
import { formScript, type Load } from './wrk';

const FORM = 'quantity=1&note=gift+wrap';
const STATIC_FILE = 'x'.repeat(10 * 1024);

export interface Scenario {
  readonly title: string;
  readonly servers: readonly ServerKind[];
  /** Servletry's throughput as a multiple of Fastify's. */
  readonly target: number;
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

export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  hello: {
    title: 'Hello servlet',
    servers: ['servletry', 'fastify', 'bare', 'hono', 'nest', 'express', 'tomcat'],
    target: 1,
    prepare: (url) => checked(`${url}/hello`, 'Hello, world'),
  },
  filters: {
    title: 'Five async filters',
    servers: ['servletry', 'fastify', 'bare', 'hono', 'express', 'tomcat'],
    target: 1,
    prepare: (url) =>
      checked(
        `${url}/hello`,
        'Hello, world',
        [1, 2, 3, 4, 5].map((n) => `X-Filter-${n}`),
      ),
  },
  json: {
    title: 'JSON controller, 100 routes',
    servers: ['servletry', 'fastify', 'bare', 'hono', 'nest', 'express', 'tomcat'],
    target: 1,
    prepare: (url) => jsonLoad(url),
  },
  session: {
    title: 'Form POST with a session',
    servers: ['servletry', 'fastify', 'tomcat'],
    target: 1.8,
    prepare: (url, folder) => sessionLoad(url, folder),
  },
  static: {
    title: '10 KiB static file',
    servers: ['servletry', 'fastify', 'bare', 'express', 'tomcat'],
    target: 1,
    prepare: (url) => checked(`${url}/file.txt`, STATIC_FILE),
  },
};
