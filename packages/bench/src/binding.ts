import assert from 'node:assert/strict';
import { interleave, median } from './race';
import { withServer } from './servers';

const BODY_BYTES = 2_000_000;
const ECHOES = 10;

function smallObjects(): string {
  const lines: string[] = [];
  for (let [id, size] = [0, 0]; size < BODY_BYTES; size += lines[id++]!.length + 1) {
    lines.push(JSON.stringify({ id, name: `Tea ${id}`, price: id / 4, inStock: id % 2 === 0, tags: ['green'] }));
  }
  return `[${lines.join(',')}]`;
}

function parseAndStringifyMs(body: string): number {
  const start = process.cpuUsage();
  for (let n = 0; n < ECHOES; n++) JSON.stringify(JSON.parse(body));
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / ECHOES;
}

/** Milliseconds of CPU: a server's for one echo of 2 MB through a class, and those of `JSON.parse` plus `JSON.stringify`. */
export function bindingCost(folder: string, rounds: number): Promise<[bound: number, bare: number]> {
  const body = smallObjects();
  return withServer({ kind: 'servletry', scenario: 'binding', folder }, async ({ url }) => {
    const cpu = async (): Promise<number> => Number(await (await fetch(`${url}/cpu`)).text());
    const boundMs = async (): Promise<number> => {
      const before = await cpu();
      for (let n = 0; n < ECHOES; n++) {
        const headers = { 'Content-Type': 'application/json' };
        assert.ok((await (await fetch(`${url}/bound`, { method: 'POST', headers, body })).text()) === body);
      }
      return ((await cpu()) - before) / ECHOES;
    };
    await boundMs();
    const [bound, bare] = await interleave([boundMs, async () => parseAndStringifyMs(body)], rounds, (run) => run());
    return [median(bound!), median(bare!)];
  });
}
