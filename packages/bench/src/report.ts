import { readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import type { Finding } from './checks';
import type { Timing } from './race';
import type { Scenario } from './scenarios';
import { SERVER_NAMES, type ServerKind } from './servers';
import { CONNECTIONS } from './wrk';

export interface RaceResult {
  readonly scenario: Scenario;
  /** Servletry's median, in requests a second. */
  readonly rate: number;
  /** Each server's throughput as a multiple of Fastify's. */
  readonly ratios: ReadonlyMap<ServerKind, number>;
}

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((row) => row[column]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`;
  return [line(rows[0]!), line(widths.map((width) => '-'.repeat(width))), ...rows.slice(1).map(line)].join('\n');
}

const verdict = (target: string, met: boolean): string => `${target}: ${met ? 'met' : '**missed**'}`;

export function raceTable(results: readonly RaceResult[]): string {
  const kinds = (Object.keys(SERVER_NAMES) as ServerKind[]).filter(
    (kind) => kind !== 'fastify' && results.some(({ ratios }) => ratios.has(kind)),
  );
  const rows = results.map(({ scenario, rate, ratios }) => [
    scenario.title,
    ...kinds.map((kind) => ratios.get(kind)?.toFixed(2) ?? ''),
    verdict(scenario.target.toFixed(1), ratios.get('servletry')! >= scenario.target),
    (Math.round(rate / 100) * 100).toLocaleString('en'),
  ]);
  return table([
    ['Fastify = 1.00', ...kinds.map((kind) => SERVER_NAMES[kind]), 'Target', 'Servletry, requests/s'],
    ...rows,
  ]);
}

export function findingsTable(findings: readonly Finding[]): string {
  return table([
    ['Measure', 'Servletry', 'Target'],
    ...findings.map(({ title, result, target, met }) => [title, result, verdict(target, met)]),
  ]);
}

export function conditions({ rounds, seconds }: Timing): string {
  const { dependencies } = JSON.parse(readFileSync(join(__dirname, '../peers/package.json'), 'utf8')) as {
    dependencies: Record<string, string>;
  };
  const versions = ['fastify', 'hono', '@nestjs/core', 'express']
    .map((name) => `${name} ${dependencies[name]}`)
    .join(', ');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${machine}, under Node ${process.versions.node}: ${rounds} rounds of ${seconds} s, ${CONNECTIONS} connections. Peers: ${versions}.`;
}
