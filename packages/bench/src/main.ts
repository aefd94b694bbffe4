import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chart } from './chart';
import { CHECKS, type Finding } from './checks';
import { median, medianRatio, race, type Timing } from './race';
import { baselineOf, conditions, findingsTable, raceTable, type RaceResult } from './report';
import { SCENARIOS, writeStaticFile } from './scenarios';
import { CLIENT_CORE, installPeers, SERVER_NAMES, type ServerKind } from './servers';

const DOCS = join(__dirname, '../../../docs');
const FIGURES = /(<!-- figures -->\n)[^]*(<!-- end of figures -->)/;

function chosen(option: string, given: string | undefined, known: readonly string[]): string[] {
  const names = given?.split(',') ?? [...known];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} has "${unknown}". Use some of: ${known.join(', ')}`);
  return names;
}

function count(option: string, given: string): number {
  if (/^[1-9]\d?$/.test(given)) return Number(given);
  throw new Error(`--${option} must be a whole number from 1 to 99, not "${given}"`);
}

async function runScenario(
  name: string,
  wanted: readonly ServerKind[],
  folder: string,
  timing: Timing,
): Promise<RaceResult> {
  const scenario = SCENARIOS[name]!;
  const kinds = scenario.servers.filter((kind) => wanted.includes(kind));
  const runners = kinds.map((kind) => ({
    launch: { kind, scenario: scenario.app ?? name, folder },
    prepare: (url: string) => scenario.prepare(url, folder),
  }));
  const rates = await race(runners, timing);
  const [ours, baseline] = [rates[kinds.indexOf('servletry')]!, rates[kinds.indexOf(baselineOf(kinds))]!];
  const ratios = new Map(kinds.map((kind, index) => [kind, medianRatio(rates[index]!, baseline)]));
  const rounds = ours.map((rate, round) => rate / baseline[round]!);
  return { scenario, rate: median(ours), ratios, range: [Math.min(...rounds), Math.max(...rounds)] };
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      servers: { type: 'string' },
      rounds: { type: 'string', default: '7' },
      seconds: { type: 'string', default: '1' },
      write: { type: 'boolean' },
    },
  });
  const names = chosen('only', values.only, [...Object.keys(SCENARIOS), ...Object.keys(CHECKS)]);
  const servers = [
    'servletry',
    'fastify',
    ...chosen('servers', values.servers, Object.keys(SERVER_NAMES)),
  ] as ServerKind[];
  const timing = { rounds: count('rounds', values.rounds), seconds: count('seconds', values.seconds) };
  if (values.write && (values.only ?? values.servers))
    throw new Error('--write needs a whole run: leave out --only and --servers');

  installPeers(servers);
  const measuredOn = conditions(timing);
  execFileSync('taskset', ['-apc', CLIENT_CORE, String(process.pid)]);
  const folder = mkdtempSync(join(tmpdir(), 'servletry-bench-'));
  process.setMaxListeners(0).on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  writeStaticFile(folder);

  const races: RaceResult[] = [];
  const findings: Finding[] = [];
  for (const name of names) {
    console.error(`Measuring ${name}`);
    if (name in SCENARIOS) {
      races.push(await runScenario(name, servers, folder, timing));
      console.error(raceTable(races.slice(-1)));
    } else {
      const found = await CHECKS[name]!(folder, timing);
      findings.push(...found);
      console.error(findingsTable(found));
    }
  }
  const report = [races.length > 0 && raceTable(races), findings.length > 0 && findingsTable(findings), measuredOn]
    .filter(Boolean)
    .join('\n\n');
  console.log(`\n${report}`);
  if (!values.write) return;
  const page = join(DOCS, 'performance.md');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(FIGURES, (_all, start: string, end: string) => `${start}\n${report}\n\n${end}`),
  );
  writeFileSync(join(DOCS, 'performance.svg'), chart(races.filter(({ scenario }) => !scenario.app)));
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
