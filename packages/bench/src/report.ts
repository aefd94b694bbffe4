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
  /** Servletry's median, in requests for each second of CPU time. */
  readonly rate: number;
  /** Each server's throughput as a multiple of the baseline's. */
  readonly ratios: ReadonlyMap<ServerKind, number>;
  /** Servletry's lowest and highest ratio in a round. */
  readonly range: readonly [number, number];
}

export function baselineOf(kinds: Iterable<ServerKind>): ServerKind {
  return [...kinds].includes('tomcat') ? 'tomcat' : 'fastify';
}

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((row) => row[column]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`;
  return [line(rows[0]!), line(widths.map((width) => '-'.repeat(width))), ...rows.slice(1).map(line)].join('\n');
}

export function raceTable(results: readonly RaceResult[]): string {
  const baseline = baselineOf(results[0]!.ratios.keys());
  const others = (Object.keys(SERVER_NAMES) as ServerKind[]).filter(
    (kind) => kind !== baseline && kind !== 'servletry' && results.some(({ ratios }) => ratios.has(kind)),
  );
  const rows = results.map(({ scenario, rate, ratios, range }) => [
    scenario.title,
    `**${ratios.get('servletry')!.toFixed(2)}**`,
    range.map((ratio) => ratio.toFixed(2)).join('–'),
    (1e6 / rate).toFixed(1),
    ...others.map((kind) => ratios.get(kind)?.toFixed(2) ?? ''),
  ]);
  const titles = ['Servletry', 'Its range', 'Its µs', ...others.map((kind) => SERVER_NAMES[kind])];
  return table([[`${SERVER_NAMES[baseline]} = 1.00`, ...titles], ...rows]);
}

export function findingsTable(findings: readonly Finding[]): string {
  return table([['Measure', 'Servletry'], ...findings.map(({ title, result }) => [title, result])]);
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
